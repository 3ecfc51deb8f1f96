//! Products of roots of factorials, described without evaluating them.

/// A positive number that is a product of powers of square roots of factorials.
pub(crate) trait Roots {
    /// Calls `include(n, power)` for each factor `sqrt(n!)^power`.
    fn each_root(&self, include: impl FnMut(u32, i32));

    /// A bound on every factorial that an evaluator may need for this.
    fn largest_factorial(&self) -> u32;
}
