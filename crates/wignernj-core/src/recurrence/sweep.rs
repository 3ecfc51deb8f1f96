//! The one recurrence engine, and its error bound. `docs/error-bounds.md` has the proofs.
//!
//! A *line* of coefficients f(q), weighted, is a unit eigenvector of a symmetric tridiagonal matrix
//! whose eigenvalues are known. A *sweep* starts from the known member at one end and runs inwards.
//! While the members grow, it carries a relative bound from step to step. From the first maximum
//! on, the gap between the eigenvalues bounds the absolute error.

use crate::arithmetic::{Arithmetic, Estimate};
use crate::interrupt::poll;
use crate::rounding::power_of_two;

/// Steps whose coefficients are computed together, in vector registers.
const CHUNK: usize = 32;
/// Doubles in the widest vector register.
const LANES: usize = 8;

/// The error of one step x' = α x + β x'', in units of `(|α| + slack) |x| + |β x''|`.
///
/// With `link_square` within 8 units, `inverse` is within (8 + 3) / 2 + 19 = 24.5, and `link` within
/// 8 + 3 + 24.5 + 8 = 43.5. So β is within 43.5 + 3 + 24.5 + 8 = 79. With `middle` within 80, α is within
/// 80 + 24.5 + 8 = 112.5. The step itself adds 15.
const STEP_ERROR: f64 = 128.0;

/// A sweep gives up past this relative error, in units, to keep second-order terms under 2^-26.
const LARGEST_RELATIVE_ERROR: f64 = power_of_two(80);

/// The recurrence `up link(q + 1) f(q + 1) + middle f(q) + down link(q) f(q - 1) = 0`.
pub(crate) trait Line<A: Arithmetic> {
    /// `link(q)^2`, within 8 units. It is positive between any two members.
    fn link_square(&self, arithmetic: A, q: f64) -> A::Real;

    /// `middle`, within 80 units of `|middle| + slack * link`.
    fn middle(&self, arithmetic: A, q: f64) -> A::Real;

    /// `(up, down)`: positive numbers whose squares are exact in a double.
    #[inline(always)]
    fn neighbours(&self, _q: f64) -> (f64, f64) {
        (1.0, 1.0)
    }

    /// Whether `up` and `down` are always 1.
    #[inline(always)]
    fn is_symmetric(&self) -> bool {
        true
    }

    /// The weights, linear in q, that make the sum of `weight f^2` one.
    fn weight(&self, q: f64) -> f64;

    /// A bound on the norm of the residuals, for step errors of 1 and a unit vector, over the gap.
    fn condition(&self) -> f64;

    #[inline(always)]
    fn slack(&self) -> f64 {
        0.0
    }
}

/// Where a sweep starts and how far it may go.
pub(crate) struct Start<Real> {
    /// The quantum number at the end of the line.
    pub(crate) q: f64,
    /// Whether that is the top end.
    pub(crate) downwards: bool,
    /// The member there, with a magnitude from 2^-200 to 2^200 before its exponent.
    pub(crate) member: Estimate<Real>,
    /// The most members to give: at least one, and no more than the line has.
    pub(crate) count: usize,
    /// The sweep stops before the members still to come weigh less than this, at least 2^-10.
    pub(crate) reserve: f64,
    /// The magnitude of a factor that `member` carries, and so every other member.
    pub(crate) norm: f64,
}

/// Receives the position of a run of members, counted from the start, and their estimates.
pub(crate) type Sink<'a, Real> = &'a mut dyn FnMut(usize, &[Estimate<Real>]);

