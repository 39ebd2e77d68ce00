//! The work on a whole text's width: its skeletons, the search for a grid and the shortening of
//! the evidence take turns.

use super::evidence::Evidence;
use super::joins::{self, CHECK_WORK, Join, joins_of};
use super::shortening::{Shortener, shortest_skeleton};
use super::skeleton::{LEAST_SIMPLE_WIDTH, Skeleton, Urgency};
use super::tightener::{Tightener, greedy_credit};
use crate::decomposition::Decomposition;
use crate::schedule::{ANY_TURN, Share};
use crate::substitution::{Kind, Tree};
use crate::{Budget, OutOfBudget, Permutation, grid};
use std::collections::BTreeMap;

/// Units of work for each point to split a text by substitution and merge each skeleton by columns.
const OPENING_WORK: u64 = 60;
/// How many of the widest skeletons, the *rivals*, are worked on at a time. The upper bound cannot
/// fall until that of the widest does. The others may still raise the lower bound, but matter less
/// and less, so each has half the weight of the one before.
const RIVALS: usize = 8;
const WIDEST_WEIGHT: u64 = 1 << RIVALS;
/// On the widest skeletons, time goes to lowering the upper bound, and the lower bound may not move
/// for long. So the narrowest unsettled skeleton gets turns too. It soon either raises the lower
/// bound or is settled.
const NARROWEST_WEIGHT: u64 = WIDEST_WEIGHT / 2;
/// The work to expect of a turn on a skeleton, for each of its points. A turn may make several
/// sweeps.
const RIVAL_TURN: u64 = 2_000;
/// A skeleton is *rough* until the greedy strategy has finished it. That lowers the upper bound
/// more cheaply than any search, so it has the most weight.
const ROUGH_WEIGHT: u64 = 8 * WIDEST_WEIGHT;
/// A grid seldom proves more than groups do.
const GRID_WEIGHT: u64 = WIDEST_WEIGHT / 8;
/// The least work for each point with which a grid can be found.
const GRID_WORK: u64 = 50;
/// Shortening the evidence soon ends, and matters only once the bounds have stopped moving.
const SHORTENING_WEIGHT: u64 = WIDEST_WEIGHT / 4;

/// What a turn is spent on.
#[derive(Clone, Copy)]
enum Task {
    /// The widest skeleton that greedy has yet to finish.
    Rough(Urgency),
    /// Another open skeleton, with its place in `rival_shares`.
    Rival {
        rank: usize,
        urgency: Urgency,
    },
    Grid {
        r: usize,
    },
    Shorten,
}

/// Bounds on the width of a text, which is that of its widest skeleton (Proposition 3.4).
#[derive(Clone, Debug)]
pub struct Narrowing {
    pub text: Permutation,
    /// The proof of the lower bound.
    pub evidence: Evidence,
    /// The last evidence by groups before a search or a grid took its place. A width proof falls
    /// back on it.
    pub earlier_groups: Evidence,
    /// The narrowest merges known for the whole text. Each block of the substitution decomposition
    /// is merged after its children.
    joins: Vec<Join>,
    /// The skeletons that the greedy strategy has yet to finish. Only the widest of them gets
    /// turns.
    rough: BTreeMap<Urgency, Skeleton>,
    /// The other skeletons whose bounds some method may still improve.
    rivals: BTreeMap<Urgency, Skeleton>,
    /// An upper bound on the width of every skeleton that is in neither map.
    finished_upper: u32,
    /// The least size for which the search for a grid has failed.
    missed_grid: usize,
    /// A share of the budget belongs to a rank, such as "second widest", and not to a skeleton.
    /// With a fresh share for each, a long series of new skeletons would leave no time for other
    /// tasks.
    rough_share: Share,
    /// From the widest down, and last that of the narrowest.
    rival_shares: [Share; RIVALS + 1],
    grid_share: Share,
    shortener: Shortener,
    shortening_share: Share,
}

