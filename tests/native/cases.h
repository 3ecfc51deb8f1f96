/* The reference cases of tests/data/cases.tsv, and the functions that evaluate them. */

#ifndef CASES_H
#define CASES_H

#include "check.h"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.h"
#endif

#define SIX(t) t[0], t[1], t[2], t[3], t[4], t[5]
#define NINE(t) SIX(t), t[6], t[7], t[8]

#define KINDS(X, context)                                       \
    X(WIGNERNJ_BATCH_WIGNER3J, wigner3j, SIX, context)             \
    X(WIGNERNJ_BATCH_WIGNER6J, wigner6j, SIX, context)             \
    X(WIGNERNJ_BATCH_WIGNER9J, wigner9j, NINE, context)            \
    X(WIGNERNJ_BATCH_CLEBSCH_GORDAN, clebsch_gordan, SIX, context) \
    X(WIGNERNJ_BATCH_RACAH_W, racah_w, SIX, context)               \
    X(WIGNERNJ_BATCH_FANO_X, fano_x, NINE, context)                \
    X(WIGNERNJ_BATCH_GAUNT, gaunt, SIX, context)                   \
    X(WIGNERNJ_BATCH_GAUNT_REAL, gaunt_real, SIX, context)

typedef struct {
    int line, kind, doubled[9];
    char f64[48], f80[48], f128[48];
    float single;
    double twice;
    long double extended;
#ifdef WIGNERNJ_HAVE_QUADMATH
    __float128 quad;
#endif
} Case;

/* The result of the case `c` from the function that has this suffix. */
#define CALL_IF(id, name, ARGUMENTS, suffix) c->kind == id ? name##suffix(ARGUMENTS(c->doubled)):
#define EVALUATE(suffix) (KINDS(CALL_IF, suffix) 0)
#define ID_IF(id, name, ARGUMENTS, text) strcmp(text, #name) == 0 ? id:

static Case cases[4096];

/* Fills `cases`, and returns their number. */
static inline int read_cases(void) {
    FILE *file = fopen(CASES_PATH, "r");
    char line[512], kind[32], arguments[128], f32[48];
    int count = 0;
    CHECK(file && fgets(line, sizeof line, file));
    while (fgets(line, sizeof line, file)) {
        Case *c = &cases[count++];
        CHECK(count < 4096 && sscanf(line, "%*s %31s %127[^\t] %*s %*s %47s %47s %47s %47s", kind, arguments, f32,
                                     c->f64, c->f80, c->f128) == 6);
        c->line = count + 1;
        c->kind = KINDS(ID_IF, kind) - 1;
        CHECK(c->kind >= 0);
        char *rest = arguments;
        for (int i = 0; i < 9; i++) c->doubled[i] = (int)strtol(rest, &rest, 10);
        c->single = strtof(f32, NULL);
        c->twice = strtod(c->f64, NULL);
        c->extended = strtold(LDBL_MANT_DIG == 53 ? c->f64 : LDBL_MANT_DIG == 64 ? c->f80 : c->f128, NULL);
#ifdef WIGNERNJ_HAVE_QUADMATH
        c->quad = strtoflt128(c->f128, NULL);
#endif
    }
    fclose(file);
    CHECK(count > 1000);
    return count;
}

/* A failure is reported at the case's line of the data file. */
#define CHECK_CASE(condition) check(condition, #condition, CASES_PATH, c->line)

static inline void check_every_format(const Case *c) {
    CHECK_CASE(same_f(EVALUATE(_f), c->single));
    CHECK_CASE(same(EVALUATE(), c->twice));
    CHECK_CASE(same_l(EVALUATE(_l), c->extended));
#ifdef WIGNERNJ_HAVE_QUADMATH
    CHECK_CASE(same_q(EVALUATE(_q), c->quad));
#endif
}

#endif
