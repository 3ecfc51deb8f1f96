//! An exact value's text, digits and bits, against MPFR.

use crate::expect::{KINDS, is_over_sqrt_pi, symbol, to_float};
use crate::random::Random;
use crate::surd::{Surd, integer};
use rug::float::Round;
use rug::{Float, Integer};
use std::collections::HashSet;
use wignernj_core::{ErrorKind, Exact, ExactParts, Rounding, gaunt, wigner3j};

/// `numerator sqrt(radicand) / denominator`.
pub fn made(numerator: i64, radicand: u64, denominator: u64, over_sqrt_pi: bool) -> Exact {
    let negative = numerator < 0;
    let [numerator, radicand, denominator] =
        [numerator.unsigned_abs(), radicand, denominator].map(|part| part.to_le_bytes().into());
    Exact::from_parts(&ExactParts { negative, numerator, radicand, denominator, over_sqrt_pi }).unwrap()
}

/// Nonzero values of every kind, each with MPFR's value to far more bits than any test asks for.
fn samples() -> Vec<(Exact, Float)> {
    let mut random = Random::seeded();
    let mut samples = Vec::new();
    for (_, kind) in KINDS {
        for top in [2, 4, 10, 60].repeat(4) {
            let exact = symbol(kind, &random.arguments(kind, top)).exact().unwrap();
            samples.push((to_float(&Surd::of(&exact), is_over_sqrt_pi(kind), 12_000), exact));
        }
    }
    let tiny = wigner3j(4000, 4000, 4000, 3995, -3995, 0).exact().unwrap();
    for exact in [tiny, made(5, 1, 8, false), made(-7, 1, 8, false), made(255, 1, 256, false), made(3, 9, 6, false)] {
        samples.push((to_float(&Surd::of(&exact), false, 12_000), exact));
    }
    samples.into_iter().filter(|(value, _)| !value.is_zero()).map(|(value, exact)| (exact, value)).collect()
}

#[test]
fn closed_forms_and_latex() {
    for (value, text, latex) in [
        (Exact::default(), "0", "0"),
        (made(-1, 1, 1, false), "-1", "-1"),
        (made(2, 1, 15, false), "2/15", r"\frac{2}{15}"),
        (made(1, 2, 1, false), "sqrt(2)", r"\sqrt{2}"),
        (made(-2, 5, 15, false), "-2*sqrt(5)/15", r"-\frac{2\sqrt{5}}{15}"),
        (made(1, 1, 1, true), "1/sqrt(pi)", r"\frac{1}{\sqrt{\pi}}"),
        (wigner3j(1, 1, 0, 0, 0, 0).exact().unwrap(), "-sqrt(3)/3", r"-\frac{\sqrt{3}}{3}"),
        (gaunt(1, -1, 1, -1, 2, 2).exact().unwrap(), "sqrt(30)/(10*sqrt(pi))", r"\frac{\sqrt{30}}{10\sqrt{\pi}}"),
    ] {
        assert_eq!((value.to_string(), value.to_latex()), (text.into(), latex.into()));
    }
}

#[test]
fn coefficients_come_in_lowest_terms_and_print_their_integers() {
    let mut random = Random::seeded();
    for ((_, kind), top) in KINDS.repeat(3).into_iter().zip([6, 30, 150].repeat(10)) {
        let exact = symbol(kind, &random.arguments(kind, top)).exact().unwrap();
        let parts = exact.to_parts();
        assert_eq!(Exact::from_parts(&parts).unwrap().to_parts(), parts);
        let [a, c, b] = [&parts.numerator, &parts.radicand, &parts.denominator].map(|bytes| integer(bytes));
        assert_eq!(a.clone().gcd(&b), 1, "{exact}");
        assert!((2..=2 * top as u32 + 2).all(|root| !c.is_divisible_u(root * root)), "{exact}");
        let text = exact.to_string();
        let printed = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !matches!(*digits, "" | "1"));
        assert!(printed.eq([a, c, b].iter().filter(|&part| *part != 1).map(Integer::to_string)), "{exact}");
    }
}

#[test]
fn equality_and_hash_go_by_value() {
    let half_root_two = [made(1, 2, 2, false), made(1, 8, 4, false), made(3, 2, 6, false)];
    assert_eq!(HashSet::from(half_root_two.clone()).len(), 1);
    for other in [made(-1, 2, 2, false), made(1, 2, 2, true), made(1, 3, 2, false), Exact::default()] {
        assert_ne!(half_root_two[0], other);
    }
    assert_eq!(HashSet::from([made(0, 5, 7, true), made(-3, 0, 1, false), Exact::default()]).len(), 1);
}

