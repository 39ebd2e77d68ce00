//! One run, kept in O(n) memory, of which any frame can be had without a replay.

mod beats;
mod explain;
mod frame;
mod graph;
mod gridding;
mod picture;
mod plan;
mod restriction;
mod summary;
mod tree;
mod trial;
mod twins;

pub use beats::BeatKind;
pub use frame::{Frame, MergeFacts, Widest};
pub use graph::GraphView;
pub use gridding::{GriddingAxis, GriddingFrame, Join, MergeCell};
pub use picture::{Picture, Raster};
pub use plan::Plan;
pub use summary::{GridView, RunSummary};
pub use tree::{TreeNode, TreeView};
pub use trial::Trial;

use crate::values::{Member, permutation};
use permwidth::decomposition::{Label, MergeSequence, MergeTree, family_widths};
use permwidth::grid::Grid;
use permwidth::strategy::GriddingHistory;
use permwidth::{Permutation, Rectangle};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A run's merges, and what its strategy noted on the way. Each file beside this adds a query.
///
/// Step `s` is the family after `s` merges. A run that ends in a grid has one more step, for that.
#[wasm_bindgen]
pub struct Recording {
    pub(crate) text: Permutation,
    pub(crate) sequence: MergeSequence,
    pub(crate) tree: MergeTree,
    widths: Vec<u32>,
    notes: Notes,
}

/// What a strategy leaves besides its merges.
#[derive(Default)]
struct Notes {
    strategy: &'static str,
    history: Option<GriddingHistory>,
    first_d: Option<u64>,
    r: Option<usize>,
    grid: Option<Grid>,
    run_of_point: Option<Vec<u32>>,
}

#[wasm_bindgen]
impl Recording {
    /// Carries out `plan` on a permutation.
    #[wasm_bindgen(constructor)]
    pub fn new(text: Vec<u32>, plan: Ts<Plan>) -> Result<Self, JsError> {
        Self::record(permutation(text)?, &plan.to_rust()?)
    }

    /// The first `step` merges, as pairs of labels.
    #[wasm_bindgen(js_name = mergesUpTo)]
    pub fn merges_up_to(&self, step: usize) -> Vec<u32> {
        self.sequence.merges()[..self.merges_at(step)].as_flattened().to_vec()
    }

    /// The positions of `pattern` in the run's grid, if there is one that is large enough.
    #[wasm_bindgen(js_name = pickFromGrid)]
    pub fn pick_from_grid(&self, pattern: Vec<u32>) -> Result<Option<Vec<u32>>, JsError> {
        let pattern = permutation(pattern)?;
        let embedding = self.notes.grid.as_ref().and_then(|grid| grid.embed(&pattern, &self.text));
        Ok(embedding.map(|embedding| embedding.positions().to_vec()))
    }
}

impl Recording {
    /// As [`Self::new`], from Rust.
    pub fn record(text: Permutation, plan: &Plan) -> Result<Self, JsError> {
        let (sequence, notes) = plan.carry_out(&text)?;
        let (tree, widths) = (MergeTree::new(&sequence), family_widths(&sequence));
        Ok(Self { text, sequence, tree, widths, notes })
    }

    /// How many merges are done at `step`, which may be the grid's step or past the end.
    pub(crate) fn merges_at(&self, step: usize) -> usize {
        step.min(self.sequence.merges().len())
    }

    pub(crate) fn rectangle(&self, label: Label) -> Rectangle {
        self.sequence.rectangles()[label as usize]
    }

    pub(crate) fn member(&self, label: Label) -> Member {
        Member::new(label, self.rectangle(label))
    }

    pub(crate) fn family(&self, step: usize) -> impl Iterator<Item = (Label, Rectangle)> {
        self.tree.family(self.merges_at(step)).map(|label| (label, self.rectangle(label)))
    }

    /// The rectangle made by the last merge done at `step`.
    pub(crate) fn newest(&self, step: usize) -> Option<Label> {
        self.merges_at(step).checked_sub(1).map(|merge| (self.text.len() + merge) as Label)
    }

    /// The member of the family that a partial diagram is centred on.
    fn focus(&self, step: usize) -> Label {
        let first_merged = self.sequence.merges().first().map_or(0, |merge| merge[0]);
        self.newest(step).unwrap_or(first_merged)
    }
}
