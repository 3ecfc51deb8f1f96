//! The sine and cosine of half an angle, to the full precision of an arithmetic.

use crate::bigint::{BigFloat, BigInt, pi};
use crate::numbers::arithmetic::Arithmetic;

/// The relative error of [`half_sine_cosine`], in units.
///
/// The reduced angle x is within 3.1 units and at most pi/4, so its square is within 15. In the
/// step c' = 1 - y, the term y = x^2 c / d adds 15 + 8 + 4 to the error of c, and the sum 3(1 + y).
/// Before the last step y <= 0.052, which keeps c within (0.052 * 32 + 3.2) / 0.94 < 5.2. The cosine's
/// last step has y <= 0.31: (0.31 * 32.2 + 3.93) / 0.707 < 19.7. The sine's has y <= 0.103:
/// (0.103 * 32.2 + 3.31) / 0.89 < 7.5, and the factor x adds 3.1 + 8. The terms left out are below 0.25.
pub(super) const TRIGONOMETRIC_ERROR: f64 = 20.0;

/// `[sin(angle / 2), cos(angle / 2)]` from the reduced angle.
#[inline(always)]
pub(super) fn half_sine_cosine<A: Arithmetic>(arithmetic: A, reduced: &Reduced) -> [A::Real; 2] {
    let x = arithmetic.convert(&reduced.rest);
    let square = A::negated_if(arithmetic.times(&x, &x), true);
    // The series stop where x^k / k! is below a quarter of a unit.
    let (mut order, mut log2_term) = (0u32, 0);
    while log2_term > arithmetic.log2_unit() - 3 {
        order += 1;
        log2_term += reduced.rest.order().min(0) - i64::from(order.ilog2());
    }
    let (mut sine, mut cosine) = (arithmetic.exact(1.0), arithmetic.exact(1.0));
    for k in (1..=order / 2).rev() {
        for (partial, divisor) in [(&mut sine, 2 * k * (2 * k + 1)), (&mut cosine, 2 * k * (2 * k - 1))] {
            // The slow quotient does not wait for the step before.
            let ratio = arithmetic.divided(&square, divisor);
            *partial = arithmetic.plus(&arithmetic.exact(1.0), &arithmetic.times(&ratio, partial));
        }
    }
    let sine = arithmetic.times(&sine, &x);
    let [sine, cosine] = if reduced.quadrant % 2 == 1 { [cosine, A::negated_if(sine, true)] } else { [sine, cosine] };
    let opposite = reduced.quadrant >= 2;
    [A::negated_if(sine, opposite ^ reduced.negative), A::negated_if(cosine, opposite)]
}

/// `|angle| / 2 = quadrant * pi / 2 + rest`, modulo 2 pi, with `|rest| <= pi / 4`.
pub(super) struct Reduced {
    negative: bool,
    quadrant: u8,
    rest: BigFloat,
}

impl Reduced {
    /// Reduces a finite angle that is not zero, and leaves the rest within a tenth of a unit.
    ///
    /// An arithmetic with a double's range refuses a tiny angle, whose cotangent could overflow it.
    pub(super) fn half_of<A: Arithmetic>(arithmetic: A, angle: f64) -> Option<Self> {
        let mut half = BigFloat::from(angle);
        let negative = std::mem::take(&mut half.mantissa.negative);
        half.exponent -= 1;
        if half.order() < 0 {
            return (!A::IS_HARDWARE || half.order() > -64).then_some(Self { negative, quadrant: 0, rest: half });
        }
        // No double is within 2^-62 of a multiple of pi/2, so 80 more bits cover the cancellation.
        let mut right_angle = pi((half.order() - arithmetic.log2_unit() + 80) as u64);
        right_angle.exponent -= 1;
        let mut dividend = half.mantissa.magnitude;
        dividend.shift_left((half.exponent - right_angle.exponent) as u64);
        let (quotient, remainder) = dividend.divide(&right_angle.mantissa.magnitude);
        let mut overshoot = right_angle.mantissa.magnitude;
        overshoot.subtract(&remainder);
        let rounds_up = overshoot < remainder;
        let rest = BigInt::new(rounds_up, overshoot.min(remainder));
        let quadrant = (quotient.window(0) as u8).wrapping_add(rounds_up.into()) % 4;
        Some(Self { negative, quadrant, rest: BigFloat::new(rest, right_angle.exponent) })
    }
}
