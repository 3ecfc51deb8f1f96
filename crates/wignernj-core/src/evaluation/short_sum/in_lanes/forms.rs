//! The first pass over a group: from the arguments to the integers that describe each sum.

use super::tables::{Offset, REACH};
use super::{Arguments, GROUP};
use crate::evaluation::short_sum::horner::MOST_STEPS;
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble};
use crate::numbers::scale::Scale;
use crate::pfrac::Roots;
use crate::symbols::{Definition, Formula, Kind, Racah};

/// Past this many steps, a sum that has a closed form is quicker alone.
const MOST_STEPS_WITH_CLOSED_FORM: u32 = 16;

/// The table entries in the prefactor of a 6j. A 3j has ten.
pub(super) const MOST_ENTRIES: usize = 16;

type Column<T> = [T; GROUP];

/// A `Formula<Racah>` for each symbol of a group.
///
/// A symbol that is zero by a rule, or out of reach, has the sum of (0 0 0; 0 0 0) with the sign 0.
#[repr(align(64))]
pub(super) struct Forms {
    /// 1, -1 or 0.
    pub(super) signs: Column<i32>,
    /// n, or -1 for a symbol that is out of reach.
    pub(super) steps: Column<i32>,
    /// The a_j and b_i after the first, which are 0.
    pub(super) rising: [Column<i32>; 3],
    pub(super) falling: [Column<i32>; 2],
    /// The prefactor's entries, in the order of `each_root`.
    pub(super) entries: [Column<Offset>; MOST_ENTRIES],
    /// Twice the number whose root stands in the scale.
    pub(super) doubled_radicands: Column<i32>,
    /// The entries of a Gaunt coefficient's (l1 l2 l3; 0 0 0).
    pub(super) central_entries: [Column<Offset>; 4],
    pub(super) has_radicands: bool,
    pub(super) has_central_entries: bool,
}

impl Forms {
    #[inline(always)]
    pub(super) fn new(kind: Kind) -> Self {
        let is_gaunt = matches!(kind, Kind::Gaunt | Kind::GauntReal);
        Self {
            signs: [0; GROUP],
            steps: [0; GROUP],
            rising: [[0; GROUP]; 3],
            falling: [[0; GROUP]; 2],
            entries: [const { [const { Offset::of(0) }; GROUP] }; MOST_ENTRIES],
            doubled_radicands: [0; GROUP],
            central_entries: [const { [const { Offset::of(0) }; GROUP] }; 4],
            has_radicands: is_gaunt || kind == Kind::ClebschGordan,
            has_central_entries: is_gaunt,
        }
    }

    #[inline(always)]
    pub(super) fn fill<const R: usize>(
        &mut self,
        arithmetic: DoubleDouble,
        definition: impl Definition<6, Sum = Racah<R>>,
        arguments: Arguments<'_>,
    ) {
        // These are the rules of the scalar calls. The compiler turns their loop into vector code.
        arithmetic.compiled(
            #[inline(always)]
            |_| {
                // A copy plainly does not overlap the output.
                let [a, b, c, d, e, f] = arguments;
                let columns = [*a, *b, *c, *d, *e, *f];
                #[allow(clippy::needless_range_loop, reason = "the row indexes each column, not the list of them")]
                for row in 0..GROUP {
                    self.set(row, definition, std::array::from_fn(|at| columns[at][row]));
                }
            },
        );
    }

    #[inline(always)]
    fn set<const R: usize>(&mut self, row: usize, definition: impl Definition<6, Sum = Racah<R>>, doubled: [i32; 6]) {
        // In 16 bits the arguments are plainly within the limit, so no path to an error is left in the loop.
        let narrow = doubled.map(|number| number as i16);
        let fits = narrow.iter().zip(doubled).fold(0, |lost, (&kept, number)| lost | (i32::from(kept) ^ number)) == 0;
        let found = definition.formula(narrow.map(i64::from)).unwrap_or(None);
        let is_reached = fits & found.is_none_or(|formula| is_within_reach(&formula.sum));
        let idle = Formula::new(Racah { negative: false, n: 0, rising: [0; R], falling: [0; 3] });
        let found = found.filter(|_| is_reached);
        let Formula { sum, scale } = found.unwrap_or(idle);

        self.signs[row] = i32::from(found.is_some()) * (1 - 2 * i32::from(sum.negative ^ scale.negative));
        self.steps[row] = if is_reached { sum.n as i32 } else { -1 };
        self.rising.iter_mut().zip(&sum.rising[1..]).for_each(|(column, &a)| column[row] = a as i32);
        self.falling.iter_mut().zip(&sum.falling[1..]).for_each(|(column, &b)| column[row] = b as i32);
        let mut count = 0;
        sum.each_root(
            #[inline(always)]
            |x, _| {
                self.entries[count][row] = Offset::of(x);
                count += 1;
            },
        );
        if R == 3 {
            self.set_scale(row, &scale);
        }
    }

    #[inline(always)]
    fn set_scale(&mut self, row: usize, scale: &Scale) {
        self.doubled_radicands[row] =
            (scale.dimensions.iter().product::<u32>() << u32::from(!scale.over_sqrt_two)) as i32;
        let [x, y, z] = scale.gaunt.map_or([0; 3], |factor| factor.0);
        for (column, index) in self.central_entries.iter_mut().zip([x, y, z, x + y + z]) {
            column[row] = Offset::of(index);
        }
    }
}

/// Whether the lanes take this sum.
#[inline(always)]
pub(crate) fn is_within_reach<const R: usize>(sum: &Racah<R>) -> bool {
    let most_steps = if sum.closed_form().is_some() { MOST_STEPS_WITH_CLOSED_FORM } else { MOST_STEPS };
    (sum.total() < REACH) & (sum.n <= most_steps)
}
