//! Wigner's d and D.

use super::arguments::halved;
use super::arrays::deliver;
use super::error::guarded;
use super::formats::wignernj_cdouble_t;
use std::ffi::c_int;

/// d(j; m1, m2; beta) = <j m1| exp(-i beta Jy) |j m2>, for any finite angle.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_wigner_d(tj: c_int, tm1: c_int, tm2: c_int, beta: f64) -> f64 {
    guarded(f64::NAN, || Ok(wignernj_core::wigner_d(halved(tj), halved(tm1), halved(tm2), beta)?))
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