impl Narrowing {
    /// The first bounds, in linear time whatever the budget. `tree` is that of `text`.
    pub fn new(text: &Permutation, tree: &Tree, budget: &mut Budget) -> Self {
        let credit = greedy_credit(text);
        let mut joins = Vec::with_capacity(text.len());
        let mut skeletons = vec![];
        for block in tree.blocks() {
            if block.kind() == Kind::Simple {
                let (urgency, skeleton) = Skeleton::merged_by_columns(block, &mut joins);
                // Merging by columns may already have the least width possible. On a short text the
                // greedy strategy still runs, since its merges make a better picture.
                if urgency.upper > LEAST_SIMPLE_WIDTH || credit.is_some() {
                    skeletons.push((urgency, skeleton));
                }
            } else {
                // The children of a sum or a skew sum join the first in turn, and view nothing.
                let first = block.rectangle().x.low;
                let later = block.children().skip(1).map(|child| child.rectangle().x.low);
                joins.extend(later.map(|child| [first, child]));
            }
        }
        budget.overdraw(OPENING_WORK * text.len() as u64);
        let inseparable = |positions| Evidence::NoClosePair { positions, d: 1 };
        let evidence = shortest_skeleton(tree).map_or(Evidence::Trivial, inseparable);
        let mut narrowing = Self {
            text: text.clone(),
            finished_upper: evidence.bound(),
            earlier_groups: Evidence::Trivial,
            evidence,
            joins,
            rough: BTreeMap::new(),
            rivals: BTreeMap::new(),
            missed_grid: usize::MAX,
            rough_share: Share::resuming(ROUGH_WEIGHT, ANY_TURN),
            rival_shares: std::array::from_fn(|rank| {
                let weight = if rank < RIVALS { WIDEST_WEIGHT >> rank } else { NARROWEST_WEIGHT };
                Share::resuming(weight, ANY_TURN)
            }),
            grid_share: Share::restarting(GRID_WEIGHT, GRID_WORK * text.len() as u64),
            shortener: Shortener::default(),
            shortening_share: Share::resuming(SHORTENING_WEIGHT, ANY_TURN),
        };
        let Some(mut credit) = credit else {
            return Self { rough: skeletons.into_iter().collect(), ..narrowing };
        };
        for (urgency, skeleton) in skeletons {
            narrowing.work_on(urgency, skeleton, &mut credit, Tightener::run_greedy_on);
        }
        narrowing
    }

    pub fn lower(&self) -> u32 {
        self.evidence.bound()
    }

    /// [`Self::decomposition`] is at most this wide.
    pub fn upper(&self) -> u32 {
        let widest =
            [&self.rough, &self.rivals].into_iter().filter_map(|open| open.keys().next_back());
        widest.map(|urgency| urgency.upper).fold(self.finished_upper, u32::max)
    }

    /// Checks and measures the narrowest merges known, whatever the budget.
    pub fn decomposition(&self, budget: &mut Budget) -> Decomposition {
        budget.enter("checking the decomposition");
        budget.overdraw(CHECK_WORK * self.text.len() as u64);
        joins::completed(&self.text, &[], self.joins.iter().copied())
    }

    /// Whether the bounds have met, or no method can do more.
    pub fn is_finished(&self) -> bool {
        self.tasks().next().is_none()
    }

    /// Gives a turn to the task that is due, if any.
    pub fn take_turn(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        budget.check()?;
        match self.tasks().min_by_key(|(_, share)| share.due()) {
            Some((Task::Rough(urgency), share)) => {
                self.rough_share = self.give_turn(urgency, share, budget)
            }
            Some((Task::Rival { rank, urgency }, share)) => {
                self.rival_shares[rank] = self.give_turn(urgency, share, budget);
            }
            Some((Task::Grid { r }, _)) => self.look_for_a_grid(r, budget),
            Some((Task::Shorten, _)) => {
                self.shortening_share.take_whole_turn(budget, |_, budget| {
                    self.shortener.attempt(&self.text, &mut self.evidence, budget)
                })?
            }
            None => {}
        }
        budget.check()
    }

    /// Returns `share` with the turn counted.
    fn give_turn(&mut self, urgency: Urgency, mut share: Share, budget: &mut Budget) -> Share {
        let skeleton = self.rough.remove(&urgency).or_else(|| self.rivals.remove(&urgency));
        let skeleton = skeleton.expect("a task's skeleton is open");
        // Running out leaves the bounds as far as they got.
        _ = share.take_whole_turn(budget, |_, budget| {
            self.work_on(urgency, skeleton, budget, Tightener::take_turn)
        });
        share
    }

