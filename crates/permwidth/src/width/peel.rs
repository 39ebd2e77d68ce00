//! Sub-patterns with no close pair, found by peeling.

use crate::{Budget, OutOfBudget, Permutation};

const WORK_PER_POINT: u64 = 10;

/// Deletes a point of each d-close pair until there is none, or only `least` points are left, and
/// returns the positions of the rest. If that is more than `least`, the width exceeds d.
pub fn survivors(
    text: &Permutation,
    d: u32,
    least: usize,
    budget: &mut Budget,
) -> Result<Vec<u32>, OutOfBudget> {
    let mut peeling = Peeling::new(text, d);
    while peeling.pass(least, budget)? {}
    Ok(peeling.positions)
}

/// The points of a text that are still left, and the pattern they form.
#[derive(Clone, Debug)]
pub struct Peeling {
    pub d: u32,
    pub positions: Vec<u32>,
    values: Vec<u32>,
}

impl Peeling {
    pub fn new(text: &Permutation, d: u32) -> Self {
        Self { d, positions: (0..text.len() as u32).collect(), values: text.values().to_vec() }
    }

    /// Deletes points while more than `least` are left, and tells whether it deleted any.
    ///
    /// It takes linear time, with the bands of [`closest_pair`](super::closest_pair). Deletions
    /// only bring points closer, so distances from before the pass will do.
    pub fn pass(&mut self, least: usize, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        budget.spend(50 + WORK_PER_POINT * self.values.len() as u64)?;
        let d = self.d;
        let size = self.values.len();
        let mut latest: Vec<Option<(u32, u32)>> = vec![None; size / d as usize + 3];
        let mut kept = 0;
        for x in 0..size as u32 {
            let y = self.values[x as usize];
            let band = (y / d) as usize + 1;
            let close = |&(left, value): &(u32, u32)| x - left <= d && value.abs_diff(y) <= d;
            if size - (x as usize - kept) <= least
                || !latest[band - 1..=band + 1].iter().flatten().any(close)
            {
                latest[band] = Some((x, y));
                (self.positions[kept], self.values[kept]) = (self.positions[x as usize], y);
                kept += 1;
            }
        }
        self.positions.truncate(kept);
        self.values.truncate(kept);
        self.values =
            Permutation::ranking_distinct(std::mem::take(&mut self.values), size).into_values();
        Ok(kept < size)
    }
}
