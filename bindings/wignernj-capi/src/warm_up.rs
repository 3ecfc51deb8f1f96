//! Optional control over tables and scratch memory.

use super::arguments::halved;
use super::error::guarded;
use std::ffi::c_int;

/// The largest factorial of libwignernj 0.8, which its callers ask for with a bound of 0.
const DEFAULT_BOUND: u32 = 20_020;

/// Builds the tables, and this thread's scratch memory, ahead of their first use.
///
/// After it, this thread allocates nothing for a single coefficient whose `_max_factorial` is within
/// the bound, unless it is an error or an `_mpfr` call. A bound of 0 or less means 20020.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_warmup_to(max_factorial: c_int) {
    guarded((), || {
        wignernj_core::warm_up(if max_factorial > 0 { max_factorial.unsigned_abs() } else { DEFAULT_BOUND });
        Ok(())
    })
}

/// Frees this thread's scratch memory, which otherwise lasts until the thread ends.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_thread_cleanup() {
    guarded((), || {
        wignernj_core::release_thread_scratch();
        Ok(())
    })
}

/// The largest `_max_factorial` of any coefficient within the limits. One past them gives INT_MAX.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_max_factorial_arg() -> c_int {
    wignernj_core::MAX_FACTORIAL as c_int
}

/// Fills a table of the 9j symbols with every j up to tj_max / 2, which is at most 8, and returns its size in bytes.
///
/// Later 9j and Fano X calls in every thread read it, for doubles and floats. It changes only their speed.
/// A larger table that is already there stays. Unless the caller rounds to nearest, none is filled.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_precompute_9j(tj_max: c_int) -> isize {
    guarded(-1, || Ok(wignernj_core::precompute_9j(halved(tj_max))? as isize))
}

/// Frees the table of `wignernj_precompute_9j`. Other threads may go on computing meanwhile.
#[unsafe(no_mangle)]
pub extern "C" fn wignernj_release_9j_table() {
    guarded((), || {
        wignernj_core::release_9j_table();
        Ok(())
    })
}
