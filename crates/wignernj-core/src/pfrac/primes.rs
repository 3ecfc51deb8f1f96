//! The primes, and their exponents in small factorials.

use crate::support::shared_table::SharedTable;

/// Exponents are added in blocks of this many, as vectors.
pub(super) const BLOCK: usize = 8;

/// The exponents of the 97 primes that the smallest table covers, and zeros to fill the last block.
pub(super) type Row = [[i16; BLOCK]; 13];

pub(super) static PRIMES: SharedTable<u32> = SharedTable::new(sieve);
/// Row n holds the exponent of each prime in n!. Only the smallest size is ever built.
pub(super) static FACTORIALS: SharedTable<Row> = SharedTable::new(factorial_rows);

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

fn factorial_rows(largest: u32) -> Box<[Row]> {
    let primes = PRIMES.covering(largest);
    let exponent = |n, index| primes.get(index).map_or(0, |&prime| legendre(n, prime) as i16);
    let row = |n| std::array::from_fn(|block| std::array::from_fn(|lane| exponent(n, BLOCK * block + lane)));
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
