//! Double-double tables of the square roots of factorials.

use super::dispatch::Instructions;
use super::{Arithmetic, Double, DoubleDouble, Estimate};
use crate::bigint::{BigFloat, BigUint};
use crate::symbols::{Roots, ZeroProjections};
use crate::table::GrowingTable;

/// `sqrt(n!) = root * 2^exponent`, with `1 <= root <= 2` and its `inverse`.
///
/// Both are within 32 units: n! is converted within 3, the inverse root halves that and adds 19,
/// and the root is their product (3 + 20.5 + 8).
#[derive(Clone, Copy)]
struct Entry {
    root: Double,
    inverse: Double,
    exponent: i64,
}

static ROOTS: GrowingTable<Entry> = GrowingTable::new(build_roots);

/// The tables are shared by threads, so they do not depend on who builds them.
const BUILDER: DoubleDouble = DoubleDouble(Instructions::PORTABLE);

fn build_roots(largest: u32) -> Box<[Entry]> {
    let mut factorial = BigFloat::from(BigUint::from(1u64));
    let entry = |n: u32| {
        // Fewer than 2^19 truncations to 128 bits lose under a quarter of a unit.
        factorial.mantissa.magnitude.scale(n.max(1).into());
        factorial.truncate(128);
        let exponent = (factorial.order() - 1) / 2;
        factorial.exponent -= 2 * exponent;
        let square = BUILDER.convert(&factorial);
        factorial.exponent += 2 * exponent;
        let inverse = BUILDER.inverse_root(&square);
        Entry { root: BUILDER.times(&square, &inverse), inverse, exponent }
    };
    (0..=largest).map(entry).collect()
}

/// The relative error, in units, of a loose product of `count` table entries in any order.
///
/// A product of k entries has `lo` up to (2k - 1)u. Joining k and l entries therefore costs at most
/// 4kl + 2k + 4l - 2 <= 6kl + 4 units ([`DoubleDouble::loose_times`]). Over a whole tree the kl add up
/// to count (count - 1) / 2. Each entry brings 32 units of its own.
#[inline(always)]
fn product_error(count: u32) -> f64 {
    f64::from(count * (3 * count + 36))
}

/// The product of some roots of factorials.
#[inline(always)]
pub(super) fn product(arithmetic: DoubleDouble, roots: &impl Roots) -> Estimate<Double> {
    let table = ROOTS.covering(roots.largest_factorial());
    // Factors go to the two partial products in turn, which halves the chain of dependent steps.
    let (mut partial, mut other) = (Double::ONE, Double::ONE);
    let (mut count, mut exponent) = (0, 0);
    roots.each_root(
        #[inline(always)]
        |n, power| {
            let entry = &table[n as usize];
            let factor = if power > 0 { entry.root } else { entry.inverse };
            exponent += entry.exponent * i64::from(power);
            for _ in 0..power.abs() {
                (partial, other) = (other, if count < 2 { factor } else { arithmetic.loose_times(partial, factor) });
                count += 1;
            }
        },
    );
    let value = arithmetic.loose_times(partial, other).tightened();
    Estimate::relative::<DoubleDouble>(value, product_error(count.max(1)), exponent)
}

/// The factors of |(j1 j2 j3; 0 0 0)|, which need no exponents.
#[derive(Clone, Copy)]
struct Central {
    /// `sqrt((2n)!) / (n! 2^n)`.
    binomial: Double,
    /// `n! 2^n / sqrt((2n + 1)!)`.
    norm: Double,
}

static CENTRAL: GrowingTable<Central> = GrowingTable::new(build_central);

fn build_central(largest: u32) -> Box<[Central]> {
    let table = ROOTS.covering(largest);
    let combine = |once: Double, twice: Double, exponent: i64| {
        DoubleDouble::shifted(&BUILDER.times(&BUILDER.times(&twice, &twice), &once), exponent)
    };
    let entry = |n: usize| {
        let (half, even, odd) = (table[n], table[2 * n], table[2 * n + 1]);
        let scale = 2 * half.exponent + n as i64;
        Central {
            binomial: combine(even.root, half.inverse, even.exponent - scale),
            norm: combine(odd.inverse, half.root, scale - odd.exponent),
        }
    };
    (0..largest.div_ceil(2) as usize).map(entry).collect()
}

/// Gives |(j1 j2 j3; 0 0 0)| from four entries, for whole families of them.
#[derive(Clone, Copy)]
pub(crate) struct ZeroProjectionTable(&'static [Central]);

impl ZeroProjectionTable {
    /// The table for symbols whose largest factorial is at most `largest`.
    pub(crate) fn covering(_: DoubleDouble, largest: u32) -> Self {
        Self(CENTRAL.covering(largest))
    }

    /// Each entry is a product of three roots, so this is one of twelve.
    #[inline(always)]
    pub(crate) fn estimate(self, arithmetic: DoubleDouble, symbol: ZeroProjections) -> Estimate<Double> {
        let [x, y, z] = symbol.0.map(|half| half as usize);
        let first = arithmetic.loose_times(self.0[x].binomial, self.0[y].binomial);
        let second = arithmetic.loose_times(self.0[z].binomial, self.0[x + y + z].norm);
        Estimate::relative::<DoubleDouble>(arithmetic.times(&first, &second), product_error(12), 0)
    }
}

/// Builds the tables for factorials up to `largest!`. The argument proves that doubles may be used.
pub(crate) fn warm_up(_: DoubleDouble, largest: u32) {
    ROOTS.warm_up(largest);
    CENTRAL.warm_up(largest);
}
