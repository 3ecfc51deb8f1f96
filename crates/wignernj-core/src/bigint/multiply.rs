//! Products: by a word, schoolbook, Karatsuba, and GMP's where that feature is on.

use super::{BigFloat, BigUint, Words, limbs};
use crate::support::interrupt::poll;

/// Words in the shorter operand from which Karatsuba's method wins.
const KARATSUBA_WORDS: usize = 32;
/// Words in the shorter operand from which GMP wins, its copies included.
#[cfg(feature = "gmp")]
const GMP_WORDS: usize = 256;

impl BigUint {
    /// Multiplies by a word that is not zero.
    #[inline]
    pub(crate) fn scale(&mut self, factor: u64) {
        let carry = limbs::scale(&mut self.0, factor);
        if carry != 0 {
            self.0.push(carry);
        }
    }

    /// Multiplies by factors that are not zero, in as few passes as their sizes allow.
    #[inline]
    pub(crate) fn scale_by_all<const N: usize>(&mut self, factors: [u64; N]) {
        in_full_words(factors, |word| self.scale(word));
    }

    /// Divides by factors whose product is known to divide this number.
    #[inline]
    pub(crate) fn divide_by_all<const N: usize>(&mut self, factors: [u64; N]) {
        in_full_words(factors, |word| self.divide_exactly(word));
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let length = self.0.len() + other.0.len();
        #[cfg(feature = "gmp")]
        if self.0.len().min(other.0.len()) >= GMP_WORDS {
            poll(64 * length);
            let product = self.to_rug() * other.to_rug();
            return Self::from_words(&product.to_digits(rug::integer::Order::Lsf));
        }
        let mut product = Words::zeros(length);
        multiply(&mut product, &self.0, &other.0);
        Self::trimmed(product)
    }

    pub(crate) fn power(base: u64, exponent: u64) -> Self {
        Self::from(base).raised_to(exponent)
    }

    pub(crate) fn raised_to(&self, exponent: u64) -> Self {
        BigFloat::from(self.clone()).raised_to(exponent, u64::MAX).mantissa.magnitude
    }

    #[cfg(any(test, feature = "rug", feature = "gmp"))]
    pub(crate) fn to_rug(&self) -> rug::Integer {
        rug::Integer::from_digits(self.words(), rug::integer::Order::Lsf)
    }
}

/// Calls `apply` on products of neighbouring factors, each as many as fit in a word.
#[inline(always)]
fn in_full_words<const N: usize>(factors: [u64; N], mut apply: impl FnMut(u64)) {
    let last = factors.into_iter().fold(1u64, |word, factor| {
        word.checked_mul(factor).unwrap_or_else(|| {
            apply(word);
            factor
        })
    });
    apply(last);
}

/// Writes `a * b` into `product`, which is zero and as long as both together.
fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.len() < KARATSUBA_WORDS {
        for (index, &word) in short.iter().enumerate() {
            product[index + long.len()] = limbs::add_scaled(&mut product[index..], long, word);
        }
        return;
    }
    poll(KARATSUBA_WORDS * long.len());
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        multiply(&mut product[..half + short.len()], long_low, short);
        let mut upper = Words::zeros(long_high.len() + short.len());
        multiply(&mut upper, long_high, short);
        limbs::add(&mut product[half..], &upper);
        return;
    }
    // The cross terms are (a0 + a1)(b0 + b1) - a0 b0 - a1 b1.
    let (short_low, short_high) = short.split_at(half);
    let (low, high) = product.split_at_mut(2 * half);
    multiply(low, long_low, short_low);
    multiply(high, long_high, short_high);
    let mut work = Words::zeros(4 * (half + 1));
    let (sums, cross) = work.split_at_mut(2 * (half + 1));
    let (long_sum, short_sum) = sums.split_at_mut(half + 1);
    for (sum, first, second) in [(&mut *long_sum, long_low, long_high), (&mut *short_sum, short_low, short_high)] {
        sum[..half].copy_from_slice(first);
        limbs::add(sum, second);
    }
    multiply(cross, long_sum, short_sum);
    limbs::subtract(cross, low);
    limbs::subtract(cross, high);
    let used = cross.len().min(product.len() - half);
    limbs::add(&mut product[half..], &cross[..used]);
}
