//! Many symbols of one kind.

mod along_family;
mod groups;
mod progression;
mod rows;

use crate::numbers::rounding::Float;
use crate::support::error::{Result, error};
use crate::support::output_slice::leading;
use crate::symbols::Kind;
use groups::Batch;
use rows::Rows;

impl Kind {
    /// Rounds many symbols. `doubled` holds twice each argument, one symbol after the other.
    ///
    /// This gives the bits of single calls, several times as fast. Small 3j and 6j symbols and their
    /// relatives share vector instructions, and neighbours that lie on one family share its sweep.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if the last symbol is incomplete, and
    /// [`BufferTooShort`](crate::ErrorKind::BufferTooShort) if `values` is. The work stops at the
    /// first symbol that is [`PastLimit`](crate::ErrorKind::PastLimit), and the error gives its index.
    pub fn round_batch<T: Float>(self, doubled: &[i32], values: &mut [T]) -> Result<()> {
        let width = self.argument_names().len();
        if !doubled.len().is_multiple_of(width) {
            return Err(error!(InvalidArgument, "{} numbers do not make rows of {width}", doubled.len()));
        }
        Batch::new::<T>(self, Rows::Interleaved(doubled)).round(leading(values, doubled.len() / width)?)
    }

    /// [`Kind::round_batch`] with one slice for each doubled argument.
    ///
    /// A slice has one item for each of `values`, or a single item that serves them all.
    ///
    /// ```
    /// use wignernj_core::Kind;
    ///
    /// let mut values = [0.0; 2];
    /// Kind::Wigner6j.round_columns(&[&[0, 2], &[2], &[2], &[2], &[2], &[2]], &mut values)?;
    /// assert_eq!(values, [-1.0 / 3.0, 1.0 / 6.0]);
    /// # Ok::<(), wignernj_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for the wrong number of slices or of items
    /// in one, and [`PastLimit`](crate::ErrorKind::PastLimit) as for [`Kind::round_batch`].
    pub fn round_columns<T: Float>(self, doubled: &[&[i32]], values: &mut [T]) -> Result<()> {
        self.check_count(doubled.len())?;
        let count = values.len();
        match self.argument_names().iter().zip(doubled).find(|(_, column)| ![1, count].contains(&column.len())) {
            Some((name, column)) => Err(error!(InvalidArgument, "{name} has {} items, not 1 or {count}", column.len())),
            None => Batch::new::<T>(self, Rows::Columns(doubled)).round(values),
        }
    }
}
