//! What a sweep must know about its line, and where it starts.

use crate::numbers::arithmetic::{Arithmetic, Estimate};

/// The recurrence `up link(q + 1) f(q + 1) + middle f(q) + down link(q) f(q - 1) = 0`.
pub(crate) trait Line<A: Arithmetic> {
    /// `link(q)^2`, within 8 units. It is positive between any two members.
    fn link_square(&self, arithmetic: A, q: f64) -> A::Real;

    /// `middle`, within 80 units of `|middle| + slack * link`.
    fn middle(&self, arithmetic: A, q: f64) -> A::Real;

    /// `(up, down)`: positive numbers whose squares are exact in a double.
    #[inline(always)]
    fn neighbours(&self, _q: f64) -> (f64, f64) {
        (1.0, 1.0)
    }

    /// Whether `up` and `down` are always 1.
    #[inline(always)]
    fn is_symmetric(&self) -> bool {
        true
    }

    /// The weights, linear in q, that make the sum of `weight f^2` one.
    fn weight(&self, q: f64) -> f64;

    /// A bound on the norm of the residuals, for step errors of 1 and a unit vector, over the gap.
    fn condition(&self) -> f64;

    #[inline(always)]
    fn slack(&self) -> f64 {
        0.0
    }
}

/// Where a sweep starts and how far it may go.
pub(crate) struct Start<Real> {
    /// The quantum number at the end of the line.
    pub(crate) q: f64,
    /// Whether that is the top end.
    pub(crate) downwards: bool,
    /// The member there, with a magnitude from 2^-200 to 2^200 before its exponent.
    pub(crate) member: Estimate<Real>,
    /// The most members to give: at least one, and no more than the line has.
    pub(crate) count: usize,
    /// The sweep stops before the members still to come weigh less than this, at least 2^-10.
    pub(crate) reserve: f64,
    /// The magnitude of a factor that `member` carries, and so every other member.
    pub(crate) norm: f64,
}
