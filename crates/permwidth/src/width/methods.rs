//! What each method of bounding the width does with one turn. `tightener` decides whose turn it is.

use super::evidence::Evidence;
use super::groups::Annealer;
use super::joins::{self, CHECK_WORK};
use super::known::KnownBounds;
use super::layout::MAX_PIECES;
use super::peel::{Peeling, survivors};
use super::remainder::Remainder;
use super::sweep::sweep;
use super::thin::Decision;
use crate::decomposition::{Merge, MergeSequence};
use crate::schedule::Turn;
use crate::{Budget, OutOfBudget};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;
use std::ops::Range;

/// The work of a first beam. It settles most texts of up to 30 points.
pub const FIRST_TURN: u64 = 500_000;
/// Thinning gets this many times the work of a beam search in the same round of turns.
pub const THINNING_PER_BEAM: u64 = 3;
/// Peeling, crowding and sweeps skip families up to this size, which the beam and the exhaustive
/// search soon settle.
pub const SMALL: usize = 48;
/// Points that a sample gains with each turn.
const SAMPLE_GROWTH: usize = 16;
/// Above this width small samples prove nothing, and sweeps seldom help.
const NARROW: u32 = 8;
/// Units of work that a sweep takes for each point, roughly.
const SWEEP_WORK: u64 = 800;
/// The least number of sweeps in a turn. One is not enough, as it may start in an unlucky place.
const MIN_SWEEPS: u64 = 2;
/// The most sweeps that a longer turn adds. Any further work is better spent on the beam that
/// finishes each sweep.
const MAX_MORE_SWEEPS: u64 = 30;
/// Where two monotone runs cross, about √n points are mixed, and even a good sweep may be stuck on
/// some of those. A sweep that leaves more than this many times √n rectangles has failed for
/// another reason, and is not repeated at that width.
const LATE_STALL_ROOTS: usize = 8;
/// Annealing spreads its groups over the whole text, so it suits only texts that are wide for their
/// length: those with at most this many times (d + 2)² points. For a random text the factor is 5 to
/// 8.
const ANNEALED_PER_SQUARE: u64 = 16;
/// The longest text that is annealed. Annealing takes some 200 bytes a point, and on a longer text
/// it needs a minute just to reach the bound that peeling gives.
const LONGEST_ANNEALED: usize = 1 << 20;
/// A *try* is this many passes of annealing at one bound, which is usually enough to find groups if
/// there are any. They are harder to find for a larger d, so annealing gives up only after (d − 1)²
/// tries, or `MOST_TRIES` if that is fewer.
const FAIR_TRY: u32 = 100;
const MOST_TRIES: u32 = 20;

/// Looks for the largest d at which peeling leaves a sub-pattern, by bisection.
#[derive(Clone, Debug, Default)]
pub struct Peeler {
    /// The least d at which nothing was left.
    failed: Option<u32>,
    under_way: Option<Peeling>,
}

impl Peeler {
    pub fn suits(&self, known: &KnownBounds) -> bool {
        known.size() > SMALL && !self.untried(known).is_empty()
    }

    fn untried(&self, known: &KnownBounds) -> Range<u32> {
        known.lower..self.failed.unwrap_or(u32::MAX).min(known.upper)
    }

    /// Makes one pass of a peeling. A whole peeling could be too long for a turn, since it can take
    /// as many passes as there are points.
    pub fn peel(
        &mut self,
        known: &mut KnownBounds,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        budget.enter("looking for a sub-pattern with no close pair");
        let untried = self.untried(known);
        self.under_way.take_if(|peeling| !untried.contains(&peeling.d));
        // Bisecting at the geometric mean reaches the small width of a narrow text in fewer steps.
        let middle = (u64::from(untried.start) * u64::from(untried.end)).isqrt() as u32;
        let peeling = self.under_way.get_or_insert_with(|| Peeling::new(&known.text, middle));
        if !peeling.pass(1, budget)?
            && let Some(Peeling { d, positions, .. }) = self.under_way.take()
        {
            match positions.len() {
                // The first point is never deleted, so one survivor means that nothing was found.
                1 => self.failed = Some(d),
                _ => known.refute(Evidence::NoClosePair { positions, d }),
            }
        }
        Ok(())
    }
}

fn is_wide(known: &KnownBounds) -> bool {
    known.size() as u64 <= ANNEALED_PER_SQUARE * u64::from(known.lower + 2).pow(2)
}

/// Looks for groups that raise the lower bound.
#[derive(Clone, Debug, Default)]
pub struct Grouper {
    annealer: Option<Annealer>,
    /// The lower bound at the last pass, and the passes made since it last moved.
    lower: u32,
    passes: u32,
}

impl Grouper {
    pub fn suits(&self, known: &KnownBounds) -> bool {
        let n = known.text.len();
        let tries = (known.lower - 1).pow(2).clamp(1, MOST_TRIES);
        // The argument by groups is about points, so it is not used once some merges are fixed.
        known.size() == n
            && n <= LONGEST_ANNEALED
            && is_wide(known)
            && self.passes_at(known) < tries * FAIR_TRY
    }

    pub fn has_had_a_try(&self, known: &KnownBounds) -> bool {
        !self.suits(known) || self.passes_at(known) >= FAIR_TRY
    }

    fn passes_at(&self, known: &KnownBounds) -> u32 {
        if self.lower == known.lower { self.passes } else { 0 }
    }

