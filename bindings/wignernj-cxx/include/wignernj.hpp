// The C++11 interface of wignernj: templates over the C functions of wignernj.h.
//
// Each coefficient has two overloads:
//
//     symbol3j<T>(int, ...)             takes twice each quantum number, and gives NaN for an error
//     symbol3j<T = double>(double, ...) takes the numbers themselves, and throws std::invalid_argument
//
// So symbol6j<double>(2, 2, 2, 2, 2, 2) has every j = 1, but symbol6j(2, 2, 2, 2, 2, 2) has every j = 2.
// T is float, double or long double, or __float128 with wignernj_quadmath.hpp.

#ifndef WIGNERNJ_HPP
#define WIGNERNJ_HPP

#include <climits>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include "wignernj.h"

namespace wignernj {

/// The spherical harmonics that index a block.
enum class basis { complex = WIGNERNJ_COMPLEX, real = WIGNERNJ_REAL };

/// Symbols that differ in one quantum number, which is `first + i` for `values[i]`.
template <class T> struct family {
    double first;
    std::vector<T> values;
};

namespace detail {

/// Chooses the overload for a format. Overloads that are declared later are found through its namespace.
template <class T> struct format {};

[[noreturn]] inline void fail() { throw std::invalid_argument(wignernj_last_error()); }

inline int doubled(double value, const char *name) {
    const int result = wignernj_doubled(value, name);
    if (result == INT_MIN) fail();
    return result;
}

/// Throws if `value` is NaN. The test is on its bits, since -ffast-math removes std::isnan.
template <class T> T checked(T value) {
    const double narrowed = static_cast<double>(value);
    std::uint64_t bits;
    std::memcpy(&bits, &narrowed, sizeof bits);
    const volatile std::uint64_t magnitude = bits << 1;
    if (magnitude > UINT64_C(0x7ff) << 53) fail();
    return value;
}

/// The result of a C function that takes `arguments`, then a buffer of `Item` and its capacity.
template <class T, class Item = T, class Function, class... Arguments>
std::vector<T> filled(Function fill, Arguments... arguments) {
    const std::ptrdiff_t length = fill(arguments..., nullptr, 0);
    if (length < 0) fail();
    std::vector<T> values(static_cast<std::size_t>(length));
    if (fill(arguments..., reinterpret_cast<Item *>(values.data()), values.size()) < 0) fail();
    return values;
}

template <class T, class Function, class... Ints> family<T> filled_family(Function fill, Ints... doubled) {
    int first = 0;
    family<T> result = {0, filled<T>(fill, doubled..., &first)};
    result.first = first / 2.0;
    return result;
}

/// Of a C function in floats and the same in doubles, the one for the format.
template <class Single, class Double> Single *either(format<float>, Single *single, Double *) { return single; }
template <class Single, class Double> Double *either(format<double>, Single *, Double *twice) { return twice; }

inline void harmonics(int l, std::complex<float> *out) {
    wignernj_real_ylm_in_complex_ylm_f(l, reinterpret_cast<wignernj_cfloat_t *>(out));
}
inline void harmonics(int l, std::complex<double> *out) {
    wignernj_real_ylm_in_complex_ylm(l, reinterpret_cast<wignernj_cdouble_t *>(out));
}
inline void harmonics(int l, std::complex<long double> *out) {
    wignernj_real_ylm_in_complex_ylm_l(l, reinterpret_cast<wignernj_cldouble_t *>(out));
}

/// The number of entries in the harmonic matrix.
inline std::size_t harmonics_size(int l) {
    if (l > 100000) throw std::invalid_argument("l = " + std::to_string(l) + " is past the limit of 100000");
    const std::size_t side = l < 0 ? 0 : 2 * static_cast<std::size_t>(l) + 1;
    if (side != 0 && side > SIZE_MAX / side) throw std::length_error("the harmonic matrix is too big to address");
    return side * side;
}

} // namespace detail

// Each row has the C++ name, the end of the max_factorial name, the C name and the arguments.
#define WIGNERNJ_DETAIL_COEFFICIENTS(X)                                         \
    X(symbol3j, 3j, wigner3j, 6, (j1, j2, j3, m1, m2, m3))                      \
    X(symbol6j, 6j, wigner6j, 6, (j1, j2, j3, j4, j5, j6))                      \
    X(symbol9j, 9j, wigner9j, 9, (j11, j12, j13, j21, j22, j23, j31, j32, j33)) \
    X(cg, cg, clebsch_gordan, 6, (j1, m1, j2, m2, J, M))                        \
    X(racahw, racahw, racah_w, 6, (j1, j2, J, j3, j12, j23))                    \
    X(fanox, fanox, fano_x, 9, (j1, j2, j12, j3, j4, j34, j13, j24, J))         \
    X(gaunt, gaunt, gaunt, 6, (l1, m1, l2, m2, l3, m3))                         \
    X(gauntreal, gauntreal, gaunt_real, 6, (l1, m1, l2, m2, l3, m3))            \
    X(symbol12j_first, 12j_first, wignernj_wigner12j_first, 12,                 \
      (j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4))                         \
    X(symbol12j_second, 12j_second, wignernj_wigner12j_second, 12,              \
      (j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4))

// EACH(F, width, (a, b, ...)) is F(a), F(b), ...
#define WIGNERNJ_DETAIL_EACH_3(F, a, b, c) F(a), F(b), F(c)
#define WIGNERNJ_DETAIL_EACH_6(F, a, b, c, d, e, f) F(a), F(b), F(c), WIGNERNJ_DETAIL_EACH_3(F, d, e, f)
#define WIGNERNJ_DETAIL_EACH_9(F, a, b, c, d, e, f, g, h, i)      \
    F(a), F(b), F(c), WIGNERNJ_DETAIL_EACH_6(F, d, e, f, g, h, i)
#define WIGNERNJ_DETAIL_EACH_12(F, a, b, c, d, e, f, g, h, i, j, k, l)     \
    F(a), F(b), F(c), WIGNERNJ_DETAIL_EACH_9(F, d, e, f, g, h, i, j, k, l)
#define WIGNERNJ_DETAIL_SPREAD(...) __VA_ARGS__
#define WIGNERNJ_DETAIL_APPLY(macro, arguments) macro arguments
#define WIGNERNJ_DETAIL_EACH(F, width, names)                                                                \
    WIGNERNJ_DETAIL_APPLY(WIGNERNJ_DETAIL_EACH_##width, (WIGNERNJ_DETAIL_##F, WIGNERNJ_DETAIL_SPREAD names))
#define WIGNERNJ_DETAIL_INT(name) int name
#define WIGNERNJ_DETAIL_REAL(name) double name
#define WIGNERNJ_DETAIL_DOUBLED(name) detail::doubled(name, #name)

// Declares `detail::call_name(format<T>(), ints...)`, which calls the C function for T.
#define WIGNERNJ_DETAIL_CALL(T, name, function)                                                     \
    namespace detail {                                                                              \
    template <class... Ints> T call_##name(format<T>, Ints... ints) { return ::function(ints...); } \
    }
#define WIGNERNJ_DETAIL_CALLS(name, c_name)             \
    WIGNERNJ_DETAIL_CALL(float, name, c_name##_f)       \
    WIGNERNJ_DETAIL_CALL(double, name, c_name)          \
    WIGNERNJ_DETAIL_CALL(long double, name, c_name##_l)

#define WIGNERNJ_DETAIL_DEFINE(name, ending, c_name, width, names)                    \
    WIGNERNJ_DETAIL_CALLS(name, c_name)                                               \
    template <class T> T name(WIGNERNJ_DETAIL_EACH(INT, width, names)) {              \
        return call_##name(detail::format<T>(), WIGNERNJ_DETAIL_SPREAD names);        \
    }                                                                                 \
    template <class T = double> T name(WIGNERNJ_DETAIL_EACH(REAL, width, names)) {    \
        return detail::checked(name<T>(WIGNERNJ_DETAIL_EACH(DOUBLED, width, names))); \
    }                                                                                 \
    inline int max_factorial_##ending(WIGNERNJ_DETAIL_EACH(INT, width, names)) {      \
        return ::c_name##_max_factorial names;                                        \
    }

WIGNERNJ_DETAIL_COEFFICIENTS(WIGNERNJ_DETAIL_DEFINE)
WIGNERNJ_DETAIL_CALLS(moshinsky, wignernj_moshinsky)

/// The bracket <N L, n l; lam | n1 l1, n2 l2; lam> for the mass ratio mass1 / mass2. Nothing is doubled.
template <class T = double>
T moshinsky(int big_n, int big_l, int n, int l, int n1, int l1, int n2, int l2, int lam,
            int mass1 = 1, int mass2 = 1) {
    return detail::checked(
        call_moshinsky(detail::format<T>(), big_n, big_l, n, l, n1, l1, n2, l2, lam, mass1, mass2));
}

inline int max_factorial_moshinsky(int big_n, int big_l, int n, int l, int n1, int l1, int n2, int l2, int lam,
                                   int mass1 = 1, int mass2 = 1) {
    return wignernj_moshinsky_max_factorial(big_n, big_l, n, l, n1, l1, n2, l2, lam, mass1, mass2);
}

// Families, blocks and rotations take the quantum numbers themselves, and throw. Here T is float or double.

#define WIGNERNJ_DETAIL_IN_FORMAT(name) detail::either(detail::format<T>(), wignernj_##name##_f, wignernj_##name)

/// (j1 j2 j3; -m2-m3 m2 m3) for every allowed j1.
template <class T = double> family<T> symbol3j_over_j(double j2, double j3, double m2, double m3) {
    return detail::filled_family<T>(WIGNERNJ_DETAIL_IN_FORMAT(wigner3j_over_j),
                                    WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (j2, j3, m2)), WIGNERNJ_DETAIL_DOUBLED(m3));
}

/// (j1 j2 j3; m1 m2 -m1-m2) for every allowed m2.
template <class T = double> family<T> symbol3j_over_m(double j1, double j2, double j3, double m1) {
    return detail::filled_family<T>(WIGNERNJ_DETAIL_IN_FORMAT(wigner3j_over_m),
                                    WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (j1, j2, j3)), WIGNERNJ_DETAIL_DOUBLED(m1));
}

/// {j1 j2 j3; j4 j5 j6} for every allowed j1.
template <class T = double> family<T> symbol6j_over_j(double j2, double j3, double j4, double j5, double j6) {
    return detail::filled_family<T>(WIGNERNJ_DETAIL_IN_FORMAT(wigner6j_over_j),
                                    WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (j2, j3, j4)), WIGNERNJ_DETAIL_DOUBLED(j5),
                                    WIGNERNJ_DETAIL_DOUBLED(j6));
}

