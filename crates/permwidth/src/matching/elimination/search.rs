//! The tree of splits, walked depth first.

use super::candidates::{Checkpoint, Conflict};
use super::choice::Chooser;
use super::patience::Patience;
use super::rule::Rule;
use super::shading::Shading;
use super::{Bound, Observer};
use crate::matching::heights::Heights;
use crate::{Budget, OutOfBudget, Permutation};

/// Units of work for a split. They grow with ℓ, since making a checkpoint and coming back to it
/// both look at every entry.
const WORK_PER_SPLIT: u64 = 200;
const WORK_PER_SPLIT_AND_ENTRY: u64 = 6;

/// A split on the way from the root to the current case.
struct Split {
    /// The side being tried.
    bound: Bound,
    /// The state to return to for the second side. `None` once the second side is being tried.
    checkpoint: Option<Checkpoint>,
    /// How many splits the tree had before this one.
    index: u64,
}

/// A search that can be resumed, both after it runs out of budget and after it finds.
pub struct Search<'a> {
    pub(super) rule: Rule<'a>,
    chooser: Chooser<'a>,
    length: usize,
    /// Bounds that hold throughout.
    given: Vec<Bound>,
    path: Vec<Split>,
    /// A conflict that has yet to be dealt with.
    conflict: Option<Conflict>,
    is_over: bool,
    patience: Patience,
    splits: u64,
}

impl<'a> Search<'a> {
    /// The pattern must be no longer than the text, and within the limit on memory.
    pub fn new(pattern: &'a Permutation, heights: &'a Heights, shading: Shading<'a>) -> Self {
        let rule = Rule::new(pattern, heights, shading);
        Self {
            chooser: Chooser::new(pattern, &rule),
            rule,
            length: pattern.len(),
            given: vec![],
            path: vec![],
            conflict: None,
            is_over: false,
            patience: Patience::new(),
            splits: 0,
        }
    }

    /// Looks only for occurrences within all of `bounds`. The search must be new.
    pub fn within(mut self, bounds: Vec<Bound>) -> Self {
        self.conflict = bounds.iter().find_map(|&bound| self.rule.assume(bound, &mut ()));
        Self { given: bounds, ..self }
    }

    /// The splits of the tree so far, without those that a restart gave up.
    pub fn splits(&self) -> u64 {
        self.splits
    }

    /// An occurrence that no earlier call gave, or `None` if there is no more.
    pub fn find(
        &mut self,
        observer: &mut impl Observer,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, OutOfBudget> {
        while !self.is_over {
            if self.conflict.is_none() {
                self.conflict = self.rule.settle(observer, budget)?;
            }
            let mut work = WORK_PER_SPLIT + WORK_PER_SPLIT_AND_ENTRY * self.length as u64;
            if let Some(conflict) = self.conflict.take() {
                observer.closed(conflict.emptied);
                self.chooser.learn(conflict);
                self.backtrack(observer);
            } else if let Some(bound) = self.chooser.choose(&self.rule, &mut work) {
                observer.split(bound);
                let checkpoint = Some(self.rule.candidates.checkpoint());
                self.path.push(Split { bound, checkpoint, index: self.splits });
                self.splits += 1;
                self.conflict = self.rule.assume(bound, observer);
            } else {
                // Every entry has one candidate, and the rule holds between them: an occurrence.
                let entries = 0..self.length as u32;
                let found = entries.flat_map(|entry| self.rule.candidates.positions(entry));
                let found = found.collect();
                // A restart would come upon this occurrence again.
                self.patience.never_restart();
                self.backtrack(&mut ());
                budget.overdraw(work);
                return Ok(Some(found));
            }
            if !self.is_over {
                budget.spend(work)?;
            }
        }
        Ok(None)
    }

    /// Leaves the current case for the next that is still open.
    fn backtrack(&mut self, observer: &mut impl Observer) {
        let is_open = |split: &Split| split.checkpoint.is_some();
        let Some(deepest) = self.path.iter().rposition(is_open) else {
            self.is_over = true;
            return;
        };
        // Going down from the root, each split whose first side is closed has proved its second
        // side. A restart keeps those, and goes back to the first split that is still open.
        let is_stuck = self.patience.has_run_out(self.path.iter().map(|split| !is_open(split)));
        let highest = if is_stuck { self.path.iter().position(is_open) } else { None };
        // If only one split is still open, a restart would undo it just to make it again.
        if let Some(highest) = highest.filter(|&highest| highest < deepest) {
            self.splits = self.go_back_to(highest).index;
            observer.restarted(highest);
        } else {
            let first = self.go_back_to(deepest);
            let bound = first.bound.opposite();
            observer.turned(deepest, bound);
            self.path.push(Split { bound, checkpoint: None, ..first });
            self.conflict = self.conflict.or_else(|| self.rule.assume(bound, observer));
        }
    }

    /// Undoes the split at `depth` and all below it, and returns it.
    fn go_back_to(&mut self, depth: usize) -> Split {
        self.path.truncate(depth + 1);
        let split = self.path.pop().expect("the split is on the path");
        let candidates = &mut self.rule.candidates;
        if !split.checkpoint.as_ref().is_some_and(|checkpoint| candidates.restore(checkpoint)) {
            // The trail was dropped. Start from all candidates, and assume the path again.
            candidates.reset();
            let mut bounds = self.given.iter().chain(self.path.iter().map(|split| &split.bound));
            self.conflict = bounds.find_map(|&bound| self.rule.assume(bound, &mut ()));
        }
        split
    }
}
