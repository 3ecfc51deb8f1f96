//! Quoted fields, as in CSV: a quote opens only at a field's start, and two inside stand for one.

/// What may separate fields, besides spaces.
pub const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// Tells for each character of a record, in turn, whether it is outside every quoted field.
pub struct Quotes {
    /// The file's one separator, if a header has shown it.
    separator: Option<char>,
    place: Place,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// At a field's start, or just after its closing quote.
    MayOpen,
    Quoted,
    Plain,
}

impl Quotes {
    pub fn new(separator: Option<char>) -> Self {
        Self { separator, place: Place::MayOpen }
    }

    pub fn is_outside(&mut self, character: char) -> bool {
        let separates = self.separator.map_or(SEPARATORS.contains(&character), |separator| separator == character);
        self.place = match (self.place, character) {
            (Place::MayOpen, '"') => Place::Quoted,
            (Place::Quoted, '"') | (Place::MayOpen, ' ') => Place::MayOpen,
            (Place::Quoted, _) => Place::Quoted,
            _ if separates => Place::MayOpen,
            _ => Place::Plain,
        };
        self.place != Place::Quoted
    }
}

/// Whether a text ends inside a quoted field.
pub fn ends_open(text: &str, separator: Option<char>) -> bool {
    let mut quotes = Quotes::new(separator);
    !text.chars().fold(true, |_, character| quotes.is_outside(character))
}

/// Whether this line, read from inside a quoted field, stays in it or ends it as a field is ended.
pub fn can_continue_field(line: &str) -> bool {
    let line = line.replace("\"\"", "");
    line.split_once('"').is_none_or(|(_, rest)| rest.is_empty() || rest.starts_with([',', ';', '\t', ' ']))
}

/// The row and the comment in a record. A spreadsheet's `#N/A` or `#DIV/0!` is a field, and no comment.
pub fn split_off_comment(record: &str, separator: Option<char>) -> (&str, &str) {
    let is_failed_cell = |rest: &str| {
        let word = rest.split([' ', '\t', ',', ';', '"']).next().unwrap_or(rest);
        let is_error_name = word.ends_with(['!', '?']) && word.len() > 2 && !word.contains(char::is_lowercase);
        word == "#N/A" || is_error_name
    };
    let mut quotes = Quotes::new(separator);
    let mut outside = record.char_indices().filter(|&(_, character)| quotes.is_outside(character));
    let start = outside.find(|&(at, character)| character == '#' && !is_failed_cell(&record[at..]));
    start.map_or((record, ""), |(at, _)| (&record[..at], &record[at + 1..]))
}
