//! *Joins*: merges that name each of their two rectangles by one of its points. A label depends on
//! the order of all earlier merges. A join does not, so it stays valid when merges are reordered,
//! or carried from a skeleton to the whole text.

use crate::Permutation;
use crate::decomposition::{Decomposition, Label, Merge, MergeSequence};

/// A merge, given by any one member of each of its two rectangles.
pub type Join = [u32; 2];

/// Units of work for each point in turning joins into checked merges.
pub const CHECK_WORK: u64 = 80;

/// A union–find structure with path halving. It holds each member's parent.
pub struct DisjointSets(Vec<u32>);

impl DisjointSets {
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

/// The points of `text`, before any merge.
pub fn no_merges(text: &Permutation) -> MergeSequence {
    MergeSequence::new(text, vec![]).expect("there is no merge to be wrong")
}

/// The merges of `start`, as they were given, and then `joins`, which are positions in `text` and
/// must leave one rectangle.
pub fn completed(
    text: &Permutation,
    start: &[Merge],
    joins: impl IntoIterator<Item = Join>,
) -> Decomposition {
    let mut merges = Vec::with_capacity(text.len());
    // The root of a point's set is the label of the rectangle that holds it now.
    let mut rectangles = DisjointSets::new(2 * text.len());
    for (made, join) in (text.len() as Label..).zip(start.iter().copied().chain(joins)) {
        let [a, b] = join.map(|member| rectangles.find(member));
        [a, b].into_iter().for_each(|label| rectangles.attach(label, made));
        merges.push(if merges.len() < start.len() { join } else { [a.min(b), a.max(b)] });
    }
    Decomposition::new(text, merges).expect("the joins form a tree")
}
