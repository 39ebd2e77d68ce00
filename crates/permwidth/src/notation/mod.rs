//! Reading permutations and patterns as people and their tools write them.
//!
//! [`read`] takes one-line notation, digits, cycles, two lines, points, matrices, sums and tables,
//! and what common programs print around them. [`read_patterns`] also takes sets and shading. One
//! rule holds for all: **a reading accounts for everything it was given.** What it leaves out it
//! names, what it assumes it raises as a [`Doubt`], and what it cannot place it refuses.

// No module uses one from a later group.
//
// Characters, and what a caller passes in and gets back.
mod characters;
mod decoding;
mod error;
mod offer;
mod options;
mod reading;

// Text into numbers, words and marks, with records of what was skipped and what else it may be.
mod left_out;
mod numbers;
mod rivals;
mod separators;
mod tokens;

// The two ways to see a text: as rows of entries, and as a table with fields.
mod sheet;
mod table;

// One small reader for each notation, and the choice among them.
mod choice;
mod input;
mod plain;
mod readers;

// The entry points.
mod merges;
mod patterns;
mod permutation;

pub use decoding::{MAX_BYTES, decode};
pub(crate) use error::quoted;
pub use error::{ErrorKind, ReadError};
pub use merges::merges;
pub use offer::{Doubt, Offer, OfferKind};
pub use options::{Form, Options, UnknownForm};
pub use patterns::{
    MAX_PATTERNS, MAX_SHADED_CELLS, PatternsReading, read_patterns, write_patterns,
};
pub use permutation::read;
pub use reading::Reading;

#[cfg(test)]
mod tests;
