//! Whether and how often patterns occur.

use super::one_based;
use crate::matching::{Answer, BigUint, Verdict};
use serde::Serialize;

/// Whether a text contains a pattern.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Match {
    /// `contains`, `avoids` or `undecided`.
    pub verdict: &'static str,
    /// Where the pattern lies, with `contains` only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<u32>>,
    /// The name of the engine.
    pub engine: &'static str,
    /// How the verdict was reached, in one sentence.
    pub reason: String,
    /// The time taken, without reading the input.
    pub seconds: f64,
}

impl Match {
    /// The report of an answer that took so long.
    pub fn new(answer: &Answer, seconds: f64) -> Self {
        let positions = match &answer.verdict {
            Verdict::Contains(embedding) => Some(one_based(embedding.positions())),
            _ => None,
        };
        let (verdict, engine) = (answer.verdict.name(), answer.engine.name());
        Self { verdict, positions, engine, reason: answer.explanation(), seconds }
    }
}

/// How often a pattern occurs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Count {
    /// In decimal digits, since it may be past what a JSON number holds.
    pub count: String,
}

impl From<&BigUint> for Count {
    fn from(count: &BigUint) -> Self {
        Self { count: count.to_string() }
    }
}
