//! Why a width is no smaller.

use super::close::closest_pair;
use crate::Permutation;
use crate::grid::Grid;
use std::fmt;

/// The most positions that a sentence lists.
const LISTED: usize = 9;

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
    /// Between any two points of different groups, on one axis or the other, at least d other
    /// groups have a point. So the first merge that joins two groups views d rectangles, and the
    /// width exceeds d. Groups of one point each are given as [`NoClosePair`](Self::NoClosePair).
    #[non_exhaustive]
    Groups {
        /// The positions in each group, in increasing order.
        groups: Vec<Vec<u32>>,
        /// The positions in all groups together, in increasing order.
        positions: Vec<u32>,
        /// The width that is ruled out.
        d: u32,
    },
}

impl Evidence {
    /// The evidence of `groups` that are `d` apart.
    pub(super) fn of_groups(groups: Vec<Vec<u32>>, d: u32) -> Self {
        let mut positions = groups.concat();
        positions.sort_unstable();
        match positions.len() == groups.len() {
            true => Self::NoClosePair { positions, d },
            false => Self::Groups { groups, positions, d },
        }
    }

    /// Carries a proof about the sub-pattern at `places` over to `text`, by renaming its points. If
    /// it rests on a search, but its points have no d-close pair, that simpler reason replaces the
    /// search.
    pub(super) fn lifted(self, text: &Permutation, places: &[u32]) -> Self {
        let lift =
            |positions: Vec<u32>| positions.into_iter().map(|p| places[p as usize]).collect();
        match self {
            Self::NoClosePair { positions, d } => {
                Self::NoClosePair { positions: lift(positions), d }
            }
            Self::Groups { groups, positions, d } => {
                let groups = groups.into_iter().map(lift).collect();
                Self::Groups { groups, positions: lift(positions), d }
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

    /// Whether [`Self::groups`] has any to give.
    pub(super) fn is_by_groups(&self) -> bool {
        !matches!(self, Self::Grid(_) | Self::Exhausted { .. })
    }

    /// The positions of all the points that it speaks of, a grid's too, in increasing order.
    pub fn points(&self) -> Vec<u32> {
        let Self::Grid(grid) = self else { return self.positions().unwrap_or_default().to_vec() };
        let mut points = grid.positions().concat();
        points.sort_unstable();
        points
    }

    /// The groups that prove the bound, unless it rests on a search or a grid. A sub-pattern with
    /// no close pair is groups of one point, and the bound 1 needs none.
    pub fn groups(&self) -> Option<Vec<Vec<u32>>> {
        match self {
            Self::Trivial => Some(vec![]),
            Self::NoClosePair { positions, .. } => {
                Some(positions.iter().map(|&position| vec![position]).collect())
            }
            Self::Groups { groups, .. } => Some(groups.clone()),
            Self::Grid(_) | Self::Exhausted { .. } => None,
        }
    }

    /// The width is at least this.
    pub fn bound(&self) -> u32 {
        match self {
            Self::Trivial => 1,
            Self::NoClosePair { d, .. } | Self::Groups { d, .. } | Self::Exhausted { d, .. } => {
                d + 1
            }
            // In any decomposition of a grid of size 2r + 4, some rectangle views r others. So the
            // width is at least r + 1.
            Self::Grid(grid) => (grid.r() as u32 / 2).max(2) - 1,
        }
    }

    /// The kind of proof: `trivial`, `no-close-pair`, `groups`, `grid` or `search`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Trivial => "trivial",
            Self::NoClosePair { .. } => "no-close-pair",
            Self::Groups { .. } => "groups",
            Self::Grid(_) => "grid",
            Self::Exhausted { .. } => "search",
        }
    }

    /// The sub-pattern that was searched, has no close pair or is divided into groups.
    pub fn positions(&self) -> Option<&[u32]> {
        match self {
            Self::NoClosePair { positions, .. }
            | Self::Groups { positions, .. }
            | Self::Exhausted { positions, .. } => Some(positions),
            Self::Trivial | Self::Grid(_) => None,
        }
    }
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
            Self::Groups { groups, positions, d } => write!(
                f,
                "Take {} points in {} groups. Whichever two groups are joined first, the box \
                 shares its columns or its rows with {d} other groups",
                positions.len(),
                groups.len()
            ),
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
