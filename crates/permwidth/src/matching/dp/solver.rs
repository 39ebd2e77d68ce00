//! The recurrence of Lemma 5.3, evaluated top-down on a stack of its own.
//!
//! As a recursion it would read: the answer is the sum, over the splits of the newest rectangle, of
//! the product of the answers to the components. But that would be as deep as the merge tree, and
//! could not stop and go on. So `calls`, `tasks` and `parts` are three stacks that grow and shrink
//! together, and each call but the first is answering the last task of the call before it.

use super::entries::{Entries, Order};
use super::fits::Fits;
use super::memo::Memo;
use super::semiring::Semiring;
use super::splits::{Part, Splits, detach_component};
use crate::decomposition::MergeSequence;
use crate::{Budget, OutOfBudget, Permutation};
use std::ops::Range;

/// Work charged for each bipartition tried, for each word of a set: mostly a look into the memo.
const SPLIT_COST: u64 = 50;

/// A subproblem being solved: a connected set of rectangles, each with its part of the pattern.
struct Call<const WORDS: usize, T> {
    /// Its parts in `Solver::parts`, sorted by label. The tasks' parts follow them.
    parts: Range<usize>,
    /// Where its tasks begin in `Solver::tasks`.
    first_task: usize,
    splits: Splits<WORDS>,
    /// The sum over the bipartitions that are done, and the product over the finished tasks of the
    /// present one.
    sum: T,
    product: T,
    /// Whether its tasks are still those of [screening](Fits::is_worth_screening), which come
    /// before the first bipartition.
    screening: bool,
}

/// A subproblem that the present bipartition of some call waits for.
struct Task {
    parts: Range<usize>,
    /// A necessary condition, tried first as the cheaper way to fail. It is no factor of the product.
    only_checks: bool,
}

pub struct Solver<'a, const WORDS: usize, T> {
    sequence: &'a MergeSequence,
    pub order: Order<WORDS>,
    fits: Fits<'a, WORDS>,
    pub memo: Memo<WORDS, T>,
    calls: Vec<Call<WORDS, T>>,
    tasks: Vec<Task>,
    parts: Vec<Part<WORDS>>,
}

impl<'a, const WORDS: usize, T: Semiring> Solver<'a, WORDS, T> {
    pub fn new(pattern: &'a Permutation, sequence: &'a MergeSequence) -> Self {
        Self {
            sequence,
            order: Order::new(pattern),
            fits: Fits::new(pattern, sequence),
            memo: Memo::new(),
            calls: vec![],
            tasks: vec![],
            parts: vec![],
        }
    }

    /// Solves a subproblem: `parts` are connected, sorted by label, and ordered like their
    /// entries wherever two are apart.
    pub fn solve(&mut self, parts: &[Part<WORDS>], budget: &mut Budget) -> Result<T, OutOfBudget> {
        self.calls.clear();
        self.tasks.clear();
        parts.clone_into(&mut self.parts);
        match self.look_up_or_open(0..parts.len()) {
            Some(answer) => Ok(answer),
            None => self.resume(budget),
        }
    }

    /// Goes on with the subproblem that ran out of budget.
    pub fn resume(&mut self, budget: &mut Budget) -> Result<T, OutOfBudget> {
        loop {
            let call = self.calls.last_mut().expect("a subproblem is open");
            let has_tasks = self.tasks.len() > call.first_task;
            // After one factor of zero, the other tasks of this bipartition do not matter.
            let answer = if has_tasks && !call.product.is_zero() {
                self.look_up_or_open(self.tasks[self.tasks.len() - 1].parts.clone())
            } else {
                budget.spend(SPLIT_COST * WORDS as u64 + std::mem::take(&mut self.fits.unpaid))?;
                let settled = if std::mem::take(&mut call.screening) {
                    // If a smaller part does not fit, the whole does not.
                    call.product.is_zero()
                } else {
                    call.sum.add(&call.product);
                    T::DECIDES && !call.sum.is_zero()
                };
                if !settled && self.begin_next_split() { None } else { Some(self.close()) }
            };
            let Some(answer) = answer else { continue };
            // An answer goes to the call that waits for it, or else it is the one that was asked for.
            let Some(waiting) = self.calls.last_mut() else { return Ok(answer) };
            let task = self.tasks.pop().expect("the answer belongs to a task");
            if !task.only_checks || answer.is_zero() {
                waiting.product.multiply(&answer);
            }
        }
    }

