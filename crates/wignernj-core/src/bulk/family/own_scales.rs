//! A 3j family over j1 in which each member has a scale of its own: Clebsch-Gordan over J, and Gaunt over l.

use super::output::{Output, Slice};
use super::round::Open;
use super::zero_projections::Nonzero;
use super::{Fixed, Sequence};
use crate::evaluation::recurrence::Place;
use crate::numbers::arithmetic::{Arithmetic, Double, DoubleDouble, LONGEST_RUN, Run};
use crate::numbers::lanes::Lanes;
use crate::numbers::rounding::Float;
use crate::numbers::scale::{Scale, ZeroProjections};
use std::ops::Range;

/// The scales: a sign times sqrt(2 j1 + 1), and for a Gaunt coefficient its other factors.
#[derive(Clone, Copy)]
pub(crate) struct OwnScales {
    family: Sequence,
    sign: Scale,
    /// The line (l1 l2 l3; 0 0 0) with every constant factor, and the index on it of the family's first member.
    gaunt: Option<(Nonzero, usize)>,
}

impl OwnScales {
    /// From the `scale` of the member at `index`. The family must be one of 3j symbols over j1.
    pub(crate) fn new(arithmetic: DoubleDouble, family: Sequence, index: usize, scale: Scale) -> Self {
        let (Fixed::ThreeJOverJ { j: [l2, l3], .. }, Some(_)) = (family.fixed, scale.gaunt) else {
            return Self { family, sign: Scale { negative: scale.negative, ..Scale::ONE }, gaunt: None };
        };
        let constant = Scale {
            negative: scale.negative ^ Scale::of_gaunt([family.first + 2 * index as i64, l2, l3]).negative,
            over_sqrt_two: scale.over_sqrt_two,
            // This symbol is 1, which leaves 1/sqrt(4 pi).
            gaunt: Some(ZeroProjections([0; 3])),
            ..Scale::of_dimensions([l2, l3])
        };
        let offset = (family.first - (l2 - l3).abs()) as usize / 2;
        Self { family, sign: Scale::ONE, gaunt: Some((Nonzero::new(arithmetic, [l2, l3], &constant), offset)) }
    }

    /// Fills `values` with the scaled members from the index `first` on, and gives the indices that stay open.
    pub(crate) fn fill_part<T: Float>(&self, arithmetic: DoubleDouble, first: usize, values: &mut [T]) -> Open {
        let (wanted, mut open) = (first..first + values.len(), Open::take());
        let mut output = Slice { values, first, alternates: false };
        output.put_zeros(wanted.clone());
        let missing =
            self.visit_runs(arithmetic, wanted, &mut |place, run| output.put_run(arithmetic, place, run, &mut open));
        open.extend(missing.map(|index| index as u64));
        open
    }

    /// [`Sequence::visit_runs`] for the scaled members.
    pub(crate) fn visit_runs(
        &self,
        arithmetic: DoubleDouble,
        wanted: Range<usize>,
        visit: &mut dyn FnMut(Place, &Run<'_, Double>),
    ) -> Range<usize> {
        let (mut values, mut factors) = ([DoubleDouble::ZERO; LONGEST_RUN], [DoubleDouble::ZERO; LONGEST_RUN]);
        self.family.visit_runs(arithmetic, &self.sign, wanted, &mut |place, run| {
            let Some((place, count)) = self.rising(place, run.values, &mut values) else { return };
            let (values, mut run) = (&mut values[..count], Run { values: &[], ..*run });
            if let Some((line, offset)) = self.gaunt {
                let factors = line.onwards(place.of(0) + offset).run(arithmetic, &mut factors[..count]);
                multiply(arithmetic, values, |_, member| factors.values[member]);
                run.absolute *= factors.values.iter().fold(0.0, |most, factor| factor.hi.abs().max(most));
                (run.relative, run.exponent) = (run.relative + factors.relative + 8.0, run.exponent + factors.exponent);
            }
            let (lowest, step) = ((self.family.first + 2 * place.of(0) as i64 + 1) as i32, 2 * place.step() as i32);
            let dimension = |member: usize| f64::from(lowest.wrapping_add(step.wrapping_mul(member as i32)));
            multiply(
                arithmetic,
                values,
                #[inline(always)]
                |arithmetic, member| arithmetic.loose_root(dimension(member)),
            );
            // The root is within 2 units, and the product adds 8.
            let (absolute, relative) = (run.absolute * dimension(count - 1).sqrt(), run.relative + 10.0);
            visit(place, &Run { values, absolute, relative, exponent: run.exponent });
        })
    }

    /// Copies the members whose scale is not zero, with j1 rising. Gives their place and number, if there are any.
    fn rising(&self, place: Place, members: &[Double], copies: &mut [Double]) -> Option<(Place, usize)> {
        let (lowest, mut step) = (place.of(0).min(place.of(members.len().checked_sub(1)?)), place.step().abs());
        let (mut skipped, mut stride) = (0, 1);
        if let (Some((_, offset)), 1) = (self.gaunt, step) {
            (skipped, stride, step) = ((lowest + offset) % 2, 2, 2);
        }
        let count = (members.len() - skipped).div_ceil(stride);
        for (number, copy) in copies[..count].iter_mut().enumerate() {
            let at = skipped + number * stride;
            *copy = members[if place.step() < 0 { members.len() - 1 - at } else { at }];
        }
        (count > 0).then(|| (Place::new(lowest + skipped, step), count))
    }
}

/// The compiler turns this loop into vector code.
#[inline(always)]
fn multiply(arithmetic: DoubleDouble, values: &mut [Double], factor: impl Fn(DoubleDouble, usize) -> Double) {
    arithmetic.compiled(
        #[inline(always)]
        |arithmetic| {
            for (member, value) in values.iter_mut().enumerate() {
                *value = arithmetic.times(value, &factor(arithmetic, member));
            }
        },
    );
}
