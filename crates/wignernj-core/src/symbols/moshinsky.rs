//! Moshinsky brackets, by the sum of Buck and Merchant (Nucl. Phys. A 600, 387).

use super::formula::{Definition, Formula};
use super::nine_j::NineJ;
use super::ring::Ring;
use super::selection::{odd_sum, triangle};
use super::{Kind, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::numbers::scale::ZeroProjections;
use crate::pfrac::Roots;
use crate::support::error::{Result, error};

/// The most oscillator quanta in a bracket.
const MOST_QUANTA: i128 = 64;

/// The ratio m1 / m2 = tan²β of the two masses in a [`moshinsky`] bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MassRatio {
    pub(crate) first: u32,
    pub(crate) second: u32,
}

impl MassRatio {
    /// Equal masses.
    pub const ONE: Self = Self { first: 1, second: 1 };

    /// The ratio `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if either is zero.
    pub fn new(numerator: u32, denominator: u32) -> Result<Self> {
        if numerator == 0 || denominator == 0 {
            return Err(error!(InvalidArgument, "the mass ratio {numerator}/{denominator} is not a positive number"));
        }
        let (mut common, mut rest) = (numerator, denominator);
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        Ok(Self { first: numerator / common, second: denominator / common })
    }

    pub(crate) fn total(self) -> u64 {
        u64::from(self.first) + u64::from(self.second)
    }
}

/// The oscillator bracket ⟨N L, n l; λ | n1 l1, n2 l2; λ⟩ of Buck and Merchant.
///
/// `states` is `[(N, L), (n, l), (n1, l1), (n2, l2)]`, each with 2n + l quanta. The states (N, L) and
/// (n, l) belong to the coordinates `r1 sin β + r2 cos β` and `r1 cos β - r2 sin β`. Either side may
/// have up to 64 quanta.
///
/// ```
/// use wignernj_core::{MassRatio, moshinsky};
///
/// let bracket = moshinsky([(0, 1), (0, 0), (0, 1), (0, 0)], 1, MassRatio::new(1, 4)?);
/// assert_eq!(bracket.exact()?.to_string(), "sqrt(5)/5");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
pub fn moshinsky(states: [(i32, i32); 4], lambda: i32, mass_ratio: MassRatio) -> Symbol {
    let [(big_n, big_l), (n, l), (n1, l1), (n2, l2)] = states;
    Symbol::new(Kind::Moshinsky(mass_ratio), &[big_n, big_l, n, l, n1, l1, n2, l2, lambda].map(HalfInt::from))
}

/// An oscillator state. These numbers are not doubled.
#[derive(Clone, Copy, Debug, PartialEq)]
struct State {
    n: u32,
    l: u32,
}

impl State {
    fn quanta(self) -> u32 {
        2 * self.n + self.l
    }

    fn all_with(quanta: u32) -> impl Iterator<Item = Self> {
        (0..=quanta / 2).map(move |n| Self { n, l: quanta - 2 * n })
    }

    /// The `(n, power)` of each `sqrt(n!)^power` in `sqrt(n! (2n + 2l + 1)! / (n + l)!)`.
    #[inline(always)]
    fn norm_roots(self) -> [(u32, i32); 3] {
        [(self.n, 1), (2 * (self.n + self.l) + 1, 1), (self.n + self.l, -1)]
    }
}

/// The sum over four inner states a, b, c and d, which share out the quanta in this way:
///
/// ```text
///     a  b | (n1, l1)
///     c  d | (n2, l2)
///     -----+
///   (N, L) (n, l)
/// ```
///
/// The bracket is its own [`Roots`] times the sum, over each [`Share`], of `sin^sines cos^cosines`
/// times the share's [`Term`]s.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bracket {
    /// (N, L), (n, l), (n1, l1) and (n2, l2).
    outer: [State; 4],
    lambda: u32,
    pub(crate) masses: MassRatio,
}

/// The quanta of a, b, c and d.
#[derive(Clone, Copy)]
pub(crate) struct Share([u32; 4]);

impl Share {
    pub(crate) fn sines(self) -> u32 {
        self.0[0] + self.0[3]
    }

    pub(crate) fn cosines(self) -> u32 {
        self.0[1] + self.0[2]
    }
}

/// A 9j symbol with its sign, times this term's [`Roots`] and `2^twos`.
pub(crate) struct Term {
    pub(crate) nine_j: Formula<Ring<3>>,
    pub(crate) twos: i32,
    /// The four symbols (l l l; 0 0 0) of the rows and columns.
    pub(crate) couplings: [ZeroProjections; 4],
    inner: [State; 4],
}

