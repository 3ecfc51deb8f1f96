//! Fixed-point numbers of any length, laid out so that vector instructions take many at once.
//!
//! With N digits, an entry of Y is the integer Σ digit(p) 2^(28 p), in *units*, and is at most 2^(28 N).
//! A coefficient is such an integer over 2^(28 N), and is below 2. Digits have signs, and all but the top
//! one are at most 2^27 in size.

use super::polynomials::Fraction;
use crate::bigint::BigInt;

pub(super) const DIGIT_BITS: i64 = 28;
const HALF: i64 = 1 << (DIGIT_BITS - 1);

/// Up to here no sum in [`step`] overflows. A pair of places adds at most 2^56 to it, and the one or two
/// pairs with a top digit at most 2^59 together.
pub(super) const MOST_DIGITS: usize = 112;

/// The columns that are computed together. A loop may run past its end by less than this.
pub(super) const BATCH: usize = 32;

/// The columns that a [`Plane`] holds.
pub(super) const SPAN: usize = 688;

/// One digit of each of many numbers. A slice of planes holds the numbers, from their lowest digit.
pub(super) type Plane = [i32; SPAN];

#[inline(always)]
pub(super) fn batch<T>(items: &[T], start: usize) -> &[T; BATCH] {
    items[start..].first_chunk().expect("there is room for a last batch")
}

/// The `count` digits of a coefficient, from the top one. They are within half of the last place.
pub(super) fn of_fraction((mut rest, denominator): Fraction, count: usize) -> impl Iterator<Item = i32> {
    (0..count).map(move |_| {
        rest <<= DIGIT_BITS;
        let digit = ((rest.unsigned_abs() + denominator as u128 / 2) / denominator as u128) as i128 * rest.signum();
        rest -= digit * denominator;
        digit as i32
    })
}

/// The `count` digits of an entry, from the lowest.
pub(super) fn of_integer(integer: &BigInt, count: usize) -> impl Iterator<Item = i32> {
    let mut carry = 0;
    (0..count).map(move |place| {
        let sum = (integer.magnitude.window(place as u64 * DIGIT_BITS as u64) as i64 & (2 * HALF - 1)) + carry;
        carry = i64::from(sum > HALF && place + 1 < count);
        (sum - (carry << DIGIT_BITS)) as i32 * if integer.negative { -1 } else { 1 }
    })
}

/// The order of the error of [`step`], in units. It covers the first row's 2 units too.
///
/// The N - 1 largest products of digits that are dropped are each at most 1/4, 1/4 and 1/2 in the three terms,
/// and the others add up to under 2^-20. The four coefficients cost 1/2 each, and the rounding 1/2.
pub(super) fn order_of_step_error(count: usize) -> i64 {
    i64::from((count + 1).ilog2()) + 1
}

/// The coefficients g and b: of each column, or of one row. `b` is empty if it is zero.
pub(super) struct Coefficients<Digit> {
    pub(super) g: Vec<Digit>,
    pub(super) b: Vec<Digit>,
}

/// Replaces the row before `current` by the row after it, in the [`BATCH`] columns from `start`.
///
/// Columns past a row's end hold no meaning and may overflow, so the arithmetic wraps.
#[inline(always)]
pub(super) fn step<const HAS_B: bool>(
    columns: &Coefficients<Plane>,
    row: &Coefficients<i32>,
    current: &[Plane],
    other: &mut [Plane],
    start: usize,
) {
    let count = current.len();
    let product = |a: i32, b: i32| i64::from(a).wrapping_mul(b.into());
    let mut sums = [0i64; BATCH];
    // The products that land one place below the lowest digit come first, and give only their carry.
    for lowest in 0..=count {
        for place in lowest..count {
            let factor = count - 1 + lowest - place;
            let (left, before) = (batch(&current[place], start - 1), batch(&other[place], start));
            let (g, row_g) = (batch(&columns.g[factor], start), row.g[factor]);
            for lane in 0..BATCH {
                let terms = product(g[lane], left[lane]).wrapping_sub(product(row_g, before[lane]));
                sums[lane] = sums[lane].wrapping_add(terms);
            }
            if HAS_B {
                let (middle, b, row_b) =
                    (batch(&current[place], start), batch(&columns.b[factor], start), row.b[factor]);
                for lane in 0..BATCH {
                    sums[lane] = sums[lane].wrapping_add(product(b[lane].wrapping_sub(row_b), middle[lane]));
                }
            }
        }
        let Some(place) = lowest.checked_sub(1) else {
            sums = sums.map(carry_of);
            continue;
        };
        let (right, mut digits) = (batch(&current[place], start + 1), [0; BATCH]);
        let kept = if lowest == count { 0 } else { -1 };
        for lane in 0..BATCH {
            let sum = sums[lane].wrapping_add(right[lane].into());
            sums[lane] = carry_of(sum);
            digits[lane] = sum.wrapping_sub((sums[lane] << DIGIT_BITS) & kept) as i32;
        }
        // No later sum reads this digit of the row before.
        other[place][start..start + BATCH].copy_from_slice(&digits);
    }
}

#[inline(always)]
fn carry_of(sum: i64) -> i64 {
    sum.wrapping_add(HALF) >> DIGIT_BITS
}
