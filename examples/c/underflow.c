/* A 3j symbol that is too small for a double, in every format that the library was built with. */

#include <float.h>
#include <stdio.h>

#include "wignernj.h"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.h"
#endif
#ifdef WIGNERNJ_HAVE_MPFR
#include "wignernj_mpfr.h"
#endif

int main(void) {
    const int tj = 2 * 4000, tm = 2 * 3995;
    printf("double      %g\n", wigner3j(tj, tj, tj, tm, -tm, 0));
#if LDBL_MANT_DIG > DBL_MANT_DIG
    printf("long double %.17Le\n", wigner3j_l(tj, tj, tj, tm, -tm, 0));
#endif
#ifdef WIGNERNJ_HAVE_QUADMATH
    char digits[64];
    quadmath_snprintf(digits, sizeof digits, "%.30Qe", wigner3j_q(tj, tj, tj, tm, -tm, 0));
    printf("__float128  %s\n", digits);
#endif
#ifdef WIGNERNJ_HAVE_MPFR
    mpfr_t value;
    mpfr_init2(value, 256);
    wigner3j_mpfr(value, tj, tj, tj, tm, -tm, 0, MPFR_RNDN);
    mpfr_printf("MPFR        %.60Re\n", value);
    mpfr_clear(value);
#endif
    return 0;
}
