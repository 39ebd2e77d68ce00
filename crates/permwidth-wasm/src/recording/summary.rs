//! What holds for a run as a whole.

use super::Recording;
use crate::values::{Bytes, Numbers, Reply};
use permwidth::Axis;
use permwidth::grid::{Grid, paper_d};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An r×r grid.
#[derive(Debug, Serialize, Tsify)]
pub struct GridView {
    /// Its side.
    pub r: usize,
    /// On each axis, the coordinates that a cut runs just before.
    pub cuts: [Numbers; 2],
    /// A point in each cell, column by column from the bottom.
    pub positions: Numbers,
}

impl From<&Grid> for GridView {
    fn from(grid: &Grid) -> Self {
        let cuts = Axis::BOTH.map(|axis| grid.cuts(axis).into());
        Self { r: grid.r(), cuts, positions: Numbers(grid.positions().concat()) }
    }
}

/// The d that the paper takes for an r.
#[derive(Debug, Serialize, Tsify)]
pub struct PaperConstant {
    /// The run's r.
    pub r: usize,
    /// In decimal digits, unless it is past 64 bits.
    pub d: Option<String>,
}

/// What the page keeps of a run.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RunSummary {
    /// The strategy that built it, or `given`.
    pub strategy: &'static str,
    /// The number of merges.
    pub merges: usize,
    /// The last step.
    pub steps: usize,
    /// Whether a single rectangle is left at the end.
    pub complete: bool,
    /// The width of the widest family.
    pub width: u32,
    /// The width of each family.
    pub widths: Numbers,
    /// Whether frames come with Algorithm 1's gridding.
    pub has_gridding: bool,
    /// The d that Algorithm 1 started from.
    pub first_d: Option<f64>,
    /// How many beats each step of Algorithm 1 has. Empty for any other run.
    pub beats: Bytes,
    /// The paper's d, to set beside that, if the run looks for a grid.
    pub paper: Option<PaperConstant>,
    /// The grid that ended the run.
    pub grid: Option<GridView>,
    /// The monotone run that each point lies in.
    pub run_of_point: Option<Numbers>,
}

#[wasm_bindgen]
impl Recording {
    /// What holds for the run as a whole.
    pub fn summary(&self) -> Reply<RunSummary> {
        let (notes, merges) = (&self.notes, self.sequence.merges().len());
        let constant = |r| {
            let d = Some(paper_d(r)).filter(|&d| d < u64::MAX).map(|d| d.to_string());
            PaperConstant { r, d }
        };
        let summary = RunSummary {
            strategy: notes.strategy,
            merges,
            steps: self.last_step(),
            complete: self.sequence.is_complete(),
            width: self.sequence.width(),
            widths: self.widths.as_slice().into(),
            has_gridding: notes.history.is_some(),
            first_d: notes.first_d.map(|d| d as f64),
            beats: Bytes(self.beat_counts()),
            paper: notes.r.map(constant),
            grid: notes.grid.as_ref().map(GridView::from),
            run_of_point: notes.run_of_point.as_deref().map(Numbers::from),
        };
        Ok(summary.into_ts()?)
    }
}

impl Recording {
    /// The last merge's step, or the grid's.
    pub fn last_step(&self) -> usize {
        self.sequence.merges().len() + usize::from(self.notes.grid.is_some())
    }
}
