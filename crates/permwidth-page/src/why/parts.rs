//! The smallest part of a pattern that a text avoids, and the largest that it contains.
//!
//! A part is a list of entries, in increasing order.

use super::spread::spread;
use super::{Sites, shorten};
use permwidth::matching::{Engine, Text, Verdict};
use permwidth::{Budget, OutOfBudget, Permutation};
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::cmp::Reverse;

/// What one part may cost to decide, and what all parts may cost in one search, as a multiple of
/// that. A part that is harder would make a poor explanation anyway.
const PART_WORK: u64 = 30_000_000;
const PART_WORK_PER_POINT: u64 = 600;
const PARTS_IN_A_SEARCH: u64 = 8;
/// The cost, for each of its entries, of listing a part and ranking it.
const WORK_PER_ENTRY: u64 = 100;
/// Of the largest parts that occur, so many are compared for the roomiest empty region.
const COMPARED: usize = 4;

/// An occurrence of a part of the pattern, which no point of the text extends by `entry`.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(rename_all = "camelCase")]
pub struct NearMiss {
    /// The entries that are placed.
    pub part: Vec<u32>,
    /// Their points.
    pub positions: Vec<u32>,
    /// Whether it is proved that no larger part occurs.
    pub is_largest: bool,
    /// One of the other entries.
    pub entry: u32,
    /// Where its point would have to be.
    pub region: Sites,
}

/// Decides parts of one classical pattern, each distinct one once.
pub(super) struct Parts<'a> {
    sigma: &'a Permutation,
    text: &'a Text,
    known: FxHashMap<Permutation, Result<Found, OutOfBudget>>,
    part_work: u64,
}

impl<'a> Parts<'a> {
    pub fn new(sigma: &'a Permutation, text: &'a Text) -> Self {
        let part_work = PART_WORK + PART_WORK_PER_POINT * text.permutation().len() as u64;
        Self { sigma, text, known: FxHashMap::default(), part_work }
    }

    /// Fails if this part is too hard, though the budget may have more left.
    pub fn find(&mut self, part: &[u32], budget: &mut Budget) -> Result<Found, OutOfBudget> {
        budget.spend(WORK_PER_ENTRY * part.len() as u64)?;
        if part.len() > self.text.permutation().len() {
            return Ok(None);
        }
        let Self { text, part_work, .. } = *self;
        let decide = |part: &Permutation| {
            let pattern = part.clone().into();
            match budget
                .share(part_work, |share| text.decide(&pattern, Engine::Auto, share))
                .verdict
            {
                Verdict::Contains(found) => Ok(Some(found.positions().to_vec())),
                Verdict::Avoids => Ok(None),
                _ => Err(OutOfBudget),
            }
        };
        self.known.entry(self.sigma.pattern_at(part)).or_insert_with_key(decide).clone()
    }

    /// A part that is avoided, given that the whole is, and whether it is proved the smallest.
    pub fn smallest_missing(&mut self, budget: &mut Budget) -> (Vec<u32>, bool) {
        let length = self.sigma.len();
        let work = PARTS_IN_A_SEARCH * self.part_work;
        let mut part: Vec<u32> = (0..length as u32).collect();
        let by_size = budget.share(work, |share| {
            for smaller in (2..length).flat_map(|size| parts_of_size(size, length)) {
                if self.find(&smaller, share)?.is_none() {
                    return Ok(smaller);
                }
            }
            Ok::<_, OutOfBudget>(part.clone())
        });
        if let Ok(smallest) = by_size {
            return (smallest, true);
        }
        // There were too many parts to try from the smallest up, so drop entries while it stays avoided.
        budget.share(work, |share| {
            shorten(&mut part, share, |rest, share| {
                !rest.is_empty() && self.find(rest, share) == Ok(None)
            });
        });
        (part, false)
    }

