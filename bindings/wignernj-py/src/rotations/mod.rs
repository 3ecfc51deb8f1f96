//! Wigner's d and D.

use crate::Object;
use crate::broadcast::{ArrayOptions, Broadcast};
use crate::error::OrRaise;
use crate::number::{half_int, real};
use crate::numpy_api::new_array;
use crate::operand::{Operand, Role};
use crate::precision::{Format, Precision};
use crate::signals::{are_small, run};
use numpy::npyffi::NPY_TYPES;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

/// The side up to which a matrix takes milliseconds at most, whatever the angle.
const QUICK_SIDE: usize = 32;

/// Wigner's small d, <j m1| exp(-i beta Jy) |j m2>, correctly rounded for the double ``beta``.
///
/// Lists and arrays broadcast. See ``help(wignernj)``.
///
/// >>> wigner_d(1, 0, 0, 1.0)
/// 0.5403023058681398
#[pyfunction]
#[pyo3(signature = (j, m1, m2, beta, *, out = None, threads = None))]
pub fn wigner_d<'py>(
    j: &Object<'py>,
    m1: &Object<'py>,
    m2: &Object<'py>,
    beta: &Object<'py>,
    out: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let (py, options) = (j.py(), ArrayOptions { out, threads });
    if options.are_scalars(&[j, m1, m2, beta])? {
        let (j, m1, m2, beta) = (half_int("j", j)?, half_int("m1", m1)?, half_int("m2", m2)?, real(&"beta", beta)?);
        return run(py, are_small(&[j], 1024), || wignernj_core::wigner_d(j, m1, m2, beta))?.into_bound_py_any(py);
    }
    let numbers = [("j", j), ("m1", m1), ("m2", m2)]
        .into_iter()
        .map(|(name, value)| Operand::new(name, Role::QuantumNumber, value));
    let operands = numbers.chain([Operand::new("beta", Role::Angle, beta)]).collect::<PyResult<_>>()?;
    Broadcast::new(py, operands, Precision::Rounded(Format::Double), options)?.rounded(|columns, start, values| {
        for (index, value) in (start..).zip(values) {
            let number = |at: usize| columns.columns[at].half_int(index);
            let beta = columns.columns[3].real(index);
            *value = columns.at(index, wignernj_core::wigner_d(number(0)?, number(1)?, number(2)?, beta))?;
        }
        Ok(())
    })
}

/// Every ``wigner_d(j, m1, m2, beta)``, indexed [m1 + j, m2 + j]. The limit on j is 10,000.
///
/// >>> wigner_d_matrix(0.5, 1.0)
/// array([[ 0.87758256,  0.47942554],
///        [-0.47942554,  0.87758256]])
#[pyfunction]
pub fn wigner_d_matrix<'py>(j: &Object<'py>, beta: &Object<'py>) -> PyResult<Object<'py>> {
    let matrix = wignernj_core::wigner_d_matrix(half_int("j", j)?, real(&"beta", beta)?).or_raise()?;
    square(j.py(), NPY_TYPES::NPY_DOUBLE, matrix.dim(), |values| matrix.fill(values))
}

/// The matrix of a rotation by z-y-z Euler angles, indexed [m1 + j, m2 + j]::
///
///     D(m1, m2) = exp(-i m1 alpha) d(j, m1, m2, beta) exp(-i m2 gamma)
///
/// The entries are not correctly rounded: each is within 6.3 * 2**-53 * |D| + 2**-1073 of the exact one.
///
/// >>> complex(wigner_D_matrix(1, 1.0, 0.0, 0.0)[0, 0])
/// (0.5403023058681398+0.8414709848078965j)
#[pyfunction(name = "wigner_D_matrix")]
pub fn wigner_big_d_matrix<'py>(
    j: &Object<'py>,
    alpha: &Object<'py>,
    beta: &Object<'py>,
    gamma: &Object<'py>,
) -> PyResult<Object<'py>> {
    let (alpha, beta, gamma) = (real(&"alpha", alpha)?, real(&"beta", beta)?, real(&"gamma", gamma)?);
    let matrix = wignernj_core::wigner_big_d_matrix(half_int("j", j)?, alpha, beta, gamma).or_raise()?;
    square(j.py(), NPY_TYPES::NPY_CDOUBLE, matrix.dim(), |values| matrix.fill(values))
}

fn square<T: Copy + Send>(
    py: Python<'_>,
    dtype: NPY_TYPES,
    side: usize,
    fill: impl FnOnce(&mut [T]) -> wignernj_core::Result<()> + Send,
) -> PyResult<Object<'_>> {
    new_array(py, dtype, &[side; 2], |values| run(py, side <= QUICK_SIDE, || fill(values)))
}

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(wigner_d, module)?)?;
    module.add_function(wrap_pyfunction!(wigner_d_matrix, module)?)?;
    module.add_function(wrap_pyfunction!(wigner_big_d_matrix, module)?)
}
