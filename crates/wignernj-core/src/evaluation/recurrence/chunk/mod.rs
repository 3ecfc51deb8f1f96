//! Double-double sweeps, with all but two short recurrences in vector lanes.
//!
//! The rows of a *chunk* of steps are computed together. Its members come in *pieces*, each of which starts
//! afresh from two double-double members. A piece ends with its chunk, at the first maximum, or to be rescaled.

mod account;
mod column;
mod deliver;
mod members;
mod partner;
mod rows;
mod steps;
#[cfg(test)]
mod tests;

use super::bound::Bound;
use super::line::{Line, Start};
use super::needs::{Found, Needs, Receiver};
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble};
use crate::numbers::lanes::{Double, Kernel, Lanes};
use crate::numbers::rounding::power_of_two;
use crate::support::interrupt::poll;
use column::{CHUNK, Column};
use members::{LARGEST_START, Members, STEP_ERROR};
use partner::Partner;
use rows::Rows;
use std::cell::RefCell;
use steps::Steps;

struct Tables {
    rows: Rows,
    members: Members,
    partner: Column,
    doubles: Column,
}

impl Tables {
    const EMPTY: Self =
        Self { rows: Rows::EMPTY, members: Members::EMPTY, partner: Column::ZERO, doubles: Column::ZERO };
}

thread_local! {
    // Clearing new tables would cost as much as a short sweep. These need no destructor, and so no allocation.
    static TABLES: RefCell<Tables> = const { RefCell::new(Tables::EMPTY) };
}

/// A number of an arithmetic that [`Arithmetic::IS_HARDWARE`], as the pair that it is.
#[inline(always)]
fn to_pair<A: Arithmetic>(value: &A::Real) -> Double {
    let mut words = [0; 2];
    A::store(value, &mut words);
    DoubleDouble::load(&words)
}

#[inline(always)]
fn of_pair<A: Arithmetic>(pair: Double) -> A::Real {
    A::load(&[pair.hi.to_bits(), pair.lo.to_bits()])
}

/// Sweeps along a line in an arithmetic that [`Arithmetic::IS_HARDWARE`], and returns how many members it reached.
#[inline(always)]
pub(super) fn sweep<A: Arithmetic>(
    arithmetic: A,
    line: &impl Line<A>,
    start: &Start<A::Real>,
    needs: Needs,
    receiver: Receiver<'_, A::Real>,
) -> usize {
    // Only this is compiled for each kind of line.
    let write_rows = |rows: &mut Rows, position: usize, count: usize| {
        arithmetic.compiled_writing(
            rows,
            #[inline(always)]
            |arithmetic, rows| rows.write(arithmetic, line, start, (position, count)),
        );
    };
    let bound = &mut Bound::new(line, start, STEP_ERROR);
    Sweep { arithmetic, start, needs, bound, write_rows: &write_rows, receiver }.with_tables()
}

struct Sweep<'a, A: Arithmetic> {
    arithmetic: A,
    start: &'a Start<A::Real>,
    needs: Needs,
    bound: &'a mut Bound,
    /// Writes what the line gives for so many members from a position on.
    write_rows: &'a dyn Fn(&mut Rows, usize, usize),
    receiver: Receiver<'a, A::Real>,
}

impl<A: Arithmetic> Sweep<'_, A> {
    #[inline(never)]
    fn with_tables(self) -> usize {
        let Some(arithmetic) = self.arithmetic.double_double() else { return 1 };
        TABLES.with(|tables| match tables.try_borrow_mut() {
            Ok(mut tables) => arithmetic.in_lanes((self, &mut *tables)),
            // A receiver or a signal handler has called this library.
            Err(_) => self.with_new_tables(arithmetic),
        })
    }

    #[cold]
    #[inline(never)]
    fn with_new_tables(self, arithmetic: DoubleDouble) -> usize {
        arithmetic.in_lanes((self, &mut { Tables::EMPTY }))
    }
}

