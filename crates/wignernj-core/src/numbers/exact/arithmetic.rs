//! Sums, products and powers of exact values. Operands in lowest terms give a result in lowest terms.

use super::Exact;
use crate::bigint::{BigInt, BigUint};
use crate::support::error::{Result, error};
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The most bits above or below the line of a power.
const MOST_POWER_BITS: u128 = 1 << 22;
/// The highest power of `sqrt(pi)`, or of its inverse.
const MOST_SQRT_PI: u128 = 1_000_000;

impl Exact {
    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { negative: false, ..self.clone() }
    }

    /// The n for which this value is a square root of a fraction times `sqrt(pi)^n`.
    ///
    /// It is -1 for a Gaunt coefficient that is not zero, and 0 for every other coefficient.
    #[must_use]
    pub fn sqrt_pi_power(&self) -> i32 {
        self.sqrt_pi_power
    }

    /// This value times `sqrt(pi)^power`.
    ///
    /// ```
    /// use wignernj_core::Exact;
    ///
    /// let third_of_pi = (Exact::from(1) / 3)?.times_sqrt_pi(2)?;
    /// assert_eq!(third_of_pi.round::<f64>(), std::f64::consts::FRAC_PI_3);
    /// # Ok::<(), wignernj_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`PastLimit`](crate::ErrorKind::PastLimit) if the result's power is past ±1,000,000.
    pub fn times_sqrt_pi(&self, power: i32) -> Result<Self> {
        let total = if self.is_zero() { 0 } else { i128::from(self.sqrt_pi_power) + i128::from(power) };
        Ok(Self { sqrt_pi_power: checked_pi_power(total)?, ..self.clone() })
    }

    /// This value to an integer power. Zero to the power zero is one.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a negative power of zero.
    /// [`PastLimit`](crate::ErrorKind::PastLimit) if the result would have more than about 2^22 bits above or
    /// below the line, or a power of `sqrt(pi)` past ±1,000,000.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.reciprocal()? } else { self.clone() };
        let (pairs, is_odd) = (exponent.unsigned_abs() / 2, exponent % 2 != 0);
        let unpaired = if is_odd { base.clone() } else { Self::from(1) };
        if pairs == 0 {
            return Ok(unpaired);
        }
        let square = base.times(&base)?;
        let sqrt_pi_power = checked_pi_power(i128::from(square.sqrt_pi_power) * i128::from(pairs))?;
        let parts = [&square.numerator, &square.denominator];
        if parts.iter().any(|part| bits_of_power(part, pairs) > MOST_POWER_BITS) {
            return Err(error!(PastLimit, "the power is past the limit of {MOST_POWER_BITS} bits"));
        }
        let [numerator, denominator] = parts.map(|part| part.raised_to(pairs));
        Self { numerator, denominator, sqrt_pi_power, ..square }.times(&unpaired)
    }

    fn reciprocal(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(error!(InvalidArgument, "division by zero"));
        }
        // b / (a sqrt(c)) = b sqrt(c) / (a c).
        let (mut numerator, mut rest) = (self.denominator.clone(), self.radicand.clone());
        numerator.cancel(&mut rest);
        let integers = [&numerator, &self.radicand, &self.numerator.times(&rest)];
        Ok(Self::new(self.negative, integers, -self.sqrt_pi_power))
    }

    fn times(&self, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::default());
        }
        let power = checked_pi_power((self.sqrt_pi_power + other.sqrt_pi_power).into())?;
        let (mut x, mut y) = (self.clone(), other.clone());
        // What the two radicands share comes out of the root.
        let mut shared = x.radicand.cancel(&mut y.radicand);
        x.numerator.cancel(&mut y.denominator);
        y.numerator.cancel(&mut x.denominator);
        let mut denominator = x.denominator.times(&y.denominator);
        shared.cancel(&mut denominator);
        let numerator = x.numerator.times(&y.numerator).times(&shared);
        Ok(Self::new(x.negative != y.negative, [&numerator, &x.radicand.times(&y.radicand), &denominator], power))
    }

    fn plus(&self, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone());
        }
        let (mut x, mut y) = (self.clone(), other.clone());
        let radicand = x.radicand.cancel(&mut y.radicand);
        // Only a value from `from_parts` can have a square other than 1 left here.
        let [(x_root, x_is_square), (y_root, y_is_square)] = [&x, &y].map(|term| term.radicand.square_root());
        if !(x_is_square && y_is_square && x.sqrt_pi_power == y.sqrt_pi_power) {
            return Err(error!(InvalidArgument, "terms with different square roots or powers of pi have no exact sum"));
        }
        let mut shared = x.denominator.cancel(&mut y.denominator);
        let mut sum = BigInt::new(x.negative, x.numerator.times(&x_root).times(&y.denominator));
        sum.add(&BigInt::new(y.negative, y.numerator.times(&y_root).times(&x.denominator)));
        // The sum is coprime to all of the denominator but its shared part.
        sum.magnitude.cancel(&mut shared);
        let denominator = x.denominator.times(&y.denominator).times(&shared);
        Ok(Self::new(sum.negative, [&sum.magnitude, &radicand, &denominator], x.sqrt_pi_power))
    }
}

