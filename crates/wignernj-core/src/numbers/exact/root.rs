//! Rounds the square root of an exact fraction.

use crate::bigint::{BigFloat, BigUint, pi};
use crate::numbers::rounding::{Format, Grid, Rounded, Rounding};

/// Bits of the root beyond the target's, on the first try.
const GUARD_BITS: u64 = 10;
/// Bits of the fraction beyond the root's. They keep up to 2^40 truncations under an eighth of
/// the root's last place.
const FRACTION_BITS: u64 = 48;

/// A number that is given by its sign and its square.
pub(crate) trait Square {
    /// Whether the number is negative, or `None` for zero.
    fn sign(&self) -> Option<bool>;
    /// The square is the fraction times pi to this power.
    fn pi_power(&self) -> i32;
    /// The fraction's numerator and denominator, with fewer than 2^40 truncations to `bits`.
    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat);

    /// The same with the power of pi. The error of pi counts as two truncations, so it adds at most `4 |power| + 1`.
    fn whole_square(&self, bits: u64) -> (BigFloat, BigFloat) {
        let ((mut numerator, mut denominator), power) = (self.fraction(bits), self.pi_power());
        if power != 0 {
            let side = if power > 0 { &mut numerator } else { &mut denominator };
            *side = side.times(&pi(bits).raised_to(power.unsigned_abs().into(), bits), bits);
        }
        (numerator, denominator)
    }

    /// The magnitude of a number that is not zero, on a grid.
    ///
    /// `bits` is about the number of bits that the result has. The precision rises until `agree`
    /// accepts the roundings of both ends of an interval, or until nothing is truncated any more.
    /// One of the two happens: a rational square gets there, and one with a power of pi is on no grid.
    fn round_on(
        &self,
        grid: Grid,
        bits: u64,
        mode: Rounding,
        agree: fn(&Rounded<BigUint>, &Rounded<BigUint>) -> bool,
    ) -> Rounded<BigUint> {
        let negative = self.sign() == Some(true);
        let mut bits = bits + GUARD_BITS;
        loop {
            let (numerator, denominator) = self.whole_square(bits + FRACTION_BITS);
            let truncated = numerator.inexact | denominator.inexact;
            let BigFloat { mantissa, exponent, inexact } = numerator.root_of_ratio(&denominator, bits);
            if !truncated {
                return grid.round(mantissa.magnitude, exponent, inexact, mode, negative);
            }
            // The root is a floor, so the number lies strictly between root - 1 and root + 2.
            let (mut low, mut high) = (mantissa.magnitude.clone(), mantissa.magnitude);
            low.subtract_word(1);
            high.add_word(1);
            let [low, high] = [low, high].map(|end| grid.round(end, exponent, true, mode, negative));
            if agree(&low, &high) {
                return low;
            }
            bits += bits.min(1 << 16).max(bits / 8);
        }
    }

    /// The bit pattern of the nearest number in a format.
    fn round_to(&self, format: Format) -> u128 {
        self.sign().map_or(0, |negative| {
            let nearest = self.round_on(format.grid(), format.precision.into(), Rounding::Nearest, Rounded::same_value);
            format.encode(negative, nearest.significand.window(0), nearest.exponent)
        })
    }
}
