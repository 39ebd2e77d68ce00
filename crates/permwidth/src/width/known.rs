//! What the methods have proved so far about one text.

use super::evidence::Evidence;
use crate::Permutation;
use crate::decomposition::{Decomposition, MergeSequence};

/// Bounds on the least width of a decomposition of `text` that begins with `start`.
///
/// `start` is no wider than `lower`. The bounds only ever close in, so what a method has found
/// stays when the budget runs out.
#[derive(Clone, Debug)]
pub struct KnownBounds {
    pub text: Permutation,
    pub start: MergeSequence,
    pub lower: u32,
    pub upper: u32,
    /// The evidence that last raised `lower`, unless the caller has taken it. A position in it
    /// stands for the rectangle of `start` whose left edge is there.
    pub evidence: Option<Evidence>,
    /// The decomposition that last lowered `upper`, unless the caller has taken it.
    pub best: Option<Decomposition>,
}

impl KnownBounds {
    pub fn have_met(&self) -> bool {
        self.lower >= self.upper
    }

    /// How many rectangles `start` leaves.
    pub fn size(&self) -> usize {
        self.text.len() - self.start.merges().len()
    }

    /// Records a decomposition, unless it is wider than `upper`. At equal width it replaces the
    /// earlier one, since the first, by columns, makes a poor picture.
    pub fn reach(&mut self, found: Decomposition) {
        if found.width() <= self.upper {
            self.upper = found.width();
            self.best = Some(found);
        }
    }

    /// Takes note of a proof, if it raises the lower bound.
    pub fn refute(&mut self, evidence: Evidence) {
        if evidence.bound() > self.lower {
            self.lower = evidence.bound();
            self.evidence = Some(evidence);
        }
    }
}
