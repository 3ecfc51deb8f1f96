/* Three spins 1/2 reach J = 1/2 in two ways. The overlaps of the two schemes form a unitary matrix. */

#include <math.h>
#include <stdio.h>

#include "wignernj.h"

int main(void) {
    const int tspin = 1, tJ = 1, tj23 = 2;
    double norm = 0;
    for (int tj12 = 0; tj12 <= 2 * tspin; tj12 += 2) {
        double overlap = sqrt((tj12 + 1) * (tj23 + 1)) * racah_w(tspin, tspin, tJ, tspin, tj12, tj23);
        printf("<j12 = %d | j23 = %d> = %.15f\n", tj12 / 2, tj23 / 2, overlap);
        norm += overlap * overlap;
    }
    printf("sum of squares = %.15f\n", norm);
    return 0;
}
