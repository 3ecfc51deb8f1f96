//! Rounds the coefficients of an array call.

use crate::Object;
use crate::broadcast::{Broadcast, Columns};
use crate::error::OrRaise;
use crate::parallel::CHUNK;
use pyo3::prelude::*;
use wignernj_core::{Float, HalfInt, Kind, Symbol};

/// The most arguments of any kind.
pub const WIDEST: usize = 12;

/// Fills the call's output, and returns it.
pub fn round_all<T: Float, const N: usize>(kind: Kind, call: Broadcast<'_>) -> PyResult<Object<'_>> {
    call.rounded(|columns, start, values| fill::<T, N>(kind, columns, start, values))
}

fn fill<T: Float, const N: usize>(kind: Kind, columns: &Columns<'_>, start: usize, values: &mut [T]) -> PyResult<()> {
    let rows = &mut [[0; N]; CHUNK][..values.len()];
    let all_fit = columns.columns.iter().enumerate().all(|(at, column)| column.gather(start, rows, at));
    if all_fit && kind.round_batch(rows.as_flattened(), values).is_ok() {
        return Ok(());
    }
    // Some argument is huge, slightly off or wrong, so take the entries one by one.
    for (index, value) in (start..).zip(values) {
        *value = columns.at(index, symbol_at(kind, columns, index)?.round())?;
    }
    Ok(())
}

pub fn symbol_at(kind: Kind, columns: &Columns<'_>, index: usize) -> PyResult<Symbol> {
    let numbers = &mut [HalfInt::default(); WIDEST][..columns.columns.len()];
    for (number, column) in numbers.iter_mut().zip(&columns.columns) {
        *number = column.half_int(index)?;
    }
    kind.symbol(numbers).or_raise()
}
