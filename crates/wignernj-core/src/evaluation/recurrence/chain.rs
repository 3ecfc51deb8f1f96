//! The steps of a sweep, and their error bound. `docs/error-bounds.md` has the proofs.
//!
//! While the members grow, a relative bound goes from step to step (Lemma 1). From the first maximum
//! on, the gap between the eigenvalues bounds the absolute error (Lemma 2).

use super::line::{Line, Start};
use crate::numbers::arithmetic::{Arithmetic, Estimate, Run, Steps, Weights};
use crate::numbers::rounding::power_of_two;

/// The error of one step x' = α x + β x'', in units of `(|α| + slack) |x| + |β x''|`.
///
/// With `link_square` within 8 units, its scaled inverse root is within (8 + 3) / 2 + 19 = 24.5, and the
/// link within 8 + 3 + 24.5 + 8 = 43.5. So β is within 43.5 + 3 + 24.5 + 8 = 79. With `middle` within 80,
/// α is within 80 + 24.5 + 8 = 112.5. The step itself adds 13 to α and 21 to β.
const STEP_ERROR: f64 = 128.0;

/// What stands for [`STEP_ERROR`] in Lemma 2, where steps may be compensated.
///
/// Such a step adds 26 units in place of 13 or 21, which makes 138.5. Its corrections have a norm of at most
/// 33u. They add 3u of the diagonal and 4u of a link, or 5u spreads, where the lemma counts 1.5 spreads for
/// each unit here. That is 33 * 5 / 1.5 = 110 more.
const OSCILLATING_ERROR: f64 = 256.0;

/// A sweep gives up past this relative error, in units, to keep second-order terms under 2^-26.
const LARGEST_RELATIVE_ERROR: f64 = power_of_two(80);

/// A member past this is rescaled. One step grows it by less than 2^100 in double-double.
const LARGEST_MEMBER: f64 = power_of_two(200);

#[derive(Clone, Copy)]
pub(super) enum Phase {
    Growing,
    Oscillating,
    /// The bound covers no more members.
    Stopped,
}

/// The last two members, and what is known of their errors.
pub(super) struct Chain<A: Arithmetic> {
    pub(super) phase: Phase,
    previous: A::Real,
    current: A::Real,
    exponent: i64,
    /// `2^exponent`, or a tiny number if that is too small to matter.
    pub(super) scale: f64,
    weights: Weights,
    /// The relative part of the error, in units.
    relative: f64,
    /// Lemma 1's D: what the residuals so far add to the relative error at each step.
    drift: f64,
    /// Lemma 2's Z: the absolute part of the error, for a weight of 1 and an exponent of 0.
    pub(super) absolute: f64,
}

impl<A: Arithmetic> Chain<A> {
    #[inline(always)]
    pub(super) fn new(line: &impl Line<A>, start: &Start<A::Real>, step: f64) -> Self {
        let Estimate { value, error, exponent } = start.member.clone();
        Self {
            phase: Phase::Growing,
            previous: A::ZERO,
            relative: error / A::magnitude(&value),
            current: value,
            exponent,
            scale: scale_of(exponent),
            weights: Weights {
                current: line.weight(start.q),
                step: line.weight(start.q + step) - line.weight(start.q),
                left: (1.0 - start.reserve) * start.norm * start.norm,
            },
            drift: 0.0,
            // The true weight left is above 0.99 of the reserve.
            absolute: OSCILLATING_ERROR * line.condition() * start.norm / (0.99 * start.reserve).sqrt(),
        }
    }

