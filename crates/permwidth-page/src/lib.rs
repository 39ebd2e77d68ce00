//! The mathematics that only the browser page asks for: a family at any step, trial merges, point
//! edits, the things that each proof speaks of, and the evidence behind "Show why". The command
//! line shares [`exercise`].
//!
//! This crate promises nothing, and may change in any release. Programs should use `permwidth`.

mod automatic;
mod edit;
pub mod exercise;
mod family;
mod lookahead;
mod lower_bound;
pub mod proofs;
mod sketch;
mod structure;
mod trigraph;
pub mod why;

// The library's naive oracles, which name its items as `crate::…`.
#[cfg(test)]
#[allow(dead_code)]
#[path = "../../permwidth/src/testing.rs"]
mod testing;
#[cfg(test)]
use permwidth::{Axis, Pattern, Permutation, Rectangle, decomposition, families};

pub use automatic::{Automatic, automatic};
pub use edit::{Change, ChangeError, Edited};
pub use family::{Family, Member, MergeHistory, Trial, Viewed};
pub use lookahead::{
    Judgement, Reach, WidthRange, judge, last_chance, look_ahead, narrowest_finish,
};
pub use lower_bound::{LowerBound, view_of_proof};
pub use sketch::Stroke;
pub use structure::{MeasureRanges, formula, longest_simple_skeleton, widest_possible};
pub use trigraph::Trigraph;
