//! An exact value rounded to decimal digits.

use super::binary::check_count;
use super::{Exact, Square};
use crate::bigint::{BigFloat, BigUint};
use crate::numbers::rounding::{Grid, Rounded, Rounding};
use crate::support::error::{Result, error};

const MOST_DIGITS: u32 = 1_000_000;

impl Exact {
    /// This value rounded to `digits` significant decimal digits, to nearest with ties to even.
    ///
    /// The form is `0.0192` from 1e-5 upwards, and `1.92e-7` below. Zero is `0`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for no digits, and
    /// [`PastLimit`](crate::ErrorKind::PastLimit) for more than 1,000,000.
    pub fn to_decimal(&self, digits: u32) -> Result<String> {
        check_count(digits, MOST_DIGITS, "digits")?;
        if self.is_zero() {
            return Ok("0".into());
        }
        let (text, place) = self.significant_digits(digits);
        Ok(match place {
            -5..0 => format!("{}0.{}{text}", self.minus(), "0".repeat((-1 - place) as usize)),
            0.. if place < i64::from(digits) => format!("{}{}", self.minus(), pointed(&text, place as usize + 1)),
            _ => format!("{}{}e{place}", self.minus(), pointed(&text, 1)),
        })
    }

    /// This value with `places` digits after the point, to nearest with ties to even.
    ///
    /// It is the text of `format!("{:.places$}")`, for more places than that takes.
    ///
    /// # Errors
    ///
    /// [`PastLimit`](crate::ErrorKind::PastLimit) for more than 1,000,000 places.
    pub fn to_fixed(&self, places: u32) -> Result<String> {
        check_places(places.into())?;
        let digits = self.scaled_integer(places.into(), Rounding::Nearest).to_string();
        let text = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
        Ok(format!("{}{}", self.minus(), pointed(&text, text.len() - places as usize)))
    }

    /// This value rounded to a multiple of `10^-places`.
    ///
    /// ```
    /// use wignernj_core::{Rounding, wigner3j};
    ///
    /// let value = wigner3j(1, 1, 0, 0, 0, 0).exact()?;
    /// assert_eq!(value.round_to_places(2, Rounding::Nearest)?.to_string(), "-29/50");
    /// assert_eq!(value.round_to_places(0, Rounding::Down)?.to_string(), "-1");
    /// # Ok::<(), wignernj_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`PastLimit`](crate::ErrorKind::PastLimit) for more than 1,000,000 places on either side of the point.
    pub fn round_to_places(&self, places: i32, mode: Rounding) -> Result<Self> {
        check_places(places.into())?;
        let one = BigUint::from(1u64);
        let integer = Self::new(self.negative, [&self.scaled_integer(places.into(), mode), &one, &one], 0);
        let tens = Self::new(false, [&BigUint::power(10, places.unsigned_abs().into()), &one, &one], 0);
        if places < 0 { integer * tens } else { integer / tens }
    }

    /// The first `digits` digits of the magnitude, and the power of ten that the first stands for.
    pub(super) fn significant_digits(&self, digits: u32) -> (String, i64) {
        if self.is_zero() {
            return ("0".repeat(digits as usize), 0);
        }
        // Start at or below the leading digit's place, and move up while there are too many digits.
        let least_log2 = (self.order_of_square() - 2) as f64 / 2.0;
        let mut place = (least_log2 * std::f64::consts::LOG10_2 - 0.01).floor() as i64;
        loop {
            let text = self.scaled_integer(i64::from(digits) - 1 - place, Rounding::Nearest).to_string();
            if text.len() <= digits as usize {
                return (text, place);
            }
            place += 1;
        }
    }

    /// The magnitude of the integer that this value times `10^tens` rounds to.
    fn scaled_integer(&self, tens: i64, mode: Rounding) -> BigUint {
        if self.is_zero() {
            return BigUint::ZERO;
        }
        // No fewer bits than the integer has, since 3.32 < log2(10) < 3.33.
        let bits = self.order_of_square() / 2 + (tens * 332).max(tens * 333) / 100 + 4;
        let integers = Grid { precision: u64::MAX / 4, least_exponent: 0 };
        Scaled { value: self, tens }.round_on(integers, bits.max(0) as u64, mode, Rounded::same_value).significand
    }

    /// The binary logarithm of the square, to within 2.
    fn order_of_square(&self) -> i64 {
        let (numerator, denominator) = self.whole_square(64);
        numerator.order() - denominator.order()
    }
}

fn check_places(places: i64) -> Result<()> {
    match places.abs() <= i64::from(MOST_DIGITS) {
        true => Ok(()),
        false => Err(error!(PastLimit, "the number of decimal places is past the limit of {MOST_DIGITS} digits")),
    }
}

/// `digits` with a point after the first `whole` of them, unless that is all of them.
pub(super) fn pointed(digits: &str, whole: usize) -> String {
    format!("{}{}{}", &digits[..whole], if whole < digits.len() { "." } else { "" }, &digits[whole..])
}

/// `value * 10^tens`.
struct Scaled<'a> {
    value: &'a Exact,
    tens: i64,
}

impl Square for Scaled<'_> {
    fn sign(&self) -> Option<bool> {
        self.value.sign()
    }

    fn pi_power(&self) -> i32 {
        self.value.sqrt_pi_power
    }

    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        let (mut numerator, mut denominator) = self.value.fraction(bits);
        let side = if self.tens >= 0 { &mut numerator } else { &mut denominator };
        *side = side.times(&BigFloat::from(BigUint::from(25u64)).raised_to(self.tens.unsigned_abs(), bits), bits);
        numerator.exponent += 2 * self.tens;
        (numerator, denominator)
    }
}