/// Every <j1 m1 j2 m2 | J M>, laid out as the array [m1 + j1][m2 + j2][M + J].
template <class T = double> std::vector<T> cg_block(double j1, double j2, double J, basis in = basis::complex) {
    return detail::filled<T>(WIGNERNJ_DETAIL_IN_FORMAT(clebsch_gordan_block),
                             WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (j1, j2, J)), static_cast<int>(in));
}

/// Every Gaunt coefficient, laid out as the array [m1 + l1][m2 + l2][m3 + l3].
template <class T = double> std::vector<T> gaunt_block(double l1, double l2, double l3, basis in = basis::complex) {
    return detail::filled<T>(WIGNERNJ_DETAIL_IN_FORMAT(gaunt_block), WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (l1, l2, l3)),
                             static_cast<int>(in));
}

/// <j m1| exp(-i beta Jy) |j m2>.
inline double wigner_d(double j, double m1, double m2, double beta) {
    return detail::checked(wignernj_wigner_d(WIGNERNJ_DETAIL_EACH(DOUBLED, 3, (j, m1, m2)), beta));
}

/// Every `wigner_d`, laid out as the array [m1 + j][m2 + j].
inline std::vector<double> wigner_d_matrix(double j, double beta) {
    return detail::filled<double>(wignernj_wigner_d_matrix, WIGNERNJ_DETAIL_DOUBLED(j), beta);
}

