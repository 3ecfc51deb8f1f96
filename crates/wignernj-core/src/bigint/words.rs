//! Storage for an integer's words: in place while they are few, else in pooled scratch.

use crate::support::thread_scratch::{Scratch, purpose};
use std::ops::{Deref, DerefMut};

purpose! {
    /// The words of a long integer. Binary splitting holds the most: three at each of a dozen levels.
    Limbs: u64, 64
}

/// Enough for the product of two 192-bit numbers, and a carry.
const IN_PLACE: usize = 7;

#[derive(Clone)]
pub(super) enum Words {
    Few(u8, [u64; IN_PLACE]),
    Many(Scratch<Limbs>),
}

impl Words {
    pub(super) const EMPTY: Self = Self::Few(0, [0; IN_PLACE]);

    #[inline(always)]
    pub(super) fn zeros(length: usize) -> Self {
        if length <= IN_PLACE {
            return Self::Few(length as u8, [0; IN_PLACE]);
        }
        let mut buffer = Scratch::take();
        buffer.resize(length, 0);
        Self::Many(buffer)
    }

    /// A copy that holds no pooled storage.
    pub(super) fn compact(&self) -> Self {
        match self {
            Self::Many(buffer) => Self::Many(buffer.compact()),
            few => few.clone(),
        }
    }

    /// Drops words from the end, or adds zeros there.
    #[inline(always)]
    pub(super) fn resize(&mut self, length: usize) {
        match self {
            Self::Few(used, words) if length <= IN_PLACE => {
                // A loop of fixed length, where `fill` would call memset.
                for (index, word) in words.iter_mut().enumerate() {
                    *word = if index < usize::from(*used) { *word } else { 0 };
                }
                *used = length as u8;
            }
            _ => self.resize_in_scratch(length),
        }
    }

    /// Drops the words from `length` on.
    #[inline(always)]
    pub(super) fn truncate(&mut self, length: usize) {
        match self {
            Self::Few(used, _) => *used = length as u8,
            Self::Many(buffer) => buffer.truncate(length),
        }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, word: u64) {
        match self {
            Self::Few(used, words) if usize::from(*used) < IN_PLACE => {
                words[usize::from(*used)] = word;
                *used += 1;
            }
            _ => {
                let length = self.len();
                self.resize_in_scratch(length + 1);
                self[length] = word;
            }
        }
    }

    fn resize_in_scratch(&mut self, length: usize) {
        match self {
            Self::Many(buffer) => buffer.resize(length, 0),
            Self::Few(..) => {
                let mut longer = Self::zeros(length);
                longer[..self.len()].copy_from_slice(self);
                *self = longer;
            }
        }
    }
}

impl Deref for Words {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Few(used, words) => &words[..usize::from(*used)],
            Self::Many(buffer) => buffer,
        }
    }
}

impl DerefMut for Words {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Few(used, words) => &mut words[..usize::from(*used)],
            Self::Many(buffer) => buffer,
        }
    }
}
