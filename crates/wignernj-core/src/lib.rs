//! Correctly rounded angular-momentum coupling coefficients.
