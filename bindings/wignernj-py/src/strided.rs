//! The items of an array, in the C order of a shape that it broadcasts to.

use crate::numpy_api::{Array, data};
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use std::marker::PhantomData;
use std::ops::Range;

/// A number type for which every bit pattern is a value.
pub trait Plain: Copy {}
impl Plain for i8 {}
impl Plain for u8 {}
impl Plain for i16 {}
impl Plain for u16 {}
impl Plain for i32 {}
impl Plain for u32 {}
impl Plain for i64 {}
impl Plain for u64 {}
impl Plain for f32 {}
impl Plain for f64 {}
impl Plain for wignernj_core::f16 {}

#[derive(Clone, Copy)]
struct Axis {
    /// The bytes from one position to the next; 0 where the array is broadcast.
    stride: isize,
    /// The number of items under each position.
    inner: usize,
}

/// A view that threads can use without the GIL.
pub struct Strided<'a> {
    first: *mut u8,
    item_size: usize,
    len: usize,
    /// From the innermost outwards, with those that continue each other merged.
    axes: Vec<Axis>,
    array: PhantomData<&'a ()>,
}

// SAFETY: the borrowed array keeps the memory alive, and only plain numbers are copied in and out. As with
// NumPy's own functions, the caller must not change an array from another thread during the call.
unsafe impl Sync for Strided<'_> {}

impl<'a> Strided<'a> {
    /// `array` must broadcast to `shape`.
    pub fn new(array: &'a Array<'_>, shape: &[usize]) -> Self {
        let mut own_axes = array.shape().iter().zip(array.strides()).rev();
        let (mut axes, mut len) = (Vec::<Axis>::new(), 1);
        for &side in shape.iter().rev() {
            let (&own_side, &own_stride) = own_axes.next().unwrap_or((&1, &0));
            assert!(own_side == side || own_side == 1);
            let stride = if own_side == 1 { 0 } else { own_stride };
            let continues = |last: &Axis| last.stride.checked_mul((len / last.inner) as isize) == Some(stride);
            if side > 1 && len > 0 && !axes.last().is_some_and(continues) {
                axes.push(Axis { stride, inner: len });
            }
            len *= side;
        }
        assert!(own_axes.next().is_none());
        Self { first: data(array), item_size: array.dtype().itemsize(), len, axes, array: PhantomData }
    }

    /// Calls `put` with each slot and its item, from the item `start` on. Gives the union of the bits that it returns.
    #[inline(always)]
    pub fn read<T: Plain, Slot>(&self, start: usize, slots: &mut [Slot], put: impl Fn(&mut Slot, T) -> u64) -> u64 {
        let mut all_bits = 0;
        self.each_run::<T>(start..start + slots.len(), &mut |run, first, stride| {
            let slots = &mut slots[run.start - start..run.end - start];
            let mut read = |stride: isize| {
                slots.iter_mut().enumerate().fold(0, |bits, (step, slot)| {
                    // SAFETY: `each_run` gives items of the array, which have the size of `T`.
                    bits | put(slot, unsafe { first.byte_offset(step as isize * stride).read_unaligned() })
                })
            };
            // A constant stride lets the compiler hoist the load, or use vectors.
            all_bits |= match stride {
                0 => read(0),
                _ if stride == size_of::<T>() as isize => read(size_of::<T>() as isize),
                _ => read(stride),
            };
        });
        all_bits
    }

    /// Writes `values` from the item `start` on. The array must be writeable and hold plain numbers.
    pub fn write<T: wignernj_core::Float>(&self, start: usize, values: &[T]) {
        self.each_run::<T>(start..start + values.len(), &mut |run, first, stride| {
            for (step, &value) in values[run.start - start..run.end - start].iter().enumerate() {
                // SAFETY: as in `read`.
                unsafe { first.byte_offset(step as isize * stride).write_unaligned(value) };
            }
        });
    }

    /// Calls `visit` with the indices, the first address and the stride of each evenly spaced run of `items`.
    #[inline(always)]
    fn each_run<T>(&self, items: Range<usize>, visit: &mut impl FnMut(Range<usize>, *mut T, isize)) {
        assert!(size_of::<T>() == self.item_size && items.end <= self.len);
        walk(&self.axes, self.first.cast(), 0, items, visit);
    }
}

/// Visits `items` within the part of the array that starts at `first`, with the index `base`.
fn walk<T>(
    axes: &[Axis],
    first: *mut T,
    base: usize,
    items: Range<usize>,
    visit: &mut impl FnMut(Range<usize>, *mut T, isize),
) {
    let Some((&Axis { stride, inner }, inner_axes)) = axes.split_last() else { return visit(items, first, 0) };
    let mut position = if items.start == base { 0 } else { (items.start - base) / inner };
    let address = |position: usize| first.wrapping_byte_offset(position as isize * stride);
    if inner_axes.is_empty() {
        return visit(items, address(position), stride);
    }
    let mut start = items.start;
    while start < items.end {
        let base = base + position * inner;
        let end = items.end.min(base + inner);
        walk(inner_axes, address(position), base, start..end, visit);
        (start, position) = (end, position + 1);
    }
}
