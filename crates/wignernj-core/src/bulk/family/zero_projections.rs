//! The family (j1 j2 j3; 0 0 0) over j1, from its closed form.

use super::round_alone;
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble, LONGEST_RUN, Product, round_run};
use crate::numbers::rounding::Float;
use crate::numbers::scale::ZeroProjections;
use crate::symbols::{Formula, Racah};

/// Writes every member, for the doubled j2 and j3.
pub(super) fn fill<T: Float>(arithmetic: DoubleDouble, j: [i64; 2], members: &mut [T]) {
    let [j2, j3] = j.map(|doubled| doubled as u32 / 2);
    let mut magnitudes = [DoubleDouble::ZERO; LONGEST_RUN];
    // Every second member has an odd total, and stays zero.
    members.fill(T::default());
    for (first, members) in (j2.abs_diff(j3)..).step_by(2 * LONGEST_RUN).zip(members.chunks_mut(2 * LONGEST_RUN)) {
        let magnitudes = &mut magnitudes[..members.len().div_ceil(2)];
        let run = Product::run_of_zero_projections(arithmetic, ZeroProjections::of([first, j2, j3]), magnitudes);
        round_run(
            arithmetic,
            &run,
            #[inline(always)]
            |step, magnitude: Option<T>| {
                let j1 = first + 2 * step as u32;
                members[2 * step] = match magnitude {
                    Some(magnitude) => magnitude.negated_if((j1 + j2 + j3) & 2 != 0),
                    None => round_alone(&Formula::new(Racah::three_j([2 * i64::from(j1), j[0], j[1]], [0; 3])))
                        .unwrap_or_default(),
                };
            },
        );
    }
}
