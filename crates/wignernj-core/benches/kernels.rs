//! Micro-benchmarks, each with arguments that lead to one kernel.
//!
//! `cargo bench --package wignernj-core -- WORD` runs those whose name holds the word.

use std::hint::black_box;
use std::time::{Duration, Instant};
use wignernj_core::*;

const LAP: Duration = Duration::from_millis(20);

/// Prints the time per call in the best of several laps.
fn time<T>(name: &str, mut work: impl FnMut() -> Result<T>) {
    if !std::env::args().skip(1).all(|word| word.starts_with("--") || name.contains(&word)) {
        return;
    }
    let mut lap = |calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| drop(black_box(work().expect(name))));
        start.elapsed()
    };
    let mut calls = 1;
    while lap(calls) < LAP {
        calls *= 2;
    }
    let best = (0..7).map(|_| lap(calls)).fold(Duration::MAX, Duration::min);
    println!("{name:40}{:>14.1} ns", best.as_secs_f64() * 1e9 / f64::from(calls));
}

fn main() -> Result<()> {
    let equal_6j = |j| wigner6j(j, j, j, j, j, j);
    for (name, symbol) in [
        ("selection rules: forbidden 3j", wigner3j(1, 1, 5, 0, 0, 0)),
        ("closed form: 3j, j = 100", wigner3j(100, 100, 100, 0, 0, 0)),
        ("short sum: 3j, j = 5", wigner3j(5, 4, 3, 1, -2, 1)),
        ("short sum: 6j, j = 20", equal_6j(20)),
        ("short sum: 9j, j = 4", wigner9j([[4; 3]; 3])),
        ("short sum: bracket, 12 quanta", moshinsky([(2, 2); 4], 2, MassRatio::ONE)),
        ("recurrence: 3j, j = 1000", wigner3j(1000, 900, 800, 10, -20, 10)),
        ("recurrence: 6j, j = 1000", equal_6j(1000)),
        ("recurrence: 9j, j = 200", wigner9j([[200; 3]; 3])),
        ("recurrence: 12j, j = 200", wigner12j_first([[200; 4]; 3])),
    ] {
        time(name, || black_box(symbol).to_f64());
    }
    for j in [5, 100, 3000] {
        time(&format!("binary128: 6j, j = {j}"), || black_box(equal_6j(j)).round::<F128>());
        time(&format!("exact: 6j, j = {j}"), || black_box(equal_6j(j)).exact());
    }

    let exact = gaunt(100, 3, 90, -5, 80, 2).exact()?;
    time("rounding: exact to double", || Ok(black_box(&exact).round::<f64>()));
    time("rounding: exact to 10000 bits", || black_box(&exact).to_binary(10_000, Rounding::Nearest));
    time("rounding: exact to 10000 digits", || black_box(&exact).to_decimal(10_000));

    let mut values = vec![0.0; 1 << 18];
    time("family: 3j over j, 3001 members", || wigner3j_over_j(2000, 1500, 2, -2)?.fill(&mut values));
    time("family: 3j over j, all m = 0", || wigner3j_over_j(2000, 1500, 0, 0)?.fill(&mut values));
    time("family: 6j over j, 2001 members", || wigner6j_over_j(1000, 1000, 1000, 1000, 1000)?.fill(&mut values));
    time("block: Clebsch-Gordan, j = 30", || clebsch_gordan_block(30, 30, 30, Basis::Complex)?.fill(&mut values));
    time("rotation: d entry, j = 100", || wigner_d(100, 3, -7, black_box(1.1)));
    time("rotation: d matrix, j = 100", || wigner_d_matrix(100, black_box(1.1))?.fill(&mut values));
    Ok(())
}
