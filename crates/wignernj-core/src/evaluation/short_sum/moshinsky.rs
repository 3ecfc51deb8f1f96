//! A Moshinsky bracket from the estimates of its 9j symbols.

use super::Short;
use crate::evaluation::recurrence::Long;
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate, Product};
use crate::support::interrupt::poll;
use crate::symbols::{Bracket, Formula, Ring};

impl Short for Bracket {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble, negative: bool) -> Option<(Estimate<Double>, Product)> {
        let (first, second) = (f64::from(self.masses.first), f64::from(self.masses.second));
        // sqrt(mass / total) = mass / sqrt(mass total): an inverse root and a scaling.
        let [sine, cosine] = [first, second].map(
            #[inline(always)]
            |mass| {
                let inverse = arithmetic.inverse_root(&arithmetic.product(mass, first + second));
                Estimate::relative::<DoubleDouble>(arithmetic.scaled(&inverse, mass), 19.0 + 3.0, 0)
            },
        );
        let tangent_squared = arithmetic.divided(&arithmetic.exact(first), self.masses.second);
        let tangent_squared = Estimate::relative::<DoubleDouble>(tangent_squared, 4.0, 0);

        let start = self.shares().next()?;
        let mut weight =
            sine.power(arithmetic, start.sines()).times(arithmetic, &cosine.power(arithmetic, start.cosines()));
        let mut total = Estimate::zero::<DoubleDouble>();
        let mut complete = true;
        for share in self.shares() {
            self.each_term(
                share,
                #[inline(always)]
                |term| {
                    let Some(nine_j) = nine_j(arithmetic, &term.nine_j) else { return complete = false };
                    let mut factor = Product::of(arithmetic, term);
                    for coupling in term.couplings {
                        factor = factor.times(arithmetic, Product::of_zero_projections(arithmetic, coupling));
                    }
                    let mut value = factor.times_estimate(arithmetic, &nine_j.times(arithmetic, &weight));
                    value.exponent += i64::from(term.twos);
                    total = total.plus(arithmetic, &value.normalised::<DoubleDouble>());
                },
            );
            weight = weight.times(arithmetic, &tangent_squared).normalised::<DoubleDouble>();
        }
        complete.then_some((total.negated_if::<DoubleDouble>(negative), Product::of(arithmetic, self)))
    }
}

/// A term's 9j symbol, by whichever of the first two rungs suits it.
#[inline(never)]
fn nine_j(arithmetic: DoubleDouble, formula: &Formula<Ring<3>>) -> Option<Estimate<Double>> {
    poll(1000 + 100 * formula.sum.terms as usize);
    formula.short(arithmetic).or_else(|| formula.long(arithmetic))
}
