//! The two exact sums of a ring share no arithmetic, so each checks the other.

use super::moduli::{count_for, moduli};
use crate::bigint::BigInt;
use crate::numbers::arithmetic::every_variant;
use crate::symbols::Ring;
use crate::symbols::selection::{RING_LIMIT, triangle};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rug::Integer;
use rug::integer::Order;

fn whole(integer: &BigInt) -> Integer {
    Integer::from_digits(integer.magnitude.words(), Order::Lsf) * if integer.negative { -1 } else { 1 }
}

/// A ring of doubled j from `least` to `most`. Small ranges often give equal j, and so x = 0.
fn random_ring<const N: usize>(random: &mut TestRng, least: i64, most: i64) -> Ring<N> {
    loop {
        let mut draw = || least + (random.next_u64() % (most - least + 1) as u64) as i64;
        let (pairs, twisted) = ([(); N].map(|()| [draw(), draw()]), draw() % 2 == 0);
        let links = std::array::from_fn(|at| {
            let ([a, b], [e, d]) = (pairs[at], pairs[(at + 1) % N]);
            if twisted && at == 0 { [a, b, draw(), e, d] } else { [a, b, draw(), d, e] }
        });
        if links.iter().all(|&[a, b, c, d, e]| triangle(c, a, e) && triangle(c, d, b)) {
            let ring = Ring::new(links, twisted);
            if ring.terms > 0 {
                return ring;
            }
        }
    }
}

fn assert_sums_agree<const N: usize>(ring: &Ring<N>) {
    let expected = whole(&ring.term_by_term());
    assert!(u64::from(expected.significant_bits()) <= ring.integer_bits(), "{ring:?}");
    every_variant().for_each(|arithmetic| assert_eq!(whole(&ring.by_residues(arithmetic)), expected, "{ring:?}"));
}

#[test]
fn residues_give_the_integer_of_the_terms() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    for (least, most, count) in [(0, 3, 200), (0, 12, 200), (0, 100, 40), (60, 62, 5), (700, 800, 1)] {
        for _ in 0..count {
            assert_sums_agree(&random_ring::<3>(&mut random, least, most));
            assert_sums_agree(&random_ring::<4>(&mut random, least, most));
        }
    }
}

/// The coefficients are largest here. Three terms keep the other sum quick.
#[test]
fn residues_serve_at_the_limit() {
    const J: i64 = 2 * RING_LIMIT;
    let links = [[J, J, J, J - 1, J - 1], [J - 1, J - 1, J - 1, J, J], [J, J, J, J, J]];
    let links = links.map(|[a, b, c, d, e]| [a, b, c - (a + c + e) % 2, d, e]);
    assert_sums_agree(&Ring { links, first: 2 * J - 6, terms: 3, alternates: true });

    let bits = Ring::new([[J; 5]; 4], false).integer_bits();
    let mut product = Integer::from(1);
    for &modulus in moduli(count_for(1 << 18)) {
        let modulus = Integer::from(modulus as u64);
        assert_eq!(modulus.clone().gcd(&product), 1);
        product *= modulus;
    }
    assert!(bits < 1 << 18 && product.significant_bits() > (1 << 18) + 1);
    assert_eq!(product.gcd(&Integer::from(Integer::factorial(2 * J as u32 + 2))), 1);
}
