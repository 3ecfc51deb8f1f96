//! A strip of columns that advances by a round of rows on its own, within the processor's cache.
//!
//! An entry depends on its neighbours in the row before. So a tile also holds [`HEIGHT`] columns of each of its
//! neighbours, and loses one of them with each row. Both tiles compute those columns, to the same digits.

use super::digits::{BATCH, Coefficients, DIGIT_BITS, Plane, SPAN, of_fraction, of_integer, step};
use super::entries::{NO_ORDER, Norms, RowScale, convert};
use super::first_row::first_row;
use super::plan::Plan;
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble};
use crate::numbers::rounding::Format;
use crate::support::interrupt::poll;
use std::ops::Range;

/// The rows of a round.
pub(super) const HEIGHT: usize = 64;
/// A tile's own columns. The diagonal crosses a round within one tile.
pub(super) const WIDTH: usize = 8 * HEIGHT;
/// The distance between two rows of a tile's patterns. It is no power of two, so a column stays in the cache.
pub(super) const PITCH: usize = WIDTH + BATCH + 8;

const _: () = assert!(SPAN > WIDTH + 2 * HEIGHT + BATCH);

/// What the tiles share about one row.
pub(super) struct Row {
    degree: usize,
    end: usize,
    /// The end of the next row's columns.
    next_end: usize,
    coefficients: Coefficients<i32>,
    scale: RowScale,
}

impl Row {
    pub(super) fn new(plan: &Plan, degree: usize, digits: usize, format: Format) -> Self {
        let from_lowest = |fraction, count| {
            let mut digits: Vec<i32> = of_fraction(fraction, count).collect();
            digits.reverse();
            digits
        };
        let (polynomials, is_last) = (plan.polynomials, degree + 1 == plan.short);
        let b = from_lowest(polynomials.b(degree), if polynomials.has_b() { digits } else { 0 });
        Self {
            degree,
            end: plan.end_of(degree).min(plan.long),
            next_end: if is_last { 0 } else { plan.end_of(degree + 1) },
            coefficients: Coefficients { g: from_lowest(polynomials.g(degree), digits), b },
            scale: plan.scale_of(degree, digits, format),
        }
    }
}

/// In a tile's planes, the column of degree n is at `n + HEIGHT - first`.
pub(super) struct Tile {
    /// The degree of the first of its own columns.
    pub(super) first: usize,
    /// For each spectrum, the current row of Y and the one before it.
    layers: Vec<[Vec<Plane>; 2]>,
    coefficients: Coefficients<Plane>,
    norms: Norms,
}

impl Tile {
    /// The tiles that hold row 0. They cover the matrix, and the columns past it that later rows depend on.
    pub(super) fn all(plan: &Plan, digits: usize) -> Vec<Self> {
        let end = (plan.short + plan.band).clamp(plan.long, plan.short + plan.long - 1);
        let mut tiles: Vec<Self> = (0..end).step_by(WIDTH).map(|first| Self::new(plan, first, end, digits)).collect();
        for (layer, spectrum) in plan.spectra.iter().enumerate() {
            let entries = first_row(plan.polynomials, spectrum, plan.unit(digits), DIGIT_BITS as u64 * digits as u64);
            for (degree, entry) in entries.take(plan.end_of(0)).enumerate() {
                let planes = tiles[degree / WIDTH].layers[layer][0].iter_mut();
                planes
                    .zip(of_integer(&entry, digits))
                    .for_each(|(plane, digit)| plane[HEIGHT + degree % WIDTH] = digit);
            }
        }
        tiles
    }

