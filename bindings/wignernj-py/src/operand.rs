//! One argument of an array call.

use crate::Object;
use crate::column::{Column, DOUBLED, Entry, Items};
use crate::error::shown;
use crate::number::{half_int, is_array_like, real};
use crate::numpy_api::{Array, INT64, new_array, numpy};
use numpy::npyffi::NPY_TYPES;
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;

/// What an argument stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    QuantumNumber,
    Angle,
}

/// An argument as an array whose items can be read without the GIL.
pub struct Operand<'py> {
    name: &'static str,
    pub array: Array<'py>,
    items: Items,
}

impl<'py> Operand<'py> {
    pub fn new(name: &'static str, role: Role, value: &Object<'py>) -> PyResult<Self> {
        let py = value.py();
        if !is_array_like(value) {
            return Self::converted(name, role, &[], std::iter::once(Ok(value.clone())), py);
        }
        let array: Array = numpy(py)?.call_method1(intern!(py, "asarray"), (value,))?.cast_into()?;
        let dtype = array.dtype();
        match (dtype.kind(), dtype.itemsize()) {
            items @ (b'b' | b'i' | b'u' | b'f', ..=8) if dtype.is_native_byteorder() != Some(false) => {
                Ok(Self { name, array, items })
            }
            (b'i' | b'u' | b'f', ..=8) => {
                Self::new(name, role, &array.call_method1("astype", (dtype.call_method1("newbyteorder", ("=",))?,))?)
            }
            (b'f' | b'O', _) => {
                Self::converted(name, role, &Vec::from(array.shape()), array.getattr("flat")?.try_iter()?, py)
            }
            _ if array.ndim() == 0 => {
                Err(PyTypeError::new_err(format!("{name} must be a real number, not {}", shown(value))))
            }
            _ => Err(PyTypeError::new_err(format!("{name} must hold real numbers, not {dtype}"))),
        }
    }

    /// From Python objects, which are checked here.
    fn converted(
        name: &'static str,
        role: Role,
        shape: &[usize],
        objects: impl Iterator<Item = PyResult<Object<'py>>>,
        py: Python<'py>,
    ) -> PyResult<Self> {
        let (dtype, kind) = match role {
            Role::QuantumNumber => (INT64, DOUBLED),
            Role::Angle => (NPY_TYPES::NPY_DOUBLE, b'f'),
        };
        let array = new_array(py, dtype, shape, |patterns: &mut [u64]| {
            for (index, (pattern, object)) in patterns.iter_mut().zip(objects).enumerate() {
                py.check_signals()?;
                let entry = Entry { name, own_shape: shape, shape, index };
                *pattern = match role {
                    Role::QuantumNumber => half_int(entry, &object?)?.doubled() as u64,
                    Role::Angle => real(&entry, &object?)?.to_bits(),
                };
            }
            Ok(())
        })?;
        Ok(Self { name, array: array.cast_into()?, items: (kind, 8) })
    }

    /// This argument broadcast to `shape`.
    pub fn column<'a>(&'a self, shape: &'a [usize]) -> Column<'a> {
        Column::new(self.name, &self.array, self.items, shape)
    }
}
