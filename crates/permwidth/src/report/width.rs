//! Decompositions, grids and bounds on the width.

use super::fields::one_based;
use crate::decomposition::Decomposition;
use crate::proof::WidthProof;
use crate::strategy::Outcome;
use crate::width::{Bounds, Evidence};
use serde::Serialize;

/// A decomposition, or the grid that stood in its way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Decompose {
    /// Everything was merged.
    Merges {
        /// The length of the permutation.
        n: usize,
        /// The width as measured.
        width: u32,
        /// Each `[i, j, k]` replaces rectangles i and j with k.
        merges: Vec<[u32; 3]>,
    },
    /// A grid was found.
    Grid {
        /// The grid.
        grid: Grid,
    },
}

impl From<&Decomposition> for Decompose {
    fn from(decomposition: &Decomposition) -> Self {
        let n = decomposition.point_count();
        let made = (n as u32 + 1..).zip(decomposition.merges());
        let merges = made.map(|(k, &[i, j])| [i + 1, j + 1, k]).collect();
        Self::Merges { n, width: decomposition.width(), merges }
    }
}

impl From<&Outcome> for Decompose {
    fn from(outcome: &Outcome) -> Self {
        match outcome {
            Outcome::Decomposed(decomposition) => decomposition.into(),
            Outcome::Grid { grid, .. } => Self::Grid { grid: grid.into() },
        }
    }
}

/// An r×r grid.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Grid {
    /// The number of columns, and of rows.
    pub r: usize,
    /// `positions[column][row]` is a point in that cell, from the left and from the bottom.
    pub positions: Vec<Vec<u32>>,
}

impl From<&crate::grid::Grid> for Grid {
    fn from(grid: &crate::grid::Grid) -> Self {
        let positions = grid.positions().iter().map(|column| one_based(column)).collect();
        Self { r: grid.r(), positions }
    }
}

/// Bounds on the width, which are equal when it is proved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Width {
    /// The width is at least this.
    pub lower: u32,
    /// A decomposition of this width was found.
    pub upper: u32,
    /// The kind of proof of `lower`: `trivial`, `no-close-pair`, `groups`, `grid` or `search`. Later
    /// releases may add names.
    pub evidence: &'static str,
    /// What proves `lower`, in one sentence.
    pub reason: String,
    /// The sub-pattern that `reason` speaks of, if any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<u32>>,
    /// The positions in each group, if the evidence is `groups`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub groups: Option<Vec<Vec<u32>>>,
}

impl From<&Bounds> for Width {
    fn from(bounds: &Bounds) -> Self {
        Self {
            lower: bounds.lower,
            upper: bounds.upper(),
            evidence: bounds.evidence.name(),
            reason: bounds.evidence.to_string(),
            positions: bounds.evidence.positions().map(one_based),
            groups: match &bounds.evidence {
                Evidence::Groups { groups, .. } => {
                    Some(groups.iter().map(|group| one_based(group)).collect())
                }
                _ => None,
            },
        }
    }
}

/// What a width proof that holds has shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct ProvedWidth {
    /// The width is at least this.
    pub lower: u32,
    /// The width is at most this.
    pub upper: u32,
}

impl From<&WidthProof> for ProvedWidth {
    fn from(proof: &WidthProof) -> Self {
        Self { lower: proof.lower(), upper: proof.upper() }
    }
}
