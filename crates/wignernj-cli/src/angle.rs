//! An angle, as the double nearest to what was written.

use crate::Result;
use crate::number::plain;
use wignernj_core::Exact;

/// The largest power of ten beside `pi` or `deg`. It is far outside the range of a double.
const MOST_EXPONENT: i64 = 10_000;

/// Reads `1.047`, `1/3`, `2pi/3`, `2/3*pi` or `60deg`.
pub fn radians(text: &str) -> Result<f64> {
    let spelling = plain(text).to_lowercase().replace('π', "pi").replace('°', "deg");
    // One rounding of the exact angle: the double pi divided by 3 is not the double nearest to pi/3.
    let angle = spelling.parse().ok().or_else(|| Some(exact_angle(&spelling)?.round()));
    let refusal = || format!("{text:?} is not a finite angle, such as 1.047, pi/3 or 60deg");
    Ok(angle.filter(|angle: &f64| angle.is_finite()).ok_or_else(refusal)?)
}

fn exact_angle(text: &str) -> Option<Exact> {
    let size = text.strip_prefix(['+', '-']).unwrap_or(text);
    let without = |units: &[&str]| units.iter().find_map(|unit| size.strip_suffix(unit));
    let size = match without(&["deg", "degree", "degrees"]) {
        Some(degrees) => (fraction(degrees)? / 180).ok()?.times_sqrt_pi(2).ok()?,
        None => {
            let radians = without(&["rad"]).unwrap_or(size);
            fraction(radians).or_else(|| multiple_of_pi(radians))?
        }
    };
    Some(if text.starts_with('-') { -size } else { size })
}

fn multiple_of_pi(text: &str) -> Option<Exact> {
    let (before, after) = text.split_once("pi")?;
    let factor = match before.strip_suffix('*') {
        Some(factor) => fraction(factor)?,
        None if before.is_empty() => 1.into(),
        // Without a star, 1/2pi could have pi above or below the line.
        None => decimal(before)?,
    };
    let multiple = match after.split_at_checked(1) {
        Some(("/", divisor)) => (factor / decimal(divisor)?).ok()?,
        Some(("*", rest)) => (factor * fraction(rest)?).ok()?,
        _ => after.is_empty().then_some(factor)?,
    };
    multiple.times_sqrt_pi(2).ok()
}

fn fraction(text: &str) -> Option<Exact> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    (decimal(above)? / decimal(below)?).ok()
}

/// A decimal number with no sign.
fn decimal(text: &str) -> Option<Exact> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let exponent =
        exponent.parse::<i64>().ok().filter(|exponent| (-MOST_EXPONENT..=MOST_EXPONENT).contains(exponent))?;
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = Some([whole, decimals].concat()).filter(|digits| !digits.is_empty())?;
    let integer = digits.as_bytes().chunks(18).try_fold(Exact::default(), |high, chunk| {
        let low =
            chunk.iter().try_fold(0, |low, &digit| Some(10 * low + i64::from(char::from(digit).to_digit(10)?)))?;
        ((high * 10i64.pow(chunk.len() as u32)).ok()? + low).ok()
    })?;
    (integer * Exact::from(10).pow(exponent - decimals.len() as i64).ok()?).ok()
}
