//! Exact values.

mod binary;
mod parts;
mod root;
mod text;
mod unreduced;

use crate::bigint::{BigFloat, BigUint};
use crate::numbers::rounding::Float;
pub use binary::Binary;
pub use parts::ExactParts;
pub(crate) use root::Square;
pub(crate) use unreduced::Unreduced;

/// An exact coefficient: `±a sqrt(c) / b` with integers a, b and c, perhaps over `sqrt(pi)`.
///
/// A coefficient comes with a and b coprime and c free of squares. It prints in a form that SymPy
/// reads, compares and hashes by value, and is zero by default.
///
/// ```
/// let value = wignernj_core::wigner3j(2, 6, 4, 0, 0, 0).exact()?;
/// assert_eq!(value.to_string(), "sqrt(715)/143");
/// assert_eq!(value.to_latex(), r"\frac{\sqrt{715}}{143}");
/// assert_eq!(value.to_decimal(30)?, "0.186989398001691435561930024532");
/// assert_eq!(value.round::<f32>(), 0.1869894);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Exact {
    negative: bool,
    numerator: BigUint,
    radicand: BigUint,
    denominator: BigUint,
    over_sqrt_pi: bool,
}

impl Exact {
    /// The nearest number in the format `T`, with ties to even.
    #[must_use]
    pub fn round<T: Float>(&self) -> T {
        T::from_pattern(self.round_to(T::FORMAT))
    }

    /// `±sqrt(radicand) / denominator`.
    pub(crate) fn small(negative: bool, radicand: u64, denominator: u64) -> Self {
        let [numerator, radicand, denominator] = [1, radicand, denominator].map(|part| BigUint::from(part).compact());
        Self { negative, numerator, radicand, denominator, over_sqrt_pi: false }
    }

    fn square_numerator(&self) -> BigUint {
        self.numerator.times(&self.numerator).times(&self.radicand)
    }

    fn square_denominator(&self) -> BigUint {
        self.denominator.times(&self.denominator)
    }
}

impl Default for Exact {
    fn default() -> Self {
        Self { numerator: BigUint::ZERO, ..Self::small(false, 1, 1) }
    }
}

// Values from `Exact::from_parts` need not be canonical, so equality cannot compare the fields.
impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        let cross = |a: &Self, b: &Self| a.square_numerator().times(&b.square_denominator());
        (self.negative, self.over_sqrt_pi) == (other.negative, other.over_sqrt_pi)
            && cross(self, other) == cross(other, self)
    }
}

impl Eq for Exact {}

impl std::hash::Hash for Exact {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.round::<crate::numbers::rounding::F128>().hash(state);
    }
}

impl Square for Exact {
    fn sign(&self) -> Option<bool> {
        (!self.numerator.is_zero()).then_some(self.negative)
    }

    fn is_over_pi(&self) -> bool {
        self.over_sqrt_pi
    }

    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        let [numerator, radicand, denominator] = [&self.numerator, &self.radicand, &self.denominator]
            .map(|part| BigFloat::from(part.clone()).truncated(bits));
        (numerator.times(&numerator, bits).times(&radicand, bits), denominator.times(&denominator, bits))
    }
}
