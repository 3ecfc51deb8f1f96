// Wigner's d and D. They take the quantum numbers themselves, and throw.

#ifndef WIGNERNJ_ROTATIONS_HPP
#define WIGNERNJ_ROTATIONS_HPP

#include "detail.hpp"

namespace wignernj {

/// <j m1| exp(-i beta Jy) |j m2>.
inline double wigner_d(double j, double m1, double m2, double beta) {
    using detail::doubled;
    return detail::checked(wignernj_wigner_d(doubled(j, "j"), doubled(m1, "m1"), doubled(m2, "m2"), beta));
}

/// Every `wigner_d`, laid out as the array [m1 + j][m2 + j].
inline std::vector<double> wigner_d_matrix(double j, double beta) {
    return detail::filled<double>(wignernj_wigner_d_matrix, detail::doubled(j, "j"), beta);
}

/// Wigner's D for z-y-z Euler angles, laid out as the array [m1 + j][m2 + j].
inline std::vector<std::complex<double>> wigner_big_d_matrix(double j, double alpha, double beta, double gamma) {
    return detail::filled<std::complex<double>, wignernj_cdouble_t>(wignernj_wigner_big_d_matrix,
                                                                    detail::doubled(j, "j"), alpha, beta, gamma);
}

} // namespace wignernj

#endif
