//! Methods taking turns on one budget, so that no method's bad case decides the time.
//!
//! Each method has a weight. The next turn goes to the one that would be least ahead of its share
//! after that turn. So a costly method waits until the cheap ones have had as long, and the whole
//! takes a small multiple of what the best method would have taken alone.
//!
//! Take weights 1 and 4. Each time the first has had 10 units of work, the second has had about 40.
//! If the second needs 2,000,000 and the first 1,000,000, the second wins when 2,500,000 are spent.
//!
//! Methods that seek one answer run in a [`race`]. Methods that improve shared bounds, as those of
//! the width do, each hold a [`Share`], and their caller picks the one that is [due](Share::due).

use crate::{Budget, OutOfBudget};

/// Short enough that a quick answer stays quick, long enough to hide the cost of a switch.
const SHORTEST_TURN: u64 = 2_000;

/// The first turn of a method that can use any turn, however short.
pub(crate) const ANY_TURN: u64 = 0;

/// A resuming method's next turn is an eighth of all the work that it has had. Turns thus grow, so
/// that switches become rare, but no method gets far ahead of its share.
const RESUMED_TURN_DIVISOR: u64 = 8;

/// After so many doublings a turn would take years.
const MOST_DOUBLINGS: u32 = 40;

/// A computation that can be called again, with more budget, after it has run out.
pub(crate) type Resumable<'a, T> = Box<dyn FnMut(&mut Budget) -> Result<T, OutOfBudget> + 'a>;

/// What a method makes of a turn, which decides how quickly its turns grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Habit {
    Resumes,
    Restarts,
    Plans,
}

/// A turn that is not cut short at its length. The method is told the length, and plans for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Turn {
    /// How many it has finished before.
    pub number: u32,
    /// The work that it should aim at.
    pub length: u64,
}

/// One method's claim on the budget, and what it has had so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Share {
    /// Its part of the work, relative to the others.
    weight: u64,
    /// The least work with which it can do anything.
    first_turn: u64,
    habit: Habit,
    spent: u64,
    whole_turns: u32,
}

impl Share {
    /// For a method that goes on where its last turn ended.
    pub fn resuming(weight: u64, first_turn: u64) -> Self {
        Self { weight, first_turn, habit: Habit::Resumes, spent: 0, whole_turns: 0 }
    }

    /// For a method that begins again on each turn, so its turns have to grow quickly.
    pub fn restarting(weight: u64, first_turn: u64) -> Self {
        Self { habit: Habit::Restarts, ..Self::resuming(weight, first_turn) }
    }

    /// For a method that fits its work to the turn, as a beam search does its breadth. Each turn is
    /// twice the last, however little of that one it used.
    pub fn planning(weight: u64, first_turn: u64) -> Self {
        Self { habit: Habit::Plans, ..Self::resuming(weight, first_turn) }
    }

    /// The same share for a next turn that will take at least `work`.
    pub fn expecting(self, work: u64) -> Self {
        Self { first_turn: work, ..self }
    }

    /// Whether a planning method has had the longest turn there is.
    pub fn is_used_up(&self) -> bool {
        self.habit == Habit::Plans && self.whole_turns >= MOST_DOUBLINGS
    }

    /// Of several shares, the one that is due earliest has the next turn.
    pub fn due(&self) -> u64 {
        self.spent.saturating_add(self.next_turn()) / self.weight
    }

    /// Runs `task` for one turn.
    pub fn take_turn<T>(&mut self, budget: &mut Budget, task: impl FnOnce(&mut Budget) -> T) -> T {
        let before = budget.spent();
        let result = budget.share(self.next_turn(), task);
        self.spent += budget.spent() - before;
        result
    }

    /// Runs `task` to its own end, or the budget's. If it overruns the turn, it waits the longer for
    /// the next. This is also how schedules nest: the task is one turn of the inner schedule.
    pub fn take_whole_turn<T>(
        &mut self,
        budget: &mut Budget,
        task: impl FnOnce(Turn, &mut Budget) -> Result<T, OutOfBudget>,
    ) -> Result<T, OutOfBudget> {
        let before = budget.spent();
        let result = task(Turn { number: self.whole_turns, length: self.next_turn() }, budget);
        self.spent += budget.spent() - before;
        self.whole_turns = self.whole_turns.saturating_add(result.is_ok().into());
        result
    }

