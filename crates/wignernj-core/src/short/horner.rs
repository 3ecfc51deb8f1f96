//! The integer U(n) of a Racah sum, by a compensated Horner scheme with no division.

use crate::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::rounding::power_of_two;
use crate::symbols::{Racah, Roots};

/// Past this many steps a sum often cancels more bits than a double-double can spare.
const MOST_STEPS: u32 = 56;
/// Once the sum passes 2^RESCALE, that much moves to its exponent.
const RESCALE: i64 = 600;

/// Whether the sum is short, and its p(t) and q(t) are exact as doubles.
#[inline(always)]
pub(super) fn fits<const R: usize>(sum: &Racah<R>) -> bool {
    // A 3j's three factors always fit, and 9741^4 < 2^53.
    sum.n <= MOST_STEPS && (R == 3 || sum.largest_factorial() <= 9741 || ratios_fit(sum))
}

#[cold]
fn ratios_fit<const R: usize>(sum: &Racah<R>) -> bool {
    let exact = |factors: [u32; 4]| factors.map(u128::from).iter().product::<u128>() < 1 << 53;
    (0..sum.n).map(|t| sum.ratio(t)).all(|(p, q)| exact(p) && exact(q))
}

/// U(n) with the symbol's sign, and another if `negative`, for a sum that [`fits`].
///
/// Let A(t) be U(t) with every term taken positive. `term` and `total` stay loose, and by induction
/// their `lo` are at most t u |P(t)| and 2t u A(t). Every operation on a `hi` is exact, so the
/// step from t to t + 1 errs only where it rounds a `lo`:
///
/// - twice for `term`: 2(t + 1) units of |P|. So P(t) is within t(t + 1) units, and these errors
///   add up to at most n(n + 1) units of A(n);
/// - four times for `total`: 8(t + 1) units of A(t + 1). Later steps scale that as they scale A,
///   so these add up to at most 4n(n + 1) units of A(n).
///
/// That makes 5n(n + 1) units of A(n). One more keeps the error above the value when n = 0.
/// A term that underflows is below 2^-900 A, and the later ones are smaller still.
#[inline(always)]
pub(super) fn integer<const R: usize>(arithmetic: DoubleDouble, sum: &Racah<R>, negative: bool) -> Estimate<Double> {
    let first = arithmetic.exact([1.0, -1.0][usize::from(sum.negative ^ negative)]);
    let (mut term, mut total, mut absolute) = (first, first, 1.0);
    let mut exponent = 0;
    let product = |[a, b, c, d]: [u32; 4]| (i64::from(a) * i64::from(b) * (i64::from(c) * i64::from(d))) as f64;
    for t in 0..sum.n {
        let (p, q) = sum.ratio(t);
        let (p, q) = (product(p), product(q));
        term = arithmetic.loose_scaled(term, -p);
        total = DoubleDouble::loose_plus(arithmetic.loose_scaled(total, q), term);
        absolute = arithmetic.multiply_add(absolute, q, term.hi.abs());
        if absolute > power_of_two(RESCALE) {
            (term, total) = (rescaled(term), rescaled(total));
            absolute *= power_of_two(-RESCALE);
            exponent += RESCALE;
        }
    }
    let error = absolute * f64::from(5 * sum.n * (sum.n + 1) + 1);
    Estimate { value: Double::sum(total.hi, total.lo), error, exponent }
}

/// Out of line, so that the loop above keeps a predictable branch and gets no selects.
#[cold]
#[inline(never)]
fn rescaled(Double { hi, lo }: Double) -> Double {
    Double { hi: hi * power_of_two(-RESCALE), lo: lo * power_of_two(-RESCALE) }
}
