/* Every reference case, bit for bit, in every format. It is also built with -ffast-math and with OpenMP. */

#include <fenv.h>

#include "cases.h"

int main(void) {
    const int count = read_cases();
    feclearexcept(FE_ALL_EXCEPT);
#ifdef _OPENMP
#pragma omp parallel for num_threads(4) schedule(static, 1)
#endif
    for (int i = 0; i < count; i++) {
        const Case *c = &cases[i];
        check_every_format(c);

        double twice;
        float single;
        CHECK_CASE(wignernj_batch(c->kind, c->doubled, &twice, 1) == 0 && same(twice, c->twice));
        CHECK_CASE(wignernj_batch_f(c->kind, c->doubled, &single, 1) == 0 && same_f(single, c->single));
    }
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    CHECK(wignernj_last_error()[0] == '\0');
    return 0;
}
