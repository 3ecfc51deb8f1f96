//! Wigner's d and D, and the spin-weighted harmonics.

use super::arguments::{check_pointer, given, halved};
use super::arrays::deliver;
use super::error::{Failure, Result, guarded};
use super::formats::wignernj_cdouble_t;
use std::ffi::c_int;
use wignernj_core::{BigDMatrices, Rotation};

/// d(j; m1, m2; beta) = <j m1| exp(-i beta Jy) |j m2>, for any finite angle.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_wigner_d(tj: c_int, tm1: c_int, tm2: c_int, beta: f64) -> f64 {
    guarded(f64::NAN, || Ok(wignernj_core::wigner_d(halved(tj), halved(tm1), halved(tm2), beta)?))
}

/// `wignernj_wigner_d` at `count` angles, for every j from max(|m1|, |m2|) to tj_max / 2, as the C array [angle][j].
///
/// The first j is `*tfirst` / 2. The time is proportional to the number of values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_d_over_j(
    tj_max: c_int,
    tm1: c_int,
    tm2: c_int,
    betas: *const f64,
    count: usize,
    tfirst: *mut c_int,
    values: *mut f64,
    capacity: usize,
) -> isize {
    guarded(-1, || {
        let run = wignernj_core::wigner_d_over_j(halved(tj_max), halved(tm1), halved(tm2))?;
        let length = count.checked_mul(run.len()).filter(|&length| isize::try_from(length).is_ok());
        let length = length.ok_or_else(|| Failure::new(format_args!("{count} angles give too many values")))?;
        // SAFETY: the header asks this of the pointers.
        unsafe {
            let betas = given("betas", betas, count)?;
            let length = deliver(length, values, capacity, |values| run.fill(betas, values))?;
            if !tfirst.is_null() {
                tfirst.write(run.first().doubled().try_into().unwrap_or(c_int::MAX));
            }
            Ok(length)
        }
    })
}

/// Every `wignernj_wigner_d` of one j up to 10,000, as the C array [m1 + j][m2 + j].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_d_matrix(tj: c_int, beta: f64, values: *mut f64, capacity: usize) -> isize {
    guarded(-1, || {
        let matrix = wignernj_core::wigner_d_matrix(halved(tj), beta)?;
        // SAFETY: the header asks this of the pointer.
        unsafe { deliver(matrix.dim().pow(2), values, capacity, |values| matrix.fill(values)) }
    })
}

/// D = exp(-i m1 alpha) d(j; m1, m2; beta) exp(-i m2 gamma), as the C array [m1 + j][m2 + j].
///
/// The entries are not correctly rounded: each is within 6.3 * 2^-53 |D| + 2^-1073 of the exact one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_big_d_matrix(
    tj: c_int,
    alpha: f64,
    beta: f64,
    gamma: f64,
    values: *mut wignernj_cdouble_t,
    capacity: usize,
) -> isize {
    guarded(-1, || {
        let matrix = wignernj_core::wigner_big_d_matrix(halved(tj), alpha, beta, gamma)?;
        // SAFETY: the header asks this of the pointer, and a complex number is a pair of reals.
        unsafe { deliver(matrix.dim().pow(2), values.cast(), capacity, |values| matrix.fill(values)) }
    })
}

/// `wignernj_wigner_big_d_matrix` for an integer j, in the basis of the real harmonics of `gaunt_real`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_big_d_matrix_real(
    tj: c_int,
    alpha: f64,
    beta: f64,
    gamma: f64,
    values: *mut f64,
    capacity: usize,
) -> isize {
    guarded(-1, || {
        let matrix = wignernj_core::wigner_big_d_matrix(halved(tj), alpha, beta, gamma)?;
        // SAFETY: the header asks this of the pointer.
        unsafe { deliver(matrix.dim().pow(2), values, capacity, |values| matrix.fill_real(values)) }
    })
}

/// The matrices D of one rotation, one after another, for j = 0, 1, ..., or 1/2, 3/2, ..., up to tj_max / 2.
///
/// `rotation` holds `length` numbers: 4 for a quaternion (w, x, y, z) with its scalar first, or 9 for a
/// matrix by rows. Half-integer j need a quaternion. The matrix of j is the C array [m1 + j][m2 + j], and
/// starts at (tj^3 - tj) / 6. The entries are not correctly rounded: each is within 2^-50 of the exact one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_big_d_matrices(
    tj_max: c_int,
    rotation: *const f64,
    length: usize,
    values: *mut wignernj_cdouble_t,
    capacity: usize,
) -> isize {
    // SAFETY: the header asks this of the pointers, and a complex number is a pair of reals.
    unsafe { matrices(tj_max, rotation, length, values.cast(), capacity, BigDMatrices::fill::<f64>) }
}

/// `wignernj_wigner_big_d_matrices` for integer j, in the basis of the real harmonics of `gaunt_real`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_wigner_big_d_matrices_real(
    tj_max: c_int,
    rotation: *const f64,
    length: usize,
    values: *mut f64,
    capacity: usize,
) -> isize {
    // SAFETY: the header asks this of the pointers.
    unsafe { matrices(tj_max, rotation, length, values, capacity, BigDMatrices::fill_real) }
}

unsafe fn matrices<T>(
    tj_max: c_int,
    rotation: *const f64,
    length: usize,
    values: *mut T,
    capacity: usize,
    fill: impl FnOnce(&BigDMatrices, &[Rotation], &mut [T]) -> wignernj_core::Result<()>,
) -> isize {
    guarded(-1, || {
        // SAFETY: `rotation` holds `length` numbers.
        let rotation = rotation_of(unsafe { given("rotation", rotation, length) }?)?;
        let matrices = wignernj_core::wigner_big_d_matrices(halved(tj_max))?;
        // SAFETY: `values` is as `deliver` needs it.
        unsafe { deliver(matrices.len(), values, capacity, |values| fill(&matrices, &[rotation], values)) }
    })
}

fn rotation_of(numbers: &[f64]) -> Result<Rotation> {
    match (numbers, numbers.as_chunks()) {
        (&[w, x, y, z], _) => Ok(Rotation::from_quaternion([w, x, y, z])?),
        (_, (&[x, y, z], [])) => Ok(Rotation::from_matrix([x, y, z])?),
        _ => Err(Failure::new(format_args!("a rotation is 4 or 9 numbers, not {}", numbers.len()))),
    }
}

/// Sets `*value` to the harmonic (-1)^s sqrt((2l + 1)/(4 pi)) d(l; m, -s; theta) exp(i m phi) of spin weight s.
///
/// Nothing is doubled. An error sets both parts to NaN. Each part is within 6 * 2^-53 of itself, plus 2^-1066.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_spin_harmonic(
    s: c_int,
    l: c_int,
    m: c_int,
    theta: f64,
    phi: f64,
    value: *mut wignernj_cdouble_t,
) {
    let value = value.cast::<[f64; 2]>();
    if check_pointer("value", value).is_ok() {
        let parts = guarded([f64::NAN; 2], || Ok(wignernj_core::spin_harmonic(s, l, m, theta, phi)?));
        // SAFETY: the pointer is checked, and a complex number is a pair of reals.
        unsafe { value.write(parts) }
    }
}
