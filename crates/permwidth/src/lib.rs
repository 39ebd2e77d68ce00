//! Pattern matching in permutations, and the width that makes it fast.
//!
//! This crate implements Guillemot and Marx, "Finding small patterns in permutations in linear
//! time". It does no I/O and reads no clock: long computations take a [`Budget`].
//!
//! Positions, values and rectangle labels are 0-based here and 1-based in every message.
//!
//! ```
//! use permwidth::matching::{Engine, Verdict, decide};
//! use permwidth::{Budget, notation, width};
//!
//! let read = |text| notation::read(text, Default::default()).map(|reading| reading.permutation);
//! let (pi, sigma) = (read("3 2 7 8 4 6 1 5")?, read("2413")?);
//! let budget = &mut Budget::unlimited();
//!
//! let Verdict::Contains(embedding) = decide(&sigma, &pi, Engine::Auto, budget).verdict else {
//!     panic!("3 7 1 5 is an occurrence");
//! };
//! assert_eq!(pi.pattern_at(embedding.positions()), sigma);
//! assert_eq!(width::bounds(&pi, budget).upper(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Start from [`notation::read`], [`matching::decide`], [`run::decompose`] and [`width::bounds`].
//! For several patterns, or patterns with shading, prepare a [`Text`].

pub mod decomposition;
pub mod families;
pub mod grid;
pub mod hardness;
pub mod matching;
pub mod monotone;
pub mod notation;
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

pub use budget::{Budget, OutOfBudget, Progress};
pub use embedding::{Embedding, EmbeddingError};
pub use matching::Text;
pub use pattern::{Pattern, PatternError, PatternKind};
pub use permutation::{MAX_LENGTH, Permutation, PermutationError};
pub use rectangle::{Axis, Interval, Rectangle};
pub use symmetry::Symmetry;
pub use ties::Ties;
