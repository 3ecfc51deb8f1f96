/* Results do not depend on the caller's rounding mode, and the mode is left as it was. */

#include <fenv.h>
#include <math.h>

#include "cases.h"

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
    return 0;
}
