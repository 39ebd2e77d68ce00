//! How a run is to be built.

use super::Notes;
use crate::clock::budget;
use crate::values::Numbers;
use permwidth::decomposition::{Decomposition, MergeSequence};
use permwidth::grid::paper_d;
use permwidth::run::{DEFAULT_D, DEFAULT_R, Options, Strategy, decompose};
use permwidth::strategy::{GriddingHistory, Outcome, greedy};
use permwidth::{Budget, OutOfBudget, Permutation, width};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::JsError;

/// Searches are limited by work, not time, so that a link shows the same run on every machine.
const AT_ONCE: u64 = 40_000_000;
const EXACT_EFFORT: u64 = 10_000_000_000;
/// The exception: no text short enough for a link comes near it.
const GREEDY_SECONDS_PER_MILLION: f64 = 5.0;
/// Past this length, `auto` is the greedy strategy alone.
const SEARCHED_LENGTH: usize = 2_000;

/// A strategy with its parameters, or merges that take its place.
#[derive(Debug, Default, Deserialize, Tsify)]
pub struct Plan {
    /// A strategy's name, or `auto` for the narrowest decomposition that comes at once.
    pub strategy: String,
    /// The d that Algorithm 1 starts from.
    #[tsify(optional)]
    pub d: Option<u32>,
    /// The side of the grid to look for at a stall.
    #[tsify(optional)]
    pub r: Option<usize>,
    /// Pairs of labels, which may stop short of a single rectangle.
    #[tsify(optional)]
    pub merges: Option<Numbers>,
}

impl Plan {
    pub(super) fn carry_out(&self, text: &Permutation) -> Result<(MergeSequence, Notes), JsError> {
        let notes = |strategy| Notes { strategy, ..Notes::default() };
        if let Some(merges) = &self.merges {
            return Ok((MergeSequence::new(text, merges.to_merges())?, notes("given")));
        }
        let strategy = match self.strategy.as_str() {
            "auto" => match narrowest_at_once(text) {
                Ok(decomposition) => return Ok((decomposition.into(), notes("auto"))),
                // Greedy is slow only on a text both long and wide. Algorithm 1 never is.
                Err(OutOfBudget) => {
                    return Self { strategy: "gridding".into(), ..Self::default() }.carry_out(text);
                }
            },
            name => {
                Strategy::named(name).ok_or_else(|| JsError::new("there is no such strategy"))?
            }
        };
        let options = Options { strategy, d: self.d.map(u64::from), r: self.r };
        let first_d = match strategy {
            Strategy::Gridding => Some(options.d.unwrap_or(DEFAULT_D)),
            Strategy::Paper => Some(paper_d(options.r.unwrap_or(DEFAULT_R))),
            _ => None,
        };
        let effort = if strategy == Strategy::Exact { EXACT_EFFORT } else { u64::MAX };
        let mut budget = budget(f64::INFINITY);
        let mut history = GriddingHistory::default();
        let run = budget.share(effort, |share| decompose(text, options, &mut history, share))?;
        let (sequence, grid) = match run.outcome {
            Outcome::Decomposed(decomposition) => (decomposition.into(), None),
            Outcome::Grid { grid, merges } => (merges, Some(grid)),
        };
        let notes = Notes {
            strategy: strategy.name(),
            history: first_d.map(|_| history),
            first_d,
            r: self.r.or((strategy == Strategy::Paper).then_some(DEFAULT_R)),
            grid,
            run_of_point: run.partition.map(|partition| partition.run_of().to_vec()),
        };
        Ok((sequence, notes))
    }
}

/// Greedy wins a tie: it takes small boxes first all over the plot, which is the clearer picture.
fn narrowest_at_once(text: &Permutation) -> Result<Decomposition, OutOfBudget> {
    let millions = (text.len() as f64 / 1e6).max(1.0);
    let greedy = greedy(text, &mut budget(GREEDY_SECONDS_PER_MILLION * millions))?;
    if text.len() > SEARCHED_LENGTH || greedy.width() == 1 {
        return Ok(greedy);
    }
    let found = width::bounds(text, &mut Budget::work(AT_ONCE)).decomposition;
    Ok(if found.width() < greedy.width() { found } else { greedy })
}
