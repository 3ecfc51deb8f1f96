//! Arithmetic on exact values.
