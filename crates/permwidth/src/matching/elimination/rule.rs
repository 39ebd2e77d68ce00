//! Striking out candidates until nothing changes.

use super::candidates::{Candidates, Conflict, Emptied};
use super::links::Links;
use super::shading::Shading;
use super::staircase::{Corner, Notch, find_notches};
use super::{Bound, Cause, Observer};
use crate::matching::heights::{Heights, positions_in};
use crate::{Budget, OutOfBudget, Permutation};

/// Roughly the nanoseconds of each kind of step, most of which go to mispredicted branches.
const WORK_PER_ENTRY: u64 = 100;
const WORK_PER_STEP: u64 = 10;
const WORK_PER_NOTCH: u64 = 10;
const WORK_PER_WORD: u64 = 4;

/// The candidates of one pattern in one text, and what strikes them out.
pub struct Rule<'a> {
    pub heights: &'a Heights,
    pub candidates: Candidates,
    pub links: Links,
    shading: Shading<'a>,
    notches: Vec<Notch>,
}

impl<'a> Rule<'a> {
    pub fn new(pattern: &Permutation, heights: &'a Heights, shading: Shading<'a>) -> Self {
        let candidates = Candidates::new(pattern.len(), heights.of_position().len());
        Self { heights, candidates, links: Links::new(pattern), shading, notches: vec![] }
    }

    /// Strikes out the candidates that are not within `bound`.
    pub fn assume(&mut self, bound: Bound, observer: &mut impl Observer) -> Option<Conflict> {
        let confined = self.candidates.confine(bound, self.heights, Cause::Case, observer);
        confined.err().map(|Emptied(emptied)| Conflict { emptied, by: emptied })
    }

    /// Strikes out candidates until no entry has losses worth telling, or one has no candidate.
    /// If the budget runs out first, the next call goes on from there.
    pub fn settle(
        &mut self,
        observer: &mut impl Observer,
        budget: &mut Budget,
    ) -> Result<Option<Conflict>, OutOfBudget> {
        // The shading is the costlier check, so it waits until no entry is due. What it strikes out
        // may make entries due again.
        let mut is_shading_met = self.shading.is_blank();
        loop {
            let mut work = WORK_PER_ENTRY;
            let conflict = if let Some(entry) = self.candidates.next_due() {
                let outcome = self.tell_others(entry, &mut work, observer);
                self.candidates.file_losses(entry);
                is_shading_met = self.shading.is_blank();
                outcome.err().map(|Emptied(emptied)| Conflict { emptied, by: entry })
            } else if is_shading_met {
                return Ok(None);
            } else {
                is_shading_met = true;
                self.shading.enforce(&mut self.candidates, self.heights, &mut work, observer).err()
            };
            // What has been worked out is not thrown away for want of budget.
            let charged = budget.spend(work);
            if conflict.is_some() {
                return Ok(conflict);
            }
            // Do not stop right after checking the shading. The next call would begin with that
            // check again, and with short turns would never get past it.
            if !is_shading_met || self.shading.is_blank() {
                charged?;
            }
        }
    }

    fn tell_others(
        &mut self,
        entry: u32,
        work: &mut u64,
        observer: &mut impl Observer,
    ) -> Result<(), Emptied> {
        // The corner is a constant, so that each of the four loops is compiled without its tests.
        self.revise::<false, false>(entry, work, observer)?;
        self.revise::<false, true>(entry, work, observer)?;
        self.revise::<true, false>(entry, work, observer)?;
        self.revise::<true, true>(entry, work, observer)
    }

    /// Checks against `entry` each linked entry from which it lies in one diagonal direction. Only
    /// the outermost candidates of `entry` in that direction, its staircase, matter to them.
    #[inline]
    fn revise<const RIGHT: bool, const UP: bool>(
        &mut self,
        entry: u32,
        work: &mut u64,
        observer: &mut impl Observer,
    ) -> Result<(), Emptied> {
        let corner = Corner { right: RIGHT, up: UP };
        let links = self.links.facing(entry, corner);
        if links.is_empty() {
            return Ok(());
        }
        let heights = self.heights;
        let is_new = self.candidates.is_new(entry);
        self.notches.clear();
        let steps =
            find_notches(&self.candidates, heights, entry, corner, is_new, &mut self.notches);
        let words = self.candidates.words(entry).1.len() as u64;
        // The walk compares a word's points once at each step, and twice on entering the word.
        let comparison = heights.work_per_comparison();
        *work += WORK_PER_STEP * (steps + words) + comparison * (steps + 2 * words);
        for notch in &self.notches {
            for link in links {
                // The linked entry must keep its distance, so for it the notch is moved by that much.
                let [across, upward] = link.offset;
                let words = self.candidates.strike(
                    link.entry,
                    notch.positions.map(|position| position + across),
                    |word| heights.beyond(notch.height + upward, UP, word),
                    |word, points| {
                        observer.struck(link.entry, Cause::Entry(entry), positions_in(word, points))
                    },
                )?;
                *work += WORK_PER_NOTCH + (WORK_PER_WORD + comparison) * words;
            }
        }
        Ok(())
    }
}
