//! What each method does with one turn on a gap.

use super::evidence::Evidence;
use super::gap::Gap;
use super::joins::{self, CHECK_WORK};
use super::layout::MAX_PIECES;
use super::peel::{Peeling, survivors};
use super::position::{Finding, Position};
use super::sweep::sweep;
use crate::schedule::Turn;
use crate::{Budget, OutOfBudget};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;
use std::ops::Range;

/// The work of a first beam. It settles most texts of up to 30 points.
pub const FIRST_TURN: u64 = 500_000;
/// Families up to this size are left to the searches alone.
const SMALL: usize = 48;
/// Points that a sample gains with each turn.
const SAMPLE_GROWTH: usize = 16;
/// Above this width small samples prove nothing, and sweeps seldom help.
const NARROW: u32 = 8;
/// Units of work that a sweep takes for each point, roughly.
const SWEEP_WORK: u64 = 800;
/// Sweeps in a turn, past which the search at their end is better lengthened.
const MAX_SWEEPS: u64 = 30;

/// Looks for the largest d at which peeling leaves a sub-pattern, by bisection.
#[derive(Clone, Debug, Default)]
pub struct Peeler {
    /// The least d at which nothing was left.
    failed: Option<u32>,
    under_way: Option<Peeling>,
}

impl Peeler {
    pub fn suits(&self, gap: &Gap) -> bool {
        gap.size() > SMALL && !self.untried(gap).is_empty()
    }

    fn untried(&self, gap: &Gap) -> Range<u32> {
        gap.lower..self.failed.unwrap_or(u32::MAX).min(gap.upper)
    }

    /// Makes one pass, as a peeling can take as many passes as there are points.
    pub fn peel(&mut self, gap: &mut Gap, budget: &mut Budget) -> Result<(), OutOfBudget> {
        budget.enter("looking for a sub-pattern with no close pair");
        let untried = self.untried(gap);
        self.under_way.take_if(|peeling| !untried.contains(&peeling.d));
        // The geometric mean comes down to a narrow text's width in a few steps.
        let middle = (u64::from(untried.start) * u64::from(untried.end)).isqrt() as u32;
        let peeling = self.under_way.get_or_insert_with(|| Peeling::new(&gap.text, middle));
        if !peeling.pass(1, budget)?
            && let Some(Peeling { d, positions, .. }) = self.under_way.take()
        {
            match positions.len() {
                1 => self.failed = Some(d),
                _ => gap.refute(Evidence::NoClosePair { positions, d }),
            }
        }
        Ok(())
    }
}

/// Sweeps from random places, at each width from the lower bound up.
#[derive(Clone, Debug, Default)]
pub struct Sweeper {
    /// Up to this width, sweeps stall too early to be worth another try.
    hopeless: u32,
}

impl Sweeper {
    pub fn suits(&self, gap: &Gap) -> bool {
        gap.size() > SMALL && !self.widths(gap).is_empty()
    }

    fn widths(&self, gap: &Gap) -> Range<u32> {
        // Bounds that are already close hint at a regular text, which a sweep suits at any width.
        let widest = if 3 * gap.upper <= 4 * gap.lower { gap.lower.max(NARROW) } else { NARROW };
        gap.lower.max(self.hopeless + 1)..gap.upper.min(widest + 1)
    }

    pub fn sweep(
        &mut self,
        gap: &mut Gap,
        turn: Turn,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        let n = gap.text.len();
        let family = joins::last_family(&gap.start);
        let rng = &mut Pcg64Mcg::seed_from_u64(turn.number.into());
        let tries = 2 + (turn.length / (SWEEP_WORK * n as u64)).min(MAX_SWEEPS);
        let beam_work = (turn.length >> tries.ilog2()).max(FIRST_TURN);
        for d in self.widths(gap) {
            for _ in 0..tries {
                if d >= gap.upper {
                    return Ok(());
                }
                budget.enter("looking for a narrower decomposition");
                let made = sweep(&family, n, d, rng, budget)?;
                let left = family.len() - made.len();
                if left > SMALL + 8 * family.len().isqrt() {
                    self.hopeless = d;
                    break;
                }
                // After a stall near the end, take the last merges back and search from there.
                let size = if left == 1 { 1 } else { (2 * left + SMALL).min(family.len()) };
                if size > MAX_PIECES {
                    continue;
                }
                budget.spend(CHECK_WORK * n as u64)?;
                let kept = made[..family.len() - size].iter();
                let kept = kept.map(|join| join.map(|slot| family[slot as usize].x.low));
                let before = joins::extended(&gap.text, gap.start.merges(), kept);
                let position = Position::new(&before, budget)?;
                if let Some(found) = position.reach(&gap.text, d, beam_work, budget)? {
                    gap.reach(found);
                }
            }
        }
        Ok(())
    }
}

pub fn suits_a_sample(gap: &Gap) -> bool {
    gap.size() > 4 * SMALL && gap.lower <= NARROW
}

/// Searches the points that outlast the others in a peeling.
pub fn search_a_sample(gap: &mut Gap, turn: Turn, budget: &mut Budget) -> Result<(), OutOfBudget> {
    let (d, size) = (gap.lower, SMALL + SAMPLE_GROWTH * turn.number as usize);
    let sample = survivors(&gap.text, d, size, budget)?;
    if sample.len() > size {
        gap.refute(Evidence::NoClosePair { positions: sample, d });
        return Ok(());
    }
    let pattern = gap.text.pattern_at(&sample);
    let points = joins::extended(&pattern, &[], []);
    let work = 3 * (turn.length / 2).max(FIRST_TURN);
    if let Some(Finding::Refuted(part)) =
        Position::new(&points, budget)?.decide(&pattern, d, work, budget)?
    {
        let positions = part.iter().map(|&point| sample[point as usize]).collect();
        gap.refute(Evidence::Exhausted { positions, d });
    }
    Ok(())
}

/// Lowers the upper bound while a beam succeeds. Tells whether a longer turn would widen the beam.
pub fn follow_a_beam(gap: &mut Gap, turn: Turn, budget: &mut Budget) -> Result<bool, OutOfBudget> {
    let position = Position::new(&gap.start, budget)?;
    while !gap.is_closed()
        && let Some(found) = position.reach(&gap.text, gap.upper - 1, turn.length, budget)?
    {
        gap.reach(found);
    }
    Ok(position.can_widen(gap.upper - 1, turn.length))
}

/// Raises the lower bound while a search refutes it.
pub fn thin_and_search(gap: &mut Gap, turn: Turn, budget: &mut Budget) -> Result<(), OutOfBudget> {
    let position = Position::new(&gap.start, budget)?;
    while !gap.is_closed()
        && let Some(finding) = position.decide(&gap.text, gap.lower, turn.length, budget)?
    {
        match finding {
            Finding::Reached(found) => gap.reach(found),
            Finding::Refuted(positions) => {
                gap.refute(Evidence::Exhausted { positions, d: gap.lower })
            }
        }
    }
    Ok(())
}
