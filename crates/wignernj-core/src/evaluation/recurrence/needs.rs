//! Which members of a sweep are needed, and how it hands them over.

use super::bound::Bound;
use crate::numbers::arithmetic::Run;

/// A sweep ends at its aim only if it has passed this share of the weight.
pub(super) const ENOUGH_WEIGHT: f64 = 0.25;

/// Neighbouring members of a line, in the order of the sweep.
pub(crate) enum Found<'a, Real> {
    Run(&'a Run<'a, Real>),
    /// Their nearest doubles. None is an exact zero.
    Doubles(&'a [f64]),
}

/// Receives members and the position of the first, counted from the start.
pub(super) type Receiver<'a, Real> = &'a mut dyn FnMut(usize, Found<'_, Real>);

#[derive(Clone, Copy)]
pub(super) struct Needs {
    /// So many members at the start are not needed.
    pub(super) skipped: usize,
    /// So many will do, if they have [`ENOUGH_WEIGHT`] for a sweep from the other end to reach the rest.
    pub(super) aim: usize,
    /// Whether their nearest doubles will do.
    pub(super) as_doubles: bool,
}

impl Needs {
    /// The most steps to take before asking again, when `done` of at most `count` members are known.
    #[inline(always)]
    pub(super) fn steps_left(self, done: usize, count: usize, bound: &Bound) -> usize {
        if bound.left < 0.0 || done >= self.aim && bound.has_passed(ENOUGH_WEIGHT) {
            return 0;
        }
        (if done < self.aim { self.aim } else { count }) - done
    }
}
