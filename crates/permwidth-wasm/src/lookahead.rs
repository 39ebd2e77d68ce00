//! What can still be reached from merges made by hand.

use crate::clock::budget;
use crate::values::{Numbers, Reply, permutation};
use permwidth::decomposition::{Decomposition, MergeSequence};
use permwidth_page::{self as page, Judgement, WidthRange};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A decomposition, as a way to finish the merges that it begins with.
#[derive(Debug, Serialize, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct Finish {
    pub merges: Numbers,
    pub width: u32,
}

impl From<Decomposition> for Finish {
    fn from(decomposition: Decomposition) -> Self {
        Self { merges: Numbers::of_merges(decomposition.merges()), width: decomposition.width() }
    }
}

/// Decompositions that the page has at hand.
#[derive(Debug, Deserialize, Tsify)]
pub struct Finishes(Vec<Finish>);

/// The index of the first narrowest of `known` that begins with `merges`.
#[wasm_bindgen(js_name = narrowestFinish)]
pub fn narrowest_finish(merges: &[u32], known: Ts<Finishes>) -> Result<Option<usize>, JsError> {
    let Finishes(known) = known.to_rust()?;
    let known: Vec<_> = known.iter().map(|one| (one.merges.as_merges(), one.width)).collect();
    Ok(page::narrowest_finish(merges.as_chunks().0, &known))
}

/// What a search adds to what was known about the finishes of some merges.
#[derive(Debug, Serialize, Tsify)]
pub struct Completion {
    /// No finish is narrower.
    pub lower: u32,
    /// A finish that is narrower than the one known.
    pub narrower: Option<Finish>,
}

/// Finishes `merges` as narrowly as the time allows.
#[wasm_bindgen(js_name = lookAhead)]
pub fn look_ahead(
    text: Vec<u32>,
    merges: &[u32],
    known: Ts<WidthRange>,
    seconds: f64,
) -> Reply<Completion> {
    let text = permutation(text)?;
    let start = MergeSequence::new(&text, merges.as_chunks().0.to_vec())?;
    let (lower, found) = page::look_ahead(&text, &start, known.to_rust()?, &mut budget(seconds));
    Ok(Completion { lower, narrower: found.map(Finish::from) }.into_ts()?)
}

/// Sets the bounds on the finishes of `step` merges against those on the width of the text.
#[wasm_bindgen(js_name = judgeFinishes)]
pub fn judge_finishes(
    step: usize,
    finishes: Ts<WidthRange>,
    of_text: Ts<WidthRange>,
) -> Reply<Judgement> {
    Ok(page::judge(step, finishes.to_rust()?, of_text.to_rust()?).into_ts()?)
}

/// The last step of `merges` from which a `width`-wide finish is found, or else 0.
#[wasm_bindgen(js_name = lastChance)]
pub fn last_chance(text: Vec<u32>, merges: &[u32], width: u32) -> Result<usize, JsError> {
    Ok(page::last_chance(&permutation(text)?, merges.as_chunks().0, width)?)
}