impl<A: Arithmetic> Kernel for (Sweep<'_, A>, &mut Tables) {
    type Output = usize;

    #[inline(always)]
    fn run<L: Lanes>(self, lanes: L) -> usize {
        let (Sweep { start, needs, bound, write_rows, receiver, .. }, tables) = self;
        let Tables { rows, members, partner: partner_column, doubles } = tables;
        let (count, (most_steps, mut partner)) = (start.count, plan(bound.condition, start.count, needs));
        let (mut before, mut done) = ([DoubleDouble::ZERO, to_pair::<A>(&start.member.value)], 1);
        let mut unused = Steps { first: 0, end: 0 };
        rows.links.set(0, DoubleDouble::ZERO);
        while let steps_left @ 1.. = needs.steps_left(done, count, bound) {
            if unused.len() == 0 {
                rows.links.set(0, rows.links.get(unused.end));
                unused = Steps { first: 0, end: steps_left.min(most_steps) };
                write_rows(rows, done - 1, unused.end);
                poll(8 * unused.end);
            }
            let largest = before[usize::from(before[0].hi.abs() < before[1].hi.abs())];
            if largest.hi.abs() > LARGEST_START {
                let order = DoubleDouble::order(&largest);
                before = before.map(|member| DoubleDouble::shifted(&member, -order));
                bound.raise_exponent(order);
            }
            let Some((steps, ends_growth)) = solve(lanes, rows, members, unused, before, bound) else { break };
            let skipped = needs.skipped.saturating_sub(done).min(steps.len());
            if steps.len() > 0 && (skipped < steps.len() || partner.is_some()) {
                let Some(mut errors) = bound.errors(steps.len()) else { break };
                if let Some(partner) = partner.as_mut().filter(|_| !bound.is_growing()) {
                    errors = partner.sharpen(lanes, (rows, members, partner_column), steps, bound, errors);
                }
                let (needed, position) = (Steps { first: steps.first + skipped, ..steps }, done + skipped);
                if needs.as_doubles && needed.len() > 0 && deliver::round(lanes, members, needed, errors, doubles) {
                    receiver(position, Found::Doubles(&doubles.0[needed.each()]));
                } else {
                    deliver::give_runs::<A>(members, needed, errors, position, receiver);
                }
            }
            before = [members.get(steps.end), members.get(steps.end + 1)];
            (done, unused.first) = (done + steps.len(), steps.end);
            if ends_growth {
                bound.leave_tail(before[1].hi.abs());
            }
        }
        done
    }
}

/// The most steps in a chunk, and a partner if one is worth its cost. Neither changes a result.
///
/// The corrections grow along a piece, so a long one is quicker but has larger excesses.
#[inline(always)]
fn plan(condition: f64, count: usize, needs: Needs) -> (usize, Option<Partner>) {
    // Lemma 2 leaves about one double open for each 2^39 of this, and each takes as long as a hundred sweeps.
    let needed = count - needs.skipped;
    let risk = condition * (count as i32 as f64).sqrt() * needed as i32 as f64;
    if risk > power_of_two(32) {
        return (CHUNK / 4, Some(Partner::NEW));
    }
    // Members that are not rounded at once may go into a sum that cancels.
    let is_safe = risk < power_of_two(30) && (needs.as_doubles || needed == 1);
    (if is_safe { CHUNK } else { CHUNK / 2 }, None)
}

/// Takes a piece of the `unused` steps, and enters it in the bound. Also returns whether the growth ends there.
#[inline(always)]
fn solve<L: Lanes>(
    lanes: L,
    rows: &mut Rows,
    members: &mut Members,
    unused: Steps,
    before: [Double; 2],
    bound: &mut Bound,
) -> Option<(Steps, bool)> {
    let tail = (bound.tail.drift, bound.slack);
    let (steps, ends_growth) = match (rows.is_symmetric, bound.is_growing()) {
        (true, true) => members.solve::<L, true, true>(lanes, rows, unused, before, tail),
        (true, false) => members.solve::<L, true, false>(lanes, rows, unused, before, tail),
        (false, true) => members.solve::<L, false, true>(lanes, rows, unused, before, tail),
        (false, false) => members.solve::<L, false, false>(lanes, rows, unused, before, tail),
    };
    if steps.len() == 0 {
        return ends_growth.then_some((steps, true));
    }
    if bound.is_growing() && !account::extend_tail(lanes, members, steps, &mut bound.tail) {
        return None;
    }
    let allowed = account::pass(lanes, members, steps, bound);
    Some((allowed, ends_growth && allowed.end == steps.end))
}
