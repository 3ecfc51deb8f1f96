//! The 3j symbol and the Clebsch-Gordan coefficient.

use super::formula::{Definition, Formula};
use super::racah::Racah;
use super::selection::{LIMIT, all_within, narrowed, odd_sum, projects, triangle, within};
use super::{Kind, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::support::error::Result;

/// The Wigner 3j symbol.
///
/// ```text
/// ( j1 j2 j3 )
/// ( m1 m2 m3 )
/// ```
///
/// ```
/// let symbol = wignernj_core::wigner3j(1, 1, 0, 0, 0, 0);
/// assert_eq!(symbol.to_f64()?, -0.5773502691896257);
/// assert_eq!(symbol.exact()?.to_string(), "-sqrt(3)/3");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn wigner3j(
    j1: impl Into<HalfInt>,
    j2: impl Into<HalfInt>,
    j3: impl Into<HalfInt>,
    m1: impl Into<HalfInt>,
    m2: impl Into<HalfInt>,
    m3: impl Into<HalfInt>,
) -> Symbol {
    Symbol::new(Kind::Wigner3j, &[j1.into(), j2.into(), j3.into(), m1.into(), m2.into(), m3.into()])
}

/// The Clebsch-Gordan coefficient ⟨j1 m1 j2 m2 | j m⟩, in the Condon-Shortley convention.
///
/// ```text
/// (-1)^(j1 - j2 + m) sqrt(2j + 1) ( j1 j2  j )
///                                 ( m1 m2 -m )
/// ```
///
/// ```
/// use wignernj_core::{HalfInt, clebsch_gordan};
///
/// let (up, down) = (HalfInt::from_doubled(1), HalfInt::from_doubled(-1));
/// assert_eq!(clebsch_gordan(up, down, up, up, 0, 0).to_f64()?, -std::f64::consts::FRAC_1_SQRT_2);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn clebsch_gordan(
    j1: impl Into<HalfInt>,
    m1: impl Into<HalfInt>,
    j2: impl Into<HalfInt>,
    m2: impl Into<HalfInt>,
    j: impl Into<HalfInt>,
    m: impl Into<HalfInt>,
) -> Symbol {
    Symbol::new(Kind::ClebschGordan, &[j1.into(), m1.into(), j2.into(), m2.into(), j.into(), m.into()])
}

#[derive(Clone, Copy)]
pub(crate) struct ThreeJ;

impl Definition<6> for ThreeJ {
    type Sum = Racah<3>;

    #[inline(always)]
    fn formula(self, doubled: [i64; 6]) -> Result<Option<Formula<Racah<3>>>> {
        let [j1, j2, j3, m1, m2, m3] = doubled;
        if !all_within(LIMIT, doubled) {
            return zero_or_past_limit(j1, j2, j3, m1, m2, m3).map(|()| None);
        }
        let (sum, any) = Racah::three_j_if_any([j1, j2, j3], [m1, m2, m3]);
        let [j1, j2, j3, m1, m2, m3] = narrowed(doubled);
        let parities = (j1 + j2 + j3) | (j1 + m1) | (j2 + m2);
        let allowed = any & (parities & 1 == 0) & (m1 + m2 + m3 == 0);
        Ok((allowed && !sum.vanishes()).then_some(Formula::new(sum)))
    }
}

/// For arguments of which one is past the limit: an error if they obey the selection rules.
#[cold]
fn zero_or_past_limit(j1: i64, j2: i64, j3: i64, m1: i64, m2: i64, m3: i64) -> Result<()> {
    let allowed = triangle(j1, j2, j3)
        && projects(j1, m1)
        && projects(j2, m2)
        && projects(j3, m3)
        && i128::from(m1) + i128::from(m2) + i128::from(m3) == 0
        && !(m1 | m2 == 0 && odd_sum([j1, j2, j3]));
    if allowed { within(LIMIT, [j1, j2, j3]) } else { Ok(()) }
}

#[derive(Clone, Copy)]
pub(crate) struct ClebschGordan;

impl Definition<6> for ClebschGordan {
    type Sum = Racah<3>;

    #[inline(always)]
    fn formula(self, [j1, m1, j2, m2, j, m]: [i64; 6]) -> Result<Option<Formula<Racah<3>>>> {
        let Some(three_j) = ThreeJ.formula([j1, j2, j, m1, m2, m.wrapping_neg()])? else { return Ok(None) };
        Ok(Some(three_j.negated_if(odd_sum([j1, -j2, m])).with_dimensions([j])))
    }
}