/// Wigner's D for z-y-z Euler angles, laid out as the array [m1 + j][m2 + j].
inline std::vector<std::complex<double>> wigner_big_d_matrix(double j, double alpha, double beta, double gamma) {
    return detail::filled<std::complex<double>, wignernj_cdouble_t>(wignernj_wigner_big_d_matrix,
                                                                    WIGNERNJ_DETAIL_DOUBLED(j), alpha, beta, gamma);
}

/// Fills `out` with the (2l + 1)^2 entries of `wignernj_real_ylm_in_complex_ylm`, column after column.
template <class T = double> void real_ylm_in_complex_ylm(int l, std::complex<T> *out) {
    if (detail::harmonics_size(l) != 0) detail::harmonics(l, out);
}

/// The same as a vector, which is empty for l < 0.
template <class T = double> std::vector<std::complex<T>> real_ylm_in_complex_ylm(int l) {
    std::vector<std::complex<T>> matrix(detail::harmonics_size(l));
    detail::harmonics(l, matrix.data());
    return matrix;
}

inline void warmup_to(int max_factorial) { wignernj_warmup_to(max_factorial); }
inline void thread_cleanup() { wignernj_thread_cleanup(); }
inline int max_factorial_arg() { return wignernj_max_factorial_arg(); }

} // namespace wignernj

#endif // WIGNERNJ_HPP
