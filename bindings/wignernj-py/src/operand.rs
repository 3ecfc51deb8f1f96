//! One argument of an array call.

use crate::Object;
use crate::array::{Array, INT64, new_array, numpy};
use crate::error::{listed, shown};
use crate::number::{doubled_float, half_int, is_array_like, real};
use crate::strided::{Plain, Strided};
use numpy::npyffi::NPY_TYPES;
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use std::fmt::{self, Display};
use wignernj_core::{HalfInt, f16};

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

/// NumPy's letter for the kind of item, or [`DOUBLED`], and the item's size.
type Items = (u8, usize);
/// The kind of an `int64` that holds twice a quantum number.
const DOUBLED: u8 = b'2';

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
        let strided = Strided::new(&self.array, shape);
        Column { name: self.name, own_shape: self.array.shape().to_vec(), shape, items: self.items, strided }
    }
}

/// An [`Operand`] in the order of the results.
pub struct Column<'a> {
    name: &'static str,
    own_shape: Vec<usize>,
    shape: &'a [usize],
    items: Items,
    strided: Strided<'a>,
}

/// Evaluates `$body` with `$item` as the [`Item`] type of a column.
macro_rules! with_item {
    ($column:expr, |$item:ident| $body:expr) => {
        with_item!(@arms $column.items, $item, $body;
            (b'i', 1) => i8, (b'i', 2) => i16, (b'i', 4) => i32, (b'i', _) => i64,
            (b'u' | b'b', 1) => u8, (b'u', 2) => u16, (b'u', 4) => u32, (b'u', _) => u64,
            (b'f', 2) => f16, (b'f', 4) => f32, (b'f', _) => f64,
            _ => Doubled,
        )
    };
    (@arms $items:expr, $item:ident, $body:expr; $($pattern:pat => $type:ty,)+) => {
        match $items {
            $($pattern => {
                type $item = $type;
                $body
            })+
        }
    };
}

impl Column<'_> {
    /// Writes twice each item from `start` on to the place `at` of each row.
    ///
    /// Gives false, and leaves the matter to [`Self::half_int`], unless each is just an `i32`.
    pub fn gather<const N: usize>(&self, start: usize, rows: &mut [[i32; N]], at: usize) -> bool {
        let lost = with_item!(self, |T| self.strided.read(start, rows, move |row, item: T| {
            let (doubled, lost) = item.doubled();
            row[at] = doubled;
            lost
        }));
        lost == 0
    }

    pub fn half_int(&self, index: usize) -> PyResult<HalfInt> {
        with_item!(self, |T| self.item::<T>(index).half_int())
            .map_err(|cause| PyValueError::new_err(format!("{}: {cause}", self.entry(index))))
    }

    pub fn real(&self, index: usize) -> f64 {
        with_item!(self, |T| self.item::<T>(index).real())
    }

    fn item<T: Item>(&self, index: usize) -> T {
        let mut item = [T::default()];
        self.strided.read(index, &mut item, |slot, value| {
            *slot = value;
            0
        });
        item[0]
    }

    fn entry(&self, index: usize) -> Entry<'_> {
        Entry { name: self.name, own_shape: &self.own_shape, shape: self.shape, index }
    }
}

/// Prints as `name[row, column]` the entry of an array that is broadcast to the flat `index` of `shape`.
pub struct Entry<'a> {
    pub name: &'a str,
    pub own_shape: &'a [usize],
    pub shape: &'a [usize],
    pub index: usize,
}

impl Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut positions, mut rest) = (self.own_shape.to_vec(), self.index);
        for (position, side) in positions.iter_mut().rev().zip(self.shape.iter().rev()) {
            (*position, rest) = (rest % side % *position, rest / side);
        }
        if positions.is_empty() { f.write_str(self.name) } else { write!(f, "{}[{}]", self.name, listed(&positions)) }
    }
}

trait Item: Plain + Default {
    /// Twice the item, and bits that are all zero if that is exact. Unlike a comparison, they need no branch.
    fn doubled(self) -> (i32, u64);
    fn half_int(self) -> Result<HalfInt, String>;
    fn real(self) -> f64;
}

macro_rules! integer_items {
    ($($type:ty),+) => {$(
        impl Item for $type {
            #[inline(always)]
            fn doubled(self) -> (i32, u64) {
                let doubled = (self as i32).wrapping_mul(2);
                (doubled, (i128::from(doubled >> 1) != i128::from(self)).into())
            }

            fn half_int(self) -> Result<HalfInt, String> {
                let doubled = i64::try_from(2 * i128::from(self));
                doubled.map(HalfInt::from_doubled).map_err(|_| format!("{self} is too big for a quantum number"))
            }

            fn real(self) -> f64 {
                self as f64
            }
        }
    )+};
}
integer_items!(i8, i16, i32, i64, u8, u16, u32, u64);

macro_rules! float_items {
    ($($type:ty),+) => {$(
        impl Item for $type {
            #[inline(always)]
            fn doubled(self) -> (i32, u64) {
                doubled_float(self.real())
            }

            fn half_int(self) -> Result<HalfInt, String> {
                HalfInt::try_from(self.real()).map_err(|cause| cause.to_string())
            }

            #[inline(always)]
            fn real(self) -> f64 {
                self.into()
            }
        }
    )+};
}
float_items!(f16, f32, f64);

#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Doubled(i64);

impl Plain for Doubled {}

impl Item for Doubled {
    #[inline(always)]
    fn doubled(self) -> (i32, u64) {
        (self.0 as i32, i32::try_from(self.0).is_err().into())
    }

    fn half_int(self) -> Result<HalfInt, String> {
        Ok(HalfInt::from_doubled(self.0))
    }

    fn real(self) -> f64 {
        HalfInt::from_doubled(self.0).to_f64()
    }
}
