//! Changes made by hand: to π in the plot, and to σ by drawing it.

use crate::question::{Patterns, Text, prepared};
use crate::values::{Numbers, Reply, Source, permutation};
use permwidth::{Pattern, Symmetry, notation};
use permwidth_page::{Change, Stroke};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A longer permutation is thinned to this many points for its thumbnails, which show no more.
const THUMBNAIL_POINTS: usize = 150;

/// π after a change.
#[derive(Debug, Serialize, Tsify)]
pub struct Changed {
    /// For the box of π.
    pub source: Source,
    /// What that reads as.
    pub text: Text,
    /// Where the marked points that remain are now, in increasing order.
    pub marked: Numbers,
}

/// Makes a change, and follows the points at the positions `marked` through it. Kept ties stay, so
/// with them a symmetry that swaps the axes is refused. O(n log n) time.
#[wasm_bindgen(js_name = changePoints)]
pub fn change_points(text: Ts<Text>, change: Ts<Change>, marked: &[u32]) -> Reply<Changed> {
    let edited = change.to_rust()?.apply(&prepared(text)?, marked)?;
    let changed = Changed {
        source: edited.source().into(),
        text: Text::new(&edited.permutation, edited.ties.as_ref(), true),
        marked: Numbers(edited.marked),
    };
    Ok(changed.into_ts()?)
}

/// The images of a permutation under the eight symmetries.
#[derive(Debug, Serialize, Tsify)]
pub struct Images {
    /// Identity, reverse, inverse, left turn, complement, half turn, right turn, other diagonal.
    pub images: Vec<Numbers>,
}

/// Thumbnails of the eight images: of evenly spaced points, if the permutation is long.
#[wasm_bindgen]
pub fn symmetries(text: Vec<u32>) -> Reply<Images> {
    let text = permutation(text)?;
    let stride = text.len().div_ceil(THUMBNAIL_POINTS);
    let thinned = text.pattern_at(&(0..text.len() as u32).step_by(stride).collect::<Vec<_>>());
    let images = Symmetry::all().map(|symmetry| symmetry.apply(&thinned).values().into());
    Ok(Images { images: images.into() }.into_ts()?)
}

/// σ after a change.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Sketch {
    /// For the box of σ.
    pub text: String,
    pub patterns: Patterns,
}

fn sketch(patterns: &[Pattern]) -> Reply<Sketch> {
    Ok(Sketch { text: notation::write_patterns(patterns), patterns: patterns.into() }.into_ts()?)
}

/// Changes the pattern at `index`, in time quadratic in its length.
#[wasm_bindgen(js_name = changePattern)]
pub fn change_pattern(patterns: Ts<Patterns>, index: usize, stroke: Ts<Stroke>) -> Reply<Sketch> {
    let mut patterns = patterns.to_rust()?.checked()?;
    let pattern = patterns.get_mut(index).ok_or_else(|| JsError::new("σ has no such pattern"))?;
    *pattern = stroke.to_rust()?.apply(pattern)?;
    sketch(&patterns)
}

/// Applies a symmetry, numbered as in [`symmetries`], to each pattern and its shading.
#[wasm_bindgen(js_name = turnPatterns)]
pub fn turn_patterns(patterns: Ts<Patterns>, symmetry: usize) -> Reply<Sketch> {
    let turn = Stroke::Entries { change: Change::Turn { symmetry } };
    let mut patterns = patterns.to_rust()?.checked()?;
    for pattern in &mut patterns {
        *pattern = turn.apply(pattern)?;
    }
    sketch(&patterns)
}
