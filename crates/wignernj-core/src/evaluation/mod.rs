//! How one coefficient is evaluated: the rungs, and the ladder that orders them.

pub(crate) mod exact_sum;
pub(crate) mod ladder;
pub(crate) mod nine_j_table;
pub(crate) mod recoupling;
pub(crate) mod recurrence;
pub(crate) mod short_sum;
pub(crate) mod warm_up;
