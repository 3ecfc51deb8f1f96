// Made from the C headers by bindings/wignernj-capi/generate. Do not edit.

#ifndef WIGNERNJ_QUAD_CALLS_HPP
#define WIGNERNJ_QUAD_CALLS_HPP

#include "detail.hpp"

namespace wignernj {

namespace detail {

template <class... Ints> __float128 call_symbol3j(format<__float128>, Ints... ints) {
    return ::wigner3j_q(ints...);
}
template <class... Ints> __float128 call_symbol6j(format<__float128>, Ints... ints) {
    return ::wigner6j_q(ints...);
}
template <class... Ints> __float128 call_symbol9j(format<__float128>, Ints... ints) {
    return ::wigner9j_q(ints...);
}
template <class... Ints> __float128 call_cg(format<__float128>, Ints... ints) {
    return ::clebsch_gordan_q(ints...);
}
template <class... Ints> __float128 call_racahw(format<__float128>, Ints... ints) {
    return ::racah_w_q(ints...);
}
template <class... Ints> __float128 call_fanox(format<__float128>, Ints... ints) {
    return ::fano_x_q(ints...);
}
template <class... Ints> __float128 call_gaunt(format<__float128>, Ints... ints) {
    return ::gaunt_q(ints...);
}
template <class... Ints> __float128 call_gauntreal(format<__float128>, Ints... ints) {
    return ::gaunt_real_q(ints...);
}
template <class... Ints> __float128 call_symbol12j_first(format<__float128>, Ints... ints) {
    return ::wignernj_wigner12j_first_q(ints...);
}
template <class... Ints> __float128 call_symbol12j_second(format<__float128>, Ints... ints) {
    return ::wignernj_wigner12j_second_q(ints...);
}
template <class... Ints> __float128 call_moshinsky(format<__float128>, Ints... ints) {
    return ::wignernj_moshinsky_q(ints...);
}

} // namespace detail

} // namespace wignernj

#endif
