//! Exact values as Python objects.

use crate::Object;
use crate::error::{OrRaise, refusal};
use crate::numpy_api::zeros;
use crate::parallel::{Threads, for_each_part};
use crate::signals::run;
use numpy::npyffi::NPY_TYPES;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyTuple};
use std::sync::{Mutex, PoisonError};
use wignernj_core::{ExactParts, Rounding};

/// A pickle calls `wignernj._unpickle_exact(version, state)`, and every release must read all earlier versions.
///
/// The state of version 1 is `(negative, numerator, radicand, denominator, over_sqrt_pi)`, with the
/// integers as little-endian bytes.
const PICKLE_VERSION: u32 = 1;

/// An exact coefficient, from ``precision='exact'``: a sqrt(c) / b, perhaps over sqrt(pi).
///
/// It compares, hashes and pickles by value. ``float``, ``sympy.sympify`` and
/// ``mpmath.mpmathify`` convert it.
///
/// >>> x = wigner3j(1, 1, 0, 0, 0, 0, precision='exact')
/// >>> print(x, float(x), x.signed_square, x.to_decimal(20))
/// -sqrt(3)/3 -0.5773502691896257 -1/3 -0.57735026918962576451
#[pyclass(frozen, module = "wignernj")]
pub struct Exact(pub wignernj_core::Exact);

#[pymethods]
impl Exact {
    /// The Fraction s for which the value is sign(s) sqrt(|s|), apart from any 1 / sqrt(pi).
    #[getter]
    fn signed_square<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let [numerator, radicand, denominator] = self.integers(py)?;
        fraction(numerator.abs()?.mul(numerator)?.mul(radicand)?, denominator.mul(&denominator)?)
    }

    /// Whether the value has the factor 1 / sqrt(pi), as a Gaunt coefficient has unless it is zero.
    #[getter]
    fn over_sqrt_pi(&self) -> bool {
        self.0.to_parts().over_sqrt_pi
    }

    /// The value as a Decimal, correctly rounded to ``digits`` significant digits.
    fn to_decimal<'py>(&self, digits: &Object<'py>) -> PyResult<Object<'py>> {
        let count = digits.extract().map_err(|_| refusal("digits", "an integer from 1 to 1000000", digits))?;
        let text = run(digits.py(), count < 1000, || self.0.to_decimal(count))?;
        digits.py().import("decimal")?.call_method1("Decimal", (text,))
    }

    fn __float__(&self) -> f64 {
        self.0.round()
    }

    fn __bool__(&self) -> bool {
        !self.0.to_parts().numerator.is_empty()
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        self.text(py, ToString::to_string)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        self.text(py, |value| format!("<Exact {value}>"))
    }

    fn _repr_latex_(&self, py: Python<'_>) -> PyResult<String> {
        self.text(py, |value| format!("${}$", value.to_latex()))
    }

    fn __eq__<'py>(&self, other: &Object<'py>) -> PyResult<Object<'py>> {
        let py = other.py();
        if let Ok(other) = other.cast::<Self>() {
            // The core gives each value in one form only.
            return (self.0.to_parts() == other.get().0.to_parts()).into_bound_py_any(py);
        }
        match self.rational(py)? {
            Some(rational) => rational.call_method1("__eq__", (other,)),
            None => Ok(py.NotImplemented().into_bound(py)),
        }
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        match self.rational(py)? {
            Some(rational) => rational.hash(),
            None => PyTuple::new(py, self.integers(py)?)?.hash(),
        }
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let ExactParts { negative, numerator, radicand, denominator, over_sqrt_pi } = self.0.to_parts();
        let state = (negative, numerator, radicand, denominator, over_sqrt_pi);
        (py.import("wignernj")?.getattr("_unpickle_exact")?, (PICKLE_VERSION, state)).into_bound_py_any(py)
    }

    fn _sympy_<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let sympy = py.import("sympy")?;
        let [numerator, radicand, denominator] = self.integers(py)?;
        let root = |square| sympy.call_method1("sqrt", (square,));
        let value = sympy.call_method1("Rational", (numerator, denominator))?.mul(root(radicand)?)?;
        if self.over_sqrt_pi() { value.div(root(sympy.getattr("pi")?)?) } else { Ok(value) }
    }

    fn _mpmath_<'py>(&self, py: Python<'py>, bits: u32, rounding: char) -> PyResult<Object<'py>> {
        let mode = match rounding {
            'f' => Rounding::Down,
            'c' => Rounding::Up,
            'd' => Rounding::TowardZero,
            'u' => Rounding::AwayFromZero,
            _ => Rounding::Nearest,
        };
        let binary = run(py, bits < 4000, || self.0.to_binary(bits, mode))?;
        let mpmath = py.import("mpmath")?;
        let significand = integer(py, binary.negative, &binary.significand)?;
        let raw = mpmath.getattr("libmp")?.call_method1("from_man_exp", (significand, binary.exponent))?;
        mpmath.getattr("mp")?.call_method1("make_mpf", (raw,))
    }
}