#[test]
fn decimal_digits_are_mpfrs() {
    // MPFR holds a decimal tie such as 0.15 inexactly, so rational values have the next test.
    for (exact, value) in samples().into_iter().filter(|(exact, _)| exact.to_string().contains("sqrt")) {
        for count in [1, 2, 3, 16, 17, 19, 20, 40, 1000] {
            let text = exact.to_decimal(count).unwrap();
            let digits = text.split('e').next().unwrap().replace(['-', '.'], "");
            assert_eq!(digits.trim_start_matches('0').len(), count as usize, "{text}");
            let read = |text: &str| Float::with_val(4000, Float::parse(text).unwrap());
            assert_eq!(read(&text), read(&value.to_string_radix(10, Some(count as usize))), "{exact}: {text}");
        }
    }
}

#[test]
fn decimal_ties_carries_and_layouts() {
    for (numerator, denominator, count, text) in [
        (0, 1, 5, "0"),
        (1, 1, 4, "1.000"),
        (1, 8, 2, "0.12"),
        (-3, 8, 2, "-0.38"),
        (3, 20, 1, "0.2"),
        (9, 20, 1, "0.4"),
        (19, 20, 1, "1"),
        (1999, 2000, 3, "1.00"),
        (2, 3, 25, "0.6666666666666666666666667"),
        (1, 100_000, 2, "0.000010"),
        (99, 10_000_000, 2, "9.9e-6"),
        (99, 10_000_000, 1, "0.00001"),
        (1250, 1, 2, "1.2e3"),
        (1250, 1, 4, "1250"),
    ] {
        assert_eq!(made(numerator, 1, denominator, false).to_decimal(count).unwrap(), text);
    }
}

#[test]
fn bits_and_ternary_values_are_mpfrs_in_every_mode() {
    for (exact, value) in samples() {
        let away = if value > 0 { Round::Up } else { Round::Down };
        for (mode, mpfr_mode) in [
            (Rounding::Nearest, Round::Nearest),
            (Rounding::TowardZero, Round::Zero),
            (Rounding::Up, Round::Up),
            (Rounding::Down, Round::Down),
            (Rounding::AwayFromZero, away),
        ] {
            for bits in [1, 2, 3, 7, 53, 63, 64, 65, 128, 129, 1000, 5000] {
                let expected = Float::with_val_round(bits, &value, mpfr_mode);
                let binary = exact.to_binary(bits, mode).unwrap();
                let significand = integer(&binary.significand);
                assert_eq!(significand.significant_bits(), bits);
                let size = Float::with_val(bits, significand) << i32::try_from(binary.exponent).unwrap();
                let rounded = if binary.negative { -size } else { size };
                assert_eq!((rounded, binary.ternary), expected, "{exact} to {bits} bits, {mode:?}");
                #[cfg(feature = "rug")]
                assert_eq!(exact.to_rug(bits, mode).unwrap(), expected, "{exact} to {bits} bits, {mode:?}");
            }
        }
    }
}

#[test]
fn zero_is_exact_and_positive_even_when_rounded_down() {
    let zero = Exact::default().to_binary(53, Rounding::Down).unwrap();
    assert!(zero.significand.is_empty() && !zero.negative && zero.ternary.is_eq());
    #[cfg(feature = "rug")]
    {
        let (zero, ternary) = Exact::default().to_rug(70, Rounding::Down).unwrap();
        assert!(zero.is_zero() && zero.is_sign_positive() && zero.prec() == 70 && ternary.is_eq());
    }
}

#[test]
fn impossible_requests_are_refused() {
    let value = made(1, 2, 2, false);
    for (count, kind) in [(0, ErrorKind::InvalidArgument), (u32::MAX, ErrorKind::PastLimit)] {
        assert_eq!(value.to_decimal(count).unwrap_err().kind(), kind);
        assert_eq!(value.to_binary(count, Rounding::Nearest).unwrap_err().kind(), kind);
    }
    let over_zero = ExactParts { denominator: vec![0, 0], ..value.to_parts() };
    assert_eq!(Exact::from_parts(&over_zero).unwrap_err().kind(), ErrorKind::InvalidArgument);
}
