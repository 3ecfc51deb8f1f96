//! Loops over little-endian slices of 64-bit words.

/// `sum += addend`, where `sum` is no shorter. Returns the carry out.
pub(super) fn add(sum: &mut [u64], addend: &[u64]) -> bool {
    ripple(sum, addend, u64::overflowing_add)
}

/// `difference -= subtrahend`, where `difference` is no shorter. Returns the borrow out.
pub(super) fn subtract(difference: &mut [u64], subtrahend: &[u64]) -> bool {
    ripple(difference, subtrahend, u64::overflowing_sub)
}

#[inline(always)]
fn ripple(target: &mut [u64], operand: &[u64], step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let (low, high) = target.split_at_mut(operand.len());
    let mut carry = false;
    for (word, &other) in low.iter_mut().zip(operand) {
        let (partial, first) = step(*word, other);
        let (total, second) = step(partial, u64::from(carry));
        (*word, carry) = (total, first | second);
    }
    for word in high {
        if !carry {
            break;
        }
        (*word, carry) = step(*word, 1);
    }
    carry
}

#[inline(always)]
pub(super) fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The low and high words of `a * b + c + d`, which cannot overflow.
#[inline(always)]
pub(super) fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

/// `words *= factor`. Returns the word carried out.
pub(super) fn scale(words: &mut [u64], factor: u64) -> u64 {
    let mut carry = 0;
    for word in words {
        (*word, carry) = multiply_add(*word, factor, 0, carry);
    }
    carry
}

/// `sum += words * factor`, over the length of `words`. Returns the word carried out.
pub(super) fn add_scaled(sum: &mut [u64], words: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (total, &word) in sum.iter_mut().zip(words) {
        (*total, carry) = multiply_add(word, factor, *total, carry);
    }
    carry
}

/// `difference -= words * factor`, over the length of `words`. Returns the word borrowed.
pub(super) fn subtract_scaled(difference: &mut [u64], words: &[u64], factor: u64) -> u64 {
    let mut borrow = 0;
    for (rest, &word) in difference.iter_mut().zip(words) {
        let (low, high) = multiply_add(word, factor, 0, borrow);
        let (remaining, wrapped) = rest.overflowing_sub(low);
        (*rest, borrow) = (remaining, high + u64::from(wrapped));
    }
    borrow
}
