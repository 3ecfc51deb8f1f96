//! Decimal digits and bytes.

use super::BigUint;
use crate::support::interrupt::poll;
use std::fmt;

impl BigUint {
    /// Little-endian bytes, the last of them not zero.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let bytes = self.0.iter().flat_map(|word| word.to_le_bytes());
        bytes.take(self.bit_length().div_ceil(8) as usize).collect()
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Self {
        let word = |chunk: &[u8]| chunk.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
        Self::from_words(&bytes.chunks(8).map(word).collect::<Vec<_>>())
    }
}

impl fmt::Display for BigUint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const GROUP_DIGITS: usize = 19;
        let (mut rest, mut groups) = (self.clone(), Vec::new());
        while !rest.is_zero() {
            poll(4 * rest.0.len());
            groups.push(rest.divide_by_word(10u64.pow(GROUP_DIGITS as u32)));
        }
        write!(f, "{}", groups.pop().unwrap_or(0))?;
        groups.iter().rev().try_for_each(|group| write!(f, "{group:0GROUP_DIGITS$}"))
    }
}

impl fmt::Debug for BigUint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
