#!/usr/bin/env bash
# Runs the core's and the native tests on arm64 Linux under qemu, and lints for Windows and macOS. It needs Debian 12.
set -euo pipefail
# shellcheck source=tests/cross_toolchain.sh
source tests/cross_toolchain.sh

gnu=aarch64-linux-gnu
want gcc-$gnu has_command $gnu-gcc
want g++-$gnu has_command $gnu-g++
want gfortran-$gnu has_command $gnu-gfortran
want qemu-user-static has_command qemu-aarch64-static
want libmpfr-dev has_header mpfr.h
use_cross_toolchain

target=aarch64-unknown-linux-gnu
libraries=$unpacked/usr/lib/$gnu
emulator=(qemu-aarch64-static -L "/usr/$gnu" -E "LD_LIBRARY_PATH=$libraries")
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=$gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS="-L native=$libraries"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="${emulator[*]}"

echo "---- C, C++ and Fortran on $target (at $SECONDS s)"
test_with_cmake arm64 -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DWIGNERNJ_RUST_TARGET=$target \
    -DCMAKE_C_COMPILER=$gnu-gcc -DCMAKE_CXX_COMPILER=$gnu-g++ -DCMAKE_Fortran_COMPILER=$gnu-gfortran \
    -DCMAKE_CROSSCOMPILING_EMULATOR="$(IFS=';' && echo "${emulator[*]}")" \
    -DWIGNERNJ_BUILD_MPFR=ON -DCMAKE_PREFIX_PATH="$unpacked/usr"

echo "---- The core on $target (at $SECONDS s)"
# The bindings of GMP probe the host's copy, whose types have the same sizes.
cargo test --locked --no-fail-fast --target $target --package wignernj-core --features gmp-mpfr-sys/force-cross --tests

for target in x86_64-pc-windows-msvc aarch64-apple-darwin; do
    echo "---- Clippy for $target (at $SECONDS s)"
    # The C++ crate holds only tests, and would need that system's C++ compiler.
    RUSTC_WORKSPACE_WRAPPER=$platforms/bin/clippy-driver CLIPPY_ARGS=-Dwarnings PYO3_NO_PYTHON=1 \
        with_standard_library_from_source cargo check --locked --target $target --workspace --exclude wignernj-cxx
done
