//! A ring of 6j symbols whose own sums are all short.

use super::{Short, as_integer, binomial, horner};
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate, Product};
use crate::symbols::{Ring, link_at};

/// Past this many terms, one recurrence for each link is quicker than a Horner scheme for each symbol.
const MOST_TERMS: u32 = 16;

impl<const N: usize> Short for Ring<N> {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble, negative: bool) -> Option<(Estimate<Double>, Product)> {
        let (sum, roots) = match binomial::ring(arithmetic, self) {
            Some((integer, roots)) => (as_integer(integer), roots),
            None => (self.by_horner(arithmetic)?, Product::ONE),
        };
        Some((sum.negated_if::<DoubleDouble>(negative), roots))
    }
}

impl<const N: usize> Ring<N> {
    #[inline(never)]
    fn by_horner(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>> {
        if self.terms > MOST_TERMS {
            return None;
        }
        arithmetic.compiled(
            #[inline(always)]
            |arithmetic| {
                let mut total = Estimate::zero::<DoubleDouble>();
                for term in 0..self.terms {
                    let x = self.x(term);
                    let mut product = Estimate::relative::<DoubleDouble>(arithmetic.exact((x + 1) as f64), 1.0, 0);
                    for &link in &self.links {
                        let six_j = link_at(link, x);
                        if !horner::fits(&six_j) {
                            return None;
                        }
                        let value = Product::of(arithmetic, &six_j)
                            .times_estimate(arithmetic, &horner::integer(arithmetic, &six_j, false));
                        product = product.times(arithmetic, &value.normalised::<DoubleDouble>());
                    }
                    let product =
                        product.normalised::<DoubleDouble>().negated_if::<DoubleDouble>(self.is_negative(term));
                    total = total.plus(arithmetic, &product);
                }
                Some(total)
            },
        )
    }
}
