//! Per-thread buffers that are reused from call to call.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::thread::LocalKey;

/// The spare buffers of one purpose on one thread.
pub(crate) struct Pool<T> {
    spare: Vec<Vec<T>>,
    /// The capacity that a warm-up promised. Smaller buffers are not kept.
    promised: usize,
}

impl<T> Pool<T> {
    pub(crate) const fn new() -> Self {
        Self { spare: Vec::new(), promised: 0 }
    }
}

/// What a buffer is for. Each purpose has a pool of its own, because their sizes differ widely.
pub(crate) trait Purpose: 'static {
    type Item: Copy + 'static;
    /// The most buffers that one call holds at once.
    const BUFFERS: usize;
    const POOL: &'static LocalKey<RefCell<Pool<Self::Item>>>;
}

/// Declares a [`Purpose`] with its item type and number of buffers.
macro_rules! purpose {
    ($(#[$doc:meta])* $name:ident: $item:ty, $buffers:expr) => {
        $(#[$doc])*
        pub(crate) struct $name;

        impl $crate::support::thread_scratch::Purpose for $name {
            type Item = $item;
            const BUFFERS: usize = $buffers;
            const POOL: &'static std::thread::LocalKey<std::cell::RefCell<$crate::support::thread_scratch::Pool<$item>>> = {
                thread_local! {
                    static POOL: std::cell::RefCell<$crate::support::thread_scratch::Pool<$item>> =
                        const { std::cell::RefCell::new($crate::support::thread_scratch::Pool::new()) };
                }
                &POOL
            };
        }
    };
}
pub(crate) use purpose;

/// A vector that comes from this thread's pool and goes back to it.
pub(crate) struct Scratch<P: Purpose>(Vec<P::Item>);

impl<P: Purpose> Scratch<P> {
    #[inline]
    pub(crate) fn take() -> Self {
        // A thread that is ending has no pool any more, and simply allocates.
        let spare = P::POOL.try_with(|pool| pool.borrow_mut().spare.pop());
        Self(spare.ok().flatten().unwrap_or_default())
    }

    /// A copy of just the right size, for values that outlive the call.
    pub(crate) fn compact(&self) -> Self {
        Self(self.0.clone())
    }

    /// Fills this thread's pool with buffers of at least `capacity` items.
    pub(crate) fn warm_up(capacity: usize) {
        let _ = P::POOL.try_with(|pool| {
            let pool = &mut *pool.borrow_mut();
            pool.promised = pool.promised.max(capacity);
            pool.spare.resize_with(P::BUFFERS, Vec::new);
            pool.spare.iter_mut().for_each(|buffer| buffer.reserve_exact(pool.promised));
        });
    }

    /// Frees this thread's pool.
    pub(crate) fn release() {
        let _ = P::POOL.try_with(|pool| pool.replace(Pool::new()));
    }
}

impl<P: Purpose> Drop for Scratch<P> {
    #[inline]
    fn drop(&mut self) {
        if self.0.capacity() == 0 {
            return;
        }
        let _ = P::POOL.try_with(|pool| {
            let mut pool = pool.borrow_mut();
            if pool.spare.len() < P::BUFFERS && self.0.capacity() >= pool.promised {
                self.0.clear();
                pool.spare.push(std::mem::take(&mut self.0));
            }
        });
    }
}

impl<P: Purpose> Clone for Scratch<P> {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::take();
        copy.extend_from_slice(self);
        copy
    }
}

impl<P: Purpose> Deref for Scratch<P> {
    type Target = Vec<P::Item>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<P: Purpose> DerefMut for Scratch<P> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
