//! Smaller evidence for the same bound, since a person has to read it.

use super::evidence::Evidence;
use super::groups::Annealer;
use super::peel::survivors;
use crate::substitution::Tree;
use crate::{Budget, OutOfBudget, Permutation};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;

/// The length of 2413 and 3142.
const SHORTEST_SIMPLE: usize = 4;
/// In a long simple sub-pattern, two samples of this many points are searched for a shorter one
/// even if the budget is empty.
const GLANCE: usize = 256;
/// Units of work for each point to find a simple sub-pattern.
const SIMPLE_PART_WORK: u64 = 50;

/// The largest d whose evidence is shortened. Beyond it the groups have over a hundred points,
/// which nobody reads.
const READABLE: u32 = 7;
/// It gives up after so many attempts in a row that gain nothing.
const PATIENCE: u32 = 60;
/// The passes of annealing in an attempt.
const PASSES: u32 = 12;
/// An attempt drops up to `MOST_DROPPED` points of the evidence, and adds `ADDED_PER_D` × d random
/// points of the text.
const MOST_DROPPED: u32 = 4;
const ADDED_PER_D: u32 = 4;
/// If the evidence has more points than this, an attempt works on a sample of them.
const SAMPLE: usize = 200;
/// Units of work, for each pair of points, to try deleting every point in turn.
const PRUNING_WORK: u64 = 40;

/// Looks for the same bound by groups among fewer points, or in place of a search.
#[derive(Clone, Debug, Default)]
pub struct Shortener {
    attempts: u64,
    failures: u32,
}

impl Shortener {
    pub fn suits(&self, evidence: &Evidence) -> bool {
        let d = evidence.bound() - 1;
        // Any d(d + 1) points have width at most d (see `columns`), so no evidence can have fewer
        // than d(d + 1) + 1.
        let can_shrink = |points: &[u32]| points.len() > (d * (d + 1) + 1) as usize;
        (2..=READABLE).contains(&d)
            && self.failures < PATIENCE
            && evidence.positions().is_some_and(can_shrink)
    }

    /// Drops some points of `evidence`, adds some others, and looks for the same bound among them.
    /// New evidence of the same size is accepted too, so that the next attempt starts from
    /// somewhere else.
    pub fn attempt(
        &mut self,
        text: &Permutation,
        evidence: &mut Evidence,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        let d = evidence.bound() - 1;
        let old = evidence.positions().expect("it suits evidence by points");
        let rng = &mut Pcg64Mcg::seed_from_u64(self.attempts);
        let peels = old.len() > SAMPLE && rng.random();
        let places = if peels { less_a_stretch(old, rng) } else { varied(old, d, text.len(), rng) };
        let pattern = text.pattern_at(&places);
        let found = if peels {
            let positions = survivors(&pattern, d, 1, budget)?;
            (positions.len() > 1).then_some(Evidence::NoClosePair { positions, d })
        } else {
            groups_among(&pattern, d, rng, budget)?
        };
        self.attempts += 1;
        self.failures += 1;
        let Some(found) = found else { return Ok(()) };
        let size = found.positions().map_or(0, <[u32]>::len);
        let is_gain = size < old.len() || !evidence.is_by_groups();
        if is_gain {
            self.failures = 0;
        }
        if is_gain || size == old.len() {
            *evidence = found.lifted(text, &places);
        }
        Ok(())
    }
}

/// `positions` without a random stretch of them. Deleting that stretch makes new close pairs, and
/// peeling those can cascade until only a few points are left.
fn less_a_stretch(positions: &[u32], rng: &mut Pcg64Mcg) -> Vec<u32> {
    let length = positions.len() >> rng.random_range(1..=4);
    let start = rng.random_range(0..=positions.len() - length);
    [&positions[..start], &positions[start + length..]].concat()
}

