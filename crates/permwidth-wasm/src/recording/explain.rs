//! The dynamic program's subproblems over this run's rectangles.

use super::record::Recording;
use crate::clock::budget;
use crate::values::{Member, Numbers, Reply, permutation};
use permwidth::Embedding;
use permwidth::decomposition::Label;
use permwidth::matching::explain::{self, Inspector, LONGEST_EXPLAINED, SplitOutcome};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Frames wait while a rectangle is inspected, so it must not take long.
const INSPECTION_SECONDS: f64 = 0.75;
/// More points than this are not coloured by their part, so that the reply stays small.
const MAX_COLOURED: usize = 5_000;

/// A rectangle, and the entries of σ that lie among its points.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Share {
    pub label: Label,
    pub entries: Vec<u32>,
}

impl From<explain::Share> for Share {
    fn from(explain::Share { label, entries }: explain::Share) -> Self {
        Self { label, entries }
    }
}

fn shares(subproblem: explain::Subproblem) -> Vec<Share> {
    subproblem.into_iter().map(Share::from).collect()
}

/// What undoing a merge does to the subproblem that holds its rectangle.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Bipartition {
    pub subproblem: Vec<Share>,
    pub halves: [Share; 2],
    pub components: Vec<Vec<Share>>,
}

/// The subproblems that an occurrence solves at one step.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Subproblems {
    pub subproblems: Vec<Vec<Share>>,
    pub bipartition: Option<Bipartition>,
}

/// A pattern that some of σ's entries form, and whether a rectangle's points contain it.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Fit {
    pub pattern: Numbers,
    pub fits: bool,
}

/// One way to share σ between two rectangles, and why it fails.
#[derive(Debug, Serialize, Tsify)]
pub struct Split {
    /// The entries that go to the second.
    pub second: Vec<u32>,
    /// The kind of failure.
    #[tsify(type = r#""columns" | "rows" | "tooFew" | "lacks" | "apart" | "works""#)]
    pub outcome: &'static str,
    /// The rectangle at fault, if it is one alone.
    pub culprit: Option<Label>,
    /// Two entries in σ's order, whose rectangles lie the other way round.
    pub clash: Option<[u32; 2]>,
}

impl Split {
    fn new(second: explain::Share, outcome: SplitOutcome) -> Self {
        let plain = |outcome| Self { second: second.entries, outcome, culprit: None, clash: None };
        match outcome {
            SplitOutcome::WrongOrder { axis, entries, .. } => {
                Self { clash: Some(entries), ..plain(["columns", "rows"][axis as usize]) }
            }
            SplitOutcome::TooFewPoints(label) => Self { culprit: Some(label), ..plain("tooFew") },
            SplitOutcome::Lacks(label) => Self { culprit: Some(label), ..plain("lacks") },
            SplitOutcome::NotTogether => plain("apart"),
            SplitOutcome::Works => plain("works"),
        }
    }
}

/// Which parts of σ fit in a rectangle, and what comes of each split between its two parts.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Inspection {
    pub member: Member,
    pub points: usize,
    pub parts: Option<[Member; 2]>,
    /// The positions of each part's points, unless they are very many.
    pub positions: [Numbers; 2],
    pub fits: Vec<Fit>,
    pub splits: Vec<Split>,
}

#[wasm_bindgen]
impl Recording {
    /// Follows the occurrence at `positions` to `step`.
    ///
    /// # Panics
    /// If `positions` is empty or reaches past the end.
    pub fn subproblems(&self, positions: Vec<u32>, step: usize) -> Reply<Subproblems> {
        let embedding = Embedding::new(&self.text.pattern_at(&positions), &self.text, positions)?;
        let step = self.family(step).step();
        let found = explain::step(self.sequence(), self.merge_tree(), &embedding, step);
        let bipartition = found.bipartition.map(|split| Bipartition {
            subproblem: shares(split.subproblem),
            halves: split.halves.map(Share::from),
            components: split.components.into_iter().map(shares).collect(),
        });
        let subproblems = found.subproblems.into_iter().map(shares).collect();
        Ok(Subproblems { subproblems, bipartition }.into_ts()?)
    }

    /// Solves the subproblems of one rectangle, or refuses if that would take long.
    ///
    /// # Panics
    /// If no rectangle has that label.
    pub fn inspect(&self, pattern: Vec<u32>, label: Label) -> Reply<Inspection> {
        let pattern = permutation(pattern)?;
        let mut inspector = Inspector::new(&pattern, self.sequence()).ok_or_else(|| {
            JsError::new(&format!(
                "parts are listed for patterns of up to {LONGEST_EXPLAINED} entries"
            ))
        })?;
        let budget = &mut budget(INSPECTION_SECONDS);
        let slow = |_| JsError::new("this rectangle takes too long to lay open; try a smaller one");
        let fits = inspector.fits(label, budget).map_err(slow)?.into_iter();
        let splits = inspector.splits(label, budget).map_err(slow)?.into_iter();
        let points = self.merge_tree().points(label).len();
        let parts = self.sequence().children(label);
        let coloured = parts.filter(|_| points <= MAX_COLOURED);
        let inspection = Inspection {
            member: self.member(label),
            points,
            parts: parts.map(|parts| parts.map(|part| self.member(part))),
            positions: coloured
                .map(|parts| parts.map(|part| self.merge_tree().points(part).into()))
                .unwrap_or_default(),
            fits: fits
                .map(|fit| Fit { pattern: fit.shape.values().into(), fits: fit.fits })
                .collect(),
            splits: splits.map(|([_, second], outcome)| Split::new(second, outcome)).collect(),
        };
        Ok(inspection.into_ts()?)
    }
}
