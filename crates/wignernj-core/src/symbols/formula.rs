//! The description of a coefficient that every evaluator reads.

use crate::numbers::scale::Scale;
use crate::support::error::Result;

/// A coefficient: a sum, and what multiplies it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Formula<S> {
    pub(crate) sum: S,
    pub(crate) scale: Scale,
}

impl<S> Formula<S> {
    #[inline(always)]
    pub(crate) fn new(sum: S) -> Self {
        Self { sum, scale: Scale::ONE }
    }

    /// Changes the sign if `flip`.
    #[inline(always)]
    pub(crate) fn negated_if(mut self, flip: bool) -> Self {
        self.scale.negative ^= flip;
        self
    }

    /// Multiplies by `sqrt(2j + 1)` for each of these doubled j, which are arguments of the sum.
    #[inline(always)]
    pub(crate) fn with_dimensions<const N: usize>(mut self, doubled: [i64; N]) -> Self {
        self.scale = Scale { negative: self.scale.negative, ..Scale::of_dimensions(doubled) };
        self
    }
}

/// The selection rules and the formula of a kind with `N` arguments.
pub(crate) trait Definition<const N: usize>: Copy {
    type Sum;

    /// The formula for these arguments, or `None` where a selection rule or a symmetry gives zero.
    fn formula(self, doubled: [i64; N]) -> Result<Option<Formula<Self::Sum>>>;
}
