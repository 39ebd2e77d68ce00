//! The width of π itself.

use crate::clock::{self, budget};
use crate::values::{GridView, Numbers, Reply, permutation};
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

impl From<&width::Bounds> for WidthBounds {
    fn from(bounds: &width::Bounds) -> Self {
        let grid = match &bounds.evidence {
            width::Evidence::Grid(grid) => Some(grid.into()),
            _ => None,
        };
        let merges = Numbers::of_merges(bounds.decomposition.merges());
        Self { report: bounds.into(), merges, grid }
    }
}

/// Narrows the bounds in rounds of so many seconds, until they meet. Each round goes on from the
/// one before, whose [`WidthBounds`] are posted as an interim result.
#[wasm_bindgen(js_name = widthBounds)]
pub fn width_bounds(text: Vec<u32>, round_seconds: &[f64]) -> Reply<WidthBounds> {
    let text = permutation(text)?;
    let (&first, later) =
        round_seconds.split_first().ok_or_else(|| JsError::new("there must be a round"))?;
    let mut bounds = width::bounds(&text, &mut budget(first));
    for &seconds in later {
        if bounds.is_exact() {
            break;
        }
        clock::post_interim(&WidthBounds::from(&bounds).into_ts()?.into());
        bounds = width::tighten(&text, bounds, &mut budget(seconds));
    }
    Ok(WidthBounds::from(&bounds).into_ts()?)
}
