//! Generated inputs.

use crate::clock::budget;
use crate::values::{Numbers, Reply};
use permwidth::families::{self, Family};
use permwidth::width::example;
use permwidth_page::proofs::grid_permutation;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// How long someone waits for a permutation of a given width.
const EXAMPLE_SECONDS: f64 = 30.0;

/// How to make a permutation. Only the page's own examples give these, so sizes are trusted.
#[derive(Debug, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Recipe {
    Random { length: usize, seed: u32 },
    Separable { length: usize, seed: u32 },
    Monotone { length: usize, runs: usize, seed: u32 },
    CanonicalGrid { side: usize },
    RandomGrid { side: usize, seed: u32 },
    Family { name: String, length: usize, seed: u32 },
}

/// A generated permutation.
#[derive(Debug, Serialize, Tsify)]
pub struct Generated {
    /// In one-line notation.
    pub text: String,
    /// The decomposition that belongs to it, if one does.
    pub merges: Option<Numbers>,
}

/// Follows a recipe.
#[wasm_bindgen]
pub fn generate(recipe: Ts<Recipe>) -> Reply<Generated> {
    let mut merges = None;
    let permutation = match recipe.to_rust()? {
        Recipe::Random { length, seed } => families::random(length, seed.into()),
        Recipe::Separable { length, seed } => families::separable(length, seed.into()),
        Recipe::Monotone { length, runs, seed } => families::t_monotone(length, runs, seed.into()),
        Recipe::CanonicalGrid { side } => {
            let by_rows = families::canonical_grid_decomposition(side, side);
            merges = Some(Numbers::of_merges(by_rows.merges()));
            families::canonical_grid(side, side)
        }
        Recipe::RandomGrid { side, seed } => grid_permutation(side, seed.into()),
        Recipe::Family { name, length, seed } => Family::named(&name)
            .ok_or_else(|| JsError::new("there is no such family"))?
            .generate(length, seed.into()),
    };
    Ok(Generated { text: permutation.to_string(), merges }.into_ts()?)
}

/// A random permutation of exactly this width, in one-line notation.
#[wasm_bindgen(js_name = exampleOfWidth)]
pub fn example_of_width(length: usize, width: u32, seed: u32) -> Result<String, JsError> {
    Ok(example(length, width, seed.into(), &mut budget(EXAMPLE_SECONDS))?.to_string())
}
