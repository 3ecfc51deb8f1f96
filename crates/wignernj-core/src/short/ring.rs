//! A ring of 6j symbols whose own sums are all short.

use super::{Short, horner};
use crate::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::symbols::{Ring, Roots, link_at};

/// Past this factorial, three recurrences are quicker than a Horner scheme for every symbol.
const LARGEST_FACTORIAL: u32 = 120;

impl<const N: usize> Short for Ring<N> {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>> {
        if self.largest_factorial() > LARGEST_FACTORIAL && self.terms > 6 {
            return None;
        }
        let mut total = Estimate::zero::<DoubleDouble>();
        for term in 0..self.terms {
            let x = self.x(term);
            let mut product = Estimate::relative::<DoubleDouble>(arithmetic.exact((x + 1) as f64), 1.0, 0);
            let mut negative = self.is_negative(term);
            for &link in &self.links {
                let six_j = link_at(link, x);
                if !horner::fits(&six_j) {
                    return None;
                }
                let value = arithmetic.roots(&six_j).times(arithmetic, &horner::integer(arithmetic, &six_j));
                product = product.times(arithmetic, &value.normalised::<DoubleDouble>());
                negative ^= six_j.negative;
            }
            total = total.plus(arithmetic, &product.normalised::<DoubleDouble>().negated_if::<DoubleDouble>(negative));
        }
        Some(total)
    }
}
