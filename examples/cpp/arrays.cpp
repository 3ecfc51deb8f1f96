// Families, blocks and matrices. Arguments are the quantum numbers themselves, and an error throws.

#include <cstdio>

#include "wignernj.hpp"

static void show(const char *name, double value) { std::printf("%-28s%19.15f\n", name, value); }

int main() {
    const wignernj::family<double> family = wignernj::symbol3j_over_j(1, 1, 1, 0);
    show("3j over j1, first j1", family.first);
    for (double member : family.values) show("3j over j1", member);
    show("3j over m2, at m2 = 0", wignernj::symbol3j_over_m(1, 1, 2, 0).values[1]);
    show("6j over j1, at j1 = 2", wignernj::symbol6j_over_j(1, 1, 1, 1, 1).values[2]);

    // In blocks and rotation matrices each index is m + j, and the last runs fastest.
    show("<1/2 1/2 1/2 -1/2 | 0 0>", wignernj::cg_block(0.5, 0.5, 0)[1 * 2 + 0]);
    show("real Gaunt at (-1, -1, 2)", wignernj::gaunt_block(1, 1, 2, wignernj::basis::real)[4]);
    show("d(1/2; -1/2, 1/2)", wignernj::wigner_d_matrix(0.5, 1.0)[1]);
    show("Im D(1; -1, -1)", wignernj::wigner_big_d_matrix(1, 1.0, 0.0, 0.0)[0].imag());

    // This matrix alone is stored by columns.
    show("Im C(mr = -1, mc = 1)", wignernj::real_ylm_in_complex_ylm(1)[2 * 3 + 0].imag());

    const int rows[2][6] = {{2, 2, 2, 2, 2, 2}, {10, 10, 10, 10, 10, 10}};
    double values[2];
    if (wignernj_batch(WIGNERNJ_BATCH_WIGNER6J, &rows[0][0], values, 2) != 0) return 1;
    show("6j, all j = 1", values[0]);
    show("6j, all j = 5", values[1]);
}
