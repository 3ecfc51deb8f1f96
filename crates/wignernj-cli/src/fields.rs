//! Splits one row into fields, and tells a decimal comma from a separator.

use crate::Result;

/// The fields of a row that should have `width` of them. A row of empty fields has none.
pub fn split(row: &str, width: usize) -> Result<Vec<String>> {
    let row = without_brackets(row.trim());
    let words = split_at(row, &[';'], width);
    let has_decimal_commas = words.len() > 1 && words.iter().any(|word| has_one_inner_comma(word));
    if has_decimal_commas && words.len() != width {
        return Err("a comma here may be a decimal mark or a separator; use one kind of separator".into());
    }
    let fields = if has_decimal_commas { words } else { split_at(row, &[';', ','], width) };
    fields.into_iter().map(|field| with_decimal_point(field.trim_matches('"').trim(), row.contains(';'))).collect()
}

/// The row and the comment on a line. A spreadsheet's `#N/A` or `#DIV/0!` is a field, and no comment.
pub fn split_off_comment(line: &str) -> (&str, &str) {
    let is_failed_cell = |rest: &str| {
        let word = rest.split([' ', '\t', ',', ';', '"']).next().unwrap_or(rest);
        let is_error_name = word.ends_with(['!', '?']) && word.len() > 2 && !word.contains(char::is_lowercase);
        word == "#N/A" || is_error_name
    };
    let start = line.match_indices('#').map(|(start, _)| start).find(|&start| !is_failed_cell(&line[start..]));
    start.map_or((line, ""), |start| (&line[..start], &line[start + 1..]))
}

/// A row may be pasted as a tuple, a list or a 6j symbol.
fn without_brackets(row: &str) -> &str {
    let inside = |(open, close)| row.trim_end_matches(',').strip_prefix(open)?.strip_suffix(close);
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).unwrap_or(row)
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
fn with_decimal_point(field: &str, has_semicolons: bool) -> Result<String> {
    let could_be_thousands = |mark| {
        field.trim_start_matches(['+', '-', '\u{2212}']).split_once(mark).is_some_and(|(high, low): (&str, &str)| {
            matches!(high.parse(), Ok(1..1000u32)) && low.len() == 3 && low.parse::<u32>().is_ok()
        })
    };
    if could_be_thousands(',') || (has_semicolons && could_be_thousands('.')) {
        return Err(format!("{field} may hold a decimal mark or a thousands mark; write it as 1500 or 1.5").into());
    }
    Ok(if has_one_inner_comma(field) { field.replace(',', ".") } else { field.into() })
}