impl Bracket {
    pub(crate) fn quanta(&self) -> u32 {
        self.outer[0].quanta() + self.outer[1].quanta()
    }

    /// The ways to share out the quanta. Each has two more sines than the one before.
    pub(crate) fn shares(&self) -> impl Iterator<Item = Share> {
        let [centre, _, first, second] = self.outer.map(State::quanta);
        (centre.saturating_sub(second)..=centre.min(first))
            .map(move |a| Share([a, first - a, centre - a, second + a - centre]))
    }

    /// Calls `visit` for each term of a share that no rule or symmetry makes zero.
    #[inline(always)]
    pub(crate) fn each_term(&self, Share(quanta): Share, mut visit: impl FnMut(&Term)) {
        let [centre, relative, first, second] = self.outer.map(|state| state.l);
        let couples = |x: State, y: State, l: u32| x.l.abs_diff(y.l) <= l && l <= x.l + y.l;
        for a in State::all_with(quanta[0]) {
            for b in State::all_with(quanta[1]).filter(|&b| couples(a, b, first)) {
                for c in State::all_with(quanta[2]).filter(|&c| couples(a, c, centre)) {
                    for d in State::all_with(quanta[3]).filter(|&d| couples(c, d, second) && couples(b, d, relative)) {
                        let rows = [a.l, b.l, first, c.l, d.l, second, centre, relative, self.lambda];
                        let Ok(Some(nine_j)) = NineJ.formula(rows.map(|l| 2 * i64::from(l))) else { continue };
                        let triads = [[a.l, b.l, first], [c.l, d.l, second], [a.l, c.l, centre], [b.l, d.l, relative]];
                        visit(&Term {
                            nine_j: nine_j.negated_if(d.l % 2 == 1),
                            twos: (a.l + b.l + c.l + d.l) as i32 - (centre + relative + first + second) as i32 / 2,
                            couplings: triads.map(ZeroProjections::of),
                            inner: [a, b, c, d],
                        });
                    }
                }
            }
        }
    }
}

impl Roots for Bracket {
    #[inline(always)]
    fn each_root(&self, mut include: impl FnMut(u32, i32)) {
        for state in self.outer {
            for (n, power) in state.norm_roots() {
                include(n, power);
            }
            include(2 * state.l + 1, 1);
            include(2 * state.l, -1);
        }
    }

    fn largest_factorial(&self) -> u32 {
        4 * self.quanta() + 2
    }
}

impl Roots for Term {
    #[inline(always)]
    fn each_root(&self, mut include: impl FnMut(u32, i32)) {
        for state in self.inner {
            for (n, power) in state.norm_roots() {
                include(n, -2 * power);
            }
            include(2 * state.l + 1, 2);
            include(2 * state.l, -2);
        }
    }

    #[inline(always)]
    fn largest_factorial(&self) -> u32 {
        2 * self.inner.iter().map(|state| state.quanta()).sum::<u32>() + 1
    }
}

impl Definition<9> for MassRatio {
    type Sum = Bracket;

    fn formula(self, doubled: [i64; 9]) -> Result<Option<Formula<Bracket>>> {
        let [big_n, big_l, n, l, n1, l1, n2, l2, lambda] = doubled;
        let quanta = |[n, l, other_n, other_l]: [i128; 4]| n + other_n + (l + other_l) / 2;
        let (left, right) = (quanta([big_n, big_l, n, l].map(i128::from)), quanta([n1, l1, n2, l2].map(i128::from)));
        let whole = doubled.iter().all(|&number| number >= 0 && number % 2 == 0);
        if !(whole && left == right && triangle(big_l, l, lambda) && triangle(l1, l2, lambda)) {
            return Ok(None);
        }
        if left > MOST_QUANTA {
            return Err(error!(PastLimit, "{left} oscillator quanta are past the limit of {MOST_QUANTA}"));
        }
        let outer =
            [(big_n, big_l), (n, l), (n1, l1), (n2, l2)].map(|(n, l)| State { n: n as u32 / 2, l: l as u32 / 2 });
        // With equal masses, swapping the two states of one side reflects the second coordinate of the other.
        let antisymmetric =
            (outer[2] == outer[3] && odd_sum([l, lambda])) || (outer[0] == outer[1] && odd_sum([l2, lambda]));
        if self == Self::ONE && antisymmetric {
            return Ok(None);
        }
        Ok(Some(Formula::new(Bracket { outer, lambda: lambda as u32 / 2, masses: self })))
    }
}
