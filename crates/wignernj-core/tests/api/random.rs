//! Seeded random arguments that pass the selection rules.

use crate::reference::{is_allowed, projections, triads};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use std::ops::RangeInclusive;
use wignernj_core::Kind;

pub struct Random(TestRunner);

impl Random {
    pub fn seeded() -> Self {
        Self(TestRunner::deterministic())
    }

    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        range.new_tree(&mut self.0).unwrap().current()
    }

    /// Doubled arguments of at most `top`.
    pub fn arguments(&mut self, kind: Kind, top: i64) -> Vec<i64> {
        std::iter::repeat_with(|| self.attempt(kind, top)).find(|row| is_allowed(kind, row)).unwrap()
    }

    /// The member of a triad that comes last is drawn from what the other two allow.
    fn attempt(&mut self, kind: Kind, top: i64) -> Vec<i64> {
        let mut row = Vec::from_iter(kind.argument_names().iter().map(|_| self.within(0..=top)));
        let mut triads = triads(kind).to_vec();
        triads.iter_mut().for_each(|triad| triad.sort());
        triads.sort_by_key(|triad| triad[2]);
        for [a, b, last] in triads {
            let least = (row[a] - row[b]).abs();
            row[last] = least + 2 * self.within(0..=((row[a] + row[b]).min(top) - least) / 2);
        }
        if let &[first, second, [_, last]] = projections(kind) {
            let [m1, m2] = [first, second].map(|[j, _]| 2 * self.within(0..=row[j]) - row[j]);
            (row[first[1]], row[second[1]]) = (m1, m2);
            let sums = [m1 + m2, -m1 - m2, m1 - m2, m2 - m1];
            row[last] = sums[self.within(0..=3) as usize];
        }
        row
    }
}