impl Exact {
    /// The signed numerator, the radicand and the denominator.
    fn integers<'py>(&self, py: Python<'py>) -> PyResult<[Object<'py>; 3]> {
        let parts = self.0.to_parts();
        let numerator = integer(py, parts.negative, &parts.numerator)?;
        Ok([numerator, integer(py, false, &parts.radicand)?, integer(py, false, &parts.denominator)?])
    }

    /// The value as a Fraction, if it is one.
    fn rational<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let [numerator, radicand, denominator] = self.integers(py)?;
        (radicand.eq(1)? && !self.over_sqrt_pi()).then(|| fraction(numerator, denominator)).transpose()
    }

    fn text(&self, py: Python<'_>, write: fn(&wignernj_core::Exact) -> String) -> PyResult<String> {
        let ExactParts { numerator, radicand, denominator, .. } = self.0.to_parts();
        let is_quick = numerator.len() + radicand.len() + denominator.len() < 4000;
        run(py, is_quick, || Ok(write(&self.0)))
    }
}

fn integer<'py>(py: Python<'py>, negative: bool, bytes: &[u8]) -> PyResult<Object<'py>> {
    let magnitude = py.get_type::<PyInt>().call_method1("from_bytes", (PyBytes::new(py, bytes), "little"))?;
    if negative { magnitude.neg() } else { Ok(magnitude) }
}

fn fraction<'py>(numerator: Object<'py>, denominator: Object<'py>) -> PyResult<Object<'py>> {
    numerator.py().import("fractions")?.call_method1("Fraction", (numerator, denominator))
}

/// Rebuilds a pickled Exact.
#[pyfunction]
pub fn unpickle_exact(version: u32, state: &Object<'_>) -> PyResult<Exact> {
    if version != PICKLE_VERSION {
        let message = format!("this Exact was pickled in format {version}, which needs a later wignernj");
        return Err(PyValueError::new_err(message));
    }
    let (negative, numerator, radicand, denominator, over_sqrt_pi) = state.extract()?;
    let parts = ExactParts { negative, numerator, radicand, denominator, over_sqrt_pi };
    wignernj_core::Exact::from_parts(&parts).map(Exact).or_raise()
}

/// A flat array of objects that holds `value` for each index.
pub fn object_array(
    py: Python<'_>,
    len: usize,
    threads: Threads,
    value: impl Fn(usize) -> PyResult<wignernj_core::Exact> + Sync,
) -> PyResult<Object<'_>> {
    let array = zeros(py, NPY_TYPES::NPY_OBJECT, &[len])?.into_any();
    let parts = Mutex::new(Vec::new());
    for_each_part(py, len, threads, &|part| {
        let values = part.clone().map(&value).collect::<PyResult<Vec<_>>>()?;
        parts.lock().unwrap_or_else(PoisonError::into_inner).push((part, values));
        Ok(())
    })?;
    for (part, values) in parts.into_inner().unwrap_or_else(PoisonError::into_inner) {
        py.check_signals()?;
        part.zip(values).try_for_each(|(index, value)| array.set_item(index, Exact(value)))?;
    }
    Ok(array)
}
