//! Rotations. `tests/python/test_rotation_matrices.py` compares the matrices with mpmath.

use std::f64::consts::{FRAC_PI_2, PI};
use wignernj_core::{
    ErrorKind, HalfInt, Rotation, spin_harmonic, spin_harmonic_over_l, wigner_big_d_matrices, wigner_big_d_matrix,
    wigner_d, wigner_d_over_j,
};

const ANGLES: [f64; 12] = [0.0, 0.5, -2.0, FRAC_PI_2, PI, 3.0, 0.1, 1e-9, 1e-19, 1e-200, 5e-324, 1e22];
const UNIT: [[f64; 3]; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

#[test]
fn d_over_j_has_the_bits_of_single_entries() {
    for (m1, m2) in [(0, 0), (4, -4), (1, -1), (-7, 3), (2, 0), (600, 2), (-301, -301)] {
        let [m1, m2] = [m1, m2].map(HalfInt::from_doubled);
        let first = m1.doubled().abs().max(m2.doubled().abs());
        let run = wigner_d_over_j(HalfInt::from_doubled(first + 141), m1, m2).unwrap();
        assert_eq!((run.first().doubled(), run.len()), (first, 71));
        for (values, beta) in run.to_vec(&ANGLES).unwrap().chunks(71).zip(ANGLES) {
            for (j, value) in (first..).step_by(2).map(HalfInt::from_doubled).zip(values) {
                assert_eq!(value.to_bits(), wigner_d(j, m1, m2, beta).unwrap().to_bits(), "{j} {m1} {m2} {beta:e}");
            }
        }
    }
}

#[test]
fn the_matrices_are_those_of_the_euler_angles() {
    let angles = [[0.25, 1.125, -2.5], [1.0, 0.0, 0.5], [0.5, PI, 3.0]];
    let rotations = angles.map(|[alpha, beta, gamma]: [f64; 3]| {
        let [(sine, cosine), sum, difference] =
            [beta, alpha + gamma, alpha - gamma].map(|angle| (angle / 2.0).sin_cos());
        Rotation::from_quaternion([cosine * sum.1, -sine * difference.0, sine * difference.1, cosine * sum.0]).unwrap()
    });
    for last in [0, 1, 2, 11, 24] {
        let matrices = wigner_big_d_matrices(HalfInt::from_doubled(last)).unwrap();
        let (mut expected, mut expected_real) = (Vec::new(), Vec::new());
        for (dim, [alpha, beta, gamma]) in matrices.dims().flat_map(|dim| angles.map(|angles| (dim, angles))) {
            let matrix = wigner_big_d_matrix(HalfInt::from_doubled(dim as i64 - 1), alpha, beta, gamma).unwrap();
            let mut real = vec![f64::NAN; dim * dim];
            assert_eq!(matrix.fill_real(&mut real).is_ok(), last % 2 == 0);
            expected.extend(matrix.to_vec().unwrap());
            expected_real.extend(real);
        }
        // The quaternions were rounded, which j magnifies.
        let are_close =
            |a: &[f64], b: &[f64]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() < 5e-15);
        let values = matrices.to_vec(&rotations).unwrap();
        assert!(are_close(values.as_flattened(), expected.as_flattened()), "{last}");
        let mut singles = vec![[f32::NAN; 2]; values.len()];
        matrices.fill(&rotations, &mut singles).unwrap();
        assert_eq!(singles, Vec::from_iter(values.iter().map(|entry| entry.map(|part| part as f32))));
        let mut real = vec![f64::NAN; values.len()];
        match matrices.fill_real(&rotations, &mut real) {
            Ok(()) => assert!(are_close(&real, &expected_real), "{last}"),
            Err(error) => assert_eq!((error.kind(), last % 2), (ErrorKind::InvalidArgument, 1)),
        }
    }
}

#[test]
fn harmonics_over_l_have_the_bits_of_single_ones() {
    let points = ANGLES.map(|theta| [theta, 1.0 - theta]);
    let values = spin_harmonic_over_l(-2, 12, 3).unwrap().to_vec(&points).unwrap();
    let singles = points.iter().flat_map(|&[theta, phi]| (3..=12).map(move |l| spin_harmonic(-2, l, 3, theta, phi)));
    let bits = |value: [f64; 2]| value.map(f64::to_bits);
    assert!(values.into_iter().map(bits).eq(singles.map(|value| bits(value.unwrap()))));
}

#[test]
fn bad_requests_are_refused() {
    let (half, unit) = (HalfInt::from_doubled(1), [Rotation::from_matrix(UNIT).unwrap()]);
    let (run, matrices) = (wigner_d_over_j(3, 0, 0).unwrap(), wigner_big_d_matrices(1).unwrap());
    let scaled = |factor: f64| Rotation::from_matrix(UNIT.map(|row| row.map(|entry| entry * factor))).err();
    let invalid = [
        Rotation::from_quaternion([0.0, -0.0, 0.0, 0.0]).err(),
        Rotation::from_quaternion([1.0, f64::NAN, 0.0, 0.0]).err(),
        Rotation::from_quaternion([1.0, 0.0, 0.0, f64::NEG_INFINITY]).err(),
        wigner_big_d_matrices(half).unwrap().to_vec(&unit).err(),
        run.to_vec(&[1.0, f64::NAN]).err(),
        spin_harmonic(half, half, half, 1.0, 1.0).err(),
    ];
    for error in invalid.into_iter().chain([-1.0, 0.0, 1.00001, 1e300, f64::NAN].map(scaled)) {
        assert_eq!(error.unwrap().kind(), ErrorKind::InvalidArgument);
    }
    let short = [
        run.fill(&[1.0, 2.0], &mut [0.0; 7]),
        matrices.fill(&unit, &mut [[0.0; 2]; 9]),
        matrices.fill_real_apart(&unit, [&mut [0.0; 10][..]]),
    ];
    assert_eq!(short.map(|outcome| outcome.unwrap_err().kind()), [ErrorKind::BufferTooShort; 3]);
    let large = [wigner_d_over_j(100_001, 0, 0).err(), wigner_big_d_matrices(501).err()];
    assert_eq!(large.map(|error| error.unwrap().kind()), [ErrorKind::PastLimit; 2]);
    assert!(wigner_d_over_j(5, half, 0).unwrap().is_empty() && wigner_d_over_j(1, 2, 0).unwrap().is_empty());
    assert!(wigner_big_d_matrices(-1).unwrap().to_vec(&unit).unwrap().is_empty());
}
