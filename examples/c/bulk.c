/* A mode-coupling matrix, a general recoupling, and the table of 9j symbols. */

#include <stdio.h>

#include "wignernj.h"

static void show(const char *name, double value) { printf("%-28s%19.15f\n", name, value); }

static int fail(void) {
    fprintf(stderr, "wignernj: %s\n", wignernj_last_error());
    return 1;
}

int main(void) {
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
