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
    /// What last raised `lower`, until it is taken. A position stands for the rectangle of `start`
    /// that begins there.
    pub evidence: Option<Evidence>,
    /// What last lowered `upper`, until it is taken.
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

    /// Takes note of a decomposition. Of two equally wide, the later is the better to look at.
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
