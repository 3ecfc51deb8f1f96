// Rotations, a mode-coupling matrix, a general recoupling, and the table of 9j symbols. An error throws.

#include <cstdio>

#include "wignernj.hpp"

static void show(const char *name, double value) { std::printf("%-28s%19.15f\n", name, value); }

int main() {
    // d(j; 2, -2; beta) for j = 2, 3, ..., 1000, at two angles.
    show("d(1000; 2, -2; 0.02)", wignernj::wigner_d_over_j(1000, 2, -2, {0.01, 0.02}).values.back());

    // The matrices that turn real s, p and d orbitals, from a quaternion {w, x, y, z}.
    const auto turned = wignernj::wigner_big_d_matrices_real(2, {1, 2, 3, 4});
    show("from p_x to p_y", turned[1][0 * 3 + 2]);

    // The ++ matrix of a mask: both spins are 2, and l + l' + L is even.
    const auto plus = wignernj::mode_coupling_matrix({4, 2, 1}, 4, {2, 2}, wignernj::coupling_parity::even);
    show("++ at l = 2, l' = 3", plus[2 * 5 + 3]);

    // From LS to jj coupling, for two p electrons.
    const wignernj::recoupling ls_to_jj("<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>");
    show("<1D2 | (1/2, 3/2) 2>", ls_to_jj.value({{"l1", 1}, {"l2", 1}, {"s1", 0.5}, {"s2", 0.5},
                                                 {"L", 2}, {"S", 0}, {"j1", 0.5}, {"j2", 1.5}, {"J", 2}}));

    // While the table is there, a 9j symbol with every j up to 2 is looked up.
    wignernj::precompute_9j(2);
    show("9j, all j = 2", wignernj::symbol9j(2, 2, 2, 2, 2, 2, 2, 2, 2));
    wignernj::release_9j_table();
}
