//! Values that are given by name on the command line.

use super::fields::with_decimal_point;
use crate::Result;

/// The pairs in `a=1 b=2`, which may also be written as in a Python call or with semicolons.
pub fn named_values(text: &str) -> Result<Vec<(&str, String)>> {
    let is_separator = |mark: char| mark.is_whitespace() || ",;".contains(mark);
    let (mut pairs, mut rest) = (Vec::new(), text.trim_matches(is_separator));
    while !rest.is_empty() {
        let refusal = || format!("write NAME=VALUE, not {rest:?}");
        let (name, after) = rest.split_once('=').ok_or_else(refusal)?;
        // A value may hold a comma, so it ends where the next name starts.
        let end = match after.split_once('=') {
            Some((between, _)) => between.trim_end().trim_end_matches(|mark| !is_separator(mark)).len(),
            None => after.len(),
        };
        let value = Some(after[..end].trim_matches(is_separator)).filter(|value| !value.is_empty());
        pairs.push((name.trim(), with_decimal_point(value.ok_or_else(refusal)?, false)?));
        rest = &after[end..];
    }
    Ok(pairs)
}
