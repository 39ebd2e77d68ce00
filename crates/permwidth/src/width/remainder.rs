//! Runs the beam search and the exhaustive search on the rectangles that are left after some
//! merges, and turns what they find into a result for the whole text.

use super::beam::{beam, widest_beam};
use super::joins::{self, CHECK_WORK, Join};
use super::layout::Layout;
use super::thin::{Decision, decide};
use crate::decomposition::{Decomposition, Merge, MergeSequence};
use crate::{Budget, OutOfBudget, Permutation, Rectangle};

/// Thinning plans to use only a third of the work that it is given, as its estimates are rough.
const PLANNED_PART: u64 = 3;
/// Units of work for each point to copy the merges and find the family that they leave.
const FAMILY_WORK: u64 = 10;

/// Some first merges, and the family that they leave. Each method must be given the text that the
/// merges belong to.
pub struct Remainder {
    start: Vec<Merge>,
    family: Vec<Rectangle>,
    layout: Layout,
}

impl Remainder {
    /// `start` must leave few enough rectangles for a [`Layout`].
    pub fn new(start: &MergeSequence, budget: &mut Budget) -> Result<Self, OutOfBudget> {
        let size = start.point_count() - start.merges().len();
        budget.spend(Layout::building_work(size) + FAMILY_WORK * start.point_count() as u64)?;
        let family: Vec<Rectangle> = start.last_family().map(|(_, rectangle)| rectangle).collect();
        Ok(Self { start: start.merges().to_vec(), layout: Layout::new(&family), family })
    }

    /// Looks for a d-wide decomposition with the widest beam that `work` affords.
    pub fn reach(
        &self,
        text: &Permutation,
        d: u32,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Option<Decomposition>, OutOfBudget> {
        budget.enter("looking for a narrower decomposition");
        let breadth = self.breadth(d, work);
        if breadth == 0 {
            return Ok(None);
        }
        Ok(beam(&self.layout, d, breadth, budget)?.map(|joins| self.finish(text, &joins, budget)))
    }

    /// Whether more than `work` would afford a wider beam.
    pub fn can_widen(&self, d: u32, work: u64) -> bool {
        self.breadth(d, work) < widest_beam(&self.layout, d)
    }

    fn breadth(&self, d: u32, work: u64) -> usize {
        // Each family that a beam follows takes one step for each rectangle.
        let affordable = work / (self.layout.step_cost(d) * self.layout.len() as u64);
        affordable.min(widest_beam(&self.layout, d) as u64) as usize
    }

    /// Tries to settle within `work` whether a d-wide decomposition exists, by searching the whole
    /// or a part. A refuted part is given by the leftmost points of its rectangles.
    pub fn decide(
        &self,
        text: &Permutation,
        d: u32,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Option<Decision<Decomposition>>, OutOfBudget> {
        budget.enter("ruling out a narrower decomposition");
        match budget.share(work, |share| decide(&self.layout, d, work / PLANNED_PART, share)) {
            Ok(Decision::Merged(joins)) => {
                Ok(Some(Decision::Merged(self.finish(text, &joins, budget))))
            }
            Ok(Decision::Refuted(names)) => Ok(Some(Decision::Refuted(
                names.into_iter().map(|name| self.leftmost(name)).collect(),
            ))),
            // If only the share has run out, the question stays open and the work goes on.
            Err(OutOfBudget) => budget.check().map(|()| None),
        }
    }

    fn leftmost(&self, name: u32) -> u32 {
        self.family[name as usize].x.low
    }

    fn finish(&self, text: &Permutation, joins: &[Join], budget: &mut Budget) -> Decomposition {
        budget.overdraw(CHECK_WORK * text.len() as u64);
        let rest = joins.iter().map(|join| join.map(|name| self.leftmost(name)));
        joins::completed(text, &self.start, rest)
    }
}
