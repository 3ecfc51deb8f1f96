//! Many symbols in one call.
