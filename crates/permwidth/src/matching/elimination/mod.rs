//! Matching by elimination, that is, by constraint propagation and case splits. This is engine
//! `propagate`.
//!
//! Each entry of the pattern keeps the points that could still play it, its *candidates*. The
//! invariant is that every occurrence in the current case uses candidates only.
//!
//! **The rule.** A candidate p of entry i is struck out if some other entry j has no candidate
//! that lies in the same direction from p as j does from i, and at least as far on both axes.
//! If an entry loses all its candidates, the case is closed. If each keeps one, they are an
//! occurrence. Otherwise one entry's candidates are cut in two, and each side is a case.
//!
//! Take 231 in 1 4 2 5 3. Leaving room for the others, the 2 may be one of 1, 4, 2, the 3 one of
//! 4, 2, 5 and the 1 one of 2, 5, 3. The 2 needs a lower point two places to its right, which
//! leaves it only 4. The 3 must be higher, so it is 5, and the 1 must come after that: 4 5 3.
//!
//! ```
//! use permwidth::matching::{Reason, Verdict};
//! use permwidth::{Budget, Permutation, Text};
//!
//! let text = Text::new(Permutation::from_one_based(&[1, 4, 2, 5, 3])?);
//! let pattern = Permutation::from_one_based(&[2, 3, 1])?.into();
//! let answer = text.eliminate(&pattern, &mut (), &mut Budget::unlimited());
//! assert!(matches!(answer.verdict, Verdict::Contains(found) if found.positions() == [1, 3, 4]));
//! assert!(matches!(answer.reason, Reason::Elimination { splits: 0, .. }));
//! # Ok::<(), permwidth::PermutationError>(())
//! ```
//!
//! The time does not depend on the width, so this suits long patterns, where the dynamic program
//! suits short ones. The tree of cases is a [proof](crate::proof) of "avoids".

mod candidates;
mod choice;

mod links;
mod observer;
mod patience;
mod rule;
mod search;
mod shading;
mod staircase;
mod sweep;
#[cfg(test)]
mod tests;

pub use observer::{Bound, Cause, Observer};
pub(super) use search::Search;

use super::Text;
use crate::{Pattern, PatternKind};
use candidates::Candidates;
use shading::Shading;

/// What a budget's watcher is told.
pub(super) const STAGE: &str = "striking out candidates";

/// Units of work to fill one word of candidates, and to find one entry's links.
const WORK_PER_WORD: u64 = 4;
const WORK_PER_ENTRY: u64 = 600;

/// The work that [`search`] takes, or `None` if the candidates would pass the limit on memory.
/// The pattern must be no longer than the text.
pub(super) fn cost_of_starting(length: usize, text: &Text) -> Option<u64> {
    let words = Candidates::words_needed(length, text.permutation().len())? as u64;
    Some(text.cost_of_word_heights() + WORK_PER_WORD * words + WORK_PER_ENTRY * length as u64)
}

/// A new search, for which [`cost_of_starting`] must have given a cost.
pub(super) fn search<'a>(pattern: &'a Pattern, text: &'a Text) -> Search<'a> {
    let shading = match pattern.kind() {
        PatternKind::Classical => Shading::default(),
        // Columns alone do not need the text's inverse, so it is not built for them.
        PatternKind::Consecutive | PatternKind::Vincular if pattern.full_rows().is_empty() => {
            Shading::new(pattern, &[])
        }
        _ => Shading::new(pattern, text.inverse().values()),
    };
    Search::new(pattern.permutation(), text.word_heights(), shading)
}
