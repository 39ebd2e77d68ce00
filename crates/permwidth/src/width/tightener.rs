//! Which method works on the bounds of one text next.

use super::crowding::Crowder;
use super::known::KnownBounds;
use super::layout::MAX_PIECES;
use super::methods::{self, FIRST_TURN, Grouper, Peeler, Sweeper, THINNING_PER_BEAM};
use crate::decomposition::MergeSequence;
use crate::schedule::{ANY_TURN, Share};
use crate::strategy::Greedy;
use crate::{Budget, OutOfBudget, Permutation};

/// On a text up to this length the greedy strategy runs first, on a budget of its own.
const SHORT_TEXT: usize = 20_000;
/// That budget. It is enough for any short text that is narrow, and for some hundred random points.
const GREEDY_CREDIT: u64 = 50_000_000;
/// A turn of the greedy strategy is expected to take this much for each point, which is all that it
/// needs on a narrow text. So cheaper methods get their turns first.
const GREEDY_HANDICAP: u64 = 400;

/// A budget for the greedy strategy alone, so that a short text has a decomposition worth looking
/// at however little the caller gives.
pub fn greedy_credit(text: &Permutation) -> Option<Budget<'static>> {
    (text.len() <= SHORT_TEXT).then(|| Budget::work(GREEDY_CREDIT))
}

/// The methods' weights. Peeling soon ends on a narrow text, and on a wide one it has its bound
/// long before greedy has, so it goes first. Most of the others wait for greedy in any case.
const PEEL_WEIGHT: u64 = 16;
const GREEDY_WEIGHT: u64 = 6;
/// Groups and crowding both gain most in their first turns, and give up when they gain no more.
const GROUPS_WEIGHT: u64 = 12;
const CROWDING_WEIGHT: u64 = 3;
/// On a long text only a sweep can get below greedy, while a sample seldom beats peeling.
const SWEEP_WEIGHT: u64 = 2;
const SAMPLE_WEIGHT: u64 = 1;
const BEAM_WEIGHT: u64 = 1;
const THIN_WEIGHT: u64 = THINNING_PER_BEAM * BEAM_WEIGHT;
/// Past both this size and this lower bound, an exhaustive search seldom ends within a minute.
/// Thinning then gets a sixteenth of its usual share, which leaves the time to the beam.
const LONGEST_THINNED: usize = 128;
const WIDEST_THINNED: u32 = 4;
const LONG_SHOT_DELAY: u64 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Method {
    /// Raises the lower bound by a sub-pattern with no close pair.
    Peel,
    /// Gives the first good upper bound.
    Greedy,
    /// Raises the lower bound of a wide or a short text.
    Groups,
    /// Lowers the upper bound of a wide text.
    Crowding,
    /// Lowers the upper bound of a long, narrow text.
    Sweep,
    /// Raises the lower bound of a long text by searching a few of its points.
    Sample,
    /// Lowers the upper bound of a small family.
    Beam,
    /// Searches a small family, or a part of it, at the lower bound.
    Thin,
}

/// Bounds with the methods that take turns on them.
#[derive(Clone, Debug)]
pub struct Tightener {
    pub known: KnownBounds,
    shares: [(Method, Share); 8],
    /// The greedy strategy's state between two of its rounds.
    greedy: Option<Greedy>,
    greedy_is_done: bool,
    peeler: Peeler,
    grouper: Grouper,
    crowder: Crowder,
    sweeper: Sweeper,
    beam_is_at_its_widest: bool,
}

impl Tightener {
    /// Takes O(1), given a decomposition that begins with `start` and is at most `upper` wide.
    pub fn new(text: Permutation, start: MergeSequence, lower: u32, upper: u32) -> Self {
        let shares = [
            (Method::Peel, Share::resuming(PEEL_WEIGHT, ANY_TURN)),
            (Method::Greedy, Share::resuming(GREEDY_WEIGHT, GREEDY_HANDICAP * text.len() as u64)),
            (Method::Groups, Share::resuming(GROUPS_WEIGHT, ANY_TURN)),
            (Method::Crowding, Share::resuming(CROWDING_WEIGHT, ANY_TURN)),
            (Method::Sweep, Share::planning(SWEEP_WEIGHT, FIRST_TURN)),
            (Method::Sample, Share::planning(SAMPLE_WEIGHT, FIRST_TURN)),
            (Method::Beam, Share::planning(BEAM_WEIGHT, FIRST_TURN)),
            (Method::Thin, Share::planning(THIN_WEIGHT, THINNING_PER_BEAM * FIRST_TURN)),
        ];
        Self {
            known: KnownBounds { text, start, lower, upper, evidence: None, best: None },
            shares,
            greedy: None,
            greedy_is_done: false,
            peeler: Peeler::default(),
            grouper: Grouper::default(),
            crowder: Crowder::default(),
            sweeper: Sweeper::default(),
            beam_is_at_its_widest: false,
        }
    }

