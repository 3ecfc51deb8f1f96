/* Mode-coupling matrices against their defining sums, and their errors. */

#include <fenv.h>
#include <limits.h>
#include <math.h>

#include "check.h"

enum { TERMS = 12, ROWS = 7, COLUMNS = 10, SIZE = ROWS * COLUMNS, LARGE = 700 };
static double spectrum[TERMS];

static long double defining_sum(int l, int k, int s1, int s2, int parity) {
    long double sum = 0;
    for (int big_l = 0; big_l < TERMS; big_l++) {
        if (parity == ((l + k + big_l) % 2 ? WIGNERNJ_EVEN_PARITY : WIGNERNJ_ODD_PARITY)) continue;
        sum += wigner3j_l(2 * l, 2 * k, 2 * big_l, 2 * s1, -2 * s1, 0) *
               wigner3j_l(2 * l, 2 * k, 2 * big_l, 2 * s2, -2 * s2, 0) * (2 * big_l + 1) * spectrum[big_l];
    }
    return sum / (4 * 3.14159265358979323846264338327950288L);
}

static void check_entries(int s1, int s2, int parity) {
    double values[SIZE];
    float singles[SIZE];
    const int l_max1 = ROWS - 1, l_max2 = COLUMNS - 1;
    CHECK(wignernj_mode_coupling_matrix(spectrum, TERMS, l_max1, l_max2, s1, s2, parity, 1, values, SIZE) == SIZE);
    CHECK(wignernj_mode_coupling_matrix_f(spectrum, TERMS, l_max1, l_max2, s1, s2, parity, 1, singles, SIZE) == SIZE);
    for (int i = 0; i < SIZE; i++) {
        const long double sum = defining_sum(i / COLUMNS, i % COLUMNS, s1, s2, parity);
        /* The terms add up to less than 0.1 in size, and each passes through at most 20 roundings. */
        const long double slack = LDBL_EPSILON + 0x1p-80L;
        CHECK(fabsl(values[i] - sum) <= DBL_EPSILON * fabsl(sum) + slack);
        CHECK(fabsl(singles[i] - sum) <= FLT_EPSILON * fabsl(sum) + slack);
    }
}

static void threads_and_rounding_modes_change_no_bit(void) {
    static double alone[LARGE * LARGE], other[LARGE * LARGE];
    const int last = LARGE - 1, size = LARGE * LARGE;
    CHECK(wignernj_mode_coupling_matrix(spectrum, TERMS, last, last, 0, 2, 0, 1, alone, size) == size);
    CHECK(wignernj_mode_coupling_matrix(spectrum, TERMS, last, last, 0, 2, 0, INT_MAX, other, size) == size);
    CHECK(memcmp(alone, other, sizeof alone) == 0 && alone[size - 1] > 0);
    CHECK(fesetround(FE_UPWARD) == 0);
    CHECK(wignernj_mode_coupling_matrix(spectrum, TERMS, last, last, 0, 2, 0, 3, other, size) == size);
    CHECK(fesetround(FE_TONEAREST) == 0 && memcmp(alone, other, sizeof alone) == 0);
}

static void extreme_spectra(void) {
    const double huge[] = {DBL_MAX, -DBL_MAX, DBL_MAX}, tiny[] = {0x1p-1074};
    double values[4] = {7, 7, 7, 7};
    float singles[4];
    CHECK(wignernj_mode_coupling_matrix(NULL, 0, 0, 2, 0, 0, 0, 1, values, 4) == 3);
    CHECK(same(values[0], 0) && same(values[2], 0) && values[3] == 7);
    CHECK(wignernj_mode_coupling_matrix(huge, 3, 1, 1, 0, 0, 0, 1, values, 4) == 4 && isfinite(values[3]));
    CHECK(wignernj_mode_coupling_matrix_f(huge, 3, 1, 1, 0, 0, 0, 1, singles, 4) == 4 && singles[1] == -INFINITY);
    CHECK(wignernj_mode_coupling_matrix(tiny, 1, 1, 1, 0, 0, 0, 1, values, 4) == 4 && values[0] <= tiny[0]);
}

static void errors(void) {
    const double bad[] = {1, NAN};
    double values[4] = {7, 7, 7, 7};
    CHECK(wignernj_mode_coupling_matrix(spectrum, 1, 20000, 2, 0, 0, 0, 1, NULL, 0) == 60003);
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 2, 1, 1, 0, 0, 0, 1, values, 4) == -1, "NaN at L = 1");
    CHECK_ERROR(wignernj_mode_coupling_matrix(NULL, 2, 1, 1, 0, 0, 0, 1, values, 4) == -1, "spectrum is a null");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, (size_t)-1, 1, 1, 0, 0, 0, 1, values, 4) == -1, "cannot hold");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, 1, -1, 0, 0, 0, 1, values, 4) == -1, "negative");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, INT_MAX, 1, 0, 0, 0, 1, values, 4) == -1, "past the limit");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, 1, 1, 0, INT_MIN, 0, 1, values, 4) == -1, "spin -2147483648");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, 1, 1, 0, 0, 3, 1, values, 4) == -1, "3 is not a wignernj_parity");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, 1, 1, 0, 0, 0, 0, values, 4) == -1, "threads = 0");
    CHECK_ERROR(wignernj_mode_coupling_matrix(bad, 1, 1, 1, 0, 0, 0, 1, values, 3) == -1, "holds 3 values, but 4");
    CHECK(values[0] == 7 && values[3] == 7);
}

int main(void) {
    for (int i = 0; i < TERMS; i++) spectrum[i] = (i % 5 == 3 ? -1.0 : 1.0) / (1 + i);
    feclearexcept(FE_ALL_EXCEPT);
    for (int parity = WIGNERNJ_ANY_PARITY; parity <= WIGNERNJ_ODD_PARITY; parity++) {
        check_entries(0, 0, parity);
        check_entries(0, 2, parity);
        check_entries(2, 2, parity);
        check_entries(-3, 1, parity);
    }
    threads_and_rounding_modes_change_no_bit();
    extreme_spectra();
    errors();
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    return 0;
}
