//! Signs that are -1 to the power of a sum of angular momenta.

use std::collections::BTreeSet;

/// The multiple of each label in the power. Only its remainder by 4 matters, since 2j is an integer.
#[derive(Clone, Debug, Default)]
pub(crate) struct Phase(Vec<u8>);

impl Phase {
    /// Adds `multiple` times each label to the power.
    pub(super) fn add(&mut self, multiple: i8, labels: impl IntoIterator<Item = usize>) {
        for label in labels {
            self.0.resize(self.0.len().max(label + 1), 0);
            self.0[label] = self.0[label].wrapping_add_signed(multiple) % 4;
        }
    }

    pub(super) fn include(&mut self, other: &Self) {
        other.terms().for_each(|(label, multiple)| self.add(multiple as i8, [label]));
    }

    pub(super) fn multiple(&self, label: usize) -> u8 {
        self.0.get(label).copied().unwrap_or(0)
    }

    /// Each label in the power, with its multiple: 1, 2 or 3.
    pub(super) fn terms(&self) -> impl Iterator<Item = (usize, u8)> {
        self.0.iter().copied().enumerate().filter(|&(_, multiple)| multiple != 0)
    }

    /// Whether the sign is minus, for doubled values that make the power an integer.
    #[inline]
    pub(crate) fn is_negative(&self, doubled: &[i64]) -> bool {
        self.0.iter().zip(doubled).map(|(&multiple, j)| i64::from(multiple) * j).sum::<i64>() & 2 != 0
    }

    /// Shortens the power by adding twice the sums of triads, which are even.
    pub(super) fn simplify(&mut self, triads: &[[usize; 3]]) {
        // Gaussian elimination removes what it can of the terms 2j, and then of the minus signs.
        let mut rows = Vec::from_iter(triads.iter().map(|&triad| BTreeSet::from(triad)));
        let mut labels = Vec::from_iter(BTreeSet::from_iter(triads.as_flattened().iter().copied()));
        labels.sort_by_key(|&label| self.multiple(label) % 2);
        for label in labels {
            let Some(index) = rows.iter().position(|row| row.contains(&label)) else { continue };
            let pivot = rows.swap_remove(index);
            rows.iter_mut().filter(|row| row.contains(&label)).for_each(|row| *row = &*row ^ &pivot);
            if self.multiple(label) >= 2 {
                self.add(2, pivot);
            }
        }
        // That can leave more terms than it found, so take every single triad that still helps.
        const LENGTH: [i32; 4] = [0, 4, 8, 5];
        let gain = |multiple: u8| LENGTH[usize::from(multiple)] - LENGTH[usize::from(multiple ^ 2)];
        let helps = |phase: &Self, triad: [usize; 3]| triad.map(|j| gain(phase.multiple(j))).iter().sum::<i32>() > 0;
        while let Some(&triad) = triads.iter().find(|&&triad| helps(self, triad)) {
            self.add(2, triad);
        }
    }
}
