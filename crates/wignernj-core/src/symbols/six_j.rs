//! The 6j symbol and Racah's W coefficient.

use super::formula::{Definition, Formula};
use super::racah::Racah;
use super::selection::{LIMIT, all_within, odd_sum, triangle, within};
use super::{Kind, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::support::error::Result;

/// The Wigner 6j symbol.
///
/// ```text
/// { j1 j2 j3 }
/// { j4 j5 j6 }
/// ```
///
/// ```
/// assert_eq!(wignernj_core::wigner6j(5, 5, 5, 5, 5, 5).to_f64()?, 1.0 / 52.0);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn wigner6j(
    j1: impl Into<HalfInt>,
    j2: impl Into<HalfInt>,
    j3: impl Into<HalfInt>,
    j4: impl Into<HalfInt>,
    j5: impl Into<HalfInt>,
    j6: impl Into<HalfInt>,
) -> Symbol {
    Symbol::new(Kind::Wigner6j, &[j1.into(), j2.into(), j3.into(), j4.into(), j5.into(), j6.into()])
}

/// Racah's coefficient W(j1 j2 j j3; j12 j23).
///
/// ```text
/// (-1)^(j1 + j2 + j + j3) { j1 j2 j12 }
///                         { j3 j  j23 }
/// ```
///
/// ```
/// assert_eq!(wignernj_core::racah_w(1, 1, 1, 1, 1, 1).exact()?.to_string(), "1/6");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn racah_w(
    j1: impl Into<HalfInt>,
    j2: impl Into<HalfInt>,
    j: impl Into<HalfInt>,
    j3: impl Into<HalfInt>,
    j12: impl Into<HalfInt>,
    j23: impl Into<HalfInt>,
) -> Symbol {
    Symbol::new(Kind::RacahW, &[j1.into(), j2.into(), j.into(), j3.into(), j12.into(), j23.into()])
}

#[derive(Clone, Copy)]
pub(crate) struct SixJ;

impl Definition<6> for SixJ {
    type Sum = Racah<4>;

    #[inline(always)]
    fn formula(self, doubled: [i64; 6]) -> Result<Option<Formula<Racah<4>>>> {
        if !all_within(LIMIT, doubled) {
            let [j1, j2, j3, j4, j5, j6] = doubled;
            return zero_or_past_limit(j1, j2, j3, j4, j5, j6).map(|()| None);
        }
        let (sum, allowed) = Racah::six_j_if_any(doubled);
        Ok(allowed.then_some(Formula::new(sum)))
    }
}

/// For arguments of which one is past the limit: an error if they obey the selection rules.
#[cold]
fn zero_or_past_limit(j1: i64, j2: i64, j3: i64, j4: i64, j5: i64, j6: i64) -> Result<()> {
    let allowed = triangle(j1, j2, j3) && triangle(j1, j5, j6) && triangle(j4, j2, j6) && triangle(j4, j5, j3);
    if allowed { within(LIMIT, [j1, j2, j3, j4, j5, j6]) } else { Ok(()) }
}

#[derive(Clone, Copy)]
pub(crate) struct RacahW;

impl Definition<6> for RacahW {
    type Sum = Racah<4>;

    #[inline(always)]
    fn formula(self, [j1, j2, j, j3, j12, j23]: [i64; 6]) -> Result<Option<Formula<Racah<4>>>> {
        let Some(six_j) = SixJ.formula([j1, j2, j12, j3, j, j23])? else { return Ok(None) };
        Ok(Some(six_j.negated_if(odd_sum([j1, j2, j, j3]))))
    }
}
