//! Wigner's small d: the rotation about the y axis.

use super::column::HalfAngle;
use super::{check_angle, is_zero, matrix_side, too_hard};
use crate::numbers::arithmetic::{DoubleDouble, Wide};
use crate::numbers::half_int::HalfInt;
use crate::numbers::rounding::Encoded;
use crate::support::error::Result;
use crate::support::interrupt::poll;
use crate::support::output_slice::{filled, leading};
use crate::symbols::selection::{LIMIT, projects, within};
use std::ops::Range;

/// The double nearest to d(j; m1, m2; β) = ⟨j m1| exp(-i β Jy) |j m2⟩, for the angle exactly as given.
///
/// ```
/// use wignernj_core::wigner_d;
///
/// assert_eq!(wigner_d(1, 0, 0, 1.0)?, 0.5403023058681398);
/// assert_eq!(wigner_d(1, 0, 0, std::f64::consts::FRAC_PI_2)?, 6.123233995736766e-17);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an angle that is not finite, and
/// [`PastLimit`](crate::ErrorKind::PastLimit) for an allowed entry with j above 100,000.
pub fn wigner_d(j: impl Into<HalfInt>, m1: impl Into<HalfInt>, m2: impl Into<HalfInt>, beta: f64) -> Result<f64> {
    let [j, m1, m2] = [j.into(), m1.into(), m2.into()].map(HalfInt::doubled);
    check_angle("beta", beta)?;
    if !(projects(j, m1) && projects(j, m2)) {
        return Ok(0.0);
    }
    within(LIMIT, [j])?;
    if is_zero(beta) {
        return Ok(f64::from(m1 == m2));
    }
    let [last, row, column] = [2 * j, j + m1, j + m2].map(|doubled| doubled as usize / 2);
    let is_swept = |&([row, column], _): &([usize; 2], bool)| row >= column.max(last - column);
    let ([row, column], flip) = images(last, row, column).into_iter().find(is_swept).unwrap_or_default();
    let mut entry = 0.0;
    Rotation::new(beta).round_column(j, 2 * column as i64 - j, last - row..last - row + 1, |_, value| entry = value)?;
    Ok(entry.negated_if(flip))
}

/// The matrix of [`wigner_d`] for one j and β, from [`wigner_d_matrix`].
///
/// The entry `[m1 + j][m2 + j]` is stored with the last index running fastest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmallDMatrix {
    dim: usize,
    beta: f64,
}

/// Every entry of [`wigner_d`], in a time proportional to their number.
///
/// ```
/// use wignernj_core::{HalfInt, wigner_d_matrix};
///
/// let (cosine, sine) = (0.8775825618903728, 0.479425538604203);
/// assert_eq!(wigner_d_matrix(HalfInt::from_doubled(1), 1.0)?.to_vec()?, [cosine, sine, -sine, cosine]);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an angle that is not finite, and
/// [`PastLimit`](crate::ErrorKind::PastLimit) for j above 10,000.
pub fn wigner_d_matrix(j: impl Into<HalfInt>, beta: f64) -> Result<SmallDMatrix> {
    check_angle("beta", beta)?;
    Ok(SmallDMatrix { dim: matrix_side(j.into())?, beta })
}

impl SmallDMatrix {
    /// The number of rows and of columns: 2j + 1, or 0 for a negative j.
    #[must_use]
    pub fn dim(&self) -> usize {
        self.dim
    }

    /// Writes the entries to the start of `values`.
    ///
    /// # Errors
    ///
    /// [`BufferTooShort`](crate::ErrorKind::BufferTooShort) if `values` cannot hold them.
    pub fn fill(&self, values: &mut [f64]) -> Result<()> {
        let values = leading(values, self.dim * self.dim)?;
        self.each_entry(move |index, value| values[index] = value)
    }

    /// The entries.
    ///
    /// # Errors
    ///
    /// [`OutOfMemory`](crate::ErrorKind::OutOfMemory) if they cannot be allocated.
    pub fn to_vec(&self) -> Result<Vec<f64>> {
        filled(self.dim * self.dim, |values| self.fill(values))
    }

    /// Calls `put(index, value)` at least once for every entry.
    #[inline(always)]
    pub(super) fn each_entry(&self, mut put: impl FnMut(usize, f64)) -> Result<()> {
        if is_zero(self.beta) {
            for row in 0..self.dim {
                (0..self.dim).for_each(|column| put(row * self.dim + column, f64::from(row == column)));
                poll(8 * self.dim);
            }
            return Ok(());
        }
        let (dim, mut rotation) = (self.dim, Rotation::new(self.beta));
        for column in 0..dim {
            // The writes go down columns, and may each touch a new page.
            poll(100 * dim);
            let (last, j, put) = (dim - 1, dim as i64 - 1, &mut put);
            rotation.round_column(
                j,
                2 * column as i64 - j,
                0..column.min(last - column) + 1,
                #[inline(always)]
                move |from_top, value| {
                    for ([row, column], flip) in images(last, last - from_top, column) {
                        put(row * dim + column, value.negated_if(flip));
                    }
                },
            )?;
        }
        Ok(())
    }
}

/// The entries that equal the one at `[m1 + j, m2 + j]`, each with whether its sign is the opposite.
///
/// d(m1, m2) = d(-m2, -m1) = (-1)^(m1 - m2) d(m2, m1).
#[inline(always)]
fn images(last: usize, row: usize, column: usize) -> [([usize; 2], bool); 4] {
    let odd = (row + column) % 2 == 1;
    [
        ([row, column], false),
        ([last - column, last - row], false),
        ([column, row], odd),
        ([last - row, last - column], odd),
    ]
}

/// An angle that is not zero, in each arithmetic that has been needed so far.
struct Rotation {
    beta: f64,
    quick: Option<HalfAngle<DoubleDouble>>,
    wide: Vec<HalfAngle<Wide>>,
}

impl Rotation {
    fn new(beta: f64) -> Self {
        Self {
            beta,
            quick: DoubleDouble::for_format(f64::FORMAT).and_then(|arithmetic| HalfAngle::new(arithmetic, beta)),
            wide: Vec::new(),
        }
    }

    /// Rounds some rows of a column, at ever more precision until all are decided.
    ///
    /// Apart from d = 1 at j = 0 the entries are transcendental, so some precision decides each. The
    /// hardest known, at subnormal angles, need about 2,200 bits.
    fn round_column(&mut self, j: i64, m2: i64, rows: Range<usize>, mut put: impl FnMut(usize, f64)) -> Result<()> {
        if self.quick.as_mut().is_some_and(|angle| angle.round_column(j, m2, rows.clone(), &mut put)) {
            return Ok(());
        }
        for (rung, arithmetic) in Wide::ladder(f64::FORMAT, Wide::MOST_BITS).enumerate() {
            if rung == self.wide.len() {
                self.wide.extend(HalfAngle::new(arithmetic, self.beta));
            }
            if self.wide[rung].round_column(j, m2, rows.clone(), &mut put) {
                return Ok(());
            }
        }
        Err(too_hard(self.beta))
    }
}
