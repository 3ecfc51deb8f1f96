//! The factors beside a sum that every arithmetic can evaluate.

use crate::pfrac::Roots;

/// What multiplies a sum. It needs no larger factorial than the sum does.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    pub(crate) negative: bool,
    /// These stand under a square root. All but the first `dimension_count` are 1.
    pub(crate) dimensions: [u32; 4],
    pub(crate) dimension_count: u8,
    /// The Gaunt coefficients' factor |(l1 l2 l3; 0 0 0)| / sqrt(4 pi).
    pub(crate) gaunt: Option<ZeroProjections>,
    /// Whether to divide by sqrt(2). Like `gaunt`, it comes only with dimensions.
    pub(crate) over_sqrt_two: bool,
}

impl Scale {
    pub(crate) const ONE: Self =
        Self { negative: false, dimensions: [1; 4], dimension_count: 0, gaunt: None, over_sqrt_two: false };

    /// `sqrt(2j + 1)` for each of these doubled j.
    #[inline(always)]
    pub(crate) fn of_dimensions<const N: usize>(doubled: [i64; N]) -> Self {
        let dimensions = std::array::from_fn(|index| doubled.get(index).map_or(1, |&j| j as u32 + 1));
        Self { dimensions, dimension_count: N as u8, ..Self::ONE }
    }

    /// What turns a 3j symbol into a Gaunt coefficient, for doubled l that pass its rules.
    #[inline(always)]
    pub(crate) fn of_gaunt([l1, l2, l3]: [i64; 3]) -> Self {
        let gaunt = Some(ZeroProjections::of([l1 as u32 / 2, l2 as u32 / 2, l3 as u32 / 2]));
        Self { negative: (l1 + l2 + l3) & 4 != 0, gaunt, ..Self::of_dimensions([l1, l2, l3]) }
    }

    /// The same scale, divided by sqrt(2) if `over_sqrt_two`.
    pub(crate) fn over_sqrt_two_if(self, over_sqrt_two: bool) -> Self {
        Self { over_sqrt_two, ..self }
    }

    /// Whether this is just a sign.
    #[inline(always)]
    pub(crate) fn is_unit(&self) -> bool {
        self.dimension_count == 0
    }

    /// Whether a factor 1/sqrt(pi) stands beside the roots.
    #[inline(always)]
    pub(crate) fn over_sqrt_pi(&self) -> bool {
        self.gaunt.is_some()
    }
}

impl Roots for Scale {
    #[inline(always)]
    fn each_root(&self, mut include: impl FnMut(u32, i32)) {
        for dimension in self.dimensions.into_iter().filter(|&dimension| dimension > 1) {
            include(dimension, 1);
            include(dimension - 1, -1);
        }
        if let Some(zero_projections) = self.gaunt {
            zero_projections.each_root(&mut include);
            include(2, -2);
        }
        if self.over_sqrt_two {
            include(2, -1);
        }
    }

    #[inline(always)]
    fn largest_factorial(&self) -> u32 {
        let gaunt = self.gaunt.map_or(0, |factor| factor.largest_factorial());
        self.dimensions.into_iter().fold(gaunt.max(2), u32::max)
    }
}

/// |(j1 j2 j3; 0 0 0)|, by the numbers g - j1, g - j2 and g - j3, where 2g = j1 + j2 + j3.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ZeroProjections(pub(crate) [u32; 3]);

impl ZeroProjections {
    /// The symbol for three plain j that form a triangle with an even sum.
    #[inline(always)]
    pub(crate) fn of([j1, j2, j3]: [u32; 3]) -> Self {
        let g = (j1 + j2 + j3) / 2;
        Self([g - j1, g - j2, g - j3])
    }
}

impl Roots for ZeroProjections {
    #[inline(always)]
    fn each_root(&self, mut include: impl FnMut(u32, i32)) {
        for x in self.0 {
            include(2 * x, 1);
            include(x, -2);
        }
        include(self.largest_factorial(), -1);
        include(self.largest_factorial() / 2, 2);
    }

    #[inline(always)]
    fn largest_factorial(&self) -> u32 {
        2 * self.0.iter().sum::<u32>() + 1
    }
}
