//! Optional control over tables and scratch memory.

use crate::arithmetic::DoubleDouble;
use crate::bigint::Limbs;
use crate::pfrac::Exponents;
use crate::recurrence::Terms;
use crate::rounding::Encoded;
use crate::scratch::Buffer;

/// The largest factorial that any symbol within the limits needs.
pub const MAX_FACTORIAL: u32 = 4 * crate::symbols::selection::LIMIT as u32 + 1;

/// Builds the tables, and this thread's scratch memory, ahead of their first use.
///
/// After it, this thread rounds every symbol whose [`max_factorial`](crate::Symbol::max_factorial) is
/// within the bound without allocating. A bound past [`MAX_FACTORIAL`] is taken as that.
pub fn warm_up(max_factorial: u32) {
    let largest = max_factorial.min(MAX_FACTORIAL);
    if let Some(arithmetic) = DoubleDouble::for_format(f64::FORMAT) {
        crate::arithmetic::warm_up(arithmetic, largest);
    }
    crate::short::warm_up();
    crate::pfrac::warm_up(largest);
    crate::recurrence::warm_up(largest);
    // The longest integer is a single sum's: at most `largest / 3` steps of about a word each.
    Buffer::<Limbs>::warm_up(largest as usize / 2 + 256);
}

/// Frees this thread's scratch memory, which otherwise lasts until the thread ends.
///
/// The tables are shared by all threads, and stay.
pub fn release_thread_scratch() {
    Buffer::<Limbs>::release();
    Buffer::<Exponents>::release();
    Buffer::<Terms>::release();
}
