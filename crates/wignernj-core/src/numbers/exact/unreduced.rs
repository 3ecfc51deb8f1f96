//! Exact values as the sums leave them.

use super::Exact;
use super::root::Square;
use crate::bigint::{BigFloat, BigInt, BigUint};
use crate::pfrac::Radical;
use crate::support::interrupt::poll;
use std::collections::BTreeMap;

/// `integer * radical * prod sqrt(base)^power`, perhaps over `sqrt(pi)`.
pub(crate) struct Unreduced {
    pub(crate) integer: BigInt,
    pub(crate) radical: Radical,
    /// Factors `(base, power)` whose primes may be larger than any in the radical.
    pub(crate) large_factors: Option<[(u64, i32); 3]>,
    pub(crate) over_sqrt_pi: bool,
}

impl Unreduced {
    pub(crate) fn new(integer: BigInt, radical: Radical) -> Self {
        Self { integer, radical, large_factors: None, over_sqrt_pi: false }
    }

    /// Adds a value whose ratio to this one is rational, and whose radical has the same room.
    pub(crate) fn add(&mut self, other: &Self) {
        let (own, theirs) = self.radical.take_common(&other.radical);
        self.integer.magnitude = self.integer.magnitude.times(&own);
        self.integer.add(&other.integer.times(&BigInt::new(false, theirs)));
    }

    /// The canonical form.
    pub(crate) fn reduce(mut self) -> Exact {
        if self.integer.magnitude.is_zero() {
            return Exact::default();
        }
        let mut integer = self.integer.magnitude;
        let mut large_primes = BTreeMap::new();
        for (base, power) in self.large_factors.into_iter().flatten() {
            each_prime_factor(base, |prime| *large_primes.entry(prime).or_insert(0) += power);
        }
        for (prime, exponent) in self.radical.factors_mut() {
            *exponent += large_primes.remove(&prime.into()).unwrap_or(0);
            cancel(&mut integer, prime.into(), exponent);
        }
        large_primes.iter_mut().for_each(|(&prime, exponent)| cancel(&mut integer, prime, exponent));
        let product = |power: fn(i32) -> u32| {
            let large = large_primes.iter().map(|(&prime, &exponent)| BigUint::power(prime, power(exponent).into()));
            large.fold(self.radical.integer(power), |product, factor| product.times(&factor))
        };
        // sqrt(p^e) = p^floor(e/2) sqrt(p^(e mod 2)), also for a negative e.
        Exact {
            negative: self.integer.negative,
            numerator: integer.times(&product(|e| (e >> 1).max(0).unsigned_abs())).compact(),
            radicand: product(|e| e.unsigned_abs() % 2).compact(),
            denominator: product(|e| (e >> 1).min(0).unsigned_abs()).compact(),
            sqrt_pi_power: -i32::from(self.over_sqrt_pi),
        }
    }
}

impl Square for Unreduced {
    fn sign(&self) -> Option<bool> {
        (!self.integer.magnitude.is_zero()).then_some(self.integer.negative)
    }

    fn pi_power(&self) -> i32 {
        -i32::from(self.over_sqrt_pi)
    }

    fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        let (mut numerator, mut denominator) = self.radical.fraction(bits);
        if !self.integer.magnitude.is_one() {
            let integer = BigFloat::from(self.integer.magnitude.clone()).truncated(bits);
            numerator = numerator.times(&integer, bits).times(&integer, bits);
        }
        for (base, power) in self.large_factors.into_iter().flatten() {
            let side = if power > 0 { &mut numerator } else { &mut denominator };
            *side = side.times(&BigUint::power(base, power.unsigned_abs().into()).into(), bits);
        }
        (numerator, denominator)
    }
}

/// Moves `prime` from `integer` into its `exponent` under the root, while that is negative.
fn cancel(integer: &mut BigUint, prime: u64, exponent: &mut i32) {
    while *exponent < 0 {
        poll(4 * integer.words().len());
        let mut quotient = integer.clone();
        if quotient.divide_by_word(prime) != 0 {
            return;
        }
        *integer = quotient;
        *exponent += 2;
    }
}

/// Calls `found` for each prime factor, with multiplicity, by trial division.
fn each_prime_factor(mut number: u64, mut found: impl FnMut(u64)) {
    let mut trial = 2;
    while trial * trial <= number {
        if number.is_multiple_of(trial) {
            found(trial);
            number /= trial;
        } else {
            trial += 1;
        }
    }
    if number > 1 {
        found(number);
    }
}
