//! Long work can be stopped, and the library works on afterwards.

use std::cell::Cell;
use wignernj_core::*;

/// Lets the work get going, and then asks it to stop.
fn stop_at_third_question() -> impl Fn() -> bool {
    let questions = Cell::new(0);
    move || questions.replace(questions.get() + 1) >= 2
}

#[test]
fn every_kind_of_long_work_stops() {
    const J: i32 = 100_000;
    type Job = fn() -> bool;
    let jobs: [(&str, Job); 9] = [
        ("exact 6j", || wigner6j(J, J, J, J, J, J).exact().is_ok()),
        ("exact 9j", || wigner9j([[1000; 3]; 3]).exact().is_ok()),
        ("exact 12j", || wigner12j_first([[1000; 4]; 3]).exact().is_ok()),
        ("digits", || gaunt(1, 0, 1, 0, 2, 0).exact().unwrap().to_decimal(1_000_000).is_ok()),
        ("batch", || Kind::Wigner6j.round_batch(&[2 * J; 6000], &mut [0.0; 1000]).is_ok()),
        ("family", || wigner3j_over_j(J / 2, J / 2, 3, 4).unwrap().to_vec::<F128>().is_ok()),
        ("block", || clebsch_gordan_block(130, 130, 130, Basis::Real).unwrap().to_vec::<F128>().is_ok()),
        ("d matrix", || wigner_d_matrix(2000, 1.0).unwrap().to_vec().is_ok()),
        ("bracket", || moshinsky([(8, 16); 4], 16, MassRatio::ONE).exact().is_ok()),
    ];
    let probe = || wigner6j(300, 300, 300, 300, 300, 300).exact();
    let before = probe();
    for (name, job) in jobs {
        let outcome = interruptible(stop_at_third_question(), job);
        assert_eq!(outcome.map_err(|error| error.kind()), Err(ErrorKind::Interrupted), "{name}");
        assert_eq!(probe(), before, "after {name}");
    }
}

#[test]
fn work_that_is_not_stopped_gives_its_value_and_the_request_may_use_the_library() {
    let work = || wigner6j(8000, 8000, 8000, 8000, 8000, 8000).exact();
    let questions = std::rc::Rc::new(Cell::new(0));
    let counter = questions.clone();
    let never = move || {
        counter.set(counter.get() + 1);
        wigner6j(5, 5, 5, 5, 5, 5).exact().unwrap().to_string() != "1/52"
    };
    assert_eq!(interruptible(never, work).unwrap(), work());
    assert!(questions.get() > 0);
}

#[test]
fn a_request_ends_with_its_call_and_a_panic_passes_through() {
    let work = || wigner6j(8000, 8000, 8000, 8000, 8000, 8000).exact().is_ok();
    let nested = interruptible(|| false, || (interruptible(|| true, work).is_err(), work()));
    assert_eq!(nested, Ok((true, true)));

    let payload = std::panic::catch_unwind(|| interruptible(|| true, || std::panic::panic_any(7))).unwrap_err();
    assert_eq!(payload.downcast_ref(), Some(&7));
    assert!(work());
}
