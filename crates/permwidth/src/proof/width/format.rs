//! A width proof as JSON. Everything in it is 1-based.

use super::{WidthProof, Witness};
use crate::Permutation;
use crate::json::{self, Bounded};
use crate::proof::ProofError;
use crate::proof::format::{VERSION, damaged, parse};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u64,
    pi: Bounded<u32>,
    upper: u32,
    merges: Bounded<[u32; 2]>,
    lower: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<Bounded<Bounded<u32>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    search: Option<Bounded<u32>>,
}

/// Whether a file's text is meant as a width proof, even a damaged one.
pub fn is_width_proof(text: &str) -> bool {
    json::is_of_format(text, json::WIDTH_PROOF)
}

impl WidthProof {
    /// Reads a proof in linear time. Only its form is checked.
    pub fn from_json(text: &str) -> Result<Self, ProofError> {
        let Stored { pi, upper, merges, lower, groups, search, .. } =
            parse(text, json::WIDTH_PROOF)?;
        let text = Permutation::from_one_based(&pi.0)
            .map_err(|error| damaged(format!("in pi, {error}")))?;
        if lower == 0 || upper == 0 {
            return Err(damaged("a bound is 0, and widths begin at 1"));
        }
        if let Some(index) = merges.0.iter().position(|merge| merge.contains(&0)) {
            return Err(damaged(format!(
                "merge {} names rectangle 0; they count from 1",
                index + 1
            )));
        }
        let merges = merges.0.into_iter().map(|merge| merge.map(|label| label - 1)).collect();
        // A 0 wraps round to a position that the text lacks.
        let from_0 = |list: Bounded<u32>| list.0.into_iter().map(|at| at.wrapping_sub(1)).collect();
        let witness = match (groups, search) {
            (Some(groups), None) => Witness::Groups(groups.0.into_iter().map(from_0).collect()),
            (None, Some(list)) => Witness::Search(from_0(list)),
            _ => return Err(damaged("it must have either groups or search")),
        };
        witness.check_form(text.len())?;
        Ok(Self { text, upper, merges, lower, witness })
    }

    /// The stored form, on one line, in linear time.
    pub fn to_json(&self) -> String {
        let one_based = |list: &[u32]| Bounded(list.iter().map(|number| number + 1).collect());
        let (groups, search) = match &self.witness {
            Witness::Groups(groups) => {
                (Some(Bounded(groups.iter().map(|group| one_based(group)).collect())), None)
            }
            Witness::Search(part) => (None, Some(one_based(part))),
        };
        let stored = Stored {
            format: json::WIDTH_PROOF.into(),
            version: VERSION,
            pi: one_based(self.text.values()),
            upper: self.upper,
            merges: Bounded(self.merges.iter().map(|merge| merge.map(|label| label + 1)).collect()),
            lower: self.lower,
            groups,
            search,
        };
        serde_json::to_string(&stored).expect("numbers and fixed words can be written")
    }
}

impl Witness {
    /// Passes if no list is empty, and each position lies in a text of length `n` and comes once.
    pub(super) fn check_form(&self, n: usize) -> Result<(), ProofError> {
        let is_taken = &mut vec![false; n];
        match self {
            Self::Groups(groups) => (1..).zip(groups).try_for_each(|(number, list)| {
                take(list, is_taken).map_err(|cause| damaged(format!("group {number} {cause}")))
            }),
            Self::Search(list) => {
                take(list, is_taken).map_err(|cause| damaged(format!("search {cause}")))
            }
        }
    }
}

/// Marks the positions of a list as taken, or says what is wrong with it.
fn take(list: &[u32], is_taken: &mut [bool]) -> Result<(), String> {
    if list.is_empty() {
        return Err("is empty".into());
    }
    for &position in list {
        let written = position.wrapping_add(1);
        match is_taken.get_mut(position as usize) {
            None => return Err(format!("names position {written}, which pi lacks")),
            Some(true) => return Err(format!("names position {written}, which was named before")),
            Some(is_taken) => *is_taken = true,
        }
    }
    Ok(())
}