    fn new(plan: &Plan, first: usize, end: usize, digits: usize) -> Self {
        let (polynomials, planes) = (plan.polynomials, |count: usize| vec![[0; SPAN]; count]);
        let (mut g, mut b) = (planes(digits), planes(if polynomials.has_b() { digits } else { 0 }));
        for degree in first.saturating_sub(HEIGHT)..end.min(first + WIDTH + HEIGHT) {
            for (planes, fraction) in [(&mut g, polynomials.g(degree)), (&mut b, polynomials.b(degree))] {
                let placed = planes.iter_mut().rev().zip(of_fraction(fraction, digits));
                placed.for_each(|(plane, digit)| plane[degree + HEIGHT - first] = digit);
            }
        }
        let mut norms = Norms { mantissas: vec![0; SPAN], orders: vec![2 * NO_ORDER; SPAN] };
        for (at, norm) in (HEIGHT..HEIGHT + WIDTH).zip(plan.norms.iter().skip(first)) {
            (norms.mantissas[at], norms.orders[at]) = (norm.mantissa, norm.order);
        }
        poll(40 * WIDTH * digits);
        let layers = plan.spectra.iter().map(|_| [planes(digits), planes(digits)]).collect();
        Self { first, layers, coefficients: Coefficients { g, b }, norms }
    }

    /// Gives each of two neighbours the other's nearest columns, as a round needs them.
    pub(super) fn exchange(&mut self, right: &mut Self) {
        let [own, theirs] = [self, right].map(|tile| tile.layers.iter_mut().flatten().flatten());
        for (left, right) in own.zip(theirs) {
            left[WIDTH + HEIGHT..][..HEIGHT].copy_from_slice(&right[HEIGHT..][..HEIGHT]);
            right[..HEIGHT].copy_from_slice(&left[WIDTH..][..HEIGHT]);
        }
    }

    /// Advances through a round. Writes the patterns of its own columns from the diagonal on, with [`PITCH`]
    /// items to a row, and gives their highest order.
    pub(super) fn advance(&mut self, rows: &[Row], patterns: &mut [u64]) -> i64 {
        // No double is rounded here. That arithmetic only lends its choice of instructions.
        let arithmetic = DoubleDouble::for_format(rows[0].scale.format);
        let mut highest = NO_ORDER;
        for (lost, (row, patterns)) in rows.iter().zip(patterns.chunks_mut(PITCH)).enumerate() {
            highest = highest.max(match arithmetic {
                Some(arithmetic) => arithmetic.compiled(
                    #[inline(always)]
                    |_| self.pass(row, lost, patterns),
                ),
                None => self.pass(row, lost, patterns),
            });
            poll(WIDTH * self.coefficients.g.len().pow(2));
        }
        highest
    }

    /// Where these degrees lie in the planes, as far as they are `margin` from both ends.
    #[inline(always)]
    fn places(&self, degrees: Range<usize>, margin: usize) -> Range<usize> {
        let place =
            |degree: usize| (degree + HEIGHT).saturating_sub(self.first).clamp(margin, WIDTH + 2 * HEIGHT - margin);
        place(degrees.start)..place(degrees.end)
    }

    /// Writes the current row, of which `lost` columns at each end are out of date, and computes the next.
    #[inline(always)]
    fn pass(&mut self, row: &Row, lost: usize, patterns: &mut [u64]) -> i64 {
        let wanted = self.places(row.degree..row.end, HEIGHT);
        let odd = (row.degree + wanted.start) % 2;
        let by_lane = [odd, 1 - odd].map(|parity| &self.layers[parity % self.layers.len()][0][..]);
        let mut highest = NO_ORDER;
        for start in wanted.clone().step_by(BATCH) {
            highest = highest.max(convert(by_lane, &self.norms, &row.scale, start, &mut patterns[start - HEIGHT..]));
        }
        patterns[wanted.end - HEIGHT..WIDTH].fill(0);

        let needed = self.places(row.degree + 1..row.next_end, lost + 1);
        for [current, other] in &mut self.layers {
            for start in needed.clone().step_by(BATCH) {
                match self.coefficients.b.is_empty() {
                    true => step::<false>(&self.coefficients, &row.coefficients, current, other, start),
                    false => step::<true>(&self.coefficients, &row.coefficients, current, other, start),
                }
            }
            std::mem::swap(current, other);
        }
        highest
    }
}
