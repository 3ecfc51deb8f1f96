//! Greatest common divisors.

use super::{BigUint, limbs};
use crate::support::interrupt::poll;

/// The leading bits from which Lehmer's method finds quotients. With a cofactor added they fit an `i128`.
const WINDOW_BITS: u64 = 126;

impl BigUint {
    /// By Lehmer's method, which makes one pass over the words for some 35 of Euclid's steps.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut large, mut small) = (self.max(other).clone(), self.min(other).clone());
        while !small.is_zero() {
            poll(4 * large.0.len());
            let start = large.bit_length().saturating_sub(WINDOW_BITS);
            (large, small) = match cofactors(large.window(start) as i128, small.window(start) as i128) {
                Some([upper, lower]) => (combination(upper, &large, &small), combination(lower, &large, &small)),
                None => {
                    let remainder = large.divide(&small).1;
                    (small, remainder)
                }
            };
        }
        large
    }

    /// Divides two numbers, not both zero, by their greatest common divisor, and returns it.
    pub(crate) fn cancel(&mut self, other: &mut Self) -> Self {
        let common = self.gcd(other);
        if !common.is_one() {
            for number in [self, other] {
                *number = number.clone().divide(&common).0;
            }
        }
        common
    }
}

/// The matrix of the steps of Euclid's that these leading bits decide, if they decide any.
///
/// Whatever bits follow, the true quotient lies between the two that are compared (Knuth's algorithm L).
fn cofactors(mut large: i128, mut small: i128) -> Option<[[i64; 2]; 2]> {
    let (mut upper, mut lower) = ([1i64, 0], [0i64, 1]);
    loop {
        let bound = |side: usize| (large + i128::from(upper[side])).checked_div(small + i128::from(lower[side]));
        let quotient = bound(0).filter(|&quotient| bound(1) == Some(quotient)).and_then(|q| i64::try_from(q).ok());
        let next = |side: usize| upper[side].checked_sub(quotient?.checked_mul(lower[side])?);
        let (Some(quotient), Some(first), Some(second)) = (quotient, next(0), next(1)) else {
            return (upper[1] != 0).then_some([upper, lower]);
        };
        (upper, lower) = (lower, [first, second]);
        (large, small) = (small, large - i128::from(quotient) * small);
    }
}

/// `a x + b y` for `x >= y`, which is not negative. One of a and b is positive, and the other is not.
fn combination([a, b]: [i64; 2], x: &BigUint, y: &BigUint) -> BigUint {
    let ((plus, added), (minus, taken)) = if a > 0 { ((a, x), (b, y)) } else { ((b, y), (a, x)) };
    let mut words = added.0.clone();
    words.resize(x.0.len() + 1);
    limbs::scale(&mut words, plus.unsigned_abs());
    let borrow = limbs::subtract_scaled(&mut words, &taken.0, minus.unsigned_abs());
    limbs::subtract(&mut words[taken.0.len()..], &[borrow]);
    BigUint::trimmed(words)
}
