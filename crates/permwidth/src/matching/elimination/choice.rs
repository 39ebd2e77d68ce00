//! Which split to make next, and which side of it to try first.
//!
//! A good split strikes out many other entries' candidates in both cases. So an entry is preferred
//! - the more conflicts it has had a part in;
//! - the further apart its candidates are, since halving them then moves its bounds furthest;
//! - the more links it has, and the nearer it is to the middle of the pattern.
//!
//! This was measured on random patterns about as likely to be contained as avoided, which are the
//! hardest. Conflicts matter most, and each of the other two rules about halves the tree. Trying
//! several splits before choosing one did not repay its cost.

use super::Bound;
use super::candidates::Conflict;
use super::rule::Rule;
use crate::{Axis, Permutation};

/// Units of work to look at an entry, to find the extent of one word of its candidates, and for
/// each candidate in finding their median.
const WORK_PER_ENTRY: u64 = 4;
const WORK_PER_WORD: u64 = 25;
const WORK_PER_CANDIDATE: u64 = 6;

#[derive(Clone)]
struct Appeal {
    /// Higher for an entry with many links, and for one near the middle of the pattern.
    influence: f32,
    conflicts: f32,
    /// The width plus the height of the box around its candidates, divided by their number. It was
    /// last measured when that number was `counted`.
    sparseness: f32,
    counted: u32,
}

pub struct Chooser<'a> {
    pattern: &'a Permutation,
    appeals: Vec<Appeal>,
    coordinates: Vec<u32>,
}

impl<'a> Chooser<'a> {
    pub fn new(pattern: &'a Permutation, rule: &Rule) -> Self {
        // The entries on one side times those on the other, which is greatest in the middle.
        let centrality = |rank: u32| (rank + 1) as f32 * (pattern.len() as u32 - rank) as f32;
        let appeal = |(entry, &value): (u32, &u32)| {
            let links = rule.links.count(entry).max(1) as f32;
            let influence = links * centrality(entry) * centrality(value);
            Appeal { influence, conflicts: 1.0, sparseness: 0.0, counted: 0 }
        };
        let appeals = (0..).zip(pattern.values()).map(appeal).collect();
        Self { pattern, appeals, coordinates: vec![] }
    }

    pub fn learn(&mut self, conflict: Conflict) {
        self.appeals[conflict.emptied as usize].conflicts += 1.0;
        self.appeals[conflict.by as usize].conflicts += 1.0;
    }

    /// The first side of the next split, or `None` if every entry has one candidate.
    pub fn choose(&mut self, rule: &Rule, work: &mut u64) -> Option<Bound> {
        let entry = self.most_appealing(rule, work)?;
        let heights = rule.heights.of_position();
        let bounds = rule.candidates.bounds(entry, rule.heights);
        let is_wide = bounds.x.high - bounds.x.low >= bounds.y.high - bounds.y.low;
        let axis = if is_wide { Axis::X } else { Axis::Y };

        self.coordinates.clear();
        let coordinate = |position: u32| [position, heights[position as usize]][axis as usize];
        self.coordinates.extend(rule.candidates.positions(entry).map(coordinate));
        *work += WORK_PER_CANDIDATE * self.coordinates.len() as u64;
        let middle = self.coordinates.len() / 2;
        // With ties the median can be the lowest height, which would leave one side empty.
        let limit = (*self.coordinates.select_nth_unstable(middle).1).max(bounds.on(axis).low + 1);

        // Try first the side on which the entry would lie if the occurrence were spread evenly over
        // the plot.
        let rank = [entry, self.pattern.values()[entry as usize]][axis as usize];
        let even_place =
            (2 * u64::from(rank) + 1) * heights.len() as u64 / (2 * self.pattern.len() as u64);
        Some(Bound { entry, axis, limit, is_lower: even_place >= limit.into() })
    }

    fn most_appealing(&mut self, rule: &Rule, work: &mut u64) -> Option<u32> {
        *work += WORK_PER_ENTRY * self.appeals.len() as u64;
        let (mut best, mut best_score) = (None, 0.0);
        for (entry, appeal) in (0..).zip(&mut self.appeals) {
            let count = rule.candidates.count(entry);
            if count == 1 {
                continue;
            }
            // Measuring is the costly part. An old measure is kept while the count is the same.
            if count != appeal.counted {
                let bounds = rule.candidates.bounds(entry, rule.heights);
                let extent = bounds.x.high - bounds.x.low + bounds.y.high - bounds.y.low;
                appeal.sparseness = extent as f32 / count as f32;
                appeal.counted = count;
                *work += WORK_PER_WORD * rule.candidates.words(entry).1.len() as u64;
            }
            let score = appeal.influence * appeal.conflicts * appeal.sparseness;
            if score > best_score {
                (best, best_score) = (Some(entry), score);
            }
        }
        best
    }
}
