//! Rows of arguments among comments, blank lines and a header.

use crate::number::is_numeric;
use crate::request::Request;
use crate::{Result, fields};

pub struct Table {
    names: &'static [&'static str],
    doubled: bool,
    header: Option<Vec<String>>,
    /// The column of each argument, out of `width`.
    columns: Vec<usize>,
    width: usize,
    has_rows: bool,
}

impl Table {
    pub fn new(request: &Request) -> Self {
        let names = request.family.argument_names();
        let width = names.len();
        Self { names, doubled: request.doubled, header: None, columns: (0..width).collect(), width, has_rows: false }
    }

    /// The arguments on this line, in the family's order, if it holds any.
    pub fn read(&mut self, line: &str) -> Result<Option<Vec<String>>> {
        let (row, comment) = fields::split_off_comment(line);
        let awaits_header = !self.has_rows && self.header.is_none();
        let fields = fields::split(row, self.width)?;
        // Excel reads and writes a first line such as `sep=;`.
        if fields.is_empty() || (awaits_header && row.starts_with("sep=")) {
            if awaits_header {
                self.read_commented_header(comment);
            }
        } else if awaits_header && !fields.iter().any(|field| is_numeric(field)) {
            self.columns = self.columns_in(&fields)?;
            self.width = fields.len();
            self.header = Some(fields);
        } else if self.header.as_ref() != Some(&fields) {
            self.has_rows = true;
            return self.select(&fields).map(Some);
        }
        Ok(None)
    }

    /// The arguments in a text that can be nothing but a row.
    pub fn arguments_in(&self, row: &str) -> Result<Vec<String>> {
        self.select(&fields::split(row, self.width)?)
    }

    fn select(&self, fields: &[String]) -> Result<Vec<String>> {
        let (width, given) = (self.width, fields.len());
        if given != width {
            let names = self.header.as_ref().map_or_else(|| self.names.join(" "), |header| header.join(" "));
            return Err(format!("expected {width} values ({names}), got {given}").into());
        }
        let argument = |(&column, name): (&usize, &&str)| match fields[column].as_str() {
            "" => Err(format!("{name} is missing").into()),
            text => Ok(text.into()),
        };
        self.columns.iter().zip(self.names).map(argument).collect()
    }

    /// NumPy's `savetxt` puts its header in a comment, which counts if it lists just the arguments.
    fn read_commented_header(&mut self, comment: &str) {
        let titles = fields::split(comment, self.width).ok().filter(|titles| titles.len() == self.width);
        if let Some(columns) = titles.and_then(|titles| self.columns_by_name(&titles)) {
            self.columns = columns;
        }
    }

    fn columns_in(&self, titles: &[String]) -> Result<Vec<usize>> {
        if let Some(columns) = self.columns_by_name(titles) {
            return Ok(columns);
        }
        let expected = self.names.join(" ");
        if let Some(title) = titles.iter().find(|title| without_doubling(title) != *title && !self.doubled) {
            return Err(format!("the column {title} looks doubled; pass --doubled, or name them {expected}").into());
        }
        let is_misplaced = |(column, title): (usize, &String)| {
            self.names.iter().any(|name| self.is_title_of(name, title)) && !self.is_title_of(self.names[column], title)
        };
        if titles.len() != self.names.len() || titles.iter().enumerate().any(is_misplaced) {
            let header = titles.join(" ");
            return Err(format!("{header:?} does not name the columns {expected}; start a comment with #").into());
        }
        Ok((0..titles.len()).collect())
    }

    /// `None` unless each argument has just one column.
    fn columns_by_name(&self, titles: &[String]) -> Option<Vec<usize>> {
        let column_of = |name: &&str| {
            let mut found = (0..titles.len()).filter(|&column| self.is_title_of(name, &titles[column]));
            found.next().filter(|_| found.next().is_none())
        };
        self.names.iter().map(column_of).collect()
    }

    /// Case matters only where it tells two arguments apart, as with N and n.
    fn is_title_of(&self, name: &str, title: &str) -> bool {
        let title = if self.doubled { without_doubling(title) } else { title }.replace('_', "");
        title == name || (title.eq_ignore_ascii_case(name) && !self.names.contains(&title.as_str()))
    }
}

/// The `j1` of `2j1`, `2*j1`, `two_j1` or `tj1`.
fn without_doubling(title: &str) -> &str {
    let rest = |prefix| title.strip_prefix(prefix).filter(|rest| rest.starts_with(['j', 'm', 'l', 'k', 'J', 'M']));
    ["2", "2*", "two_", "t"].into_iter().find_map(rest).unwrap_or(title)
}
