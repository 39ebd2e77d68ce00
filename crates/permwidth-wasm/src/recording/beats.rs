//! The beats of Algorithm 1: the things that it does within one step, each shown by itself.

use super::record::Recording;
use permwidth::strategy::Action;
use serde::Serialize;
use tsify::Tsify;

/// A step is a start or a merge, then perhaps a join, then a stall and a doubling any number of
/// times. The grid's step is a stall and the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum BeatKind {
    Start,
    Merge,
    /// Of two columns, of two rows, or both.
    Join,
    Stall,
    Double,
    Grid,
}

/// The beats of a step that did `actions`, each with the limit d once it is over. `d` is the limit
/// that the step ends with.
pub(super) fn beats_of(actions: &[Action], d: u64, is_grid_step: bool) -> Vec<(BeatKind, u64)> {
    if is_grid_step {
        return vec![(BeatKind::Stall, d), (BeatKind::Grid, d)];
    }
    // A stall that no doubling follows ends in the grid, and is shown in the grid's own step.
    let stalls = actions.windows(2).filter_map(|pair| match *pair {
        [Action::Stall { d }, Action::Double { d: doubled, .. }] => {
            Some([(BeatKind::Stall, d), (BeatKind::Double, doubled)])
        }
        _ => None,
    });
    let stalls: Vec<_> = stalls.flatten().collect();
    let first_d = stalls.first().map_or(d, |&(_, d)| d);
    let opening = if actions[0] == Action::Start { BeatKind::Start } else { BeatKind::Merge };
    let joins = actions.iter().any(|action| matches!(action, Action::Join { .. }));
    let mut beats = vec![(opening, first_d)];
    beats.extend(joins.then_some((BeatKind::Join, first_d)));
    beats.extend(stalls);
    beats
}

impl Recording {
    /// How many beats each step has, or nothing if this is no run of Algorithm 1. It takes O(n)
    /// time in all, where asking for the actions would take that for each step.
    pub fn beat_counts(&self) -> Vec<u8> {
        let Some(history) = &self.notes.gridding else { return vec![] };
        let mut counts = vec![1; history.last_step() + 1];
        // The joins of one step share a beat. A doubling, like the grid, comes with its stall.
        history.joins().for_each(|step| counts[step as usize] = 2);
        history.doublings().iter().for_each(|&step| counts[step as usize] += 2);
        counts.extend(self.notes.grid.is_some().then_some(2));
        counts
    }
}
