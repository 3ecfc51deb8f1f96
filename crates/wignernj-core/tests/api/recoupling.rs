//! General recoupling coefficients.
