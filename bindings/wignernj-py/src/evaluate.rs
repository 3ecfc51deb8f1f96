//! One call to a family of coefficients, on scalars or on arrays.

use crate::Object;
use crate::broadcast::{ArrayOptions, Broadcast, Columns};
use crate::error::OrRaise;
use crate::exact::Exact;
use crate::number::{half_int, is_array_like};
use crate::operand::{Operand, Role};
use crate::parallel::{CHUNK, Threads};
use crate::precision::{Precision, with_float};
use crate::signals::{are_small, run};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use wignernj_core::{Float, HalfInt, Kind, Symbol};

/// The most arguments of any family.
const WIDEST: usize = 12;

pub fn evaluate<'py, const N: usize>(
    kind: Kind,
    arguments: [&Object<'py>; N],
    precision: Option<&Object<'py>>,
    options: ArrayOptions<'_, 'py>,
) -> PyResult<Object<'py>> {
    let precision = Precision::parse(precision)?;
    match options.are_scalars(&arguments)? {
        true => scalar(kind, &arguments, precision),
        false => array::<N>(kind, &arguments, precision, options),
    }
}

impl ArrayOptions<'_, '_> {
    /// Whether the call is for a scalar. That needs no threads, but a bad number of them is still refused.
    pub fn are_scalars(&self, arguments: &[&Object<'_>]) -> PyResult<bool> {
        if self.threads.is_some() {
            Threads::parse(self.threads)?;
        }
        Ok(self.out.is_none() && !arguments.iter().any(|argument| is_array_like(argument)))
    }
}

/// Whether even the exact sum takes no more than a few milliseconds.
#[inline(always)]
pub fn is_quick(kind: Kind, numbers: &[HalfInt]) -> bool {
    let bound = match kind {
        Kind::Moshinsky(_) => 80,
        _ if numbers.len() > 6 => 512,
        _ => 4096,
    };
    are_small(numbers, bound)
}

fn scalar<'py>(kind: Kind, arguments: &[&Object<'py>], precision: Precision) -> PyResult<Object<'py>> {
    let py = arguments[0].py();
    let numbers = &mut [HalfInt::default(); WIDEST][..arguments.len()];
    for ((number, name), argument) in numbers.iter_mut().zip(kind.argument_names()).zip(arguments) {
        *number = half_int(name, argument)?;
    }
    let (symbol, is_quick) = (kind.symbol(numbers).or_raise()?, is_quick(kind, numbers));
    match precision {
        Precision::Rounded(format) => format.scalar(py, &(symbol, is_quick)),
        Precision::Exact => Exact(run(py, is_quick, || symbol.exact())?).into_bound_py_any(py),
    }
}

fn array<'py, const N: usize>(
    kind: Kind,
    arguments: &[&Object<'py>],
    precision: Precision,
    options: ArrayOptions<'_, 'py>,
) -> PyResult<Object<'py>> {
    let named = kind.argument_names().iter().zip(arguments);
    let operands =
        named.map(|(name, value)| Operand::new(name, Role::QuantumNumber, value)).collect::<PyResult<_>>()?;
    let call = Broadcast::new(arguments[0].py(), operands, precision, options)?;
    match precision {
        Precision::Rounded(format) => {
            with_float!(format, |T| call.rounded(|columns, start, values| fill::<T, N>(kind, columns, start, values)))
        }
        Precision::Exact => call.exact(|columns, index| columns.at(index, symbol_at(kind, columns, index)?.exact())),
    }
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

fn symbol_at(kind: Kind, columns: &Columns<'_>, index: usize) -> PyResult<Symbol> {
    let numbers = &mut [HalfInt::default(); WIDEST][..columns.columns.len()];
    for (number, column) in numbers.iter_mut().zip(&columns.columns) {
        *number = column.half_int(index)?;
    }
    kind.symbol(numbers).or_raise()
}
