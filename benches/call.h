/* What the two timing programs share: a clock, and a call with six or nine doubled arguments. */
#include <time.h>

static double seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

#define CALL(type, function, a, width)                                                                      \
    ((width) == 6 ? ((type(*)(int, int, int, int, int, int))(function))(a[0], a[1], a[2], a[3], a[4], a[5]) \
                  : ((type(*)(int, int, int, int, int, int, int, int, int))(function))(                     \
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]))
