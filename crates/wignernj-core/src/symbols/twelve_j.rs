//! The 12j symbols of Yutsis, Levinson and Vanagas.

use super::formula::{Definition, Formula};
use super::ring::{Ring, couples};
use super::selection::{RING_LIMIT, within};
use super::{Kind, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::support::error::Result;

/// The 12j symbol of the first kind, by its rows j, l and k.
///
/// ```text
/// { j1    j2    j3    j4    }
/// {    l1    l2    l3    l4 }  =  sum over x of (2x + 1) (-1)^(R + 3x)
/// { k1    k2    k3    k4    }
///
///     { j1 k1 x  } { j2 k2 x  } { j3 k3 x  } { j4 k4 x  }
///     { k2 j2 l1 } { k3 j3 l2 } { k4 j4 l3 } { j1 k1 l4 }
/// ```
///
/// R is the sum of all twelve arguments.
///
/// ```
/// let symbol = wignernj_core::wigner12j_first([[1, 1, 1, 1], [0, 0, 0, 0], [1, 1, 1, 1]]);
/// assert_eq!(symbol.exact()?.to_string(), "1/27");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn wigner12j_first(rows: [[impl Into<HalfInt>; 4]; 3]) -> Symbol {
    Symbol::from_rows(Kind::Wigner12jFirst, rows)
}

/// The 12j symbol of the second kind, by its rows j, l and k.
///
/// ```text
/// [ j1    j2    j3    j4    ]
/// [    l1    l2    l3    l4 ]  =  sum over x of (2x + 1) (-1)^R
/// [ k1    k2    k3    k4    ]
///
///     { j1 k1 x  } { j2 k2 x  } { j3 k3 x  } { j4 k4 x  }
///     { k2 j2 l1 } { k3 j3 l2 } { k4 j4 l3 } { k1 j1 l4 }
/// ```
///
/// R is the sum of all twelve arguments. The symbol is zero if one l exceeds the sum of the other three.
///
/// ```
/// let symbol = wignernj_core::wigner12j_second([[1, 1, 1, 1], [0, 0, 0, 0], [1, 1, 1, 1]]);
/// assert_eq!(symbol.exact()?.to_string(), "1/9");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn wigner12j_second(rows: [[impl Into<HalfInt>; 4]; 3]) -> Symbol {
    Symbol::from_rows(Kind::Wigner12jSecond, rows)
}

#[derive(Clone, Copy)]
pub(crate) struct TwelveJ {
    /// The first kind closes its ring with a twist, which joins the j row to the k row.
    pub(crate) twisted: bool,
}

impl Definition<12> for TwelveJ {
    type Sum = Ring<4>;

    #[inline(always)]
    fn formula(self, doubled: [i64; 12]) -> Result<Option<Formula<Ring<4>>>> {
        let [j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4] = doubled;
        let closing = if self.twisted { [j4, k4, l4, j1, k1] } else { [j4, k4, l4, k1, j1] };
        let links = [[j1, k1, l1, k2, j2], [j2, k2, l2, k3, j3], [j3, k3, l3, k4, j4], closing];
        if !couples(&links) {
            return Ok(None);
        }
        within(RING_LIMIT, doubled)?;
        // Each of these sets of four lines cuts the diagram in two.
        let closes = quadrilateral([j1, k1, j3, k3])
            & quadrilateral([j2, k2, j4, k4])
            & (self.twisted | quadrilateral([l1, l2, l3, l4]));
        if !closes {
            return Ok(None);
        }
        let ring = Ring::new(links, self.twisted);
        let phase = doubled.iter().sum::<i64>() + if self.twisted { 3 * ring.first } else { 0 };
        Ok(Some(Formula::new(ring).negated_if(phase & 2 != 0)))
    }
}

/// Whether none of four angular momenta exceeds the sum of the others.
#[inline(always)]
fn quadrilateral([a, b, c, d]: [i64; 4]) -> bool {
    ((a - b).abs() <= c + d) & ((c - d).abs() <= a + b)
}
