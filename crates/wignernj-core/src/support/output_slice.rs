//! Checks on the caller's buffers, and allocation that fails with an error.

use crate::support::error::{Result, error};
use crate::support::interrupt::poll;

/// Items written between two polls. The first write to a page is slow.
const ITEMS_AT_ONCE: usize = 1 << 16;

/// Sets every item to zero.
pub(crate) fn clear<T: Clone + Default>(values: &mut [T]) {
    for part in values.chunks_mut(ITEMS_AT_ONCE) {
        part.fill(T::default());
        poll(8 * part.len());
    }
}

/// The first `length` items of a buffer.
pub(crate) fn leading<T>(buffer: &mut [T], length: usize) -> Result<&mut [T]> {
    let room = buffer.len();
    buffer
        .get_mut(..length)
        .ok_or_else(|| error!(BufferTooShort, "the buffer holds {room} values, but {length} are needed"))
}

/// The number of items in an array of this shape, if a slice of 32-byte items can have so many.
pub(crate) fn length_of<const N: usize>(shape: [u64; N]) -> Result<usize> {
    let length = shape.iter().try_fold(32isize, |bytes, &side| bytes.checked_mul(side.try_into().ok()?));
    length
        .map(|bytes| bytes as usize / 32)
        .ok_or_else(|| error!(OutOfMemory, "an array of shape {shape:?} is too big to allocate"))
}

/// A vector of `length` items, written by `fill`.
pub(crate) fn filled<T: Clone + Default>(length: usize, fill: impl FnOnce(&mut [T]) -> Result<()>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(length).map_err(|_| error!(OutOfMemory, "{length} values are too many to allocate"))?;
    while values.len() < length {
        values.resize(length.min(values.len() + ITEMS_AT_ONCE), T::default());
        poll(8 * ITEMS_AT_ONCE.min(length));
    }
    fill(&mut values)?;
    Ok(values)
}
