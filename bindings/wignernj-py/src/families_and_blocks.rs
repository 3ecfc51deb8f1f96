//! Whole families, dense blocks, and the matrix of the real harmonics.

use crate::Object;
use crate::error::{OrRaise, refusal};
use crate::exact::object_array;
use crate::number::half_int;
use crate::numpy_api::{INT64, new_array};
use crate::out;
use crate::parallel::Threads;
use crate::precision::{Format, Precision, with_float};
use crate::signals::{are_small, run};
use numpy::npyffi::NPY_TYPES;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::{PyComplex, PyList};
use wignernj_core::{Basis, Block, Exact, HalfInt, Sequence};

/// The sum of the doubled arguments up to which a family takes milliseconds at most.
const QUICK_SUM: u64 = 512;

/// Defines each `name(arguments; basis = default) => convert` from the core's function of that name.
macro_rules! families_and_blocks {
    ($(
        $(#[doc = $doc:literal])+
        $name:ident($($argument:ident),+ $(; $basis:ident = $default:literal)?) => $convert:ident;
    )+) => {$(
        #[doc = concat!(
            stringify!($name), "(", $(stringify!($argument), ", ",)+ $("basis=", $default, ", ",)?
            "precision='double', *, out=None)\n--\n"
        )]
        $(#[doc = $doc])+
        ///
        /// ``out`` is an array for the values, of just their shape and dtype.
        #[pyfunction(signature = ($($argument,)+ $($basis = None,)? precision = None, *, out = None))]
        #[pyo3(text_signature = None)]
        #[allow(non_snake_case, clippy::too_many_arguments)]
        pub fn $name<'py>(
            py: Python<'py>,
            $($argument: &Object<'py>,)+
            $($basis: Option<&Object<'py>>,)?
            precision: Option<&Object<'py>>,
            out: Option<&Object<'py>>,
        ) -> PyResult<Object<'py>> {
            $(let $argument = half_int(stringify!($argument), $argument)?;)+
            let values = wignernj_core::$name($($argument,)+ $(parse_basis($basis)?)?).or_raise()?;
            $convert(py, values, are_small(&[$($argument),+], QUICK_SUM), precision, out)
        }
    )+};
}

families_and_blocks! {
    /// The 3j symbols (j1 j2 j3; -m2-m3 m2 m3) for every allowed j1, as the arrays (j1, values).
    ///
    /// >>> wigner3j_over_j(1, 1, 1, 0)
    /// (array([1, 2]), array([-0.40824829, -0.31622777]))
    wigner3j_over_j(j2, j3, m2, m3) => family;

    /// The 3j symbols (j1 j2 j3; m1 m2 -m1-m2) for every allowed m2, as the arrays (m2, values).
    ///
    /// >>> wigner3j_over_m(1, 0.5, 0.5, 0)
    /// (array([-0.5,  0.5]), array([0.40824829, 0.40824829]))
    wigner3j_over_m(j1, j2, j3, m1) => family;

    /// The 6j symbols {j1 j2 j3; j4 j5 j6} for every allowed j1, as the arrays (j1, values).
    ///
    /// >>> wigner6j_over_j(1, 1, 1, 1, 1)
    /// (array([0, 1, 2]), array([-0.33333333,  0.16666667,  0.16666667]))
    wigner6j_over_j(j2, j3, j4, j5, j6) => family;

    /// Every <j1 m1 j2 m2 | J M>, indexed [m1 + j1, m2 + j2, M + J].
    ///
    /// With ``basis='real'``, and C the matrices of ``real_ylm_in_complex_ylm``, the entry for (a, b, c) is::
    ///
    ///     i^(j1 + j2 - J) sum of C[a, m1] C[b, m2] conj(C[c, M]) <j1 m1 j2 m2 | J M>
    ///
    /// >>> clebsch_gordan_block(0.5, 0.5, 0)[:, :, 0]
    /// array([[ 0.        , -0.70710678],
    ///        [ 0.70710678,  0.        ]])
    clebsch_gordan_block(j1, j2, J; basis = "'complex'") => block;

    /// Every ``gaunt``, or with ``basis='real'`` every ``gaunt_real``, indexed [m1 + l1, m2 + l2, m3 + l3].
    ///
    /// >>> gaunt_block(1, 1, 0, basis='real')[:, :, 0].diagonal()
    /// array([0.28209479, 0.28209479, 0.28209479])
    gaunt_block(l1, l2, l3; basis = "'complex'") => block;
}

