//! The 9j symbol and Fano's X coefficient.

use super::formula::{Definition, Formula};
use super::ring::{Link, Ring, couples};
use super::selection::{RING_LIMIT, odd_sum, within};
use super::{Kind, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::support::error::Result;

/// The Wigner 9j symbol, by its rows.
///
/// ```text
/// { j11 j12 j13 }
/// { j21 j22 j23 }
/// { j31 j32 j33 }
/// ```
///
/// ```
/// let symbol = wignernj_core::wigner9j([[1, 1, 1], [1, 1, 1], [1, 1, 0]]);
/// assert_eq!(symbol.exact()?.to_string(), "1/18");
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn wigner9j(rows: [[impl Into<HalfInt>; 3]; 3]) -> Symbol {
    Symbol::from_rows(Kind::Wigner9j, rows)
}

/// Fano's X coefficient, the overlap of two couplings of four angular momenta, by its rows.
///
/// ```text
///                                                    { j1  j2  j12 }
/// sqrt((2 j12 + 1)(2 j34 + 1)(2 j13 + 1)(2 j24 + 1)) { j3  j4  j34 }
///                                                    { j13 j24 j   }
/// ```
///
/// ```
/// assert_eq!(wignernj_core::fano_x([[1, 1, 1], [1, 1, 1], [1, 1, 0]]).to_f64()?, 0.5);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[inline]
pub fn fano_x(rows: [[impl Into<HalfInt>; 3]; 3]) -> Symbol {
    Symbol::from_rows(Kind::FanoX, rows)
}

/// The links of the sum over x of (-1)^(2x) (2x + 1) {a d g; h i x} {b e h; d x f} {c f i; x a b}.
#[inline(always)]
fn links([[a, b, c], [d, e, f], [g, h, i]]: [[i64; 3]; 3]) -> [Link; 3] {
    [[a, i, g, h, d], [d, h, e, b, f], [f, b, c, a, i]]
}

#[derive(Clone, Copy)]
pub(crate) struct NineJ;

impl Definition<9> for NineJ {
    type Sum = Ring<3>;

    #[inline(always)]
    fn formula(self, doubled: [i64; 9]) -> Result<Option<Formula<Ring<3>>>> {
        let [a, b, c, d, e, f, g, h, i] = doubled;
        let rows = [[a, b, c], [d, e, f], [g, h, i]];
        if !couples(&links(rows)) {
            return Ok(None);
        }
        within(RING_LIMIT, doubled)?;
        // Swapping two rows or two columns gives this sign.
        let odd = odd_sum(doubled);
        if odd & (has_twins(rows) | has_twins([[a, d, g], [b, e, h], [c, f, i]])) {
            return Ok(None);
        }
        // Each order of the rows gives another sum. Take the shortest.
        const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]];
        let ring = |order: usize| {
            let [top, middle, bottom] = ORDERS[order];
            Ring::new(links([rows[top], rows[middle], rows[bottom]]), false)
        };
        let mut shortest = u32::MAX;
        for order in 0..ORDERS.len() {
            shortest = shortest.min(8 * ring(order).terms + order as u32);
        }
        let order = shortest as usize % 8;
        let ring = ring(order);
        Ok(Some(Formula::new(ring).negated_if((ring.first % 2 == 1) ^ (odd & (order >= 3)))))
    }
}

#[inline(always)]
fn has_twins([first, second, third]: [[i64; 3]; 3]) -> bool {
    let same = |x: [i64; 3], y: [i64; 3]| (x[0] ^ y[0]) | (x[1] ^ y[1]) | (x[2] ^ y[2]) == 0;
    same(first, second) | same(second, third) | same(first, third)
}

#[derive(Clone, Copy)]
pub(crate) struct FanoX;

impl FanoX {
    /// The doubled j whose `sqrt(2j + 1)` multiply the 9j symbol.
    #[inline(always)]
    pub(crate) fn intermediates([_, _, j12, _, _, j34, j13, j24, _]: [i64; 9]) -> [i64; 4] {
        [j12, j34, j13, j24]
    }
}

impl Definition<9> for FanoX {
    type Sum = Ring<3>;

    #[inline(always)]
    fn formula(self, doubled: [i64; 9]) -> Result<Option<Formula<Ring<3>>>> {
        let Some(nine_j) = NineJ.formula(doubled)? else { return Ok(None) };
        Ok(Some(nine_j.with_dimensions(Self::intermediates(doubled))))
    }
}
