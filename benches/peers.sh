# shellcheck shell=bash
# Functions that install what the benchmark compares with: other libraries, and this project's previous release.

work=target/bench
released_commit=343e866
pip=(target/venv/bin/python -m pip --quiet --disable-pip-version-check)

# Each goes into a folder of its own, since a peer and the release have the same name as this project's package.
install_into() {
    rm -rf "$1"
    "${pip[@]}" install --target "$@"
}

install_peers() {
    cmp -s benches/peers.txt $work/peers/peers.txt && return
    echo "Installing the peers"
    # Their dependencies are in the tests' environment.
    install_into $work/peers --no-deps --requirement benches/peers.txt
    # WignerSymbol is a C++ header, which only its source archive holds.
    "${pip[@]}" download --no-deps --no-binary WignerSymbol --dest $work/peers "$(grep ^WignerSymbol benches/peers.txt)"
    tar -xf $work/peers/WignerSymbol-*.tar.gz -C $work/peers --strip-components=2 --wildcards '*/WignerSymbol.hpp'
    cp benches/peers.txt $work/peers
}

build_release() {
    local folder=$work/released
    [[ -f $folder/$released_commit ]] && return
    echo "Building the release, $released_commit"
    rm -rf $folder
    mkdir -p $folder/crates/round-batch
    git archive $released_commit | tar -x -C $folder
    cat >$folder/crates/round-batch/Cargo.toml <<END
package = { name = "round-batch", edition = "2024" }
lib = { path = "$PWD/benches/round_batch.rs", crate-type = ["cdylib"] }
dependencies = { wignernj-core.workspace = true }
END
    (cd $folder && cargo build --release --package wignernj-capi --package round-batch)
    install_into $folder/package --no-deps --no-build-isolation $folder
    touch $folder/$released_commit
}
