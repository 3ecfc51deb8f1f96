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
bool wignernj_private_recouple(const wignernj_recoupling *recoupling, const int *doubled, size_t count, int digits,
                               void *out);
void wignernj_private_harmonics(int l, int digits, size_t size, void *out);

/* The macros below work in the format that TYPE, DIGITS and NAMED describe. */
#define RETURN_WRITTEN_BY(function, ...)               \
    union { TYPE value; unsigned char room[16]; } out; \
    return function(__VA_ARGS__, DIGITS, &out) ? out.value : (TYPE)NAN

#define SCALAR(name, coefficient, parameters, ...)                   \
    TYPE NAMED(name) parameters {                                    \
        const int row[] = {__VA_ARGS__};                             \
        RETURN_WRITTEN_BY(wignernj_private_round, coefficient, row); \
    }

#define RECOUPLING_AND_HARMONICS(complex_type)                                                                       \
    TYPE NAMED(wignernj_recoupling_value)(const wignernj_recoupling *recoupling, const int *doubled, size_t count) { \
        RETURN_WRITTEN_BY(wignernj_private_recouple, recoupling, doubled, count);                                    \
    }                                                                                                                \
    void NAMED(wignernj_real_ylm_in_complex_ylm)(int l, complex_type *out) {                                         \
        wignernj_private_harmonics(l, DIGITS, sizeof(TYPE), out);                                                    \
    }

#define TYPE long double
#define DIGITS LDBL_MANT_DIG
#define NAMED(name) name##_l
#include "shim_kinds.h"
RECOUPLING_AND_HARMONICS(wignernj_cldouble_t)

#undef TYPE
#undef DIGITS
#undef NAMED

#ifdef WIGNERNJ_HAVE_QUADMATH
#define TYPE __float128
#define DIGITS 113
#define NAMED(name) name##_q
#include "shim_kinds.h"
RECOUPLING_AND_HARMONICS(wignernj_cfloat128_t)
#endif