    fn next_turn(&self) -> u64 {
        let turn = match self.habit {
            Habit::Resumes => self.spent / RESUMED_TURN_DIVISOR,
            // The work of its earlier turns was lost. A turn of twice that keeps the losses to at
            // most half of the turn in which it succeeds.
            Habit::Restarts => self.spent.saturating_mul(2),
            Habit::Plans => {
                self.first_turn.saturating_mul(1 << self.whole_turns.min(MOST_DOUBLINGS))
            }
        };
        turn.max(self.first_turn).max(SHORTEST_TURN)
    }
}

/// How a method ends.
pub(crate) enum End<'a, T> {
    Answered(T),
    /// The method has nothing to say about this input.
    GaveUp,
    /// It has built what another method needs, and that one takes its place.
    HandsOver(Contender<'a, T>),
}

impl<T> From<Option<T>> for End<'_, T> {
    fn from(answer: Option<T>) -> Self {
        answer.map_or(Self::GaveUp, Self::Answered)
    }
}

/// A method in a [`race`] for an answer of type `T`.
pub(crate) struct Contender<'a, T> {
    /// What it does, for the budget's watcher.
    stage: &'static str,
    share: Share,
    task: Resumable<'a, End<'a, T>>,
}

impl<'a, T> Contender<'a, T> {
    pub fn new(
        stage: &'static str,
        share: Share,
        task: impl FnMut(&mut Budget) -> Result<End<'a, T>, OutOfBudget> + 'a,
    ) -> Self {
        Self { stage, share, task: Box::new(task) }
    }
}

/// The first answer of any of the contenders, or `None` if all give up.
///
/// If the budget runs out, the contenders keep their state, and a later call goes on from there.
pub(crate) fn race<T>(
    contenders: &mut Vec<Contender<T>>,
    budget: &mut Budget,
) -> Result<Option<T>, OutOfBudget> {
    while let Some(next) = (0..contenders.len()).min_by_key(|&index| contenders[index].share.due())
    {
        let contender = &mut contenders[next];
        budget.enter(contender.stage);
        match contender.share.take_turn(budget, &mut contender.task) {
            Ok(End::Answered(answer)) => return Ok(Some(answer)),
            Ok(End::GaveUp) => drop(contenders.remove(next)),
            Ok(End::HandsOver(successor)) => *contender = successor,
            // Mostly only the turn has ended. Whether the budget has is asked next.
            Err(OutOfBudget) => {}
        }
        budget.check()?;
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Answers with its name once it has been given `work`.
    fn needing(name: &'static str, weight: u64, mut work: u64) -> Contender<'static, &'static str> {
        Contender::new(name, Share::resuming(weight, 0), move |budget| {
            while work > 0 {
                work -= 100;
                budget.spend(100)?;
            }
            Ok(End::Answered(name))
        })
    }

    #[test]
    fn work_is_shared_by_weight() {
        let budget = &mut Budget::unlimited();
        let mut field = vec![needing("light", 1, 1_000_000), needing("heavy", 4, 2_000_000)];
        assert_eq!(race(&mut field, budget), Ok(Some("heavy")));
        assert!((2_400_000..2_600_000).contains(&budget.spent()), "{}", budget.spent());
    }

    #[test]
    fn planned_turns_double_and_one_that_the_budget_cut_short_comes_again() {
        let mut share = Share::planning(1, 10_000);
        let mut length_within = |units| {
            share.take_whole_turn(&mut Budget::work(units), |turn, budget| {
                budget.spend(3 * turn.length).map(|()| turn.length)
            })
        };
        let lengths = [u64::MAX, u64::MAX, 5, u64::MAX].map(&mut length_within);
        assert_eq!(lengths, [Ok(10_000), Ok(20_000), Err(OutOfBudget), Ok(40_000)]);
        assert_eq!(share.due(), 3 * (10_000 + 20_000 + 40_000 + 40_000) + 80_000);
    }

    #[test]
    fn a_race_goes_on_where_the_budget_ran_out() {
        let quitter = Contender::new("quitter", Share::restarting(9, 0), |_| Ok(End::GaveUp));
        let mut field = vec![quitter, needing("slow", 1, 50_000)];
        assert_eq!(race(&mut field, &mut Budget::work(30_000)), Err(OutOfBudget));
        assert_eq!(race(&mut field, &mut Budget::work(30_000)), Ok(Some("slow")));
    }
}
