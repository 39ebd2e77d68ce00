//! Cheap proofs that a pattern is not there. Each also finds the patterns that it decides in full.

use crate::matching::backtrack::{Backtrack, Side};
use crate::matching::corners::{Corners, TwoBlocks};
use crate::matching::{Finding, Found, Reason};
use crate::monotone::{Direction, longest_run};
use crate::schedule::{Contender, End, Share};
use crate::substitution::Tree;
use crate::{Budget, Permutation};
use rustc_hash::FxHashSet;
use std::cell::OnceCell;

const SAMPLE_POINTS: usize = 64;
/// Work given to the search of one skeleton, for each of its points.
const SKELETON_EFFORT: u64 = 2_000;
/// The most that such a search is given, since a large skeleton is no easier than the text.
const MOST_SKELETON_EFFORT: u64 = 200_000;

/// The pattern's longest monotone subsequences must fit in the text's.
pub fn longest_runs<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Contender<'a, Finding> {
    let (mut directions, cost) = (Direction::BOTH.into_iter(), 8 * text.len() as u64);
    Contender::new("measuring monotone runs", Share::resuming(32, cost), move |budget| {
        for direction in directions.by_ref() {
            let (needed, mut run) =
                (longest_run(pattern, direction).len(), longest_run(text, direction));
            let rising = direction == Direction::Increasing;
            let reason = Reason::LongestRun { rising, text: run.len(), pattern: needed };
            if run.len() < needed || needed == pattern.len() {
                run.truncate(needed);
                return Ok(End::Answered(Finding {
                    found: (run.len() == needed).then_some(run),
                    reason,
                }));
            }
            budget.spend(cost)?;
        }
        Ok(End::GaveUp)
    })
}

/// The text must contain each two-block pattern that the pattern does.
pub fn missing_parts<'a>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    sample: &'a OnceCell<Permutation>,
) -> Contender<'a, Finding> {
    let (n, mut state) = (text.len(), None);
    Contender::new(
        "looking for small parts of the pattern",
        Share::resuming(32, 30_000 + 30 * n as u64),
        move |budget| {
            let (corners, parts) = state.get_or_insert_with(|| {
                let spread: Vec<u32> = (0..n as u32).step_by(n / SAMPLE_POINTS + 1).collect();
                let sample = sample.get_or_init(|| text.pattern_at(&spread));
                ([pattern, sample, text].map(Corners::new), TwoBlocks::all().into_iter())
            });
            for blocks in parts.by_ref() {
                let pending = || corners.iter().map(|corners| corners.cost(blocks)).sum::<u64>();
                let before = pending();
                if let Some(finding) = test_part(pattern, corners, blocks) {
                    return Ok(End::Answered(finding));
                }
                budget.spend(before - pending())?;
            }
            Ok(End::GaveUp)
        },
    )
}

/// A part that a thin sample of the text has is spared the full sweep.
fn test_part(
    pattern: &Permutation,
    [in_pattern, in_sample, in_text]: &[Corners; 3],
    blocks: TwoBlocks,
) -> Option<Finding> {
    let entries = in_pattern.find(blocks)?;
    if entries.len() == pattern.len() {
        return Some(Finding { found: in_text.find(blocks), reason: Reason::Corners });
    }
    let is_missing = in_sample.find(blocks).is_none() && in_text.find(blocks).is_none();
    is_missing.then(|| Finding {
        found: None,
        reason: Reason::Lacks { part: pattern.pattern_at(&entries) },
    })
}

/// A simple pattern cannot straddle the blocks of a substitution: it lies in one skeleton.
pub fn skeletons<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Contender<'a, Finding> {
    let cost = 50 * text.len() as u64;
    Contender::new(
        "taking apart substitutions",
        Share::restarting(16, 20_000 + 2 * cost),
        move |budget| {
            let blocks = Tree::new(pattern);
            let Some(part) = blocks.simple_blocks().max_by_key(|block| block.children().len())
            else {
                return Ok(End::GaveUp);
            };
            budget.spend(cost)?;
            let (part, tree) = (part.skeleton(), Tree::new(text));
            Ok(match in_skeletons(&part, &tree, budget) {
                Some(found) if found.is_none() || part == *pattern => {
                    End::Answered(Finding { found, reason: Reason::Skeletons { part } })
                }
                _ => budget.spend(0).map(|()| End::GaveUp)?,
            })
        },
    )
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
        if let Some(found) = budget
            .share(effort, |share| Backtrack::new(simple, &skeleton, Side::Left).find(share))
            .ok()?
        {
            let representatives = block.representatives();
            return Some(Some(
                found.iter().map(|&child| representatives[child as usize]).collect(),
            ));
        }
        searched.insert(skeleton);
    }
    Some(None)
}
