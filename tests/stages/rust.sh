#!/usr/bin/env bash
# Lints the Rust code, the Python code and the scripts, and tests the core and the command.
set -euo pipefail

[[ -x target/venv/bin/ruff ]] || { echo "target/venv is missing: run tests/run setup" >&2; exit 1; }
unset WIGNERNJ_FORCE

step() {
    echo "---- $*"
    "$@"
}

step cargo fmt --all --check
step cargo clippy --locked --workspace --all-targets --all-features -- --deny warnings
step cargo clippy --locked --package wignernj-core -- --deny warnings
step shellcheck --external-sources .ci/run tests/run tests/*.sh tests/stages/*.sh
step ruff check --no-cache
step ruff format --no-cache --check --line-length 120

core_test=(cargo test --locked --package wignernj-core)
step "${core_test[@]}"
for path in exact portable; do
    step env WIGNERNJ_FORCE=$path "${core_test[@]}" --test api reference_data
done
step "${core_test[@]}" --features rug,gmp --lib --test api
step cargo test --locked --package wignernj-cli

step env RUSTDOCFLAGS='--deny warnings' cargo doc --locked --no-deps --package wignernj-core --all-features
step cargo package --locked --allow-dirty --package wignernj-core
