//! A Moshinsky bracket from the estimates of its 9j symbols.

use super::Short;
use crate::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate, ZeroProjectionTable};
use crate::symbols::{Bracket, Ring, Roots};

impl Short for Bracket {
    #[inline(always)]
    fn short(&self, arithmetic: DoubleDouble) -> Option<Estimate<Double>> {
        let table = ZeroProjectionTable::covering(arithmetic, self.largest_factorial());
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
                    let Some(nine_j) = nine_j(arithmetic, &term.nine_j.sum) else { return complete = false };
                    let mut factor = arithmetic.roots(term).times(arithmetic, &weight);
                    factor.exponent += i64::from(term.twos);
                    for coupling in term.couplings {
                        factor = factor.times(arithmetic, &table.estimate(arithmetic, coupling));
                    }
                    let value =
                        nine_j.times(arithmetic, &factor).negated_if::<DoubleDouble>(term.nine_j.scale.negative);
                    total = total.plus(arithmetic, &value.normalised::<DoubleDouble>());
                },
            );
            weight = weight.times(arithmetic, &tangent_squared).normalised::<DoubleDouble>();
        }
        complete.then_some(total.times(arithmetic, &arithmetic.roots(self)))
    }
}

#[inline(never)]
fn nine_j(arithmetic: DoubleDouble, ring: &Ring<3>) -> Option<Estimate<Double>> {
    use crate::recurrence::Long;
    let short = arithmetic.compiled(
        #[inline(always)]
        |arithmetic| ring.short(arithmetic),
    );
    short.or_else(|| ring.long(arithmetic))
}
