//! The run, restricted to some of its points.

use super::record::Recording;
use crate::values::{Numbers, Reply};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A decomposition of a sub-pattern.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Restriction {
    pub width: u32,
    pub merges: Numbers,
}

#[wasm_bindgen]
impl Recording {
    /// What is left of the decomposition on the points at `positions`, in O(n log n) time.
    ///
    /// # Panics
    /// Unless `positions` are some of the text's, in increasing order.
    #[wasm_bindgen(js_name = restrictTo)]
    pub fn restrict_to(&self, positions: &[u32]) -> Reply<Restriction> {
        let restricted = self.decomposition()?.restrict(&self.text, positions);
        let merges = Numbers::of_merges(restricted.merges());
        Ok(Restriction { width: restricted.width(), merges }.into_ts()?)
    }
}
