//! From C's arguments to the core's.

use super::error::{Failure, Result, guarded};
use std::ffi::{CStr, c_char, c_int};
use wignernj_core::{HalfInt, Kind, MassRatio, Symbol};

#[inline(always)]
pub(super) fn halved(doubled: c_int) -> HalfInt {
    HalfInt::from_doubled(doubled.into())
}

#[inline(always)]
pub(super) fn doubled_symbol<const N: usize>(kind: Kind, doubled: [c_int; N]) -> Result<Symbol> {
    Ok(kind.symbol(&doubled.map(halved))?)
}

#[inline(always)]
pub(super) fn moshinsky_symbol([plain @ .., mass1, mass2]: [c_int; 11]) -> Result<Symbol> {
    let (Ok(first), Ok(second)) = (mass1.try_into(), mass2.try_into()) else {
        return Err(Failure::new(format_args!("the masses {mass1} and {mass2} are not both positive")));
    };
    Ok(Kind::Moshinsky(MassRatio::new(first, second)?).symbol(&plain.map(HalfInt::from))?)
}

/// Refuses a pointer that cannot be the start of an array.
pub(super) fn check_pointer<T>(name: &str, pointer: *const T) -> Result<()> {
    match pointer.is_null() {
        true => Err(Failure::new(format_args!("{name} is a null pointer"))),
        false if !pointer.is_aligned() => Err(Failure::new(format_args!("{name} is not aligned for its type"))),
        false => Ok(()),
    }
}

/// Twice a real quantum number, if that is within 1e-9 of an int other than INT_MIN.
///
/// Any other value gives INT_MIN, and an error message that calls it `name`, which may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_doubled(value: f64, name: *const c_char) -> c_int {
    let refused = |cause: &dyn std::fmt::Display| {
        // SAFETY: a name that is not null is a C string.
        let name = if name.is_null() { c"argument" } else { unsafe { CStr::from_ptr(name) } };
        Failure::new(format_args!("{}: {cause}", name.to_string_lossy()))
    };
    guarded(c_int::MIN, || {
        let number = HalfInt::try_from(value).map_err(|cause| refused(&cause))?;
        let doubled = c_int::try_from(number.doubled()).ok().filter(|&doubled| doubled != c_int::MIN);
        doubled.ok_or_else(|| refused(&format_args!("{number} is too big for a quantum number")))
    })
}
