//! The values that one argument of a table may still take.

use crate::Result;
use crate::number::quantum_number;

/// Stands for no bound. Sums of a few of these fit an `i128`, and no sum of real bounds comes near it.
pub const UNBOUNDED: i128 = 1 << 100;

/// Doubled values from `low` to `high`. Both ends have the parity, where that is known.
#[derive(Clone, Copy, PartialEq)]
pub struct Span {
    pub low: i128,
    pub high: i128,
    pub is_odd: Option<bool>,
}

/// Whether this is `all` or `a..b`, and no path such as `../rows.csv`.
pub fn is_range(text: &str) -> bool {
    let has_start = |(start, _): (&str, &str)| !start.is_empty() && !start.ends_with(std::path::is_separator);
    text.eq_ignore_ascii_case("all") || text.split_once("..").is_some_and(has_start)
}

impl Span {
    pub fn only(doubled: i128) -> Self {
        Self { low: doubled, high: doubled, is_odd: Some(doubled & 1 == 1) }
    }

    /// Reads a number, `a..b` or `all`. A range steps by one in the numbers as they are written.
    pub fn read(text: &str, doubled: bool) -> Result<Self> {
        if text.eq_ignore_ascii_case("all") {
            return Ok(Self { low: -UNBOUNDED, high: UNBOUNDED, is_odd: None });
        }
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        // 0...5 could end at 5 or at .5.
        if first.is_empty() || last.is_empty() || text.contains("...") {
            return Err(format!("{text} is not a range such as 0..4 or -3/2..3/2").into());
        }
        let end = |text| quantum_number(text, doubled).map(|number| i128::from(number.doubled()));
        let (low, high) = (end(first)?, end(last)?);
        if low > high {
            return Err(format!("the range {text} runs backwards").into());
        }
        if !doubled && (high - low) % 2 == 1 {
            let advice = format!("for steps of 1/2, pass --doubled and {low}..{high}");
            return Err(format!("steps of 1 do not reach the end of {text}; {advice}").into());
        }
        Ok(if doubled && low < high { Self { low, high, is_odd: None } } else { Self { high, ..Self::only(low) } })
    }

    pub fn is_single(self) -> bool {
        self.low == self.high
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    /// Keeps the values from `low` to `high`.
    pub fn keep(&mut self, low: i128, high: i128) {
        (self.low, self.high) = (self.low.max(low), self.high.min(high));
        match self.is_odd.map(i128::from) {
            Some(parity) => {
                (self.low, self.high) = (self.low + ((self.low ^ parity) & 1), self.high - ((self.high ^ parity) & 1))
            }
            None if self.is_single() => *self = Self::only(self.low),
            None => {}
        }
    }

    /// The least and the greatest absolute value.
    pub fn sizes(self) -> (i128, i128) {
        (self.low.max(-self.high).max(0), self.high.max(-self.low))
    }
}
