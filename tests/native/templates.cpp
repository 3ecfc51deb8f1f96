// The C++ names of libwignernj 0.8 in every format, against reference values. It is also built with -ffast-math.
// The tests of wignernj-cxx compare each function in double with the core.

#include <type_traits>

#include "check.h"
#include "wignernj.hpp"
#ifdef WIGNERNJ_HAVE_QUADMATH
#include "wignernj_quadmath.hpp"
#endif

// `parse` rounds a long hexadecimal text to T.
template <class T> static void check_format(T (*parse)(const char *, char **), int (*equal)(T, T)) {
    using namespace wignernj;
    const auto is = [=](T value, const char *text) { return equal(value, parse(text, nullptr)); };
    CHECK(is(symbol3j<T>(2, 4, 4, 2, -4, 2), "0x8432a516a7b6d40650aacaf1090bp-113"));
    CHECK(is(symbol3j<T>(1.0, 2.0, 2.0, 1.0, -2.0, 1.0), "0x8432a516a7b6d40650aacaf1090bp-113"));
    CHECK(is(symbol6j<T>(2, 2, 2, 2, 2, 2), "0x1.555555555555555555555555555555p-3"));
    CHECK(is(symbol9j<T>(3, 3, 2, 4, 4, 4, 1, 1, 2), "0x18bb610d53741824e370c050d3aafp-117"));
    CHECK(is(cg<T>(15.0, 0.0, 15.0, 0.0, 30.0, 0.0), "0xe6f139c6e0e3e897b1f7ec6f3df1p-113"));
    CHECK(is(racahw<T>(2, 2, 2, 2, 2, 2), "0x1.555555555555555555555555555555p-3"));
    CHECK(is(fanox<T>(0, 0, 0, 0, 1, 1, 0, 1, 1), "1"));
    CHECK(is(wignernj::gaunt<T>(2, -2, 2, -2, 4, 4), "0x4f1be493fb839d4332a917682883p-112"));
    CHECK(is(gauntreal<T>(2, -2, 2, -2, 4, 4), "-0x1bf82019de70ec05fa53def9f0e5p-111"));
    CHECK(is(moshinsky<T>(0, 1, 0, 0, 0, 1, 0, 0, 1, 9, 16), "0.6"));
    CHECK_THROWS(symbol3j<T>(1.0, 0.3, 1.0, 0.0, 0.0, 0.0), "j2: 0.3")
    CHECK_THROWS(symbol3j<T>(1e5 + 1, 1e5 + 1, 0.0, 0.0, 0.0, 0.0), "100001")
}

template <class T> static void check_harmonics(T (*parse)(const char *, char **), int (*equal)(T, T)) {
    const std::vector<std::complex<T>> matrix = wignernj::real_ylm_in_complex_ylm<T>(1);
    std::complex<T> buffer[9];
    wignernj::real_ylm_in_complex_ylm(1, buffer);
    const T root = parse("0x1.6a09e667f3bcc908b2fb1366ea957d3ep-1", nullptr);
    CHECK(matrix.size() == 9 && equal(matrix[6].imag(), root) && equal(buffer[2].real(), root));
    CHECK(wignernj::real_ylm_in_complex_ylm<T>(-1).empty());
    CHECK_THROWS(wignernj::real_ylm_in_complex_ylm<T>(100001), "100001")
}

int main() {
    check_format<float>(strtof, same_f);
    check_format<double>(strtod, same);
    check_format<long double>(strtold, same_l);
    check_harmonics<float>(strtof, same_f);
    check_harmonics<double>(strtod, same);
    check_harmonics<long double>(strtold, same_l);
#ifdef WIGNERNJ_HAVE_QUADMATH
    check_format<__float128>(strtoflt128, same_q);
    wignernj_cfloat128_t buffer[9];
    wignernj::real_ylm_in_complex_ylm(1, buffer);
    const __float128 root = strtoflt128("0x1.6a09e667f3bcc908b2fb1366ea957d3ep-1", nullptr);
    CHECK(same_q(buffer[6].im, root) && same_q(wignernj::real_ylm_in_complex_ylm_q(1).at(2).re, root));
#endif

    // Ints are doubled only with an explicit format.
    static_assert(std::is_same<decltype(wignernj::symbol6j(1, 1, 1, 1, 1, 1)), double>::value, "the default format");
    CHECK(same(wignernj::symbol6j(5, 5, 5, 5, 5, 5), wignernj::symbol6j<double>(10, 10, 10, 10, 10, 10)));

    CHECK(same_f(wignernj::symbol3j_over_j<float>(1, 1, 1, 0).values.at(1), wigner3j_f(4, 2, 2, -2, 2, 0)));
    CHECK(same_f(wignernj::cg_block<float>(0.5, 0.5, 0).at(2), clebsch_gordan_f(1, 1, 1, -1, 0, 0)));

    CHECK(wignernj::max_factorial_3j(2, 4, 6, 0, 0, 0) == 7 && wignernj::max_factorial_cg(2, 0, 4, 0, 6, 0) == 7);
    CHECK(wignernj::max_factorial_6j(40, 40, 40, 40, 40, 40) == 81);
    CHECK(wignernj::max_factorial_racahw(40, 40, 40, 40, 40, 40) == 81);
    CHECK(wignernj::max_factorial_gaunt(2, 0, 4, 0, 6, 0) == 7);
    CHECK(wignernj::max_factorial_gauntreal(2, 0, 4, 0, 6, 0) == 7);
    CHECK(wignernj::max_factorial_9j(4, 4, 4, 4, 4, 4, 4, 4, 4) == wigner9j_max_factorial(4, 4, 4, 4, 4, 4, 4, 4, 4));
    CHECK(wignernj::max_factorial_fanox(4, 4, 4, 4, 4, 4, 4, 4, 4) == fano_x_max_factorial(4, 4, 4, 4, 4, 4, 4, 4, 4));
    CHECK(wignernj::max_factorial_arg() == 400001);
    wignernj::warmup_to(100);
    wignernj::thread_cleanup();
}
