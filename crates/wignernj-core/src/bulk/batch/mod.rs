//! Many symbols of one kind.

mod rows;

use crate::evaluation::ladder::short_sum;
use crate::evaluation::nine_j_table::NineJTable;
use crate::evaluation::short_sum::Short;
use crate::evaluation::short_sum::in_lanes::{GROUP, Group, InLanes};
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::numbers::rounding::Float;
use crate::support::error::{Error, Result, error};
use crate::support::interrupt::poll;
use crate::support::output_slice::leading;
use crate::symbols::{Definition, Kind, Symbol, with_definition};
use rows::Rows;

/// Fewer symbols than this do not repay the set-up of vector lanes.
const FEWEST_FOR_LANES: usize = 16;

/// The short sum's answer for each row of a group.
type Estimates = [Option<Estimate<Double>>; GROUP];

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
        self.round_rows(Rows::Interleaved(doubled), leading(values, doubled.len() / width)?)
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
            None => self.round_rows(Rows::Columns(doubled), values),
        }
    }

    fn round_rows<T: Float>(self, rows: Rows<'_>, values: &mut [T]) -> Result<()> {
        let arithmetic = DoubleDouble::for_format(T::FORMAT);
        let mut in_lanes = match arithmetic {
            Some(arithmetic) if values.len() >= FEWEST_FOR_LANES => InLanes::new(arithmetic, self),
            _ => None,
        };
        let (mut staging, mut estimates) = ([[0; GROUP]; 6], [None; GROUP]);
        let mut start = 0;
        while start < values.len() {
            let count = GROUP.min(values.len() - start);
            let mut open = u64::MAX >> (GROUP - count);
            if let Some(arithmetic) = arithmetic {
                // The open rows that need no short sum of their own.
                let mut estimated = 0;
                if let Some(in_lanes) = &mut in_lanes {
                    let group = in_lanes.short_sums(rows.group(arithmetic, start, count, &mut staging));
                    open = round_group(group, open, &mut values[start..start + count]);
                    // Alone, such a sum would cancel just as much. Only a zero can be proved there.
                    for row in members(open & group.reached).filter(|&row| group.hi[row] != 0.0) {
                        (estimates[row], estimated) = (None, estimated | 1 << row);
                    }
                }
                if NineJTable::may_serve(self, T::FORMAT) {
                    open ^= self.look_up(arithmetic, rows, start, &mut values[start..start + count]);
                }
                if open != estimated {
                    self.short_sums(arithmetic, rows, start, open ^ estimated, &mut estimates);
                }
            }
            for row in members(open) {
                let pattern = match estimates[row].as_ref().and_then(|estimate| estimate.round(T::FORMAT)) {
                    Some(pattern) => Ok(pattern),
                    None => self.symbol_at(rows, start + row).past_short_sum(T::FORMAT),
                };
                values[start + row] = T::from_pattern(pattern.map_err(|cause| at_index(start + row, &cause))?);
            }
            poll(20 * count * self.argument_names().len().pow(2));
            start += count;
        }
        Ok(())
    }

    /// Reads the rows from `start` on from the 9j table, and gives those that it has.
    #[inline(never)]
    fn look_up<T: Float>(self, arithmetic: DoubleDouble, rows: Rows<'_>, start: usize, values: &mut [T]) -> u64 {
        let table = NineJTable::current();
        let Some(table) = table.as_deref() else { return 0 };
        let mut found = 0;
        for (row, value) in values.iter_mut().enumerate() {
            if let Some(entry) = table.round(arithmetic, self, rows.at(start + row)) {
                (*value, found) = (entry, found | 1 << row);
            }
        }
        found
    }

    /// The short sum, one symbol at a time, of the `open` rows of the group at `start`.
    #[inline(never)]
    fn short_sums(self, arithmetic: DoubleDouble, rows: Rows<'_>, start: usize, open: u64, estimates: &mut Estimates) {
        #[inline(never)]
        fn of<const N: usize>(
            definition: impl Definition<N, Sum: Short>,
            (arithmetic, rows, start, open): (DoubleDouble, Rows<'_>, usize, u64),
            estimates: &mut Estimates,
        ) {
            // With the rules and the sum in one loop, a symbol's description never leaves the registers.
            arithmetic.compiled(
                #[inline(always)]
                |arithmetic| {
                    for row in members(open) {
                        estimates[row] = short_sum(definition, rows.at(start + row), arithmetic);
                    }
                },
            );
        }
        with_definition!(self, |definition| of(definition, (arithmetic, rows, start, open), estimates));
    }

    fn symbol_at(self, rows: Rows<'_>, index: usize) -> Symbol {
        fn row<const N: usize>(_: impl Definition<N>, rows: Rows<'_>, index: usize) -> [i64; N] {
            rows.at(index)
        }
        with_definition!(self, |definition| Symbol::from_doubled(self, &row(definition, rows, index)))
    }
}

/// Writes the values that the lanes decide, and gives those of `wanted` that are left.
#[inline(always)]
fn round_group<T: Float>(group: &Group, wanted: u64, values: &mut [T]) -> u64 {
    if T::FORMAT.precision == f64::MANTISSA_DIGITS {
        values
            .iter_mut()
            .zip(&group.hi)
            .for_each(|(value, nearest)| *value = T::from_pattern(nearest.to_bits().into()));
        return wanted & !group.decided;
    }
    let mut open = wanted;
    for row in members(wanted & group.reached) {
        if let Some(pattern) = group.estimate(row).round(T::FORMAT) {
            (values[row], open) = (T::from_pattern(pattern), open ^ 1 << row);
        }
    }
    open
}

/// The places of the bits that are set, from the lowest.
#[inline(always)]
fn members(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(
        #[inline(always)]
        move || {
            let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
            bits &= bits.wrapping_sub(1);
            lowest
        },
    )
}

#[cold]
fn at_index(index: usize, cause: &Error) -> Error {
    Error::new(cause.kind(), format_args!("symbol {index}: {cause}"))
}
