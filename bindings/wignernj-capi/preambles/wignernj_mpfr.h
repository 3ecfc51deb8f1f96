#include <mpfr.h>

#include "wignernj.h"

/*
 * The coefficients of wignernj.h at any precision up to 2^22 bits. The library needs WIGNERNJ_BUILD_MPFR.
 *
 * Like MPFR's own functions, each rounds the exact value once in the mode `rnd`, obeys the exponent
 * range, raises the flags and returns the ternary value. An error sets `rop` to NaN and returns 0.
 */
