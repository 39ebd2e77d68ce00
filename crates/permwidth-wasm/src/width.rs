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
    /// Stands in for the report's positions, and counts from 0. A million cross quickly this way.
    pub witness: Option<Numbers>,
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
        let witness = bounds.evidence.positions().map(Numbers::from);
        let mut report = report::Width::from(bounds);
        report.positions = None;
        Self { report, merges, witness, grid }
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

#[cfg(test)]
mod tests {
    use super::*;
    use js_sys::Reflect;
    use permwidth::{Budget, families};
    use wasm_bindgen_test::wasm_bindgen_test;

    #[wasm_bindgen_test]
    fn later_rounds_close_what_the_first_leaves_open() {
        let text = families::random(40, 1);
        let range = |round_seconds: &[f64]| {
            let bounds = width_bounds(text.values().to_vec(), round_seconds).ok().unwrap();
            let report = Reflect::get(&bounds.into(), &"report".into()).unwrap();
            ["lower", "upper"].map(|key| Reflect::get(&report, &key.into()).unwrap().as_f64())
        };
        let [lower, upper] = range(&[0.0]);
        assert!(lower < upper);
        let width = width::bounds(&text, &mut Budget::unlimited()).upper();
        assert_eq!(range(&[0.0, 0.0, f64::INFINITY]), [Some(width.into()); 2]);
        assert!(width_bounds(vec![0], &[]).is_err());
    }
}
