//! A proof of bounds on a width: merges for the upper bound, and groups or a search for the lower.

mod check;
mod format;
#[cfg(test)]
mod tests;

pub use format::is_width_proof;

use super::ProofError;
use crate::decomposition::{Merge, MergeSequence};
use crate::width::{Bounds, best_groups_among, shorten_searched_part};
use crate::{Budget, Permutation};

/// The most points that we try to cut down to the 64 that the checker can search. With more, that
/// is hopeless.
const LONGEST_SHORTENED: usize = 256;

/// A claim that the width of a text lies within two bounds, with the evidence for both.
///
/// One that was read from a file is only a claim until [`check`](Self::check) has passed.
///
/// ```
/// use permwidth::{Budget, families, proof::WidthProof, width};
///
/// let budget = &mut Budget::unlimited();
/// let bounds = width::bounds(&families::figure_one(), budget);
/// let json = WidthProof::new(&bounds, budget).to_json();
///
/// let proof = WidthProof::from_json(&json)?;
/// proof.check(budget)?;
/// assert_eq!((proof.lower(), proof.upper()), (2, 2));
/// # Ok::<(), permwidth::proof::ProofError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WidthProof {
    text: Permutation,
    upper: u32,
    merges: Vec<Merge>,
    lower: u32,
    witness: Witness,
}

/// The evidence offered for a lower bound on a width. It names points by their positions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// Any two points of different groups have many other groups between them on some axis.
    Groups(Vec<Vec<u32>>),
    /// A part of the text that is short enough for the checker to try all its merges.
    Search(Vec<u32>),
}

impl Witness {
    /// Passes if it shows that the width of `text` is at least `lower`.
    pub fn check(
        &self,
        text: &Permutation,
        lower: u32,
        budget: &mut Budget,
    ) -> Result<(), ProofError> {
        self.check_form(text.len())?;
        let d = lower.saturating_sub(1);
        match self {
            Self::Groups(groups) => check::groups(text.values(), groups, d, budget),
            Self::Search(part) => check::search(text.values(), part, d, budget),
        }
    }
}

impl WidthProof {
    /// The proof of `bounds`, as they were found.
    ///
    /// It takes linear time, unless the lower bound rests on a search or a grid. Then `budget` is
    /// spent on finding groups for it, or a search that the checker can repeat. If there are none,
    /// the proof has the best groups found, so compare [`lower`](Self::lower) with that of `bounds`.
    ///
    /// # Panics
    /// If the decomposition in `bounds` was replaced by one of a text of another length.
    pub fn new(bounds: &Bounds, budget: &mut Budget) -> Self {
        let (text, evidence, plain) = bounds.findings();
        let merges = bounds.decomposition.applied_to(text);
        let groups = Witness::Groups(plain.groups().expect("this evidence is by groups"));
        let by_groups = Self::claiming(text.clone(), &merges, plain.bound(), groups);
        by_groups.raised_towards(evidence.bound(), &evidence.points(), budget)
    }

    /// The claim that the width of `text` lies between `lower` and that of `merges`. It is not checked.
    pub fn claiming(
        text: Permutation,
        merges: &MergeSequence,
        lower: u32,
        witness: Witness,
    ) -> Self {
        Self { text, upper: merges.width(), merges: merges.merges().to_vec(), lower, witness }
    }

    /// Looks among the points at `positions` for a witness of the bound `lower`, or at least of a
    /// better one than the proof has.
    ///
    /// # Panics
    /// Unless the positions increase, and lie in the text.
    pub fn raised_towards(self, lower: u32, positions: &[u32], budget: &mut Budget) -> Self {
        if self.lower >= lower {
            return self;
        }
        budget.enter("restating the lower bound for the proof");
        if positions.len() <= LONGEST_SHORTENED {
            let part =
                Witness::Search(shorten_searched_part(&self.text, positions, lower - 1, budget));
            if part.check(&self.text, lower, budget).is_ok() {
                return Self { lower, witness: part, ..self };
            }
        }
        let found = best_groups_among(&self.text, positions, lower, budget);
        match found.and_then(|found| Some((found.bound(), found.groups()?))) {
            Some((bound, groups)) if bound > self.lower => {
                Self { lower: bound.min(lower), witness: Witness::Groups(groups), ..self }
            }
            _ => self,
        }
    }

    /// Passes if both bounds hold, and otherwise names the first thing that fails.
    ///
    /// Merges and groups take O(n log n) time and O(n) space. A search may have 64 points and reach
    /// 200,000 families, which takes a few seconds and under 128 MiB.
    pub fn check(&self, budget: &mut Budget) -> Result<(), ProofError> {
        budget.enter("checking the proof");
        check::merges(self.text.values(), &self.merges, self.upper, budget)?;
        self.witness.check(&self.text, self.lower, budget)
    }

    /// The text whose width is bounded.
    pub fn text(&self) -> &Permutation {
        &self.text
    }

    /// The merges that are offered as evidence for the upper bound.
    pub fn merges(&self) -> &[Merge] {
        &self.merges
    }

    /// The evidence offered for the lower bound.
    pub fn witness(&self) -> &Witness {
        &self.witness
    }

    /// The width is claimed to be at least this.
    pub fn lower(&self) -> u32 {
        self.lower
    }

    /// The width is claimed to be at most this.
    pub fn upper(&self) -> u32 {
        self.upper
    }
}
