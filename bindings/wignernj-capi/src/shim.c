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

#define INTS_6 int a, int b, int c, int d, int e, int f
#define INTS_9 INTS_6, int g, int h, int i
#define INTS_11 INTS_9, int j, int k
#define INTS_12 INTS_11, int l
#define ROW_6 a, b, c, d, e, f
#define ROW_9 ROW_6, g, h, i
#define ROW_11 ROW_9, j, k
#define ROW_12 ROW_11, l

#define SCALAR(type, digits, name, coefficient, width)                                         \
    type name(INTS_##width) {                                                                  \
        const int row[] = {ROW_##width};                                                       \
        union { type value; unsigned char room[16]; } out;                                     \
        return wignernj_private_round(coefficient, row, digits, &out) ? out.value : (type)NAN; \
    }

#define FORMAT(type, complex_type, digits, suffix)                                               \
    SCALAR(type, digits, wigner3j##suffix, WIGNERNJ_BATCH_WIGNER3J, 6)                           \
    SCALAR(type, digits, wigner6j##suffix, WIGNERNJ_BATCH_WIGNER6J, 6)                           \
    SCALAR(type, digits, wigner9j##suffix, WIGNERNJ_BATCH_WIGNER9J, 9)                           \
    SCALAR(type, digits, clebsch_gordan##suffix, WIGNERNJ_BATCH_CLEBSCH_GORDAN, 6)               \
    SCALAR(type, digits, racah_w##suffix, WIGNERNJ_BATCH_RACAH_W, 6)                             \
    SCALAR(type, digits, fano_x##suffix, WIGNERNJ_BATCH_FANO_X, 9)                               \
    SCALAR(type, digits, gaunt##suffix, WIGNERNJ_BATCH_GAUNT, 6)                                 \
    SCALAR(type, digits, gaunt_real##suffix, WIGNERNJ_BATCH_GAUNT_REAL, 6)                       \
    SCALAR(type, digits, wignernj_wigner12j_first##suffix, WIGNERNJ_BATCH_WIGNER12J_FIRST, 12)   \
    SCALAR(type, digits, wignernj_wigner12j_second##suffix, WIGNERNJ_BATCH_WIGNER12J_SECOND, 12) \
    SCALAR(type, digits, wignernj_moshinsky##suffix, WIGNERNJ_BATCH_MOSHINSKY, 11)               \
    void wignernj_real_ylm_in_complex_ylm##suffix(int l, complex_type *out) {                    \
        wignernj_private_harmonics(l, digits, sizeof(type), out);                                \
    }

FORMAT(long double, wignernj_cldouble_t, LDBL_MANT_DIG, _l)

#ifdef WIGNERNJ_HAVE_QUADMATH
FORMAT(__float128, wignernj_cfloat128_t, 113, _q)
#endif
