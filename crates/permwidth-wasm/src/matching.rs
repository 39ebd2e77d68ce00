//! Whether, where and how often π contains σ.

use crate::clock::{self, budget};
use crate::question::{Pattern, Patterns, Text, prepared, question};
use crate::values::Reply;
use permwidth::matching::Engine;
use permwidth::report;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Fixed, so that a link shows everyone the same samples.
const SAMPLING_SEED: u64 = 1;

/// How one pattern of a set stands, while others are still open.
#[derive(Debug, Serialize, Tsify)]
pub struct Interim {
    /// Its place in the set.
    pub index: usize,
    /// Its report.
    #[tsify(type = "ReportMatch")]
    pub report: report::Match,
}

/// Decides each pattern on one prepared text, with the engine of this name. It posts an
/// [`Interim`] for each pattern as soon as that is settled.
#[wasm_bindgen]
pub fn decide(
    patterns: Ts<Patterns>,
    text: Ts<Text>,
    engine: &str,
    seconds: f64,
) -> Reply<report::Match> {
    let engine = Engine::named(engine).ok_or_else(|| JsError::new("there is no such engine"))?;
    let patterns = patterns.to_rust()?.checked()?;
    let text = prepared(text)?;
    let mut tell = |index, report: &report::Match| {
        if let Ok(interim) = (Interim { index, report: report.clone() }).into_ts() {
            clock::post_interim(&interim.into());
        }
    };
    let now = &clock::seconds;
    let budget = &mut budget(seconds);
    let whole = report::Match::decide_telling(&text, &patterns, engine, now, &mut tell, budget);
    Ok(whole.into_ts()?)
}

/// The number of occurrences, or nothing if it takes too long.
#[wasm_bindgen]
pub fn count(
    pattern: Ts<Pattern>,
    text: Ts<Text>,
    seconds: f64,
) -> Result<Option<Ts<report::Count>>, JsError> {
    let (pattern, text) = question(pattern, text)?;
    let count = report::Count::of(&text, &[pattern], &mut budget(seconds));
    Ok(count.ok().map(|count| count.into_ts()).transpose()?)
}

/// The number of occurrences, as so many seconds of sampling suggest it.
#[wasm_bindgen]
pub fn estimate(pattern: Ts<Pattern>, text: Ts<Text>, seconds: f64) -> Reply<report::Estimate> {
    let (pattern, text) = question(pattern, text)?;
    let estimate = text.estimate(&pattern, SAMPLING_SEED, &mut budget(seconds))?;
    Ok(report::Estimate::from(&estimate).into_ts()?)
}

/// The first occurrence in lexicographic order, or the one after `after`.
#[wasm_bindgen(js_name = nextOccurrence)]
pub fn next_occurrence(
    pattern: Ts<Pattern>,
    text: Ts<Text>,
    after: Option<Vec<u32>>,
    seconds: f64,
) -> Result<Option<Vec<u32>>, JsError> {
    let (pattern, text) = question(pattern, text)?;
    let mut occurrences = text.occurrences_after(&pattern, &after.unwrap_or_default());
    Ok(occurrences.next(&mut budget(seconds))?.map(|embedding| embedding.positions().to_vec()))
}
