//! Equality, order and hash, all by value: the integers from `Exact::from_parts` need not be in lowest terms.

use super::{Exact, Square};
use crate::bigint::BigFloat;
use crate::numbers::rounding::{F128, Grid, Rounded, Rounding};
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

impl Exact {
    /// Compares the sizes of two values that are not zero.
    fn compare_sizes(&self, other: &Self) -> Ordering {
        if self.sqrt_pi_power != other.sqrt_pi_power {
            // Pi is transcendental, so the ratio is not 1, and the power of two below it tells its side.
            let powers_of_two = Grid { precision: 1, least_exponent: i64::MIN / 2 };
            let below = Ratio(self, other).round_on(powers_of_two, 1, Rounding::TowardZero, Rounded::same_value);
            return if below.exponent < 0 { Ordering::Less } else { Ordering::Greater };
        }
        if (&self.radicand, &self.denominator) == (&other.radicand, &other.denominator) {
            return self.numerator.cmp(&other.numerator);
        }
        let [left, right] = [(self, other), (other, self)].map(|(x, y)| {
            let rational = x.numerator.times(&y.denominator);
            rational.times(&rational).times(&x.radicand)
        });
        left.cmp(&right)
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.sign(), other.sign()) {
            (None, None) => Ordering::Equal,
            (Some(false), Some(false)) => self.compare_sizes(other),
            (Some(true), Some(true)) => other.compare_sizes(self),
            (Some(true), _) | (_, Some(false)) => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.sqrt_pi_power == other.sqrt_pi_power && self.cmp(other).is_eq()
    }
}

impl Eq for Exact {}

impl Hash for Exact {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.round::<F128>().hash(state);
    }
}

/// The size of the first value over that of the second.
struct Ratio<'a>(&'a Exact, &'a Exact);

impl Square for Ratio<'_> {
    fn sign(&self) -> Option<bool> {
        Some(false)
    }

    fn pi_power(&self) -> i32 {
        self.0.sqrt_pi_power - self.1.sqrt_pi_power
    }

    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        let ((a, b), (c, d)) = (self.0.fraction(bits), self.1.fraction(bits));
        (a.times(&d, bits), b.times(&c, bits))
    }
}
