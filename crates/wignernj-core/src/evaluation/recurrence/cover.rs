//! Any neighbouring members of a line, by sweeps from its ends.

use super::from_end;
use super::line::Line;
use super::schulten_gordon::Members;
use super::sweep::sweep;
use crate::numbers::arithmetic::{Arithmetic, Run};
use crate::numbers::scale::Scale;
use std::ops::Range;

/// Where the members of a run lie on their line.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    first: usize,
    step: isize,
}

impl Place {
    #[inline(always)]
    pub(crate) fn new(first: usize, step: isize) -> Self {
        Self { first, step }
    }

    /// The index, from the line's first member, of a member of the run.
    #[inline(always)]
    pub(crate) fn of(self, member: usize) -> usize {
        self.first.wrapping_add_signed(self.step * member as isize)
    }

    /// How the index changes from one member to the next.
    #[inline(always)]
    pub(crate) fn step(self) -> isize {
        self.step
    }
}

/// Members of a line.
pub(crate) enum Found<'a, Real> {
    Run(&'a Run<'a, Real>),
    /// The nearest doubles.
    #[allow(dead_code)]
    Doubles(&'a [f64]),
}

/// Calls `visit` with runs of the members in `wanted`, times `scale`, each member once. Returns the
/// range of those that no sweep from either end reached, which is almost always empty.
#[inline(always)]
pub(crate) fn cover<A: Arithmetic, const R: usize>(
    arithmetic: A,
    line: &(impl Members<R> + Line<A>),
    scale: &Scale,
    wanted: Range<usize>,
    mut visit: impl FnMut(Place, &Run<'_, A::Real>),
) -> Range<usize> {
    cover_rounding(arithmetic, line, scale, wanted, false, |place, found| {
        if let Found::Run(run) = found {
            visit(place, run);
        }
    })
}

/// The same, but if `as_doubles`, members may come as their nearest doubles.
#[inline(always)]
pub(crate) fn cover_rounding<A: Arithmetic, const R: usize>(
    arithmetic: A,
    line: &(impl Members<R> + Line<A>),
    scale: &Scale,
    wanted: Range<usize>,
    _as_doubles: bool,
    mut visit: impl FnMut(Place, Found<'_, A::Real>),
) -> Range<usize> {
    // The first sweep stops only once it has passed 0.55 of the weight, so the second has room.
    const RESERVE: f64 = 0.45;
    let length = line.len();
    let mut missing = wanted.clone();
    let nearer_is_top = length - wanted.start < wanted.end;
    for downwards in [nearer_is_top, !nearer_is_top] {
        if missing.is_empty() {
            break;
        }
        let (skipped, count) =
            if downwards { (length - missing.end, length - missing.start) } else { (missing.start, missing.end) };
        let start = from_end(arithmetic, line, scale, downwards, count, RESERVE);
        let reached = sweep(arithmetic, line, start, &mut |position, run| {
            let from = position.max(skipped);
            if let Some(values @ [_, ..]) = run.values.get(from - position..) {
                let place = if downwards { Place::new(length - 1 - from, -1) } else { Place::new(from, 1) };
                visit(place, Found::Run(&Run { values, ..*run }));
            }
        });
        let reached = reached.max(skipped);
        missing = if downwards { missing.start..length - reached } else { reached..missing.end };
    }
    missing
}