/// The running quantum numbers and the values.
fn family<'py>(
    py: Python<'py>,
    sequence: Sequence,
    is_quick: bool,
    precision: Option<&Object<'py>>,
    out: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let shape = [sequence.len()];
    let values = match Precision::parse(precision)? {
        Precision::Rounded(format) => with_float!(format, |T| {
            out::filled(py, format.dtype(), &shape, out, |values: &mut [T]| run(py, is_quick, || sequence.fill(values)))
        }),
        Precision::Exact => {
            let out = out.map(|out| out::checked(out, NPY_TYPES::NPY_OBJECT, &shape, |given| given == shape));
            let out = out.transpose()?;
            let values = object_array(py, sequence.len(), Threads::parse(None)?, |index| {
                sequence.symbol(index).map_or(Ok(Exact::default()), |symbol| symbol.exact()).or_raise()
            })?;
            out.map_or(Ok(values.clone()), |out| out::copied(out, values))
        }
    }?;
    (running_numbers(py, sequence.first(), sequence.len())?, values).into_bound_py_any(py)
}

/// Whole numbers come as integers, so that they can index a spectrum. The limit on j keeps them in an `i32`.
pub fn running_numbers(py: Python<'_>, first: HalfInt, len: usize) -> PyResult<Object<'_>> {
    match first.doubled() % 2 {
        0 => counted(py, INT64, [len], |step| first.doubled() / 2 + i64::from(step)),
        _ => counted(py, NPY_TYPES::NPY_DOUBLE, [len], |step| first.to_f64() + f64::from(step)),
    }
}

fn counted<T: Copy>(
    py: Python<'_>,
    dtype: NPY_TYPES,
    shape: [usize; 1],
    item: impl Fn(i32) -> T,
) -> PyResult<Object<'_>> {
    new_array(py, dtype, &shape, |items| {
        items.iter_mut().enumerate().for_each(|(step, slot)| *slot = item(step as i32));
        Ok(())
    })
}

pub fn parse_basis(basis: Option<&Object<'_>>) -> PyResult<Basis> {
    let Some(basis) = basis else { return Ok(Basis::Complex) };
    match basis.extract::<String>().as_deref() {
        Ok("complex") => Ok(Basis::Complex),
        Ok("real") => Ok(Basis::Real),
        _ => Err(refusal("basis", "'complex' or 'real'", basis)),
    }
}

fn block<'py>(
    py: Python<'py>,
    block: Block,
    is_small: bool,
    precision: Option<&Object<'py>>,
    out: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let (format, is_quick) = (Format::parse(precision)?, is_small && block.len() < 10_000);
    with_float!(format, |T| {
        out::filled(py, format.dtype(), &block.shape(), out, |values: &mut [T]| {
            run(py, is_quick, || block.fill(values))
        })
    })
}

/// The unitary C with S(l, mr) = sum of C[mr + l][mc + l] Y(l, mc), as a list of rows. For m > 0::
///
///     S(l,  m) =   (Y(l, -m) + (-1)^m Y(l, m)) / sqrt(2)
///     S(l,  0) =    Y(l, 0)
///     S(l, -m) = i (Y(l, -m) - (-1)^m Y(l, m)) / sqrt(2)
///
/// >>> real_ylm_in_complex_ylm(1)[0]
/// [0.7071067811865476j, 0j, 0.7071067811865476j]
#[pyfunction]
#[pyo3(signature = (l, precision = None), text_signature = "(l, precision='double')")]
pub fn real_ylm_in_complex_ylm<'py>(l: &Object<'py>, precision: Option<&Object<'py>>) -> PyResult<Bound<'py, PyList>> {
    let (py, format, doubled) = (l.py(), Format::parse(precision)?, half_int("l", l)?.doubled());
    let whole = i32::try_from(doubled / 2).ok().filter(|_| doubled % 2 == 0);
    let whole = whole.ok_or_else(|| refusal("l", "an integer from 0 to 100000", l))?;
    let matrix = wignernj_core::real_ylm_in_complex_ylm(whole).or_raise()?;
    let side = matrix.dim();
    // Row by row, the system would grant more memory than it has, and then end the process.
    std::hint::black_box(&mut Vec::<usize>::new())
        .try_reserve_exact(side.saturating_mul(side))
        .map_err(|_| PyMemoryError::new_err(format!("a matrix with {side} rows is too big to allocate")))?;
    let complex = |[real, imaginary]: [Exact; 2]| {
        format.scalar(py, &imaginary)?.mul(PyComplex::from_doubles(py, 0.0, 1.0))?.add(format.scalar(py, &real)?)
    };
    let (rows, zero) = (PyList::empty(py), PyList::new(py, [complex(Default::default())?])?);
    for _ in 0..side {
        py.check_signals()?;
        rows.append(zero.mul(side)?)?;
    }
    for (row, column, parts) in matrix.nonzero_entries() {
        rows.get_item(row)?.set_item(column, complex(parts)?)?;
    }
    Ok(rows)
}
