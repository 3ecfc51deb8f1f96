//! The bits of the results that `shim.c` returns. A format goes by its number of mantissa digits.

use super::error::guarded;
use super::scalars::symbol_at;
use std::ffi::c_int;

/// Stands for C's `long double` in declarations.
pub type LongDouble = ();
/// Stands for C's `__float128` in declarations.
pub type Float128 = ();

/// A number as it lies in memory, then zeros.
pub(super) type Bytes = [u8; 16];

/// The [`Bytes`] of `$value`, which is evaluated with `$format` as the type that has `$digits`.
macro_rules! rounded {
    ($digits:expr, |$format:ident| $value:expr) => {
        rounded!(@arms $digits, $format, $value;
            24 => f32, 53 => f64, 64 => wignernj_core::F80, _ => wignernj_core::F128)
    };
    (@arms $digits:expr, $format:ident, $value:expr; $($pattern:pat => $type:ty),+) => {
        match $digits {
            $($pattern => {
                type $format = $type;
                super::wide::padded($value.to_bits().to_ne_bytes())
            })+
        }
    };
}
pub(super) use rounded;

#[inline(always)]
pub(super) fn padded<const N: usize>(number: [u8; N]) -> Bytes {
    let mut bytes = [0; 16];
    bytes[..N].copy_from_slice(&number);
    bytes
}

/// Writes the 16 bytes of the coefficient whose arguments are in `row`: a quiet NaN after an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_private_round(coefficient: c_int, row: *const c_int, digits: c_int, out: *mut Bytes) {
    let nan = match digits {
        53 => padded(f64::NAN.to_ne_bytes()),
        64 => (0x7fff_c000_u128 << 48).to_ne_bytes(),
        _ => (0x7fff_8000_u128 << 96).to_ne_bytes(),
    };
    let bytes = guarded(nan, || {
        // SAFETY: the shim passes all the arguments of this coefficient.
        let symbol = unsafe { symbol_at(coefficient, row) }?;
        Ok(rounded!(digits, |T| symbol.round::<T>()?))
    });
    // SAFETY: the shim passes 16 bytes.
    unsafe { out.write(bytes) };
}
