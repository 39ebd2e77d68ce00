//! The gap between two bounds on a width, and which method works on it next.

use super::evidence::Evidence;
use super::layout::MAX_PIECES;
use super::methods::{self, Peeler, Sweeper};
use crate::decomposition::{Decomposition, MergeSequence};
use crate::schedule::Share;
use crate::strategy::Greedy;
use crate::{Budget, OutOfBudget, Permutation};

/// On a text up to this length the greedy strategy runs first, and on credit.
const SHORT_TEXT: usize = 20_000;
/// Enough for any short text that is narrow, and for some hundred random points.
const GREEDY_CREDIT: u64 = 50_000_000;
/// The work for each point by which the greedy strategy starts behind: all it needs on a narrow text.
const GREEDY_HANDICAP: u64 = 400;

/// A budget for the greedy strategy alone, so that a short text has a decomposition worth looking
/// at however little the caller gives.
pub fn greedy_credit(text: &Permutation) -> Option<Budget<'static>> {
    (text.len() <= SHORT_TEXT).then(|| Budget::work(GREEDY_CREDIT))
}

/// What is known about the decompositions of `text` that begin with `start`.
///
/// `start` is no wider than `lower`. The bounds only ever close in, so what a method has found
/// stays when the budget runs out.
#[derive(Clone, Debug)]
pub struct Gap {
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

impl Gap {
    pub fn is_closed(&self) -> bool {
        self.lower >= self.upper
    }

    /// How many rectangles `start` leaves.
    pub fn size(&self) -> usize {
        self.text.len() - self.start.merges().len()
    }

    /// Takes note of a decomposition. Of two equally wide, the later is the better to look at.
    pub fn reach(&mut self, found: Decomposition) {
        if found.width() <= self.upper {
            self.upper = self.best.insert(found).width();
        }
    }

    pub fn refute(&mut self, evidence: Evidence) {
        if evidence.bound() > self.lower {
            self.lower = self.evidence.insert(evidence).bound();
        }
    }
}

/// `docs/width.md` describes each.
#[derive(Clone, Copy, Debug)]
enum Method {
    Peel,
    Greedy,
    Sweep,
    Sample,
    Beam,
    Thin,
}

/// A gap with the methods that take turns on it.
#[derive(Clone, Debug)]
pub struct Closer {
    pub gap: Gap,
    shares: [(Method, Share); 6],
    /// Between its rounds.
    greedy: Option<Greedy>,
    greedy_is_done: bool,
    peeler: Peeler,
    sweeper: Sweeper,
    beam_is_at_its_widest: bool,
}

impl Closer {
    /// Takes O(1), given a decomposition that begins with `start` and is at most `upper` wide.
    pub fn new(text: Permutation, start: MergeSequence, lower: u32, upper: u32) -> Self {
        let first = methods::FIRST_TURN;
        // Peeling soon ends on a narrow text. On a wide one it has its bound long before greedy
        // has, so it goes first. Thinning needs three times the work of a beam that is as far on.
        let shares = [
            (Method::Peel, Share::resuming(16, 0)),
            (Method::Greedy, Share::resuming(6, GREEDY_HANDICAP * text.len() as u64)),
            (Method::Sweep, Share::planning(2, first)),
            (Method::Sample, Share::planning(1, first)),
            (Method::Beam, Share::planning(1, first)),
            (Method::Thin, Share::planning(3, 3 * first)),
        ];
        Self {
            gap: Gap { text, start, lower, upper, evidence: None, best: None },
            shares,
            greedy: None,
            greedy_is_done: false,
            peeler: Peeler::default(),
            sweeper: Sweeper::default(),
            beam_is_at_its_widest: false,
        }
    }

    /// Whether the greedy strategy is still to give its upper bound.
    pub fn is_rough(&self) -> bool {
        !self.greedy_is_done
    }

    /// Whether the gap is closed, or no method can do more.
    pub fn is_finished(&self) -> bool {
        self.next().is_none()
    }

    /// Gives a turn to the method that is due, if any.
    pub fn take_turn(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        budget.spend(0)?;
        let Some(next) = self.next() else { return Ok(()) };
        let (method, mut share) = self.shares[next];
        let outcome = share.take_whole_turn(budget, |turn, budget| match method {
            Method::Peel => self.peeler.peel(&mut self.gap, budget),
            Method::Greedy => self.run_greedy_round(budget),
            Method::Sweep => self.sweeper.sweep(&mut self.gap, turn, budget),
            Method::Sample => methods::search_a_sample(&mut self.gap, turn, budget),
            Method::Beam => methods::follow_a_beam(&mut self.gap, turn, budget)
                .map(|can_widen| self.beam_is_at_its_widest = !can_widen),
            Method::Thin => methods::thin_and_search(&mut self.gap, turn, budget),
        });
        self.shares[next].1 = share;
        outcome
    }

    fn next(&self) -> Option<usize> {
        let claims = self.shares.iter().enumerate();
        let useful =
            claims.filter(|(_, (method, share))| self.suits(*method) && !share.is_used_up());
        useful.min_by_key(|(_, (_, share))| share.due()).map(|(index, _)| index)
    }

    fn suits(&self, method: Method) -> bool {
        let gap = &self.gap;
        match method {
            _ if gap.is_closed() => false,
            Method::Peel => self.peeler.suits(gap),
            Method::Greedy => !self.greedy_is_done,
            // The others look just inside the bounds, which is of no use while these are rough.
            _ if !self.greedy_is_done => false,
            Method::Sweep => self.sweeper.suits(gap),
            Method::Sample => methods::suits_a_sample(gap),
            Method::Beam => gap.size() <= MAX_PIECES && !self.beam_is_at_its_widest,
            Method::Thin => gap.size() <= MAX_PIECES,
        }
    }

    /// Runs the greedy strategy out of turn. What `credit` does not pay for is left to its turns.
    pub fn run_greedy_on(&mut self, credit: &mut Budget) {
        while !self.greedy_is_done && !credit.is_exhausted() {
            _ = self.run_greedy_round(credit);
        }
    }

    fn run_greedy_round(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        if let Some(done) = self.greedy.take_if(|greedy| greedy.is_done()) {
            self.gap.reach(done.finish(&self.gap.text, budget)?);
            self.greedy_is_done = true;
            return Ok(());
        }
        let greedy = self.greedy.get_or_insert_with(|| Greedy::after(&self.gap.start));
        if greedy.is_done() { Ok(()) } else { greedy.run_round(budget) }
    }
}
