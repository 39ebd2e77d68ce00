//! Cheap proofs that a pattern is not there, by finding a part of it that the text avoids. Where
//! that part is the whole pattern, they can also find an occurrence.

use super::weight;
use crate::matching::backtrack::{Backtrack, Side};
use crate::matching::conclusion::{Conclusion, Method};
use crate::matching::corners::{Corners, TwoBlocks};
use crate::matching::cost::Linear;
use crate::matching::{Found, Reason, Text};
use crate::monotone::{Direction, longest_run};
use crate::schedule::{Contender, End, Share};
use crate::substitution::Tree;
use crate::{Budget, Permutation};
use rustc_hash::FxHashSet;

/// Patience sorting in one direction: a binary search for each point.
const LONGEST_RUN_PER_POINT: u64 = 8;
/// The work of testing the first part: the [`Corners`] of the pattern and of a sample of the text,
/// and then one pass over the text.
const FIRST_PART: Linear = Linear { fixed: 30_000, per_point: 30 };
/// The first turn of [`skeletons`] must cover the substitution decomposition of the pattern, that
/// of the text, and as much work again to search the text's skeletons.
const PATTERN_TREE: u64 = 20_000;
const TREES_IN_FIRST_TURN: u64 = 2;
/// Work given to the search of one skeleton, for each of its points.
const SKELETON_EFFORT: u64 = 2_000;
/// The most that such a search is given, since a large skeleton is no easier than the text.
const MOST_SKELETON_EFFORT: u64 = 200_000;

/// The pattern's longest monotone subsequences must fit in the text's.
pub fn longest_runs<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let mut directions = Direction::BOTH.into_iter();
    let cost = LONGEST_RUN_PER_POINT * text.permutation().len() as u64;
    Contender::new("measuring monotone runs", Share::resuming(weight::BRIEF, cost), move |budget| {
        for direction in directions.by_ref() {
            let needed = longest_run(pattern, direction).len();
            let run = text.longest_run(direction);
            // A monotone pattern is decided either way: it is the beginning of that run.
            if run.len() < needed || needed == pattern.len() {
                let rising = direction == Direction::Increasing;
                let reason = Reason::LongestRun { rising, text: run.len(), pattern: needed };
                let found = run.get(..needed).map(<[u32]>::to_vec);
                return Ok(End::Answered(Conclusion { found, reason }));
            }
            budget.spend(cost)?;
        }
        Ok(End::GaveUp)
    })
}

/// If the text contains the pattern, it contains every part of it. This tests the parts that
/// [`Corners`] decides quickly: two blocks of up to three entries, in opposite corners.
pub fn missing_parts<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let share = Share::resuming(weight::BRIEF, FIRST_PART.for_points(text.permutation().len()));
    let mut state = None;
    Contender::new("looking for small parts of the pattern", share, move |budget| {
        let (own_corners, parts) =
            state.get_or_insert_with(|| (Corners::default(), TwoBlocks::all().into_iter()));
        let (sample, sample_corners) = text.sample();
        let plots = [
            (pattern, &*own_corners),
            (sample, sample_corners),
            (text.permutation(), text.corners()),
        ];
        for blocks in parts.by_ref() {
            // Staircases are kept, so only those that this part adds are charged.
            let pending =
                || plots.iter().map(|(of, corners)| corners.cost(of, blocks)).sum::<u64>();
            let before = pending();
            if let Some(conclusion) = test_part(plots, blocks) {
                return Ok(End::Answered(conclusion));
            }
            budget.spend(before - pending())?;
        }
        Ok(End::GaveUp)
    })
}

/// Tests one part against the pattern, a small sample of the text, and the text, in that order. If
/// the sample contains the part then so does the text, which need not be swept.
fn test_part(plots: [(&Permutation, &Corners); 3], blocks: TwoBlocks) -> Option<Conclusion> {
    let [in_pattern, in_sample, in_text] =
        plots.map(|(of, corners)| move || corners.find(of, blocks));
    let (pattern, _) = plots[0];
    let entries = in_pattern()?;
    if entries.len() == pattern.len() {
        return Some(Conclusion { found: in_text(), reason: Reason::Corners });
    }
    (in_sample().is_none() && in_text().is_none()).then(|| Conclusion {
        found: None,
        reason: Reason::Lacks { part: pattern.pattern_at(&entries) },
    })
}

/// A simple pattern occurs in a text only if it occurs in one of the text's skeletons, the simple
/// permutations of its substitution decomposition. This looks there for the pattern's own largest
/// skeleton.
pub fn skeletons<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let first_turn = PATTERN_TREE + TREES_IN_FIRST_TURN * text.cost_of_tree();
    let share = Share::restarting(weight::PREPARING, first_turn);
    Contender::new("taking apart substitutions", share, move |budget| {
        let blocks = Tree::new(pattern);
        let Some(part) = blocks.simple_blocks().max_by_key(|block| block.children().len()) else {
            return Ok(End::GaveUp);
        };
        let part = part.skeleton();
        let tree = text.tree(budget)?;
        Ok(match in_skeletons(&part, tree, budget) {
            // To find only a part of the pattern says nothing about the whole.
            Some(found) if found.is_none() || part == *pattern => {
                End::Answered(Conclusion { found, reason: Reason::Skeletons { part } })
            }
            // If only the turn was too short, it is tried again with a longer one.
            _ => budget.check().map(|()| End::GaveUp)?,
        })
    })
}

/// Searches the skeletons, smallest first. `None` if one of them is too hard.
fn in_skeletons(simple: &Permutation, tree: &Tree, budget: &mut Budget) -> Option<Found> {
    let mut blocks: Vec<_> =
        tree.simple_blocks().filter(|block| block.children().len() >= simple.len()).collect();
    blocks.sort_by_key(|block| block.children().len());
    let mut searched = FxHashSet::default();
    for block in blocks {
        let skeleton = block.skeleton();
        if searched.contains(&skeleton) {
            continue;
        }
        let effort = MOST_SKELETON_EFFORT.min(SKELETON_EFFORT * skeleton.len() as u64);
        let search = |share: &mut Budget| Backtrack::new(simple, &skeleton, Side::Left).find(share);
        if let Some(children) = budget.share(effort, search).ok()? {
            // Any one point of each child will do, since the children are ordered like the skeleton.
            let representatives = block.representatives();
            let positions = children.iter().map(|&child| representatives[child as usize]);
            return Some(Some(positions.collect()));
        }
        searched.insert(skeleton);
    }
    Some(None)
}
