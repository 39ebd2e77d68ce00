//! The width of the family at every step.

use super::sequence::MergeSequence;
use crate::Axis;

/// Added to the view count of an interval that has become nested in another, so that it is never
/// the largest again.
const RETIRED: i64 = -(1 << 32);

/// The least d for which each family is d-wide, from step 0 to the last.
///
/// Takes O(n log n) time whatever the width, and O(n) space.
///
/// On one axis, an interval that is nested in another views no more than that one does, and stays
/// nested. So only the outermost intervals are followed. Their low ends and their high ends come in
/// the same order, so a merge changes the counts of a few ranges of them.
///
/// ```
/// use permwidth::{Permutation, decomposition::{MergeSequence, family_widths}};
///
/// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let merges = MergeSequence::new(&pi, vec![[0, 1], [2, 3], [4, 5]])?;
/// assert_eq!(family_widths(&merges), [1, 2, 2, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn family_widths(sequence: &MergeSequence) -> Vec<u32> {
    let mut widths = vec![1; sequence.merges().len() + 1];
    for axis in Axis::BOTH {
        let mut outermost = Outermost::points(sequence.point_count());
        let steps = sequence.merges().iter().zip(sequence.views());
        for ((merge, views), width) in steps.zip(&mut widths[1..]) {
            let [a, b] = merge.map(|label| sequence.rectangles()[label as usize].on(axis));
            let made = a.hull(b);
            // The intervals that viewed both parts now view one rectangle fewer. They are those
            // that end no earlier than the later part begins, and begin no later than the earlier
            // part ends.
            outermost.add(outermost.first_reaching(a.low.max(b.low)), a.high.min(b.high) + 1, -1);
            let is_outermost = outermost.first_reaching(made.high) >= made.low;
            if is_outermost {
                // Those that begin later and reach no further are now nested in it.
                outermost.add(made.low + 1, outermost.first_reaching(made.high + 1), RETIRED);
                outermost.set(made.low, made.high, views[axis as usize]);
            }
            *width = (*width).max(outermost.most_views() + 1);
        }
    }
    widths
}

#[derive(Clone, Copy, Default)]
struct Node {
    /// Added to every entry below.
    added: i64,
    /// The largest entry below, counting `added` from here down.
    most: i64,
    /// The highest end of an interval below.
    reach: u32,
}

/// A segment tree of the outermost intervals' view counts, by low end.
struct Outermost {
    nodes: Vec<Node>,
    leaves: usize,
}

impl Outermost {
    /// One spare point at the end lets every search for a reach succeed.
    fn points(n: usize) -> Self {
        let leaves = (n + 1).next_power_of_two();
        let mut nodes = vec![Node::default(); 2 * leaves];
        for node in (1..2 * leaves).rev() {
            nodes[node].reach =
                if node >= leaves { (node - leaves) as u32 } else { nodes[2 * node + 1].reach };
        }
        Self { nodes, leaves }
    }

    fn most_views(&self) -> u32 {
        self.nodes[1].most as u32
    }

    /// The low end of the first interval that reaches `coordinate`.
    fn first_reaching(&self, coordinate: u32) -> u32 {
        let mut node = 1;
        while node < self.leaves {
            node = 2 * node + usize::from(self.nodes[2 * node].reach < coordinate);
        }
        (node - self.leaves) as u32
    }

    /// Adds `amount` to the intervals with a low end in `from..to`.
    fn add(&mut self, from: u32, to: u32, amount: i64) {
        if from >= to {
            return;
        }
        let (first, last) = (from as usize + self.leaves, to as usize + self.leaves - 1);
        let (mut left, mut right) = (first, last + 1);
        // Going up, a node at either end is marked if its parent would stick out of the range.
        while left < right {
            for (node, outside) in [(left, left % 2 == 1), (right - 1, right % 2 == 1)] {
                if outside {
                    self.nodes[node].added += amount;
                    self.nodes[node].most += amount;
                }
            }
            (left, right) = (left.div_ceil(2), right / 2);
        }
        self.refresh_above(first);
        self.refresh_above(last);
    }

    fn set(&mut self, low: u32, high: u32, views: u32) {
        let leaf = low as usize + self.leaves;
        // What was added above the leaf was meant for the interval it replaces, so cancel it.
        let inherited: i64 = (1..=leaf.ilog2()).map(|up| self.nodes[leaf >> up].added).sum();
        self.nodes[leaf] = Node { added: 0, most: i64::from(views) - inherited, reach: high };
        self.refresh_above(leaf);
    }

    fn refresh_above(&mut self, mut node: usize) {
        while node > 1 {
            node /= 2;
            let (left, right) = (self.nodes[2 * node], self.nodes[2 * node + 1]);
            self.nodes[node].most = left.most.max(right.most) + self.nodes[node].added;
            self.nodes[node].reach = left.reach.max(right.reach);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::{Budget, strategy::greedy};

    #[test]
    fn agrees_with_a_recount() {
        for_all(80, any_merges(1..=40), |(text, careless)| {
            let narrow = greedy(&text, &mut Budget::unlimited()).unwrap().merges().to_vec();
            for merges in [careless, narrow] {
                let expected: Vec<_> =
                    naive_families(&text, &merges).iter().map(|f| naive_family_width(f)).collect();
                assert_eq!(family_widths(&MergeSequence::new(&text, merges).unwrap()), expected);
            }
        });
    }
}
