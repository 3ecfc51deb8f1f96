//! The first rung: short sums in double-double, each with a proven error bound.

mod horner;
mod moshinsky;
mod ring;

use crate::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::symbols::{Formula, Racah};

/// A sum that the first rung can try.
pub(crate) trait Short {
    /// The sum, or `None` if it is too long for this rung.
    fn short(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>>;
}

impl<S: Short> Short for Formula<S> {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>> {
        // The scale comes first, so that the processor works on it during the sum's loop.
        let scale = (!self.scale.is_unit()).then(
            #[inline(always)]
            || self.scale.estimate(arithmetic),
        );
        let sum = self.sum.short(arithmetic)?;
        Some(match scale {
            Some(scale) => sum.times(arithmetic, &scale),
            None => sum.negated_if::<DoubleDouble>(self.scale.negative),
        })
    }
}

impl<const R: usize> Short for Racah<R> {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>> {
        if let Some((negative, magnitude)) = self.closed_form() {
            return Some(arithmetic.roots(&magnitude).negated_if::<DoubleDouble>(negative));
        }
        if !horner::fits(self) {
            return None;
        }
        let roots = arithmetic.roots(self).negated_if::<DoubleDouble>(self.negative);
        let integer = horner::integer(arithmetic, self);
        // An integer whose interval lies inside (-1, 1) is zero.
        if integer.value.hi == 0.0 && integer.exponent == 0 && integer.error < 1e30 {
            return Some(Estimate::zero::<DoubleDouble>());
        }
        Some(integer.times(arithmetic, &roots))
    }
}
