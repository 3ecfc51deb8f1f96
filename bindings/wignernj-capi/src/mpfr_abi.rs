//! The few parts of MPFR and GMP that `mpfr.rs` calls.
//!
//! The crates that bind these libraries demand their latest versions, and run a probe that a cross build cannot.

#![allow(non_camel_case_types)]

use std::ffi::{c_int, c_long, c_void};

#[repr(C)]
pub struct mpfr_t {
    precision: c_long,
    sign: c_int,
    exponent: c_long,
    limbs: *mut c_void,
}

#[repr(C)]
pub struct mpz_t {
    capacity: c_int,
    size: c_int,
    limbs: *mut c_void,
}

pub type mpfr_ptr = *mut mpfr_t;
/// An int, because C may pass a number that the enum lacks.
pub type mpfr_rnd_t = c_int;

#[link(name = "mpfr")]
unsafe extern "C" {
    pub fn mpfr_get_prec(x: *const mpfr_t) -> c_long;
    pub fn mpfr_set_nan(x: mpfr_ptr);
    pub fn mpfr_set_zero(x: mpfr_ptr, sign: c_int);
    pub fn mpfr_set_z_2exp(x: mpfr_ptr, significand: *const mpz_t, exponent: c_long, rnd: mpfr_rnd_t) -> c_int;
    pub fn mpfr_check_range(x: mpfr_ptr, ternary: c_int, rnd: mpfr_rnd_t) -> c_int;
    pub fn mpfr_get_emin() -> c_long;
    pub fn mpfr_get_emax() -> c_long;
    pub fn mpfr_get_emin_min() -> c_long;
    pub fn mpfr_get_emax_max() -> c_long;
    pub fn mpfr_set_emin(exponent: c_long) -> c_int;
    pub fn mpfr_set_emax(exponent: c_long) -> c_int;
}

#[link(name = "gmp")]
unsafe extern "C" {
    pub fn __gmpz_init(z: *mut mpz_t);
    pub fn __gmpz_clear(z: *mut mpz_t);
    pub fn __gmpz_neg(z: *mut mpz_t, operand: *const mpz_t);
    pub fn __gmpz_import(
        z: *mut mpz_t,
        count: usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        words: *const c_void,
    );
}
