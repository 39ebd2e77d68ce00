//! Backtracking over any number of axes, with a list of candidate points for each entry.

use crate::{Budget, OutOfBudget, Permutation};
use std::collections::VecDeque;

/// Units of work to compare two candidates. Most disagree on the first or the second axis.
const WORK_PER_COMPARISON: u64 = 2;

/// A pattern and a text, as their coordinates on one axis other than the first.
type Coordinates<'a> = (&'a Permutation, &'a Permutation);

/// A position for each entry, from its `candidates`, such that all axes agree with the pattern.
///
/// After each choice, a candidate is dropped unless each neighbour of its entry, on any axis, has
/// a candidate that agrees with it on all axes.
pub(super) fn embed(
    axes: &[Coordinates],
    candidates: Vec<Vec<u32>>,
    budget: &mut Budget,
) -> Result<Option<Vec<u32>>, OutOfBudget> {
    budget.enter("backtracking");
    let mut search = Search::new(axes, candidates);
    let mut is_consistent =
        !search.live.contains(&0) && search.propagate(0..search.live.len(), budget)?;
    // For each open choice: the entry fixed to its first candidate, and the trail before it.
    let mut choices: Vec<(usize, usize)> = vec![];
    loop {
        budget.spend(search.live.len() as u64)?;
        let entry = if is_consistent {
            let open = (0..search.live.len()).filter(|&entry| search.live[entry] > 1);
            let Some(entry) = open.min_by_key(|&entry| search.live[entry]) else {
                return Ok(Some(search.candidates.iter().map(|points| points[0]).collect()));
            };
            choices.push((entry, search.trail.len()));
            search.shrink(entry, 1);
            entry
        } else {
            let Some((entry, mark)) = choices.pop() else { return Ok(None) };
            search.trail.drain(mark..).rev().for_each(|(entry, live)| search.live[entry] = live);
            // The first candidate has failed, so it moves behind those that are still possible.
            let last = search.live[entry] - 1;
            search.candidates[entry].swap(0, last);
            search.shrink(entry, last);
            entry
        };
        is_consistent = search.propagate(entry..entry + 1, budget)?;
    }
}

struct Search<'a> {
    axes: &'a [Coordinates<'a>],
    neighbours: Vec<Vec<usize>>,
    /// The first `live[entry]` candidates are still possible, so a count restores the rest.
    candidates: Vec<Vec<u32>>,
    live: Vec<usize>,
    trail: Vec<(usize, usize)>,
}

impl<'a> Search<'a> {
    fn new(axes: &'a [Coordinates<'a>], candidates: Vec<Vec<u32>>) -> Self {
        let mut neighbours = vec![vec![]; candidates.len()];
        // Order is transitive, so only entries that follow each other on some axis need comparing.
        let orders = axes.iter().map(|(pattern, _)| pattern.inverse().values().to_vec());
        for order in orders.chain([(0..candidates.len() as u32).collect()]) {
            for pair in order.windows(2) {
                let (a, b) = (pair[0] as usize, pair[1] as usize);
                if !neighbours[a].contains(&b) {
                    neighbours[a].push(b);
                    neighbours[b].push(a);
                }
            }
        }
        let live = candidates.iter().map(Vec::len).collect();
        Self { axes, neighbours, candidates, live, trail: vec![] }
    }

    fn shrink(&mut self, entry: usize, live: usize) {
        self.trail.push((entry, std::mem::replace(&mut self.live[entry], live)));
    }

    /// Passes on the losses of the `changed` entries. False if an entry has no candidate left.
    fn propagate(
        &mut self,
        changed: std::ops::Range<usize>,
        budget: &mut Budget,
    ) -> Result<bool, OutOfBudget> {
        let mut is_pending: Vec<bool> =
            (0..self.live.len()).map(|e| changed.contains(&e)).collect();
        let mut pending: VecDeque<usize> = changed.collect();
        while let Some(source) = pending.pop_front() {
            is_pending[source] = false;
            for index in 0..self.neighbours[source].len() {
                let entry = self.neighbours[source][index];
                match self.keep_supported(entry, source, budget)? {
                    0 => return Ok(false),
                    live if live < self.live[entry] => {
                        self.shrink(entry, live);
                        if !std::mem::replace(&mut is_pending[entry], true) {
                            pending.push_back(entry);
                        }
                    }
                    _ => {}
                }
            }
        }
        Ok(true)
    }

    /// Moves the candidates of `entry` that agree with one of `source` to the front; counts them.
    fn keep_supported(
        &mut self,
        entry: usize,
        source: usize,
        budget: &mut Budget,
    ) -> Result<usize, OutOfBudget> {
        let mut kept = 0;
        let mut last_support = 0;
        for index in 0..self.live[entry] {
            let own = self.candidates[entry][index] as usize;
            let agrees = |other: usize| {
                let agrees_on = |(pattern, text): &Coordinates| {
                    let (pattern, text) = (pattern.values(), text.values());
                    (pattern[entry] < pattern[source]) == (text[own] < text[other])
                };
                own.cmp(&other) == entry.cmp(&source) && self.axes.iter().all(agrees_on)
            };
            // A *support* is a candidate of `source` that agrees with this one. Candidates close
            // together often have the same one, so the search starts from the last.
            let mut tried = 0;
            let support = (last_support..self.live[source]).chain(0..last_support).find(|&other| {
                tried += 1;
                agrees(self.candidates[source][other] as usize)
            });
            budget.spend(WORK_PER_COMPARISON * tried)?;
            if let Some(support) = support {
                last_support = support;
                self.candidates[entry].swap(kept, index);
                kept += 1;
            }
        }
        Ok(kept)
    }
}
