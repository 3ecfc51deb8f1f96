//! Square roots of fractions, held as the exponents of their primes.

mod primes;
mod roots;

use crate::bigint::{BigFloat, BigUint};
use crate::support::interrupt::poll;
use crate::support::thread_scratch::{Scratch, purpose};
use primes::{BLOCK, FACTORIALS, PRIMES, Row, legendre};
pub(crate) use roots::Roots;

purpose! {
    /// One exponent for each prime.
    Exponents: i32, 6
}

/// The positive number `sqrt(2^e0 * 3^e1 * 5^e2 * ...)`.
#[derive(Clone)]
pub(crate) struct Radical {
    primes: &'static [u32],
    rows: &'static [Row],
    /// One for each prime, and zeros to fill the last block.
    exponents: Scratch<Exponents>,
}

impl Radical {
    /// The number 1, with room for factorials up to `largest!`.
    pub(crate) fn one(largest: u32) -> Self {
        let primes = PRIMES.covering(largest);
        // A whole first block saves the search for small symbols.
        let count =
            if largest <= primes[BLOCK - 1] { BLOCK } else { primes.partition_point(|&prime| prime <= largest) };
        let primes = &primes[..count];
        let mut exponents = Scratch::take();
        exponents.resize(primes.len().next_multiple_of(BLOCK), 0);
        Self { primes, rows: FACTORIALS.covering(0), exponents }
    }

    pub(crate) fn of(roots: &impl Roots) -> Self {
        let mut radical = Self::one(roots.largest_factorial());
        radical.include_all(roots);
        radical
    }

    pub(crate) fn include_all(&mut self, roots: &impl Roots) {
        roots.each_root(
            #[inline(always)]
            |n, power| self.include(n, power),
        );
    }

    /// Multiplies by `sqrt(n!)^power`.
    #[inline(always)]
    pub(crate) fn include(&mut self, n: u32, power: i32) {
        let Some(row) = self.rows.get(n as usize) else { return self.include_large(n, power) };
        for (exponents, counts) in self.exponents.as_chunks_mut::<BLOCK>().0.iter_mut().zip(row) {
            *exponents = std::array::from_fn(|lane| exponents[lane] + power * i32::from(counts[lane]));
        }
    }

    fn include_large(&mut self, n: u32, power: i32) {
        poll(self.primes.len());
        for (prime, exponent) in self.factors_mut().take_while(|&(prime, _)| prime <= n) {
            *exponent += power * legendre(n, prime);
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
    /// from the end, and each squaring three. So they count as under 8 times the sum of the powers.
    pub(crate) fn product(&self, power: impl Fn(i32) -> u32, bits: u64) -> BigFloat {
        // No prime from `reach[k]` on has 2^k or more in its power.
        let (mut reach, mut levels) = ([0; u32::BITS as usize], 0);
        for (index, block) in self.exponents.as_chunks::<BLOCK>().0.iter().enumerate().rev() {
            let or_powers = |exponents: &[i32]| exponents.iter().fold(0, |all, &exponent| all | power(exponent));
            // The power of two goes to the result's exponent.
            let all_bits = if index == 0 { or_powers(&block[1..]) } else { or_powers(block) };
            while all_bits >> levels != 0 {
                reach[levels] = self.primes.len().min(BLOCK * (index + 1));
                levels += 1;
            }
        }
        let mut product = BigFloat::from(BigUint::from(1u64));
        let include = |product: &mut BigFloat, word: u64| {
            product.mantissa.magnitude.scale(word);
            if product.mantissa.magnitude.words().len() as u64 > bits / 64 + 4 {
                product.truncate(bits);
            }
        };
        // Factors gather in one word, and reach the multiword product only when it is full.
        let (mut word, mut is_one) = (1u64, true);
        for bit in (0..levels).rev() {
            if is_one && word >> 32 == 0 {
                word *= word;
            } else {
                include(&mut product, std::mem::replace(&mut word, 1));
                product.truncate(bits);
                (product, is_one) = (product.times(&product, bits), false);
            }
            let factors = self.primes[1..reach[bit]].iter().zip(&self.exponents[1..]);
            for (&prime, _) in factors.filter(|&(_, &exponent)| power(exponent) >> bit & 1 == 1) {
                word = word.checked_mul(prime.into()).unwrap_or_else(|| {
                    include(&mut product, word);
                    is_one = false;
                    prime.into()
                });
            }
        }
        include(&mut product, word);
        product.exponent += i64::from(power(self.exponents[0]));
        product.truncated(bits)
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
    Scratch::<Exponents>::warm_up(PRIMES.covering(largest).len() + BLOCK);
}