fn checked_pi_power(power: i128) -> Result<i32> {
    match power.unsigned_abs() <= MOST_SQRT_PI {
        true => Ok(power as i32),
        false => Err(error!(PastLimit, "the power of sqrt(pi) is past the limit of {MOST_SQRT_PI}")),
    }
}

/// `exponent * log2(base)`, with the logarithm rounded down to a 64th. It uses no floating point.
fn bits_of_power(base: &BigUint, exponent: u64) -> u128 {
    let dropped = base.bit_length().saturating_sub(64);
    let sixty_fourths = 64 * dropped + BigUint::from(base.window(dropped)).raised_to(64).bit_length().saturating_sub(1);
    u128::from(sixty_fourths) * u128::from(exponent) / 64
}

impl From<i64> for Exact {
    fn from(integer: i64) -> Self {
        let one = BigUint::from(1u64);
        Self::new(integer < 0, [&integer.unsigned_abs().into(), &one, &one], 0)
    }
}

/// Lets the operators take their right operand by reference.
impl From<&Exact> for Exact {
    fn from(value: &Exact) -> Self {
        value.clone()
    }
}

impl Neg for Exact {
    type Output = Self;

    fn neg(self) -> Self {
        Self { negative: !self.negative && !self.is_zero(), ..self }
    }
}

impl Neg for &Exact {
    type Output = Exact;

    fn neg(self) -> Exact {
        -self.clone()
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident($left:ident, $right:ident) = $result:expr;)+) => {$(
        impl<T: Into<Exact>> $operator<T> for &Exact {
            type Output = Result<Exact>;

            fn $method(self, other: T) -> Result<Exact> {
                let ($left, $right) = (self, other.into());
                $result
            }
        }

        impl<T: Into<Exact>> $operator<T> for Exact {
            type Output = Result<Exact>;

            fn $method(self, other: T) -> Result<Exact> {
                (&self).$method(other)
            }
        }
    )+};
}

operators! {
    Add::add(x, y) = x.plus(&y);
    Sub::sub(x, y) = x.plus(&y.neg());
    Mul::mul(x, y) = x.times(&y);
    Div::div(x, y) = x.times(&y.reciprocal()?);
}

impl Sum<Exact> for Result<Exact> {
    fn sum<I: Iterator<Item = Exact>>(mut terms: I) -> Self {
        terms.try_fold(Exact::default(), Add::add)
    }
}

impl Product<Exact> for Result<Exact> {
    fn product<I: Iterator<Item = Exact>>(mut factors: I) -> Self {
        factors.try_fold(Exact::from(1), Mul::mul)
    }
}
