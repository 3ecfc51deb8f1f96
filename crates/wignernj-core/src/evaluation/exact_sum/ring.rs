//! A ring as an integer times the Δ of the triads that do not hold x: term by term, or from residues.

use super::ExactSum;
use super::moduli::count_for;
use super::residue_sum::ResidueSum;
use crate::bigint::BigInt;
use crate::numbers::arithmetic::DoubleDouble;
use crate::numbers::exact::Unreduced;
use crate::numbers::rounding::Encoded;
use crate::pfrac::{Radical, Roots};
use crate::support::interrupt::poll;
use crate::symbols::{Link, Ring, link_at, triangle_roots};

/// Up to here, the two Racah sums that start each recurrence leave it too little to save.
const FEW_TERMS: u32 = 4;

/// A link's Racah sum at the doubled `x`, times Δ(x a b)². It is 0 above the link's largest x.
///
/// A triad that holds x stands in two links, so its Δ is squared. One link takes the whole
/// square, which makes each term of that link's sum a product of binomial coefficients.
fn link_integer(link: Link, x: i64) -> BigInt {
    if x > (link[0] + link[1]).min(link[3] + link[4]) {
        return BigInt::ZERO;
    }
    let six_j = link_at(link, x);
    let mut first = Radical::one(six_j.largest_factorial());
    triangle_roots(x, link[0], link[1]).into_iter().for_each(|(n, power)| first.include(n, 2 * power));
    six_j.each_first_term_root(|n, power| first.include(n, power));
    six_j.sum_from(first.whole())
}

impl<const N: usize> Ring<N> {
    /// The value, in a radical that has room for factorials up to `largest!`.
    pub(super) fn unreduced_within(&self, largest: u32) -> Unreduced {
        let mut radical = Radical::one(largest);
        radical.include_all(self);
        let integer = match DoubleDouble::for_format(f64::FORMAT) {
            Some(arithmetic) if self.terms > FEW_TERMS => self.by_residues(arithmetic),
            _ => self.term_by_term(),
        };
        Unreduced::new(integer, radical)
    }

    /// A cubic cost in j, but it needs no floating point.
    pub(super) fn term_by_term(&self) -> BigInt {
        let mut total = BigInt::ZERO;
        for term in 0..self.terms {
            let x = self.x(term);
            let weight = BigInt::new(self.is_negative(term), (x as u64 + 1).into());
            total.add(&self.links.iter().fold(weight, |product, &link| product.times(&link_integer(link, x))));
            poll(1000);
        }
        total
    }

    /// A quadratic cost in j.
    pub(super) fn by_residues(&self, arithmetic: DoubleDouble) -> BigInt {
        let (Self { first, alternates, .. }, last) = (*self, self.x(self.terms - 1));
        let starts = &self.links.map(|link| [last, last + 2].map(|x| link_integer(link, x)));
        let count = count_for(self.integer_bits());
        sum(arithmetic, ResidueSum { links: &self.links, starts, first, last, alternates, count })
    }

    /// The integer is at most `2^bits` in size.
    ///
    /// The ring is at most 1: two links are unit vectors in x once they have the weights (2x + 1)(2c + 1), and
    /// no 6j symbol exceeds 1. So the integer is at most the product of the 1/Δ. For a triad with the sum s,
    /// 1/Δ² is s + 1 times a trinomial coefficient, which is at most 3^s. With s <= 30,000, a 12j has under 2^18 bits.
    pub(crate) fn integer_bits(&self) -> u64 {
        let of_triad = |doubled_sum: i64| {
            let sum = doubled_sum as u64 / 2;
            (1585 * sum).div_ceil(1000) + u64::from((sum + 1).ilog2()) + 1
        };
        self.links.iter().map(|&[a, b, c, d, e]| of_triad(c + a + e) + of_triad(c + d + b)).sum::<u64>().div_ceil(2)
    }
}

#[inline(never)]
fn sum(arithmetic: DoubleDouble, sum: ResidueSum<'_>) -> BigInt {
    arithmetic.in_lanes(sum)
}

impl<const N: usize> ExactSum for Ring<N> {
    fn unreduced(&self) -> Unreduced {
        self.unreduced_within(self.largest_factorial())
    }
}