    /// The bipartitions of the newest rectangle of a subproblem, unless that is a single point.
    pub fn splits(&self, parts: &[Part<WORDS>]) -> Option<Splits<WORDS>> {
        let (newest, others) = parts.split_last()?;
        let children = self.sequence.children(newest.label)?;
        Some(Splits::new(&self.order, self.sequence.rectangles(), children, newest.entries, others))
    }

    pub fn points(&self, part: Part<WORDS>) -> u32 {
        self.fits.points(part)
    }

    /// The answer if it is known, and otherwise a new call.
    #[inline]
    fn look_up_or_open(&mut self, parts: Range<usize>) -> Option<T> {
        if let [part] = &mut self.parts[parts.clone()] {
            match self.fits.known(*part) {
                // That a part fits does not say in how many ways.
                Some(fits) if T::DECIDES || !fits => return Some(T::of(fits.into())),
                // A single entry can be any of the points.
                _ if part.entries.iter().nth(1).is_none() => {
                    return Some(T::of(self.fits.points(*part)));
                }
                _ => *part = self.fits.canonical(*part),
            }
        }
        if let Some(answer) = self.memo.get(&self.parts[parts.clone()]) {
            return Some(answer.clone());
        }
        let splits = self.splits(&self.parts[parts.clone()]).expect("points see no other points");
        let start = self.parts.len();
        self.parts.extend_from_within(parts);
        let parts = start..self.parts.len();
        let first_task = self.tasks.len();
        if let [part] = self.parts[start..]
            && T::DECIDES
            && self.fits.is_worth_screening(part)
        {
            for entry in part.entries.iter() {
                self.check(Part { entries: part.entries - Entries::NONE.with(entry), ..part });
            }
        }
        self.calls.push(Call {
            parts,
            first_task,
            splits,
            sum: T::of(0),
            product: T::of(1),
            screening: true,
        });
        None
    }

    /// Lays out the tasks of the next bipartition that is not ruled out at once, if there is one.
    #[inline]
    fn begin_next_split(&mut self) -> bool {
        let call = self.calls.last_mut().expect("a subproblem is open");
        let Some(halves) = call.splits.next(&self.order) else { return false };
        self.tasks.truncate(call.first_task);
        self.parts.truncate(call.parts.end);
        let fit = halves
            .map(|half| if half.entries.is_empty() { Some(true) } else { self.fits.known(half) });
        // If a half is known not to fit, this bipartition gets no tasks and adds zero.
        call.product = T::of(u32::from(!fit.contains(&Some(false))));
        if call.product.is_zero() {
            return true;
        }
        // Copy the parts, with the halves in place of the newest, and cut them into components.
        let start = call.parts.end;
        self.parts.extend_from_within(call.parts.start..start - 1);
        self.parts.extend(halves.into_iter().filter(|half| !half.entries.is_empty()));
        let mut end = self.parts.len();
        while end > start {
            let from =
                start + detach_component(&mut self.parts[start..end], self.sequence.rectangles());
            self.tasks.push(Task { parts: from..end, only_checks: false });
            end = from;
        }
        // Tasks are taken from the end: the checks, then the smallest components.
        self.tasks[call.first_task..]
            .sort_unstable_by_key(|task| std::cmp::Reverse(task.parts.len()));
        // If all components are single rectangles, a check would only repeat a task.
        if self.tasks[call.first_task].parts.len() > 1 {
            for (half, _) in halves.into_iter().zip(fit).filter(|(_, fits)| fits.is_none()) {
                self.check(half);
            }
        }
        true
    }

    /// Adds the task of seeing that `part` fits in its rectangle alone.
    #[inline]
    fn check(&mut self, part: Part<WORDS>) {
        self.tasks.push(Task { parts: self.parts.len()..self.parts.len() + 1, only_checks: true });
        self.parts.push(part);
    }

    /// Ends the last call, and remembers its answer.
    #[inline]
    fn close(&mut self) -> T {
        let call = self.calls.pop().expect("a subproblem is open");
        let parts = &self.parts[call.parts.clone()];
        let noted = matches!(parts, [part] if self.fits.record(*part, !call.sum.is_zero()));
        // The rectangle's summary has one bit for it, which is enough unless it is a count above 0.
        if !(noted && (T::DECIDES || call.sum.is_zero())) {
            self.memo.insert(parts, call.sum.clone());
        }
        self.tasks.truncate(call.first_task);
        self.parts.truncate(call.parts.start);
        call.sum
    }
}
