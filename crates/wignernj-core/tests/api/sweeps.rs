//! Every small symbol, and random larger ones, against the textbook formulas.

use crate::expect::{KINDS, assert_value, symbol};
use crate::random::Random;
use crate::reference::{is_allowed, projections, value};
use std::ops::RangeInclusive;
use wignernj_core::*;

/// Tries every doubled j in the range with every m up to the largest j, allowed or not.
fn sweep(kind: Kind, j: RangeInclusive<i64>) {
    let mut ranges = vec![j.clone(); kind.argument_names().len()];
    projections(kind).iter().for_each(|&[_, m]| ranges[m] = -j.end()..=*j.end());
    let mut row = Vec::from_iter(ranges.iter().map(|range| *range.start()));
    let mut allowed = 0;
    loop {
        if is_allowed(kind, &row) {
            assert_value(kind, &row, &value(kind, &row));
            allowed += 1;
        } else {
            assert_eq!(symbol(kind, &row).to_f64().map(f64::to_bits), Ok(0), "{kind:?} {row:?}");
        }
        let Some(position) = (0..row.len()).find(|&position| row[position] < *ranges[position].end()) else { break };
        row[position] += 1;
        (0..position).for_each(|earlier| row[earlier] = *ranges[earlier].start());
    }
    assert!(allowed > 400, "{kind:?}: only {allowed} allowed symbols");
}

#[test]
fn every_3j_and_its_relatives_up_to_j_4() {
    for kind in [Kind::Wigner3j, Kind::ClebschGordan, Kind::Gaunt, Kind::GauntReal] {
        sweep(kind, -1..=8);
    }
}

#[test]
fn every_6j_and_racah_w_up_to_j_4() {
    sweep(Kind::Wigner6j, -1..=8);
    sweep(Kind::RacahW, -1..=8);
}

#[test]
fn every_9j_up_to_j_2_and_fano_x_up_to_three_halves() {
    sweep(Kind::Wigner9j, 0..=4);
    sweep(Kind::FanoX, -1..=3);
}

#[test]
fn every_12j_up_to_j_1() {
    sweep(Kind::Wigner12jFirst, 0..=2);
    sweep(Kind::Wigner12jSecond, 0..=2);
}

#[test]
fn random_symbols_from_short_sums_to_recurrences() {
    let mut random = Random::seeded();
    for (_, kind) in KINDS {
        let sizes = match kind.argument_names().len() {
            6 => [(30, 400), (200, 150), (1200, 15)],
            9 => [(10, 300), (40, 60), (160, 6)],
            _ => [(6, 200), (16, 50), (50, 5)],
        };
        for (top, count) in sizes {
            for _ in 0..count {
                let row = random.arguments(kind, top);
                assert_value(kind, &row, &value(kind, &row));
            }
        }
    }
}

#[test]
fn each_named_function_keeps_its_arguments_in_order() {
    let three_by_three = [[1, 2, 3], [4, 5, 6], [7, 8, 9]];
    let three_by_four = [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12]];
    for (named, kind) in [
        (wigner3j(1, 2, 3, 4, 5, 6), Kind::Wigner3j),
        (wigner6j(1, 2, 3, 4, 5, 6), Kind::Wigner6j),
        (wigner9j(three_by_three), Kind::Wigner9j),
        (clebsch_gordan(1, 2, 3, 4, 5, 6), Kind::ClebschGordan),
        (racah_w(1, 2, 3, 4, 5, 6), Kind::RacahW),
        (fano_x(three_by_three), Kind::FanoX),
        (gaunt(1, 2, 3, 4, 5, 6), Kind::Gaunt),
        (gaunt_real(1, 2, 3, 4, 5, 6), Kind::GauntReal),
        (wigner12j_first(three_by_four), Kind::Wigner12jFirst),
        (wigner12j_second(three_by_four), Kind::Wigner12jSecond),
        (moshinsky([(1, 2), (3, 4), (5, 6), (7, 8)], 9, MassRatio::ONE), Kind::Moshinsky(MassRatio::ONE)),
    ] {
        assert_eq!(named, symbol(kind, &Vec::from_iter((2..).step_by(2).take(kind.argument_names().len()))));
    }
}
