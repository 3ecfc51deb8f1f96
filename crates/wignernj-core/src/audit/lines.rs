//! Every member of whole lines, where a sweep runs longest.

use super::biased::Biased;
use super::sample::Sampler;
use super::{Tally, Truth};
use crate::audit::reference::Reference;
use crate::evaluation::exact_sum::ExactSum;
use crate::evaluation::recurrence::{Line, Members, SixJOverJ, ThreeJOverJ, ThreeJOverM, cover};
use crate::numbers::arithmetic::{Arithmetic, DoubleDouble, Wide, every_variant};
use crate::numbers::scale::Scale;
use crate::symbols::{Formula, Kind};
use std::fmt::Debug;

fn audit_in<A: Arithmetic<Real: Reference>, const R: usize>(
    arithmetic: A,
    line: &(impl Members<R> + Line<A> + Debug),
    scale: &Scale,
    truths: &[Truth],
    tally: &mut Tally,
) {
    let missing = cover(arithmetic, line, scale, 0..line.len(), |place, run| {
        for member in 0..run.values.len() {
            let index = place.of(member);
            let decided = tally.check(arithmetic, &run.member::<A>(member), &truths[index], &(line, index));
            assert!(decided || truths[index].value.is_zero(), "{line:?} leaves member {index} undecided");
        }
    });
    assert!(missing.is_empty(), "the sweeps of {line:?} do not meet");
}

fn audit<const R: usize>(
    line: impl Members<R> + Line<DoubleDouble> + Line<Wide> + Debug,
    scale: Scale,
    tally: &mut Tally,
) {
    let (first, last) = line.ends();
    let truths: Vec<_> =
        (first..=last).step_by(2).map(|q| Truth::of(&Formula { sum: line.member(q), scale }.unreduced())).collect();
    every_variant().for_each(|arithmetic| audit_in(arithmetic, &line, &scale, &truths, tally));
    every_variant().for_each(|arithmetic| audit_in(arithmetic, &Biased(&line), &scale, &truths, tally));
    audit_in(Wide(192), &line, &scale, &truths, tally);
}

#[test]
fn every_member_of_a_line_keeps_its_bound() {
    let (mut sampler, mut tally) = (Sampler::new(99), Tally::default());
    for (largest, count) in [(3, 300), (20, 300), (150, 60), (1000, 4)] {
        for _ in 0..count {
            let [j1, j2, j3, m1, m2, m3] = sampler.symbol(Kind::Wigner3j, largest).leading();
            audit(ThreeJOverM { j: [j1, j2, j3], m1 }, Scale::of_dimensions([j3]), &mut tally);
            let m = m2.clamp(-j3, j3);
            if (m + j2) % 2 == 0 && (m + j3) % 2 == 0 {
                audit(ThreeJOverJ::<true> { j: [j2, j3], m: [m, -m] }, Scale::ONE, &mut tally);
            }
            if m1 != 0 {
                audit(ThreeJOverJ::<false> { j: [j2, j3], m: [m2, m3] }, Scale::ONE, &mut tally);
            }
            let [_, j2, j3, j4, j5, j6] = sampler.symbol(Kind::Wigner6j, largest).leading();
            audit(SixJOverJ([j2, j3, j4, j5, j6]), Scale::ONE, &mut tally);
        }
    }
    println!("Whole lines: worst error / bound {:.4}", tally.worst);
}
