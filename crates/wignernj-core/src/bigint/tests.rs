use super::{BigFloat, BigInt, BigUint};
use crate::audit::reference::seeded;
use proptest::prelude::*;
use rug::Integer;

/// Words that provoke long carries and wrong quotient guesses, among ordinary ones.
fn number(most_words: usize) -> impl Strategy<Value = BigUint> {
    let word = prop_oneof![any::<u64>(), Just(0), Just(1), Just(u64::MAX), Just(1 << 63)];
    prop::collection::vec(word, 0..most_words).prop_map(|words| BigUint::from_words(&words))
}

fn signed(value: &BigInt) -> Integer {
    value.magnitude.to_rug() * if value.negative { -1 } else { 1 }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn signed_sums_match_gmp(a in number(6), b in number(6), signs: (bool, bool)) {
        let (mut a, b) = (BigInt::new(signs.0, a), BigInt::new(signs.1, b));
        let expected = signed(&a) + signed(&b);
        a.add(&b);
        prop_assert_eq!(signed(&a), expected);
    }

    #[test]
    fn products_match_gmp(a in number(400), b in number(400)) {
        prop_assert_eq!(a.times(&b).to_rug(), a.to_rug() * b.to_rug());
    }

    #[test]
    fn quotients_match_gmp(a in number(12), b in number(6)) {
        prop_assume!(!b.is_zero());
        let expected = a.to_rug().div_rem(b.to_rug());
        let (quotient, remainder) = a.divide(&b);
        prop_assert_eq!((quotient.to_rug(), remainder.to_rug()), expected);
    }

    #[test]
    fn greatest_common_divisors_match_gmp(a in number(12), b in number(12), common in number(4)) {
        for (a, b) in [(a.times(&common), b.times(&common)), (a, b)] {
            prop_assert_eq!(a.gcd(&b).to_rug(), a.to_rug().gcd(&b.to_rug()));
        }
    }

    #[test]
    fn exact_division_undoes_a_product(a in number(9), word in 1u64..u64::MAX, shift in 0u32..64) {
        let factor = u64::max(word << shift, 1);
        let mut product = a.clone();
        product.scale(factor);
        prop_assert_eq!(product.to_rug(), a.to_rug() * factor);
        product.divide_exactly(factor);
        prop_assert_eq!(product, a);
    }

    #[test]
    fn square_roots_match_gmp(a in number(20)) {
        for square in [a.times(&a), a] {
            let (root, exact) = square.square_root();
            prop_assert_eq!(root.to_rug(), square.to_rug().sqrt());
            prop_assert_eq!(exact, square.to_rug().is_perfect_square());
        }
    }

    #[test]
    fn shifts_match_gmp(a in number(6), bits in 0u32..400) {
        let (mut left, mut right) = (a.clone(), a.clone());
        left.shift_left(bits.into());
        right.shift_right(bits.into());
        prop_assert_eq!(left.to_rug(), a.to_rug() << bits);
        prop_assert_eq!(right.to_rug(), a.to_rug() >> bits);
        prop_assert_eq!(a.window(bits.into()), right.to_rug().to_u128_wrapping());
    }

    #[test]
    fn text_and_bytes_match_gmp(a in number(9)) {
        prop_assert_eq!(a.to_string(), a.to_rug().to_string());
        prop_assert_eq!(a.to_bytes(), a.to_rug().to_digits::<u8>(rug::integer::Order::Lsf));
        prop_assert_eq!(BigUint::from_bytes(&a.to_bytes()), a);
    }

    #[test]
    fn roots_of_ratios_are_truncated(a in number(7), b in number(7), exponent in -300i32..300, bits in 2u64..300) {
        prop_assume!(!a.is_zero() && !b.is_zero());
        let ratio = rug::Rational::from((a.to_rug(), b.to_rug())) << exponent;
        let root = BigFloat::new(BigInt::new(false, a), exponent.into()).root_of_ratio(&b.into(), bits);
        let square = ratio >> (2 * root.exponent as i32);
        let floor = Integer::from(square.floor_ref()).sqrt();
        prop_assert!((bits..=bits + 1).contains(&u64::from(floor.significant_bits())));
        prop_assert_eq!(root.inexact, square != floor.clone().square());
        prop_assert_eq!(root.mantissa.magnitude.to_rug(), floor);
    }
}
