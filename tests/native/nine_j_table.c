/* The table of 9j symbols changes no bit, grows only on request, and can be freed. */

#include <fenv.h>
#include <limits.h>

#include "cases.h"

int main(void) {
    const int count = read_cases();
    int covered = 0;
    feclearexcept(FE_ALL_EXCEPT);
    const ptrdiff_t small = wignernj_precompute_9j(3), large = wignernj_precompute_9j(8);
    CHECK(0 < small && small < large && wignernj_precompute_9j(3) == large);
    for (const Case *c = cases; c < cases + count; c++) {
        int largest = 0;
        for (int i = 0; i < 9; i++) largest = c->doubled[i] > largest ? c->doubled[i] : largest;
        if ((c->kind != WIGNERNJ_BATCH_WIGNER9J && c->kind != WIGNERNJ_BATCH_FANO_X) || largest > 20) continue;
        check_every_format(c);
        covered += largest <= 8 && c->twice != 0;
    }
    CHECK(covered > 20);

    CHECK_ERROR(wignernj_precompute_9j(-1) == -1, "negative");
    CHECK_ERROR(wignernj_precompute_9j(INT_MAX) == -1, "past the limit");
    wignernj_release_9j_table();
    wignernj_release_9j_table();
    CHECK(wignernj_precompute_9j(3) == small);
    wignernj_release_9j_table();
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    return 0;
}
