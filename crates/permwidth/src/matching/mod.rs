//! Whether, where and how often a text contains a pattern.

pub mod explain;
pub mod monotone;

mod answer;
mod auto;
mod backtrack;
mod corners;
mod count;
mod dp;
mod engines;

pub use answer::{Answer, Engine, Reason, Verdict};
pub use count::count;
pub use engines::{decide, next_occurrence};
pub use num_bigint::BigUint;

use crate::Embedding;
use crate::schedule::Resumable;

/// The positions of an occurrence, not yet checked, or `None` if there is no occurrence.
type Found = Option<Vec<u32>>;

/// What a method concluded, and by which argument.
struct Finding {
    found: Found,
    reason: Reason,
}

impl Finding {
    fn of(embedding: Option<Embedding>, reason: Reason) -> Self {
        Self { found: embedding.map(|embedding| embedding.positions().to_vec()), reason }
    }
}
