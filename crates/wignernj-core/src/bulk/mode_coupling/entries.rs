//! Turns fixed-point entries of Y into bit patterns of X, a batch at a time and without branches.
//!
//! Every number here is far from overflow. The operations wrap only so that debug builds use vectors too.

use super::digits::{BATCH, DIGIT_BITS, Plane, batch};
use super::polynomials::{NORM_BITS, Norm};
use crate::numbers::rounding::Format;

/// The order of an entry that is zero, and of the norm of a column that is not wanted.
pub(super) const NO_ORDER: i64 = -(1 << 20);

/// The columns' [`Norm`]s, field by field.
pub(super) struct Norms {
    pub(super) mantissas: Vec<u64>,
    pub(super) orders: Vec<i64>,
}

/// What the entries of one row share.
pub(super) struct RowScale {
    /// The row's norm, times the unit of Y.
    pub(super) norm: Norm,
    pub(super) negative: bool,
    /// The order of the error, in units. An entry of no higher order may be zero, and is given as +0.
    pub(super) noise: i64,
    pub(super) format: Format,
}

/// The leading digits of some entries: `(head + next / 2^28) * 2^shift`, within 2^-61 of itself.
struct Leading {
    /// Below 2^62 in size, and at least 2^33 unless no digit follows.
    head: [i64; BATCH],
    next: [i64; BATCH],
    shift: [i64; BATCH],
}

impl Leading {
    /// Takes the even lanes from `rows[0]` and the odd ones from `rows[1]`.
    #[inline(always)]
    fn of(rows: [&[Plane]; 2], start: usize) -> Self {
        let (mut head, mut next, mut shift) = ([0i64; BATCH], [0; BATCH], [0; BATCH]);
        for (place, (even, odd)) in rows[0].iter().zip(rows[1]).enumerate().rev() {
            let (even, odd, here) = (batch(even, start), batch(odd, start), place as i64 * DIGIT_BITS);
            let above = here + DIGIT_BITS;
            for lane in 0..BATCH {
                let digit = i64::from(if lane % 2 == 0 { even[lane] } else { odd[lane] });
                let has_room = head[lane].unsigned_abs() < 1 << 33;
                next[lane] = if !has_room & (shift[lane] == above) { digit } else { next[lane] };
                head[lane] = if has_room { (head[lane] << DIGIT_BITS).wrapping_add(digit) } else { head[lane] };
                shift[lane] = if has_room { here } else { shift[lane] };
            }
        }
        Self { head, next, shift }
    }
}

/// The bit length of a positive number below 2^62. Few vector units count zeros, but all convert exactly.
#[inline(always)]
fn length(number: u64) -> i64 {
    let (part, bias) = if number >> 31 == 0 { (number, 1022) } else { (number >> 31, 1022 - 31) };
    ((f64::from(part as i32).to_bits() >> 52) as i64).wrapping_sub(bias)
}

/// `a * b / 2^62` for two numbers below 2^62, too small by less than 2.
#[inline(always)]
fn upper_product(a: u64, b: u64) -> u64 {
    const LOW: u64 = (1 << 31) - 1;
    let ([a_high, a_low], [b_high, b_low]) = ([a >> 31 & LOW, a & LOW], [b >> 31 & LOW, b & LOW]);
    a_high * b_high + ((a_high * b_low + a_low * b_high) >> 31)
}

/// The pattern nearest to `mantissa * 2^(order - bits)`, where the mantissa has 59 to 62 `bits`.
///
/// This is `Grid::round` and `Format::encode` for vector lanes. A tie goes up, since the mantissa is inexact.
#[inline(always)]
pub(super) fn nearest(format: Format, mantissa: u64, bits: i64, order: i64) -> u64 {
    let (precision, least_exponent) = (i64::from(format.precision), format.grid().least_exponent);
    let exponent = order.wrapping_sub(precision).max(least_exponent);
    let dropped = exponent.wrapping_sub(order).wrapping_add(bits).min(63) as u32;
    let significand = mantissa.wrapping_shr(dropped.wrapping_sub(1)).wrapping_add(1) >> 1;
    // A normal number's leading bit, and any carry, add to the exponent's field.
    let field = (exponent.wrapping_sub(least_exponent) as u64).wrapping_shl(format.precision - 1);
    field.wrapping_add(significand).min(((1 << format.exponent_bits) - 1) << (format.precision - 1))
}

/// Writes the patterns of the [`BATCH`] columns from `start`, and gives the highest order among them.
///
/// The relative errors are 2^-60 for the digits and for each norm, and 2^-59 and 2^-58 for the two products.
/// That is under 2^-56, so with the rounding an entry is within 5/8 ulp of the value that its digits give.
#[inline(always)]
pub(super) fn convert(rows: [&[Plane]; 2], norms: &Norms, row: &RowScale, start: usize, patterns: &mut [u64]) -> i64 {
    let Leading { head, next, shift } = Leading::of(rows, start);
    let (mantissas, orders) = (batch(&norms.mantissas, start), batch(&norms.orders, start));
    let sign_bit = 1 << (row.format.precision + row.format.exponent_bits - 1);
    let (mut converted, mut highest) = ([0; BATCH], NO_ORDER);
    for lane in 0..BATCH {
        let (negative, size) = (head[lane] < 0, head[lane].unsigned_abs());
        let (tail, head_bits) = (if negative { next[lane].wrapping_neg() } else { next[lane] }, length(size | 1));
        let room = NORM_BITS.wrapping_sub(head_bits) as u32;
        let digits = size.wrapping_shl(room).wrapping_add_signed(tail.wrapping_shl(room) >> DIGIT_BITS);
        let mantissa = upper_product(digits, upper_product(row.norm.mantissa, mantissas[lane]));
        let bits = length(mantissa >> 31 & 0x7fff_ffff).wrapping_add(31);
        let order_in_units = head_bits.wrapping_add(shift[lane]);
        let order =
            order_in_units.wrapping_add(orders[lane]).wrapping_add(row.norm.order - NORM_BITS).wrapping_add(bits);
        let pattern = nearest(row.format, mantissa, bits, order) | if negative != row.negative { sign_bit } else { 0 };
        let is_noise = order_in_units <= row.noise;
        converted[lane] = if is_noise { 0 } else { pattern };
        highest = highest.max(if is_noise { NO_ORDER } else { order });
    }
    patterns[..BATCH].copy_from_slice(&converted);
    highest
}
