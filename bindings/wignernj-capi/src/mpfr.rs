//! Results in the caller's `mpfr_t`, through the caller's MPFR.

#![allow(non_camel_case_types)]

use super::arguments::check_pointer;
use super::error::{Failure, Result, guarded};
use super::harmonics::column_major;
use gmp_mpfr_sys::mpfr::{self, mpfr_t, rnd_t};
use rug::Integer;
use rug::integer::Order;
use std::ffi::c_int;
use wignernj_core::{Exact, Rounding};

pub type mpfr_ptr = *mut mpfr_t;
/// An int, because C may pass a number that the enum lacks.
pub type mpfr_rnd_t = c_int;

/// In the order of MPFR's enum. Its last mode, `MPFR_RNDF`, allows either neighbour.
const MODES: [(rnd_t, Rounding); 6] = [
    (rnd_t::RNDN, Rounding::Nearest),
    (rnd_t::RNDZ, Rounding::TowardZero),
    (rnd_t::RNDU, Rounding::Up),
    (rnd_t::RNDD, Rounding::Down),
    (rnd_t::RNDA, Rounding::AwayFromZero),
    (rnd_t::RNDN, Rounding::Nearest),
];

/// Sets `rop`, which is null or initialised, and returns the ternary value. An error sets it to NaN.
pub(super) unsafe fn assign(rop: mpfr_ptr, rnd: mpfr_rnd_t, value: impl FnOnce() -> Result<Exact>) -> c_int {
    let ternary = guarded(None, || {
        check_pointer("rop", rop)?;
        // SAFETY: `rop` is initialised.
        unsafe { round_into(rop, &value()?, rnd) }.map(Some)
    });
    if ternary.is_none() && !rop.is_null() {
        // SAFETY: `rop` is initialised.
        unsafe { mpfr::set_nan(rop) };
    }
    ternary.unwrap_or(0)
}

unsafe fn round_into(rop: mpfr_ptr, value: &Exact, rnd: mpfr_rnd_t) -> Result<c_int> {
    let known_mode = usize::try_from(rnd).ok().and_then(|index| MODES.get(index));
    let &(rnd, mode) = known_mode.ok_or_else(|| Failure::new(format_args!("{rnd} is not an MPFR rounding mode")))?;
    // SAFETY: `rop` is initialised.
    let bits = unsafe { mpfr::get_prec(rop) };
    let binary = value.to_binary(bits.try_into().unwrap_or(u32::MAX), mode)?;
    let magnitude = Integer::from_digits(&binary.significand, Order::Lsf);
    let significand = if binary.negative { -magnitude } else { magnitude };
    // SAFETY: `rop` and the integer are initialised, and MPFR accepts its own widest range.
    unsafe {
        // The value is stored exactly in the widest range. `check_range` then applies the caller's
        // range and raises the flags, and its ternary argument prevents a second rounding.
        let (least, most) = (mpfr::get_emin(), mpfr::get_emax());
        mpfr::set_emin(mpfr::get_emin_min());
        mpfr::set_emax(mpfr::get_emax_max());
        mpfr::set_z_2exp(rop, significand.as_raw(), binary.exponent as mpfr::exp_t, rnd);
        mpfr::set_emin(least);
        mpfr::set_emax(most);
        Ok(mpfr::check_range(rop, binary.ternary as c_int, rnd))
    }
}

/// `wignernj_real_ylm_in_complex_ylm` in two arrays of (2l + 1)^2 initialised numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_real_ylm_in_complex_ylm_mpfr(
    l: c_int,
    re: *mut mpfr_t,
    im: *mut mpfr_t,
    rnd: mpfr_rnd_t,
) {
    if l < 0 || re.is_null() || im.is_null() {
        return;
    }
    guarded((), || {
        let (length, entries) = column_major(l)?;
        // SAFETY: both arrays hold `length` initialised numbers, and every index is below that.
        unsafe {
            for index in 0..length {
                mpfr::set_zero(re.add(index), 1);
                mpfr::set_zero(im.add(index), 1);
            }
            for (index, [real, imaginary]) in entries {
                assign(re.add(index), rnd, || Ok(real));
                assign(im.add(index), rnd, || Ok(imaginary));
            }
        }
        Ok(())
    })
}
