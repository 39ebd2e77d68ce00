//! What is kept of a run.

use super::plan::{Notes, Plan};
use crate::values::{Member, permutation};
use permwidth::decomposition::{Label, MergeSequence, MergeTree};
use permwidth::{Permutation, Rectangle};
use permwidth_page::{Family, MergeHistory};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A run's merges, and what its strategy noted on the way.
///
/// Step `s` is the family after `s` merges. A run that ends in a grid has one more step, for that.
#[wasm_bindgen]
pub struct Recording {
    pub(super) text: Permutation,
    pub(super) history: MergeHistory,
    pub(super) notes: Notes,
}

#[wasm_bindgen]
impl Recording {
    /// Carries out `plan` on a permutation, in the strategy's time and O(n log n) besides.
    #[wasm_bindgen(constructor)]
    pub fn new(text: Vec<u32>, plan: Ts<Plan>) -> Result<Self, JsError> {
        Self::record(permutation(text)?, &plan.to_rust()?)
    }

    /// The first `step` merges, as pairs of labels.
    #[wasm_bindgen(js_name = mergesUpTo)]
    pub fn merges_up_to(&self, step: usize) -> Vec<u32> {
        self.sequence().merges()[..self.family(step).step()].as_flattened().to_vec()
    }

    /// The width of the widest family up to `step`.
    #[wasm_bindgen(js_name = widthUpTo)]
    pub fn width_up_to(&self, step: usize) -> u32 {
        self.family(step).width_so_far()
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
        Ok(Self { text, history: MergeHistory::new(sequence), notes })
    }

    /// The last merge's step, or the grid's.
    pub fn last_step(&self) -> usize {
        self.sequence().merges().len() + usize::from(self.notes.grid.is_some())
    }

    pub(super) fn sequence(&self) -> &MergeSequence {
        self.history.sequence()
    }

    pub(super) fn merge_tree(&self) -> &MergeTree {
        self.history.tree()
    }

    /// At the grid's step, or past the end, it is the last family.
    pub(super) fn family(&self, step: usize) -> Family<'_> {
        self.history.family(step)
    }

    pub(super) fn rectangle(&self, label: Label) -> Rectangle {
        self.sequence().rectangles()[label as usize]
    }

    pub(super) fn member(&self, label: Label) -> Member {
        Member::new(label, self.rectangle(label))
    }

    /// The member that a partial diagram is centred on: the newest, or else the first to be merged.
    pub(super) fn focus(&self, family: Family) -> Label {
        let first_merged = self.sequence().merges().first().map_or(0, |merge| merge[0]);
        family.newest().unwrap_or(first_merged)
    }
}
