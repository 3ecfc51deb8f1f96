//! Huge and malformed arguments give +0 or an error, and never overflow, panic or hang.

use crate::expect::{KINDS, assert_value, symbol};
use crate::random::Random;
use crate::reference::{is_allowed, projections};
use crate::surd::Surd;
use std::fmt::Debug;
use wignernj_core::*;

/// Doubled. Each is tiny or past every limit, so that no mixture takes long.
const EXTREMES: [i64; 18] = {
    let (word, big) = (i32::MAX as i64, 1 << 62);
    let (min, max) = (i64::MIN, i64::MAX);
    [
        min,
        min + 1,
        min + 2,
        -big,
        -word - 1,
        -word,
        -2,
        -1,
        0,
        1,
        2,
        word,
        word + 1,
        1 << 32,
        big,
        max - 3,
        max - 1,
        max,
    ]
};

/// Rows that draw on three extremes and zero, so that many pass the selection rules.
fn mixtures(width: usize, count: usize) -> impl Iterator<Item = Vec<i64>> {
    let mut random = Random::seeded();
    (0..count).map(move |_| {
        let [a, b, c] = [(); 3].map(|()| EXTREMES[random.within(0..=17) as usize]);
        (0..width).map(|_| [a, a, a, a.wrapping_neg(), b, b, c, 0][random.within(0..=7) as usize]).collect()
    })
}

