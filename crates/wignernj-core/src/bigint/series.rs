//! Alternating series whose terms have rational ratios, summed in integers.

use super::{BigInt, BigUint};
use std::ops::Range;

/// Up to this many steps, Horner's scheme beats splitting the range in two.
const HORNER_STEPS: usize = 96;

/// The steps of one range: the products of their -p and their q, and the sum of their terms,
/// relative to the term before the range, times that product of q.
struct Stretch {
    p: BigInt,
    q: BigUint,
    sum: BigInt,
}

/// The series of `steps + 1` terms that starts at 1 and goes on by factors `-p(t) / q(t)`.
///
/// `ratio(t)` gives the factors of p(t) and of q(t). The result is the sum's numerator and its
/// denominator, which is the product of every q(t).
pub(crate) fn alternating_series<const N: usize>(
    steps: u32,
    ratio: impl Fn(u32) -> ([u64; N], [u64; N]) + Copy,
) -> (BigInt, BigUint) {
    let Stretch { q, mut sum, .. } = stretch(0..steps, ratio);
    let first = BigInt::new(false, q);
    sum.add(&first);
    (sum, first.magnitude)
}

fn stretch<const N: usize>(steps: Range<u32>, ratio: impl Fn(u32) -> ([u64; N], [u64; N]) + Copy) -> Stretch {
    if steps.len() > HORNER_STEPS {
        let middle = steps.start.midpoint(steps.end);
        let (left, right) = (stretch(steps.start..middle, ratio), stretch(middle..steps.end, ratio));
        let mut sum = BigInt::new(left.sum.negative, left.sum.magnitude.times(&right.q));
        sum.add(&left.p.times(&right.sum));
        return Stretch { p: left.p.times(&right.p), q: left.q.times(&right.q), sum };
    }
    let mut partial = Stretch { p: BigInt::one(), q: 1u64.into(), sum: BigInt::ZERO };
    for (p, q) in steps.map(ratio) {
        partial.p.negative ^= true;
        partial.p.magnitude.scale_by_all(p);
        partial.q.scale_by_all(q);
        partial.sum.magnitude.scale_by_all(q);
        partial.sum.add(&partial.p);
    }
    partial
}
