/* Results do not depend on the caller's rounding mode, the mode is left as it was, and idle lanes raise nothing. */

#include <fenv.h>
#include <math.h>

#include "rows.h"

typedef struct {
    double family[161], block[5 * 7 * 9], small_d[81], one_d, bracket;
} Arrays;

static void fill(Arrays *arrays, wignernj_cdouble_t big_d[81]) {
    CHECK(wignernj_wigner3j_over_j(200, 160, 6, -14, NULL, arrays->family, 161) == 161);
    CHECK(wignernj_gaunt_block(4, 6, 6, WIGNERNJ_REAL, arrays->block, 5 * 7 * 9) == 5 * 7 * 7);
    CHECK(wignernj_wigner_d_matrix(8, 0.7, arrays->small_d, 81) == 81);
    CHECK(wignernj_wigner_big_d_matrix(8, 0.3, 0.7, 1.9, big_d, 81) == 81);
    arrays->one_d = wignernj_wigner_d(301, 7, -3, 2.5);
    arrays->bracket = wignernj_moshinsky(1, 2, 0, 2, 1, 1, 0, 3, 2, 2, 3);
}

/* One row in `sparseness` is drawn, and may be any reference case. The others are `idle`. */
static void check_exceptions(int kind, int length, int sparseness, const int idle[9], int count) {
    static int rows[200 * 9];
    static double values[200];
    static float singles[200];
    const int width = width_of(kind);
    /* Even a batch of zeros raises inexact, when it asks whether this thread rounds to nearest. */
    int from_single_calls = FE_INEXACT;
    for (int row = 0; row < length; row++) {
        Case c = drawn_case(kind, count, 1);
        const Case *any = &cases[drawn(count)];
        if (any->kind == kind && width == 6 && (any->doubled[0] | any->doubled[2] | any->doubled[4]) < 2048) c = *any;
        if (drawn(sparseness) != 0) memcpy(c.doubled, idle, sizeof c.doubled);
        memcpy(rows + row * width, c.doubled, (size_t)width * sizeof(int));
        feclearexcept(FE_ALL_EXCEPT);
        values[row] = value_of(&c);
        singles[row] = single_of(&c);
        from_single_calls |= fetestexcept(FE_ALL_EXCEPT);
    }
    feclearexcept(FE_ALL_EXCEPT);
    CHECK(wignernj_batch(kind, rows, values, (size_t)length) == wignernj_batch_f(kind, rows, singles, (size_t)length));
    CHECK(fetestexcept(FE_ALL_EXCEPT & ~from_single_calls) == 0);
    CHECK(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
}

static void idle_lanes_raise_nothing(int count) {
    const int lengths[] = {1, 3, 7, 9, 17, 63, 65, 199}, m = INT_MAX, n = INT_MIN, h = 20000;
    const int idle[][9] = {
        {2, 0, 90, 0, 4, 0, 2, 2, 2},   /* forbidden */
        {3, 2, 2, 2, 2, 2, 2, 2, 2},    /* malformed */
        {-2, -2, -2, 0, 0, 0, 0, 0, 0}, /* negative */
        {m, m, m, m, m, m, m, m, m},    /* as large as an int can be */
        {n, m, n, m, n, m, n, m, n},
        {h, h, 0, 0, 0, 0, 0, 0, 0}, /* allowed, for some kinds, but too large for a lane */
        {h, 0, h, 0, 0, 0, 0, 0, 0},
        {h, h, 0, 0, 0, h, 0, 0, 0},
    };
    for (int kind = WIGNERNJ_BATCH_WIGNER3J; kind <= WIGNERNJ_BATCH_GAUNT_REAL; kind++) {
        for (int i = 0; i < 8; i++) {
            for (int row = 0; row < 8; row++) check_exceptions(kind, lengths[i], 1 << (i + row) % 4, idle[row], count);
        }
    }
}

int main(void) {
    static Arrays nearest, directed;
    wignernj_cdouble_t nearest_big_d[81], directed_big_d[81];
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}, count = read_cases();

    /* The first calls come in a directed mode, so that the tables are not built before it is set. */
    for (int m = 0; m < 3; m++) {
        CHECK(fesetround(modes[m]) == 0);
        for (int i = m; i < count; i += 3) check_every_format(&cases[i]);
        fill(&directed, directed_big_d);
        CHECK(wignernj_doubled(-2.5 + 1e-10, "m") == -5);
        CHECK(fegetround() == modes[m] && fesetround(FE_TONEAREST) == 0);

        fill(&nearest, nearest_big_d);
        CHECK(memcmp(&directed, &nearest, sizeof nearest) == 0);
        /* D alone ends with products in the caller's mode. Each errs by 2 units at most, not 1. */
        for (int i = 0; i < 81; i++) {
            const double re = part(nearest_big_d[i], 0), im = part(nearest_big_d[i], 1);
            const double distance = hypot(part(directed_big_d[i], 0) - re, part(directed_big_d[i], 1) - im);
            CHECK(distance <= 12 * 0x1p-53 * hypot(re, im));
        }
    }
    idle_lanes_raise_nothing(count);
    return 0;
}
