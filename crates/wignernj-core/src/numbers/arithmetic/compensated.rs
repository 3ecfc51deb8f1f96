//! Steps of x' = α x + β x'' in plain doubles, corrected by a second recurrence for their errors.
//!
//! A double-double step waits for eight operations of the one before. These two recurrences wait
//! for one each, and the residuals that join them are computed in vector registers.

use super::{Arithmetic, Double, DoubleDouble, LANES, LONGEST_RUN};
use crate::numbers::rounding::power_of_two;

/// The most that the corrections' weighted norm may be, in u = 2^-53 of the members' norm.
const LARGEST_CORRECTION: f64 = 32.0;

/// The weights of the members of a sweep, which are linear in their position.
#[derive(Clone, Copy)]
pub(crate) struct Weights {
    /// The current member's weight.
    pub(crate) current: f64,
    pub(crate) step: f64,
    /// How much more the members passed may weigh.
    pub(crate) left: f64,
}

impl Weights {
    /// Counts the current member, which has this size, and returns whether any weight is left.
    #[inline(always)]
    pub(crate) fn pass(&mut self, size: f64) -> bool {
        self.left -= self.current * size * size;
        self.current += self.step;
        self.left >= 0.0
    }
}

/// Steps to take, and the two members before them. A member's size is its magnitude times `scale`.
pub(crate) struct Steps<'a, Real> {
    pub(crate) alpha: &'a [Real],
    pub(crate) beta: &'a [Real],
    pub(crate) before: [&'a Real; 2],
    pub(crate) scale: f64,
}

/// [`Arithmetic::compensated_steps`]. A member is h + e, where h follows the recurrence in doubles.
///
/// Let M = |α h| + |β h''|. The [`residual`] is within 18 units of M and at most 4u M, and the step
/// for e rounds it twice, which makes 26 units. That step also drops the `lo` of α and β and rounds its
/// own terms, by 3u |α e| and 4u |β e''| in all. So it declines unless the e are as small as promised.
#[inline(always)]
pub(super) fn steps(
    arithmetic: DoubleDouble,
    Steps { alpha, beta, before: [previous, current], scale }: Steps<'_, Double>,
    weights: &mut Weights,
    values: &mut [Double],
) -> Option<usize> {
    if values.len() < LANES {
        return None;
    }
    let (mut leading, mut after, mut count) = ([0.0; LONGEST_RUN + 2], *weights, 0);
    let (mut behind, mut latest) = (previous.hi, current.hi);
    (leading[0], leading[1]) = (behind, latest);
    for (next, (alpha, beta)) in leading[2..].iter_mut().zip(alpha.iter().zip(beta)) {
        if !after.pass(latest * scale) {
            break;
        }
        (behind, latest) = (latest, arithmetic.multiply_add(alpha.hi, latest, beta.hi * behind));
        (*next, count) = (latest, count + 1);
    }

    let mut corrections = [0.0; LONGEST_RUN];
    let (alpha, beta, corrections) = (&alpha[..count], &beta[..count], &mut corrections[..count]);
    for (lane, correction) in corrections.iter_mut().enumerate() {
        *correction =
            residual(arithmetic, alpha[lane], beta[lane], [leading[lane], leading[lane + 1], leading[lane + 2]]);
    }
    let (mut behind, mut latest, mut weight, mut square_norm) = (previous.lo, current.lo, weights.current, 0.0);
    for (correction, (alpha, beta)) in corrections.iter_mut().zip(alpha.iter().zip(beta)) {
        square_norm += weight * latest * latest;
        weight += weights.step;
        let rest = arithmetic.multiply_add(beta.hi, behind, *correction);
        (behind, latest) = (latest, arithmetic.multiply_add(alpha.hi, latest, rest));
        *correction = latest;
    }
    let allowed = (weights.left - after.left) * (LARGEST_CORRECTION * power_of_two(-53)).powi(2);
    if square_norm * scale * scale > allowed {
        return None;
    }
    for (value, (&leading, &correction)) in values.iter_mut().zip(leading[2..].iter().zip(&*corrections)) {
        *value = Double::sum(leading, correction);
    }
    *weights = after;
    Some(count)
}

/// α h + β h'' - h', where h' is the step in doubles.
///
/// In the order written, its sums are at most 3, 2, 1, 3, 4 and 4 times u M, and the two products with
/// a `lo` at most u M together. Each is rounded once, which makes 18 units of M.
#[inline(always)]
fn residual(arithmetic: DoubleDouble, alpha: Double, beta: Double, [behind, latest, next]: [f64; 3]) -> f64 {
    let (first, second) = (arithmetic.product(alpha.hi, latest), arithmetic.product(beta.hi, behind));
    let sum = Double::sum(first.hi, second.hi);
    let of_leading = ((sum.hi - next) + sum.lo) + (first.lo + second.lo);
    arithmetic.multiply_add(alpha.lo, latest, arithmetic.multiply_add(beta.lo, behind, of_leading))
}
