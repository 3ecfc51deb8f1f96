//! Many coefficients of one kind.

use super::arguments::{check_pointer, kind_of, symbol_at, takes_doubled, width};
use super::error::{Failure, guarded, last_message};
use std::ffi::c_int;
use std::slice;
use wignernj_core::Float;

/// The rows that go to the core together. The core stops at an error, so a run with one is redone row by row.
const RUN: usize = 1024;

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
        let kind = kind_of(coefficient)?;
        let width = width(kind);
        if count > 0 {
            check_pointer("arguments", arguments)?;
            check_pointer("values", values)?;
        }
        let mut failed_row = None;
        for start in (0..count).step_by(RUN) {
            let length = RUN.min(count - start);
            // SAFETY: `arguments` holds `count` rows of this width, and `values` has room for `count` values.
            // They become slices only where they are apart, since a caller may write the values over the rows.
            unsafe {
                let (rows, values) = (arguments.add(start * width), values.add(start));
                let apart =
                    rows.add(length * width).addr() <= values.addr() || values.add(length).addr() <= rows.addr();
                if apart && takes_doubled(kind) {
                    let rows = slice::from_raw_parts(rows, length * width);
                    if kind.round_batch(rows, slice::from_raw_parts_mut(values, length)).is_ok() {
                        continue;
                    }
                }
                for row in 0..length {
                    let value = symbol_at(kind, rows.add(row * width)).and_then(|symbol| Ok(symbol.round()?));
                    values.add(row).write(value.inspect_err(|_| failed_row = Some(start + row)).unwrap_or(nan));
                }
            }
        }
        failed_row.map_or(Ok(0), |row| Err(Failure::new(format_args!("row {row}: {}", last_message()))))
    })
}
