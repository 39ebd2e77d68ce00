//! What fits in a rectangle, and why the rest does not.

use super::Share;
use crate::decomposition::{Label, MergeSequence};
use crate::matching::dp::{Entries, Part, Solver};
use crate::{Axis, Budget, OutOfBudget, Permutation};

/// The longest pattern whose 2^ℓ parts are listed.
pub const LONGEST_EXPLAINED: usize = 10;

/// One of the patterns that parts of the pattern form, and whether a rectangle's points contain it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Fit {
    pub shape: Permutation,
    /// The first entries that form it.
    pub entries: Vec<u32>,
    pub fits: bool,
}

/// Why a bipartition of the whole pattern fails, or that it does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SplitOutcome {
    /// The rectangles are apart on `axis`, and the pattern has the first entry before the second
    /// while their rectangles lie the other way round.
    #[allow(missing_docs)]
    WrongOrder { axis: Axis, entries: [u32; 2] },
    /// This rectangle has fewer points than its share.
    TooFewPoints(Label),
    /// This rectangle's points avoid its share.
    Lacks(Label),
    /// Each share fits alone, but the points never interleave as the pattern does.
    NotTogether,
    /// The pattern lies in the two rectangles like this.
    Works,
}

/// Answers questions about the rectangles of one merge sequence, keeping what it has solved.
pub struct Inspector<'a> {
    pattern: &'a Permutation,
    sequence: &'a MergeSequence,
    solver: Solver<'a, 1, bool>,
}

impl<'a> Inspector<'a> {
    /// `None` if the pattern is longer than [`LONGEST_EXPLAINED`]. O(n) time and memory.
    pub fn new(pattern: &'a Permutation, sequence: &'a MergeSequence) -> Option<Self> {
        (pattern.len() <= LONGEST_EXPLAINED).then(|| Self {
            pattern,
            sequence,
            solver: Solver::new(pattern, sequence),
        })
    }

    /// Every pattern that a part of the pattern forms, shortest first, and whether it fits in
    /// `label`. Each of up to 2^ℓ is a question to the dynamic program.
    ///
    /// # Panics
    /// If the sequence has no such rectangle.
    pub fn fits(&mut self, label: Label, budget: &mut Budget) -> Result<Vec<Fit>, OutOfBudget> {
        let formed =
            |entries: Entries<1>| self.pattern.pattern_at(&entries.iter().collect::<Vec<_>>());
        // The first subset is the empty one.
        let mut parts: Vec<_> =
            self.subsets().skip(1).map(|entries| (formed(entries), entries)).collect();
        parts.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
        parts.dedup_by(|(a, _), (b, _)| a == b);
        let fit = |(formed, entries): (_, Entries<1>)| {
            let fits = self.solver.solve(&[Part { label, entries }], budget)?;
            Ok(Fit { shape: formed, entries: entries.iter().collect(), fits })
        };
        parts.into_iter().map(fit).collect()
    }

    /// All 2^ℓ ways to split the pattern between the two rectangles that made `label`; none for a
    /// point. Each takes up to three questions to the dynamic program.
    pub fn splits(
        &mut self,
        label: Label,
        budget: &mut Budget,
    ) -> Result<Vec<([Share; 2], SplitOutcome)>, OutOfBudget> {
        let Some([a, b]) = self.sequence.children(label) else { return Ok(vec![]) };
        let subsets = self.subsets();
        let split = |second: Entries<1>| {
            let halves = [
                Part { label: a, entries: self.solver.order.all - second },
                Part { label: b, entries: second },
            ];
            let shares = halves
                .map(|half| Share { label: half.label, entries: half.entries.iter().collect() });
            Ok((shares, self.outcome(halves, budget)?))
        };
        subsets.map(split).collect()
    }

    fn subsets(&self) -> impl Iterator<Item = Entries<1>> + use<> {
        (0..1 << self.pattern.len()).map(|bits| Entries([bits]))
    }

    /// The simplest cause of failure, trying them in the order of [`SplitOutcome`].
    fn outcome(
        &mut self,
        mut halves: [Part<1>; 2],
        budget: &mut Budget,
    ) -> Result<SplitOutcome, OutOfBudget> {
        let rectangle = |half: Part<1>| self.sequence.rectangles()[half.label as usize];
        for (early, late) in [(halves[0], halves[1]), (halves[1], halves[0])] {
            for axis in Axis::BOTH
                .into_iter()
                .filter(|&axis| rectangle(early).on(axis).precedes(rectangle(late).on(axis)))
            {
                let clash = |entry| {
                    Some([(self.solver.order.before(axis, entry) & late.entries).first()?, entry])
                };
                if let Some(entries) = early.entries.iter().find_map(clash) {
                    return Ok(SplitOutcome::WrongOrder { axis, entries });
                }
            }
        }
        if let Some(half) = halves
            .iter()
            .find(|&&half| half.entries.iter().count() > self.solver.points(half) as usize)
        {
            return Ok(SplitOutcome::TooFewPoints(half.label));
        }
        for half in halves.into_iter().filter(|half| !half.entries.is_empty()) {
            if !self.solver.solve(&[half], budget)? {
                return Ok(SplitOutcome::Lacks(half.label));
            }
        }
        // Halves that do not see each other are in the right order already, so they work together.
        halves.sort_by_key(|half| half.label);
        let connected = halves.iter().all(|half| !half.entries.is_empty())
            && rectangle(halves[0]).sees(rectangle(halves[1]));
        Ok(if connected && !self.solver.solve(&halves, budget)? {
            SplitOutcome::NotTogether
        } else {
            SplitOutcome::Works
        })
    }
}