    /// `None` if the whole pattern turns up after all.
    pub fn near_miss(&mut self, budget: &mut Budget) -> Option<NearMiss> {
        let length = self.sigma.len();
        let work = PARTS_IN_A_SEARCH * self.part_work;
        let mut occurring = budget.share(work, |share| self.largest_occurring(share));
        let is_largest = !occurring.is_empty();
        if !is_largest {
            occurring.push(budget.share(work, |share| self.grown_greedily(share)));
        }
        let mut best: Option<NearMiss> = None;
        for (part, found) in occurring {
            let positions = spread(self.text, &self.sigma.pattern_at(&part).into(), found, budget);
            let mut placed = (part, positions);
            let regions = self.empty_regions(&mut placed, budget).ok()?;
            debug_assert_eq!(placed.0.len() + regions.len(), length);
            // A reader expects to go on with an entry next to those that are placed.
            let distance = |entry: u32| placed.0.iter().map(|other| other.abs_diff(entry)).min();
            let (entry, region) = (regions.into_iter())
                .min_by_key(|(entry, region)| (distance(*entry), Reverse(room(region))))?;
            if best.as_ref().is_none_or(|best| room(&region) > room(&best.region)) {
                let (part, positions) = placed;
                best = Some(NearMiss { part, positions, is_largest, entry, region });
            }
        }
        best
    }

    /// A few of the largest parts that occur, with their points. None if that is not settled.
    fn largest_occurring(&mut self, budget: &mut Budget) -> Vec<Placed> {
        let length = self.sigma.len();
        let mut occurring = vec![];
        for size in (1..length.min(self.text.permutation().len() + 1)).rev() {
            for part in parts_of_size(size, length) {
                match self.find(&part, budget) {
                    Ok(found) => occurring.extend(found.map(|found| (part, found))),
                    Err(OutOfBudget) => return occurring,
                }
                if occurring.len() == COMPARED {
                    break;
                }
            }
            if !occurring.is_empty() {
                break;
            }
        }
        occurring
    }

    /// Takes each entry in turn, if the part so far is still found with it.
    fn grown_greedily(&mut self, budget: &mut Budget) -> Placed {
        let (mut part, mut positions) = (vec![0], vec![0]);
        for entry in 1..self.sigma.len() as u32 {
            part.push(entry);
            match self.find(&part, budget) {
                Ok(Some(found)) => positions = found,
                _ => drop(part.pop()),
            }
        }
        (part, positions)
    }

    /// For each entry that is not placed, where it would go. One whose region holds a point is
    /// placed there instead, which only shrinks the regions of the others.
    fn empty_regions(
        &self,
        (part, positions): &mut Placed,
        budget: &mut Budget,
    ) -> Result<Vec<(u32, Sites)>, OutOfBudget> {
        let (sigma, pi) = (self.sigma.values(), self.text.permutation());
        let mut regions = vec![];
        // The first pass places entries, and the second finds the regions as they then are.
        for _ in 0..2 {
            regions.clear();
            for entry in 0..sigma.len() as u32 {
                let Err(column) = part.binary_search(&entry) else { continue };
                // Each placed point shuts off the side of it on which σ does not have the entry.
                let n = pi.len() as u32;
                let [mut left, mut right, mut bottom, mut top] = [0, n, 0, n];
                for (&other, &x) in part.iter().zip(&*positions) {
                    let y = pi.values()[x as usize];
                    match other < entry {
                        true => left = left.max(x + 1),
                        false => right = right.min(x),
                    }
                    match sigma[other as usize] < sigma[entry as usize] {
                        true => bottom = bottom.max(y + 1),
                        false => top = top.min(y),
                    }
                }
                budget.spend(WORK_PER_ENTRY * part.len() as u64 + u64::from(right - left))?;
                match (left..right).find(|&at| (bottom..top).contains(&pi.values()[at as usize])) {
                    Some(at) => {
                        part.insert(column, entry);
                        positions.insert(column, at);
                    }
                    None => regions.push((entry, Sites { left, right, bottom, top })),
                }
            }
        }
        Ok(regions)
    }
}

/// The points of an occurrence, if there is one.
type Found = Option<Vec<u32>>;

/// A part, and the points that play it.
type Placed = (Vec<u32>, Vec<u32>);

/// How well a region can be seen: by its shorter side first.
fn room(region: &Sites) -> [u32; 2] {
    let (width, height) = (region.right - region.left, region.top - region.bottom);
    [width.min(height), width.max(height)]
}

/// In lexicographic order.
fn parts_of_size(size: usize, length: usize) -> impl Iterator<Item = Vec<u32>> {
    std::iter::successors(Some((0..size as u32).collect()), move |part: &Vec<u32>| {
        // Move the last entry that can still go right, and put the later ones just after it.
        let movable = (0..size).rfind(|&index| (part[index] as usize) < length - size + index)?;
        Some(part[..movable].iter().copied().chain(part[movable] + 1..).take(size).collect())
    })
}
