//! Tells titles, headers and rows apart, and picks the arguments out of a row.

use super::fields::{self, with_decimal_point};
use super::header::Names;
use super::quotes::{SEPARATORS, ends_open, split_off_comment};
use crate::Result;
use crate::number::is_numeric;
use crate::request::Request;

/// What a record turns out to be.
pub enum Line {
    Skipped,
    Header {
        has_names: bool,
    },
    /// Text before the first row, with the error that it is if no header follows.
    Title {
        cause: String,
        resembles_header: bool,
    },
    Row(Result<Vec<String>>),
}

/// The column of each argument, out of `width`.
struct Layout {
    columns: Vec<usize>,
    width: usize,
}

pub struct Columns<'a> {
    names: Names<'a>,
    header: Option<Vec<String>>,
    /// The one separator in the header, if it has one.
    separator: Option<char>,
    layout: Layout,
    /// The header's other reading, if its tabs may only be there to align the titles.
    aligned: Option<Layout>,
    /// Whether a row, or a header with the arguments' names, has come. Every later record is then a row.
    is_settled: bool,
}

impl<'a> Columns<'a> {
    pub fn new(request: &'a Request) -> Self {
        let names = Names { list: request.coefficient.argument_names(), doubled: request.doubled };
        let layout = Layout { columns: (0..names.list.len()).collect(), width: names.list.len() };
        Self { names, header: None, separator: None, layout, aligned: None, is_settled: false }
    }

    /// Whether a record ends inside a quoted field. A comment opens none, but a `#` that leaves a row short is a label's.
    pub fn is_unfinished(&self, record: &str) -> bool {
        let (row, Layout { columns, width }) = (split_off_comment(record, self.separator).0, &self.layout);
        let is_short = |mark| *width > columns.len() && fields::split_only_at(row, mark, *width).len() < *width;
        let is_label = row.len() < record.len() && !row.trim().is_empty() && self.separator.is_some_and(is_short);
        ends_open(if is_label { record } else { row }, self.separator)
    }

    pub fn read(&mut self, record: &str) -> Line {
        let (row, comment) = split_off_comment(record, self.separator);
        if !self.is_settled
            && let Some(line) = self.read_preamble(row, comment)
        {
            return line;
        }
        self.is_settled = true;
        match self.fields(row, record) {
            Ok((fields, _)) if fields::is_blank(&fields) || self.header.as_ref() == Some(&fields) => Line::Skipped,
            found => Line::Row(found.and_then(|(fields, layout)| self.select(&fields, layout, row))),
        }
    }

    pub fn arguments_in(&self, row: &str) -> Result<Vec<String>> {
        self.select(&fields::split(row, self.layout.width)?, &self.layout, row)
    }

    /// `None` for the first row.
    fn read_preamble(&mut self, row: &str, comment: &str) -> Option<Line> {
        let count = self.names.list.len();
        let loose = fields::split(row, count);
        // Excel reads and writes a first line such as `sep=;`.
        if loose.as_ref().is_ok_and(|fields| fields::is_blank(fields)) || row.starts_with("sep=") {
            return Some(self.read_commented_header(comment));
        }
        let by_each_separator = SEPARATORS.map(|separator| (fields::split_only_at(row, separator, 0), Some(separator)));
        for (titles, separator) in
            by_each_separator.into_iter().chain(loose.iter().map(|titles| (titles.clone(), None)))
        {
            if let Some(layout) = self.layout_of(&titles) {
                let has_gaps = separator == Some('\t') && titles.contains(&String::new());
                self.aligned = loose.as_deref().ok().filter(|_| has_gaps).and_then(|loose| self.layout_of(loose));
                (self.layout, self.separator, self.is_settled) = (layout, separator, true);
                self.header = Some(titles);
                return Some(Line::Header { has_names: true });
            }
        }
        let words = row.split(|mark: char| mark.is_whitespace() || ",;\"".contains(mark));
        let numbers = words.filter(|word| is_numeric(word) && word.contains(char::is_alphanumeric)).count();
        let titles = loose.as_deref().unwrap_or_default();
        let has_numbers = loose.is_err() || titles.iter().any(|title| is_numeric(title));
        let filled = titles.iter().filter(|title| !title.is_empty()).count();
        // A date or a numbered heading is a title, but a row with a slip in it is a row.
        let is_wordy = 2 * numbers <= count && (row.contains(char::is_alphabetic) || filled == 1);
        if has_numbers && (!is_wordy || self.arguments_in(row).is_ok_and(|texts| texts.iter().all(|x| is_numeric(x)))) {
            return None;
        }
        let cause = match self.names.objection_to(titles) {
            Some(objection) if !has_numbers => objection,
            None if !has_numbers => {
                self.layout.columns = (0..count).collect();
                self.header = Some(titles.into());
                return Some(Line::Header { has_names: false });
            }
            _ => format!("{:?} is no row of {}; start a comment with #", row.trim(), self.names.list.join(" ")),
        };
        Some(Line::Title { cause, resembles_header: self.names.resembles_header(titles) })
    }

    /// NumPy's `savetxt` puts its header in a comment, which counts if it lists just the arguments.
    fn read_commented_header(&mut self, comment: &str) -> Line {
        let width = self.layout.width;
        let titles = fields::split(comment, width).ok().filter(|titles| titles.len() == width);
        let Some(layout) = titles.and_then(|titles| self.layout_of(&titles)) else { return Line::Skipped };
        self.layout = layout;
        Line::Header { has_names: true }
    }

    fn layout_of(&self, titles: &[String]) -> Option<Layout> {
        Some(Layout { columns: self.names.columns_in(titles)?, width: titles.len() })
    }

    /// Under a header with one separator, any other mark may be part of a label.
    fn fields(&self, row: &str, record: &str) -> Result<(Vec<String>, &Layout)> {
        let loosely = || {
            let layout = self.aligned.as_ref().unwrap_or(&self.layout);
            Ok((fields::split(row, layout.width)?, layout))
        };
        let Some(separator) = self.separator.filter(|_| !row.trim().is_empty()) else { return loosely() };
        let layout @ Layout { columns, width } = &self.layout;
        let [cells, with_comment] = [row, record].map(|text| fields::split_only_at(text, separator, *width));
        let is_one_word = |cell: &str| !cell.contains(|mark: char| mark.is_whitespace() || ";#".contains(mark));
        let fits = |cells: &[String]| cells.len() == *width && columns.iter().all(|&at| is_one_word(&cells[at]));
        // Splitting a label at another mark could shift the columns. Tabs may only be there to align them.
        let has_labels = *width > columns.len() && cells.len() > 1 && separator != '\t';
        match (fits(&cells), fits(&with_comment)) {
            (false, true) => Ok((with_comment, layout)),
            (false, false) if !has_labels => loosely(),
            _ => Ok((cells, layout)),
        }
    }

    fn select(&self, fields: &[String], layout: &Layout, row: &str) -> Result<Vec<String>> {
        let (width, given) = (layout.width, fields.len());
        if given != width {
            let names = self.header.as_ref().map_or_else(|| self.names.list.join(" "), |header| header.join(" "));
            return Err(format!("expected {width} values ({names}), got {given}").into());
        }
        let has_semicolons = row.contains(';') && (self.separator != Some(',') || !row.contains(','));
        let argument = |(&column, name): (&usize, &&str)| match fields[column].as_str() {
            "" => Err(format!("{name} is missing").into()),
            text => with_decimal_point(text, has_semicolons),
        };
        layout.columns.iter().zip(&self.names.list).map(argument).collect()
    }
}
