//! The merge tree (Section 3.4): who was merged into whom, and when.

use super::sequence::{Label, MergeSequence};

const NO_PARENT: Label = Label::MAX;

/// The tree of a merge sequence, or its forest if the merges stop short.
///
/// It takes O(n) time and space, and gives the family at any step without a replay.
///
/// # Panics
/// Each method that takes a label panics if no rectangle has it.
///
/// # Examples
/// ```
/// use permwidth::{Permutation, decomposition::{MergeSequence, MergeTree}};
///
/// //    4
/// //   / \
/// //  0   2   1   3
/// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let tree = MergeTree::new(&MergeSequence::new(&pi, vec![[0, 2]])?);
/// assert_eq!(tree.points(4), [0, 2]);
/// assert_eq!(tree.family(1).collect::<Vec<_>>(), [1, 3, 4]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct MergeTree {
    parents: Vec<Label>,
    /// The points in an order that keeps each subtree together.
    leaves: Vec<Label>,
    first_leaf: Vec<u32>,
    sizes: Vec<u32>,
}

impl MergeTree {
    /// The tree of `sequence`, in O(n).
    pub fn new(sequence: &MergeSequence) -> Self {
        let n = sequence.point_count();
        let labels = sequence.rectangles().len();
        let mut parents = vec![NO_PARENT; labels];
        let mut sizes = vec![1; labels];
        for (made, &[a, b]) in (n..).zip(sequence.merges()) {
            parents[a as usize] = made as Label;
            parents[b as usize] = made as Label;
            sizes[made] = sizes[a as usize] + sizes[b as usize];
        }
        let mut leaves = vec![0; n];
        let mut first_leaf = vec![0; labels];
        let mut placed = 0;
        // A parent has a greater label than its children, so its leaves are placed first.
        for label in (0..labels).rev() {
            if parents[label] == NO_PARENT {
                first_leaf[label] = placed;
                placed += sizes[label];
            }
            let first = first_leaf[label];
            match sequence.children(label as Label) {
                Some([a, b]) => {
                    first_leaf[a as usize] = first;
                    first_leaf[b as usize] = first + sizes[a as usize];
                }
                None => leaves[first as usize] = label as Label,
            }
        }
        Self { parents, leaves, first_leaf, sizes }
    }

    /// The rectangle that `label` was merged into.
    pub fn parent(&self, label: Label) -> Option<Label> {
        Some(self.parents[label as usize]).filter(|&parent| parent != NO_PARENT)
    }

    /// The first step at which `label` is gone.
    pub fn death(&self, label: Label) -> Option<usize> {
        self.parent(label).map(|parent| parent as usize + 1 - self.leaves.len())
    }

    /// The points merged into `label`, in the order of the tree's leaves. The rectangle may
    /// cover others.
    pub fn points(&self, label: Label) -> &[Label] {
        &self.leaves[self.first_leaf[label as usize] as usize..]
            [..self.sizes[label as usize] as usize]
    }

    /// Where the points of `label` begin in the order of the leaves.
    pub fn first_leaf(&self, label: Label) -> usize {
        self.first_leaf[label as usize] as usize
    }

    /// Whether `inner` is `outer` or was merged into it, in O(1).
    pub fn is_within(&self, inner: Label, outer: Label) -> bool {
        // If `inner` begins earlier, this wraps round and is too large.
        let offset = self.first_leaf(inner).wrapping_sub(self.first_leaf(outer));
        inner <= outer && offset < self.points(outer).len()
    }

    /// The rectangles that exist after `step` merges, in the order of their labels. Takes O(n).
    pub fn family(&self, step: usize) -> impl Iterator<Item = Label> + '_ {
        let unborn = (self.leaves.len() + step).min(self.parents.len()) as Label;
        (0..unborn).filter(move |&label| self.parents[label as usize] >= unborn)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    #[test]
    fn families_and_points_agree_with_a_replay() {
        let rng = &mut seeded(2);
        for (n, steps) in [(1, 0), (9, 4), (30, 29), (30, 20)] {
            let text = random_permutation(n, rng);
            let merges = &random_merges(n, rng)[..steps];
            let tree = MergeTree::new(&MergeSequence::new(&text, merges.to_vec()).unwrap());
            for (step, family) in naive_families(&text, merges).iter().enumerate() {
                assert_eq!(
                    tree.family(step).collect_vec(),
                    family.iter().map(|m| m.0).collect_vec()
                );
                assert!(family.iter().all(|m| tree.death(m.0).is_none_or(|death| death > step)));
            }
            for (inner, outer) in
                (0..(n + steps) as Label).cartesian_product(0..(n + steps) as Label)
            {
                let within =
                    std::iter::successors(Some(inner), |&l| tree.parent(l)).contains(&outer);
                assert_eq!(tree.is_within(inner, outer), within);
                assert_eq!(tree.points(outer).contains(&inner), within && (inner as usize) < n);
            }
        }
    }
}
