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
        let witness = match (groups, search) {
            (Some(groups), None) => {
                Witness::read_groups(groups.0.into_iter().map(|list| list.0).collect(), text.len())?
            }
            (None, Some(list)) => Witness::read_search(list.0, text.len())?,
            _ => return Err(damaged("it must have either groups or search")),
        };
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

/// Both take positions from 1, in a text of length `n`.
impl Witness {
    pub fn read_groups(groups: Vec<Vec<u32>>, n: usize) -> Result<Self, ProofError> {
        let is_taken = &mut vec![false; n];
        let group = |(number, list): (usize, Vec<u32>)| {
            positions(list, is_taken).map_err(|cause| damaged(format!("group {number} {cause}")))
        };
        (1..).zip(groups).map(group).collect::<Result<_, _>>().map(Self::Groups)
    }

    pub fn read_search(list: Vec<u32>, n: usize) -> Result<Self, ProofError> {
        let part = positions(list, &mut vec![false; n]);
        part.map(Self::Search).map_err(|cause| damaged(format!("search {cause}")))
    }
}

/// The positions of a list, from 0, or what is wrong with it. It marks them as taken.
fn positions(mut list: Vec<u32>, is_taken: &mut [bool]) -> Result<Vec<u32>, String> {
    if list.is_empty() {
        return Err("is empty".into());
    }
    for position in &mut list {
        match is_taken.get_mut(position.wrapping_sub(1) as usize) {
            None => return Err(format!("names position {position}, which pi lacks")),
            Some(true) => return Err(format!("names position {position}, which was named before")),
            Some(is_taken) => *is_taken = true,
        }
        *position -= 1;
    }
    Ok(list)
}
