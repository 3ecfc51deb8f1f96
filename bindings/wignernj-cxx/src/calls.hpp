#pragma once

#include <stdexcept>
#include <string>

#include "rust/cxx.h"

double from_reals(rust::Str name, rust::Slice<const double> a);
float from_doubled(rust::Str name, rust::Slice<const int> a);
rust::Vec<double> array(rust::Str name, rust::Slice<const double> a);

// Replaces cxx's own handler, so that an exception of any other type ends the tests.
namespace rust {
namespace behavior {
template <typename Try, typename Fail> static void trycatch(Try &&call, Fail &&fail) noexcept try {
    call();
} catch (const std::invalid_argument &error) {
    fail(error.what());
}
} // namespace behavior
} // namespace rust
