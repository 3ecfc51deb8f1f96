//! An exact value rounded to any number of bits.

use super::{Exact, Square};
use crate::bigint::BigUint;
use crate::numbers::rounding::{Grid, Rounded, Rounding};
use crate::support::error::{Result, error};
use std::cmp::Ordering;

const MOST_BITS: u32 = 1 << 22;

/// The number `±significand * 2^exponent`, from [`Exact::to_binary`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binary {
    /// Whether the number is below zero.
    pub negative: bool,
    /// Little-endian bytes of an integer with just the number of bits asked for; empty for zero.
    pub significand: Vec<u8>,
    /// The power of two.
    pub exponent: i64,
    /// How this number compares with the exact value, like MPFR's ternary value.
    pub ternary: Ordering,
}

impl Exact {
    /// This value rounded to `bits` significant bits, with no limit on the exponent.
    ///
    /// ```
    /// use wignernj_core::{Rounding, wigner6j};
    ///
    /// let sixth = wigner6j(1, 1, 1, 1, 1, 1).exact()?.to_binary(8, Rounding::Up)?;
    /// assert_eq!((sixth.significand, sixth.exponent), (vec![171], -10));
    /// assert!(sixth.ternary.is_gt());
    /// # Ok::<(), wignernj_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for no bits, and
    /// [`PastLimit`](crate::ErrorKind::PastLimit) for more than 2^22.
    pub fn to_binary(&self, bits: u32, mode: Rounding) -> Result<Binary> {
        check_count(bits, MOST_BITS, "bits")?;
        let grid = Grid { precision: bits.into(), least_exponent: i64::MIN / 2 };
        let Rounded { significand, exponent, direction } = match self.sign() {
            Some(_) => self.round_on(grid, bits.into(), mode, Rounded::eq),
            None => Rounded { significand: BigUint::ZERO, exponent: 0, direction: Ordering::Equal },
        };
        let ternary = if self.negative { direction.reverse() } else { direction };
        Ok(Binary { negative: self.negative, significand: significand.to_bytes(), exponent, ternary })
    }

    /// This value as a [`rug::Float`] of `bits` bits, and how that compares with the exact value.
    ///
    /// It needs the feature `rug`. MPFR's current exponent range must hold the value.
    ///
    /// # Errors
    ///
    /// As for [`Exact::to_binary`].
    #[cfg(feature = "rug")]
    pub fn to_rug(&self, bits: u32, mode: Rounding) -> Result<(rug::Float, Ordering)> {
        let Binary { negative, significand, exponent, ternary } = self.to_binary(bits, mode)?;
        let shift = i32::try_from(exponent).map_err(|_| error!(PastLimit, "2^{exponent} is past MPFR's range"))?;
        let magnitude = rug::Float::with_val(bits, BigUint::from_bytes(&significand).to_rug()) << shift;
        Ok((if negative { -magnitude } else { magnitude }, ternary))
    }
}

/// Refuses a number of bits or digits that is zero or past `most`.
pub(super) fn check_count(count: u32, most: u32, what: &str) -> Result<()> {
    match count {
        0 => Err(error!(InvalidArgument, "the number of {what} must be at least 1")),
        _ if count > most => Err(error!(PastLimit, "{count} {what} are past the limit of {most}")),
        _ => Ok(()),
    }
}