#[track_caller]
fn assert_error<T: Debug>(outcome: Result<T>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

#[test]
fn mixtures_of_extreme_integers() {
    for (_, kind) in KINDS {
        let mut refused = 0;
        for row in mixtures(kind.argument_names().len(), 15_000) {
            let symbol = symbol(kind, &row);
            if !is_allowed(kind, &row) {
                assert_eq!(symbol.to_f64().map(f64::to_bits), Ok(0), "{symbol:?}");
                assert_eq!((symbol.exact(), symbol.max_factorial()), (Ok(Exact::default()), Ok(0)), "{symbol:?}");
            } else if row.iter().any(|&number| number > 2) {
                let outcomes = [symbol.to_f64().err(), symbol.exact().err(), symbol.max_factorial().err()];
                let is_refused =
                    outcomes.map(|error| error.map(|error| error.kind())) == [Some(ErrorKind::PastLimit); 3];
                assert!(is_refused || (vanishes_by_parity(kind, &row) && symbol.to_f64() == Ok(0.0)), "{symbol:?}");
                refused += usize::from(is_refused);
            }
        }
        assert!(refused >= 3, "{kind:?}: only {refused} allowed symbols");
    }
}

/// Whether a symmetry maps the symbol to its own negative, which counts as a selection rule.
fn vanishes_by_parity(kind: Kind, row: &[i64]) -> bool {
    let is_odd = |numbers: &[i64]| numbers.iter().map(|&number| i128::from(number)).sum::<i128>() % 4 != 0;
    if let &[a, b, c] = projections(kind) {
        let [a, b, c] = [a, b, c].map(|pair| pair.map(|position| row[position]));
        return [a[1], b[1]] == [0, 0] && is_odd(&[a[0], b[0], c[0]]);
    }
    let has_equal_lines = |across: usize, along: usize| {
        (0..3).any(|line| (0..3).all(|k| row[line * across + k * along] == row[(line + 1) % 3 * across + k * along]))
    };
    row.len() == 9 && is_odd(row) && (has_equal_lines(3, 1) || has_equal_lines(1, 3))
}

#[test]
fn extreme_integers_in_every_other_function() {
    let is_nothing_or_refused = |size: Result<usize>| match size {
        Ok(size) => size <= 27,
        Err(error) => matches!(error.kind(), ErrorKind::PastLimit | ErrorKind::InvalidArgument),
    };
    for row in mixtures(9, 40_000) {
        let [a, b, c, d, e] = std::array::from_fn(|position| HalfInt::from_doubled(row[position]));
        let bracket = symbol(Kind::Moshinsky(MassRatio::ONE), &row);
        let sizes = [
            wigner3j_over_j(a, b, c, d).and_then(|family| family.to_vec::<f64>()).map(|values| values.len()),
            wigner3j_over_m(a, b, c, d).and_then(|family| family.to_vec::<f64>()).map(|values| values.len()),
            wigner6j_over_j(a, b, c, d, e).and_then(|family| family.to_vec::<f64>()).map(|values| values.len()),
            clebsch_gordan_block(a, b, c, Basis::Complex).and_then(|block| block.to_vec::<f64>()).map(|v| v.len()),
            gaunt_block(a, b, c, Basis::Real).and_then(|block| block.to_vec::<f64>()).map(|values| values.len()),
            wigner_d_matrix(a, 1.0).and_then(|matrix| matrix.to_vec()).map(|values| values.len()),
            wigner_big_d_matrix(a, 1.0, 2.0, 3.0).and_then(|matrix| matrix.to_vec()).map(|values| values.len()),
            wigner_d(a, b, c, 1.0).map(|value| if value.abs() <= 1.0 { 1 } else { usize::MAX }),
            bracket.to_f64().map(|value| if value.abs() <= 1.0 { 1 } else { usize::MAX }),
        ];
        assert_eq!(sizes.map(is_nothing_or_refused), [true; 9], "{row:?}");
    }
}

#[test]
fn each_limit_is_reached_and_then_named() {
    let j = 200_000;
    assert_value(Kind::Wigner3j, &[j, j, 0, 2, -2, 0], &Surd::root((-1, j + 1)));
    assert_value(Kind::Wigner6j, &[j, j, 0, j, j, j], &Surd::rational((1, j + 1)));
    assert_error(symbol(Kind::Wigner3j, &[j + 1, j + 1, 0, 1, -1, 0]).to_f64(), ErrorKind::PastLimit, "100000");
    assert_error(symbol(Kind::Wigner6j, &[j + 1, j + 1, 0, j + 1, j + 1, 0]).to_f64(), ErrorKind::PastLimit, "100000");

    let nine = |j| [j, j, 0, j, j, 0, 0, 0, 0];
    assert_value(Kind::Wigner9j, &nine(20_000), &Surd::rational((1, 20_001)));
    assert_error(symbol(Kind::Wigner9j, &nine(20_001)).to_f64(), ErrorKind::PastLimit, "10000");
    assert_error(wigner12j_first([[10_001; 4], [0; 4], [10_001; 4]]).to_f64(), ErrorKind::PastLimit, "10000");

    let stretched = |l| moshinsky([(0, l), (0, 0), (0, l), (0, 0)], l, MassRatio::ONE).to_f64();
    assert_eq!(stretched(64), Ok(1.0 / (1u64 << 32) as f64));
    assert_error(stretched(65), ErrorKind::PastLimit, "64");

    assert_eq!(wigner3j_over_j(50_000, 50_000, 0, 0).map(|family| family.len()), Ok(100_001));
    assert_error(wigner3j_over_j(50_000, 50_001, 0, 0), ErrorKind::PastLimit, "100000");
    assert_error(wigner_d_matrix(10_001, 1.0), ErrorKind::PastLimit, "10000");
    assert_error(real_ylm_in_complex_ylm(i32::MAX), ErrorKind::PastLimit, "100000");
}

#[test]
fn malformed_requests_name_their_cause() {
    assert_error(Kind::Wigner6j.symbol(&[1.into()]), ErrorKind::InvalidArgument, "expected 6 arguments");
    assert_error(real_ylm_in_complex_ylm(-1), ErrorKind::InvalidArgument, "l = -1");
    assert_error(MassRatio::new(1, 0), ErrorKind::InvalidArgument, "1/0");
    assert_error(wigner_d(1, 0, 0, f64::NAN), ErrorKind::InvalidArgument, "beta");
    assert_error(wigner_big_d_matrix(1, 0.0, 0.0, f64::INFINITY), ErrorKind::InvalidArgument, "gamma");

    let petabytes = clebsch_gordan_block(100_000, 100_000, 100_000, Basis::Complex);
    assert_error(petabytes.and_then(|block| block.to_vec::<f64>()), ErrorKind::OutOfMemory, "");

    let mut values = [0.0; 2];
    assert_error(Kind::Wigner6j.round_batch(&[2; 7], &mut values), ErrorKind::InvalidArgument, "rows of 6");
    assert_error(Kind::Wigner6j.round_batch(&[2; 18], &mut values), ErrorKind::BufferTooShort, "3");
    let second_is_huge = [[2; 6], [i32::MAX - 1; 6]];
    assert_error(
        Kind::Wigner6j.round_batch(second_is_huge.as_flattened(), &mut values),
        ErrorKind::PastLimit,
        "symbol 1",
    );
}
