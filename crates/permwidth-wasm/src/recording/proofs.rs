//! What the paper's proofs say about this run. The page asks only of runs of lecture size.

use super::record::Recording;
use crate::values::{Numbers, Reply, permutation};
use permwidth::decomposition::{Decomposition, Label};
use permwidth::{Axis, Budget, Text, strategy};
use permwidth_page::proofs::{
    self, Crossing, Ends, Holding, Invariants, LaidOpen, Medians, Pins, Places, Program, TwinWidth,
    Unfolded,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A permutation with its merges.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Inflation {
    pub text: Numbers,
    pub merges: Numbers,
    /// The width of the merges of the block alone.
    pub inner: u32,
}

/// What the viewer has chosen in Section 5. What is left out is chosen to be instructive.
#[derive(Debug, Deserialize, Tsify)]
pub struct Descent {
    /// How many merges have been made.
    #[tsify(optional)]
    pub step: Option<usize>,
    /// Members of that family: the paper's K.
    pub set: Vec<Label>,
    /// For each entry of σ, its rectangle, or any other number for none. The first lies in K, and
    /// each later one is a part of the one before.
    pub path: Vec<Vec<Label>>,
}

/// Algorithm 2's table, and one way down through it.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Descended {
    pub step: usize,
    pub set: Vec<Label>,
    /// A walk from the newest of K around as much of K as it is connected to.
    pub walk: Vec<Label>,
    /// The connected sets that hold the newest rectangle of that step.
    pub sets: Vec<Vec<Label>>,
    pub path: Vec<Places>,
    pub opened: Vec<LaidOpen>,
}

/// By label.
#[derive(Debug, Serialize, Tsify)]
pub struct Holdings(pub Vec<Holding>);

/// Each as the positions of its points.
#[derive(Debug, Serialize, Tsify)]
pub struct Runs(pub Vec<Vec<u32>>);

#[wasm_bindgen]
impl Recording {
    /// Every family, as it is on the `chosen` points, or on all.
    pub fn unfolded(&self, chosen: Option<Vec<u32>>) -> Reply<Unfolded> {
        let is_chosen = |point| chosen.as_ref().is_none_or(|chosen| chosen.contains(&point));
        Ok(Unfolded::new(&self.history, is_chosen).into_ts()?)
    }

    /// Proposition 3.4, with `inner` in place of the point at `position`.
    pub fn inflation(&self, position: u32, inner: Vec<u32>) -> Reply<Inflation> {
        let inner = permutation(inner)?;
        let of_inner = strategy::greedy(&inner, &mut Budget::unlimited())?;
        let outer = (&self.text, self.sequence().merges());
        let (text, merges) = proofs::inflation(outer, position, (&inner, of_inner.merges()));
        let (text, merges) = (text.values().into(), Numbers::of_merges(merges.merges()));
        Ok(Inflation { text, merges, inner: of_inner.width() }.into_ts()?)
    }

    /// The leftmost occurrence of a short pattern, if there is one.
    pub fn occurrence(&self, pattern: Vec<u32>) -> Result<Option<Vec<u32>>, JsError> {
        let (text, pattern) = (Text::new(self.text.clone()), permutation(pattern)?.into());
        let found = text.occurrences(&pattern).next(&mut Budget::unlimited())?;
        Ok(found.map(|found| found.positions().to_vec()))
    }

    /// Proposition 3.6, for a grid permutation of this side.
    pub fn crossing(&self, side: u32) -> Reply<Crossing> {
        let found = proofs::crossing(&self.history, side);
        Ok(found.ok_or_else(|| JsError::new("no merge crosses the grid"))?.into_ts()?)
    }

    /// Proposition 3.8, for a member of the family at `step`.
    pub fn ends(&self, step: usize, member: Label, axis: usize) -> Reply<Ends> {
        Ok(proofs::ends(self.family(step), member, Axis::BOTH[axis]).into_ts()?)
    }

    /// Corollary 4.3, for a grid permutation of this side.
    #[wasm_bindgen(js_name = knightPoints)]
    pub fn knight_points(&self, side: u32) -> Vec<u32> {
        proofs::knight_points(&self.text, side)
    }

