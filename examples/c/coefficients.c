/* Every coefficient. Arguments are twice the quantum numbers, so 1 is spin 1/2. */

#include <stdio.h>

#include "wignernj.h"

static void show(const char *name, double value) { printf("%-16s%19.15f\n", name, value); }

int main(void) {
    show("3j", wigner3j(1, 1, 2, 1, -1, 0));
    show("6j", wigner6j(2, 2, 4, 2, 2, 4));
    show("9j", wigner9j(3, 3, 2, 4, 4, 4, 1, 1, 2));
    show("Clebsch-Gordan", clebsch_gordan(1, 1, 1, -1, 2, 0));
    show("Racah W", racah_w(1, 1, 1, 1, 2, 2));
    show("Fano X", fano_x(3, 3, 2, 4, 4, 4, 1, 1, 2));
    show("Gaunt", gaunt(2, -2, 2, -2, 4, 4));
    show("real Gaunt", gaunt_real(2, -2, 2, -2, 4, 4));
    show("12j, first", wignernj_wigner12j_first(2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2));
    show("12j, second", wignernj_wigner12j_second(2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2));
    show("d", wignernj_wigner_d(2, 0, 0, 1.0));

    /* The arguments of a bracket are not doubled. The last two are the masses. */
    show("Moshinsky", wignernj_moshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 4));

    /* A broken selection rule is no error. */
    show("forbidden", wigner3j(2, 2, 10, 0, 0, 0));
    return 0;
}
