//! The bits of the results that `shim.c` returns. A format goes by its number of mantissa digits.

use super::error::guarded;
use super::scalars::symbol_at;
use std::ffi::{c_int, c_void};

/// Stands for C's `long double` in declarations.
pub type LongDouble = ();
/// Stands for C's `__float128` in declarations.
pub type Float128 = ();

/// Evaluates `$body` with `$format` as the type that has `$digits`.
macro_rules! with_format {
    ($digits:expr, |$format:ident| $body:expr) => {
        with_format!(@arms $digits, $format, $body;
            24 => f32, 53 => f64, 64 => wignernj_core::F80, _ => wignernj_core::F128)
    };
    (@arms $digits:expr, $format:ident, $body:expr; $($pattern:pat => $type:ty),+) => {
        match $digits {
            $($pattern => {
                type $format = $type;
                $body
            })+
        }
    };
}
pub(super) use with_format;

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
            let symbol = symbol_at(coefficient, row)?;
            with_format!(digits, |T| out.cast::<T>().write_unaligned(symbol.round()?));
        }
        Ok(true)
    })
}
