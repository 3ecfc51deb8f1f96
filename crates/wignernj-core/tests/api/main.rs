//! Tests of the public interface, in one program to keep the time for linking down.

mod blocks;
mod exact_values;
mod expect;
mod extremes;
mod half_int;
mod identities;
mod interruption;
mod random;
mod reference;
mod reference_data;
mod sequences;
mod surd;
mod sweeps;
mod twelve_j;
