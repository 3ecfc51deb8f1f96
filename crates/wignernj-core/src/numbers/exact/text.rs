//! An exact value as text: a closed form, LaTeX, or what a format string asks for.

use super::Exact;
use super::decimal::pointed;
use crate::bigint::BigUint;
use std::fmt;

/// The digits after the point that `{:e}` prints. With the one before it they tell any two doubles apart.
const DEFAULT_PLACES: usize = 16;

/// How the parts of a closed form are written.
struct Notation {
    root: fn(&dyn fmt::Display) -> String,
    pi: &'static str,
    /// What follows pi for a whole power, and for half of an odd one.
    whole_power: fn(u32) -> String,
    half_power: fn(u32) -> String,
}

const SYMPY: Notation = Notation {
    root: |radicand| format!("sqrt({radicand})"),
    pi: "pi",
    whole_power: |n| format!("**{n}"),
    half_power: |n| format!("**({n}/2)"),
};

const LATEX: Notation = Notation {
    root: |radicand| format!(r"\sqrt{{{radicand}}}"),
    pi: r"\pi",
    whole_power: |n| format!("^{{{n}}}"),
    half_power: |n| format!("^{{{n}/2}}"),
};

impl Exact {
    /// The factors above and below the line.
    fn factors(&self, Notation { root, pi, whole_power, half_power }: Notation) -> (Vec<String>, Vec<String>) {
        let shown = |integer: &BigUint| (!integer.is_one()).then(|| integer.to_string());
        let (mut above, mut below) = (Vec::from_iter(shown(&self.numerator)), Vec::from_iter(shown(&self.denominator)));
        above.extend(shown(&self.radicand).map(|radicand| root(&radicand)));
        let side_of_pi = if self.sqrt_pi_power > 0 { &mut above } else { &mut below };
        side_of_pi.extend(match self.sqrt_pi_power.unsigned_abs() {
            0 => None,
            1 => Some(root(&pi)),
            2 => Some(pi.into()),
            n if n % 2 == 0 => Some(format!("{pi}{}", whole_power(n / 2))),
            n => Some(format!("{pi}{}", half_power(n))),
        });
        if above.is_empty() {
            above.push("1".into());
        }
        (above, below)
    }

    pub(super) fn minus(&self) -> &'static str {
        if self.negative { "-" } else { "" }
    }

    /// This value in LaTeX, without dollar signs.
    #[must_use]
    pub fn to_latex(&self) -> String {
        let (above, below) = self.factors(LATEX);
        match below.is_empty() {
            true => format!("{}{}", self.minus(), above.concat()),
            false => format!(r"{}\frac{{{}}}{{{}}}", self.minus(), above.concat(), below.concat()),
        }
    }

    fn unsigned_closed_form(&self) -> String {
        let (above, below) = self.factors(SYMPY);
        match below.as_slice() {
            [] => above.join("*"),
            [only] => format!("{}/{only}", above.join("*")),
            _ => format!("{}/({})", above.join("*"), below.join("*")),
        }
    }
}

/// The closed form, or with a precision, as in `{:.30}`, that many correctly rounded decimal places.
impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match f.precision() {
            // A format string's precision is below 2^16, and so within the limit.
            Some(places) => self.abs().to_fixed(places as u32).map_err(|_| fmt::Error)?,
            None => self.unsigned_closed_form(),
        };
        f.pad_integral(!self.negative, "", &text)
    }
}

/// Correctly rounded digits and an exponent. `{:e}` gives 16 places.
impl fmt::LowerExp for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, place) = self.significant_digits(f.precision().unwrap_or(DEFAULT_PLACES) as u32 + 1);
        f.pad_integral(!self.negative, "", &format!("{}e{place}", pointed(&digits, 1)))
    }
}
