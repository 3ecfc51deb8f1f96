//! Signed multiword integers.

use super::BigUint;

/// A sign and a magnitude. The sign of zero means nothing.
#[derive(Clone, Debug)]
pub(crate) struct BigInt {
    pub(crate) negative: bool,
    pub(crate) magnitude: BigUint,
}

impl BigInt {
    pub(crate) const ZERO: Self = Self::new(false, BigUint::ZERO);

    pub(crate) const fn new(negative: bool, magnitude: BigUint) -> Self {
        Self { negative, magnitude }
    }

    pub(crate) fn one() -> Self {
        Self::new(false, 1u64.into())
    }

    pub(crate) fn add(&mut self, other: &Self) {
        if self.negative == other.negative {
            self.magnitude.add(&other.magnitude);
        } else if self.magnitude >= other.magnitude {
            self.magnitude.subtract(&other.magnitude);
        } else {
            let smaller = std::mem::replace(self, other.clone());
            self.magnitude.subtract(&smaller.magnitude);
        }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self::new(self.negative != other.negative, self.magnitude.times(&other.magnitude))
    }
}
