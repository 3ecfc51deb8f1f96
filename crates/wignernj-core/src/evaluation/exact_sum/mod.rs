//! The exact sum, which is the last rung: each sum as an integer times a radical.

mod moshinsky;

use crate::bigint::{BigInt, BigUint, alternating_series};
use crate::numbers::exact::Unreduced;
use crate::pfrac::{Radical, Roots};
use crate::support::interrupt::poll;
use crate::symbols::{Formula, Racah, Ring, link_at, triangle_roots};

/// A sum that can be evaluated exactly.
pub(crate) trait ExactSum {
    /// The value, by the quickest method.
    fn unreduced(&self) -> Unreduced;

    /// The value with a small integer, from which a canonical form is cheap to reach.
    fn nearly_reduced(&self) -> Unreduced {
        self.unreduced()
    }
}

impl<S> Formula<S> {
    fn scaled(&self, mut sum: Unreduced) -> Unreduced {
        sum.integer.negative ^= self.scale.negative;
        sum.radical.include_all(&self.scale);
        sum.over_sqrt_pi = self.scale.over_sqrt_pi();
        sum
    }
}

impl<S: ExactSum> ExactSum for Formula<S> {
    fn unreduced(&self) -> Unreduced {
        self.scaled(self.sum.unreduced())
    }

    fn nearly_reduced(&self) -> Unreduced {
        self.scaled(self.sum.nearly_reduced())
    }
}

impl<const R: usize> Racah<R> {
    fn wide_ratio(&self, t: u32) -> ([u64; 4], [u64; 4]) {
        let (p, q) = self.ratio(t);
        (p.map(u64::from), q.map(u64::from))
    }

    /// U(n) with the symbol's sign. It needs no division, and a long one comes from binary splitting.
    pub(crate) fn integer(&self) -> BigInt {
        let (mut integer, _) = alternating_series(self.n, |t| self.wide_ratio(t));
        integer.negative ^= self.negative;
        integer
    }

    /// The signed sum, scaled so that its first term is `first`. Every term must then be an integer.
    fn sum_from(&self, first: BigUint) -> BigInt {
        let mut term = BigInt::new(self.negative, first);
        let mut sum = term.clone();
        for t in 0..self.n {
            let (p, q) = self.wide_ratio(t);
            term.negative ^= true;
            term.magnitude.scale_by_all(p);
            term.magnitude.divide_by_all(q);
            sum.add(&term);
            poll(8 * term.magnitude.words().len());
        }
        sum
    }

    /// The first term of the sum written as products of binomial coefficients.
    ///
    /// Each (b + n - t)! pairs with an (a + t)!, and a 6j's (T + 1 + t)! with the t! left over.
    fn each_binomial_root(&self, mut include: impl FnMut(u32, i32)) {
        for (&a, b) in self.rising[R - 3..].iter().zip(self.falling) {
            include(self.n + a + b, 2);
            include(self.n + b, -2);
            include(a, -2);
        }
    }

    fn in_closed_form(&self) -> Option<Unreduced> {
        let (negative, magnitude) = self.closed_form()?;
        Some(Unreduced::new(BigInt::new(negative, 1u64.into()), Radical::of(&magnitude)))
    }
}

impl<const R: usize> ExactSum for Racah<R> {
    fn unreduced(&self) -> Unreduced {
        self.in_closed_form().unwrap_or_else(|| Unreduced::new(self.integer(), Radical::of(self)))
    }

    /// A sum of binomial coefficients has O(j) bits, where U(n) has O(j log j).
    fn nearly_reduced(&self) -> Unreduced {
        self.in_closed_form().unwrap_or_else(|| {
            let mut first = Radical::one(self.largest_factorial());
            self.each_binomial_root(|n, power| first.include(n, power));
            // U(n) starts from the product of every q(t), and this sum from `first`.
            let mut radical = Radical::of(self);
            self.each_binomial_root(|n, power| radical.include(n, -power));
            for a in self.rising {
                radical.include(a + self.n, 2);
                radical.include(a, -2);
            }
            Unreduced::new(self.sum_from(first.whole()), radical)
        })
    }
}

impl<const N: usize> Ring<N> {
    /// The value, in a radical that has room for factorials up to `largest!`.
    ///
    /// A triad that holds x stands in two links, so its Δ is squared. One link takes the whole
    /// square, which makes each term of that link's sum a product of binomial coefficients.
    pub(super) fn unreduced_within(&self, largest: u32) -> Unreduced {
        let mut total = BigInt::ZERO;
        for term in 0..self.terms {
            let x = self.x(term);
            let mut product = BigInt::new(self.is_negative(term), (x as u64 + 1).into());
            for link in self.links {
                let six_j = link_at(link, x);
                let mut first = Radical::one(six_j.largest_factorial());
                triangle_roots(x, link[0], link[1]).into_iter().for_each(|(n, power)| first.include(n, 2 * power));
                six_j.each_first_term_root(|n, power| first.include(n, power));
                product = product.times(&six_j.sum_from(first.whole()));
            }
            total.add(&product);
            poll(1000);
        }
        let mut radical = Radical::one(largest);
        radical.include_all(self);
        Unreduced::new(total, radical)
    }
}

impl<const N: usize> ExactSum for Ring<N> {
    fn unreduced(&self) -> Unreduced {
        self.unreduced_within(self.largest_factorial())
    }
}
