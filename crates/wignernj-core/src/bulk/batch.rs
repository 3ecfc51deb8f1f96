//! Many symbols of one kind.

use crate::evaluation::ladder::short_sum;
use crate::evaluation::short_sum::Short;
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::numbers::rounding::Float;
use crate::support::error::{Error, Result, error};
use crate::support::interrupt::poll;
use crate::support::output_slice::leading;
use crate::symbols::{Definition, Kind, Symbol, with_definition};

/// Rows that share one choice of kind, and one poll.
const GROUP: usize = 32;

/// The short sum's answer for each row of a group.
type Estimates = [Option<Estimate<Double>>; GROUP];

impl Kind {
    /// Rounds many symbols. `doubled` holds twice each argument, one symbol after the other.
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
        let values = leading(values, doubled.len() / width)?;
        let arithmetic = DoubleDouble::for_format(T::FORMAT);
        let mut estimates = [None; GROUP];
        for (group, (rows, values)) in doubled.chunks(GROUP * width).zip(values.chunks_mut(GROUP)).enumerate() {
            if let Some(arithmetic) = arithmetic {
                self.short_sums(arithmetic, rows, &mut estimates);
            }
            for (row, (value, estimate)) in values.iter_mut().zip(&estimates).enumerate() {
                *value = T::from_pattern(match estimate.as_ref().and_then(|estimate| estimate.round(T::FORMAT)) {
                    Some(pattern) => pattern,
                    None => Symbol::from_doubled(self, &rows[row * width..][..width])
                        .past_short_sum(T::FORMAT)
                        .map_err(|cause| at_index(group * GROUP + row, &cause))?,
                });
            }
            poll(20 * width * rows.len());
        }
        Ok(())
    }

    #[inline(never)]
    fn short_sums(self, arithmetic: DoubleDouble, rows: &[i32], estimates: &mut Estimates) {
        with_definition!(self, |definition| short_sums(definition, arithmetic, rows, estimates));
    }
}

#[inline(never)]
fn short_sums<const N: usize>(
    definition: impl Definition<N, Sum: Short>,
    arithmetic: DoubleDouble,
    rows: &[i32],
    estimates: &mut Estimates,
) {
    // With the rules and the sum in one loop, a symbol's description never leaves the registers.
    arithmetic.compiled(
        #[inline(always)]
        |arithmetic| {
            for (estimate, row) in estimates.iter_mut().zip(rows.as_chunks::<N>().0) {
                *estimate = short_sum(definition, row.map(i64::from), arithmetic);
            }
        },
    );
}

#[cold]
fn at_index(index: usize, cause: &Error) -> Error {
    Error::new(cause.kind(), format_args!("symbol {index}: {cause}"))
}
