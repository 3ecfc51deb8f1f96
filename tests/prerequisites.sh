# shellcheck shell=bash
# Functions that find and install missing tools, for the tests and the benchmarks.

wanted=()

has_command() {
    local name
    for name; do command -v "$name" || return 1; done
}

has_header() {
    echo "#include <$1>" | cc -E -x c -
}

has_python_headers() {
    [[ -f $(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')/Python.h ]]
}

require_rust() {
    has_command cargo >/dev/null && return
    echo "cargo is missing: install Rust from https://rustup.rs" >&2
    return 1
}

# want PACKAGE PROBE...: notes the Debian package for install_wanted unless the probe succeeds.
want() {
    "${@:2}" >/dev/null 2>&1 || wanted+=("$1")
}

install_wanted() {
    ((${#wanted[@]})) || return 0
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Dpkg::Use-Pty=0 -o DPkg::Lock::Timeout=120)
    if ! has_command apt-get >/dev/null || { ((EUID)) && ! has_command sudo >/dev/null; }; then
        echo "Install these packages (their Debian names) and run this again: ${wanted[*]}" >&2
        return 1
    fi
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    echo "Installing ${wanted[*]}"
    "${apt[@]}" update
    "${apt[@]}" install --yes --no-install-recommends "${wanted[@]}" >/dev/null
}

# make_venv FOLDER REQUIREMENTS: does nothing if the folder already holds those requirements.
make_venv() {
    if cmp -s "$2" "$1/requirements.txt" && "$1/bin/python" -c '' 2>/dev/null; then return; fi
    echo "Installing $2 into $1"
    python3 -m venv "$1"
    "$1/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile --requirement "$2"
    cp "$2" "$1/requirements.txt"
}
