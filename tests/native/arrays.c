/* Families, blocks and matrices hold the values of the single functions, in the documented order. */

#include <fenv.h>
#include <math.h>

#include "check.h"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.h"
#endif

enum { ROOM = 4096 };
static double values[ROOM];
static float singles[ROOM];

/* Checks a family in both formats. Its arguments go last, and `member` is written in terms of `t`. */
#define CHECK_FAMILY(name, length, first, scalar, member, ...)                              \
    do {                                                                                    \
        int t = -7;                                                                         \
        CHECK(name(__VA_ARGS__, NULL, NULL, 0) == length);                                  \
        CHECK(name(__VA_ARGS__, &t, values, length) == length && t == first);               \
        CHECK(name##_f(__VA_ARGS__, NULL, singles, ROOM) == length);                        \
        for (int i = 0; i < length; i++, t += 2) {                                          \
            CHECK(same(values[i], scalar member) && same_f(singles[i], scalar##_f member)); \
        }                                                                                   \
    } while (0)

static void families(void) {
    CHECK_FAMILY(wignernj_wigner3j_over_j, 97, 0, wigner3j, (t, 96, 96, 0, -96, 96), 96, 96, -96, 96);
    CHECK(same(values[0], 0x1.9fe2c315637eep-4) && values[96] > 3.78e-30 && values[96] < 3.80e-30);
    CHECK_FAMILY(wignernj_wigner3j_over_j, 5, 2, wigner3j, (t, 4, 6, -2, -2, 4), 4, 6, -2, 4);
    CHECK(same(values[1], 0));
    CHECK_FAMILY(wignernj_wigner3j_over_j, 1, 3, wigner3j, (t, 3, 0, -1, 1, 0), 3, 0, 1, 0);
    CHECK_FAMILY(wignernj_wigner3j_over_j, 0, 0, wigner3j, (t, 2, 2, -4, 4, 0), 2, 2, 4, 0);
    CHECK_FAMILY(wignernj_wigner3j_over_j, 1201, 0, wigner3j, (t, 1200, 1200, 0, -1200, 1200), 1200, 1200, -1200, 1200);
    CHECK_FAMILY(wignernj_wigner3j_over_m, 6, -7, wigner3j, (6, 7, 5, 2, t, -2 - t), 6, 7, 5, 2);
    CHECK_FAMILY(wignernj_wigner6j_over_j, 6, 3, wigner6j, (t, 5, 8, 7, 9, 6), 5, 8, 7, 9, 6);
}

#define CHECK_BLOCK(name, basis, scalar, a, b, c)                                                       \
    do {                                                                                                \
        const int length = (a + 1) * (b + 1) * (c + 1);                                                 \
        CHECK(name(a, b, c, basis, NULL, 0) == length && name(a, b, c, basis, values, ROOM) == length); \
        CHECK(name##_f(a, b, c, basis, singles, ROOM) == length);                                       \
        for (int i = 0; i < length; i++) {                                                              \
            const int x = i / (c + 1) / (b + 1) * 2 - a, y = i / (c + 1) % (b + 1) * 2 - b;             \
            const int z = i % (c + 1) * 2 - c;                                                          \
            CHECK(same(values[i], scalar(a, x, b, y, c, z)));                                           \
            CHECK(same_f(singles[i], scalar##_f(a, x, b, y, c, z)));                                    \
        }                                                                                               \
    } while (0)

static void blocks(void) {
    CHECK_BLOCK(wignernj_clebsch_gordan_block, WIGNERNJ_COMPLEX, clebsch_gordan, 3, 4, 5);
    CHECK_BLOCK(wignernj_gaunt_block, WIGNERNJ_COMPLEX, gaunt, 2, 4, 6);
    CHECK_BLOCK(wignernj_gaunt_block, WIGNERNJ_REAL, gaunt_real, 8, 16, 24);

    /* In the real basis, two vectors couple to their dot product over sqrt(3). */
    CHECK(wignernj_clebsch_gordan_block(2, 2, 0, WIGNERNJ_REAL, values, ROOM) == 9);
    for (int i = 0; i < 9; i++) CHECK(same(values[i], i % 4 == 0 ? 0x1.279a74590331cp-1 : 0));
}

static void rotations(void) {
    wignernj_cdouble_t big_d[36];
    CHECK(same(wignernj_wigner_d(2, 0, 0, 1), 0x1.14a280fb5068cp-1));
    CHECK(wignernj_wigner_d_matrix(5, 0.7, values, ROOM) == 36);
    CHECK(wignernj_wigner_big_d_matrix(5, 0.25, 0.7, 1.5, big_d, 36) == 36);
    for (int i = 0; i < 36; i++) {
        const int tm1 = i / 6 * 2 - 5, tm2 = i % 6 * 2 - 5;
        const double angle = -(tm1 * 0.25 + tm2 * 1.5) / 2;
        CHECK(same(values[i], wignernj_wigner_d(5, tm1, tm2, 0.7)));
        CHECK(fabs(part(big_d[i], 0) - cos(angle) * values[i]) < 1e-15);
        CHECK(fabs(part(big_d[i], 1) - sin(angle) * values[i]) < 1e-15);
    }
}

/* The matrix for l = 1, by columns, is (i 0 1; 0 sqrt(2) 0; i 0 -1) / sqrt(2). */
#define CHECK_HARMONICS(type, complex_type, suffix, r)                                     \
    do {                                                                                   \
        const type expected[18] = {0, r, 0, 0, r, 0, 0, 0, 1, 0, 0, 0, 0, r, 0, 0, -r, 0}; \
        complex_type matrix[9];                                                            \
        type parts[18];                                                                    \
        memset(matrix, 0x55, sizeof matrix);                                               \
        wignernj_real_ylm_in_complex_ylm##suffix(1, matrix);                               \
        memcpy(parts, matrix, sizeof parts);                                               \
        for (int i = 0; i < 18; i++) CHECK(same##suffix(parts[i], expected[i]));           \
    } while (0)

static void harmonics(void) {
    CHECK_HARMONICS(float, wignernj_cfloat_t, _f, 0x1.6a09e6p-1f);
    CHECK_HARMONICS(double, wignernj_cdouble_t, , 0x1.6a09e667f3bcdp-1);
    CHECK_HARMONICS(long double, wignernj_cldouble_t, _l, 0x1.6a09e667f3bcc908b2fb1366ea957d3ep-1L);
#ifdef WIGNERNJ_HAVE_QUADMATH
    const __float128 r = strtoflt128("0x1.6a09e667f3bcc908b2fb1366ea957d3ep-1", NULL);
    CHECK_HARMONICS(__float128, wignernj_cfloat128_t, _q, r);
#endif
}

/* For the coefficients that the reference cases lack, at a rational value. */
#define CHECK_EVERY_FORMAT(name, id, numerator, denominator, ...)                              \
    do {                                                                                       \
        const int rows[] = {__VA_ARGS__, __VA_ARGS__};                                         \
        CHECK(same_f(name##_f(__VA_ARGS__), (float)numerator / denominator));                  \
        CHECK(same(name(__VA_ARGS__), (double)numerator / denominator));                       \
        CHECK(same_l(name##_l(__VA_ARGS__), (long double)numerator / denominator));            \
        CHECK_QUAD(same_q(name##_q(__VA_ARGS__), (__float128)numerator / denominator));        \
        CHECK(wignernj_batch(id, rows, values, 2) == 0 && same(values[1], name(__VA_ARGS__))); \
    } while (0)
#ifdef WIGNERNJ_HAVE_QUADMATH
#define CHECK_QUAD CHECK
#else
#define CHECK_QUAD(condition)
#endif

static void twelve_j_and_moshinsky(void) {
    CHECK_EVERY_FORMAT(wignernj_wigner12j_first, WIGNERNJ_BATCH_WIGNER12J_FIRST, 1, 27,
                       2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2);
    CHECK_EVERY_FORMAT(wignernj_wigner12j_second, WIGNERNJ_BATCH_WIGNER12J_SECOND, 1, 9,
                       2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2);
    /* This bracket is sin(beta), and tan(beta) = 3/4. */
    CHECK_EVERY_FORMAT(wignernj_moshinsky, WIGNERNJ_BATCH_MOSHINSKY, 3, 5, 0, 1, 0, 0, 0, 1, 0, 0, 1, 9, 16);
}

int main(void) {
    feclearexcept(FE_ALL_EXCEPT);
    families();
    blocks();
    rotations();
    harmonics();
    twelve_j_and_moshinsky();
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    wignernj_thread_cleanup();
    return 0;
}
