//! The first rung in integers: an exact U(n) times table entries, with 128-bit significands.
//!
//! It serves binary128, and every format where double-double arithmetic may not run.

use crate::bigint::{BigFloat, BigUint};
use crate::numbers::rounding::{Format, round_interval};
use crate::numbers::scale::Scale;
use crate::pfrac::Roots;
use crate::support::shared_table::{SMALLEST_REACH, SharedTable};
use crate::symbols::Racah;

/// Row n holds sqrt(n!), its inverse, and the squares of both. Only the smallest size is ever built.
static ROOTS: SharedTable<[Truncated; 4]> = SharedTable::new(root_rows);
/// `floor(2^128 / sqrt(pi))`.
const INVERSE_ROOT_PI: Truncated =
    Truncated { significand: 0x906e_ba82_14db_688d_71d4_8a7f_6bfe_c344, exponent: -128, losses: 1 };

/// A lower bound on a positive number: `significand * 2^exponent`, with the top bit set.
///
/// A truncation to 128 bits drops under 2^-127 of what it leaves, and `losses` counts them.
/// So the number is below `(1 + 2^-127)^losses` times this. As the significand is below 2^128, that
/// is less than `2 losses + 1` above it.
#[derive(Clone, Copy, Debug)]
struct Truncated {
    significand: u128,
    exponent: i32,
    losses: u32,
}

impl Truncated {
    /// The leading bits of `magnitude * 2^exponent`, which is not zero.
    fn of(magnitude: &BigUint, exponent: i64) -> Self {
        let length = magnitude.bit_length();
        let leading = magnitude.window(length.saturating_sub(128));
        let exponent = (exponent + length as i64 - 128) as i32;
        Self { significand: leading << leading.leading_zeros(), exponent, losses: 1 }
    }

    /// `sqrt(numerator / denominator)`. The floor of a floor is still one truncation.
    fn root_of_ratio(numerator: &BigFloat, denominator: &BigFloat) -> Self {
        let root = numerator.clone().root_of_ratio(denominator, 128);
        Self::of(&root.mantissa.magnitude, root.exponent)
    }

    /// The leading 128 bits of the full product.
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let halves = |number: u128| (number >> 64, u128::from(number as u64));
        let ((a1, a0), (b1, b0)) = (halves(self.significand), halves(other.significand));
        let (carry, partial) = halves(a1 * b0 + ((a0 * b0) >> 64));
        let (second_carry, next_word) = halves(a0 * b1 + partial);
        let high = a1 * b1 + carry + second_carry;
        // The product of two significands has 255 or 256 bits.
        let shift = u32::from(high >> 127 == 0);
        Self {
            significand: high << shift | (next_word >> 63) & u128::from(shift),
            exponent: self.exponent + other.exponent + 128 - shift as i32,
            losses: self.losses + other.losses + 1,
        }
    }

    #[inline(always)]
    fn times_roots(mut self, roots: &impl Roots) -> Self {
        let rows = ROOTS.covering(0);
        roots.each_root(
            #[inline(always)]
            |n, power| {
                let entry = |square: bool| rows[n as usize][usize::from(power < 0) + 2 * usize::from(square)];
                self = (0..power.abs() / 2).fold(self, |product, _| product.times(entry(true)));
                if power % 2 != 0 {
                    self = self.times(entry(false));
                }
            },
        );
        self
    }
}

/// A coefficient's sign, and an interval from `low * 2^exponent` to `high * 2^exponent` that holds its magnitude.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Enclosure {
    pub(crate) negative: bool,
    pub(crate) low: u128,
    pub(crate) high: u128,
    pub(crate) exponent: i64,
}

impl Enclosure {
    /// The coefficient, unless it is zero or the table does not cover it.
    pub(super) fn of<const R: usize>(sum: &Racah<R>, scale: &Scale) -> Option<Self> {
        if sum.largest_factorial() > SMALLEST_REACH {
            return None;
        }
        let (negative, magnitude) = match sum.closed_form() {
            Some((negative, roots)) => (negative, Truncated::of(&1u64.into(), 0).times_roots(&roots)),
            None => {
                let integer = Some(sum.integer()).filter(|integer| !integer.magnitude.is_zero())?;
                (integer.negative, Truncated::of(&integer.magnitude, 0).times_roots(sum))
            }
        };
        let Truncated { significand, exponent, losses } = scaled(magnitude, scale);
        // Halving the significand and its error leaves room for the upper end, and drops at most 1/2.
        let low = significand >> 1;
        let high = low + u128::from(losses) + 1;
        Some(Self { negative: negative ^ scale.negative, low, high, exponent: i64::from(exponent) + 1 })
    }

    /// The bit pattern that the whole interval rounds to, if there is one.
    pub(crate) fn round(self, format: Format) -> Option<u128> {
        round_interval(format, self.negative, self.low, self.high, self.exponent)
    }
}

fn scaled(magnitude: Truncated, scale: &Scale) -> Truncated {
    let product = magnitude.times_roots(scale);
    if scale.over_sqrt_pi() { product.times(INVERSE_ROOT_PI) } else { product }
}

fn root_rows(largest: u32) -> Box<[[Truncated; 4]]> {
    let one = BigFloat::from(BigUint::from(1u64));
    let mut factorial = one.clone();
    let row = |n: u32| {
        factorial.mantissa.magnitude.scale(n.max(1).into());
        let [root, inverse] = [(&factorial, &one), (&one, &factorial)].map(|(a, b)| Truncated::root_of_ratio(a, b));
        [root, inverse, Truncated::of(&factorial.mantissa.magnitude, 0), inverse.times(inverse)]
    };
    (0..=largest).map(row).collect()
}

/// Builds the table.
pub(crate) fn warm_up() {
    ROOTS.warm_up(0);
}

#[cfg(test)]
#[test]
fn the_constant_matches_mpfr() {
    let inverse_root = rug::Float::with_val(256, rug::float::Constant::Pi).recip_sqrt() << 128u32;
    assert_eq!(inverse_root.floor(), INVERSE_ROOT_PI.significand);
}
