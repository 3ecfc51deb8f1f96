//! A small piece with one sum, by the short sum that the 9j and 12j symbols use.

use super::instance::Instance;
use crate::numbers::arithmetic::{Double, DoubleDouble, Estimate};
use crate::pfrac::Roots;
use crate::symbols::recoupling::nest::{Sum, Term};
use crate::symbols::recoupling::reduction::Piece;
use crate::symbols::{Formula, Ring};

/// Below this factorial a ring's short sum needs no roots in its terms, and is quicker than families.
const SMALL_RING: u32 = 57;

impl Instance<'_> {
    /// The estimate of a piece that is a small 9j, 12j or 15j symbol.
    pub(super) fn small_ring(&self, arithmetic: DoubleDouble, piece: &Piece) -> Option<Estimate<Double>> {
        let [Term::Sum(sum @ Sum { is_ring: true, .. })] = &piece.terms[..] else { return None };
        match sum.factors.len() {
            3 => self.ring::<3>(arithmetic, sum),
            4 => self.ring::<4>(arithmetic, sum),
            5 => self.ring::<5>(arithmetic, sum),
            _ => None,
        }
    }

    fn ring<const N: usize>(&self, arithmetic: DoubleDouble, sum: &Sum) -> Option<Estimate<Double>> {
        let mut links = [[0; 5]; N];
        for (link, factor) in links.iter_mut().zip(&sum.factors) {
            let Term::SixJ([_, names @ ..]) = factor.term else { return None };
            *link = names.map(|name| self.doubled[name]);
        }
        let weights = self.weights(sum.scope.variable, self.spans[sum.scope.variable]);
        let ring = Ring::new(links, self.reduction.variable(sum.scope.variable).alternates);
        if ring.largest_factorial() >= SMALL_RING {
            return None;
        }
        Some(Formula::new(ring).negated_if(weights.at(0) < 0).short(arithmetic)?.normalised::<DoubleDouble>())
    }
}
