// Lets the coefficients of wignernj.hpp take T = __float128. The library needs WIGNERNJ_BUILD_QUADMATH.

#ifndef WIGNERNJ_QUADMATH_HPP
#define WIGNERNJ_QUADMATH_HPP

#include "wignernj.hpp"
#include "wignernj_quadmath.h"

#include "wignernj/quad_calls.hpp"

namespace wignernj {

/// The harmonic matrix in pairs of __float128, for which std::complex is not specified.
inline void real_ylm_in_complex_ylm(int l, wignernj_cfloat128_t *out) {
    if (detail::harmonics_size(l) != 0) wignernj_real_ylm_in_complex_ylm_q(l, out);
}

/// The same as a vector, which is empty for l < 0.
inline std::vector<wignernj_cfloat128_t> real_ylm_in_complex_ylm_q(int l) {
    std::vector<wignernj_cfloat128_t> matrix(detail::harmonics_size(l));
    real_ylm_in_complex_ylm(l, matrix.data());
    return matrix;
}

} // namespace wignernj

#endif // WIGNERNJ_QUADMATH_HPP
