//! The evidence behind an answer, and the questions that the page asks by itself.

use crate::clock::budget;
use crate::question::{Pattern, Patterns, Text, prepared, question};
use crate::values::{Numbers, Reply, permutation};
use permwidth::matching;
use permwidth::report;
use permwidth_page::why;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Why the text avoids the pattern, as it must be known to.
#[wasm_bindgen]
pub fn avoidance(pattern: Ts<Pattern>, text: Ts<Text>, seconds: f64) -> Reply<why::Avoidance> {
    let (pattern, text) = question(pattern, text)?;
    Ok(why::avoidance(&text, &pattern, &mut budget(seconds)).into_ts()?)
}

/// The file that proves that the text avoids a classical pattern.
#[wasm_bindgen]
pub fn proof(pattern: Vec<u32>, text: Vec<u32>, seconds: f64) -> Result<String, JsError> {
    let pattern = permutation(pattern)?.into();
    let text = permwidth::Text::new(permutation(text)?);
    Ok(text.prove(&pattern, &mut budget(seconds))?.to_json())
}

/// An occurrence that is at least as easy to see as `found`.
#[wasm_bindgen]
pub fn spread(pattern: Ts<Pattern>, text: Ts<Text>, found: Vec<u32>) -> Result<Vec<u32>, JsError> {
    let (pattern, text) = question(pattern, text)?;
    Ok(why::spread(&text, &pattern, found, &mut budget(f64::INFINITY)))
}

/// Boxes around two points of a sub-pattern.
#[derive(Debug, Serialize, Tsify)]
pub struct TriedBoxes(#[tsify(type = "WhyTriedBox[]")] Vec<why::TriedBox>);

/// The box of `pair` if that has two positions, and else the boxes most worth showing.
///
/// # Panics
/// If `among` is empty, a position lies past the end, or `groups` does not number their groups.
#[wasm_bindgen(js_name = triedBoxes)]
pub fn tried_boxes(
    text: Vec<u32>,
    among: Vec<u32>,
    groups: Vec<u32>,
    pair: Vec<u32>,
) -> Reply<TriedBoxes> {
    let text = permutation(text)?;
    let boxes = match pair.try_into() {
        Ok(pair) => vec![why::tried_box(&text, &among, &groups, pair)],
        Err(_) => why::tried_boxes(&text, &among, &groups),
    };
    Ok(TriedBoxes(boxes).into_ts()?)
}

/// The places where a new point would create a pattern.
#[derive(Debug, Serialize, Tsify)]
pub struct CreatingSites(#[tsify(type = "WhySites[]")] Vec<why::Sites>);

/// Finds those places. A long text is refused, in words few enough for the plot's key.
#[wasm_bindgen(js_name = creatingSites)]
pub fn creating_sites(
    patterns: Ts<Patterns>,
    text: Vec<u32>,
    seconds: f64,
) -> Reply<CreatingSites> {
    if text.len() > why::LONGEST_SHADED {
        return Err(JsError::new(&format!("π has over {} points", why::LONGEST_SHADED)));
    }
    let patterns = patterns.to_rust()?.checked()?;
    let text = permutation(text)?;
    Ok(CreatingSites(why::creating_sites(text, &patterns, &mut budget(seconds))?).into_ts()?)
}

/// The shortest patterns that a text avoids.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Missing {
    /// Every shorter pattern is contained.
    pub length: usize,
    /// Those of that length which were found to be avoided, one after another.
    pub patterns: Numbers,
    /// Whether there are no others.
    pub is_complete: bool,
    /// All that, in words.
    pub summary: String,
}

/// Looks for those patterns, as far as the time lasts.
#[wasm_bindgen]
pub fn missing(text: Ts<Text>, seconds: f64) -> Reply<Missing> {
    let found = prepared(text)?.missing(&mut budget(seconds));
    let patterns = found.patterns.iter().flat_map(|pattern| pattern.values()).copied().collect();
    let reply = Missing {
        length: found.length,
        patterns,
        is_complete: found.is_complete(),
        summary: found.to_string(),
    };
    Ok(reply.into_ts()?)
}

/// The count of every pattern of one length.
///
/// # Panics
/// Unless `length` is from 1 to 4.
#[wasm_bindgen]
pub fn profile(text: Vec<u32>, length: usize, seconds: f64) -> Reply<report::Profile> {
    let text = permwidth::Text::new(permutation(text)?);
    Ok(report::Profile::of(&text, length, &mut budget(seconds))?.into_ts()?)
}

/// A random permutation that avoids all the patterns, in one-line notation.
#[wasm_bindgen]
pub fn avoider(
    patterns: Ts<Patterns>,
    length: usize,
    seed: u32,
    seconds: f64,
) -> Result<String, JsError> {
    let patterns = patterns.to_rust()?.checked()?;
    Ok(matching::avoiding(length, &patterns, seed.into(), &mut budget(seconds))?.to_string())
}