    /// The latest members. The relative error only grows, so the present one covers them all.
    #[inline(always)]
    pub(super) fn run<'a>(&self, values: &'a [A::Real], absolute: f64) -> Run<'a, A::Real> {
        Run { values, absolute, relative: self.relative, exponent: self.exponent }
    }

    /// Counts the current member's weight, and returns whether the bound covers the next member.
    #[inline(always)]
    fn may_step(&mut self) -> bool {
        let is_covered = self.weights.pass(A::magnitude(&self.current) * self.scale);
        if !is_covered {
            self.phase = Phase::Stopped;
        }
        is_covered
    }

    /// Steps while the members grow and share an exponent, and returns how many it wrote.
    ///
    /// `absolute` is Z for the least weight among these members.
    #[inline(always)]
    pub(super) fn grow(
        &mut self,
        arithmetic: A,
        slack: f64,
        absolute: f64,
        alpha: &[A::Real],
        beta: &[A::Real],
        values: &mut [A::Real],
    ) -> usize {
        for (lane, (value, (alpha, beta))) in values.iter_mut().zip(alpha.iter().zip(beta)).enumerate() {
            let mut next = arithmetic.dot(alpha, &self.current, beta, &self.previous);
            let (grows, is_large) =
                (A::magnitude(&next) > A::magnitude(&self.current), A::magnitude(&next) > LARGEST_MEMBER);
            if (is_large || !grows) && lane > 0 {
                // The run ends here, and the next one takes this step again.
                return lane;
            }
            if !grows {
                self.leave_tail(absolute);
                return 0;
            }
            if !self.may_step() {
                return lane;
            }
            if is_large {
                next = self.rescaled(&next);
            }
            // |α x| <= |x'| + |β x''| bounds the step's error relative to the new member x'.
            let inverse = 1.0 / A::magnitude(&next);
            let behind = A::magnitude(beta) * A::magnitude(&self.previous) * inverse;
            let fresh = 1.0 + 2.0 * behind + slack * A::magnitude(&self.current) * inverse;
            self.drift = self.drift * behind + STEP_ERROR * fresh;
            if self.relative + self.drift > LARGEST_RELATIVE_ERROR {
                self.phase = Phase::Stopped;
                return lane;
            }
            self.relative += self.drift;
            *value = next.clone();
            self.previous = std::mem::replace(&mut self.current, next);
        }
        values.len()
    }

    /// The absolute error at the first maximum changes the scale of all that follows.
    #[inline(always)]
    fn leave_tail(&mut self, absolute: f64) {
        let size = A::magnitude(&self.current) * self.scale;
        if size * LARGEST_RELATIVE_ERROR > absolute {
            (self.phase, self.relative) = (Phase::Oscillating, self.relative + absolute / size);
        } else {
            self.phase = Phase::Stopped;
        }
    }

    /// Steps while the bound covers the members, and returns how many it wrote.
    #[inline(always)]
    pub(super) fn oscillate(
        &mut self,
        arithmetic: A,
        alpha: &[A::Real],
        beta: &[A::Real],
        values: &mut [A::Real],
    ) -> usize {
        let steps = Steps { alpha, beta, before: [&self.previous, &self.current], scale: self.scale };
        if let Some(count) = arithmetic.compensated_steps(steps, &mut self.weights, values) {
            match values {
                [.., previous, current] if count == alpha.len() => {
                    (self.previous, self.current) = (previous.clone(), current.clone());
                }
                _ => self.phase = Phase::Stopped,
            }
            return count;
        }
        for (lane, (value, (alpha, beta))) in values.iter_mut().zip(alpha.iter().zip(beta)).enumerate() {
            if !self.may_step() {
                return lane;
            }
            let next = arithmetic.dot(alpha, &self.current, beta, &self.previous);
            *value = next.clone();
            self.previous = std::mem::replace(&mut self.current, next);
        }
        values.len()
    }

    /// Moves the order of `next` into the exponent, and returns what is left of it.
    #[inline(always)]
    fn rescaled(&mut self, next: &A::Real) -> A::Real {
        let order = A::order(next);
        self.previous = A::shifted(&self.previous, -order);
        self.current = A::shifted(&self.current, -order);
        self.exponent += order;
        self.scale = scale_of(self.exponent);
        A::shifted(next, -order)
    }
}

/// No member is past [`LARGEST_MEMBER`], so with an exponent under -300 it weighs nothing.
#[inline(always)]
fn scale_of(exponent: i64) -> f64 {
    power_of_two(exponent.max(-300))
}
