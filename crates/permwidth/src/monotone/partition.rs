//! The certificate that a text is t-monotone.

use super::patience::{Direction, Piles};
use crate::Permutation;

/// Why some classes are not a monotone partition. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum PartitionError {
    #[error("the text has {expected} points, but {found} are given a run")]
    WrongLength { expected: usize, found: usize },
    #[error("run {} has no points", run + 1)]
    EmptyRun { run: usize },
    #[error("run {} turns round at position {}", run + 1, position + 1)]
    NotMonotone { run: usize, position: u32 },
}

/// A monotone subsequence. A single point counts as increasing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// Whether it rises or falls.
    pub direction: Direction,
    /// Its points, from left to right.
    pub positions: Vec<u32>,
}

/// A checked partition of a text's points into t monotone runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    run_of: Vec<u32>,
    runs: Vec<Run>,
    pub(super) is_minimal: bool,
}

impl Partition {
    /// Checks, in O(n), that putting each position in run `run_of[position]` makes monotone runs
    /// numbered from 0 with none left out.
    pub fn new(text: &Permutation, run_of: Vec<u32>) -> Result<Self, PartitionError> {
        let (expected, found) = (text.len(), run_of.len());
        if expected != found {
            return Err(PartitionError::WrongLength { expected, found });
        }
        // A number past n leaves some run below n empty, and is reported as that.
        let count = run_of.iter().max().map_or(0, |&last| (last as usize).min(found) + 1);
        let mut runs = vec![Run { direction: Direction::Increasing, positions: vec![] }; count];
        for (position, &run) in (0..).zip(&run_of) {
            runs[(run as usize).min(found)].positions.push(position);
        }
        for (run, Run { direction, positions }) in runs.iter_mut().enumerate() {
            let rises =
                |pair: &[u32]| text.values()[pair[0] as usize] < text.values()[pair[1] as usize];
            if positions.is_empty() {
                return Err(PartitionError::EmptyRun { run });
            }
            let rising = positions.get(..2).is_none_or(rises);
            if let Some(turn) = positions.windows(2).find(|pair| rises(pair) != rising) {
                return Err(PartitionError::NotMonotone { run, position: turn[0] });
            }
            *direction = if rising { Direction::Increasing } else { Direction::Decreasing };
        }
        Ok(Self { run_of, runs, is_minimal: false })
    }

    /// The fewest runs in which each point lies on a run of its given direction.
    pub(super) fn from_directions(text: &Permutation, directions: &[Direction]) -> Self {
        let mut run_of = vec![0; text.len()];
        let mut count = 0;
        for direction in Direction::BOTH {
            let positions = (0..text.len()).filter(|&x| directions[x] == direction);
            // Piles run against the direction that they are dealt for.
            let piles =
                Piles::deal(positions.clone().map(|x| text.values()[x]), direction.opposite());
            positions.zip(piles.pile_of).for_each(|(x, pile)| run_of[x] = count + pile);
            count += piles.count as u32;
        }
        Self::new(text, run_of).expect("piles are monotone")
    }

    /// The number of runs.
    pub fn t(&self) -> usize {
        self.runs.len()
    }

    /// The runs.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// For each position, the index of its run.
    pub fn run_of(&self) -> &[u32] {
        &self.run_of
    }

    /// Whether the search that found it proved that no partition has fewer runs.
    pub fn is_minimal(&self) -> bool {
        self.is_minimal
    }

    /// 6t − 5, which the width of the text does not exceed (Proposition 7.1).
    pub fn width_bound(&self) -> u32 {
        6 * self.t() as u32 - 5
    }
}
