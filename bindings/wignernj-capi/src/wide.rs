//! The bits of the results that `shim.c` returns. A format goes by its number of mantissa digits.

use super::arguments::{kind_of, symbol_at};
use super::error::guarded;
use super::formats::with_format;
use std::ffi::{c_int, c_void};

/// Writes the coefficient whose arguments are in `row` to the start of 16 bytes, unless it is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_private_round(
    coefficient: c_int,
    row: *const c_int,
    digits: c_int,
    out: *mut c_void,
) -> bool {
    guarded(false, || {
        // SAFETY: the shim passes all the arguments of this coefficient, and no format is wider than `out`.
        unsafe {
            let symbol = symbol_at(kind_of(coefficient)?, row)?;
            with_format!(digits, |T| out.cast::<T>().write_unaligned(symbol.round()?));
        }
        Ok(true)
    })
}
