//! The product is the headers in `include`. This crate only tests them, against the core.

#![cfg(test)]

mod bridge;
// wignernj-capi is no Rust library, since building it as one would cost it link-time optimisation.
#[path = "../../wignernj-capi/src/lib.rs"]
mod capi;
mod tests;
