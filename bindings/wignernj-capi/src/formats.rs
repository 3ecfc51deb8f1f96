//! C's floating-point types, as far as Rust has to name them.

#![allow(non_camel_case_types)]

use std::ffi::c_void;

/// Stands for C's `long double` in declarations.
pub type LongDouble = ();
/// Stands for C's `__float128` in declarations.
pub type Float128 = ();

// The headers define these, since C and C++ spell them differently.
pub type wignernj_cdouble_t = c_void;
pub type wignernj_cfloat_t = c_void;
pub type wignernj_cldouble_t = c_void;
pub type wignernj_cfloat128_t = c_void;

/// Evaluates `$body` with `$format` as the type that has `$digits` bits of mantissa.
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
