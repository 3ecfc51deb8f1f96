//! What the unit tests share.

use crate::bigint::BigFloat;
use crate::numbers::arithmetic::{Arithmetic, Double, Estimate};
use proptest::test_runner::{Config, RngSeed};

/// An MPFR number, of [`PRECISION`] bits.
pub(crate) type Real = rug::Float;
pub(crate) const PRECISION: u32 = 640;

/// A proptest configuration that draws the same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

/// A number of ours that MPFR can take.
pub(crate) trait Reference {
    fn reference(&self) -> Real;
}

impl Reference for Double {
    fn reference(&self) -> Real {
        Real::with_val(PRECISION, self.hi) + self.lo
    }
}

impl Reference for BigFloat {
    fn reference(&self) -> Real {
        let magnitude = Real::with_val(PRECISION, self.mantissa.magnitude.to_rug()) << self.exponent as i32;
        if self.mantissa.negative { -magnitude } else { magnitude }
    }
}

/// An estimate's true error as a share of its bound.
pub(crate) fn share_of_bound<A: Arithmetic<Real: Reference>>(
    arithmetic: A,
    estimate: &Estimate<A::Real>,
    exact: &Real,
) -> f64 {
    if estimate.error == 0.0 {
        return if exact.is_zero() { 0.0 } else { f64::INFINITY };
    }
    let difference = estimate.value.reference() - (exact.clone() >> estimate.exponent as i32);
    (difference >> arithmetic.log2_unit() as i32).to_f64().abs() / estimate.error
}
