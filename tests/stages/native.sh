#!/usr/bin/env bash
# Tests the C, C++ and Fortran interfaces, and the package that CMake builds of them.
set -euo pipefail

[[ -x target/venv/bin/pytest ]] || { echo "target/venv is missing: run tests/run setup" >&2; exit 1; }
unset WIGNERNJ_FORCE WIGNERNJ_WRITE_HEADERS

# These run beside the tests below. They compute little, so optimising the core would only cost a minute.
mkdir -p target/native
CXXFLAGS='-Wall -Wextra -Werror' cargo test --locked --package wignernj-capi --package wignernj-cxx \
    --config profile.dev.package.wignernj-core.opt-level=0 >target/native/cargo-test.log 2>&1 &
cargo_tests=$!

status=0
PYTHONDONTWRITEBYTECODE=1 target/venv/bin/pytest --basetemp target/native/scratch tests/native || status=1
wait $cargo_tests || status=1
cat target/native/cargo-test.log
exit $status
