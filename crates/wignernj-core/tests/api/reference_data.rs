//! The stored reference values. The test command runs these again on each forced path.

use crate::expect::{KINDS, Patterns, assert_value, encode, in_every_format, rounded, symbol};
use crate::surd::Surd;
use rug::{Float, Integer};
use wignernj_core::Kind;

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

fn kind_and_arguments(family: &str, doubled: &str) -> (Kind, Vec<i64>) {
    let (_, kind) = KINDS.into_iter().find(|&(name, _)| name == family).unwrap();
    (kind, doubled.split(' ').map(|number| number.parse().unwrap()).collect())
}

/// Reads a number such as `-0x37fp-12`.
fn hexadecimal(text: &str) -> Float {
    let (sign, rest) = text.split_once("0x").unwrap();
    let (digits, exponent) = rest.split_once('p').unwrap();
    let size = Float::with_val(128, Integer::from_str_radix(digits, 16).unwrap()) << exponent.parse::<i32>().unwrap();
    if sign == "-" { -size } else { size }
}

fn cases() -> Vec<(Kind, Vec<i64>, Patterns)> {
    let case = |row: Vec<&str>| {
        let (kind, doubled) = kind_and_arguments(row[1], row[2]);
        (kind, doubled, std::array::from_fn(|format| encode(&hexadecimal(row[3 + format]), format)))
    };
    let cases = Vec::from_iter(rows(include_str!("../../../../tests/data/cases.tsv")).map(case));
    assert_eq!(cases.len(), 1271);
    cases
}

#[test]
fn every_case_in_six_formats() {
    for (kind, doubled, expected) in cases() {
        assert_eq!(rounded(symbol(kind, &doubled)), expected, "{kind:?} {doubled:?}");
    }
}

#[test]
fn every_case_through_its_exact_value() {
    for (kind, doubled, expected) in cases() {
        let exact = symbol(kind, &doubled).exact().unwrap();
        assert_eq!(in_every_format!(vec![exact.round()]), [expected], "{kind:?} {doubled:?}");
    }
}

#[test]
fn every_case_in_a_batch() {
    let cases = cases();
    for (_, kind) in KINDS {
        let own = || cases.iter().filter(|case| case.0 == kind);
        let doubled = Vec::from_iter(own().flat_map(|case| &case.1).map(|&number| number as i32));
        let mut values = vec![7.0f64; own().count() + 1];
        kind.round_batch(&doubled, &mut values).unwrap();
        assert_eq!(values.pop(), Some(7.0), "the batch wrote past its last symbol");
        assert!(values.iter().map(|value| u128::from(value.to_bits())).eq(own().map(|case| case.2[3])), "{kind:?}");
    }
}

#[test]
fn values_from_sympy() {
    let rows = Vec::from_iter(rows(include_str!("../../../../tests/data/sympy.tsv")));
    assert!(rows.len() > 500);
    for row in rows {
        let (kind, doubled) = kind_and_arguments(row[0], row[1]);
        assert_value(kind, &doubled, &Surd(row[2].parse().unwrap()));
    }
}
