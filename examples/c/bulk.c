/* Rotations, a mode-coupling matrix, a general recoupling, and the table of 9j symbols. */

#include <stdio.h>

#include "wignernj.h"

static void show(const char *name, double value) { printf("%-28s%19.15f\n", name, value); }

static int fail(void) {
    fprintf(stderr, "wignernj: %s\n", wignernj_last_error());
    return 1;
}

int main(void) {
    /* d(j; 2, -2; beta) for j = 2, 3, ..., 1000, at two angles. */
    const double betas[2] = {0.01, 0.02};
    static double small_d[2][999];
    if (wignernj_wigner_d_over_j(2000, 4, -4, betas, 2, NULL, &small_d[0][0], 2 * 999) < 0) return fail();
    show("d(1000; 2, -2; 0.02)", small_d[1][998]);

    /* The matrices that turn real s, p and d orbitals, one after another, from a quaternion (w, x, y, z). */
    const double quaternion[4] = {1, 2, 3, 4};
    double turned[1 + 9 + 25];
    if (wignernj_wigner_big_d_matrices_real(4, quaternion, 4, turned, 35) < 0) return fail();
    show("from p_x to p_y", turned[1 + 0 * 3 + 2]);

    /* The ++ matrix of a mask: both spins are 2, and l + l' + L is even. */
    const double mask[3] = {4, 2, 1};
    double plus[5][5];
    if (wignernj_mode_coupling_matrix(mask, 3, 4, 4, 2, 2, WIGNERNJ_EVEN_PARITY, 1, &plus[0][0], 25) < 0) return fail();
    show("++ at l = 2, l' = 3", plus[2][3]);

    /* From LS to jj coupling, for two p electrons. The values are doubled, in the order of the text. */
    wignernj_recoupling *ls_to_jj = wignernj_recoupling_new("<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>");
    const int doubled[9] = {2, 2, 4, 1, 1, 0, 4, 1, 3};
    if (!ls_to_jj) return fail();
    show("<1D2 | (1/2, 3/2) 2>", wignernj_recoupling_value(ls_to_jj, doubled, 9));
    wignernj_recoupling_free(ls_to_jj);

    /* While the table is there, a 9j symbol with every j up to 2 is looked up. */
    if (wignernj_precompute_9j(4) < 0) return fail();
    show("9j, all j = 2", wigner9j(4, 4, 4, 4, 4, 4, 4, 4, 4));
    wignernj_release_9j_table();
    return 0;
}
