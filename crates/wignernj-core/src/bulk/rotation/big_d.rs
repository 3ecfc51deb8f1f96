//! Wigner's D: any rotation, by its Euler angles.

use super::angle::{Reduced, half_sine_cosine};
use super::{SmallDMatrix, check_angle, is_zero, too_hard, wigner_d_matrix};
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble, Estimate, Wide};
use crate::numbers::half_int::HalfInt;
use crate::numbers::rounding::Encoded;
use crate::support::error::Result;
use crate::support::interrupt::poll;
use crate::support::output_slice::{filled, leading};

/// The matrix of a rotation, from [`wigner_big_d_matrix`].
///
/// The entry `[m1 + j][m2 + j]` is stored as `[real, imaginary]`, with the last index running fastest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BigDMatrix {
    alpha: f64,
    small_d: SmallDMatrix,
    gamma: f64,
}

/// D(j; m1, m2) = exp(-i m1 α) d(j; m1, m2; β) exp(-i m2 γ), for z-y-z Euler angles.
///
/// The entries are not correctly rounded. Each is within `6.3 * 2^-53 * |D| + 2^-1073` of the exact
/// one as a complex number, which is about 3 ulp of its modulus, and has the same bits on every
/// processor that rounds to nearest.
///
/// ```
/// let matrix = wignernj_core::wigner_big_d_matrix(1, 1.0, 0.0, 0.0)?.to_vec()?;
/// assert_eq!(matrix[0], [0.5403023058681398, 0.8414709848078965]);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
///
/// # Errors
///
/// As for [`wigner_d_matrix`].
pub fn wigner_big_d_matrix(j: impl Into<HalfInt>, alpha: f64, beta: f64, gamma: f64) -> Result<BigDMatrix> {
    check_angle("alpha", alpha)?;
    check_angle("gamma", gamma)?;
    Ok(BigDMatrix { alpha, small_d: wigner_d_matrix(j, beta)?, gamma })
}

impl BigDMatrix {
    /// The number of rows and of columns: 2j + 1, or 0 for a negative j.
    #[must_use]
    pub fn dim(&self) -> usize {
        self.small_d.dim()
    }

    /// Writes the entries to the start of `values`.
    ///
    /// # Errors
    ///
    /// [`BufferTooShort`](crate::ErrorKind::BufferTooShort) if `values` cannot hold them.
    pub fn fill(&self, values: &mut [[f64; 2]]) -> Result<()> {
        let dim = self.dim();
        let values = leading(values, dim * dim)?;
        if dim == 0 {
            return Ok(());
        }
        let entries = &mut *values;
        self.small_d.each_entry(move |index, value| entries[index][0] = value)?;
        let (left, right) = (phases(dim, self.alpha)?, phases(dim, self.gamma)?);
        // Wider vectors change no bit, since nothing here is fused.
        match DoubleDouble::for_format(f64::FORMAT) {
            Some(arithmetic) => arithmetic.compiled(
                #[inline(always)]
                |_| apply_phases(values, &left, &right),
            ),
            None => apply_phases(values, &left, &right),
        }
        Ok(())
    }

    /// The entries.
    ///
    /// # Errors
    ///
    /// [`OutOfMemory`](crate::ErrorKind::OutOfMemory) if they cannot be allocated.
    pub fn to_vec(&self) -> Result<Vec<[f64; 2]>> {
        filled(self.dim() * self.dim(), |values| self.fill(values))
    }
}

/// Multiplies d, which the real parts hold, by the phases of its row and its column.
///
/// In units of u = 2^-53 of |D|: each phase and d are within 1, the complex product adds sqrt(5)
/// (Brent, Percival and Zimmermann), and the last product 1. That is 6.24 in all.
#[inline(always)]
fn apply_phases(values: &mut [[f64; 2]], left: &[[f64; 2]], right: &[[f64; 2]]) {
    for (row, [a, b]) in values.chunks_exact_mut(right.len()).zip(left) {
        for (entry, [c, d]) in row.iter_mut().zip(right) {
            // Adding +0 turns the -0 of an exact zero into +0.
            *entry = [(a * c - b * d) * entry[0] + 0.0, (a * d + b * c) * entry[0] + 0.0];
        }
        poll(4 * right.len());
    }
}

/// exp(-i m angle) for the `dim` values of m, with both parts correctly rounded.
fn phases(dim: usize, angle: f64) -> Result<Vec<[f64; 2]>> {
    let mut phases = vec![[1.0, 0.0]; dim];
    if !is_zero(angle)
        && DoubleDouble::for_format(f64::FORMAT)
            .and_then(|arithmetic| round_phases(arithmetic, angle, &mut phases))
            .is_none()
    {
        let mut ladder = Wide::ladder(f64::FORMAT, Wide::MOST_BITS);
        ladder.find_map(|arithmetic| round_phases(arithmetic, angle, &mut phases)).ok_or_else(|| too_hard(angle))?;
    }
    Ok(phases)
}

/// Writes the phases at m and -m for every m > 0, or gives `None` if it cannot decide one.
fn round_phases<A: Arithmetic>(arithmetic: A, angle: f64, phases: &mut [[f64; 2]]) -> Option<()> {
    let reduced = Reduced::half_of(arithmetic, angle)?;
    arithmetic.compiled(
        #[inline(always)]
        |arithmetic| {
            let half = half_sine_cosine(arithmetic, &reduced);
            let whole = rotated(arithmetic, &half, &half);
            let dim = phases.len();
            let mut power = if dim.is_multiple_of(2) { half } else { whole.clone() };
            for (steps, above) in (1..).zip(dim.div_ceil(2)..dim) {
                // As complex numbers, `whole` is within 2 * 20 + 30 units, and each product adds 30.
                let error = 100.0 * f64::from(steps);
                let round = |part: &A::Real| {
                    arithmetic.round(&Estimate { value: part.clone(), error, exponent: 0 }, f64::FORMAT)
                };
                let (sine, cosine) = (f64::from_pattern(round(&power[0])?), f64::from_pattern(round(&power[1])?));
                (phases[above], phases[dim - 1 - above]) = ([cosine, sine.negated_if(true)], [cosine, sine]);
                power = rotated(arithmetic, &power, &whole);
            }
            Some(())
        },
    )
}

/// The `[sine, cosine]` of the sum of two angles. Each is within 21 units of 1, so both within 30.
#[inline(always)]
fn rotated<A: Arithmetic>(
    arithmetic: A,
    [sine, cosine]: &[A::Real; 2],
    [by_sine, by_cosine]: &[A::Real; 2],
) -> [A::Real; 2] {
    let minus_sine = A::negated_if(sine.clone(), true);
    [arithmetic.dot(sine, by_cosine, cosine, by_sine), arithmetic.dot(cosine, by_cosine, &minus_sine, by_sine)]
}
