//! Compiles the C++ side of the tests.

fn main() {
    // The tests include the source of wignernj-capi, which mentions this feature.
    println!(r#"cargo::rustc-check-cfg=cfg(feature, values("mpfr"))"#);
    for path in ["src", "include", "../wignernj-capi/include"] {
        println!("cargo::rerun-if-changed={path}");
    }
    cxx_build::bridge("src/bridge.rs")
        .file("src/calls.cpp")
        .includes(["src", "include", "../wignernj-capi/include"])
        .std("c++11")
        .compile("calls");
}
