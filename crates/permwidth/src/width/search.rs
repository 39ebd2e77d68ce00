//! Exhaustive search for a d-wide decomposition of a small family.
//!
//! It goes depth first through the d-wide merges. If the family has a d-wide decomposition, one can
//! always be reached through the merges that are still to be tried. Two facts allow pruning:
//!
//! **Deleting never hurts.** Deleting or shrinking a rectangle adds no view, so a d-wide way to
//! merge a family also merges any part of it.
//!
//! **Merges of disjoint pairs do not block each other.** Let A + B and C + D each be d-wide in one
//! family. After A + B, the box of C and D gains a view on an axis only if it lies between A and B.
//! Then it views the box of A and B and some of what that box viewed, but not C or D, so it views
//! fewer than that box did.
//!
//! 1. If R can join S without passing an edge of any third rectangle, that *free* merge is made at
//!    once. The result has the same layout as the family without R, and deleting never hurts.
//! 2. Once A + B has failed, it is not tried further down while A and B both last. A solution that
//!    merged them later could merge them first, by the second fact. A rectangle lasts through a
//!    free merge, since what can join A in that way can also join A + B.
//! 3. A family that failed is not searched again, as its future depends on its layout alone.
//!
//! Take 32514. The merge 3 + 2 is free, and leaves 2413. For d = 1 no merge is left, so there is no
//! decomposition, and no choice was made. For d = 2 there are four merges to choose from. Whichever
//! is tried first, the last two are then free.

use super::joins::Join;
use super::layout::{Layout, Pair};
use crate::{Budget, OutOfBudget};
use hashbrown::HashSet;
use rustc_hash::FxBuildHasher;

/// The most failed families that are remembered at a time. Their table takes 36 MB, and is emptied
/// when it is full. It holds only 128-bit fingerprints, so "no decomposition" assumes that no two
/// collide.
const MAX_REMEMBERED: usize = 1_800_000;

/// One family on the path from the first to the one in hand.
#[derive(Clone, Default)]
struct Level {
    layout: Layout,
    fingerprint: u128,
    /// The merges still to try, the most promising last.
    merges: Vec<Pair>,
    /// Pairs whose merge is known to lead to no d-wide decomposition from this family.
    failed: Vec<Join>,
    /// How many joins led here.
    joins: usize,
}

impl Level {
    /// Makes the free merges (rule 1), and lists those of the rest that have not failed (rule 2).
    fn settle(&mut self, d: u32, joins: &mut Vec<Join>) {
        self.layout.settle(d, &mut self.merges, |join @ [_, guest]| {
            self.failed.retain(|pair| !pair.contains(&guest));
            joins.push(join);
        });
        self.joins = joins.len();
        self.merges.retain(|&pair| {
            let [a, b] = self.layout.names(pair);
            !self.failed.iter().any(|&known| known == [a, b] || known == [b, a])
        });
    }

    /// Makes `child` the family after merging `pair`, and gives that merge by its names.
    fn try_merge(&mut self, pair: Pair, child: &mut Self) -> Join {
        let join = self.layout.names(pair);
        child.layout.copy_from(&self.layout);
        child.layout.merge(pair);
        let both_last = |known: &&Join| !known.iter().any(|name| join.contains(name));
        child.failed.clear();
        child.failed.extend(self.failed.iter().filter(both_last));
        // The search comes back to this level only if the merge fails, so that can be noted now.
        self.failed.push(join);
        join
    }
}

/// Finds a d-wide way to merge `start`, a d-wide family, or proves that there is none.
pub fn search(
    start: &Layout,
    d: u32,
    budget: &mut Budget,
) -> Result<Option<Vec<Join>>, OutOfBudget> {
    let mut levels = vec![Level::default(); start.len() + 1];
    let mut depth = 0;
    let mut hopeless = HashSet::with_hasher(FxBuildHasher);
    let mut joins = vec![];
    levels[0].layout.copy_from(start);
    loop {
        let level = &mut levels[depth];
        let step_cost = level.layout.step_cost(d);
        let before = joins.len();
        level.settle(d, &mut joins);
        budget.spend(step_cost * (1 + joins.len() - before) as u64)?;
        if level.layout.len() == 1 {
            return Ok(Some(joins));
        }
        // A family with no merges fails at once, and is not worth looking up or remembering.
        if !level.merges.is_empty() {
            level.fingerprint = level.layout.fingerprint();
            if hopeless.contains(&level.fingerprint) {
                level.merges.clear();
            }
            level.merges.sort_unstable_by_key(|&pair| (-level.layout.added_crowding(pair), pair));
        }
        // Go back to the deepest level with a merge left. Each that is passed has failed (rule 3).
        let pair = loop {
            if let Some(pair) = levels[depth].merges.pop() {
                break pair;
            }
            if depth == 0 {
                return Ok(None);
            }
            depth -= 1;
            if levels[depth].merges.is_empty() {
                if hopeless.len() == MAX_REMEMBERED {
                    hopeless.clear();
                }
                hopeless.insert(levels[depth].fingerprint);
            }
        };
        let [parent, child] = &mut levels[depth..depth + 2] else { unreachable!() };
        joins.truncate(parent.joins);
        joins.push(parent.try_merge(pair, child));
        depth += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn the_example_has_the_stated_choices() {
        let settled = |d| {
            let mut level = Level { layout: Layout::of_points(&perm("32514")), ..Level::default() };
            level.settle(d, &mut vec![]);
            assert_eq!(level.layout.fingerprint(), Layout::of_points(&perm("2413")).fingerprint());
            level
        };
        assert_eq!([1, 2].map(|d| settled(d).merges.len()), [0, 4]);
        for pair in settled(2).merges {
            let mut child = Level::default();
            settled(2).try_merge(pair, &mut child);
            child.settle(2, &mut vec![]);
            assert_eq!(child.layout.len(), 1);
        }
    }
}
