//! What holds for a run as a whole.

use super::record::Recording;
use crate::values::{Bytes, GridView, Numbers, Reply};
use permwidth::grid::paper_d;
use permwidth_page::widest_possible;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The d that the paper takes for an r.
#[derive(Debug, Serialize, Tsify)]
pub struct PaperConstant {
    /// The run's r.
    pub r: usize,
    /// In decimal digits, unless it is past 64 bits.
    pub d: Option<String>,
}

impl PaperConstant {
    fn new(r: usize) -> Self {
        // The core gives the largest number in place of one that does not fit.
        let d = Some(paper_d(r)).filter(|&d| d < u64::MAX);
        Self { r, d: d.map(|d| d.to_string()) }
    }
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
    /// No permutation of this length has a larger width.
    pub widest_possible: u32,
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
    /// What holds for the run as a whole, in O(n) time.
    pub fn summary(&self) -> Reply<RunSummary> {
        let notes = &self.notes;
        let summary = RunSummary {
            strategy: notes.strategy,
            merges: self.sequence().merges().len(),
            steps: self.last_step(),
            complete: self.sequence().is_complete(),
            width: self.sequence().width(),
            widths: self.history.widths().into(),
            widest_possible: widest_possible(self.text.len()),
            has_gridding: notes.gridding.is_some(),
            first_d: notes.first_d.map(|d| d as f64),
            beats: Bytes(self.beat_counts()),
            paper: notes.grid_side.map(PaperConstant::new),
            grid: notes.grid.as_ref().map(GridView::from),
            run_of_point: notes.run_of_point.as_deref().map(Numbers::from),
        };
        Ok(summary.into_ts()?)
    }
}
