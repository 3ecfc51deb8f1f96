//! The ladder for a general recoupling coefficient.
