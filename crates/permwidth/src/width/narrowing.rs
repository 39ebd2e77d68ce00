//! The work on a whole text's width: its skeletons and the search for a grid take turns.

use super::columns;
use super::evidence::{Evidence, shortest_skeleton};
use super::gap::{Closer, greedy_credit};
use super::joins::{self, CHECK_WORK, Join, joins_of};
use crate::decomposition::Decomposition;
use crate::schedule::Share;
use crate::substitution::{Kind, Tree};
use crate::{Budget, OutOfBudget, Permutation, grid};
use std::collections::BTreeMap;

/// What it takes for each point to split a text and merge each skeleton by columns.
const OPENING_WORK: u64 = 60;
/// What it takes to make a skeleton ready for its first turn.
const CLOSER_WORK: u64 = 2_000;
const CLOSER_WORK_PER_POINT: u64 = 20;
/// How many skeletons take turns at a time. The widest holds the upper bound up. The others may
/// raise the lower bound, but matter less and less, so each has half the weight of the one before.
const RIVALS: u32 = 8;
const WIDEST_WEIGHT: u64 = 1 << RIVALS;
/// A grid seldom proves more than peeling does.
const GRID_WEIGHT: u64 = WIDEST_WEIGHT / 16;
/// The least work for each point with which a grid can be found.
const GRID_WORK: u64 = 50;

/// Orders the skeletons. The widest decide the upper bound, and the longest of them are likeliest
/// to be wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Urgency {
    upper: u32,
    length: usize,
    /// Where its joins begin among those of the text.
    first_join: usize,
}

/// A simple skeleton of the substitution decomposition.
#[derive(Clone, Debug)]
struct Skeleton {
    positions: Vec<u32>,
    share: Share,
    /// Made for the first turn, since most of a million short skeletons never have one.
    closer: Option<Box<Closer>>,
}

impl Skeleton {
    fn closer(&mut self, text: &Permutation, budget: &mut Budget) -> &mut Closer {
        self.closer.get_or_insert_with(|| {
            budget.overdraw(CLOSER_WORK + CLOSER_WORK_PER_POINT * self.positions.len() as u64);
            let pattern = text.pattern_at(&self.positions);
            let (points, upper) =
                (joins::extended(&pattern, &[], []), columns::bound(pattern.len()));
            Box::new(Closer::new(pattern, points, 2, upper))
        })
    }
}

/// Bounds on the width of a text, which is that of its widest skeleton (Proposition 3.4).
#[derive(Clone, Debug)]
pub struct Narrowing {
    pub text: Permutation,
    /// The proof of the lower bound.
    pub evidence: Evidence,
    /// Merges each block after its children, each skeleton in the narrowest way known.
    joins: Vec<Join>,
    /// The skeletons on which a method may still get somewhere.
    open: BTreeMap<Urgency, Skeleton>,
    /// No other skeleton is merged wider than this.
    finished_upper: u32,
    grid_share: Share,
    /// The search for a grid has missed one of this size.
    missed_grid: usize,
}

impl Narrowing {
    /// The first bounds, in linear time whatever the budget. `tree` is that of `text`.
    pub fn new(text: &Permutation, tree: &Tree, budget: &mut Budget) -> Self {
        let n = text.len();
        let credit = greedy_credit(text);
        let (mut joins, mut open) = (Vec::with_capacity(n), vec![]);
        for block in tree.blocks() {
            if block.kind() != Kind::Simple {
                let first = block.rectangle().x.low;
                joins
                    .extend(block.children().skip(1).map(|child| [first, child.rectangle().x.low]));
                continue;
            }
            let positions = block.representatives();
            let length = positions.len();
            let urgency =
                Urgency { upper: columns::bound(length), length, first_join: joins.len() };
            let by_columns = columns::joins(block.skeleton().inverse().values());
            joins.extend(by_columns.iter().map(|join| join.map(|point| positions[point as usize])));
            if urgency.upper > 2 || credit.is_some() {
                let share = Share::resuming(WIDEST_WEIGHT, 0);
                open.push((urgency, Skeleton { positions, share, closer: None }));
            }
        }
        budget.overdraw(OPENING_WORK * n as u64);
        let inseparable = |positions| Evidence::NoClosePair { positions, d: 1 };
        let evidence = shortest_skeleton(tree).map_or(Evidence::Trivial, inseparable);
        let mut narrowing = Self {
            text: text.clone(),
            finished_upper: evidence.bound(),
            evidence,
            joins,
            open: BTreeMap::new(),
            grid_share: Share::restarting(GRID_WEIGHT, GRID_WORK * n as u64),
            missed_grid: usize::MAX,
        };
        let Some(mut credit) = credit else {
            return Self { open: open.into_iter().collect(), ..narrowing };
        };
        for (urgency, mut skeleton) in open {
            skeleton.closer(text, &mut credit).run_greedy_on(&mut credit);
            narrowing.put_back(urgency, skeleton);
        }
        narrowing
    }

