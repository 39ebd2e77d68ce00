//! The width of π itself, and its proof.

use crate::clock::{self, budget};
use crate::values::{GridView, Numbers, Reply, permutation};
use permwidth::decomposition::Decomposition;
use permwidth::{report, width};
use permwidth_page as page;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The core's [`page::LowerBound`], in the page's types. A million points cross quickly this way.
#[derive(Debug, Serialize, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct LowerBound {
    pub lower: u32,
    pub positions: Numbers,
    pub groups: Option<Numbers>,
}

impl From<page::LowerBound> for LowerBound {
    fn from(page::LowerBound { lower, positions, groups }: page::LowerBound) -> Self {
        Self { lower, positions: Numbers(positions), groups: groups.map(Numbers) }
    }
}

impl From<LowerBound> for page::LowerBound {
    fn from(LowerBound { lower, positions, groups }: LowerBound) -> Self {
        Self { lower, positions: positions.0, groups: groups.map(|groups| groups.0) }
    }
}

/// Proved bounds on the width, and what they rest on.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct WidthBounds {
    /// It lacks the positions and the groups, which are in `below`.
    #[tsify(type = "ReportWidth")]
    pub report: report::Width,
    /// The decomposition behind the upper bound.
    pub merges: Numbers,
    /// The lower bound.
    pub below: LowerBound,
    /// The evidence for that, if it is a grid.
    pub grid: Option<GridView>,
    /// If it is a grid or a search, the best lower bound by groups.
    pub by_groups: Option<LowerBound>,
}

impl From<&width::Bounds> for WidthBounds {
    fn from(bounds: &width::Bounds) -> Self {
        let grid = match &bounds.evidence {
            width::Evidence::Grid(grid) => Some(grid.into()),
            _ => None,
        };
        let merges = Numbers::of_merges(bounds.decomposition.merges());
        let (below, by_groups) = page::LowerBound::of_bounds(bounds);
        let mut report = report::Width::from(bounds);
        (report.positions, report.groups) = (None, None);
        Self { report, merges, below: below.into(), grid, by_groups: by_groups.map(Into::into) }
    }
}

/// The lower bound that the link keys `lower`, `groups` and `search` claim, if it holds.
#[wasm_bindgen(js_name = claimedBound)]
pub fn claimed_bound(text: Vec<u32>, lower: &str, groups: &str, search: &str) -> Reply<LowerBound> {
    let (keys, budget) = ([lower, groups, search], &mut budget(f64::INFINITY));
    Ok(LowerBound::from(page::LowerBound::from_keys(&permutation(text)?, keys, budget)?)
        .into_ts()?)
}

/// A width proof that has passed its checker.
#[derive(Debug, Serialize, Tsify)]
pub struct WrittenProof {
    /// The file's text.
    pub stored: String,
    /// Its lower bound. It is smaller than the one asked for if that cannot be written as a proof.
    pub lower: u32,
}

/// Writes the proof of bounds that the core has given.
#[wasm_bindgen(js_name = widthProof)]
pub fn width_proof(
    text: Vec<u32>,
    merges: Vec<u32>,
    below: Ts<LowerBound>,
    by_groups: Option<Ts<LowerBound>>,
    seconds: f64,
) -> Reply<WrittenProof> {
    let text = permutation(text)?;
    let merges = Decomposition::new(&text, Numbers(merges).as_merges().to_vec())?;
    let below = page::LowerBound::from(below.to_rust()?);
    let by_groups = by_groups.map(|bound| bound.to_rust()).transpose()?.map(Into::into);
    let proof = below.prove(by_groups.as_ref(), text, &merges, &mut budget(seconds))?;
    Ok(WrittenProof { stored: proof.to_json(), lower: proof.lower() }.into_ts()?)
}

/// Narrows the bounds in rounds of so many seconds, until no more can be done. Each round goes on from the
/// one before, whose [`WidthBounds`] are posted as an interim result.
#[wasm_bindgen(js_name = widthBounds)]
pub fn width_bounds(text: Vec<u32>, round_seconds: &[f64]) -> Reply<WidthBounds> {
    let text = permutation(text)?;
    let (&first, later) =
        round_seconds.split_first().ok_or_else(|| JsError::new("there must be a round"))?;
    let mut round = budget(first);
    let mut bounds = width::bounds(&text, &mut round);
    for &seconds in later {
        // Bounds that have met may still get shorter evidence. Time left over shows that all is done.
        if !round.is_exhausted() {
            break;
        }
        clock::post_interim(&WidthBounds::from(&bounds).into_ts()?.into());
        round = budget(seconds);
        bounds = width::tighten(&text, bounds, &mut round);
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
