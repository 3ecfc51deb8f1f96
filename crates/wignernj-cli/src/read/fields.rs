//! Splits one row into fields, and tells a decimal comma from a separator.

use super::quotes::{Quotes, split_off_comment};
use crate::Result;

/// The fields of a row that should have `width` of them. A row of empty fields has none.
pub fn split(row: &str, width: usize) -> Result<Vec<String>> {
    let row = without_brackets(row.trim()).unwrap_or(row.trim());
    let words = split_at(row, &[';'], width);
    let has_decimal_commas = words.len() > 1 && words.iter().any(|word| has_one_inner_comma(word));
    if has_decimal_commas && words.len() != width {
        return Err("a comma here may be a decimal mark or a separator; use one kind of separator".into());
    }
    let fields = if has_decimal_commas { words } else { split_at(row, &[';', ','], width) };
    Ok(fields.into_iter().map(unquoted).collect())
}

/// The fields between the marks `separator`, as a spreadsheet reads them, without empty ones past `width`.
pub fn split_only_at(row: &str, separator: char, width: usize) -> Vec<String> {
    let mut quotes = Quotes::new(Some(separator));
    let row = without_brackets(row.trim()).filter(|inside| !inside.contains(['(', '[', '{'])).unwrap_or(row);
    let cells = row.split(|character| quotes.is_outside(character) && character == separator);
    without_empty_tail(cells.map(str::trim).collect(), width).into_iter().map(unquoted).collect()
}

/// Whether a row has no field, or just a comment that a spreadsheet has put in quotes.
pub fn is_blank(fields: &[String]) -> bool {
    let is_comment = |field: &String| field.starts_with('#') && split_off_comment(field, None).0.is_empty();
    fields.split_first().is_none_or(|(first, rest)| is_comment(first) && rest.iter().all(String::is_empty))
}

fn unquoted(field: &str) -> String {
    field.trim_matches('"').trim().into()
}

/// A row may be pasted as a tuple, a list or a 6j symbol.
fn without_brackets(row: &str) -> Option<&str> {
    let inside = |(open, close)| row.trim_end_matches(',').strip_prefix(open)?.strip_suffix(close);
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside)
}

/// Splits at each of `marks`, and if that gives too few fields also at runs of white space.
fn split_at<'a>(row: &'a str, marks: &[char], width: usize) -> Vec<&'a str> {
    let mut fields = Vec::from_iter(split_unquoted(row, |c| marks.contains(&c)).map(str::trim));
    if fields.len() < width {
        let words = |cell: &'a str| {
            split_unquoted(cell, char::is_whitespace).filter(|word| cell.is_empty() || !word.is_empty())
        };
        fields = fields.into_iter().flat_map(words).collect();
    }
    without_empty_tail(fields, width)
}

fn without_empty_tail(mut fields: Vec<&str>, width: usize) -> Vec<&str> {
    let used = fields.iter().rposition(|field| !matches!(*field, "" | "\"\""));
    fields.truncate(used.map_or(0, |last| width.max(last + 1)));
    fields
}

fn split_unquoted(text: &str, is_separator: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |c| {
        is_quoted ^= c == '"';
        !is_quoted && is_separator(c)
    })
}

fn has_one_inner_comma(word: &str) -> bool {
    word.split_once(',').is_some_and(|(whole, decimals)| {
        whole.ends_with(char::is_numeric) && decimals.starts_with(char::is_numeric) && !decimals.contains(',')
    })
}

/// Refuses `1,500`, which may be 1500 or 3/2. So may `1.500` between semicolons, which come from
/// the spreadsheets of countries that group thousands with a point.
pub fn with_decimal_point(field: &str, has_semicolons: bool) -> Result<String> {
    let readings = |mark| {
        let (high, rest) = field.split_once(mark)?;
        let (low, unit) = rest.split_at_checked(3)?;
        let leads = matches!(high.trim_start_matches(['+', '-', '\u{2212}']).parse(), Ok(1..1000u32));
        let is_group = low.bytes().all(|byte| byte.is_ascii_digit()) && !unit.contains(char::is_numeric);
        let decimal = format!("{high}.{}", low.trim_end_matches('0'));
        (leads && is_group).then(|| format!("{high}{rest} or {}{unit}", decimal.trim_end_matches('.')))
    };
    if let Some(readings) = readings(',').or_else(|| readings('.').filter(|_| has_semicolons)) {
        return Err(format!("{field} may hold a decimal mark or a thousands mark; write it as {readings}").into());
    }
    Ok(if has_one_inner_comma(field) { field.replace(',', ".") } else { field.into() })
}
