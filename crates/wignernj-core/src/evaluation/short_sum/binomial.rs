//! A small ring, whose sums of binomial coefficients are integers that a double holds exactly.

use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate, Product};
use crate::pfrac::Roots;
use crate::symbols::{Link, Ring};

/// Every binomial coefficient in this many rows is below 2^53.
const ROWS: u32 = 57;
const ROW_LENGTH: usize = 64;
const EXACT_BELOW: f64 = (1u64 << 53) as f64;

/// Pascal's triangle.
static BINOMIALS: [f64; ROWS as usize * ROW_LENGTH] = {
    let mut table = [0.0; ROWS as usize * ROW_LENGTH];
    let mut index = 0;
    while index < table.len() {
        if index % ROW_LENGTH == 0 {
            table[index] = 1.0;
        } else if index > ROW_LENGTH {
            table[index] = table[index - ROW_LENGTH - 1] + table[index - ROW_LENGTH];
        }
        index += 1;
    }
    table
};

#[inline(always)]
fn binomial(n: u32, k: u32) -> f64 {
    BINOMIALS[(n * ROW_LENGTH as u32 + k) as usize]
}

/// A link's Racah sum times Δ(x a b)^2, and whether it is exact.
///
/// If the terms add up to less than 2^53, no factor or partial sum is larger, so none was rounded.
#[inline(always)]
fn link_sum(link: Link, x: i64) -> (f64, bool) {
    let [a, b, c, d, e] = link.map(|doubled| doubled as u32);
    let own = (x as u32 + a + b) / 2;
    let starts = [(x as u32 + d + e) / 2, (c + a + e) / 2, (c + d + b) / 2];
    let slacks = [own - x as u32, own - a, own - b];
    let first = own.max(starts[0]).max(starts[1].max(starts[2]));
    let last = (starts[0] + slacks[0]).min(starts[1] + slacks[1]).min(starts[2] + slacks[2]);
    let (mut sum, mut absolute) = (0.0, 0.0);
    for t in first..last + 1 {
        let factor = |pair: usize| binomial(slacks[pair], t - starts[pair]);
        let term = (binomial(t + 1, own + 1) * factor(0)) * (factor(1) * factor(2));
        (sum, absolute) = (term - sum, term + absolute);
    }
    (f64::from_bits(sum.to_bits() ^ u64::from(last) << 63), absolute < EXACT_BELOW)
}

/// The integer that multiplies the ring's [`Roots`], and those roots, unless the ring is too large.
///
/// A term is an exact product of two doubles, scaled N - 1 times at 3 units each. Each addition
/// costs at most 3 units of the sum of all the terms' magnitudes.
#[inline(always)]
pub(super) fn ring<const N: usize>(arithmetic: DoubleDouble, ring: &Ring<N>) -> Option<(Estimate<Double>, Product)> {
    if ring.largest_factorial() >= ROWS {
        return None;
    }
    let roots = Product::of(arithmetic, ring);
    let (mut total, mut absolute, mut exact) = (DoubleDouble::ZERO, 0.0, true);
    for term in 0..ring.terms {
        let x = ring.x(term);
        let mut product = arithmetic.exact(if ring.is_negative(term) { -x - 1 } else { x + 1 } as f64);
        for (index, &link) in ring.links.iter().enumerate() {
            let (sum, is_exact) = link_sum(link, x);
            exact &= is_exact;
            product = if index == 0 { arithmetic.product(product.hi, sum) } else { arithmetic.scaled(&product, sum) };
        }
        total = arithmetic.plus(&total, &product);
        absolute += product.hi.abs();
    }
    let error = absolute * f64::from(3 * (N as u32 + ring.terms));
    exact.then_some((Estimate { value: total, error, exponent: 0 }, roots))
}
