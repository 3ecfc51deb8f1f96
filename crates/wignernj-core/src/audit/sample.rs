//! Seeded arguments that pass the selection rules, often at their edges.

use crate::symbols::selection::triangle;
use crate::symbols::{Kind, MassRatio, Symbol};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

pub(super) struct Sampler(TestRng);

impl Sampler {
    pub(super) fn new(seed: u8) -> Self {
        Self(TestRng::from_seed(
            RngAlgorithm::XorShift,
            &std::array::from_fn::<_, 16, _>(|index| seed ^ (37 * index) as u8),
        ))
    }

    pub(super) fn below(&mut self, count: i64) -> i64 {
        (self.0.next_u64() % count as u64) as i64
    }

    /// One of `low`, `low + step`, ..., `high`. One time in eight it is within three steps of an end.
    pub(super) fn between(&mut self, low: i64, high: i64, step: i64) -> Option<i64> {
        let count = (low <= high).then(|| (high - low) / step + 1)?;
        Some(match self.below(16) {
            0 => low + step * self.below(count.min(4)),
            1 => low + step * (count - 1 - self.below(count.min(4))),
            _ => low + step * self.below(count),
        })
    }

    /// A doubled j up to `top` that couples with each pair.
    fn third(&mut self, top: i64, pairs: &[(i64, i64)]) -> Option<i64> {
        let low = pairs.iter().map(|(a, b)| (a - b).abs()).max()?;
        let j = self.between(low, pairs.iter().map(|(a, b)| a + b).min()?.min(top), 2)?;
        pairs.iter().all(|&(a, b)| triangle(a, b, j)).then_some(j)
    }

    fn three_j(&mut self, top: i64, step: i64) -> Option<[i64; 6]> {
        let (a, b) = (self.between(0, top, step)?, self.between(0, top, step)?);
        let (c, x) = (self.third(top, &[(a, b)])?, self.between(-a, a, 2)?);
        let y = self.between((-b).max(-c - x), b.min(c - x), 2)?;
        Some([a, b, c, x, y, -x - y])
    }

    fn six_j(&mut self, top: i64) -> Option<[i64; 6]> {
        let (a, b, e) = (self.between(0, top, 1)?, self.between(0, top, 1)?, self.between(0, top, 1)?);
        let (c, f) = (self.third(top, &[(a, b)])?, self.third(top, &[(a, e)])?);
        Some([a, b, c, self.third(top, &[(b, f), (e, c)])?, e, f])
    }

    fn nine_j(&mut self, top: i64) -> Option<[i64; 9]> {
        let [a, b, d, e] = [(); 4].map(|()| self.below(top + 1));
        let (c, f) = (self.third(top, &[(a, b)])?, self.third(top, &[(d, e)])?);
        let (g, h) = (self.third(top, &[(a, d)])?, self.third(top, &[(b, e)])?);
        Some([a, b, c, d, e, f, g, h, self.third(top, &[(c, f), (g, h)])?])
    }

    fn twelve_j(&mut self, top: i64, twisted: bool) -> Option<[i64; 12]> {
        let [j1, j2, j3, j4, k1, k2, k3, k4] = [(); 8].map(|()| self.below(top + 1));
        let (after_j, after_k) = if twisted { (k1, j1) } else { (j1, k1) };
        let (l1, l2) = (self.third(top, &[(j1, j2), (k1, k2)])?, self.third(top, &[(j2, j3), (k2, k3)])?);
        let (l3, l4) = (self.third(top, &[(j3, j4), (k3, k4)])?, self.third(top, &[(j4, after_j), (k4, after_k)])?);
        Some([j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4])
    }

    /// Up to `top / 2` quanta.
    fn bracket(&mut self, top: i64) -> Option<[i64; 9]> {
        let quanta = self.between(0, top / 2, 1)?;
        let (centre, first) = (self.between(0, quanta, 1)?, self.between(0, quanta, 1)?);
        let [(a, b), (c, d), (e, f), (g, h)] = [centre, quanta - centre, first, quanta - first].map(|quanta| {
            let n = self.below(quanta / 2 + 1);
            (2 * n, 2 * (quanta - 2 * n))
        });
        Some([a, b, c, d, e, f, g, h, self.third(2 * top, &[(b, d), (f, h)])?])
    }

    fn attempt(&mut self, kind: Kind, top: i64) -> Option<Symbol> {
        let symbol = |kind, doubled: &[i64]| Symbol::from_doubled(kind, doubled);
        Some(match kind {
            Kind::Wigner3j => symbol(kind, &self.three_j(top, 1)?),
            Kind::Wigner6j => symbol(kind, &self.six_j(top)?),
            Kind::Wigner9j | Kind::FanoX => symbol(kind, &self.nine_j(top)?),
            Kind::Wigner12jFirst | Kind::Wigner12jSecond => {
                symbol(kind, &self.twelve_j(top, kind == Kind::Wigner12jFirst)?)
            }
            Kind::ClebschGordan => self.three_j(top, 1).map(|[a, b, c, x, y, z]| symbol(kind, &[a, x, b, y, c, -z]))?,
            Kind::RacahW => self.six_j(top).map(|[a, b, c, d, e, f]| symbol(kind, &[a, b, e, d, c, f]))?,
            Kind::Gaunt | Kind::GauntReal => {
                let [a, b, c, x, y, z] = self.three_j(top, 2).filter(|t| (t[0] + t[1] + t[2]) % 4 == 0)?;
                // A real coefficient needs an even number of negative m.
                let flip = if kind == Kind::GauntReal && (x < 0) ^ (y < 0) ^ (z < 0) { -1 } else { 1 };
                symbol(kind, &[a, flip * x, b, flip * y, c, flip * z])
            }
            Kind::Moshinsky(_) => {
                let largest = [1, 5, i64::from(u32::MAX)][self.below(3) as usize];
                let masses = MassRatio::new(1 + self.below(largest) as u32, 1 + self.below(largest) as u32).ok()?;
                symbol(Kind::Moshinsky(masses), &self.bracket(top)?)
            }
        })
    }

    /// A symbol with no j above `largest`.
    pub(super) fn symbol(&mut self, kind: Kind, largest: i64) -> Symbol {
        std::iter::repeat_with(|| self.attempt(kind, 2 * largest)).flatten().next().unwrap()
    }
}
