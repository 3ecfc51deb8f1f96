//! Stopping long work from outside.
//!
//! A stop unwinds the stack, so that the arithmetic beneath needs no error paths.

use crate::support::error::{Result, error};
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Word operations between two questions to the caller: a few milliseconds.
const WORK_PER_POLL: usize = 1 << 22;

type StopRequest = Box<dyn Fn() -> bool>;

thread_local! {
    // The slot is empty when a thread ends. A destructor would allocate when it is first registered.
    static SHOULD_STOP: ManuallyDrop<Cell<Option<StopRequest>>> = const { ManuallyDrop::new(Cell::new(None)) };
    static WORK_DONE: Cell<usize> = const { Cell::new(0) };
}

/// The payload that marks our own unwinding.
struct Stopped;

/// Runs `work`, and abandons it once `should_stop` returns true.
///
/// This library's functions, called by `work` on this thread, ask `should_stop` every few
/// milliseconds. A buffer that was being filled is left partly written. A program built with
/// `panic = "abort"` cannot unwind, so there the work always runs to its end.
///
/// ```
/// use wignernj_core::{ErrorKind, interruptible, wigner6j};
///
/// let j = 100_000;
/// let outcome = interruptible(|| true, || wigner6j(j, j, j, j, j, j).exact());
/// assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Interrupted);
/// ```
///
/// # Errors
///
/// [`Interrupted`](crate::ErrorKind::Interrupted) if the work was stopped.
pub fn interruptible<R>(should_stop: impl Fn() -> bool + 'static, work: impl FnOnce() -> R) -> Result<R> {
    let outer = replace_request(Some(Box::new(should_stop)));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    replace_request(outer);
    outcome.map_err(|payload| match payload.is::<Stopped>() {
        true => error!(Interrupted, "the computation was interrupted"),
        false => resume_unwind(payload),
    })
}

fn replace_request(request: Option<StopRequest>) -> Option<StopRequest> {
    SHOULD_STOP.with(|slot| slot.replace(request))
}

/// Reports about `work` word operations, and unwinds if the caller wants to stop.
#[inline]
pub(crate) fn poll(work: usize) {
    let done = WORK_DONE.get() + work;
    WORK_DONE.set(if done < WORK_PER_POLL { done } else { 0 });
    if done >= WORK_PER_POLL && cfg!(panic = "unwind") {
        ask();
    }
}

#[cold]
fn ask() {
    // The request is out of its slot while it runs, since it may call this library.
    if let Some(should_stop) = replace_request(None) {
        if should_stop() {
            resume_unwind(Box::new(Stopped));
        }
        replace_request(Some(should_stop));
    }
}