/// Sweeps along a line, and returns how many members it gave to `sink`.
#[inline(never)]
pub(crate) fn sweep<A: Arithmetic>(
    arithmetic: A,
    line: &impl Line<A>,
    start: Start<A::Real>,
    sink: Sink<'_, A::Real>,
) -> usize {
    sink(0, std::slice::from_ref(&start.member));
    arithmetic.compiled(
        #[inline(always)]
        |arithmetic| {
            let step = if start.downwards { -1.0 } else { 1.0 };
            let mut coefficients = Coefficients::<A>::new();
            let mut chain = Chain::<A>::new(line, &start);
            let mut members: [_; CHUNK] = std::array::from_fn(|_| Estimate::zero::<A>());
            let mut done = 1;
            while done < start.count {
                let q = start.q + step * (done - 1) as f64;
                let wanted = chunk::<A>().min(start.count - done);
                coefficients.advance(arithmetic, line, q, start.downwards, wanted);
                let reached = chain.advance(arithmetic, line, q, step, &coefficients, &mut members[..wanted]);
                sink(done, &members[..reached]);
                done += reached;
                if reached < wanted {
                    break;
                }
                poll(wanted * if A::IS_HARDWARE { 16 } else { 2000 + 8 * arithmetic.words().pow(2) });
            }
            done
        },
    )
}

/// The steps in a full chunk. Multiword numbers gain nothing from a long one, and each holds a buffer.
const fn chunk<A: Arithmetic>() -> usize {
    if A::IS_HARDWARE { CHUNK } else { 4 }
}

/// The α and β of a chunk of steps.
struct Coefficients<A: Arithmetic> {
    alpha: [A::Real; CHUNK],
    beta: [A::Real; CHUNK],
    /// The link behind the first step, and then the one that each step crosses.
    links: [A::Real; CHUNK + 1],
}

impl<A: Arithmetic> Coefficients<A> {
    #[inline(always)]
    fn new() -> Self {
        Self {
            alpha: [const { A::ZERO }; CHUNK],
            beta: [const { A::ZERO }; CHUNK],
            links: [const { A::ZERO }; CHUNK + 1],
        }
    }

    /// Computes the `wanted` steps that leave `first` and the members after it.
    #[inline(always)]
    fn advance(&mut self, arithmetic: A, line: &impl Line<A>, first: f64, downwards: bool, wanted: usize) {
        // Vector code fills every lane, and the spare lanes repeat the last step.
        let lanes = if A::IS_HARDWARE { wanted.next_multiple_of(LANES) } else { wanted }.min(CHUNK);
        let (step, last) = (if downwards { -1.0 } else { 1.0 }, (wanted - 1) as i32);
        // Only the last chunk of a sweep is short, so the one before this was full.
        self.links.swap(0, chunk::<A>());
        for lane in 0..lanes {
            let q = first + step * f64::from(last.min(lane as i32));
            let (up, down) = line.neighbours(q);
            let (ahead, behind) = if downwards { (down, up) } else { (up, down) };
            let square = line.link_square(arithmetic, if downwards { q } else { q + 1.0 });
            let scaled = |value: A::Real, factor: f64| {
                if line.is_symmetric() { value } else { arithmetic.scaled(&value, factor) }
            };
            let inverse = arithmetic.inverse_root(&scaled(square.clone(), ahead * ahead));
            self.links[lane + 1] = arithmetic.times(&scaled(square, ahead), &inverse);
            let inverse = A::negated_if(inverse, true);
            self.alpha[lane] = arithmetic.times(&line.middle(arithmetic, q), &inverse);
            self.beta[lane] = scaled(inverse, behind);
        }

        for (beta, link) in self.beta[..lanes].iter_mut().zip(&self.links) {
            *beta = arithmetic.times(beta, link);
        }
    }
}

/// The last two members, and what is known of their errors.
struct Chain<A: Arithmetic> {
    previous: A::Real,
    current: A::Real,
    exponent: i64,
    /// `2^exponent`, or a tiny number if that is too small to matter.
    scale: f64,
    /// How much more weight the members passed may have.
    weight_left: f64,
    /// The relative part of the error, in units.
    relative: f64,
    /// The absolute part, for a weight of 1 and an exponent of 0. It counts only after the tail.
    absolute: f64,
    /// While the members grow: what the residuals so far add to the relative error at each step.
    tail: Option<f64>,
}

