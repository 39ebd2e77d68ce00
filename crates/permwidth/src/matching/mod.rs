//! Whether, where and how often a text contains a pattern.

pub mod elimination;
#[cfg_attr(not(feature = "show-plumbing"), doc(hidden))]
pub mod explain;
pub mod monotone;

mod answer;
mod auto;
mod avoiding;
mod backtrack;
mod conclusion;
mod consecutive;
mod corners;
mod cost;
mod count;
mod dp;
mod engines;
mod heights;
mod lexicographic;
mod missing;
mod occurrences;
mod prove;
mod shaded;
mod sites;
mod text;

pub use answer::{Answer, Engine, Reason, Verdict};
pub use avoiding::{LONGEST_AVOIDER, NoAvoider, avoiding};
pub use count::{Estimate, count};
pub use engines::decide;
pub use missing::{Missing, MissingEnd};
pub use num_bigint::BigUint;
pub use occurrences::{Occurrences, next_occurrence};
pub use prove::NoProof;
pub use text::Text;

/// The positions of an occurrence, not yet checked, or `None` if there is no occurrence.
type Found = Option<Vec<u32>>;
