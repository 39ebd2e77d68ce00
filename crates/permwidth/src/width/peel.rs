//! A lower bound by *peeling*: delete one point of each d-close pair, again and again. If two or
//! more points survive, they have no d-close pair, so the width exceeds d (Proposition 3.3).
//!
//! Take 32514 and d = 1. The 2 is close to the 3 before it, and goes. That leaves 2413, which has
//! no 1-close pair, so the width exceeds 1.

use super::close::RecentPoints;
use crate::{Budget, OutOfBudget, Permutation};

/// Units of work in a pass: a fixed sum for its tables, and more for each point.
const WORK_PER_PASS: u64 = 50;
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
    /// It takes linear time. Distances are measured as they were before the pass. Deletions only
    /// bring points closer, so a pair that was close then still is.
    pub fn pass(&mut self, least: usize, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        budget.spend(WORK_PER_PASS + WORK_PER_POINT * self.values.len() as u64)?;
        let size = self.values.len();
        let mut recent = RecentPoints::new(size, self.d);
        let mut kept = 0;
        for x in 0..size as u32 {
            let y = self.values[x as usize];
            let left = size - (x as usize - kept);
            if left <= least || recent.close_to(x, y).is_none() {
                recent.add(x, y);
                self.positions[kept] = self.positions[x as usize];
                self.values[kept] = y;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn the_example_has_the_stated_survivors() {
        assert_eq!(survivors(&perm("32514"), 1, 1, &mut Budget::unlimited()), Ok(vec![0, 2, 3, 4]));
    }
}
