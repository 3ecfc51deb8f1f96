//! An exact value as text: a closed form, LaTeX, or decimal digits.

use super::binary::check_count;
use super::{Exact, Square};
use crate::bigint::{BigFloat, BigUint};
use crate::numbers::rounding::{Grid, Rounded, Rounding};
use crate::support::error::Result;
use std::fmt;

const MOST_DIGITS: u32 = 1_000_000;

impl Exact {
    /// The factors above and below the line, with `root` applied to what stands under one.
    fn factors(&self, root: fn(&dyn fmt::Display) -> String, pi: &str) -> (Vec<String>, Vec<String>) {
        let shown = |integer: &BigUint| (!integer.is_one()).then(|| integer.to_string());
        let mut above: Vec<_> = shown(&self.numerator).into_iter().collect();
        above.extend(shown(&self.radicand).map(|radicand| root(&radicand)));
        if above.is_empty() {
            above.push("1".into());
        }
        let below = shown(&self.denominator).into_iter().chain(self.over_sqrt_pi.then(|| root(&pi)));
        (above, below.collect())
    }

    fn minus(&self) -> &'static str {
        if self.negative { "-" } else { "" }
    }

    /// This value in LaTeX, without dollar signs.
    #[must_use]
    pub fn to_latex(&self) -> String {
        let (above, below) = self.factors(|radicand| format!(r"\sqrt{{{radicand}}}"), r"\pi");
        match below.is_empty() {
            true => format!("{}{}", self.minus(), above.concat()),
            false => format!(r"{}\frac{{{}}}{{{}}}", self.minus(), above.concat(), below.concat()),
        }
    }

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
        if self.sign().is_none() {
            return Ok("0".into());
        }
        // Start at or below the leading digit's place, and move up while there are too many digits.
        let (numerator, denominator) = self.fraction(64);
        let least_log2 = (numerator.order() - denominator.order() - 3) as f64 / 2.0;
        let mut place = (least_log2 * std::f64::consts::LOG10_2 - 0.01).floor() as i64;
        let integers = Grid { precision: u64::MAX / 4, least_exponent: 0 };
        let text = loop {
            let scaled = Decimal { value: self, tens: i64::from(digits) - 1 - place };
            let bits = u64::from(digits + 2) * 10 / 3;
            let text = scaled.round_on(integers, bits, Rounding::Nearest, Rounded::same_value).significand.to_string();
            if text.len() <= digits as usize {
                break text;
            }
            place += 1;
        };
        let pointed =
            |whole: usize| format!("{}{}{}", &text[..whole], if whole < text.len() { "." } else { "" }, &text[whole..]);
        Ok(match place {
            -5..0 => format!("{}0.{}{text}", self.minus(), "0".repeat((-1 - place) as usize)),
            0.. if place < i64::from(digits) => format!("{}{}", self.minus(), pointed(place as usize + 1)),
            _ => format!("{}{}e{place}", self.minus(), pointed(1)),
        })
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (above, below) = self.factors(|radicand| format!("sqrt({radicand})"), "pi");
        write!(f, "{}{}", self.minus(), above.join("*"))?;
        match below.as_slice() {
            [] => Ok(()),
            [only] => write!(f, "/{only}"),
            _ => write!(f, "/({})", below.join("*")),
        }
    }
}

/// `value * 10^tens`.
struct Decimal<'a> {
    value: &'a Exact,
    tens: i64,
}

impl Square for Decimal<'_> {
    fn sign(&self) -> Option<bool> {
        self.value.sign()
    }

    fn is_over_pi(&self) -> bool {
        self.value.is_over_pi()
    }

    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        let (mut numerator, mut denominator) = self.value.fraction(bits);
        let side = if self.tens >= 0 { &mut numerator } else { &mut denominator };
        *side = side.times(&BigUint::power(25, self.tens.unsigned_abs()).into(), bits);
        numerator.exponent += 2 * self.tens;
        (numerator, denominator)
    }
}
