/* The functions whose types Rust lacks. Rust writes the bits, and these return them. */

#include <float.h>
#include <math.h>
#include <stdbool.h>

#include "wignernj.h"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.h"
#endif

#if LDBL_MANT_DIG != 53 && LDBL_MANT_DIG != 64 && LDBL_MANT_DIG != 113
#error "long double must be binary64, x87 extended or binary128; on POWER, compile with -mabi=ieeelongdouble"
#endif

bool wignernj_private_round(int coefficient, const int *row, int digits, void *out);
void wignernj_private_harmonics(int l, int digits, size_t size, void *out);

/* Defines one kind's function in the format that TYPE, DIGITS and NAMED describe. */
#define SCALAR(name, coefficient, parameters, ...)                                             \
    TYPE NAMED(name) parameters {                                                              \
        const int row[] = {__VA_ARGS__};                                                       \
        union { TYPE value; unsigned char room[16]; } out;                                     \
        return wignernj_private_round(coefficient, row, DIGITS, &out) ? out.value : (TYPE)NAN; \
    }

#define TYPE long double
#define DIGITS LDBL_MANT_DIG
#define NAMED(name) name##_l
#include "shim_kinds.h"

void wignernj_real_ylm_in_complex_ylm_l(int l, wignernj_cldouble_t *out) {
    wignernj_private_harmonics(l, DIGITS, sizeof(TYPE), out);
}

#undef TYPE
#undef DIGITS
#undef NAMED

#ifdef WIGNERNJ_HAVE_QUADMATH
#define TYPE __float128
#define DIGITS 113
#define NAMED(name) name##_q
#include "shim_kinds.h"

void wignernj_real_ylm_in_complex_ylm_q(int l, wignernj_cfloat128_t *out) {
    wignernj_private_harmonics(l, DIGITS, sizeof(TYPE), out);
}
#endif
