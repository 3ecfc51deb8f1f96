//! The factor that multiplies a sum, as an estimate.

use super::{Arithmetic, Estimate};
use crate::symbols::Scale;

impl Scale {
    #[inline(always)]
    pub(crate) fn estimate<A: Arithmetic>(&self, arithmetic: A) -> Estimate<A::Real> {
        let roots = arithmetic.roots(self).negated_if::<A>(self.negative);
        match self.over_sqrt_pi() {
            true => roots.times(arithmetic, &Estimate::relative::<A>(arithmetic.inverse_root_of_pi(), 3.0, 0)),
            false => roots,
        }
    }
}
