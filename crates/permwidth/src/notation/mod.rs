//! Reading permutations and patterns as people and their tools write them.
//!
//! [`read`] takes one-line notation, digits, cycles, two lines, points, matrices, sums and tables,
//! and what common programs print around them. [`read_patterns`] also takes sets and shading. One
//! rule holds for all: **a reading accounts for everything it was given.** What it leaves out it
//! names, what it assumes it raises as a [`Doubt`], and what it cannot place it refuses.

// What a caller passes in and gets back.
mod decoding;
mod error;
mod offer;
mod options;
mod reading;

// From characters to tokens, and from numbers to their order.
mod characters;
mod entry;
mod left_out;
mod ranking;
mod slices;
mod tokens;

// The two ways to see a text: as rows of numbers, and as a table with fields.
mod sheet;
mod table;

// The notations, the choice among them, and the trial of those that lost.
mod choice;
mod input;
mod merges;
mod patterns;
mod plain;
mod readers;

pub use choice::read;
pub use decoding::{MAX_BYTES, decode};
pub(crate) use error::quoted;
pub use error::{ErrorKind, ReadError};
pub use merges::merges;
pub use offer::{Doubt, Offer, OfferKind};
pub use options::{Form, Options, UnknownForm};
pub use patterns::{
    MAX_PATTERNS, MAX_SHADED_CELLS, PatternsReading, read_patterns, write_patterns,
};
pub use reading::Reading;

// What most of the modules share.
use characters::*;
use entry::{Entry, counts_up, exact, is_exact};
use error::{Outcome, counted, grouped};
use tokens::{Kind, Style, Token, Tokens, words};
use {choice::Fit, input::Input, left_out::LeftOut, sheet::Sheet, slices::Slices};

#[cfg(test)]
mod tests;
