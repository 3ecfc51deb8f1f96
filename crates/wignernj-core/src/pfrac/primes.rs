//! The primes, and their exponents in small factorials.

use crate::table::GrowingTable;

/// Factorials up to this one have their exponents tabulated.
pub(super) const LARGEST_TABULATED: u32 = 511;
/// The number of primes up to [`LARGEST_TABULATED`].
const TABULATED_PRIMES: usize = 97;

pub(super) static PRIMES: GrowingTable<u32> = GrowingTable::new(sieve);
/// Row n holds the exponent of each prime in n!.
pub(super) static FACTORIALS: GrowingTable<[i16; TABULATED_PRIMES]> = GrowingTable::new(factorial_rows);

fn sieve(largest: u32) -> Box<[u32]> {
    let mut composite = vec![false; largest as usize + 1];
    let mut primes = Vec::new();
    for candidate in 2..composite.len() {
        if !composite[candidate] {
            primes.push(candidate as u32);
            composite.iter_mut().step_by(candidate).for_each(|multiple| *multiple = true);
        }
    }
    primes.into()
}

fn factorial_rows(largest: u32) -> Box<[[i16; TABULATED_PRIMES]]> {
    let primes = PRIMES.covering(largest);
    let row = |n| std::array::from_fn(|index| legendre(n, primes[index]) as i16);
    (0..=largest).map(row).collect()
}

/// The exponent of `prime` in `n!`, by Legendre's formula.
#[inline]
pub(super) fn legendre(mut n: u32, prime: u32) -> i32 {
    let mut exponent = 0;
    while n >= prime {
        n /= prime;
        exponent += n;
    }
    exponent as i32
}
