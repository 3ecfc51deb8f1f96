//! After a warm-up, rounding allocates nothing. This test needs a process of its own, with its own allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use wignernj_core::*;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every request goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations_to_round(symbol: Symbol) -> usize {
    let before = ALLOCATIONS.get();
    black_box((symbol.round::<f32>(), symbol.to_f64(), symbol.round::<F80>(), symbol.round::<F128>()).0.unwrap());
    ALLOCATIONS.get() - before
}

/// For an even j: every kind, with sums that are short and long, a closed form, and a zero that no rule gives.
fn symbols(j: i32) -> [Symbol; 15] {
    let (ring, l) = (j.min(200), j.min(8));
    [
        wigner3j(3, 3, 2, 2, -2, 0),
        wigner3j(j, j, j, 0, 0, 0),
        wigner3j(j, j, j, j, -j, 0),
        wigner3j(j, j, j, 1, -2, 1),
        wigner3j(j, j, j + 1, 1, 1, -2),
        clebsch_gordan(j, 1, j, 1, j, 2),
        gaunt(j, 1, j, 1, j, -2),
        gaunt_real(j, -1, j, -1, j, 2),
        wigner6j(j, j, j, j, j, j),
        racah_w(j, j, j, j, j, 1),
        wigner9j([[ring; 3]; 3]),
        fano_x([[ring, ring, 1], [ring; 3], [ring - 1, ring, ring]]),
        wigner12j_first([[ring; 4]; 3]),
        wigner12j_first([[ring + 1; 4], [ring + 1, ring + 1, ring + 1, 0], [ring + 1; 4]]),
        moshinsky([(1, l); 4], l, MassRatio::ONE),
    ]
}

#[test]
fn rounding_within_the_bound_does_not_allocate() {
    for j in [2, 10, 60, 400, 3000] {
        for symbol in symbols(j) {
            release_thread_scratch();
            warm_up(symbol.max_factorial().unwrap());
            assert_eq!(allocations_to_round(symbol), 0, "{symbol:?}");
        }
    }
    release_thread_scratch();
    assert_ne!(allocations_to_round(wigner6j(400, 400, 400, 400, 400, 400)), 0, "the counter must see cold scratch");
}
