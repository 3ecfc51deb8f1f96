//! Many threads grow the shared tables at once. This test needs a process of its own, where they start empty.

use std::sync::Barrier;
use wignernj_core::{F128, clebsch_gordan, release_thread_scratch, wigner3j, wigner6j, wigner9j};

const THREADS: i32 = 16;

/// Closed forms and second evaluations, so that a table that was built wrongly cannot vouch for itself.
fn check_size(j: i32) {
    let dimension = f64::from(2 * j + 1);
    assert_eq!(wigner6j(j, j, 0, j, j, 2).to_f64(), Ok(1.0 / dimension), "j = {j}");
    assert_eq!(wigner6j(j, j, 0, j, j, 2).exact().unwrap().to_string(), format!("1/{}", 2 * j + 1));
    assert_eq!(clebsch_gordan(j / 2, j / 2, j / 2, j / 2, j / 2 * 2, j / 2 * 2).to_f64(), Ok(1.0), "j = {j}");
    for symbol in [wigner3j(j, j, 2, 1, -2, 1), wigner9j([[2, 2, 2], [j.min(300); 3], [j.min(300) + 1; 3]])] {
        let exact = symbol.exact().unwrap();
        assert_eq!((symbol.to_f64(), symbol.round::<F128>()), (Ok(exact.round()), Ok(exact.round())), "{symbol:?}");
    }
}

#[test]
fn threads_that_race_to_grow_the_tables_get_right_values() {
    let start = Barrier::new(THREADS as usize);
    std::thread::scope(|scope| {
        for thread in 0..THREADS {
            let start = &start;
            scope.spawn(move || {
                start.wait();
                for power in 1..=14 {
                    check_size((1 << power) + thread * power);
                    if thread % 2 == 0 {
                        release_thread_scratch();
                    }
                }
            });
        }
    });
}