    /// Whether the greedy strategy is still to give its upper bound.
    pub fn is_rough(&self) -> bool {
        !self.greedy_is_done
    }

    /// Whether the bounds have met, or no method can do more.
    pub fn is_finished(&self) -> bool {
        self.next().is_none()
    }

    /// Gives a turn to the method that is due, if any, and tells which that was.
    pub fn take_turn(&mut self, budget: &mut Budget) -> Result<Option<Method>, OutOfBudget> {
        budget.check()?;
        let Some(next) = self.next() else { return Ok(None) };
        let (method, mut share) = self.shares[next];
        let outcome = share.take_whole_turn(budget, |turn, budget| match method {
            Method::Peel => self.peeler.peel(&mut self.known, budget),
            Method::Greedy => self.run_greedy_round(budget),
            Method::Groups => self.grouper.anneal(&mut self.known, budget),
            Method::Crowding => self.crowder.run_round(&mut self.known, budget),
            Method::Sweep => self.sweeper.sweep(&mut self.known, turn, budget),
            Method::Sample => methods::search_a_sample(&mut self.known, turn, budget),
            Method::Beam => methods::follow_a_beam(&mut self.known, turn, budget)
                .map(|can_widen| self.beam_is_at_its_widest = !can_widen),
            Method::Thin => methods::thin_and_search(&mut self.known, turn, budget),
        });
        self.shares[next].1 = share;
        outcome.map(|()| Some(method))
    }

    /// The place in `shares` of the method that is due.
    fn next(&self) -> Option<usize> {
        let claims = self.shares.iter().enumerate();
        let useful =
            claims.filter(|(_, (method, share))| self.suits(*method) && !share.is_used_up());
        let is_long_shot = self.known.size() > LONGEST_THINNED && self.known.lower > WIDEST_THINNED;
        let due = |&(method, share): &(Method, Share)| match method {
            Method::Thin if is_long_shot => share.due().saturating_mul(LONG_SHOT_DELAY),
            _ => share.due(),
        };
        useful.min_by_key(|(_, claim)| due(claim)).map(|(index, _)| index)
    }

    fn suits(&self, method: Method) -> bool {
        let known = &self.known;
        match method {
            _ if known.have_met() => false,
            Method::Peel => self.peeler.suits(known),
            Method::Greedy => !self.greedy_is_done,
            // The other methods try to move a bound by one step, which is wasted until the greedy
            // strategy has brought the upper bound near.
            _ if !self.greedy_is_done => false,
            Method::Groups => self.grouper.suits(known),
            Method::Crowding => self.crowder.suits() && known.size() > methods::SMALL,
            Method::Sweep => self.sweeper.suits(known),
            Method::Sample => methods::suits_a_sample(known),
            Method::Beam => known.size() <= MAX_PIECES && !self.beam_is_at_its_widest,
            // Groups can be drawn and a search cannot, so they have the first try at each bound.
            Method::Thin => known.size() <= MAX_PIECES && self.grouper.has_had_a_try(known),
        }
    }

    /// Runs the greedy strategy now, on `credit`. If that runs out, it goes on in its usual turns.
    pub fn run_greedy_on(&mut self, credit: &mut Budget) {
        while !self.greedy_is_done && !credit.is_exhausted() {
            _ = self.run_greedy_round(credit);
        }
    }

    fn run_greedy_round(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        // The check of its merges is a turn of its own, as it takes about as long as a round.
        if let Some(done) = self.greedy.take_if(|greedy| greedy.is_done()) {
            self.known.reach(done.finish(&self.known.text, budget)?);
            self.greedy_is_done = true;
            return Ok(());
        }
        let greedy = self.greedy.get_or_insert_with(|| Greedy::after(&self.known.start));
        if greedy.is_done() { Ok(()) } else { greedy.run_round(budget) }
    }
}
