//! How a run is to be built.

use crate::clock::budget;
use crate::values::Numbers;
use permwidth::decomposition::MergeSequence;
use permwidth::grid::Grid;
use permwidth::run::{Options, Strategy, decompose};
use permwidth::strategy::{GriddingHistory, Outcome};
use permwidth::{OutOfBudget, Permutation};
use permwidth_page::{Automatic, automatic};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::JsError;

/// The exact search is limited by work, not time, so that a link shows the same run on every
/// machine. This is some ten seconds of it.
const EXACT_WORK: u64 = 10_000_000_000;
/// How long `auto` waits for the greedy strategy, for each million points but at least once. Only
/// this limit is one of time, and no text short enough for a link comes near it.
const GREEDY_SECONDS_PER_MILLION: f64 = 5.0;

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

/// What a strategy leaves besides its merges.
#[derive(Default)]
pub(super) struct Notes {
    pub strategy: &'static str,
    pub gridding: Option<GriddingHistory>,
    pub first_d: Option<u64>,
    /// The side of the grid that was looked for.
    pub grid_side: Option<usize>,
    pub grid: Option<Grid>,
    pub run_of_point: Option<Vec<u32>>,
}

impl Plan {
    pub(super) fn carry_out(&self, text: &Permutation) -> Result<(MergeSequence, Notes), JsError> {
        let bare_notes = |strategy| Notes { strategy, ..Notes::default() };
        if let Some(merges) = &self.merges {
            let given = MergeSequence::new(text, merges.as_merges().to_vec())?;
            return Ok((given, bare_notes("given")));
        }
        let options = if self.strategy == "auto" {
            let millions = (text.len() as f64 / 1e6).max(1.0);
            match automatic(text, &mut budget(GREEDY_SECONDS_PER_MILLION * millions)) {
                Automatic::Found(found) => return Ok((found.into(), bare_notes("auto"))),
                Automatic::FallBackOn(options) => options,
            }
        } else {
            let strategy = Strategy::named(&self.strategy)
                .ok_or_else(|| JsError::new("there is no such strategy"))?;
            Options { strategy, d: self.d.map(u64::from), r: self.r }
        };
        Ok(run_with_notes(text, options)?)
    }
}

fn run_with_notes(
    text: &Permutation,
    options: Options,
) -> Result<(MergeSequence, Notes), OutOfBudget> {
    let work = if options.strategy == Strategy::Exact { EXACT_WORK } else { u64::MAX };
    let mut gridding = GriddingHistory::default();
    // The budget has no limit. It is there only to report progress to the page.
    let run = budget(f64::INFINITY)
        .share(work, |share| decompose(text, options, &mut gridding, share))?;
    let (sequence, grid) = match run.outcome {
        Outcome::Decomposed(decomposition) => (decomposition.into(), None),
        Outcome::Grid { grid, merges } => (merges, Some(grid)),
    };
    let first_d = options.first_d();
    let notes = Notes {
        strategy: options.strategy.name(),
        // Only Algorithm 1 has a d, and only it reports to an observer.
        gridding: first_d.is_some().then_some(gridding),
        first_d,
        grid_side: options.grid_side(),
        grid,
        run_of_point: run.partition.map(|partition| partition.run_of().to_vec()),
    };
    Ok((sequence, notes))
}
