//! From the text of a recoupling coefficient to sums over products of 6j symbols.
