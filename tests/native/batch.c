/* A batch gives the bits, the NaNs and the message of the single calls, whatever its rows and its length. */

#include <fenv.h>

#include "rows.h"

/* Longer than two of the runs that the library hands to its core. */
enum { MOST_ROWS = 2500 };
static int rows[MOST_ROWS * 9];
static double values[MOST_ROWS + 1], expected[MOST_ROWS];
static float singles[MOST_ROWS + 1], expected_singles[MOST_ROWS];

/* Returns whether some row was an error. */
static int check_batch(int kind, int length, int count, int with_errors) {
    const int width = width_of(kind);
    char message[300] = "";
    for (int row = 0; row < length; row++) {
        const Case c = drawn_case(kind, count, with_errors);
        memcpy(rows + row * width, c.doubled, (size_t)width * sizeof(int));
        expected[row] = value_of(&c);
        expected_singles[row] = single_of(&c);
        if (isnan(expected[row])) snprintf(message, sizeof message, "row %d: %s", row, wignernj_last_error());
    }
    const int status = message[0] ? -1 : 0;
    if (status == 0) {
        wignernj_doubled(0.3, "untouched");
        snprintf(message, sizeof message, "%s", wignernj_last_error());
    }

    values[length] = singles[length] = 7;
    CHECK(wignernj_batch(kind, rows, values, (size_t)length) == status && !strcmp(wignernj_last_error(), message));
    CHECK(wignernj_batch_f(kind, rows, singles, (size_t)length) == status && !strcmp(wignernj_last_error(), message));
    CHECK(memcmp(values, expected, (size_t)length * sizeof *values) == 0 && values[length] == 7);
    CHECK(memcmp(singles, expected_singles, (size_t)length * sizeof *singles) == 0 && singles[length] == 7);

    /* The values may take the place of the rows. */
    CHECK(wignernj_batch_f(kind, rows, (float *)(void *)rows, (size_t)length) == status);
    CHECK(memcmp(rows, expected_singles, (size_t)length * sizeof *singles) == 0);
    return status != 0;
}

int main(void) {
    const int count = read_cases();
    feclearexcept(FE_ALL_EXCEPT);
    for (int kind = WIGNERNJ_BATCH_WIGNER3J; kind <= WIGNERNJ_BATCH_GAUNT_REAL; kind++) {
        for (int length = 0; length < 36; length++) check_batch(kind, length, count, 1);
        check_batch(kind, 1025, count, 0);
        while (!check_batch(kind, MOST_ROWS - 1, count, 1)) {}
    }
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    return 0;
}
