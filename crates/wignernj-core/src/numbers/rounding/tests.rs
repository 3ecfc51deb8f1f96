use super::{Encoded, Format, Grid, Rounding, round_interval};
use crate::audit::reference::seeded;
use crate::bigint::BigUint;
use proptest::prelude::*;
use rug::float::Round;

const TOY: Format = Format { precision: 4, exponent_bits: 4, stores_leading_bit: false };

/// A toy pattern's magnitude in units of 2^-20, with infinity read as the next power of two.
fn toy_value(pattern: u128) -> i64 {
    let (biased, fraction) = (pattern as i64 >> 3, pattern as i64 & 7);
    if biased == 0 { fraction << 11 } else { (8 + fraction) << (biased + 10) }
}

#[test]
fn every_number_rounds_to_the_nearest_of_a_toy_format() {
    for mantissa in 16..512u128 {
        for exponent in -19..3 {
            for sticky in [false, true] {
                let value = (2 * mantissa as i64 + i64::from(sticky)) << (exponent + 19);
                let nearest = (0..=0x78).min_by_key(|&pattern| ((toy_value(pattern) - value).abs(), pattern & 1));
                let rounded = TOY.grid().round(mantissa, exponent, sticky, Rounding::Nearest, true);
                let pattern = TOY.encode(true, rounded.significand, rounded.exponent);
                assert_eq!(pattern, nearest.unwrap() | 0x80, "{mantissa} * 2^{exponent}, sticky {sticky}");
            }
        }
    }
}

#[test]
fn an_interval_around_a_midpoint_is_undecided() {
    let midpoint = (1 << 100) + (1 << 47);
    let round = |low, high| round_interval(f64::FORMAT, true, low, high, -100).map(f64::from_pattern);
    assert_eq!(round(midpoint - 1, midpoint + 1), None);
    assert_eq!(round(midpoint - 9, midpoint), Some(-1.0));
    assert_eq!(round(midpoint + 1, midpoint + 9), Some(-1.0 - f64::EPSILON));
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn every_mode_matches_mpfr(words: [u64; 3], cleared in 0u64..190, precision in 2u32..190, negative: bool) {
        let mut mantissa = BigUint::from_words(&[words[0], words[1], words[2] | 1 << 63]);
        mantissa.shift_right(cleared);
        mantissa.shift_left(cleared);
        let sign = if negative { -1 } else { 1 };
        let away = if negative { Round::Down } else { Round::Up };
        let grid = Grid { precision: precision.into(), least_exponent: -1000 };
        for (ours, theirs) in [
            (Rounding::Nearest, Round::Nearest),
            (Rounding::TowardZero, Round::Zero),
            (Rounding::Up, Round::Up),
            (Rounding::Down, Round::Down),
            (Rounding::AwayFromZero, away),
        ] {
            let (expected, ternary) = rug::Float::with_val_round(precision, mantissa.to_rug() * sign, theirs);
            let rounded = grid.round(mantissa.clone(), 0, false, ours, negative);
            prop_assert_eq!((rounded.significand.to_rug() * sign) << rounded.exponent as u32, expected);
            prop_assert_eq!(if negative { rounded.direction.reverse() } else { rounded.direction }, ternary);
        }
    }
}
