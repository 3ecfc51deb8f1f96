//! Scalar doubles as a vector of one lane.

use super::{Arithmetic, DoubleDouble};
use crate::numbers::lanes::{Double, Lanes};

impl Lanes for DoubleDouble {
    const WIDTH: usize = 1;
    type Vector = f64;
    type Mask = bool;

    #[inline(always)]
    fn splat(self, value: f64) -> f64 {
        value
    }

    #[inline(always)]
    fn load_doubles(self, values: &[f64]) -> f64 {
        values[0]
    }

    #[inline(always)]
    fn load_integers(self, values: &[i32]) -> f64 {
        values[0].into()
    }

    #[inline(always)]
    fn store_doubles(self, vector: f64, values: &mut [f64]) {
        values[0] = vector;
    }

    #[inline(always)]
    fn look_up<'a>(self, entry: impl Fn(usize) -> &'a Double) -> Double<f64> {
        *entry(0)
    }

    #[inline(always)]
    fn multiply_add(self, a: f64, b: f64, c: f64) -> f64 {
        DoubleDouble::multiply_add(self, a, b, c)
    }

    #[inline(always)]
    fn multiply_add_one(self, a: f64, b: f64, c: f64) -> f64 {
        self.multiply_add(a, b, c)
    }

    #[inline(always)]
    fn abs(self, a: f64) -> f64 {
        a.abs()
    }

    #[inline(always)]
    fn sqrt(self, a: f64) -> f64 {
        a.sqrt()
    }

    #[inline(always)]
    fn less(self, a: f64, b: f64) -> bool {
        a < b
    }

    #[inline(always)]
    fn equal(self, a: f64, b: f64) -> bool {
        a == b
    }

    #[inline(always)]
    fn select(self, mask: bool, yes: f64, no: f64) -> f64 {
        if mask { yes } else { no }
    }

    #[inline(always)]
    fn bits(self, mask: bool) -> u8 {
        mask.into()
    }

    #[inline(always)]
    fn exact_product(self, a: f64, b: f64) -> Double {
        self.product(a, b)
    }
}
