//! Sharpens the estimate of a piece that may be zero.

use super::instance::Instance;
use crate::bigint::decompose;
use crate::numbers::arithmetic::{Arithmetic, Estimate};
use crate::pfrac::Roots;
use crate::symbols::recoupling::reduction::Piece;
use crate::symbols::triangle_roots;

/// The product of the Δ of a piece's vertices. The piece is an integer times this.
///
/// A vertex over its Δ is a coefficient of `exp(ξ T η)`, where ξ and η are the spinor variables of the
/// ends, and T has one variable for each two ends that meet. The lines pair each ξ with an η by a
/// signed permutation P. So the piece over its Δ is a coefficient of `1 / det(1 - T P)` (Bargmann),
/// and that determinant has integer coefficients and the constant term 1.
struct Quantum<'a>(&'a Piece, &'a Instance<'a>);

impl Roots for Quantum<'_> {
    fn each_root(&self, mut include: impl FnMut(u32, i32)) {
        for [a, b, c] in self.0.graph.triads().map(|triad| triad.map(|name| self.1.doubled[name])) {
            triangle_roots(a, b, c).into_iter().for_each(|(n, power)| include(n, power));
        }
    }

    fn largest_factorial(&self) -> u32 {
        self.1.largest_factorial()
    }
}

impl Instance<'_> {
    /// Whether a piece with this estimate is proven to be zero.
    pub(super) fn is_zero<A: Arithmetic>(&self, arithmetic: A, piece: &Piece, estimate: &Estimate<A::Real>) -> bool {
        // The error, with its slack, is below 2^radius.
        let radius = decompose(estimate.error).1 + 54 + arithmetic.log2_unit();
        if A::magnitude(&estimate.value) != 0.0 && A::order(&estimate.value) > radius {
            return false;
        }
        // So the piece is below 2^(radius + 2), and the quantum is above 2^(order - 2), before their exponents.
        let is_below_quantum = || {
            let quantum = arithmetic.compiled(
                #[inline(always)]
                |arithmetic| arithmetic.roots(&Quantum(piece, self)),
            );
            radius + 2 + estimate.exponent <= A::order(&quantum.value) - 2 + quantum.exponent
        };
        estimate.error == 0.0 || is_below_quantum() || piece.graph.vanishes(&self.doubled)
    }
}
