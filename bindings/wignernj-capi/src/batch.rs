//! Many coefficients of one kind.

use super::arguments::check_pointer;
use super::error::{Failure, guarded, last_message};
use super::scalars::{symbol_at, width};
use std::ffi::c_int;
use wignernj_core::Float;

/// Evaluates `count` coefficients of one `wignernj_coefficient`, and returns 0.
///
/// `arguments` holds `count` rows, each with the arguments of the function for one coefficient.
/// A row that is an error gives NaN, and the other rows are still evaluated. The call then returns
/// -1, and the message names the last such row, counted from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_batch(
    coefficient: c_int,
    arguments: *const c_int,
    values: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the caller's arrays hold `count` rows and values.
    unsafe { batch(coefficient, arguments, values, count, f64::NAN) }
}

/// `wignernj_batch` in floats.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_batch_f(
    coefficient: c_int,
    arguments: *const c_int,
    values: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the caller's arrays hold `count` rows and values.
    unsafe { batch(coefficient, arguments, values, count, f32::NAN) }
}

unsafe fn batch<T: Float>(coefficient: c_int, arguments: *const c_int, values: *mut T, count: usize, nan: T) -> c_int {
    guarded(-1, || {
        let width = width(coefficient)?;
        if count > 0 {
            check_pointer("arguments", arguments)?;
            check_pointer("values", values)?;
        }
        let mut failed_row = None;
        for row in 0..count {
            // SAFETY: `arguments` holds `count` rows of this width.
            let symbol = unsafe { symbol_at(coefficient, arguments.add(row * width)) };
            let value = symbol.and_then(|symbol| Ok(symbol.round()?)).inspect_err(|_| failed_row = Some(row));
            // SAFETY: `values` has room for `count` values.
            unsafe { values.add(row).write(value.unwrap_or(nan)) };
        }
        failed_row.map_or(Ok(0), |row| Err(Failure::new(format_args!("row {row}: {}", last_message()))))
    })
}
