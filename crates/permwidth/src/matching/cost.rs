//! What the structures that a [`Text`](super::Text) keeps are expected to cost.
//!
//! A method that must build one cannot be resumed halfway, so a shorter first turn would be lost.
//! Deciding and counting both ask for these.

/// The work of a method that is linear in the text: a fixed part, and a part for each point.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    pub fixed: u64,
    pub per_point: u64,
}

impl Linear {
    pub fn for_points(self, n: usize) -> u64 {
        self.fixed + self.per_point * n as u64
    }
}

/// A greedy decomposition of a narrow text. A wide one takes several turns.
pub(super) const DECOMPOSITION: Linear = Linear { fixed: 50_000, per_point: 600 };
/// A partition into a few monotone runs, or one 2SAT instance over them: a few passes each.
pub(super) const FEW_RUNS: Linear = Linear { fixed: 20_000, per_point: 100 };
/// The substitution tree, which is built in one pass with a stack.
pub(super) const TREE_PER_POINT: u64 = 50;
