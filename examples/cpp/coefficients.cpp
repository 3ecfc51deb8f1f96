// Every coefficient. Real arguments are the quantum numbers themselves.

#include <cstdio>

#include "wignernj.hpp"

static void show(const char *name, double value) { std::printf("%-16s%19.15f\n", name, value); }

int main() {
    show("3j", wignernj::symbol3j(0.5, 0.5, 1.0, 0.5, -0.5, 0.0));
    // With an explicit format, ints are twice the quantum numbers.
    show("6j", wignernj::symbol6j<double>(2, 2, 4, 2, 2, 4));
    show("9j", wignernj::symbol9j(1.5, 1.5, 1.0, 2.0, 2.0, 2.0, 0.5, 0.5, 1.0));
    show("Clebsch-Gordan", wignernj::cg(0.5, 0.5, 0.5, -0.5, 1.0, 0.0));
    show("Racah W", wignernj::racahw(0.5, 0.5, 0.5, 0.5, 1.0, 1.0));
    show("Fano X", wignernj::fanox(1.5, 1.5, 1.0, 2.0, 2.0, 2.0, 0.5, 0.5, 1.0));
    // Without one, they are the numbers themselves.
    show("Gaunt", wignernj::gaunt(1, -1, 1, -1, 2, 2));
    show("real Gaunt", wignernj::gauntreal(1, -1, 1, -1, 2, 2));
    show("12j, first", wignernj::symbol12j_first(1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1));
    show("12j, second", wignernj::symbol12j_second(1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1));
    show("d", wignernj::wigner_d(1, 0, 0, 1.0));
    // The last two arguments are the masses.
    show("Moshinsky", wignernj::moshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 4));
    // A broken selection rule is no error.
    show("forbidden", wignernj::symbol3j(1, 1, 5, 0, 0, 0));
}
