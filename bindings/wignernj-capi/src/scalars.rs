//! The table of kinds, from which every function for a single coefficient is made.
//!
//! `generate/` carries it, through the headers, to `shim.c`, C++ and Fortran.

// The arguments keep their textbook names, such as J beside j1.
#![allow(non_snake_case, clippy::too_many_arguments)]

use super::arguments::{doubled_symbol, moshinsky_symbol};
use super::error::{Result, guarded};
use super::formats::{Float128, LongDouble};
use std::ffi::c_int;
use wignernj_core::{Kind, Symbol};

macro_rules! coefficients {
    ($(
        $(#[$doc:meta])*
        $id:ident = $number:literal: $name:ident($($argument:ident),+) $symbol:ident$(($kind:ident))?;
    )+) => { pastey::paste! {
        /// Names a coefficient in `wignernj_batch`.
        #[allow(non_camel_case_types, dead_code)]
        #[repr(C)]
        pub enum wignernj_coefficient {
            $($id = $number,)+
        }

        $(
            #[inline(always)]
            fn [<$name _symbol>]($($argument: c_int),+) -> Result<Symbol> {
                $symbol($(Kind::$kind,)? [$($argument),+])
            }

            $(#[$doc])*
            #[unsafe(no_mangle)]
            pub extern "C" fn $name($($argument: c_int),+) -> f64 {
                guarded(f64::NAN, #[inline(always)] || Ok([<$name _symbol>]($($argument),+)?.round()?))
            }

            #[doc = concat!(" `", stringify!($name), "` as a float.")]
            #[unsafe(no_mangle)]
            pub extern "C" fn [<$name _f>]($($argument: c_int),+) -> f32 {
                guarded(f32::NAN, #[inline(always)] || Ok([<$name _symbol>]($($argument),+)?.round()?))
            }

            // Defined in shim.c, and declared here for the headers.
            #[allow(dead_code)]
            unsafe extern "C" {
                #[doc = concat!(" `", stringify!($name), "` as a long double.")]
                pub fn [<$name _l>]($($argument: c_int),+) -> LongDouble;
                #[doc = concat!(" `", stringify!($name), "` as a __float128.")]
                pub fn [<$name _q>]($($argument: c_int),+) -> Float128;
            }

            #[doc = concat!(" `", stringify!($name), "` at the precision of `rop`.")]
            #[cfg(feature = "mpfr")]
            #[unsafe(no_mangle)]
            pub unsafe extern "C" fn [<$name _mpfr>](
                rop: super::mpfr_abi::mpfr_ptr, $($argument: c_int,)+ rnd: super::mpfr_abi::mpfr_rnd_t,
            ) -> c_int {
                // SAFETY: `rop` is null or an initialised number.
                unsafe { super::mpfr::assign(rop, rnd, || Ok([<$name _symbol>]($($argument),+)?.exact()?)) }
            }

            #[doc = concat!(" The bound for `wignernj_warmup_to` that covers this `", stringify!($name), "`.")]
            #[unsafe(no_mangle)]
            pub extern "C" fn [<$name _max_factorial>]($($argument: c_int),+) -> c_int {
                guarded(c_int::MAX, || Ok([<$name _symbol>]($($argument),+)?.max_factorial()? as c_int))
            }
        )+
    }};
}

// One row for each of `Kind::all()`, in that order.
coefficients! {
    /// The 3j symbol (j1 j2 j3; m1 m2 m3).
    WIGNERNJ_BATCH_WIGNER3J = 0: wigner3j(tj1, tj2, tj3, tm1, tm2, tm3) doubled_symbol(Wigner3j);

    /// The 6j symbol {j1 j2 j3; j4 j5 j6}.
    WIGNERNJ_BATCH_WIGNER6J = 1: wigner6j(tj1, tj2, tj3, tj4, tj5, tj6) doubled_symbol(Wigner6j);

    /// The 9j symbol, row after row.
    WIGNERNJ_BATCH_WIGNER9J = 2:
        wigner9j(tj11, tj12, tj13, tj21, tj22, tj23, tj31, tj32, tj33) doubled_symbol(Wigner9j);

    /// The Clebsch-Gordan coefficient <j1 m1 j2 m2 | J M>, with the Condon-Shortley phase.
    WIGNERNJ_BATCH_CLEBSCH_GORDAN = 3:
        clebsch_gordan(tj1, tm1, tj2, tm2, tJ, tM) doubled_symbol(ClebschGordan);

    /// Racah's W(j1 j2 J j3; j12 j23).
    WIGNERNJ_BATCH_RACAH_W = 4: racah_w(tj1, tj2, tJ, tj3, tj12, tj23) doubled_symbol(RacahW);

    /// Fano's X: the 9j symbol times sqrt((2 j12 + 1) (2 j34 + 1) (2 j13 + 1) (2 j24 + 1)).
    WIGNERNJ_BATCH_FANO_X = 5: fano_x(tj1, tj2, tj12, tj3, tj4, tj34, tj13, tj24, tJ) doubled_symbol(FanoX);

    /// The integral of the product of three complex spherical harmonics, none conjugated.
    WIGNERNJ_BATCH_GAUNT = 6: gaunt(tl1, tm1, tl2, tm2, tl3, tm3) doubled_symbol(Gaunt);

    /// The integral of the product of three real spherical harmonics.
    WIGNERNJ_BATCH_GAUNT_REAL = 7: gaunt_real(tl1, tm1, tl2, tm2, tl3, tm3) doubled_symbol(GauntReal);

    /// The 12j symbol of the first kind, in the three rows of Yutsis, Levinson and Vanagas.
    WIGNERNJ_BATCH_WIGNER12J_FIRST = 8:
        wignernj_wigner12j_first(tj1, tj2, tj3, tj4, tl1, tl2, tl3, tl4, tk1, tk2, tk3, tk4)
        doubled_symbol(Wigner12jFirst);

    /// The 12j symbol of the second kind, in the three rows of Yutsis, Levinson and Vanagas.
    WIGNERNJ_BATCH_WIGNER12J_SECOND = 9:
        wignernj_wigner12j_second(tj1, tj2, tj3, tj4, tl1, tl2, tl3, tl4, tk1, tk2, tk3, tk4)
        doubled_symbol(Wigner12jSecond);

    /// The Moshinsky bracket <N L, n l; lam | n1 l1, n2 l2; lam> of Buck and Merchant.
    ///
    /// No argument is doubled. The masses are positive, and mass1 / mass2 = tan^2(beta).
    WIGNERNJ_BATCH_MOSHINSKY = 10:
        wignernj_moshinsky(big_n, big_l, n, l, n1, l1, n2, l2, lam, mass1, mass2)
        moshinsky_symbol;
}
