//! Quotients and square roots.

use super::limbs::{self, join};
use super::{BigUint, Words};
use crate::support::interrupt::poll;

impl BigUint {
    /// Divides by a word and returns the remainder.
    pub(crate) fn divide_by_word(&mut self, divisor: u64) -> u64 {
        let mut remainder = 0;
        for word in self.0.iter_mut().rev() {
            let quotient = (join(remainder, *word) / u128::from(divisor)) as u64;
            remainder = word.wrapping_sub(quotient.wrapping_mul(divisor));
            *word = quotient;
        }
        self.trim();
        remainder
    }

    /// Divides by a word that is known to be a factor.
    ///
    /// This is Hensel's division: each word of the quotient, from the lowest up, is a product with
    /// the divisor's inverse modulo 2^64.
    pub(crate) fn divide_exactly(&mut self, divisor: u64) {
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        // An odd number is its own inverse modulo 8, and each Newton step doubles the bits.
        let inverse = (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x))));
        let mut borrow = 0;
        let words = &mut *self.0;
        for index in 0..words.len() {
            let shifted = (join(words.get(index + 1).copied().unwrap_or(0), words[index]) >> twos) as u64;
            let (rest, wrapped) = shifted.overflowing_sub(borrow);
            words[index] = rest.wrapping_mul(inverse);
            borrow = limbs::multiply_add(words[index], odd, 0, 0).1 + u64::from(wrapped);
        }
        debug_assert_eq!(borrow, 0);
        self.trim();
    }

    /// The quotient and the remainder, by Knuth's algorithm D. The divisor is not zero.
    pub(crate) fn divide(mut self, divisor: &Self) -> (Self, Self) {
        if self < *divisor {
            return (Self::ZERO, self);
        }
        if let [word] = *divisor.words() {
            let remainder = self.divide_by_word(word);
            return (self, remainder.into());
        }
        let (length, steps) = (divisor.0.len(), self.0.len() - divisor.0.len() + 1);
        let shift = u64::from(divisor.0[length - 1].leading_zeros());
        let mut divisor = divisor.clone();
        divisor.shift_left(shift);
        self.shift_left(shift);
        self.0.resize(length + steps);
        let mut quotient = Words::zeros(steps);
        for step in (0..steps).rev() {
            if length > 64 {
                poll(length);
            }
            let rest = &mut self.0[step..=step + length];
            // With the divisor's top bit set, this guess is at most two too large.
            let guess = join(rest[length], rest[length - 1]) / u128::from(divisor.0[length - 1]);
            let mut digit = u64::try_from(guess).unwrap_or(u64::MAX);
            let borrow = limbs::subtract_scaled(rest, &divisor.0, digit);
            let mut negative = limbs::subtract(&mut rest[length..], &[borrow]);
            while negative {
                digit -= 1;
                negative = !limbs::add(rest, &divisor.0);
            }
            quotient[step] = digit;
        }
        self.trim();
        self.shift_right(shift);
        (Self::trimmed(quotient), self)
    }

    /// The floor of the square root, and whether it is the root exactly.
    pub(crate) fn square_root(&self) -> (Self, bool) {
        if self.0.len() <= 2 {
            let square = self.window(0);
            let root = square.isqrt();
            return (root.into(), root * root == square);
        }
        // The upper half's root, rounded up, is too large by at most 2^quarter. One Newton step
        // stays above the floor and leaves an excess of about one.
        let quarter = self.bit_length() / 4;
        let mut upper = self.clone();
        upper.shift_right(2 * quarter);
        let mut root = upper.square_root().0;
        root.add_word(1);
        root.shift_left(quarter);
        root.add(&self.clone().divide(&root).0);
        root.shift_right(1);
        loop {
            let square = root.times(&root);
            if square <= *self {
                return (root, square == *self);
            }
            root.subtract_word(1);
        }
    }
}
