//! Wigner's rotation matrices d and D.

mod angle;
mod big_d;
mod column;
mod small_d;
#[cfg(test)]
mod tests;

use crate::numbers::arithmetic::Wide;
use crate::numbers::half_int::HalfInt;
use crate::support::error::{Error, Result, error};
use crate::symbols::selection::within;
pub use big_d::{BigDMatrix, wigner_big_d_matrix};
pub use small_d::{SmallDMatrix, wigner_d, wigner_d_matrix};

/// The largest j of a whole matrix.
const MATRIX_LIMIT: i64 = 10_000;

fn check_angle(name: &str, angle: f64) -> Result<()> {
    // By its bits, since an ordered comparison with NaN would raise the invalid exception.
    match angle.to_bits() << 1 < f64::INFINITY.to_bits() << 1 {
        true => Ok(()),
        false => Err(error!(InvalidArgument, "{name} = {angle} is not a finite angle")),
    }
}

/// By its bits, since a processor that is told to flush subnormals also compares them as zero.
fn is_zero(angle: f64) -> bool {
    angle.to_bits() << 1 == 0
}

/// The end of the precision ladder, which no known angle reaches.
fn too_hard(angle: f64) -> Error {
    error!(PastLimit, "the angle {angle:e} needs more than the limit of {} bits", Wide::MOST_BITS)
}

fn matrix_side(j: HalfInt) -> Result<usize> {
    within(MATRIX_LIMIT, [j.doubled()])?;
    Ok((j.doubled().max(-1) + 1) as usize)
}
