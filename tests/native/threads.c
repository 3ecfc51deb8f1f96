/* Each thread has an error message of its own. */

#include <limits.h>
#include <omp.h>

#include "check.h"

int main(void) {
    int checked = 0;
#pragma omp parallel num_threads(4) reduction(+ : checked)
    {
        char name[32];
        snprintf(name, sizeof name, "thread %d", omp_get_thread_num());
        CHECK(wignernj_last_error()[0] == '\0');
#pragma omp barrier
        const int doubled = wignernj_doubled(0.3, name);
#pragma omp barrier
        CHECK_ERROR(doubled == INT_MIN, name);
        checked++;
    }
    CHECK(checked == 4);
    return 0;
}
