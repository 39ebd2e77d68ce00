//! The simplest true argument that a text avoids a pattern.

use super::moves::{self, Play};
use super::points::Points;
use super::spread::spread;
use permwidth::matching::Text;
use permwidth::monotone::{self, Direction, Run};
use permwidth::substitution::{Kind, Tree};
use permwidth::{Budget, Pattern, Permutation};
use serde::Serialize;

/// A reader can see for themselves that a short pattern does not split into a few runs.
const MOST_MIXED_RUNS: usize = 3;
const LONGEST_SPLIT_BY_EYE: usize = 8;
/// What looking for a few runs may cost. Where there are such, they are found in a few passes.
const RUNS_WORK: u64 = 20_000_000;
const RUNS_WORK_PER_POINT: u64 = 500;

/// Why a pattern is avoided.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Argument {
    /// The pattern has more entries than the text.
    TooLong,
    /// The text splits into monotone runs that go these ways, and the pattern does not.
    Runs {
        /// Whether each run rises.
        rising: Vec<bool>,
        /// The points of each.
        runs: Vec<Points>,
        /// Against a monotone pattern, a point of each run, which together go its way. Else empty.
        across: Vec<u32>,
    },
    /// The pattern is simple, so it would have to lie in one skeleton of the text's substitution
    /// decomposition. But each of those is monotone, or shorter than the pattern.
    Blocks {
        /// The length of the longest skeleton that is not monotone, if there is one.
        longest: Option<usize>,
    },
    /// Elimination leaves some entry without a candidate in every case.
    Elimination(Play),
    /// None was found that is small enough to draw.
    Untold,
}

/// For a classical pattern, in a text without ties.
pub(super) fn simplest(text: &Text, sigma: Permutation, budget: &mut Budget) -> Argument {
    let pi = text.permutation();
    if sigma.len() > pi.len() {
        return Argument::TooLong;
    }
    let work = RUNS_WORK + RUNS_WORK_PER_POINT * pi.len() as u64;
    (budget.share(work, |share| by_runs(text, &sigma, share)))
        .or_else(|| by_blocks(pi, &sigma))
        .unwrap_or_else(|| by_elimination(text, &sigma.into(), budget))
}

fn by_runs(text: &Text, sigma: &Permutation, budget: &mut Budget) -> Option<Argument> {
    let pi = text.permutation();
    let points = |runs: &[Run]| runs.iter().map(|run| Points(run.positions.clone())).collect();
    let is_all = |&way: &Direction| monotone::longest_run(sigma, way).len() == sigma.len();
    if let Some(way) = Direction::BOTH.into_iter().find(is_all) {
        // A monotone pattern takes at most one point from each run that goes the other way.
        let partition = monotone::one_way_partition(pi, way.opposite());
        let longest = monotone::longest_run(pi, way);
        return (partition.t() < sigma.len()).then(|| Argument::Runs {
            rising: vec![way == Direction::Decreasing; partition.t()],
            runs: points(partition.runs()),
            across: spread(text, &pi.pattern_at(&longest).into(), longest, budget),
        });
    }
    if sigma.len() > LONGEST_SPLIT_BY_EYE {
        return None;
    }
    let partition = monotone::partition_within(pi, MOST_MIXED_RUNS, budget).ok()??;
    let runs = partition.runs();
    let count = |way| runs.iter().filter(|run| run.direction == way).count();
    let split = monotone::share_out(sigma, Direction::BOTH.map(count), budget).ok()?;
    split.is_none().then(|| Argument::Runs {
        rising: runs.iter().map(|run| run.direction == Direction::Increasing).collect(),
        runs: points(runs),
        across: vec![],
    })
}

fn by_blocks(pi: &Permutation, sigma: &Permutation) -> Option<Argument> {
    let own = Tree::new(sigma);
    if own.root().kind() != Kind::Simple || !own.is_simple() {
        return None;
    }
    let longest = Tree::new(pi).simple_blocks().map(|block| block.children().len()).max();
    (longest < Some(sigma.len())).then_some(Argument::Blocks { longest })
}

/// Sound for shading and kept ties too.
pub(super) fn by_elimination(text: &Text, pattern: &Pattern, budget: &mut Budget) -> Argument {
    if pattern.permutation().len() > text.permutation().len() {
        return Argument::TooLong;
    }
    moves::play(text, pattern, budget).map_or(Argument::Untold, Argument::Elimination)
}
