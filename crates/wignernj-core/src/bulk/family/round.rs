//! Rounds every member of a line.

use crate::bigint::Limbs;
use crate::evaluation::exact_sum::ExactSum;
use crate::evaluation::ladder::climb;
use crate::evaluation::recurrence::{Line, Long, Members, cover};
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble, Wide, exact_is_forced, round_run};
use crate::numbers::exact::Square;
use crate::numbers::rounding::Float;
use crate::numbers::scale::Scale;
use crate::support::interrupt::poll;
use crate::support::thread_scratch::Scratch;
use crate::symbols::{Formula, Racah};

/// From this many undecided members on, one multiword pass over the line beats taking each alone.
const MANY_UNDECIDED: usize = 4;

/// The positions of members that are still undecided.
type Undecided = Scratch<Limbs>;

/// Calls `put(index, value)` for each member of a line times `scale`, with `None` for an exact zero.
///
/// A member may be put more than once.
pub(crate) fn round_line<T: Float, const R: usize>(
    line: &(impl Members<R> + Line<DoubleDouble> + Line<Wide>),
    scale: Scale,
    mut put: impl FnMut(usize, Option<T>),
) where
    Racah<R>: Long,
{
    let formula = |index: u64| Formula { sum: line.member(line.ends().0 + 2 * index as i64), scale };
    let mut undecided = DoubleDouble::for_format(T::FORMAT)
        .map(|arithmetic| pass(arithmetic, line, scale, &mut put))
        .unwrap_or_else(|| {
            let mut all = Undecided::take();
            all.extend(0..line.len() as u64);
            all
        });
    // No sweep can prove a zero, and a symmetry can make every second member one.
    undecided.retain(|&index| round_quickly(&formula(index)).map(|value| put(index as usize, value)).is_none());
    if undecided.len() >= MANY_UNDECIDED && !exact_is_forced() {
        undecided = pass(Wide::first(T::FORMAT), line, scale, &mut put);
    }
    for &index in undecided.iter() {
        put(index as usize, round_alone(&formula(index)));
    }
}

/// Puts every member that sweeps in this arithmetic can decide, and returns the others.
#[inline(always)]
fn pass<A: Arithmetic, T: Float, const R: usize>(
    arithmetic: A,
    line: &(impl Members<R> + Line<A>),
    scale: Scale,
    put: &mut impl FnMut(usize, Option<T>),
) -> Undecided {
    let mut undecided = Undecided::take();
    let missing = cover(arithmetic, line, &scale, 0..line.len(), |place, run| {
        round_run(
            arithmetic,
            run,
            #[inline(always)]
            |member, value| match value {
                Some(_) => put(place.of(member), value),
                None => undecided.push(place.of(member) as u64),
            },
        );
    });
    undecided.extend(missing.map(|index| index as u64));
    undecided
}

/// What [`round_alone`] gives, if a symmetry or the short sum decides it.
fn round_quickly<T: Float, const R: usize>(formula: &Formula<Racah<R>>) -> Option<Option<T>> {
    poll(100);
    if formula.sum.vanishes() {
        return Some(None);
    }
    let estimate = formula.short(DoubleDouble::for_format(T::FORMAT)?)?;
    estimate.round(T::FORMAT).map(|pattern| (estimate.error != 0.0).then(|| T::from_pattern(pattern)))
}

/// One member by the whole ladder, with `None` for an exact zero.
pub(crate) fn round_alone<T: Float, const R: usize>(formula: &Formula<Racah<R>>) -> Option<T>
where
    Racah<R>: Long,
{
    round_quickly(formula).unwrap_or_else(|| {
        let pattern = climb(formula, T::FORMAT);
        // A positive value that underflows has the pattern of an exact zero.
        (pattern != 0 || formula.unreduced().sign().is_some()).then(|| T::from_pattern(pattern))
    })
}
