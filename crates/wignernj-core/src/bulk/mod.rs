//! What users get in bulk: many values from one call.

pub(crate) mod batch;
pub(crate) mod block;
pub(crate) mod family;
pub(crate) mod harmonics;
pub(crate) mod mode_coupling;
pub(crate) mod rotation;
