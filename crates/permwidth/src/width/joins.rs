//! Merges named by points. Unlike labels, these names survive reordering and substitution.

use crate::decomposition::{Decomposition, Label, Merge, MergeSequence};
use crate::{Permutation, Rectangle};

/// A merge, given by any one member of each of its two rectangles.
pub type Join = [u32; 2];

/// Units of work for each point in turning joins into checked merges.
pub const CHECK_WORK: u64 = 80;

/// Disjoint sets, with path halving.
pub struct Sets(Vec<u32>);

impl Sets {
    pub fn new(size: usize) -> Self {
        Self((0..size as u32).collect())
    }

    pub fn find(&mut self, mut member: u32) -> u32 {
        while self.0[member as usize] != member {
            self.0[member as usize] = self.0[self.0[member as usize] as usize];
            member = self.0[member as usize];
        }
        member
    }

    pub fn attach(&mut self, root: u32, parent: u32) {
        self.0[root as usize] = parent;
    }
}

/// Names each rectangle by the position of its leftmost point.
pub fn joins_of(sequence: &MergeSequence) -> impl Iterator<Item = Join> {
    sequence.merges().iter().map(|merge| merge.map(|l| sequence.rectangles()[l as usize].x.low))
}

/// The merges of `start`, as they were given, and then `joins`, which are positions in `text`.
pub fn extended(
    text: &Permutation,
    start: &[Merge],
    joins: impl IntoIterator<Item = Join>,
) -> MergeSequence {
    let mut merges = Vec::with_capacity(text.len());
    let mut rectangles = Sets::new(2 * text.len());
    for (made, join) in (text.len() as Label..).zip(start.iter().copied().chain(joins)) {
        let [a, b] = join.map(|member| rectangles.find(member));
        [a, b].into_iter().for_each(|label| rectangles.attach(label, made));
        merges.push(if merges.len() < start.len() { join } else { [a.min(b), a.max(b)] });
    }
    MergeSequence::new(text, merges).expect("the joins form a forest")
}

/// The same for joins that leave one rectangle.
pub fn completed(
    text: &Permutation,
    start: &[Merge],
    joins: impl IntoIterator<Item = Join>,
) -> Decomposition {
    extended(text, start, joins).try_into().expect("the joins form a tree")
}

/// The rectangles that `sequence` ends with, from left to right.
pub fn last_family(sequence: &MergeSequence) -> Vec<Rectangle> {
    sequence.last_family().map(|(_, rectangle)| rectangle).collect()
}
