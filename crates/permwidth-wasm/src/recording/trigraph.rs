//! The run's merges, read as contractions of the graph of π's inversions.

use super::record::Recording;
use crate::values::{Member, Reply};
use permwidth_page as page;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Every pair of points is looked at, and frames wait meanwhile.
const MAX_CONTRACTED: usize = 200;

/// A graph with black and red edges, as twin-width uses. Edges are indices into `nodes`.
#[derive(Debug, Serialize, Tsify)]
pub struct Trigraph {
    /// The family, in the order of its labels.
    pub nodes: Vec<Member>,
    /// Every point of the one forms an inversion with every point of the other.
    pub black: Vec<[usize; 2]>,
    /// Some do and some do not.
    pub red: Vec<[usize; 2]>,
}

#[wasm_bindgen]
impl Recording {
    /// The graph of inversions after the first `step` merges, in O(n²) time.
    pub fn trigraph(&self, step: usize) -> Reply<Trigraph> {
        if self.text.len() > MAX_CONTRACTED {
            return Err(JsError::new(&format!("this is drawn for up to {MAX_CONTRACTED} points")));
        }
        let family = self.family(step);
        let nodes = family.members().map(|(label, _)| self.member(label)).collect();
        let page::Trigraph { black, red } = page::Trigraph::new(family);
        Ok(Trigraph { nodes, black, red }.into_ts()?)
    }
}
