//! Mode-coupling matrices of a masked sky.
