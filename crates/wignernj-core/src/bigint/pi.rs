//! The number pi, to any precision.

use super::{BigFloat, BigInt, BigUint, alternating_series};

/// `floor(pi * 2^318)`, which covers every hardware format.
const LEADING_WORDS: [u64; 5] =
    [0x514a_0879_8e34_04dd, 0x020b_bea6_3b13_9b22, 0x2902_4e08_8a67_cc74, 0xc4c6_628b_80dc_1cd1, 0xc90f_daa2_2168_c234];

/// Pi, with a relative error below `2^(2 - bits)`.
pub(crate) fn pi(bits: u64) -> BigFloat {
    let mut pi = match bits <= 320 {
        true => BigFloat::new(BigInt::new(false, BigUint::from_words(&LEADING_WORDS)), -318),
        false => chudnovsky(bits + 8),
    };
    pi.inexact = true;
    pi.truncated(bits)
}

/// 426880 sqrt(10005) / pi is the sum of (-1)^k (6k)! (13591409 + 545140134 k) / ((3k)! k!^3 640320^(3k)).
fn chudnovsky(bits: u64) -> BigFloat {
    let linear = |k: u64| 13_591_409 + 545_140_134 * k;
    // Each term gains over 47 bits, and the series alternates.
    let (numerator, denominator) = alternating_series((bits / 47 + 2) as u32, |step| {
        let k = u64::from(step) + 1;
        ([6 * k - 5, 2 * k - 1, 6 * k - 1, 1, linear(k)], [k, k, k, 640_320u64.pow(3) / 24, linear(k - 1)])
    });
    let square_times = |integer: BigUint, factor: u64| {
        let root = BigFloat::from(integer).truncated(bits);
        root.times(&root, bits).times(&BigUint::from(factor).into(), bits)
    };
    square_times(denominator, 426_880 * 426_880 * 10_005)
        .root_of_ratio(&square_times(numerator.magnitude, linear(0).pow(2)), bits)
}

#[cfg(test)]
#[test]
fn pi_matches_mpfr() {
    for bits in [2, 64, 319, 320, 321, 1000, 30_000] {
        let ours = pi(bits.into());
        let ours = rug::Float::with_val(bits + 64, ours.mantissa.magnitude.to_rug()) << ours.exponent as i32;
        let error = ours / rug::Float::with_val(bits + 64, rug::float::Constant::Pi) - 1u32;
        assert!(error.abs() << bits < 4, "{bits} bits");
    }
}
