//! The command line and its help.

use crate::family::{FAMILIES, Family};
use crate::request::{Form, Request};
use crate::{Result, number};
use lexopt::prelude::*;
use wignernj_core::{Exact, Kind};

pub enum Action {
    Print(String),
    /// With no numbers, the rows come from standard input.
    Evaluate(Request, Vec<String>),
}

pub fn parse() -> Result<Action> {
    let mut parser = lexopt::Parser::from_env();
    let mut words = Vec::new();
    let (mut exact, mut digits, mut doubled, mut mass_ratio) = (false, None, false, None);
    loop {
        if let Some(negative) = parser.try_raw_args().and_then(|mut raw| raw.next_if(is_negative_number)) {
            words.push(negative.string()?);
            continue;
        }
        match parser.next()? {
            Some(Short('h') | Long("help")) => return Ok(Action::Print(help())),
            Some(Short('V') | Long("version")) => {
                return Ok(Action::Print(format!("wignernj {}", env!("CARGO_PKG_VERSION"))));
            }
            Some(Long("exact")) => exact = true,
            Some(Long("doubled")) => doubled = true,
            Some(Long("digits")) => digits = Some(digit_count(&parser.value()?.string()?)?),
            Some(Long("mass-ratio")) => mass_ratio = Some(number::mass_ratio(&parser.value()?.string()?)?),
            Some(Value(word)) => words.push(word.string()?),
            Some(other) => return Err(format!("{}; see wignernj --help", other.unexpected()).into()),
            None => break,
        }
    }
    if words.is_empty() {
        return Err(format!("name a family\n\n{}", help()).into());
    }
    let form = match (exact, digits) {
        (true, Some(_)) => return Err("choose either --exact or --digits".into()),
        (true, None) => Form::Exact,
        (false, Some(count)) => Form::Digits(count),
        (false, None) => Form::Double,
    };
    let family = match (Family::named(&words.remove(0))?, mass_ratio) {
        (Family::Symbol(Kind::Moshinsky(_)), _) if doubled => {
            return Err("moshinsky takes plain integers, so --doubled does not apply".into());
        }
        (Family::Symbol(Kind::Moshinsky(_)), Some(ratio)) => Family::Symbol(Kind::Moshinsky(ratio)),
        (_, Some(_)) => return Err("--mass-ratio applies only to moshinsky".into()),
        (Family::SmallD, _) if form != Form::Double => {
            return Err("d comes only as a double, so --exact and --digits do not apply".into());
        }
        (family, None) => family,
    };
    Ok(Action::Evaluate(Request { family, form, doubled }, words))
}

fn is_negative_number(word: &std::ffi::OsStr) -> bool {
    let word = word.to_string_lossy();
    word.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_numeric() || c == '.'))
}

fn digit_count(text: &str) -> Result<u32> {
    let count = text.parse().map_err(|_| format!("--digits: {text:?} is not a number of digits"))?;
    // The core owns the range. Asking it now refuses a bad count before any row is read.
    Exact::default().to_decimal(count).map_err(|cause| format!("--digits: {cause}"))?;
    Ok(count)
}

fn help() -> String {
    let families =
        FAMILIES.map(|(name, title, family)| format!("  {name:12}{title:19}{}", family.argument_names().join(" ")));
    include_str!("help.txt").trim_end().replace("{families}", &families.join("\n"))
}
