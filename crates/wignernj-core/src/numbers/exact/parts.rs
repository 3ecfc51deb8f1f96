//! An exact value's integers, for other number types and for storage.

use super::Exact;
use crate::bigint::BigUint;
use crate::support::error::{Result, error};

/// The value `±numerator * sqrt(radicand) / denominator`, perhaps over `sqrt(pi)`.
///
/// Each integer is a string of little-endian bytes, empty for zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExactParts {
    /// Whether the value is below zero.
    pub negative: bool,
    /// The integer before the root.
    pub numerator: Vec<u8>,
    /// The integer under the root.
    pub radicand: Vec<u8>,
    /// The integer below the line.
    pub denominator: Vec<u8>,
    /// Whether the value is divided by `sqrt(pi)`.
    pub over_sqrt_pi: bool,
}

impl Exact {
    /// The integers of this value.
    #[must_use]
    pub fn to_parts(&self) -> ExactParts {
        ExactParts {
            negative: self.negative,
            numerator: self.numerator.to_bytes(),
            radicand: self.radicand.to_bytes(),
            denominator: self.denominator.to_bytes(),
            over_sqrt_pi: self.over_sqrt_pi,
        }
    }

    /// The value with these integers, which are kept as they are.
    ///
    /// ```
    /// use wignernj_core::{Exact, wigner6j};
    ///
    /// let value = wigner6j(5, 5, 5, 5, 5, 5).exact()?;
    /// assert_eq!(value.to_parts().denominator, [52]);
    /// assert_eq!(Exact::from_parts(&value.to_parts())?, value);
    /// # Ok::<(), wignernj_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if the denominator is zero.
    pub fn from_parts(parts: &ExactParts) -> Result<Self> {
        let [numerator, radicand, denominator] =
            [&parts.numerator, &parts.radicand, &parts.denominator].map(|bytes| BigUint::from_bytes(bytes).compact());
        if denominator.is_zero() {
            return Err(error!(InvalidArgument, "the denominator of an exact value cannot be zero"));
        }
        if numerator.is_zero() || radicand.is_zero() {
            return Ok(Self::default());
        }
        Ok(Self { negative: parts.negative, numerator, radicand, denominator, over_sqrt_pi: parts.over_sqrt_pi })
    }
}
