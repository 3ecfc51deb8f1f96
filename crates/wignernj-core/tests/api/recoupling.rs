//! General recoupling coefficients.

mod formulas;
mod text;
mod trees;
mod values;
