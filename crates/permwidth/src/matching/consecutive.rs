//! Consecutive patterns in linear time, as Knuth, Morris and Pratt find a word.
//!
//! Suppose that the last k values read are ordered like the pattern's first k entries. Among those
//! entries, take the nearest below entry k + 1 and the nearest above it. The next value extends the
//! match if it lies between the two values that play them. If it does not, fall back on the longest
//! proper suffix of the match that is ordered like a prefix of the pattern, and try again.

use super::backtrack::earlier_neighbours_in_value;
use crate::{Budget, OutOfBudget, Permutation};

/// Two comparisons, and on average at most one fallback.
const WORK_PER_POINT: u64 = 6;
/// Points scanned between two looks at the budget.
const STRIDE: usize = 256;

/// A scan that can be resumed, both after it runs out of budget and after it finds.
pub struct Scan<'a> {
    heights: &'a [u32],
    neighbours: Vec<[Option<usize>; 2]>,
    /// For each length of a match, the next shorter one that ends at the same place.
    fallback: Vec<usize>,
    passed: usize,
    matched: usize,
}

impl<'a> Scan<'a> {
    /// Starts at position `from`. Equal heights are never part of one occurrence.
    pub fn new(pattern: &Permutation, heights: &'a [u32], from: usize) -> Self {
        let neighbours = earlier_neighbours_in_value(pattern.values().iter().copied()).collect();
        let mut scan = Self { heights, neighbours, fallback: vec![0; 2], passed: from, matched: 0 };
        // As in Knuth, Morris and Pratt's method, the fallbacks come from scanning the pattern
        // itself.
        for end in 1..pattern.len() {
            scan.fallback.push(scan.extend(scan.fallback[end], pattern.values(), end));
        }
        scan
    }

    /// The length of the match that ends with `values[end]`, given the one that ends before it.
    #[inline]
    fn extend(&self, mut matched: usize, values: &[u32], end: usize) -> usize {
        loop {
            if let Some(&[below, above]) = self.neighbours.get(matched) {
                let playing = |entry: usize| values[end - matched + entry];
                if below.is_none_or(|entry| playing(entry) < values[end])
                    && above.is_none_or(|entry| playing(entry) > values[end])
                {
                    return matched + 1;
                }
            }
            matched = self.fallback[matched];
        }
    }

    /// Moves to the next occurrence, and tells whether there was one.
    pub fn advance(&mut self, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        while self.passed < self.heights.len() {
            if self.passed.is_multiple_of(STRIDE) {
                // Failing after the charge would charge this stride again on every turn.
                budget.check()?;
                budget.overdraw(WORK_PER_POINT * STRIDE as u64);
            }
            self.matched = self.extend(self.matched, self.heights, self.passed);
            self.passed += 1;
            if self.matched == self.neighbours.len() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The occurrence that [`Self::advance`] moved to.
    pub fn positions(&self) -> Vec<u32> {
        ((self.passed - self.matched) as u32..self.passed as u32).collect()
    }
}
