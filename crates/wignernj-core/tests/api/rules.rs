//! The selection rule that a symbol breaks.
