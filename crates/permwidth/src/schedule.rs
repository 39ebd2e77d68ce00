//! Methods taking turns on one budget, so that no method's bad case decides the time.
//!
//! Each method has a weight. The next turn goes to the one that would be least ahead of its share
//! after that turn. So a costly method waits until the cheap ones have had as long, and the whole
//! takes a small multiple of what the best method would have taken alone.

use crate::{Budget, OutOfBudget};

/// Short enough that a quick answer stays quick, long enough to hide the cost of a switch.
const SHORTEST_TURN: u64 = 2_000;

/// A computation that can be called again, with more budget, after it has run out.
pub(crate) type Resumable<'a, T> = Box<dyn FnMut(&mut Budget) -> Result<T, OutOfBudget> + 'a>;

/// One method's claim on the budget, and what it has had so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Share {
    /// Its part of the work, relative to the others.
    weight: u64,
    /// The least work with which it can do anything.
    first_turn: u64,
    restarts: bool,
    spent: u64,
}

impl Share {
    /// For a method that goes on where its last turn ended.
    pub fn resuming(weight: u64, first_turn: u64) -> Self {
        Self { weight, first_turn, restarts: false, spent: 0 }
    }

    /// For a method that begins again on each turn, so its turns have to grow quickly.
    pub fn restarting(weight: u64, first_turn: u64) -> Self {
        Self { restarts: true, ..Self::resuming(weight, first_turn) }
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

    fn next_turn(&self) -> u64 {
        let turn = if self.restarts { self.spent.saturating_mul(2) } else { self.spent / 8 };
        turn.max(self.first_turn).max(SHORTEST_TURN)
    }
}

/// How a method ends.
pub(crate) enum End<'a, T> {
    Answered(T),
    /// The method has nothing to say about this input.
    GaveUp,
    /// It has prepared the ground for another.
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
    run: Resumable<'a, End<'a, T>>,
}

impl<'a, T> Contender<'a, T> {
    pub fn new(
        stage: &'static str,
        share: Share,
        run: impl FnMut(&mut Budget) -> Result<End<'a, T>, OutOfBudget> + 'a,
    ) -> Self {
        Self { stage, share, run: Box::new(run) }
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
        match contender.share.take_turn(budget, &mut contender.run) {
            Ok(End::Answered(answer)) => return Ok(Some(answer)),
            Ok(End::GaveUp) => drop(contenders.remove(next)),
            Ok(End::HandsOver(successor)) => *contender = successor,
            Err(OutOfBudget) => {}
        }
        budget.spend(0)?;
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
    fn a_race_goes_on_where_the_budget_ran_out() {
        let quitter = Contender::new("quitter", Share::restarting(9, 0), |_| Ok(End::GaveUp));
        let mut field = vec![quitter, needing("slow", 1, 50_000)];
        assert_eq!(race(&mut field, &mut Budget::work(30_000)), Err(OutOfBudget));
        assert_eq!(race(&mut field, &mut Budget::work(30_000)), Ok(Some("slow")));
    }
}
