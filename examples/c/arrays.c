/* Families, blocks, matrices and batches. Arguments are twice the quantum numbers. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wignernj.h"

static void show(const char *name, double value) { printf("%-28s%19.15f\n", name, value); }

/* The same as cimag, but it also serves a compiler that has no complex type, such as MSVC. */
static double imaginary_part(wignernj_cdouble_t z) {
    double parts[2];
    memcpy(parts, &z, sizeof parts);
    return parts[1];
}

static void require(int succeeded) {
    if (!succeeded) {
        fprintf(stderr, "wignernj: %s\n", wignernj_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    /* Ask for the length, then pass a buffer and its capacity. */
    int tfirst;
    ptrdiff_t length = wignernj_wigner3j_over_j(2, 2, 2, 0, NULL, NULL, 0);
    require(length >= 0);
    double *family = malloc((size_t)length * sizeof *family);
    require(wignernj_wigner3j_over_j(2, 2, 2, 0, &tfirst, family, (size_t)length) >= 0);
    show("3j over j1, first j1", tfirst / 2.0);
    for (ptrdiff_t i = 0; i < length; i++) show("3j over j1", family[i]);
    free(family);

    double members[3];
    require(wignernj_wigner3j_over_m(2, 2, 4, 0, NULL, members, 3) == 3);
    show("3j over m2, at m2 = 0", members[1]);
    require(wignernj_wigner6j_over_j(2, 2, 2, 2, 2, NULL, members, 3) == 3);
    show("6j over j1, at j1 = 2", members[2]);

    double singlet[2][2][1], gaunts[3][3][5];
    require(wignernj_clebsch_gordan_block(1, 1, 0, WIGNERNJ_COMPLEX, &singlet[0][0][0], 4) >= 0);
    show("<1/2 1/2 1/2 -1/2 | 0 0>", singlet[1][0][0]);
    require(wignernj_gaunt_block(2, 2, 4, WIGNERNJ_REAL, &gaunts[0][0][0], 45) >= 0);
    show("real Gaunt at (-1, -1, 2)", gaunts[0][0][4]);

    double small_d[2][2];
    wignernj_cdouble_t big_d[3][3], harmonics[3][3];
    require(wignernj_wigner_d_matrix(1, 1.0, &small_d[0][0], 4) >= 0);
    show("d(1/2; -1/2, 1/2)", small_d[0][1]);
    require(wignernj_wigner_big_d_matrix(2, 1.0, 0.0, 0.0, &big_d[0][0], 9) >= 0);
    show("Im D(1; -1, -1)", imaginary_part(big_d[0][0]));

    /* This matrix alone is stored by columns. */
    wignernj_real_ylm_in_complex_ylm(1, &harmonics[0][0]);
    show("Im C(mr = -1, mc = 1)", imaginary_part(harmonics[2][0]));

    const int rows[2][6] = {{2, 2, 2, 2, 2, 2}, {10, 10, 10, 10, 10, 10}};
    require(wignernj_batch(WIGNERNJ_BATCH_WIGNER6J, &rows[0][0], members, 2) == 0);
    show("6j, all j = 1", members[0]);
    show("6j, all j = 5", members[1]);
    return 0;
}
