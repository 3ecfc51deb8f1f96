//! The binary formats, described by their widths.

use super::Grid;
use half::{bf16, f16};

/// A binary interchange format.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub(crate) precision: u32,
    pub(crate) exponent_bits: u32,
    /// Whether the significand's leading bit is stored, as it is on the x87.
    pub(crate) stores_leading_bit: bool,
}

impl Format {
    #[inline(always)]
    pub(crate) const fn grid(self) -> Grid {
        let bias = (1 << (self.exponent_bits - 1)) - 1;
        Grid { precision: self.precision as u64, least_exponent: 2 - bias - self.precision as i64 }
    }

    /// The bit pattern of a number on this format's grid, or of infinity if it is too large.
    #[inline(always)]
    pub(crate) fn encode(self, negative: bool, significand: u128, exponent: i64) -> u128 {
        let leading_bit = 1u128 << (self.precision - 1);
        let infinite = (1 << self.exponent_bits) - 1;
        let biased = match significand >= leading_bit {
            true => (exponent - self.grid().least_exponent + 1).min(infinite),
            false => 0,
        };
        let significand = if biased == infinite { leading_bit } else { significand };
        let stored_bits = self.precision - u32::from(!self.stores_leading_bit);
        let head = u128::from(negative) << self.exponent_bits | biased as u128;
        head << stored_bits | significand & ((1 << stored_bits) - 1)
    }
}

/// What the library needs of a format. Users cannot name this trait, which seals [`Float`].
pub trait Encoded: Copy {
    const FORMAT: Format;
    fn from_pattern(pattern: u128) -> Self;
    fn pattern(self) -> u128;

    /// The number with the other sign if `flip`.
    #[inline(always)]
    fn negated_if(self, flip: bool) -> Self {
        let format = Self::FORMAT;
        let sign_bit = format.precision + format.exponent_bits - u32::from(!format.stores_leading_bit);
        Self::from_pattern(self.pattern() ^ u128::from(flip) << sign_bit)
    }
}

/// A format that results are rounded to: [`f16`](struct@f16), [`bf16`], `f32`, `f64`, [`F80`] or [`F128`].
pub trait Float: Encoded + std::fmt::Debug + Default + PartialEq + Send + Sync + 'static {}

macro_rules! formats {
    ($($type:ty: $pattern:ty, $precision:literal, $exponent_bits:literal, $stores_leading_bit:literal;)+) => {$(
        impl Encoded for $type {
            const FORMAT: Format =
                Format { precision: $precision, exponent_bits: $exponent_bits, stores_leading_bit: $stores_leading_bit };

            #[inline(always)]
            fn from_pattern(pattern: u128) -> Self {
                Self::from_bits(pattern as $pattern)
            }

            #[inline(always)]
            fn pattern(self) -> u128 {
                self.to_bits().into()
            }
        }

        impl Float for $type {}
    )+};
}

formats! {
    f16: u16, 11, 5, false;
    bf16: u16, 8, 8, false;
    f32: u32, 24, 8, false;
    f64: u64, 53, 11, false;
    F80: u128, 64, 15, true;
    F128: u128, 113, 15, false;
}

macro_rules! bit_pattern_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        ///
        /// Rust has no arithmetic for it. Equality compares the bits.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name(u128);

        impl $name {
            /// The number with this bit pattern.
            #[must_use]
            pub const fn from_bits(bits: u128) -> Self {
                Self(bits)
            }

            /// The bit pattern.
            #[must_use]
            pub const fn to_bits(self) -> u128 {
                self.0
            }
        }
    };
}

bit_pattern_type! {
    /// An x87 extended number, C's `long double` on x86, in the low 80 bits of a `u128`.
    F80
}

bit_pattern_type! {
    /// An IEEE 754 binary128 number, C's `__float128`.
    F128
}

/// `2^exponent`, for an exponent from -1022 to 1023.
#[inline(always)]
pub(crate) const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
