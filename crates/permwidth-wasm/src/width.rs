//! The width of π itself.

use crate::clock::budget;
use crate::recording::GridView;
use crate::values::{Numbers, Reply, permutation};
use permwidth::{report, width};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Proved bounds on the width, and the decomposition behind the upper one.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct WidthBounds {
    #[tsify(type = "ReportWidth")]
    pub report: report::Width,
    pub merges: Numbers,
    /// The evidence for the lower bound, if that is a grid.
    pub grid: Option<GridView>,
}

/// Narrows the bounds until they meet or the time is up.
#[wasm_bindgen(js_name = widthBounds)]
pub fn width_bounds(text: Vec<u32>, seconds: f64) -> Reply<WidthBounds> {
    let bounds = width::bounds(&permutation(text)?, &mut budget(seconds));
    let merges = Numbers::of_merges(bounds.decomposition.merges());
    let grid = match &bounds.evidence {
        width::Evidence::Grid(grid) => Some(grid.into()),
        _ => None,
    };
    Ok(WidthBounds { report: (&bounds).into(), merges, grid }.into_ts()?)
}
