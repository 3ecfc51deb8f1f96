#include <stddef.h>

/*
 * Angular-momentum coupling coefficients, each the exact value rounded once, to nearest.
 *
 * An argument whose name starts with t is twice the quantum number, so spin 1/2 is 1. Arguments that
 * break a selection rule give +0. An allowed symbol with some j above 100,000, or above 10,000 in a
 * 9j, a Fano X or a 12j, is an error. An error gives NaN or -1, and sets `wignernj_last_error`.
 *
 * A function that takes `values` and `capacity` returns the number of values in its result. Pass NULL
 * and 0 to learn that number. A smaller capacity is an error, and writes nothing. `tfirst` may be NULL.
 *
 * Nothing needs initialising, and any thread may call any function.
 */

#if defined(__cplusplus) || defined(_MSC_VER) || defined(__STDC_NO_COMPLEX__)
typedef struct { float re, im; } wignernj_cfloat_t;
typedef struct { double re, im; } wignernj_cdouble_t;
typedef struct { long double re, im; } wignernj_cldouble_t;
#else
typedef float _Complex wignernj_cfloat_t;
typedef double _Complex wignernj_cdouble_t;
typedef long double _Complex wignernj_cldouble_t;
#endif
