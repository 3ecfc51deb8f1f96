// Calls the inexact WignerSymbol, a header that is inlined here, as `wignernj_batch` is called.
#include "WignerSymbol.hpp"

extern "C" int wignernj_batch(int kind, const int *a, double *values, size_t count) {
    util::wigner_init(20, "Jmax", 9); // Only the first call builds its table.
    auto each = [&](int width, auto symbol) {
        for (size_t row = 0; row < count; row++, a += width) values[row] = symbol();
        return 0;
    };
    switch (kind) {
    case 0: return each(6, [&] { return util::wigner_3j(a[0], a[1], a[2], a[3], a[4], a[5]); });
    case 1: return each(6, [&] { return util::wigner_6j(a[0], a[1], a[2], a[3], a[4], a[5]); });
    case 2: return each(9, [&] { return util::wigner_9j(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]); });
    case 3: return each(6, [&] { return util::CG(a[0], a[2], a[4], a[1], a[3], a[5]); });
    default: return -1;
    }
}
