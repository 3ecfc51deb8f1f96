//! The family (j1 j2 j3; 0 0 0) over j1, from its closed form.

use super::output::Output;
use super::round::{Open, pattern_alone};
use crate::evaluation::recurrence::Place;
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, Estimate, LONGEST_RUN, Product, Run};
use crate::numbers::scale::{Scale, ZeroProjections};
use crate::symbols::{Formula, Racah};
use std::ops::Range;

/// The nonzero members that are rounded at once.
const AT_ONCE: usize = 128;

/// Gives `output` each member in `wanted` times `scale`, for the doubled j2 and j3.
pub(super) fn round(
    arithmetic: DoubleDouble,
    j: [i64; 2],
    scale: Scale,
    wanted: Range<usize>,
    output: &mut dyn Output,
) {
    let [j2, j3] = j.map(|doubled| doubled as u32 / 2);
    let j1 = |index: usize| j2.abs_diff(j3) + index as u32;
    let factor = (!scale.is_unit()).then(|| Product::of_scale(arithmetic, &scale));
    let (format, mut open, mut doubles) = (output.format(), Open::take(), [0.0; AT_ONCE]);
    // Every second member has an odd total, and stays zero.
    output.put_zeros(wanted.clone());
    for first in (wanted.start.next_multiple_of(2)..wanted.end).step_by(2 * AT_ONCE) {
        let members = |index: usize| Nonzero {
            first: ZeroProjections::of([j1(index), j2, j3]),
            negative: scale.negative ^ ((j1(index) + j2 + j3) & 2 != 0),
            factor,
        };
        let doubles = &mut doubles[..(wanted.end - first).div_ceil(2).min(AT_ONCE)];
        if format.precision == f64::MANTISSA_DIGITS && members(first).round_to_doubles(arithmetic, doubles) {
            output.put_doubles(Place::new(first, 2), doubles);
            continue;
        }
        for skipped in (0..doubles.len()).step_by(LONGEST_RUN) {
            let values = &mut [DoubleDouble::ZERO; LONGEST_RUN][..LONGEST_RUN.min(doubles.len() - skipped)];
            let index = first + 2 * skipped;
            output.put_run(arithmetic, Place::new(index, 2), &members(index).run(arithmetic, values), &mut open);
        }
    }
    for index in open.iter().map(|&index| index as usize) {
        let sum = Racah::three_j([2 * i64::from(j1(index)), j[0], j[1]], [0; 3]);
        output.put(index, pattern_alone(&Formula { sum, scale }, format));
    }
}

/// The members from `first` on, with j1 rising in steps of two. Their signs alternate.
struct Nonzero {
    first: ZeroProjections,
    negative: bool,
    factor: Option<Product>,
}

impl Nonzero {
    /// Calls `visit` with each slot and its member.
    #[inline(always)]
    fn each<T>(&self, arithmetic: DoubleDouble, slots: &mut [T], mut visit: impl FnMut(&mut T, Estimate<Double>)) {
        let magnitude = Product::zero_projections_from(arithmetic, self.first, slots.len());
        for (step, slot) in slots.iter_mut().enumerate() {
            let product = magnitude(step);
            let product = self.factor.map_or(product, |factor| product.times(arithmetic, factor));
            visit(slot, product.estimate().negated_if::<DoubleDouble>(self.negative ^ (step % 2 == 1)));
        }
    }

    /// Writes the nearest doubles, if all are decided. None is so small as to be subnormal.
    fn round_to_doubles(&self, arithmetic: DoubleDouble, doubles: &mut [f64]) -> bool {
        arithmetic.compiled(
            #[inline(always)]
            |arithmetic| {
                let mut decided = true;
                self.each(
                    arithmetic,
                    doubles,
                    #[inline(always)]
                    |double, member| {
                        *double = DoubleDouble::shifted(&member.value, member.exponent).hi;
                        decided &= member.rounds_to_hi();
                    },
                );
                decided
            },
        )
    }

    fn run<'a>(&self, arithmetic: DoubleDouble, values: &'a mut [Double]) -> Run<'a, Double> {
        let first = Product::of_zero_projections(arithmetic, self.first);
        let first = self.factor.map_or(first, |factor| first.times(arithmetic, factor));
        arithmetic.compiled(
            #[inline(always)]
            |arithmetic| self.each(arithmetic, values, |value, member| *value = member.value),
        );
        first.run_like(values)
    }
}
