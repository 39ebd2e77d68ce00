//! The one entry point to the strategies.

use crate::grid::paper_d;
use crate::monotone::{self, Partition};
use crate::strategy::{self, Observer, Outcome};
use crate::{Budget, OutOfBudget, Permutation, width};

/// The d from which [`Strategy::Gridding`] starts unless told otherwise. It is small because d
/// doubles at a stall but never falls, and a smaller d keeps the merges narrower.
pub const DEFAULT_D: u64 = 4;

/// The r of [`Strategy::Paper`] unless told otherwise: the least that makes a grid worth finding.
pub const DEFAULT_R: usize = 2;

/// A way to find a decomposition.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// [`strategy::greedy`].
    #[default]
    Greedy,
    /// Algorithm 1 from a chosen d: [`strategy::gridding`].
    Gridding,
    /// Algorithm 1 with d = 4f(r): [`strategy::paper`].
    Paper,
    /// Proposition 7.1 on a partition into few runs: [`strategy::monotone`].
    Monotone,
    /// An optimal decomposition, or the best found within the budget: [`width::bounds`].
    Exact,
}

impl Strategy {
    /// Every strategy.
    pub const ALL: &[Self] =
        &[Self::Greedy, Self::Gridding, Self::Paper, Self::Monotone, Self::Exact];

    /// The name used on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Greedy => "greedy",
            Self::Gridding => "gridding",
            Self::Paper => "paper",
            Self::Monotone => "monotone",
            Self::Exact => "exact",
        }
    }

    /// The strategy with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|strategy| strategy.name() == name)
    }
}

/// A strategy with its parameters. Those it does not use are ignored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// How to decompose.
    pub strategy: Strategy,
    /// The first d of `Gridding`.
    pub d: Option<u64>,
    /// The side of the grid at which `Gridding` and `Paper` stop. Without it `Gridding` never does.
    pub r: Option<usize>,
}

impl Options {
    /// The d that Algorithm 1 starts from, unless the strategy is another.
    #[doc(hidden)]
    pub fn first_d(self) -> Option<u64> {
        match self.strategy {
            Strategy::Gridding => Some(self.d.unwrap_or(DEFAULT_D)),
            Strategy::Paper => self.grid_side().map(paper_d),
            _ => None,
        }
    }

    /// The side of the grid that Algorithm 1 looks for at a stall, if it looks for one.
    #[doc(hidden)]
    pub fn grid_side(self) -> Option<usize> {
        match self.strategy {
            Strategy::Gridding => self.r,
            Strategy::Paper => Some(self.r.unwrap_or(DEFAULT_R)),
            _ => None,
        }
    }
}

/// What a strategy found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// A decomposition, or a grid.
    pub outcome: Outcome,
    /// The runs that `Monotone` merged along.
    pub partition: Option<Partition>,
    /// The lower bound on the text's width that `Exact` proved.
    pub lower: Option<u32>,
}

/// Runs a strategy. Only Algorithm 1 reports to `observer`; pass `&mut ()` for none.
///
/// Time and space are those of the function that each [`Strategy`] names. `Exact` alone does not
/// fail when the budget runs out: it gives the narrowest decomposition found, and [`Run::lower`]
/// tells whether that is optimal.
///
/// ```
/// use permwidth::run::{Options, Strategy, decompose};
/// use permwidth::{Budget, families};
///
/// let options = Options { strategy: Strategy::Exact, ..Options::default() };
/// let run = decompose(&families::figure_one(), options, &mut (), &mut Budget::unlimited())?;
/// assert_eq!(run.lower, Some(2));
/// # Ok::<(), permwidth::OutOfBudget>(())
/// ```
pub fn decompose(
    text: &Permutation,
    options: Options,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Run, OutOfBudget> {
    let Options { strategy, d, r } = options;
    let mut partition = None;
    let mut lower = None;
    let outcome = match strategy {
        Strategy::Greedy => Outcome::Decomposed(strategy::greedy(text, budget)?),
        Strategy::Gridding => {
            strategy::gridding(text, d.unwrap_or(DEFAULT_D), r, observer, budget)?
        }
        Strategy::Paper => strategy::paper(text, r.unwrap_or(DEFAULT_R), observer, budget)?,
        Strategy::Monotone => {
            let partition = partition.insert(monotone::partition(text, budget)?);
            Outcome::Decomposed(strategy::monotone(text, partition, budget)?)
        }
        Strategy::Exact => {
            let bounds = width::bounds(text, budget);
            lower = Some(bounds.lower);
            Outcome::Decomposed(bounds.decomposition)
        }
    };
    Ok(Run { outcome, partition, lower })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::iproduct;

    #[test]
    fn every_strategy_decomposes_and_none_beats_the_exact_one() {
        let rng = &mut seeded(15);
        for text in (1..=24).map(|n| random_permutation(n, rng)) {
            let width = |name| {
                let options =
                    Options { strategy: Strategy::named(name).unwrap(), d: None, r: None };
                let run = decompose(&text, options, &mut (), &mut Budget::unlimited()).unwrap();
                let Outcome::Decomposed(found) = run.outcome else { panic!("{name} found a grid") };
                naive_width(&text, found.merges())
            };
            assert_eq!(Strategy::ALL.iter().map(|s| width(s.name())).min(), Some(width("exact")));
        }
    }

    #[test]
    fn the_first_d_and_the_grid_side_are_those_that_a_run_uses() {
        let text = crate::families::canonical_grid(12, 12);
        let mut grids = 0;
        for (&strategy, d, r) in iproduct!(Strategy::ALL, [None, Some(12)], [None, Some(3)]) {
            let options = Options { strategy, d, r };
            let mut history = strategy::GriddingHistory::default();
            let run = decompose(&text, options, &mut history, &mut Budget::unlimited()).unwrap();
            // The first column has d points, or all if they are fewer. Other strategies lay none.
            let first_column = history.bands_at_merge(0)[0].first().map(|band| band.rectangles);
            let expected = options.first_d().map(|d| d.min(text.len() as u64) as u32);
            assert_eq!(first_column, expected, "{options:?}");
            if let Outcome::Grid { grid, .. } = run.outcome {
                assert_eq!(options.grid_side(), Some(grid.r()));
                grids += 1;
            }
        }
        assert!(grids > 0);
    }
}
