//! Multiword arithmetic of a chosen precision.

use super::estimate::SLACK;
use super::{Arithmetic, Estimate};
use crate::bigint::{BigFloat, BigInt, BigUint, pi};
use crate::numbers::rounding::{Format, Rounding, power_of_two};
use crate::numbers::scale::Scale;
use crate::pfrac::{Radical, Roots};

/// Arithmetic that truncates each exact result to this many bits, at least 128.
///
/// A truncation costs less than one unit, so every operation is within the trait's bounds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide(pub(crate) u64);

impl Wide {
    /// The most bits that any evaluation asks for.
    pub(crate) const MOST_BITS: u64 = 16_384;

    /// The precision that leaves at least 128 bits to spare for `format`.
    pub(crate) fn first(format: Format) -> Self {
        Self(u64::from(format.precision).next_multiple_of(64) + 128)
    }

    /// Rising precisions, from the first up to `most_bits`.
    pub(crate) fn ladder(format: Format, most_bits: u64) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Self::first(format).0), |bits| Some(2 * bits))
            .take_while(move |&bits| bits <= most_bits)
            .map(Self)
    }
}

impl Arithmetic for Wide {
    type Real = BigFloat;
    const ZERO: BigFloat = BigFloat::ZERO;
    const IS_HARDWARE: bool = false;

    fn log2_unit(self) -> i64 {
        1 - self.0 as i64
    }

    fn exact(self, value: f64) -> BigFloat {
        value.into()
    }

    fn convert(self, value: &BigFloat) -> BigFloat {
        value.clone().truncated(self.0)
    }

    fn product(self, a: f64, b: f64) -> BigFloat {
        self.scaled(&a.into(), b)
    }

    fn times(self, a: &BigFloat, b: &BigFloat) -> BigFloat {
        a.times(b, self.0)
    }

    fn scaled(self, a: &BigFloat, factor: f64) -> BigFloat {
        a.times(&factor.into(), self.0)
    }

    fn divided(self, a: &BigFloat, divisor: u32) -> BigFloat {
        let mut quotient = a.clone();
        let shift = self.0 + 64 - quotient.mantissa.magnitude.bit_length();
        quotient.mantissa.magnitude.shift_left(shift);
        quotient.mantissa.magnitude.divide_by_word(divisor.into());
        quotient.exponent -= shift as i64;
        quotient.truncated(self.0)
    }

    fn plus(self, a: &BigFloat, b: &BigFloat) -> BigFloat {
        a.plus(b, self.0)
    }

    fn dot(self, a: &BigFloat, x: &BigFloat, b: &BigFloat, y: &BigFloat) -> BigFloat {
        self.plus(&self.times(a, x), &self.times(b, y))
    }

    fn inverse_root(self, a: &BigFloat) -> BigFloat {
        self.exact(1.0).root_of_ratio(a, self.0).truncated(self.0)
    }

    fn scale(self, scale: &Scale) -> Estimate<BigFloat> {
        let roots = self.roots(scale);
        match scale.over_sqrt_pi() {
            true => roots.times(self, &Estimate::relative::<Self>(self.inverse_root(&pi(self.0 + 8)), 3.0, 0)),
            false => roots,
        }
    }

    /// The fraction has 64 more bits, which hide its truncations. The root truncates twice.
    fn roots(self, roots: &impl Roots) -> Estimate<BigFloat> {
        let (numerator, denominator) = Radical::of(roots).fraction(self.0 + 64);
        let value = numerator.root_of_ratio(&denominator, self.0).truncated(self.0);
        let exponent = value.order();
        Estimate::relative::<Self>(Self::shifted(&value, -exponent), 3.0, exponent)
    }

    fn is_negative(a: &BigFloat) -> bool {
        a.mantissa.negative
    }

    fn negated_if(mut a: BigFloat, flip: bool) -> BigFloat {
        a.mantissa.negative ^= flip;
        a
    }

    fn shifted(a: &BigFloat, shift: i64) -> BigFloat {
        BigFloat { exponent: a.exponent + shift, ..a.clone() }
    }

    fn magnitude(a: &BigFloat) -> f64 {
        let magnitude = &a.mantissa.magnitude;
        let dropped = magnitude.bit_length().saturating_sub(63);
        let kept = (magnitude.bit_length() - dropped) as i64;
        magnitude.window(dropped) as i64 as f64 * power_of_two(a.order().clamp(-499, 500) - kept)
    }

    fn order(a: &BigFloat) -> i64 {
        a.order()
    }

    fn round(self, estimate: &Estimate<BigFloat>, format: Format) -> Option<u128> {
        if estimate.error == 0.0 {
            return Some(0);
        }
        // The error is at least one unit of the value, so two more cover the truncation of an end.
        let radius = estimate.error * SLACK + 2.0 * Self::magnitude(&estimate.value);
        let radius = Self::shifted(&radius.into(), self.log2_unit());
        if estimate.value.is_zero() || radius.order() + 1 >= estimate.value.order() {
            return None;
        }
        let negative = estimate.value.mantissa.negative;
        let [low, high] = [true, false].map(|flip| {
            let end = estimate.value.plus(&Self::negated_if(radius.clone(), flip), self.0);
            let mut mantissa = end.mantissa.magnitude;
            mantissa.shift_left(128);
            format.grid().round(mantissa, end.exponent + estimate.exponent - 128, false, Rounding::Nearest, negative)
        });
        low.same_value(&high).then(|| format.encode(negative, low.significand.window(0), low.exponent))
    }

    fn words(self) -> usize {
        self.0.div_ceil(64) as usize + 1
    }

    fn store(a: &BigFloat, words: &mut [u64]) {
        let mantissa = a.mantissa.magnitude.words();
        words.fill(0);
        words[0] = (a.exponent << 1) as u64 | u64::from(a.mantissa.negative);
        words[1..=mantissa.len()].copy_from_slice(mantissa);
    }

    fn load(words: &[u64]) -> BigFloat {
        BigFloat::new(BigInt::new(words[0] & 1 == 1, BigUint::from_words(&words[1..])), words[0] as i64 >> 1)
    }

    fn compiled<R>(self, work: impl FnOnce(Self) -> R) -> R {
        work(self)
    }
}