    /// The tasks that could still improve a bound or its evidence, each with its share.
    fn tasks(&self) -> impl Iterator<Item = (Task, Share)> {
        // A skeleton that is merged within the lower bound can no longer matter.
        let unsettled = || Urgency::wider_than(self.lower())..;
        let rough = self.rough.range(unsettled()).next_back();
        let rough = rough.map(|(&urgency, _)| (Task::Rough(urgency), self.rough_share));
        let widest = (0..RIVALS).zip(self.rivals.range(unsettled()).rev());
        // Of several that are equally narrow, take the last in the order of `Urgency`. The greedy
        // strategy adds the others later. If each of those took over in turn, none would be
        // searched for long.
        let narrowest = self.rivals.range(unsettled()).next().and_then(|(least, _)| {
            Some((RIVALS, self.rivals.range(..Urgency::wider_than(least.upper)).next_back()?))
        });
        let rivals = widest.chain(narrowest).map(|(rank, (&urgency, _))| {
            let share = self.rival_shares[rank].expecting(RIVAL_TURN * urgency.length as u64);
            (Task::Rival { rank, urgency }, share)
        });
        let grid = self.grid_to_try().map(|r| (Task::Grid { r }, self.grid_share));
        let shorten = self.shortener.suits(&self.evidence);
        let shorten = shorten.then_some((Task::Shorten, self.shortening_share));
        rough.into_iter().chain(rivals).chain(grid).chain(shorten)
    }

    /// Runs `work` on a skeleton and takes over what it found. The skeleton is kept for later turns
    /// unless no method can do more on it.
    fn work_on<T>(
        &mut self,
        urgency: Urgency,
        mut skeleton: Skeleton,
        budget: &mut Budget,
        work: impl FnOnce(&mut Tightener, &mut Budget) -> T,
    ) -> T {
        let tightener = skeleton.tightener(&self.text, budget);
        // The text's width is the largest of its skeletons' widths, so nothing is gained by merging
        // this one below the text's lower bound.
        tightener.known.lower = self.lower();
        let outcome = work(tightener, budget);
        let best = tightener.known.best.take();
        let evidence = tightener.known.evidence.take();
        let upper = tightener.known.upper;
        let is_finished = tightener.is_finished();
        let is_rough = tightener.is_rough();

        // A skeleton always has the same number of joins, so better ones overwrite them in place.
        let better = best.iter().flat_map(|best| joins_of(best));
        for (join, better) in self.joins[urgency.first_join..].iter_mut().zip(better) {
            *join = skeleton.lift(better);
        }
        if let Some(evidence) = evidence {
            self.take_evidence(evidence.lifted(&self.text, &skeleton.positions));
        }
        if is_finished {
            self.finished_upper = self.finished_upper.max(upper);
        } else {
            let open = if is_rough { &mut self.rough } else { &mut self.rivals };
            open.insert(Urgency { upper, ..urgency }, skeleton);
        }
        outcome
    }

    fn take_evidence(&mut self, evidence: Evidence) {
        let older = std::mem::replace(&mut self.evidence, evidence);
        if older.is_by_groups() && !self.evidence.is_by_groups() {
            self.earlier_groups = older;
        }
        self.shortener = Shortener::default();
    }

    /// The size of grid to look for next: first the largest that the text has room for, and then
    /// the smallest that would raise the lower bound.
    fn grid_to_try(&self) -> Option<usize> {
        let largest = self.text.len().isqrt();
        // A grid of size 2r + 4 proves a width above r (Proposition 3.6).
        let useful = 2 * self.lower() as usize + 4;
        let can_help = self.lower() < self.upper() && useful <= largest;
        [largest, useful].into_iter().find(|&r| can_help && r < self.missed_grid)
    }

    fn look_for_a_grid(&mut self, r: usize, budget: &mut Budget) {
        let search = |turn: &mut Budget| (grid::search(&self.text, r, turn), turn.is_exhausted());
        match self.grid_share.take_turn(budget, search) {
            (Some(grid), _) => self.take_evidence(Evidence::Grid(grid)),
            // The turn ended before the search did, so it is tried again with a longer one.
            (None, true) => {}
            (None, false) => self.missed_grid = r,
        }
    }
}
