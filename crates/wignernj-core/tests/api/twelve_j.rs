//! Symmetries and special cases of the 12j symbols. The sweeps check them against a second formula.

use crate::expect::{assert_value, exact};
use crate::identities::assert_symmetries;
use crate::random::Random;
use crate::surd::Surd;
use wignernj_core::Kind;

#[test]
fn the_first_kind_has_the_symmetries_of_a_moebius_ladder() {
    assert_symmetries(Kind::Wigner12jFirst, [6, 24, 120], |[j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4]| {
        vec![
            ([j2, j3, j4, k1, l2, l3, l4, l1, k2, k3, k4, j1], 0),
            ([j4, j3, j2, j1, l3, l2, l1, l4, k4, k3, k2, k1], 0),
        ]
    });
}

#[test]
fn the_second_kind_has_the_symmetries_of_a_cube() {
    assert_symmetries(Kind::Wigner12jSecond, [6, 24, 120], |[j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4]| {
        vec![
            ([j2, j3, j4, j1, l2, l3, l4, l1, k2, k3, k4, k1], 0),
            ([j4, j3, j2, j1, l3, l2, l1, l4, k4, k3, k2, k1], 0),
            ([k1, k2, k3, k4, l1, l2, l3, l4, j1, j2, j3, j4], 0),
            // This turn of the cube exchanges the rungs l with four other edges.
            ([j1, l1, k1, l4, j2, k2, k4, j4, j3, l2, k3, l3], j2 + k2 + l1 + l2 - j4 - k4 - l3 - l4),
        ]
    });
}

#[test]
fn a_zero_reduces_the_first_kind_to_a_9j() {
    let mut random = Random::seeded();
    for top in [4, 12, 40, 200].repeat(15) {
        let nine = random.arguments(Kind::Wigner9j, top);
        let [j1, j2, l1, k3, l2, k2, l3, j3, k1] = nine[..] else { unreachable!() };
        let factor = Surd::phase(nine.iter().sum()) * Surd::root((1, (j1 + 1) * (k1 + 1)));
        let row = [j1, j2, j3, k1, l1, l2, l3, 0, k1, k2, k3, j1];
        assert_value(Kind::Wigner12jFirst, &row, &(factor * exact(Kind::Wigner9j, &nine)));
    }
}

/// The second kind's diagram is planar, so it leaves two 6j symbols and no 9j.
#[test]
fn a_zero_reduces_the_second_kind_to_two_6j() {
    let mut random = Random::seeded();
    for top in [4, 12, 40, 200].repeat(15) {
        let upper = random.arguments(Kind::Wigner6j, top);
        let [l1, l2, l3, j3, j1, j2] = upper[..] else { unreachable!() };
        let k2 = l1.max(l2) + random.within(0..=top);
        let (k1, k3) = (k2 + l1, k2 + l1 - l3 + 2 * random.within(0..=(l2 + l3 - l1) / 2));
        let factor = Surd::phase(2 * (j1 + k1)) * Surd::root((1, (j1 + 1) * (k1 + 1)));
        let expected = factor * exact(Kind::Wigner6j, &upper) * exact(Kind::Wigner6j, &[l1, l2, l3, k3, k1, k2]);
        assert_value(Kind::Wigner12jSecond, &[j1, j2, j3, j1, l1, l2, l3, 0, k1, k2, k3, k1], &expected);
    }
}
