//! A proof of bounds on a width: merges for the upper bound, and groups or a search for the lower.

mod check;
mod format;
#[cfg(test)]
mod tests;

pub use format::is_width_proof;

use super::ProofError;
use crate::decomposition::Merge;
use crate::width::{Bounds, Evidence, shorten_searched_part};
use crate::{Budget, Permutation};

/// A claim that the width of a text lies within two bounds, with what is to show it.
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
    pub(crate) text: Permutation,
    pub(crate) upper: u32,
    pub(crate) merges: Vec<Merge>,
    pub(crate) lower: u32,
    pub(crate) witness: Witness,
}

/// What is to show the lower bound. All positions lie in the text, and none comes twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Witness {
    /// No group is empty.
    Groups(Vec<Vec<u32>>),
    Search(Vec<u32>),
}

impl WidthProof {
    /// The proof of `bounds`, as they were found.
    ///
    /// It takes linear time, unless the lower bound rests on a search. Then `budget` is spent on
    /// making that search one that the checker can repeat. If that fails, the proof has the best
    /// lower bound that groups gave, so compare [`lower`](Self::lower) with that of `bounds`.
    ///
    /// # Panics
    /// If the decomposition in `bounds` was replaced by one of a text of another length.
    pub fn new(bounds: &Bounds, budget: &mut Budget) -> Self {
        let (text, evidence, plain) = bounds.findings();
        let decomposition = bounds.decomposition.applied_to(text);
        let by_groups = Self {
            text: text.clone(),
            upper: decomposition.width(),
            merges: decomposition.merges().to_vec(),
            lower: plain.bound(),
            witness: Witness::Groups(plain.groups().expect("bounds rest on groups or a search")),
        };
        match evidence {
            Evidence::Exhausted { positions, d } => by_groups.with_search(positions, *d, budget),
            _ => by_groups,
        }
    }

    /// Takes the search that rules out width `d` at `positions`, if the checker can repeat it.
    pub(crate) fn with_search(self, positions: &[u32], d: u32, budget: &mut Budget) -> Self {
        budget.enter("shortening the search for the proof");
        let part = shorten_searched_part(&self.text, positions, d, budget);
        match check::search(self.text.values(), &part, d, budget) {
            Ok(()) => Self { lower: d + 1, witness: Witness::Search(part), ..self },
            Err(_) => self,
        }
    }

    /// Passes if both bounds hold, and otherwise names the first thing that fails.
    ///
    /// Merges and groups take O(n log n) time and O(n) space. A search may have 64 points and reach
    /// 500,000 families, which takes a few seconds and under 200 MiB.
    pub fn check(&self, budget: &mut Budget) -> Result<(), ProofError> {
        budget.enter("checking the proof");
        let values = self.text.values();
        check::merges(values, &self.merges, self.upper, budget)?;
        match &self.witness {
            Witness::Groups(groups) => check::groups(values, groups, self.lower - 1, budget),
            Witness::Search(part) => check::search(values, part, self.lower - 1, budget),
        }
    }

    /// The text whose width is bounded.
    pub fn text(&self) -> &Permutation {
        &self.text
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
