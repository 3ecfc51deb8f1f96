#!/usr/bin/env bash
# Lints the whole tree, and tests the core and the command.
set -euo pipefail

[[ -x target/venv/bin/ruff ]] || { echo "target/venv is missing: run tests/run setup" >&2; exit 1; }
unset WIGNERNJ_FORCE

bash tests/lint.sh
bash tests/crates.sh
