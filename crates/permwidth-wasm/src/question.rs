//! What is asked about: a text with its ties, and patterns with their shading.

use crate::values::{Numbers, permutation};
use permwidth::matching::Engine;
use permwidth::{Permutation, Ties, report};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// π, and which of its values were equal before it was ranked.
#[derive(Debug, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Text {
    /// With any ties broken by position.
    pub values: Numbers,
    /// The lowest and the highest value of each group of ties in turn. Mostly empty.
    pub ties: Numbers,
    /// Whether there are ties, and no occurrence may use one.
    pub keeps_ties: bool,
}

impl Text {
    /// A permutation with its ties, which are kept or else broken.
    pub fn new(permutation: &Permutation, ties: Option<&Ties>, keep_ties: bool) -> Self {
        let mut groups = Vec::new();
        if let Some(ties) = ties {
            for value in 0..permutation.len() as u32 {
                let (lowest, highest) = ties.span(value).into_inner();
                if value == lowest && lowest < highest {
                    groups.extend([lowest, highest]);
                }
            }
        }
        let keeps_ties = keep_ties && !groups.is_empty();
        Self { values: permutation.values().into(), ties: Numbers(groups), keeps_ties }
    }
}

/// The core's text, ready for questions.
pub fn prepared(text: Ts<Text>) -> Result<permwidth::Text, JsError> {
    let Text { values, ties, keeps_ties } = text.to_rust()?;
    let permutation = permutation(values.0)?;
    if ties.0.is_empty() {
        return Ok(permwidth::Text::new(permutation));
    }
    // Numbers that have just these ties: each value, or the lowest of its group.
    let mut heights: Vec<u32> = (0..permutation.len() as u32).collect();
    for &[lowest, highest] in ties.0.as_chunks().0 {
        let group = heights.get_mut(lowest as usize..=highest as usize);
        group.ok_or_else(|| JsError::new("a tie lies outside the permutation"))?.fill(lowest);
    }
    let ties = Ties::from_values(&heights);
    Ok(if keeps_ties {
        permwidth::Text::keeping_ties(permutation, &ties)
    } else {
        permwidth::Text::breaking_ties(permutation, &ties)
    })
}

/// One pattern. Columns, rows and cells are numbered from 0 to its length.
#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct Pattern {
    /// The underlying classical pattern.
    pub values: Numbers,
    /// Those that are wholly shaded.
    pub columns: Numbers,
    /// Those that are wholly shaded.
    pub rows: Numbers,
    /// The column and the row of each other shaded cell in turn, sorted.
    pub cells: Numbers,
    /// The narrowest kind of pattern that it is.
    #[tsify(type = r#""classical" | "consecutive" | "vincular" | "bivincular" | "mesh""#)]
    pub kind: String,
    /// As it is typed. Two patterns are the same if their notations are.
    pub notation: String,
    /// In words: "2413, with 4 and 1 adjacent".
    pub meaning: String,
}

impl From<&permwidth::Pattern> for Pattern {
    fn from(pattern: &permwidth::Pattern) -> Self {
        Self {
            values: pattern.permutation().values().into(),
            columns: pattern.full_columns().into(),
            rows: pattern.full_rows().into(),
            cells: pattern.loose_cells().as_flattened().into(),
            kind: pattern.kind().name().into(),
            notation: pattern.to_string(),
            meaning: pattern.meaning(),
        }
    }
}

impl Pattern {
    /// The core's pattern.
    pub fn checked(self) -> Result<permwidth::Pattern, JsError> {
        let sigma = permutation(self.values.0)?;
        let cells = self.cells.0.as_chunks().0.to_vec();
        Ok(permwidth::Pattern::shading(sigma, self.columns.0, self.rows.0, cells)?)
    }
}

/// The patterns of σ, in the order given.
#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct Patterns(pub Vec<Pattern>);

impl From<&[permwidth::Pattern]> for Patterns {
    fn from(patterns: &[permwidth::Pattern]) -> Self {
        Self(patterns.iter().map(Pattern::from).collect())
    }
}

impl Patterns {
    /// The core's patterns, of which there is at least one.
    pub fn checked(self) -> Result<Vec<permwidth::Pattern>, JsError> {
        if self.0.is_empty() {
            return Err(JsError::new("there is no pattern"));
        }
        self.0.into_iter().map(Pattern::checked).collect()
    }
}

/// The core's pattern and text, unless the question has no meaning.
pub fn question(
    pattern: Ts<Pattern>,
    text: Ts<Text>,
) -> Result<(permwidth::Pattern, permwidth::Text), JsError> {
    let pattern = pattern.to_rust()?.checked()?;
    let text = prepared(text)?;
    report::NotTaken::check(&text, std::slice::from_ref(&pattern), Engine::Auto)?;
    Ok((pattern, text))
}