    /// Theorem 4.1, for a run of Algorithm 1.
    pub fn invariants(&self) -> Reply<Invariants> {
        let noted = self.notes.gridding.as_ref().zip(self.notes.first_d);
        let (gridding, d) = noted.ok_or_else(|| JsError::new("this is no run of Algorithm 1"))?;
        Ok(proofs::invariants(&self.history, gridding, d as u32).into_ts()?)
    }

    /// The parts of σ that each rectangle holds, by Algorithm 2.
    pub fn holdings(&self, pattern: Vec<u32>) -> Reply<Holdings> {
        let (pattern, merges) = (permutation(pattern)?, self.decomposition()?);
        Ok(Holdings(Program::new(&pattern, &merges)?.holdings()).into_ts()?)
    }

    /// Lemma 5.3, along the viewer's way down. It ends where a link's path leaves the table.
    pub fn descend(&self, pattern: Vec<u32>, descent: Ts<Descent>) -> Reply<Descended> {
        let (pattern, merges) = (permutation(pattern)?, self.decomposition()?);
        let program = Program::new(&pattern, &merges)?;
        let Descent { step, mut set, path } = descent.to_rust()?;
        let telling = program.telling_subproblem(step);
        let family = self.family(step.or(telling.as_ref().map(|found| found.0)).unwrap_or(0));
        set.retain(|&label| family.members().any(|member| member.0 == label));
        let mut first = program.telling_shares(&set);
        if let Some((_, places)) = telling.filter(|_| set.is_empty()) {
            set = places.0.iter().flatten().copied().collect();
            first = places;
        }
        set.sort_unstable_by_key(|&label| Label::MAX - label);
        set.dedup();
        let read = |labels: &[Label], known: &[Label]| {
            let place = |entry| labels.get(entry).copied().filter(|label| known.contains(label));
            Places((0..pattern.len()).map(place).collect())
        };
        let mut followed = vec![path.first().map_or(first, |labels| read(labels, &set))];
        let mut opened = vec![program.open(&followed[0].0)];
        let all: Vec<Label> = (0..=merges.root()).collect();
        for places in path.iter().skip(1).map(|labels| read(labels, &all)) {
            let mut parts = opened[opened.len() - 1].ways.iter().flat_map(|way| &way.components);
            if !parts.any(|part| part.places == places) {
                break;
            }
            opened.push(program.open(&places.0));
            followed.push(places);
        }
        let (step, walk) = (family.step(), program.walk(&set));
        let sets = program.connected_sets(step);
        Ok(Descended { step, set, walk, sets, path: followed, opened }.into_ts()?)
    }

    /// Proposition 7.1, for a run of the monotone strategy.
    pub fn pins(&self, step: usize) -> Reply<Pins> {
        Ok(proofs::pins(self.family(step), self.run_of_point()?).into_ts()?)
    }

    /// Proposition 7.5, for a run of the monotone strategy.
    pub fn medians(
        &self,
        pattern: Vec<u32>,
        wants_stray: bool,
        choice: usize,
    ) -> Result<Option<Ts<Medians>>, JsError> {
        let (pattern, run_of) = (permutation(pattern)?, self.run_of_point()?);
        let found = proofs::medians(&self.text, &pattern, run_of, wants_stray, choice);
        Ok(found.map(|found| found.into_ts()).transpose()?)
    }

    /// Theorem 7.7: a longest monotone run, then one of what is left, and so on.
    #[wasm_bindgen(js_name = longestRuns)]
    pub fn longest_runs(&self) -> Reply<Runs> {
        Ok(Runs(proofs::longest_runs(&self.text)).into_ts()?)
    }

    /// The merges as contractions of π's two orders.
    #[wasm_bindgen(js_name = twinWidth)]
    pub fn twin_width(&self) -> Reply<TwinWidth> {
        Ok(proofs::twin_width(&self.text, &self.history).into_ts()?)
    }
}

impl Recording {
    pub(super) fn decomposition(&self) -> Result<Decomposition, JsError> {
        Ok(self.sequence().clone().try_into()?)
    }

    fn run_of_point(&self) -> Result<&[u32], JsError> {
        let runs = self.notes.run_of_point.as_deref();
        runs.ok_or_else(|| JsError::new("this run follows no monotone runs"))
    }
}
