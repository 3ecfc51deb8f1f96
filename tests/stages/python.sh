#!/usr/bin/env bash
# Builds the Python package, tests it, and installs it in every documented way outside the checkout.
set -euo pipefail

[[ -x target/venv/bin/maturin ]] || { echo "target/venv is missing: run tests/run setup" >&2; exit 1; }
unset WIGNERNJ_FORCE WIGNERNJ_NUM_THREADS PYTHONPATH PYTHONDONTWRITEBYTECODE
# The tests start many interpreters, and each would otherwise compile the large packages that it imports.
export PYTHONPYCACHEPREFIX=$PWD/target/python/bytecode PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_QUIET=1

root=$PWD
dist=$root/target/python/dist
outside=$(mktemp -d)
trap 'rm -rf "$outside" "$PYTHONPYCACHEPREFIX$outside"' EXIT

announce() {
    echo "---- $* (at $SECONDS s)"
}

# Prints each usable interpreter on the path or in pyenv, from the oldest version to the newest.
interpreters() {
    local candidate
    local describe='import ensurepip, sys, sysconfig
if sys.version_info >= (3, 9) and not sysconfig.get_config_var("Py_GIL_DISABLED"):
    print(sys.version_info.minor, sys.executable)'
    for candidate in python3 python3.{9..20} "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.*/bin/python; do
        "$candidate" -c "$describe" 2>/dev/null || true
    done | sort -n | cut -d ' ' -f 2-
}

# run_tests ENVIRONMENT ARGUMENTS...: runs pytest where the checkout cannot be imported.
run_tests() {
    (cd "$outside" && "$1/bin/python" -m pytest --quiet "${@:2}")
}

announce "The wheel and the source archive"
rm -rf "$dist"
maturin build --release --locked --out "$dist"
maturin sdist --out "$dist"
pip install --force-reinstall --no-deps "$dist"/*.whl

announce "Types"
mypy
(cd target/python && python "$root/tests/python/compare_stubs.py")

announce "Every test, on $(python --version)"
pytest --quiet --numprocesses auto --maxprocesses 4 --dist worksteal

# These call every public function, ufunc and name of SymPy's, and need only NumPy.
every_function=(
    "$root"/tests/python/test_documentation.py::test_{docstring,docstrings_of_a_submodule}
    "$root"/tests/python/test_kinds.py
)

mapfile -t pythons < <(interpreters)
for age in oldest newest; do
    [[ $age == oldest ]] && interpreter=${pythons[0]} || interpreter=${pythons[-1]}
    announce "The wheel on the $age Python, $("$interpreter" --version)"
    "$interpreter" -m venv --without-pip "$outside/$age"
    pip --python "$outside/$age" install --no-compile pytest "$dist"/*.whl
    run_tests "$outside/$age" "$root"/tests/python/test_{reference_cases,arrays,pickles}.py "${every_function[@]}"
done

# The remaining builds test the packaging. Unoptimised they are quick, and they check for integer overflow.
export CARGO_TARGET_DIR=$root/target/python/cargo
export MATURIN_PEP517_ARGS='--profile dev' RUSTFLAGS='-C opt-level=0'
quick_tests=("$root"/tests/python/test_{arrays,pickles}.py "${every_function[@]}" -k 'not threads and not round_trip')

announce "The source archive"
# Its files carry an old date, so cargo would take an earlier build for theirs.
cargo clean --quiet --package wignernj-core --package wignernj-py
pip --python "$outside/newest" install --force-reinstall --no-deps --no-cache-dir "$dist"/*.tar.gz
run_tests "$outside/newest" "${quick_tests[@]}"

announce "A git URL"
# A repository of the working tree, so that changes not yet committed are tested too.
git init --quiet --bare "$outside/repository"
snapshot=(git --git-dir "$outside/repository" --work-tree . -c user.name=test -c user.email=test@example.invalid)
"${snapshot[@]}" add --all
"${snapshot[@]}" -c commit.gpgsign=false commit --quiet --message "Working tree"
pip --python "$outside/newest" install --force-reinstall --no-deps "git+file://$outside/repository"
run_tests "$outside/newest" "${quick_tests[@]}"

announce "CMake"
pip --python "$outside/newest" uninstall --yes wignernj
cmake -S . -B "$outside/build" --log-level=WARNING -DWIGNERNJ_BUILD_PYTHON=ON -DWIGNERNJ_BUILD_FORTRAN=OFF \
    -DWIGNERNJ_BUILD_TESTS=OFF -DWIGNERNJ_BUILD_CXX_TESTS=OFF -DWIGNERNJ_BUILD_EXAMPLES=OFF \
    -DWIGNERNJ_CARGO_PROFILE=dev -DWIGNERNJ_CARGO_TARGET_DIR="$CARGO_TARGET_DIR" \
    -DPython3_EXECUTABLE="$outside/newest/bin/python" -DCMAKE_INSTALL_PREFIX="$outside/newest"
cmake --build "$outside/build" --target wignernj_python
cmake --install "$outside/build" --component python
run_tests "$outside/newest" "${quick_tests[@]}"
