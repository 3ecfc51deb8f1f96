//! Square roots of fractions, held as the exponents of their primes.

mod primes;

use crate::bigint::{BigFloat, BigUint};
use crate::interrupt::poll;
use crate::scratch::{Buffer, purpose};
use crate::symbols::Roots;
use primes::{FACTORIALS, LARGEST_TABULATED, PRIMES, legendre};

purpose! {
    /// One exponent for each prime.
    Exponents: i32, 6
}

/// The positive number `sqrt(2^e0 * 3^e1 * 5^e2 * ...)`.
#[derive(Clone)]
pub(crate) struct Radical {
    primes: &'static [u32],
    exponents: Buffer<Exponents>,
}

impl Radical {
    /// The number 1, with room for factorials up to `largest!`.
    pub(crate) fn one(largest: u32) -> Self {
        let primes = PRIMES.covering(largest);
        let primes = &primes[..primes.partition_point(|&prime| prime <= largest).max(1)];
        let mut exponents = Buffer::take();
        exponents.resize(primes.len(), 0);
        Self { primes, exponents }
    }

    pub(crate) fn of(roots: &impl Roots) -> Self {
        let mut radical = Self::one(roots.largest_factorial());
        radical.include_all(roots);
        radical
    }

    pub(crate) fn include_all(&mut self, roots: &impl Roots) {
        roots.each_root(|n, power| self.include(n, power));
    }

    /// Multiplies by `sqrt(n!)^power`.
    #[inline]
    pub(crate) fn include(&mut self, n: u32, power: i32) {
        if n <= LARGEST_TABULATED {
            let row = &FACTORIALS.covering(0)[n as usize];
            for (exponent, &count) in self.exponents.iter_mut().zip(row) {
                *exponent += power * i32::from(count);
            }
        } else {
            poll(self.primes.len());
            for (prime, exponent) in self.factors_mut().take_while(|&(prime, _)| prime <= n) {
                *exponent += power * legendre(n, prime);
            }
        }
    }

    /// Each prime with its exponent under the root.
    pub(crate) fn factors_mut(&mut self) -> impl Iterator<Item = (u32, &mut i32)> {
        self.primes.iter().copied().zip(self.exponents.iter_mut())
    }

    /// Turns this into its greatest common factor with `other`, and returns the two cofactors.
    ///
    /// Both have room for the same factorials, and their ratio is rational.
    pub(crate) fn take_common(&mut self, other: &Self) -> (BigUint, BigUint) {
        let mut ratio = self.clone();
        for ((own, difference), &theirs) in
            self.exponents.iter_mut().zip(ratio.exponents.iter_mut()).zip(other.exponents.iter())
        {
            (*own, *difference) = (theirs.min(*own), *own - theirs);
            debug_assert_eq!(*difference % 2, 0);
        }
        (ratio.integer(|e| e.max(0).unsigned_abs() / 2), ratio.integer(|e| e.min(0).unsigned_abs() / 2))
    }

    /// The product of every prime to the power `power(exponent)`, truncated to `bits` at each step.
    ///
    /// The powers are read from their top bit down, with one squaring for each bit. A truncation is
    /// doubled by each later squaring. A prime with 2^k in its power causes one at most, k squarings
    /// from the end, so the relative error is at most 3 (sum of the powers) 2^(1 - bits).
    pub(crate) fn product(&self, power: impl Fn(i32) -> u32, bits: u64) -> BigFloat {
        let odd_primes = || self.primes.iter().zip(self.exponents.iter()).skip(1);
        let all_bits = odd_primes().fold(0, |all, (_, &exponent)| all | power(exponent));
        let mut product = BigFloat::from(BigUint::from(1u64));
        let include = |product: &mut BigFloat, word: u64| {
            product.mantissa.magnitude.scale(word);
            product.truncate(bits);
        };
        // Factors gather in one word, and reach the multiword product only when it is full.
        let mut word = 1u64;
        for bit in (0..u32::BITS - all_bits.leading_zeros()).rev() {
            if word >> 32 == 0 && product.exponent == 0 && product.mantissa.magnitude.is_one() {
                word *= word;
            } else {
                include(&mut product, std::mem::replace(&mut word, 1));
                product = product.times(&product, bits);
            }
            for (&prime, &exponent) in odd_primes() {
                let factor = if power(exponent) >> bit & 1 == 1 { prime.into() } else { 1 };
                word = word.checked_mul(factor).unwrap_or_else(|| {
                    include(&mut product, word);
                    factor
                });
            }
        }
        include(&mut product, word);
        product.exponent += i64::from(power(self.exponents[0]));
        product
    }

    /// The same product in full.
    pub(crate) fn integer(&self, power: impl Fn(i32) -> u32) -> BigUint {
        let BigFloat { mantissa, exponent, .. } = self.product(power, u64::MAX);
        let mut integer = mantissa.magnitude;
        integer.shift_left(exponent.unsigned_abs());
        integer
    }

    /// This number, which is an integer.
    pub(crate) fn whole(&self) -> BigUint {
        debug_assert!(self.exponents.iter().all(|&exponent| exponent >= 0 && exponent % 2 == 0));
        self.integer(|exponent| exponent.unsigned_abs() / 2)
    }

    /// The numerator and the denominator under the root, as [`Radical::product`] gives them.
    pub(crate) fn fraction(&self, bits: u64) -> (BigFloat, BigFloat) {
        (self.product(|e| e.max(0).unsigned_abs(), bits), self.product(|e| e.min(0).unsigned_abs(), bits))
    }
}

/// Builds the tables, and this thread's scratch, for factorials up to `largest!`.
pub(crate) fn warm_up(largest: u32) {
    PRIMES.warm_up(largest);
    FACTORIALS.warm_up(0);
    Buffer::<Exponents>::warm_up(PRIMES.covering(largest).len());
}
