//! A proof as JSON. Everything in it is 1-based.

use super::{Proof, ProofError, Split, is_within_limit};
use crate::json::{self, Bounded, Heading};
use crate::{Axis, Permutation};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

const FORMAT: &str = json::PROOF;
pub(super) const VERSION: u64 = 1;
/// Room for the longest text and the most splits, or for the merges and groups of three million
/// points.
const MOST_BYTES: usize = 128 << 20;

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u64,
    pi: Bounded<u32>,
    sigma: Bounded<u32>,
    splits: Bounded<Option<(u32, Coordinate, u32)>>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Coordinate {
    Position,
    Value,
}

/// Whether a file's text is meant as a proof, even a damaged one.
pub fn is_proof(text: &str) -> bool {
    json::is_of_format(text, FORMAT)
}

/// Reads either kind of proof, once its size, format and version have passed.
pub(super) fn parse<T: DeserializeOwned>(text: &str, format: &str) -> Result<T, ProofError> {
    if text.len() > MOST_BYTES {
        return Err(ProofError::TooLarge("size, 128 MiB"));
    }
    let heading: Heading = json::parse(text).map_err(ProofError::Damaged)?;
    match heading.version {
        _ if heading.format != format => Err(damaged(format!("its format is not \"{format}\""))),
        0 => Err(damaged("there is no version 0")),
        VERSION => json::parse(text).map_err(ProofError::Damaged),
        later => Err(ProofError::NewerVersion(later)),
    }
}

impl Proof {
    /// Reads a proof in linear time. Only its form is checked.
    pub fn from_json(text: &str) -> Result<Self, ProofError> {
        parse::<Stored>(text, FORMAT)?.into_proof()
    }

    /// The stored form, on one line, in linear time.
    pub fn to_json(&self) -> String {
        let split = |Split { entry, axis, lower_count }| {
            (entry + 1, [Coordinate::Position, Coordinate::Value][axis as usize], lower_count)
        };
        let one_based = |of: &Permutation| Bounded(of.values().iter().map(|y| y + 1).collect());
        let stored = Stored {
            format: FORMAT.into(),
            version: VERSION,
            pi: one_based(&self.text),
            sigma: one_based(&self.pattern),
            splits: Bounded(self.nodes.iter().map(|node| node.map(split)).collect()),
        };
        serde_json::to_string(&stored).expect("numbers and fixed words can be written")
    }
}

impl Stored {
    fn into_proof(self) -> Result<Proof, ProofError> {
        let permutation = |name: &str, values: &[u32]| {
            Permutation::from_one_based(values)
                .map_err(|error| damaged(format!("in {name}, {error}")))
        };
        let text = permutation("pi", &self.pi.0)?;
        let pattern = permutation("sigma", &self.sigma.0)?;
        if !is_within_limit(pattern.len(), text.len()) {
            return Err(ProofError::TooLarge("the product of the two lengths, 32,000,000"));
        }
        let mut nodes = Vec::with_capacity(self.splits.0.len());
        let mut subtrees_to_come = 1;
        for (item, node) in (1..).zip(self.splits.0) {
            if subtrees_to_come == 0 {
                return Err(damaged(format!("the tree ends before item {item} of splits")));
            }
            // Each item begins one subtree, and a split asks for two more.
            subtrees_to_come += if node.is_some() { 1 } else { -1 };
            if let Some((entry, ..)) =
                node.filter(|node| !(1..=pattern.len() as u32).contains(&node.0))
            {
                return Err(damaged(format!(
                    "item {item} of splits names entry {entry}, which sigma lacks"
                )));
            }
            nodes.push(node.map(|(entry, coordinate, cut)| Split {
                entry: entry - 1,
                axis: Axis::BOTH[coordinate as usize],
                lower_count: cut,
            }));
        }
        if subtrees_to_come > 0 {
            return Err(damaged("splits ends before the tree does"));
        }
        Ok(Proof { pattern, text, nodes })
    }
}

pub(super) fn damaged(cause: impl Into<String>) -> ProofError {
    ProofError::Damaged(cause.into())
}
