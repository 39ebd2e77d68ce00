//! Why a width is no smaller.

use super::close::closest_pair;
use crate::grid::Grid;
use crate::substitution::Tree;
use crate::{Budget, Permutation};
use std::fmt;

/// The most positions that a sentence lists.
const LISTED: usize = 9;
/// The length of 2413 and 3142.
const SHORTEST_SIMPLE: usize = 4;
/// So many points are looked at whatever the budget.
const GLANCE: usize = 256;
/// What it takes for each point to find a simple part.
const SIMPLE_PART_WORK: u64 = 50;

/// The proof of a lower bound on the width. It displays as one sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// No width is below 1.
    Trivial,
    /// A sub-pattern has no d-close pair, so the width exceeds d (Proposition 3.3).
    #[non_exhaustive]
    NoClosePair {
        /// The sub-pattern's positions, in increasing order.
        positions: Vec<u32>,
        /// The width that is ruled out.
        d: u32,
    },
    /// The text contains a grid (Proposition 3.6).
    Grid(Grid),
    /// A search of a sub-pattern, which may be the whole text, found no d-wide decomposition.
    #[non_exhaustive]
    Exhausted {
        /// The sub-pattern's positions, in increasing order.
        positions: Vec<u32>,
        /// The width that is ruled out.
        d: u32,
    },
}

impl Evidence {
    /// The same proof for `text`, if this one is of its sub-pattern at `places`. Where a search has
    /// refuted points that have no close pair either, it names that plainer reason.
    pub(super) fn lifted(self, text: &Permutation, places: &[u32]) -> Self {
        let lift =
            |positions: Vec<u32>| positions.into_iter().map(|p| places[p as usize]).collect();
        match self {
            Self::NoClosePair { positions, d } => {
                Self::NoClosePair { positions: lift(positions), d }
            }
            Self::Exhausted { positions, d } => {
                let positions: Vec<u32> = lift(positions);
                match closest_pair(&text.pattern_at(&positions)) {
                    Some(pair) if pair.distance > d => {
                        Self::NoClosePair { positions, d: pair.distance - 1 }
                    }
                    _ => Self::Exhausted { positions, d },
                }
            }
            Self::Trivial | Self::Grid(_) => unreachable!("a skeleton is refuted by points alone"),
        }
    }

    /// Cuts the proof of width 2, which is a simple sub-pattern, down to an occurrence of 2413 or
    /// 3142. If the budget runs out first, a longer simple sub-pattern stays.
    pub(super) fn shorten(&mut self, text: &Permutation, budget: &mut Budget) {
        let Self::NoClosePair { positions, d: 1 } = self else { return };
        if positions.len() > GLANCE {
            // Most long texts have an occurrence among their first points, or among a few spread
            // out.
            let spread: Vec<u32> =
                positions.iter().copied().step_by(positions.len() / GLANCE).collect();
            let glanced =
                simple_part(text, &positions[..GLANCE]).or_else(|| simple_part(text, &spread));
            *positions = glanced.unwrap_or(std::mem::take(positions));
        }
        // An occurrence misses one of any five chunks, so a chunk can soon be left out.
        // A chunk moves along until the rest is still not separable, and is halved if it never is.
        let mut chunk = positions.len() / 2;
        let mut start = 0;
        while positions.len() > SHORTEST_SIMPLE
            && (positions.len() <= 2 * GLANCE
                || budget.spend(SIMPLE_PART_WORK * positions.len() as u64).is_ok())
        {
            let rest =
                [&positions[..start], positions.get(start + chunk..).unwrap_or(&[])].concat();
            if let Some(part) = simple_part(text, &rest) {
                chunk = part.len() / 2;
                start = 0;
                *positions = part;
            } else if start + chunk < positions.len() {
                start += chunk;
            } else {
                chunk = chunk.div_ceil(2);
                start = 0;
            }
        }
    }

    /// The width is at least this.
    pub fn bound(&self) -> u32 {
        match self {
            Self::Trivial => 1,
            Self::NoClosePair { d, .. } | Self::Exhausted { d, .. } => d + 1,
            // With 2r + 4 rows some rectangle views r others, which takes a width of r + 1.
            Self::Grid(grid) => (grid.r() as u32 / 2).max(2) - 1,
        }
    }

    /// The kind of proof: `trivial`, `no-close-pair`, `grid` or `search`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Trivial => "trivial",
            Self::NoClosePair { .. } => "no-close-pair",
            Self::Grid(_) => "grid",
            Self::Exhausted { .. } => "search",
        }
    }

    /// The sub-pattern that was searched or has no close pair.
    pub fn positions(&self) -> Option<&[u32]> {
        match self {
            Self::NoClosePair { positions, .. } | Self::Exhausted { positions, .. } => {
                Some(positions)
            }
            Self::Trivial | Self::Grid(_) => None,
        }
    }
}

/// The shortest simple skeleton among the points at `positions`, unless they are separable.
fn simple_part(text: &Permutation, positions: &[u32]) -> Option<Vec<u32>> {
    let pattern = text.pattern_at(positions);
    let shortest = shortest_skeleton(&Tree::new(&pattern))?;
    Some(shortest.into_iter().map(|point| positions[point as usize]).collect())
}

/// The positions of the shortest simple skeleton, which has no 1-close pair.
pub(super) fn shortest_skeleton(tree: &Tree) -> Option<Vec<u32>> {
    Some(tree.simple_blocks().min_by_key(|block| block.children().len())?.representatives())
}

impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let points = |positions: &[u32]| match positions.split_last() {
            Some((last, rest)) if positions.len() <= LISTED => {
                let rest: Vec<String> = rest.iter().map(|p| (p + 1).to_string()).collect();
                format!("the points at positions {} and {}", rest.join(", "), last + 1)
            }
            _ => format!("a sub-pattern of {} points", positions.len()),
        };
        match self {
            Self::Trivial => return write!(f, "Every permutation has width at least 1."),
            Self::NoClosePair { positions, d } => {
                let others = if *d == 1 { "another one".into() } else { format!("{d} others") };
                write!(
                    f,
                    "Take {}. Whichever two are merged first, their box shares its columns or its \
                     rows with {others}",
                    points(positions)
                )
            }
            Self::Grid(grid) => write!(f, "The permutation contains a {0}×{0} grid", grid.r()),
            Self::Exhausted { positions, d } => {
                write!(
                    f,
                    "An exhaustive search found no {d}-wide way to merge {}",
                    points(positions)
                )
            }
        }?;
        write!(f, ", so the width is at least {}.", self.bound())
    }
}