    pub fn anneal(
        &mut self,
        known: &mut KnownBounds,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        let annealer = self.annealer.get_or_insert_with(|| Annealer::new(&known.text, 0));
        let found = annealer.pass(known.lower, budget)?;
        (self.lower, self.passes) = (known.lower, self.passes_at(known) + 1);
        found.into_iter().for_each(|evidence| known.refute(evidence));
        Ok(())
    }
}

/// Sweeps from random places, at each width from the lower bound up.
#[derive(Clone, Debug, Default)]
pub struct Sweeper {
    /// At this width and below, a sweep was stuck so early that another is not worth trying.
    hopeless: u32,
}

impl Sweeper {
    pub fn suits(&self, known: &KnownBounds) -> bool {
        known.size() > SMALL && !self.widths(known).is_empty()
    }

    fn widths(&self, known: &KnownBounds) -> Range<u32> {
        // Bounds that are already close hint at a regular text, which a sweep suits at any width.
        let is_within_a_third = 3 * known.upper <= 4 * known.lower;
        let widest = if is_within_a_third { known.lower.max(NARROW) } else { NARROW };
        known.lower.max(self.hopeless + 1)..known.upper.min(widest + 1)
    }

    pub fn sweep(
        &mut self,
        known: &mut KnownBounds,
        turn: Turn,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        let rng = &mut Pcg64Mcg::seed_from_u64(turn.number.into());
        let affordable = turn.length / (SWEEP_WORK * known.text.len() as u64);
        let tries = MIN_SWEEPS + affordable.min(MAX_MORE_SWEEPS);
        let beam_work = (turn.length >> tries.ilog2()).max(FIRST_TURN);
        for d in self.widths(known) {
            for _ in 0..tries {
                if d >= known.upper {
                    return Ok(());
                }
                budget.enter("looking for a narrower decomposition");
                let merges = sweep(&known.start, d, rng, budget)?;
                let left = known.text.len() - merges.len();
                if left > SMALL + LATE_STALL_ROOTS * known.size().isqrt() {
                    self.hopeless = d;
                    break;
                }
                finish_a_sweep(known, merges, d, beam_work, budget)?;
            }
        }
        Ok(())
    }
}

/// Checks the `merges` of a sweep. If it stalled near the end, its last merges are likely to blame,
/// so they are taken back and a beam looks for better ones.
fn finish_a_sweep(
    known: &mut KnownBounds,
    mut merges: Vec<Merge>,
    d: u32,
    beam_work: u64,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    let n = known.text.len();
    let left = n - merges.len();
    let size = if left == 1 { 1 } else { (2 * left + SMALL).min(known.size()) };
    if size > MAX_PIECES {
        return Ok(());
    }
    budget.spend(CHECK_WORK * n as u64)?;
    merges.truncate(n - size);
    let kept =
        MergeSequence::new(&known.text, merges).expect("each merge joins two live rectangles");
    if let Some(found) = Remainder::new(&kept, budget)?.reach(&known.text, d, beam_work, budget)? {
        known.reach(found);
    }
    Ok(())
}

pub fn suits_a_sample(known: &KnownBounds) -> bool {
    !is_wide(known) && known.lower <= NARROW
}

/// Tries to raise the lower bound of a long text by an exhaustive search of a sample. The sample is
/// the last points to survive a peeling.
pub fn search_a_sample(
    known: &mut KnownBounds,
    turn: Turn,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    let d = known.lower;
    let size = SMALL + SAMPLE_GROWTH * turn.number as usize;
    let sample = survivors(&known.text, d, size, budget)?;
    if sample.len() > size {
        // The peeling stopped early, for want of close pairs.
        known.refute(Evidence::NoClosePair { positions: sample, d });
        return Ok(());
    }
    let pattern = known.text.pattern_at(&sample);
    let points = Remainder::new(&joins::no_merges(&pattern), budget)?;
    let work = THINNING_PER_BEAM * (turn.length / 2).max(FIRST_TURN);
    // A narrow sample says nothing about the whole text, so only a search that fails is of use.
    if let Some(Decision::Refuted(part)) = points.decide(&pattern, d, work, budget)? {
        let positions = part.iter().map(|&point| sample[point as usize]).collect();
        known.refute(Evidence::Exhausted { positions, d });
    }
    Ok(())
}

/// Lowers the upper bound while a beam succeeds. Tells whether a longer turn would widen the beam.
pub fn follow_a_beam(
    known: &mut KnownBounds,
    turn: Turn,
    budget: &mut Budget,
) -> Result<bool, OutOfBudget> {
    let remainder = Remainder::new(&known.start, budget)?;
    while !known.have_met()
        && let Some(found) = remainder.reach(&known.text, known.upper - 1, turn.length, budget)?
    {
        known.reach(found);
    }
    Ok(remainder.can_widen(known.upper - 1, turn.length))
}

/// Searches for a decomposition as narrow as the lower bound. If there is none the bound rises, and
/// it searches again.
pub fn thin_and_search(
    known: &mut KnownBounds,
    turn: Turn,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    let remainder = Remainder::new(&known.start, budget)?;
    while !known.have_met()
        && let Some(decision) = remainder.decide(&known.text, known.lower, turn.length, budget)?
    {
        match decision {
            Decision::Merged(found) => known.reach(found),
            Decision::Refuted(positions) => {
                known.refute(Evidence::Exhausted { positions, d: known.lower })
            }
        }
    }
    Ok(())
}
