/* Seeded random rows for batches. */

#ifndef ROWS_H
#define ROWS_H

#include <limits.h>
#include <math.h>

#include "cases.h"

enum { PAST = 200002 };

static inline double value_of(const Case *c) { return EVALUATE(); }
static inline float single_of(const Case *c) { return EVALUATE(_f); }

static inline int width_of(int kind) {
    return kind == WIGNERNJ_BATCH_WIGNER9J || kind == WIGNERNJ_BATCH_FANO_X ? 9 : 6;
}

static inline int drawn(int bound) {
    static unsigned long long state = 1;
    state = state * 6364136223846793005u + 1;
    return (int)(state >> 40) % bound;
}

/* Mostly reference cases. Of the others some are forbidden or malformed, and some past the limit if `with_errors`. */
static inline Case drawn_case(int kind, int count, int with_errors) {
    const int extremes[] = {INT_MIN, INT_MAX, INT_MAX - 1, -2, PAST}, width = width_of(kind);
    Case c;
    do c = cases[drawn(count)];
    while (c.kind != kind || (c.doubled[0] | c.doubled[1] | c.doubled[2] | c.doubled[4]) > 127);
    const int choice = drawn(16);
    if (choice == 0) c.doubled[drawn(width)] += 1;
    if (choice == 1) c.doubled[drawn(width)] += 40;
    if (choice == 2) c.doubled[drawn(width)] = extremes[drawn(5)];
    if (choice == 3 && with_errors && drawn(40) == 0) {
        /* Some of these patterns of zeros and huge j are allowed in every kind. */
        for (int i = 0; i < width; i++) c.doubled[i] = 0;
        while (!isnan(value_of(&c))) {
            for (int i = 0; i < width; i++) c.doubled[i] = PAST * drawn(2);
        }
    }
    return c;
}

#endif
