# shellcheck shell=bash
# A Rust compiler for other platforms, from Debian 12's packages. They are unpacked in target/platforms, not installed,
# so the system keeps its own Rust and its one architecture.

# shellcheck source=tests/prerequisites.sh
source tests/prerequisites.sh

platforms=$PWD/target/platforms
unpacked=$platforms/unpacked
# Package lists of our own, which also cover arm64.
apt_options=(-qq -o "Dir::State::Lists=$platforms/lists" -o "Dir::Cache=$platforms/cache" -o APT::Sandbox::User=root
    -o APT::Architectures::=amd64 -o APT::Architectures::=arm64)

# dependency PACKAGE PREFIX: the dependency of the package whose name is the prefix and a version number.
dependency() {
    apt-cache "${apt_options[@]}" depends "$1" | sed -n "s/.*Depends: \($2[0-9][0-9.]*\)$/\1/p"
}

unpack_packages() {
    local standard_library package
    echo "Unpacking Debian's Rust into $unpacked"
    rm -rf "$unpacked" "$platforms/packages"
    mkdir -p "$platforms"/{lists/partial,cache,packages} "$unpacked"
    apt-get "${apt_options[@]}" update
    standard_library=$(dependency libstd-rust-web-dev libstd-rust-web-)
    (cd "$platforms/packages" && apt-get "${apt_options[@]}" download rustc-web rust-web-clippy rust-web-src \
        "$(dependency "$standard_library" libllvm)" {"$standard_library",libstd-rust-web-dev}:{amd64,arm64} \
        {libgmp10,libgmp-dev,libmpfr6,libmpfr-dev}:arm64)
    for package in "$platforms"/packages/*.deb; do dpkg-deb --extract "$package" "$unpacked"; done
    rm -r "$platforms"/{lists,cache,packages}
    touch "$unpacked/complete"
}

# Makes cargo compile with Debian's Rust, in a folder of its own.
use_cross_toolchain() {
    local tool
    require_rust
    if [[ $(uname -m) != x86_64 ]] || ! grep --quiet --no-messages VERSION_CODENAME=bookworm /etc/os-release; then
        echo "This stage needs Debian 12 on x86-64." >&2
        return 1
    fi
    want build-essential has_command cc make
    want cmake has_command cmake
    # Clang's LLVM needs the same shared libraries as the one that is unpacked here.
    want clang has_command clang
    install_wanted
    [[ -f $unpacked/complete ]] || unpack_packages

    mkdir -p "$platforms/bin"
    for tool in rustc clippy-driver; do
        printf '#!/usr/bin/env bash\nLD_LIBRARY_PATH=%q exec %q "$@" --sysroot %q\n' \
            "$unpacked/usr/lib/x86_64-linux-gnu:$unpacked/usr/lib" "$unpacked/usr/bin/$tool" "$unpacked/usr" \
            >"$platforms/bin/$tool"
        chmod +x "$platforms/bin/$tool"
    done
    export RUSTC=$platforms/bin/rustc CARGO_TARGET_DIR=$platforms/cargo CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
    unset WIGNERNJ_FORCE
}

# Runs a command whose cargo compiles the standard library, for the targets that Debian has none for.
with_standard_library_from_source() {
    RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind "$@"
}

# test_with_cmake NAME OPTIONS...: builds the C, C++ and Fortran tests and examples, and runs them.
test_with_cmake() {
    local strict='-Wall -Wextra -Werror' build=$platforms/$1
    cmake -S . -B "$build" --log-level=WARNING "${@:2}" -DWIGNERNJ_BUILD_FORTRAN=ON -DWIGNERNJ_BUILD_CXX_TESTS=ON \
        -DCMAKE_{C,CXX,Fortran}_FLAGS="$strict" -DWIGNERNJ_CARGO_PROFILE=dev \
        -DWIGNERNJ_CARGO_TARGET_DIR="$CARGO_TARGET_DIR"
    cmake --build "$build" --parallel "$(nproc)" -- --quiet
    ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(nproc)"
}
