// Calls the functions of wignernj.hpp by name.

#include "calls.hpp"

#include "wignernj.hpp"

#define SIX a[0], a[1], a[2], a[3], a[4], a[5]
#define NINE SIX, a[6], a[7], a[8]
#define TWELVE NINE, a[9], a[10], a[11]
#define CALL(function, ...) \
    if (name == #function) return wignernj::function<Result>(__VA_ARGS__)

template <class Result, class Argument> static Result coefficient(rust::Str name, rust::Slice<const Argument> a) {
    CALL(symbol3j, SIX);
    CALL(symbol6j, SIX);
    CALL(symbol9j, NINE);
    CALL(cg, SIX);
    CALL(racahw, SIX);
    CALL(fanox, NINE);
    CALL(gaunt, SIX);
    CALL(gauntreal, SIX);
    CALL(symbol12j_first, TWELVE);
    CALL(symbol12j_second, TWELVE);
    throw std::logic_error("no such coefficient");
}

double from_reals(rust::Str name, rust::Slice<const double> a) {
    if (name == "wigner_d") return wignernj::wigner_d(a[0], a[1], a[2], a[3]);
    return coefficient<double>(name, a);
}

float from_doubled(rust::Str name, rust::Slice<const int> a) {
    if (name == "moshinsky") return wignernj::moshinsky<float>(NINE, a[9], a[10]);
    return coefficient<float>(name, a);
}

static rust::Vec<double> flat(const std::vector<double> &values, rust::Vec<double> start = {}) {
    for (double value : values) start.push_back(value);
    return start;
}

static rust::Vec<double> flat(const wignernj::family<double> &family) { return flat(family.values, {family.first}); }

static rust::Vec<double> flat(const std::vector<std::complex<double>> &values) {
    rust::Vec<double> parts;
    for (std::complex<double> value : values) parts = flat({value.real(), value.imag()}, std::move(parts));
    return parts;
}

#define FLAT(function, ...) \
    if (name == #function) return flat(wignernj::function(__VA_ARGS__))

rust::Vec<double> array(rust::Str name, rust::Slice<const double> a) {
    FLAT(symbol3j_over_j, a[0], a[1], a[2], a[3]);
    FLAT(symbol3j_over_m, a[0], a[1], a[2], a[3]);
    FLAT(symbol6j_over_j, a[0], a[1], a[2], a[3], a[4]);
    FLAT(cg_block, a[0], a[1], a[2], a[3] > 0 ? wignernj::basis::real : wignernj::basis::complex);
    FLAT(gaunt_block, a[0], a[1], a[2], a[3] > 0 ? wignernj::basis::real : wignernj::basis::complex);
    FLAT(wigner_d_matrix, a[0], a[1]);
    FLAT(wigner_big_d_matrix, a[0], a[1], a[2], a[3]);
    FLAT(real_ylm_in_complex_ylm, static_cast<int>(a[0]));
    throw std::logic_error("no such array");
}
