//! Mode-coupling matrices.
