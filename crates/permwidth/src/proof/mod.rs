//! Proofs, their stored forms, and their checkers, which share no code with the searches.
//!
//! A [`Proof`] that a text avoids a pattern is a tree of cases. A [`WidthProof`] bounds a width.
//!
//! ```
//! use permwidth::{Budget, Permutation, Text, proof::Proof};
//!
//! let text = Text::new(Permutation::from_one_based(&[3, 1, 4, 2])?);
//! let pattern = Permutation::from_one_based(&[1, 2, 3])?.into();
//! let json = text.prove(&pattern, &mut Budget::unlimited())?.to_json();
//! assert!(json.ends_with(r#""pi":[3,1,4,2],"sigma":[1,2,3],"splits":[null]}"#));
//! Proof::from_json(&json)?.check(&mut Budget::unlimited())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod format;
#[cfg(test)]
mod tests;
mod width;

pub use format::is_proof;
pub use width::{WidthProof, Witness, is_width_proof};

use crate::{Axis, MAX_LENGTH, Permutation};

/// The most splits and leaves that a proof may have together.
pub(crate) const MOST_NODES: usize = MAX_LENGTH;

/// The most that n·ℓ may be, since the checker lists every point for every entry.
const MOST_CANDIDATES: usize = 32_000_000;

pub(crate) fn is_within_limit(length: usize, n: usize) -> bool {
    length > n || length.checked_mul(n).is_some_and(|candidates| candidates <= MOST_CANDIDATES)
}

/// A claim that a text avoids a pattern, with a tree of cases as its evidence.
///
/// One that was read from a file is only a claim until [`check`](Self::check) has passed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pattern: Permutation,
    text: Permutation,
    /// A whole binary tree in preorder. `None` is a leaf.
    nodes: Vec<Option<Split>>,
}

/// Two cases: the point that plays `entry` has one of the first `lower_count` coordinates on
/// `axis`, or it has a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Split {
    pub entry: u32,
    pub axis: Axis,
    pub lower_count: u32,
}

/// Why a proof was refused. Messages count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProofError {
    /// It is not in the format, for this cause.
    #[error("the proof is damaged: {0}")]
    Damaged(String),
    /// It is of this later version of the format.
    #[error("the proof is of version {0}, which needs a newer permwidth")]
    NewerVersion(u64),
    /// It is past this limit.
    #[error("the proof is past the limit on {0}")]
    TooLarge(&'static str),
    /// The rule leaves every entry a candidate in one of its cases.
    #[error("the proof does not hold: case {} ({assumptions}) does not close", case + 1)]
    #[non_exhaustive]
    OpenCase {
        /// How many leaves come before it.
        case: usize,
        /// What the case assumes, in words.
        assumptions: String,
    },
    /// A width proof is well formed but false. The message names the first false claim.
    #[error("the proof does not hold: {0}")]
    False(String),
    /// The budget ran out.
    #[error("the time given ran out")]
    OutOfBudget,
}

impl Proof {
    pub(crate) fn new(pattern: Permutation, text: Permutation, nodes: Vec<Option<Split>>) -> Self {
        Self { pattern, text, nodes }
    }

    /// The pattern that is claimed to be absent.
    pub fn pattern(&self) -> &Permutation {
        &self.pattern
    }

    /// The text that is claimed to avoid it.
    pub fn text(&self) -> &Permutation {
        &self.text
    }

    /// The number of cases: one more than the number of splits.
    pub fn cases(&self) -> usize {
        self.nodes.len().div_ceil(2)
    }
}
