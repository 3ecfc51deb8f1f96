//! From C's arguments to the core's.

use super::error::{Failure, Result, guarded};
use std::ffi::{CStr, c_char, c_int};
use wignernj_core::{HalfInt, Kind, MassRatio, Symbol};

/// The most arguments that any kind has.
const WIDEST: usize = 12;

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

/// The kind that a `wignernj_coefficient` names.
#[inline(always)]
pub(super) fn kind_of(coefficient: c_int) -> Result<Kind> {
    let kind = usize::try_from(coefficient).ok().and_then(|place| Kind::all().nth(place));
    kind.ok_or_else(|| Failure::new(format_args!("{coefficient} is not a wignernj_coefficient")))
}

/// Whether the kind's C function takes just what [`Kind::round_batch`] does: twice each of its arguments.
pub(super) fn takes_doubled(kind: Kind) -> bool {
    !matches!(kind, Kind::Moshinsky(_))
}

/// The number of arguments of the kind's C function. A bracket ends in its two masses.
pub(super) fn width(kind: Kind) -> usize {
    kind.argument_names().len() + if takes_doubled(kind) { 0 } else { 2 }
}

/// The symbol whose arguments are at `row`, which must hold [`width`] numbers.
#[inline(always)]
pub(super) unsafe fn symbol_at(kind: Kind, row: *const c_int) -> Result<Symbol> {
    // SAFETY: the caller vouches for the row.
    let row = unsafe { std::slice::from_raw_parts(row, width(kind)) };
    if !takes_doubled(kind) {
        return moshinsky_symbol(std::array::from_fn(|place| row[place]));
    }
    let halves: [_; WIDEST] = std::array::from_fn(|place| halved(row.get(place).copied().unwrap_or(0)));
    Ok(kind.symbol(&halves[..row.len()])?)
}

/// Refuses a pointer that cannot be the start of an array.
pub(super) fn check_pointer<T>(name: &str, pointer: *const T) -> Result<()> {
    match pointer.is_null() {
        true => Err(Failure::new(format_args!("{name} is a null pointer"))),
        false if !pointer.is_aligned() => Err(Failure::new(format_args!("{name} is not aligned for its type"))),
        false => Ok(()),
    }
}

/// The caller's array of `length` items, which may be null if it is empty.
pub(super) unsafe fn given<'a, T>(name: &str, pointer: *const T, length: usize) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check_pointer(name, pointer)?;
    if length > isize::MAX as usize / size_of::<T>() {
        return Err(Failure::new(format_args!("{name} cannot hold {length} items")));
    }
    // SAFETY: the pointer is checked, and the caller vouches for the length.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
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
