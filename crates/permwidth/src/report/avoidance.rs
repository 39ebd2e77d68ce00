//! What a text is known to avoid.

use super::fields::{is_false, one_based};
use crate::Text;
use crate::matching::{self, MissingEnd};
use crate::proof::Proof;
use serde::Serialize;

/// What a proof of "avoids" has shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Proved {
    /// The length of the permutation.
    pub n: usize,
    /// The pattern that it avoids.
    pub pattern: Vec<u32>,
    /// The number of cases, each of which leaves some entry without a candidate.
    pub cases: usize,
}

impl From<&Proof> for Proved {
    fn from(proof: &Proof) -> Self {
        let pattern = one_based(proof.pattern().values());
        Self { n: proof.text().len(), pattern, cases: proof.cases() }
    }
}

/// The shortest patterns that a text avoids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Missing {
    /// The text contains every pattern that is shorter than this.
    pub length: usize,
    /// Patterns of that length which it avoids, in lexicographic order. If there is none here, the
    /// shortest avoided pattern may be longer.
    pub patterns: Vec<Vec<u32>>,
    /// Whether those are all of them.
    pub complete: bool,
    /// Why the list ends: `complete`, `out-of-time`, `list-full` or `past-limit`. Later releases
    /// may add names.
    pub end: &'static str,
    /// What is known, in a sentence or two.
    pub reason: String,
    /// Whether the list may be due to how ties were broken.
    #[serde(default, skip_serializing_if = "is_false")]
    pub rests_on_tie: bool,
}

impl Missing {
    /// The report of what is missing from `text`.
    pub fn new(missing: &matching::Missing, text: &Text) -> Self {
        Self {
            length: missing.length,
            patterns: missing.patterns.iter().map(|sigma| one_based(sigma.values())).collect(),
            complete: missing.is_complete(),
            end: match missing.end {
                MissingEnd::Complete => "complete",
                MissingEnd::OutOfBudget => "out-of-time",
                MissingEnd::ListFull => "list-full",
                MissingEnd::PastLongest => "past-limit",
            },
            reason: missing.to_string(),
            rests_on_tie: text.breaks_ties(),
        }
    }
}
