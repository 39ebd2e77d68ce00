//! Which split to make next, and which side of it to try first.

use super::Bound;
use super::rule::{Conflict, Rule};
use crate::{Axis, Permutation};

pub struct Chooser<'a> {
    pattern: &'a Permutation,
    /// For each entry, how many conflicts it has had a part in.
    conflicts: Vec<f32>,
}

impl<'a> Chooser<'a> {
    pub fn new(pattern: &'a Permutation) -> Self {
        Self { pattern, conflicts: vec![1.0; pattern.len()] }
    }

    pub fn learn(&mut self, conflict: Conflict) {
        self.conflicts[conflict.emptied as usize] += 1.0;
        self.conflicts[conflict.by as usize] += 1.0;
    }

    /// `None` if every entry has one candidate.
    pub fn choose(&mut self, rule: &Rule) -> Option<Bound> {
        let length = self.pattern.len() as u32;
        let open = (0..length).rev().filter(|&entry| rule.candidates.count(entry) > 1);
        let entry = open.max_by_key(|&entry| self.conflicts[entry as usize].to_bits())?;
        let bounds = rule.candidates.bounds(entry, rule.heights);
        let is_wide = bounds.x.high - bounds.x.low >= bounds.y.high - bounds.y.low;
        let axis = if is_wide { Axis::X } else { Axis::Y };
        let limit = bounds.on(axis).low.midpoint(bounds.on(axis).high) + 1;
        let rank = [entry, self.pattern.values()[entry as usize]][axis as usize];
        let n = rule.heights.of_position().len() as u64;
        let even_place = (2 * u64::from(rank) + 1) * n / (2 * u64::from(length));
        Some(Bound { entry, axis, limit, is_lower: even_place >= limit.into() })
    }
}