/// Most of `positions`, and some others from about the same stretch of a text of length `n`.
fn varied(positions: &[u32], d: u32, n: usize, rng: &mut Pcg64Mcg) -> Vec<u32> {
    let mut kept = positions.to_vec();
    if positions.len() > SAMPLE {
        // A sample usually has the same structure as the points that it is drawn from. It is drawn
        // from all of them, or from a random stretch.
        let halvings = rng.random_range(0..=(positions.len() / SAMPLE).ilog2());
        let length = positions.len() >> halvings;
        let start = rng.random_range(0..=positions.len() - length);
        let size = rng.random_range(SAMPLE / 4..SAMPLE);
        kept = (0..size).map(|_| positions[start + rng.random_range(0..length)]).collect();
    } else {
        for _ in 0..rng.random_range(1..=MOST_DROPPED) {
            kept.swap_remove(rng.random_range(0..kept.len()));
        }
        let end = (positions[positions.len() - 1] + d).min(n as u32);
        let stretch = positions[0].saturating_sub(d)..end;
        kept.extend((0..ADDED_PER_D * d).map(|_| rng.random_range(stretch.clone())));
    }
    kept.sort_unstable();
    kept.dedup();
    kept
}

/// Groups in `text` that are `d` apart, if a few passes find any.
fn groups_among(
    text: &Permutation,
    d: u32,
    rng: &mut Pcg64Mcg,
    budget: &mut Budget,
) -> Result<Option<Evidence>, OutOfBudget> {
    let mut annealer = Annealer::new(text, rng.random());
    for _ in 0..PASSES {
        if annealer.pass(d, budget)?.is_some() {
            let mut grouping = annealer.grouping().clone();
            budget.spend(PRUNING_WORK * text.len().pow(2) as u64)?;
            let mut order: Vec<u32> = (0..text.len() as u32).collect();
            order.shuffle(rng);
            grouping.prune(d, order);
            return Ok(grouping.evidence(d));
        }
    }
    Ok(None)
}

/// Cuts the proof of width 2, which is a simple sub-pattern, down to an occurrence of 2413 or
/// 3142. If the budget runs out first, a longer simple sub-pattern stays.
pub fn shorten_simple_part(evidence: &mut Evidence, text: &Permutation, budget: &mut Budget) {
    let Evidence::NoClosePair { positions, d: 1 } = evidence else { return };
    if positions.len() > GLANCE {
        // Most long texts have an occurrence among their first points, or among a few spread
        // out.
        let spread: Vec<u32> =
            positions.iter().copied().step_by(positions.len() / GLANCE).collect();
        let glanced =
            simple_part(text, &positions[..GLANCE]).or_else(|| simple_part(text, &spread));
        *positions = glanced.unwrap_or(std::mem::take(positions));
    }
    // Try leaving out a chunk of consecutive points, and keep the rest if it is still not
    // separable. The chunk slides from left to right, and is halved if no place works. An
    // occurrence has four points, so of any five disjoint chunks, one works.
    let mut chunk = positions.len() / 2;
    let mut start = 0;
    while positions.len() > SHORTEST_SIMPLE
        && (positions.len() <= 2 * GLANCE
            || budget.spend(SIMPLE_PART_WORK * positions.len() as u64).is_ok())
    {
        let rest = [&positions[..start], positions.get(start + chunk..).unwrap_or(&[])].concat();
        if let Some(part) = simple_part(text, &rest) {
            chunk = part.len() / 2;
            start = 0;
            *positions = part;
        } else if start + chunk < positions.len() {
            start += chunk;
        } else {
            chunk = chunk.div_ceil(2);
            start = 0;
        }
    }
}

/// The shortest simple skeleton among the points at `positions`, unless they are separable.
fn simple_part(text: &Permutation, positions: &[u32]) -> Option<Vec<u32>> {
    let pattern = text.pattern_at(positions);
    let shortest = shortest_skeleton(&Tree::new(&pattern))?;
    Some(shortest.into_iter().map(|point| positions[point as usize]).collect())
}

/// The positions of the shortest simple skeleton, which has no 1-close pair.
pub fn shortest_skeleton(tree: &Tree) -> Option<Vec<u32>> {
    Some(tree.simple_blocks().min_by_key(|block| block.children().len())?.representatives())
}
