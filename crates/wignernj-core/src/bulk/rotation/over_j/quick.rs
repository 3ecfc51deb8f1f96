//! Sweeps along j in double-double, with one angle in each lane.

use super::chain::{Chain, member_error};
use super::steps::{CHUNK, Form, Start, Steps};
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble, Estimate};
use crate::numbers::lanes::{Double, Kernel, Lanes, WIDEST};
use crate::numbers::rounding::{Encoded, power_of_two};
use crate::support::interrupt::poll;
use std::ops::Range;

/// The members of one chunk for some angles. The angle runs fastest.
pub(super) struct Members {
    /// The places of the members along j.
    pub(super) places: Range<usize>,
    /// The indices of the angles among the starts.
    pub(super) angles: Range<usize>,
    width: usize,
    hi: [f64; CHUNK * WIDEST],
    lo: [f64; CHUNK * WIDEST],
    error: [f64; CHUNK * WIDEST],
    excess: [f64; WIDEST],
    exponent: [f64; WIDEST],
}

impl Members {
    /// The member at a place along j, for an angle.
    pub(super) fn get(&self, angle: usize, place: usize) -> Estimate<Double> {
        let lane = angle - self.angles.start;
        let at = (place - self.places.start) * self.width + lane;
        let value = Double { hi: self.hi[at], lo: self.lo[at] };
        let error = member_error(self.error[at], self.excess[lane]);
        Estimate { value, error, exponent: self.exponent[lane] as i64 }
    }

    /// Whether every member, before its exponent, rounds to its `hi`.
    pub(super) fn are_decided(&self, arithmetic: DoubleDouble) -> bool {
        let count = self.places.len() * self.width;
        arithmetic.compiled(
            #[inline(always)]
            |_| {
                let members = self.hi[..count].iter().zip(&self.lo).zip(&self.error);
                members.fold(self.excess == [0.0; WIDEST], |decided, ((&hi, &lo), &error)| {
                    decided & Estimate { value: Double { hi, lo }, error, exponent: 0 }.rounds_to_hi()
                })
            },
        )
    }

    /// Writes the decided members of an angle. Returns false if one is subnormal, or nearly so.
    #[inline(always)]
    pub(super) fn write_decided(&self, angle: usize, values: &mut [f64]) -> bool {
        let lane = angle - self.angles.start;
        let exponent = self.exponent[lane] as i64;
        // All members must be normal, or all must round to zero.
        let (scale, least, most) = match exponent {
            -1000.. => (power_of_two(exponent), power_of_two((-1021 - exponent).max(-1000)), f64::MAX),
            _ => (0.0, 0.0, power_of_two((-1076 - exponent).min(1000))),
        };
        let mut in_range = true;
        for (step, value) in values.iter_mut().enumerate() {
            let hi = self.hi[(step * self.width + lane) % (CHUNK * WIDEST)];
            *value = hi * scale;
            in_range &= (hi.abs() > least) & (hi.abs() < most);
        }
        in_range
    }

    /// The nearest double of a member, if its bound decides that.
    pub(super) fn round(&self, angle: usize, place: usize) -> Option<f64> {
        self.get(angle, place).round(f64::FORMAT).map(f64::from_pattern)
    }
}

/// A sweep of the members after the first, for angles that share a form.
pub(super) struct Sweep<'a> {
    pub(super) arithmetic: DoubleDouble,
    /// The doubled projections.
    pub(super) m: [i64; 2],
    pub(super) len: usize,
    pub(super) starts: &'a [Start<Double>],
    pub(super) sink: &'a mut dyn FnMut(&Members),
}

impl Sweep<'_> {
    /// Gives every member but the first to the sink.
    pub(super) fn start(self) {
        match self.starts.len() {
            0 => (),
            1 => self.arithmetic.compiled(
                #[inline(always)]
                |one_lane| self.run(one_lane),
            ),
            _ => self.arithmetic.in_lanes(self),
        }
    }
}

impl Kernel for Sweep<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self, lanes: L) {
        let mut chains = Vec::with_capacity(self.starts.len().div_ceil(L::WIDTH));
        for starts in self.starts.chunks(L::WIDTH) {
            chains.push(chain_of(lanes, starts));
        }
        let (form, first) = (self.starts[0].form, self.m[0].abs().max(self.m[1].abs()));
        let (mut steps, blank, none) = (Steps::new::<DoubleDouble>(), [0.0; CHUNK * WIDEST], [0.0; WIDEST]);
        let mut members = Members {
            places: 0..0,
            angles: 0..0,
            width: L::WIDTH,
            hi: blank,
            lo: blank,
            error: blank,
            excess: none,
            exponent: none,
        };
        for done in (1..self.len).step_by(CHUNK) {
            let count = CHUNK.min(self.len - done);
            steps.compute(self.arithmetic, form, self.m, first + 2 * (done as i64 - 1), count);
            for (angle, chain) in (0..).step_by(L::WIDTH).zip(&mut chains) {
                match form {
                    Form::Cosine => advance::<L, false>(lanes, chain, &steps, count, &mut members),
                    _ => advance::<L, true>(lanes, chain, &steps, count, &mut members),
                }
                members.places = done..done + count;
                members.angles = angle..self.starts.len().min(angle + L::WIDTH);
                (self.sink)(&members);
            }
            poll(64 * count * chains.len());
        }
    }
}

/// The chain of up to one start for each lane. The spare lanes repeat the last.
#[inline(always)]
fn chain_of<L: Lanes>(lanes: L, starts: &[Start<Double>]) -> Chain<L> {
    let start = |lane: usize| &starts[lane.min(starts.len() - 1)];
    let errors: [f64; WIDEST] = std::array::from_fn(|lane| start(lane).member.error);
    let exponents: [f64; WIDEST] = std::array::from_fn(|lane| start(lane).member.exponent as f64);
    let (z, member) = (lanes.look_up(|lane| &start(lane).z), lanes.look_up(|lane| &start(lane).member.value));
    let zero = Double { hi: lanes.splat(0.0), lo: lanes.splat(0.0) };
    Chain::new(lanes, [z, member, zero], lanes.load_doubles(&errors), lanes.load_doubles(&exponents))
}

#[inline(always)]
fn advance<L: Lanes, const NEAR_POLE: bool>(
    lanes: L,
    chain: &mut Chain<L>,
    steps: &Steps<Double>,
    count: usize,
    members: &mut Members,
) {
    chain.advance::<NEAR_POLE>(
        lanes,
        steps,
        count,
        #[inline(always)]
        |step, member, error| {
            lanes.store_doubles(member.hi, &mut members.hi[step * L::WIDTH..]);
            lanes.store_doubles(member.lo, &mut members.lo[step * L::WIDTH..]);
            lanes.store_doubles(error, &mut members.error[step * L::WIDTH..]);
        },
    );
    lanes.store_doubles(chain.excess(lanes), &mut members.excess);
    lanes.store_doubles(chain.exponent, &mut members.exponent);
}
