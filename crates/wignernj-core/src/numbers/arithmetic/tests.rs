//! Each operation's stated bound, against MPFR.

use super::product::{INVERSE_ROOT_OF_PI, INVERSE_ROOT_OF_TWO};
use super::{Arithmetic, Double, DoubleDouble, Estimate, Product, Wide, every_variant};
use crate::audit::reference::{PRECISION, Real, Reference, seeded, share_of_bound};
use crate::bigint::BigFloat;
use crate::numbers::rounding::Encoded;
use crate::numbers::scale::ZeroProjections;
use crate::pfrac::Roots;
use proptest::prelude::*;
use rug::ops::Pow;

fn double() -> impl Strategy<Value = Double> {
    // Errors are largest just above a power of two, with a `lo` of nearly half an ulp.
    let hi = prop_oneof![1.0..2.0, 1.0..1.001];
    let lo = prop_oneof![-1.0..1.0, 0.99..1.0, -1.0..-0.99];
    (hi, lo, -3i64..3, any::<bool>()).prop_map(|(hi, lo, shift, negative): (f64, f64, i64, bool)| {
        let value = Double::sum(hi, lo * f64::EPSILON / 2.0);
        DoubleDouble::negated_if(DoubleDouble::shifted(&value, shift), negative)
    })
}

fn check_operations<A: Arithmetic<Real: Reference>>(arithmetic: A, operands: [A::Real; 4], factor: f64, divisor: u32) {
    let [a, b, x, y] = operands.each_ref().map(Reference::reference);
    let [our_a, our_b, our_x, our_y] = &operands;
    let check = |name: &str, ours: A::Real, exact: Real, size: Option<Real>, units: f64| {
        let size = size.unwrap_or_else(|| exact.clone().abs());
        let error = ((ours.reference() - exact).abs() / size) >> arithmetic.log2_unit() as i32;
        assert!(error <= units, "{name} is off by {} units", error.to_f64());
    };
    let (ax, by) = (a.clone() * &x, b.clone() * &y);
    let positive = A::negated_if(our_a.clone(), A::is_negative(our_a));
    check("product", arithmetic.product(factor, a.to_f64()), Real::with_val(PRECISION, factor) * a.to_f64(), None, 0.0);
    check("times", arithmetic.times(our_a, our_x), ax.clone(), None, 8.0);
    check("scaled", arithmetic.scaled(our_a, factor), a.clone() * factor, None, 3.0);
    check("divided", arithmetic.divided(our_a, divisor), a.clone() / divisor, None, 4.0);
    check("plus", arithmetic.plus(our_a, our_b), a.clone() + &b, Some(a.clone().abs() + b.abs()), 3.0);
    check(
        "dot",
        arithmetic.dot(our_a, our_x, our_b, our_y),
        ax.clone() + &by,
        Some(ax.abs() * 13u32 + by.abs() * 21u32),
        1.0,
    );
    check("inverse_root", arithmetic.inverse_root(&positive), a.abs().recip_sqrt(), None, 19.0);
    let long = Wide(300).inverse_root(&BigFloat::from(factor));
    check("convert", arithmetic.convert(&long), long.reference(), None, 3.0);
}

fn reference_roots(roots: &impl Roots) -> Real {
    let mut product = Real::with_val(PRECISION, 1);
    roots.each_root(|n, power| product *= Real::with_val(PRECISION, Real::factorial(n)).sqrt().pow(power));
    product
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn operations_keep_their_bounds(operands in [double(), double(), double(), double()], factor in 1.0..2.0, divisor in 1u32..1 << 20) {
        for arithmetic in every_variant() {
            check_operations(arithmetic, operands, factor, divisor);
        }
        let wide = Wide(128);
        let third = wide.divided(&wide.exact(1.0), 3);
        check_operations(wide, operands.map(|x| wide.times(&wide.plus(&x.hi.into(), &x.lo.into()), &third)), factor, divisor);
    }
}

#[test]
fn products_of_roots_keep_their_bounds_in_every_table() {
    for size in [0, 1, 7, 85, 300, 1300, 5000, 21_000, 49_999] {
        let symbol = ZeroProjections([size, size / 2, size + 1]);
        let exact = reference_roots(&symbol);
        for arithmetic in every_variant() {
            for estimate in [arithmetic.roots(&symbol), Product::of_zero_projections(arithmetic, symbol).estimate()] {
                assert!(share_of_bound(arithmetic, &estimate, &exact) <= 1.0, "size {size}");
            }
        }
        assert!(share_of_bound(Wide(192), &Wide(192).roots(&symbol), &exact) <= 1.0, "size {size}");
    }
}

#[test]
fn the_constants_are_within_one_unit() {
    let pi = Real::with_val(PRECISION, rug::float::Constant::Pi);
    for (ours, square) in [(INVERSE_ROOT_OF_PI, pi), (INVERSE_ROOT_OF_TWO, Real::with_val(PRECISION, 2))] {
        assert!((ours.reference() * square.sqrt() - 1u32).abs() << 106 <= 1);
    }
}

/// Checks `1 + half_ulp + offset` units, within 1000 units, times `2^exponent`.
fn check_near_midpoint<T: Encoded>(half_ulp: f64, exponent: i64, below: u128) {
    let unit = 2f64.powi(-106);
    for (offset, expected) in
        [(-1010.0, Some(below)), (-1000.0, None), (0.0, None), (1000.0, None), (1010.0, Some(below + 1))]
    {
        let (arithmetic, wide) = (every_variant().next().unwrap(), Wide(192));
        let value = arithmetic.plus(&Double::sum(1.0, half_ulp), &arithmetic.exact(offset * unit));
        assert_eq!(Estimate { value, error: 1000.0, exponent }.round(T::FORMAT), expected, "{offset}");
        let value = wide.plus(&wide.plus(&1.0.into(), &half_ulp.into()), &(offset * 2f64.powi(-191)).into());
        assert_eq!(wide.round(&Estimate { value, error: 1000.0, exponent }, T::FORMAT), expected, "{offset}");
    }
}

#[test]
fn an_estimate_is_decided_just_when_its_interval_clears_the_midpoint() {
    check_near_midpoint::<f64>(2f64.powi(-53), 0, 1f64.pattern());
    check_near_midpoint::<f32>(2f64.powi(-24), 0, 1f32.pattern());
    check_near_midpoint::<crate::numbers::rounding::F80>(2f64.powi(-64), 0, 0x3fff_8000_0000_0000_0000);
    check_near_midpoint::<f64>(1.0 / 32.0, -1070, 16);
    check_near_midpoint::<f64>(0.0, -1075, 0);
}
