/* The same indices give different integrals over complex and over real spherical harmonics. */

#include <stdio.h>

#include "wignernj.h"

int main(void) {
    /* (l, m) = (1, -1), (1, -1) and (2, 2) */
    printf("complex %+.17f\n", gaunt(2, -2, 2, -2, 4, 4));
    printf("real    %+.17f\n", gaunt_real(2, -2, 2, -2, 4, 4));
    return 0;
}
