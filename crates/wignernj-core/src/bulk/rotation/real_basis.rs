//! The entries of D in the basis of the real harmonics.

use std::f64::consts::SQRT_2;

/// Writes the rows ±m of the real matrix of j, from `entry(n + j)`, which is the complex D(m, n). m is not negative.
///
/// With P = (-1)^(m + n) D(m, n) and Q = (-1)^m D(m, -n), each real entry is a sum of one part of each, and
/// |P| + |Q| <= sqrt(2). So a relative error of k u in P and Q leaves an absolute one of (sqrt(2) k + 1) u.
/// If m or n is zero, the entry is sqrt(2) times a part of P, and the error is (k + 2) u.
#[inline(always)]
pub(super) fn write_real_rows<T>(
    matrix: &mut [T],
    j: usize,
    m: usize,
    entry: impl Fn(usize) -> [f64; 2],
    convert: impl Fn(f64) -> T,
) {
    let (dim, sign) = (2 * j + 1, if m.is_multiple_of(2) { 1.0 } else { -1.0 });
    // Adding +0 turns the -0 of an exact zero into +0.
    let convert = |value: f64| convert(value + 0.0);
    let (lower, upper) = matrix.split_at_mut((j + m) * dim);
    let (upper, middle) = (&mut upper[..dim], entry(j));
    if m == 0 {
        let mut factor = SQRT_2;
        upper[j] = convert(middle[0]);
        for n in 1..j + 1 {
            let p = entry(j + n);
            factor = -factor;
            (upper[j - n], upper[j + n]) = (convert(factor * p[1]), convert(factor * p[0]));
        }
        return;
    }
    let lower = &mut lower[(j - m) * dim..][..dim];
    (lower[j], upper[j]) = (convert(-sign * SQRT_2 * middle[1]), convert(sign * SQRT_2 * middle[0]));
    for n in 1..j + 1 {
        let (p, q, p_sign) = (entry(j + n), entry(j - n), if n % 2 == 0 { sign } else { -sign });
        let (p, q) = ([p_sign * p[0], p_sign * p[1]], [sign * q[0], sign * q[1]]);
        (lower[j - n], lower[j + n]) = (convert(p[0] - q[0]), convert(-p[1] - q[1]));
        (upper[j - n], upper[j + n]) = (convert(p[1] - q[1]), convert(p[0] + q[0]));
    }
}