impl<A: Arithmetic> Chain<A> {
    #[inline(always)]
    fn new(line: &impl Line<A>, start: &Start<A::Real>) -> Self {
        let Estimate { value, error, exponent } = start.member.clone();
        Self {
            previous: A::ZERO,
            relative: error / A::magnitude(&value),
            current: value,
            exponent,
            scale: scale_of(exponent),
            weight_left: (1.0 - start.reserve) * start.norm * start.norm,
            // The true weight left is above 0.99 of the reserve.
            absolute: STEP_ERROR * line.condition() * start.norm / (0.99 * start.reserve).sqrt(),
            tail: Some(0.0),
        }
    }

    /// Fills `members` with those after the one at `q`, and returns how many the bound covers.
    #[inline(always)]
    fn advance(
        &mut self,
        arithmetic: A,
        line: &impl Line<A>,
        q: f64,
        step: f64,
        coefficients: &Coefficients<A>,
        members: &mut [Estimate<A::Real>],
    ) -> usize {
        let (mut weight, last_weight) = (line.weight(q), line.weight(q + step * members.len() as f64));
        let weight_step = line.weight(q + step) - weight;
        let absolute = self.absolute / weight.min(last_weight).sqrt();
        let mut lane = 0;
        while let Some(drift) = self.tail {
            let Some(member) = members.get_mut(lane) else { return lane };
            let (alpha, beta) = (&coefficients.alpha[lane], &coefficients.beta[lane]);
            let mut next = arithmetic.dot(alpha, &self.current, beta, &self.previous);
            let size = A::magnitude(&self.current) * self.scale;
            if A::magnitude(&next) <= A::magnitude(&self.current) {
                // The absolute error at the tail's end changes the scale of all that follows.
                if size * LARGEST_RELATIVE_ERROR <= absolute {
                    return lane;
                }
                self.relative += absolute / size;
                self.tail = None;
                break;
            }
            self.weight_left -= weight * size * size;
            if A::magnitude(&next) > power_of_two(200) {
                next = self.rescaled(&next);
            }
            // |α x| <= |x'| + |β x''| bounds the step's error relative to the new member x'.
            let inverse = 1.0 / A::magnitude(&next);
            let behind = A::magnitude(beta) * A::magnitude(&self.previous) * inverse;
            let fresh = 1.0 + 2.0 * behind + line.slack() * A::magnitude(&self.current) * inverse;
            let drift = drift * behind + STEP_ERROR * fresh;
            (self.tail, self.relative) = (Some(drift), self.relative + drift);
            if self.weight_left < 0.0 || self.relative > LARGEST_RELATIVE_ERROR {
                return lane;
            }
            *member = Estimate::relative::<A>(next.clone(), self.relative, self.exponent);
            self.previous = std::mem::replace(&mut self.current, next);
            weight += weight_step;
            lane += 1;
        }
        let absolute = absolute / self.scale;
        for (lane, member) in members.iter_mut().enumerate().skip(lane) {
            let size = A::magnitude(&self.current) * self.scale;
            self.weight_left -= weight * size * size;
            if self.weight_left < 0.0 {
                return lane;
            }
            let next =
                arithmetic.dot(&coefficients.alpha[lane], &self.current, &coefficients.beta[lane], &self.previous);
            *member = Estimate {
                error: absolute + self.relative * A::magnitude(&next),
                value: next.clone(),
                exponent: self.exponent,
            };
            self.previous = std::mem::replace(&mut self.current, next);
            weight += weight_step;
        }
        members.len()
    }

    /// Moves the order of `next` into the exponent, and returns what is left of it.
    #[inline(always)]
    fn rescaled(&mut self, next: &A::Real) -> A::Real {
        let order = A::order(next);
        self.previous = A::shifted(&self.previous, -order);
        self.current = A::shifted(&self.current, -order);
        self.exponent += order;
        self.scale = scale_of(self.exponent);
        A::shifted(next, -order)
    }
}

/// A member is below 2^200 before its exponent, so with one under -300 it weighs nothing.
#[inline(always)]
fn scale_of(exponent: i64) -> f64 {
    power_of_two(exponent.max(-300))
}
