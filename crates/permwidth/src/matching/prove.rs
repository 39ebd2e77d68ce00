//! Writing down elimination's tree of splits as a proof of "avoids".

use super::elimination::{Bound, Observer};
use super::{Text, Verdict};
use crate::proof::{self, Proof, Split};
use crate::{Budget, Embedding, Pattern};

/// Why there is no proof.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoProof {
    /// The text contains the pattern, here.
    #[error("the permutation contains the pattern")]
    Contains(Embedding),
    /// The pattern has shading, or the text keeps ties.
    #[error("proofs are for classical patterns in texts without ties")]
    NotClassical,
    /// The checker would refuse it for its size.
    #[error("it would be past the limits on a proof's size")]
    TooLarge,
    /// The budget ran out.
    #[error("the time given ran out")]
    OutOfBudget,
}

impl Text {
    /// A proof that this text avoids `pattern`, found by elimination. It can take far longer than
    /// [`decide`](Self::decide), which has other methods too, and is exponential in ℓ at worst.
    pub fn prove(&self, pattern: &Pattern, budget: &mut Budget) -> Result<Proof, NoProof> {
        if !pattern.is_classical() || self.keeps_ties() {
            return Err(NoProof::NotClassical);
        }
        let (sigma, pi) = (pattern.permutation(), self.permutation());
        if !proof::is_within_limit(sigma.len(), pi.len()) {
            return Err(NoProof::TooLarge);
        }
        let mut tree = Recorder::default();
        match self.eliminate(pattern, &mut tree, budget).verdict {
            Verdict::Contains(found) => Err(NoProof::Contains(found)),
            Verdict::Undecided => Err(NoProof::OutOfBudget),
            Verdict::Avoids if tree.has_overflowed => Err(NoProof::TooLarge),
            Verdict::Avoids => Ok(Proof::new(sigma.clone(), pi.clone(), tree.lower_sides_first())),
        }
    }
}

/// The tree as the search walks it, which may be the upper side of a split first.
#[derive(Default)]
struct Recorder {
    /// In preorder. `None` is a closed case.
    nodes: Vec<Option<Node>>,
    /// The splits above the current case, as indices into `nodes`.
    path: Vec<usize>,
    has_overflowed: bool,
}

struct Node {
    first: Bound,
    /// Where the subtree of the second side begins.
    second: usize,
}

impl Recorder {
    fn push(&mut self, node: Option<Node>) {
        self.has_overflowed |= self.nodes.len() == proof::MOST_NODES;
        if !self.has_overflowed {
            self.nodes.push(node);
        }
    }

    /// The tree in the preorder of a proof.
    fn lower_sides_first(&self) -> Vec<Option<Split>> {
        let mut preorder = Vec::with_capacity(self.nodes.len());
        let mut open = vec![0];
        while let Some(index) = open.pop() {
            // A pattern that is longer than the text is closed before the search begins.
            let node = self.nodes.get(index).and_then(Option::as_ref);
            preorder.push(node.map(|&Node { first, second }| {
                // The lower side must come first, so it is pushed last. If the search began with a
                // lower bound on the coordinate, it began with the upper side.
                open.extend(if first.is_lower { [index + 1, second] } else { [second, index + 1] });
                Split { entry: first.entry, axis: first.axis, lower_count: first.limit }
            }));
        }
        preorder
    }
}

impl Observer for Recorder {
    fn split(&mut self, first: Bound) {
        self.path.push(self.nodes.len());
        self.push(Some(Node { first, second: 0 }));
    }

    fn closed(&mut self, _: u32) {
        self.push(None);
    }

    fn turned(&mut self, depth: usize, _: Bound) {
        self.path.truncate(depth + 1);
        let second = self.nodes.len();
        if let Some(Some(node)) = self.nodes.get_mut(self.path[depth]) {
            node.second = second;
        }
    }

    fn restarted(&mut self, depth: usize) {
        self.nodes.truncate(self.path[depth]);
        self.path.truncate(depth);
    }
}