    pub fn lower(&self) -> u32 {
        self.evidence.bound()
    }

    /// [`Self::decomposition`] is at most this wide.
    pub fn upper(&self) -> u32 {
        self.open.last_key_value().map_or(0, |(widest, _)| widest.upper).max(self.finished_upper)
    }

    /// Checks and measures the narrowest merges known, whatever the budget.
    pub fn decomposition(&self, budget: &mut Budget) -> Decomposition {
        budget.enter("checking the decomposition");
        budget.overdraw(CHECK_WORK * self.text.len() as u64);
        joins::completed(&self.text, &[], self.joins.iter().copied())
    }

    /// Whether the bounds have met, or no method can do more.
    pub fn is_finished(&self) -> bool {
        self.open.last_key_value().is_none_or(|(widest, _)| widest.upper <= self.lower())
            && self.grid_to_try().is_none()
    }

    /// Gives a turn to the skeleton that is due, or to the search for a grid.
    pub fn take_turn(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        budget.spend(0)?;
        let lower = self.lower();
        let rivals = self.open.iter_mut().rev().take_while(|(urgency, _)| urgency.upper > lower);
        let dues = rivals.zip(0..RIVALS).map(|((&urgency, skeleton), rank)| {
            skeleton.share.set_weight(WIDEST_WEIGHT >> rank);
            (skeleton.share.due(), urgency)
        });
        match (dues.min_by_key(|&(due, _)| due), self.grid_to_try()) {
            (Some((due, urgency)), r) if r.is_none() || due <= self.grid_share.due() => {
                self.work_on(urgency, budget)
            }
            (_, Some(r)) => self.look_for_a_grid(r, budget),
            (_, None) => Ok(()),
        }
    }

    fn work_on(&mut self, urgency: Urgency, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let mut skeleton = self.open.remove(&urgency).expect("it is open");
        let mut share = skeleton.share;
        let closer = skeleton.closer(&self.text, budget);
        // No skeleton needs to be merged narrower than another can be.
        closer.gap.lower = self.lower();
        let outcome = share.take_whole_turn(budget, |_, budget| closer.take_turn(budget));
        self.put_back(urgency, Skeleton { share, ..skeleton });
        outcome
    }

    /// Takes over what was found on a skeleton, and keeps it open if more may be.
    fn put_back(&mut self, urgency: Urgency, mut skeleton: Skeleton) {
        let (positions, closer) = (&skeleton.positions, skeleton.closer.as_mut());
        let closer = closer.expect("it has had a turn");
        if let Some(best) = closer.gap.best.take() {
            for (join, better) in self.joins[urgency.first_join..].iter_mut().zip(joins_of(&best)) {
                *join = better.map(|point| positions[point as usize]);
            }
        }
        if let Some(evidence) = closer.gap.evidence.take() {
            self.evidence = evidence.lifted(&self.text, positions);
        }
        let upper = closer.gap.upper;
        if closer.is_finished() {
            self.finished_upper = self.finished_upper.max(upper);
        } else {
            self.open.insert(Urgency { upper, ..urgency }, skeleton);
        }
    }

    /// First a grid that fills the text, then the smallest that would raise the lower bound.
    fn grid_to_try(&self) -> Option<usize> {
        let (largest, useful) = (self.text.len().isqrt(), 2 * self.lower() as usize + 4);
        let can_help = self.lower() < self.upper() && useful <= largest;
        [largest, useful].into_iter().find(|&r| can_help && r < self.missed_grid)
    }

    fn look_for_a_grid(&mut self, r: usize, budget: &mut Budget) -> Result<(), OutOfBudget> {
        self.grid_share.take_turn(budget, |turn| match grid::search(&self.text, r, turn) {
            Some(grid) => self.evidence = Evidence::Grid(grid),
            None if turn.is_exhausted() => {}
            None => self.missed_grid = r,
        });
        budget.spend(0)
    }
}
