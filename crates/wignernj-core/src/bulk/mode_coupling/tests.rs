//! Tests of the bounds. The tests of the public interface compare entries with their defining sums.

use super::bound::growth;
use super::digits::{BATCH, Coefficients, DIGIT_BITS, MOST_DIGITS, SPAN, order_of_step_error, step};
use super::entries::nearest;
use super::plan::Plan;
use super::polynomials::{Fraction, Polynomials, SPIN_LIMIT};
use super::{mode_coupling_matrix, rounds};
use crate::numbers::rounding::{Encoded, Rounding, power_of_two};
use crate::symbols::selection::LIMIT;
use rug::Integer;

const SPINS: [[i64; 2]; 6] = [[0, 0], [0, 1], [0, 2], [2, 2], [3, -1], [8, 8]];

/// Residuals that all push one way come near the bound, so a bound that is much too small fails here.
#[test]
fn the_worst_residuals_stay_just_within_the_growth() {
    const ROWS: usize = 200;
    for polynomials in SPINS.map(Polynomials::of_spins) {
        let real = |(numerator, denominator): Fraction| numerator as f64 / denominator as f64;
        // A negative b is as good as any, since the sign of every second entry can be changed.
        let b = Vec::from_iter((0..10 * ROWS).map(|degree| -real(polynomials.b(degree)).abs()));
        let g = Vec::from_iter((0..10 * ROWS).map(|degree| real(polynomials.g(degree))));
        let (mut before, mut errors) = (vec![0.0; g.len()], vec![1.0; g.len()]);
        for (i, order) in growth(polynomials, ROWS).into_iter().enumerate() {
            let worst = errors[i..g.len() - i].iter().fold(0.0, |worst: f64, error: &f64| worst.max(error.abs()));
            assert!((1.0 / 8.0..1.0).contains(&(worst / power_of_two(order))), "{worst} in row {i}, of order {order}");
            for n in i + 1..g.len() - 1 {
                before[n] = errors[n + 1] + (b[n] - b[i]) * errors[n] + g[n] * errors[n - 1] - g[i] * before[n] + 1.0;
            }
            std::mem::swap(&mut before, &mut errors);
        }
    }
}

#[test]
fn a_step_on_the_largest_digits_neither_overflows_nor_leaves_its_bound() {
    for count in [1, 2, 4, 5, 6, 14, MOST_DIGITS] {
        let digits = |digit: i32, top: i32| Vec::from_iter((1..=count).map(|at| if at < count { digit } else { top }));
        let planes = |digits: &[i32]| Vec::from_iter(digits.iter().map(|&digit| [digit; SPAN]));
        let whole = |digits: &[i32]| digits.iter().rfold(Integer::new(), |sum, &digit| (sum << 28u32) + digit);
        let (y, g, minus_g) = (digits(1 << 27, 1 << 28), digits(1 << 27, 3 << 27), digits(-1 << 27, -1 << 28));
        let (b, row_b) = (digits(1 << 27, 0), digits(-1 << 27, -1 << 29));
        let factor = whole(&g) - whole(&minus_g) + whole(&b) - whole(&row_b);
        let columns = Coefficients { g: planes(&g), b: planes(&b) };
        let mut other = planes(&y);
        step::<true>(&columns, &Coefficients { g: minus_g, b: row_b }, &planes(&y), &mut other, 1);
        let computed = whole(&Vec::from_iter(other.iter().map(|plane| plane[BATCH])));
        let bits = DIGIT_BITS as u32 * count as u32;
        let error = ((computed - whole(&y)) << bits) - factor * whole(&y);
        // The coefficients are exact here, so their 2 units are left out.
        assert!(error.abs() <= ((Integer::from(1) << order_of_step_error(count) as u32) - 2) << bits, "{count}");
    }
}

#[test]
fn too_few_digits_leave_errors_within_the_bound() {
    const SIDE: usize = 600;
    let spectrum = Vec::from_iter((0..2 * SIDE).map(|l| (l * l * 7919 % 1009) as f64 / 1009.0 - 0.5));
    for spins in SPINS {
        let precise = mode_coupling_matrix(&spectrum, [SIDE as i64 - 1; 2], spins, None).unwrap();
        let precise = precise.to_vec::<f64>().unwrap();
        let plan = Plan::new(&spectrum, [SIDE; 2], spins, None).unwrap();
        let (digits, first_l, mut rough) = (plan.digits_for(-12), plan.polynomials.first_l(), vec![0.0; SIDE * SIDE]);
        rounds::write(&plan, digits, 1, &mut rough, SIDE);
        let mut worst: f64 = 0.0;
        for (i, n) in (0..plan.short).flat_map(|i| (i..plan.long).map(move |n| (i, n))) {
            let at = (i + first_l) * SIDE + n + first_l;
            let order = plan.unit(digits) + plan.noise(i, digits) + plan.norms[i].order + plan.norms[n].order;
            let error = (rough[at] - precise[at]).abs() - 2.0 * f64::EPSILON * precise[at].abs();
            worst = worst.max(error / power_of_two(order + i64::from(rough[at] == 0.0)));
        }
        assert!(worst > 0.0 && worst <= 1.0, "{spins:?}: {worst}");
    }
}

#[test]
fn the_limits_bound_the_digits() {
    let plan = Plan::new(&vec![f64::MAX; 2 * LIMIT as usize], [LIMIT as usize + 1; 2], [SPIN_LIMIT; 2], None).unwrap();
    assert!(plan.digits_for(-1076) < MOST_DIGITS);
}

#[test]
fn lanes_round_as_the_rounding_routine_does() {
    let mantissas =
        [(1 << 62) - 1, (1 << 61) + 1, (1 << 59) - 3, (1 << 60) + 129, (1 << 60) + 127, 0x2345_6789_abcd_ef01];
    for format in [f64::FORMAT, f32::FORMAT, half::f16::FORMAT, half::bf16::FORMAT] {
        for (mantissa, order) in
            mantissas.into_iter().flat_map(|mantissa: u64| (-1200..1030).map(move |at| (mantissa, at)))
        {
            let bits = i64::from(mantissa.ilog2()) + 1;
            let rounded = format.grid().round(u128::from(mantissa), order - bits, true, Rounding::Nearest, false);
            let expected = format.encode(false, rounded.significand, rounded.exponent);
            assert_eq!(u128::from(nearest(format, mantissa, bits, order)), expected, "{mantissa:x} {order}");
        }
    }
}
