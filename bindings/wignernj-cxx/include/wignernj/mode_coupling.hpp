// Mode-coupling matrices. They throw.

#ifndef WIGNERNJ_MODE_COUPLING_HPP
#define WIGNERNJ_MODE_COUPLING_HPP

#include <array>

#include "detail.hpp"

namespace wignernj {

/// The terms that a mode-coupling matrix keeps, by the parity of l + l' + L.
enum class coupling_parity { any = WIGNERNJ_ANY_PARITY, even = WIGNERNJ_EVEN_PARITY, odd = WIGNERNJ_ODD_PARITY };

/// The matrix of `wignernj_mode_coupling_matrix`, laid out as the array [l][l']. T is float or double.
template <class T = double>
std::vector<T> mode_coupling_matrix(const std::vector<double> &spectrum, std::array<int, 2> l_max,
                                    std::array<int, 2> spins = {{0, 0}},
                                    coupling_parity parity = coupling_parity::any, int threads = 1) {
    return detail::filled<T>(detail::either<T>(wignernj_mode_coupling_matrix_f, wignernj_mode_coupling_matrix),
                             spectrum.data(), spectrum.size(), l_max[0], l_max[1], spins[0], spins[1],
                             static_cast<int>(parity), threads);
}

/// The square matrix.
template <class T = double>
std::vector<T> mode_coupling_matrix(const std::vector<double> &spectrum, int l_max,
                                    std::array<int, 2> spins = {{0, 0}},
                                    coupling_parity parity = coupling_parity::any, int threads = 1) {
    return mode_coupling_matrix<T>(spectrum, std::array<int, 2>{{l_max, l_max}}, spins, parity, threads);
}

} // namespace wignernj

#endif
