//! The one rounding routine, and the formats that it rounds to.

mod format;
#[cfg(test)]
mod tests;

use crate::bigint::BigUint;
pub(crate) use format::{Encoded, Format, power_of_two};
pub use format::{F80, F128, Float};
use std::cmp::Ordering;

/// The direction in which a value is rounded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// To the nearest number, and in a tie to the one with an even significand.
    #[default]
    Nearest,
    /// Towards zero.
    TowardZero,
    /// Towards positive infinity.
    Up,
    /// Towards negative infinity.
    Down,
    /// Away from zero.
    AwayFromZero,
}

/// An unsigned integer that can be rounded: a `u128` for the hardware formats, else multiword.
pub(crate) trait Mantissa: PartialEq {
    fn length(&self) -> u64;
    /// The number of zero bits below the lowest one.
    fn low_zeros(&self) -> u64;
    fn is_odd(&self) -> bool;
    fn drop_bits(&mut self, bits: u64);
    fn increment(&mut self);
}

impl Mantissa for u128 {
    fn length(&self) -> u64 {
        (Self::BITS - self.leading_zeros()).into()
    }
    fn low_zeros(&self) -> u64 {
        self.trailing_zeros().into()
    }
    fn is_odd(&self) -> bool {
        self & 1 == 1
    }
    fn drop_bits(&mut self, bits: u64) {
        *self = if bits < 128 { *self >> bits } else { 0 };
    }
    fn increment(&mut self) {
        *self += 1;
    }
}

impl Mantissa for BigUint {
    fn length(&self) -> u64 {
        self.bit_length()
    }
    fn low_zeros(&self) -> u64 {
        self.trailing_zeros()
    }
    fn is_odd(&self) -> bool {
        self.window(0).is_odd()
    }
    fn drop_bits(&mut self, bits: u64) {
        self.shift_right(bits);
    }
    fn increment(&mut self) {
        self.add_word(1);
    }
}

/// The numbers `significand * 2^exponent` that a result may take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    /// The most bits in a significand.
    pub(crate) precision: u64,
    pub(crate) least_exponent: i64,
}

/// A magnitude on a [`Grid`].
#[derive(Debug, PartialEq)]
pub(crate) struct Rounded<M> {
    pub(crate) significand: M,
    pub(crate) exponent: i64,
    /// How this magnitude compares with the exact one.
    pub(crate) direction: Ordering,
}

impl<M: Mantissa> Rounded<M> {
    pub(crate) fn same_value(&self, other: &Self) -> bool {
        self.significand == other.significand && self.exponent == other.exponent
    }
}

impl Grid {
    /// Rounds the magnitude `mantissa * 2^exponent`, or with `sticky` one strictly between that and
    /// `(mantissa + 1) * 2^exponent`. The mantissa is not zero and has at least one bit to lose.
    #[inline(always)]
    pub(crate) fn round<M: Mantissa>(
        self,
        mut mantissa: M,
        exponent: i64,
        sticky: bool,
        mode: Rounding,
        negative: bool,
    ) -> Rounded<M> {
        let excess = (mantissa.length() as i64 - self.precision as i64).max(self.least_exponent - exponent);
        debug_assert!(excess > 0);
        let below_half = excess as u64 - 1;
        let rest = sticky || mantissa.low_zeros() < below_half;
        mantissa.drop_bits(below_half);
        let half = mantissa.is_odd();
        mantissa.drop_bits(1);
        let inexact = half | rest;
        let away = match mode {
            Rounding::Nearest => half & (rest | mantissa.is_odd()),
            Rounding::TowardZero => false,
            Rounding::Up => inexact & !negative,
            Rounding::Down => inexact & negative,
            Rounding::AwayFromZero => inexact,
        };
        let mut exponent = exponent + excess;
        if away {
            mantissa.increment();
        }
        if mantissa.length() > self.precision {
            mantissa.drop_bits(1);
            exponent += 1;
        }
        let direction = if away { Ordering::Greater } else { false.cmp(&inexact) };
        Rounded { significand: mantissa, exponent, direction }
    }
}

/// The bit pattern nearest to every magnitude from `low * 2^exponent` to `high * 2^exponent`, with
/// the given sign, if there is one. Rounding is monotonic, so the two ends decide.
#[inline(always)]
pub(crate) fn round_interval(format: Format, negative: bool, low: u128, high: u128, exponent: i64) -> Option<u128> {
    let grid = format.grid();
    if low.length() <= grid.precision {
        return None;
    }
    let nearest = |end| grid.round(end, exponent, false, Rounding::Nearest, negative);
    let (low, high) = (nearest(low), nearest(high));
    low.same_value(&high).then(|| format.encode(negative, low.significand, low.exponent))
}
