//! Pattern matching in permutations, and the width that makes it fast: Guillemot and Marx,
//! "Finding small patterns in permutations in linear time".
//!
//! **To follow the paper, start at [`paper`].** It goes through the sections in order, and runs
//! each result.
//!
//! Most programs need four types.
//!
//! | type | what it is |
//! | --- | --- |
//! | [`Permutation`] | A text π or a pattern σ. [`notation::read`] makes one from what people type. |
//! | [`Text`] | A π prepared for questions: it decides, counts, lists and proves. |
//! | [`Pattern`] | A σ, with any conditions on where its entries may lie |
//! | [`Budget`] | The work that a question may take. The crate does no I/O and reads no clock. |
//!
//! ```
//! use permwidth::matching::{Engine, Verdict};
//! use permwidth::{Budget, Pattern, Text, notation, width};
//!
//! let read = |text| notation::read(text, Default::default()).map(|reading| reading.permutation);
//! let pi = Text::new(read("3 2 7 8 4 6 1 5")?);
//! let sigma = Pattern::from(read("2413")?);
//! let budget = &mut Budget::unlimited();
//!
//! let Verdict::Contains(embedding) = pi.decide(&sigma, Engine::Auto, budget).verdict else {
//!     panic!("3 7 1 5 is an occurrence");
//! };
//! assert_eq!(pi.permutation().pattern_at(embedding.positions()), read("2413")?);
//! assert_eq!(width::bounds(pi.permutation(), budget).upper(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Positions, values and rectangle labels are 0-based here and 1-based in every message. In costs,
//! n is the length of the text and ℓ that of the pattern.
//!
//! # Beyond matching
//!
//! | to | see |
//! | --- | --- |
//! | find the width of a permutation, or bounds on it | [`width::bounds`] |
//! | merge its points into rectangles, or find a grid | [`run::decompose`] |
//! | check a sequence of merges | [`decomposition`] |
//! | check an "avoids" | [`proof`] |
//! | make test inputs | [`families`] |
//!
//! The other modules are the paper's steps one by one ([`strategy`], [`grid`], [`monotone`],
//! [`substitution`], [`hardness`]), and the formats of results and saved runs ([`report`],
//! [`stored`]).

pub mod decomposition;
pub mod families;
pub mod grid;
pub mod hardness;
pub mod matching;
pub mod monotone;
pub mod notation;
pub mod paper;
pub mod proof;
pub mod report;
pub mod run;
pub mod stored;
pub mod strategy;
pub mod substitution;
pub mod width;

mod budget;
mod counting_sort;
mod embedding;
mod json;
mod pattern;
mod permutation;
mod rectangle;
mod schedule;
mod symmetry;
mod ties;

#[cfg(test)]
mod testing;

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

pub use budget::{Budget, OutOfBudget, Progress};
pub use embedding::{Embedding, EmbeddingError};
pub use matching::Text;
pub use pattern::{Pattern, PatternError, PatternKind};
pub use permutation::{MAX_LENGTH, Permutation, PermutationError};
pub use rectangle::{Axis, Interval, Rectangle};
pub use symmetry::Symmetry;
pub use ties::Ties;
