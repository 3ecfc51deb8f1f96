//! Fuzzes the readers from a fixed seed. `PROPTEST_CASES` sets the length of a run.

use super::Rows;
use crate::coefficient::Coefficient;
use crate::number::{mass_ratio, quantum_number};
use crate::request::{Form, Request};
use crate::table::Span;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const NAMES: [&str; 6] = ["j1", "j2", "j3", "m1", "m2", "m3"];

/// What the readers treat specially.
const PIECES: &str = "0|1|-1|500|3/2|1.5|1,5|½|\u{2212}|-|+|.|..|/|*|e|D|1e999|9223372036854775807|nan|pi|π|deg|°|rad|all|\
    ,|;|\t| |\u{a0}|\n|\r|\"|\"\"|#|#N/A|(|)|[|]|sep=|=|a=|\u{feff}|é|İ|j1|2j1|_|x|1 1 0 0 0 0|1,1,0,0,0,0|j1,j2,j3,m1,m2,m3|j m1 m2 beta";

fn soup(most_pieces: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(Vec::from_iter(PIECES.split('|'))), 0..most_pieces).prop_map(|pieces| pieces.concat())
}

fn request(kind: &str, doubled: bool) -> Request {
    Request { coefficient: Coefficient::named(kind).unwrap(), form: Form::Double, doubled, strict: false }
}

fn rows_in(bytes: &[u8], request: &Request) -> Result<Vec<Vec<String>>, String> {
    let mut rows = Rows::new(bytes, "", request);
    std::iter::from_fn(|| rows.next(&mut || Ok(())).map_err(|error| error.to_string()).transpose()).collect()
}

/// A cell as a CSV writer gives it.
fn cell(text: &str, separator: char, quotes_all: bool) -> String {
    let needs_quotes = quotes_all || text.contains([separator, '"', '\n', '\r']);
    if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.into() }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_input_gives_whole_rows_or_an_error_with_its_line(
        text in soup(30),
        damage in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 0..2),
        kind in select(&["3j", "d"][..]),
        doubled: bool,
        is_utf16: bool,
    ) {
        let mut bytes = if is_utf16 { text.encode_utf16().flat_map(u16::to_le_bytes).collect() } else { text.into_bytes() };
        damage.into_iter().for_each(|(place, byte)| bytes.insert(place.index(bytes.len() + 1), byte));
        let request = request(kind, doubled);
        match rows_in(&bytes, &request) {
            Ok(rows) => prop_assert!(rows.iter().all(|row| row.len() == request.coefficient.argument_names().len())),
            Err(message) => prop_assert!(message.starts_with("line "), "{message}"),
        }
    }

    #[test]
    fn any_word_gives_a_sound_number_or_an_error(text in soup(6), doubled: bool) {
        prop_assert!(crate::angle::radians(&text).ok().is_none_or(f64::is_finite));
        prop_assert!(mass_ratio(&text).is_err() || !text.contains('-'));
        let pairs = super::named_values(&text).ok();
        prop_assert!(pairs.is_none_or(|pairs| pairs.len() == text.matches('=').count()));
        let span = Span::read(&text, doubled).ok();
        prop_assert!(span.is_none_or(|span| !span.is_empty()));
        if let Ok(number) = quantum_number(&text, doubled) {
            prop_assert!(span == Some(Span::only(number.doubled().into())));
        }
    }

    #[test]
    fn a_csv_file_gives_its_arguments_whatever_its_labels_hold(
        order in Just(Vec::from_iter(0..8usize)).prop_shuffle(),
        rows in prop::collection::vec((prop::array::uniform6(select(&["0", "-1", "3/2", "2.5"][..])), soup(4), soup(4)), 1..4),
        title in select(&["", "Table 1: 3j symbols\n", "One, two; three\n2024-05-01\n\n", "a b c d e f\n"][..]),
        separator in select(&[',', ';', '\t'][..]),
        quotes_all: bool,
    ) {
        let line = |arguments: &[&str; 6], labels: [&str; 2]| {
            let cells = order.iter().map(|&at| cell(if at < 6 { arguments[at] } else { labels[at - 6] }, separator, quotes_all));
            Vec::from_iter(cells).join(&separator.to_string()) + "\r\n"
        };
        let lines = Vec::from_iter(rows.iter().map(|(arguments, first, second)| line(arguments, [first, second])));
        // Such a line is a comment.
        prop_assume!(!lines.iter().any(|line| line.replace('\u{feff}', "").trim_start().starts_with('#')));
        let file = [title, &line(&NAMES, ["state", "a note"]), &lines.concat()].concat();
        let expected = Vec::from_iter(rows.iter().map(|(arguments, ..)| Vec::from(arguments.map(String::from))));
        prop_assert_eq!(rows_in(file.as_bytes(), &request("3j", false)), Ok(expected), "{:?}", file);
    }
}
