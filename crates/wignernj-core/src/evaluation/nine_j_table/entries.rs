//! A hash table from the keys of 9j symbols to their values, at 16 bytes an entry.

use super::key::KEY_BITS;
use crate::numbers::arithmetic::{Double, DoubleDouble, Estimate};
use crate::numbers::rounding::{Encoded, power_of_two};
use crate::support::error::Result;
use crate::support::output_slice::filled;

/// Beside its key, an entry has room for `lo` as a multiple of this fraction of `|hi|`: at most 2^17 of them.
const TAIL_STEP: f64 = power_of_two(-70);

/// An entry's relative error, in units: half a [`TAIL_STEP`] for the tail, and at most a quarter of one that
/// the estimate brought. The quotient and the products that make and read the tail round by one unit each.
const ERROR: f64 = power_of_two(36);

const SLOTS: usize = 4;
const KEY_MASK: u64 = (1 << KEY_BITS) - 1;
/// No symbol has this key, since its j are past the limit.
const EMPTY: u64 = KEY_MASK;

/// One cache line. Its slots fill from the first, and the overflow goes to the next bucket.
#[derive(Clone)]
#[repr(align(64))]
struct Bucket {
    keys_and_tails: [u64; SLOTS],
    hi: [f64; SLOTS],
}

impl Default for Bucket {
    fn default() -> Self {
        Self { keys_and_tails: [EMPTY; SLOTS], hi: [0.0; SLOTS] }
    }
}

impl Bucket {
    #[inline(always)]
    fn slot_of(&self, key: u64) -> Option<usize> {
        // At most one slot has the key, and a sum finds it with no branch to mispredict.
        let has_key = |slot: usize| self.keys_and_tails[slot] & KEY_MASK == key;
        let slot = (1..SLOTS).map(|slot| slot * usize::from(has_key(slot))).sum::<usize>() % SLOTS;
        has_key(slot).then_some(slot)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub(super) nearest: f64,
    tail: i64,
}

impl Entry {
    /// A zero stays +0.
    #[inline(always)]
    pub(super) fn negated_if(self, flip: bool) -> Self {
        let nearest = self.nearest.negated_if(flip & (self.nearest != 0.0));
        Self { nearest, tail: if flip { -self.tail } else { self.tail } }
    }

    #[inline(always)]
    pub(crate) fn estimate(self) -> Estimate<Double> {
        let value = Double { hi: self.nearest, lo: self.tail as f64 * (self.nearest.abs() * TAIL_STEP) };
        Estimate::relative::<DoubleDouble>(value, ERROR, 0)
    }
}

pub(super) struct Entries(Vec<Bucket>);

impl Entries {
    /// Room for `count` entries. At five entries for eight slots, few buckets overflow.
    pub(super) fn with_room_for(count: usize) -> Result<Self> {
        filled(2 * count / 5 + 1, |_| Ok(())).map(Self)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(self.0.as_slice())
    }

    /// Fibonacci hashing, scaled to the number of buckets.
    #[inline(always)]
    fn home(&self, key: u64) -> usize {
        ((u128::from(key.wrapping_mul(0x9e37_79b9_7f4a_7c15)) * self.0.len() as u128) >> 64) as usize
    }

    #[inline(always)]
    fn after(&self, index: usize) -> usize {
        if index + 1 == self.0.len() { 0 } else { index + 1 }
    }

    /// Keeps an estimate of a number that is 0 or above 2^-500, unless it is too rough or leaves the double undecided.
    pub(super) fn insert(&mut self, key: u64, estimate: &Estimate<Double>) {
        let Double { hi, lo } = estimate.value;
        let (hi, tail) = match estimate.error {
            0.0 => (0.0, 0),
            error if error > 0.25 * ERROR * hi.abs() || !estimate.rounds_to_hi() => return,
            _ => (hi * power_of_two(estimate.exponent), (lo / (hi.abs() * TAIL_STEP)).round() as i64),
        };
        let mut index = self.home(key);
        loop {
            let bucket = &mut self.0[index];
            if let Some(slot) = bucket.keys_and_tails.iter().position(|&slot| slot == EMPTY) {
                return (bucket.keys_and_tails[slot], bucket.hi[slot]) = (key | (tail << KEY_BITS) as u64, hi);
            }
            index = self.after(index);
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, key: u64) -> Option<Entry> {
        let mut index = self.home(key);
        loop {
            let bucket = &self.0[index];
            if let Some(slot) = bucket.slot_of(key) {
                return Some(Entry { nearest: bucket.hi[slot], tail: bucket.keys_and_tails[slot] as i64 >> KEY_BITS });
            }
            if bucket.keys_and_tails[SLOTS - 1] == EMPTY {
                return None;
            }
            index = self.after(index);
        }
    }
}
