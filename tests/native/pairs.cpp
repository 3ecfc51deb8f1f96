// The complex types answer to our names and to libwignernj's. It is built as C++11 and as C++17.

#include <cstddef>

extern "C" {
#include "wignernj.h"
}
#include "check.h"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.h"
#endif

template <class Real, class Complex> static void check_parts(void (*harmonics)(int, Complex *)) {
    static_assert(sizeof(Complex) == 2 * sizeof(Real) && alignof(Complex) == alignof(Real), "the layout of C's type");
    Complex matrix[9], pair = {{1, 2}};
    harmonics(1, matrix);
    CHECK(matrix[4]._pair[0] == 1 && matrix[4].re == 1 && matrix[0]._pair[1] > 0.7 && matrix[0].im > 0.7);
    pair._pair[1] += pair.re;
    CHECK(pair._pair[0] == 1 && pair.im == 3);
#if __cplusplus >= 201703L
    auto &[re, im] = pair;
    re = 5;
    const auto [first, second] = pair;
    CHECK(first == 5 && second == 3 && im == 3);
#endif
}

int main() {
    check_parts<float>(wignernj_real_ylm_in_complex_ylm_f);
    check_parts<double>(wignernj_real_ylm_in_complex_ylm);
    check_parts<long double>(wignernj_real_ylm_in_complex_ylm_l);
#ifdef WIGNERNJ_HAVE_QUADMATH
    check_parts<__float128>(wignernj_real_ylm_in_complex_ylm_q);
#endif
#ifdef __clang__
#pragma clang diagnostic ignored "-Wmissing-braces"
#endif
    const wignernj_cdouble_t without_inner_braces = {1, 2};
    CHECK(without_inner_braces.im == 2);
}
