//! Symmetries and orthogonality, in exact arithmetic and bit for bit.

use crate::expect::{assert_value, exact};
use crate::random::Random;
use crate::reference::{couplings, m_values};
use crate::surd::Surd;
use wignernj_core::Kind;

/// Other arguments, and the doubled n of the phase (-1)^n that they bring.
type Image<const N: usize> = ([i64; N], i64);

/// Checks on random symbols of these sizes that each image has the same value, times its phase.
pub fn assert_symmetries<const N: usize>(kind: Kind, tops: [i64; 3], images: fn([i64; N]) -> Vec<Image<N>>) {
    let mut random = Random::seeded();
    for (top, count) in tops.into_iter().zip([100, 40, 8]) {
        for _ in 0..count {
            let row = random.arguments(kind, top);
            let value = exact(kind, &row);
            for (image, doubled_phase) in images(row.try_into().unwrap()) {
                assert_value(kind, &image, &(Surd::phase(doubled_phase) * value.clone()));
            }
        }
    }
}

#[test]
fn permutation_and_regge_symmetries_of_the_3j() {
    assert_symmetries(Kind::Wigner3j, [20, 300, 6000], |[a, b, c, x, y, z]| {
        let odd = a + b + c;
        vec![
            ([b, c, a, y, z, x], 0),
            ([b, a, c, y, x, z], odd),
            ([a, b, c, -x, -y, -z], odd),
            ([a, (b + c - x) / 2, (b + c + x) / 2, c - b, (b - c - x) / 2 - z, (b - c + x) / 2 + z], 0),
            (
                [
                    (b + c + x) / 2,
                    (a + c + y) / 2,
                    (a + b + z) / 2,
                    a - (b + c - x) / 2,
                    b - (a + c - y) / 2,
                    c - (a + b - z) / 2,
                ],
                odd,
            ),
        ]
    });
}

#[test]
fn permutation_and_regge_symmetries_of_the_6j() {
    assert_symmetries(Kind::Wigner6j, [20, 300, 6000], |[a, b, c, d, e, f]| {
        let s = (b + c + e + f) / 2;
        let images = [[b, c, a, e, f, d], [b, a, c, e, d, f], [d, e, c, a, b, f], [a, s - b, s - c, d, s - e, s - f]];
        images.map(|image| (image, 0)).into()
    });
}

#[test]
fn symmetries_of_the_9j() {
    assert_symmetries(Kind::Wigner9j, [8, 40, 300], |row @ [a, b, c, d, e, f, g, h, i]| {
        let odd = row.iter().sum();
        vec![([a, d, g, b, e, h, c, f, i], 0), ([d, e, f, g, h, i, a, b, c], 0), ([b, a, c, e, d, f, h, g, i], odd)]
    });
}

fn assert_orthonormal(rows: impl Iterator<Item = Vec<Surd>>) {
    let rows = Vec::from_iter(rows);
    assert!(rows.len() >= 3);
    for (index, row) in rows.iter().enumerate() {
        for (other_index, other) in rows[..=index].iter().enumerate() {
            let product: Surd = row.iter().zip(other).map(|(a, b)| a.clone() * b.clone()).sum();
            assert_eq!(product, Surd::root(u8::from(index == other_index)), "rows {index} and {other_index}");
        }
    }
}

#[test]
fn clebsch_gordan_matrices_are_orthogonal() {
    for (j1, j2, m) in [(3, 4, 1), (21, 30, -7), (400, 16, 100)] {
        let row = |j| m_values(j2).map(|m2| exact(Kind::ClebschGordan, &[j1, m - m2, j2, m2, j, m])).collect();
        assert_orthonormal(couplings(j1, j2).map(row));
    }
}

#[test]
fn recoupling_matrices_of_6j_are_orthogonal() {
    for (a, b, d, e) in [(3, 3, 4, 4), (20, 25, 31, 26), (400, 15, 391, 400)] {
        let entry = |x: i64, y: i64| Surd::root((x + 1) * (y + 1)) * exact(Kind::Wigner6j, &[a, b, x, d, e, y]);
        let shared = couplings(a, b).filter(|x| couplings(d, e).any(|other| other == *x));
        assert_orthonormal(shared.map(|x| couplings(b, d).map(|y| entry(x, y)).collect()));
    }
}

#[test]
fn recoupling_matrices_of_fano_x_are_orthogonal() {
    let (j1, j2, j3, j4, total) = (3, 4, 5, 6, 4);
    let pairs = |a, b, c, d| {
        let all = couplings(a, b).flat_map(move |x| couplings(c, d).map(move |y| (x, y)));
        all.filter(|&(x, y)| couplings(x, y).any(|j| j == total))
    };
    assert_orthonormal(pairs(j1, j2, j3, j4).map(|(j12, j34)| {
        let entry = |(j13, j24)| exact(Kind::FanoX, &[j1, j2, j12, j3, j4, j34, j13, j24, total]);
        pairs(j1, j3, j2, j4).map(entry).collect()
    }));
}
