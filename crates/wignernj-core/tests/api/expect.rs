//! What the library must return for an exact value, as MPFR rounds it.

use crate::surd::Surd;
use rug::Float;
use rug::float::Constant;
use wignernj_core::{HalfInt, Kind, Symbol};

pub const KINDS: [(&str, Kind); 10] = [
    ("wigner3j", Kind::Wigner3j),
    ("wigner6j", Kind::Wigner6j),
    ("wigner9j", Kind::Wigner9j),
    ("clebsch_gordan", Kind::ClebschGordan),
    ("racah_w", Kind::RacahW),
    ("fano_x", Kind::FanoX),
    ("gaunt", Kind::Gaunt),
    ("gaunt_real", Kind::GauntReal),
    ("wigner12j_first", Kind::Wigner12jFirst),
    ("wigner12j_second", Kind::Wigner12jSecond),
];

/// The bits of significand and of exponent in f16, bf16, f32, f64, x87 extended and binary128.
const FORMATS: [(i32, i32); 6] = [(11, 5), (8, 8), (24, 8), (53, 11), (64, 15), (113, 15)];

/// One bit pattern for each of the formats.
pub type Patterns = [u128; 6];

/// For a generic method that gives a vector of values: each value's `Patterns`.
macro_rules! in_every_format {
    ($values:expr) => {{
        use wignernj_core::{F80, F128, bf16, f16};
        let columns: [Vec<u128>; 6] = in_every_format!(@each $values; f16, bf16, f32, f64, F80, F128);
        Vec::from_iter((0..columns[0].len()).map(|index| columns.each_ref().map(|column| column[index])))
    }};
    (@each $values:expr; $($format:ty),+) => {
        [$({
            let values: Vec<$format> = $values;
            values.into_iter().map(|value| u128::from(value.to_bits())).collect()
        }),+]
    };
}
pub(crate) use in_every_format;

pub fn symbol(kind: Kind, doubled: &[i64]) -> Symbol {
    kind.symbol(&Vec::from_iter(doubled.iter().copied().map(HalfInt::from_doubled))).unwrap()
}

pub fn exact(kind: Kind, doubled: &[i64]) -> Surd {
    Surd::of(&symbol(kind, doubled).exact().unwrap())
}

pub fn rounded(symbol: Symbol) -> Patterns {
    in_every_format!(vec![symbol.round().unwrap()])[0]
}

pub fn is_over_sqrt_pi(kind: Kind) -> bool {
    matches!(kind, Kind::Gaunt | Kind::GauntReal)
}

/// Exact if the value has at most half this many bits, so ties stay ties.
pub fn to_float(value: &Surd, over_sqrt_pi: bool, bits: u32) -> Float {
    let square = Float::with_val(bits, &value.0).abs();
    let size = if over_sqrt_pi { square / Float::with_val(bits, Constant::Pi) } else { square }.sqrt();
    if value.0 < 0 { -size } else { size }
}

pub fn nearest(value: &Surd, over_sqrt_pi: bool) -> Patterns {
    if value.0 == 0 {
        return [0; 6];
    }
    let value = to_float(value, over_sqrt_pi, 512);
    std::array::from_fn(|format| encode(&value, format))
}

/// The pattern of the nearest number in a format, for a value that does not overflow it.
pub fn encode(value: &Float, format: usize) -> u128 {
    let (precision, exponent_bits) = FORMATS[format];
    let least_unit = 3 - (1 << (exponent_bits - 1)) - precision;
    let unit = value.get_exp().map_or(least_unit, |exponent| least_unit.max(exponent - precision));
    let significand = (value.clone().abs() >> unit).to_integer().unwrap().to_u128().unwrap();
    let size = (((unit - least_unit) as u128) << (precision - 1)) + significand;
    let pattern = u128::from(value.is_sign_negative()) << (precision - 1 + exponent_bits) | size;
    match precision {
        // The x87 stores the leading bit.
        64 => pattern >> 63 << 64 | u128::from(size >> 63 != 0) << 63 | pattern & (u128::MAX >> 65),
        _ => pattern,
    }
}

/// Checks the exact value and its rounding to every format.
pub fn assert_value(kind: Kind, doubled: &[i64], expected: &Surd) {
    let symbol = symbol(kind, doubled);
    let exact = symbol.exact().unwrap();
    assert_eq!(&Surd::of(&exact), expected, "{symbol:?}");
    assert_eq!(exact.to_parts().over_sqrt_pi, is_over_sqrt_pi(kind) && expected.0 != 0, "{symbol:?}");
    assert_eq!(rounded(symbol), nearest(expected, is_over_sqrt_pi(kind)), "{symbol:?}");
}
