//! The description of a coefficient that every evaluator reads.

use super::racah::ZeroProjections;
use crate::error::Result;

/// A positive number that is a product of powers of square roots of factorials.
pub(crate) trait Roots {
    /// Calls `include(n, power)` for each factor `sqrt(n!)^power`.
    fn each_root(&self, include: impl FnMut(u32, i32));

    /// A bound on every factorial that an evaluator may need for this.
    fn largest_factorial(&self) -> u32;
}

/// A coefficient: a sum, and what multiplies it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Formula<S> {
    pub(crate) sum: S,
    pub(crate) scale: Scale,
}

impl<S> Formula<S> {
    #[inline(always)]
    pub(crate) fn new(sum: S) -> Self {
        Self { sum, scale: Scale::ONE }
    }

    /// Changes the sign if `flip`.
    #[inline(always)]
    pub(crate) fn negated_if(mut self, flip: bool) -> Self {
        self.scale.negative ^= flip;
        self
    }

    /// Multiplies by `sqrt(2j + 1)` for each of these doubled j, which are arguments of the sum.
    #[inline(always)]
    pub(crate) fn with_dimensions<const N: usize>(mut self, doubled: [i64; N]) -> Self {
        self.scale = Scale { negative: self.scale.negative, ..Scale::of_dimensions(doubled) };
        self
    }
}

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

/// A family of coefficients with `N` doubled arguments.
pub(crate) trait Family<const N: usize>: Copy {
    type Sum;

    /// The formula for these arguments, or `None` where a selection rule or a symmetry gives zero.
    fn formula(self, doubled: [i64; N]) -> Result<Option<Formula<Self::Sum>>>;
}
