#!/usr/bin/env bash
# Tests the core and the command. It needs only cargo, GMP and MPFR, so it also serves Windows and the sanitizers.
set -euo pipefail
PS4='---- '
set -x

core=(cargo test --locked --package wignernj-core)
"${core[@]}"
WIGNERNJ_FORCE=exact "${core[@]}" --test api reference_data
for instructions in avx2 portable; do
    WIGNERNJ_FORCE=$instructions "${core[@]}" --test api -- reference_data batches
done
# The features change only the products of huge integers and the output of exact values.
# Optimising would take longer than these tests.
"${core[@]}" --features rug,gmp --config profile.dev.package.wignernj-core.opt-level=0 --lib --test api -- \
    bigint exact_values reference_data identities
cargo test --locked --package wignernj-cli
