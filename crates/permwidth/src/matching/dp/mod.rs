//! The dynamic program of Section 5.
//!
//! A subproblem is a connected set of rectangles, each with a non-empty part of the pattern. It
//! needs no step number: splitting the newest rectangle undoes the last merge that matters to it.
//! Only subproblems reachable from the root are solved, a tiny share of the paper's table.
//!
//! The invariant is that wherever two rectangles of a subproblem are apart on an axis, their parts
//! are in that order in the pattern. So rectangles that do not see each other ask nothing more of
//! each other, and the components into which a split falls are solved separately.
//!
//! Take 132 in 2 4 1 3, whose last merge joins {2, 4} and {1, 3}. The first lies left of the second,
//! so it takes a beginning of the pattern, say 1 3, and the second takes the 2. They view each other
//! in y, so they stay one subproblem. Splitting {1, 3} cannot give the 2 to the point 1, which is
//! below the rectangle that holds the pattern's 1. So it goes to the point 3, and 2 4 3 is found.

mod entries;
mod fits;
mod memo;
mod semiring;
mod solver;
mod splits;

pub(super) use entries::Entries;
pub(super) use solver::Solver;
pub(super) use splits::{Part, detach_component};

use super::{Found, Text, cost};
use crate::decomposition::Decomposition;
use crate::schedule::{ANY_TURN, Contender, End, Resumable, Share};
use crate::{Budget, OutOfBudget, Permutation};
use num_bigint::BigUint;
use semiring::{Count, Semiring};

/// A set of entries takes one word for a pattern of up to 64 entries, and this many for a longer
/// one. The program is compiled anew for each size, so there are only these two.
const LONG_WORDS: usize = 16;

/// The longest pattern that the dynamic program takes.
pub const LONGEST_PATTERN: usize = 64 * LONG_WORDS;

/// A text of width d counts as narrow if it has this many times d² points. The program is then
/// likely to beat backtracking. A random text, of width about 0.7√n, is never narrow.
const POINTS_PER_SQUARED_WIDTH: u64 = 8;

/// The program's weight in a race: while the text is decomposed, and then on each kind of text.
pub(super) struct Weights {
    pub merging: u64,
    pub narrow: u64,
    pub wide: u64,
}

/// `program`, which is [`search`] or [`count`], as a method in a race. It first decomposes the text.
/// `answer` is given the program's result and the width of that decomposition.
pub(super) fn contender<'a, R: 'a, T>(
    pattern: &'a Permutation,
    text: &'a Text,
    weights: Weights,
    program: fn(&'a Permutation, &'a Decomposition) -> Resumable<'a, R>,
    answer: impl Fn(R, u32) -> T + Copy + 'a,
) -> Contender<'a, T> {
    let n = text.permutation().len();
    let first_turn =
        if text.has_decomposition() { ANY_TURN } else { cost::DECOMPOSITION.for_points(n) };
    let share = Share::restarting(weights.merging, first_turn);
    Contender::new("merging rectangles", share, move |budget| {
        if pattern.len() > LONGEST_PATTERN {
            return Ok(End::GaveUp);
        }
        let decomposition = text.decomposition(budget)?;
        let width = decomposition.width();
        let is_narrow = POINTS_PER_SQUARED_WIDTH * u64::from(width).pow(2) <= n as u64;
        let share =
            Share::resuming(if is_narrow { weights.narrow } else { weights.wide }, ANY_TURN);
        let mut run = program(pattern, decomposition);
        Ok(End::HandsOver(Contender::new("running the dynamic program", share, move |budget| {
            Ok(End::Answered(answer(run(budget)?, width)))
        })))
    })
}

/// Looks for an occurrence. Time is (dℓ)^O(ℓ)·n at worst on a d-wide decomposition; space is O(n)
/// and a memo of bounded size.
pub(super) fn search<'a>(
    pattern: &'a Permutation,
    decomposition: &'a Decomposition,
) -> Resumable<'a, Found> {
    fn sized<'a, const WORDS: usize>(mut whole: Whole<'a, WORDS, bool>) -> Resumable<'a, Found> {
        Box::new(move |budget| whole.find(budget))
    }
    match pattern.len() {
        ..=64 => sized::<1>(Whole::new(pattern, decomposition)),
        _ => sized::<LONG_WORDS>(Whole::new(pattern, decomposition)),
    }
}

/// Counts the occurrences: the same recurrence, with sums and products for "or" and "and".
pub(super) fn count<'a>(
    pattern: &'a Permutation,
    decomposition: &'a Decomposition,
) -> Resumable<'a, BigUint> {
    fn sized<'a, const WORDS: usize>(mut whole: Whole<'a, WORDS, Count>) -> Resumable<'a, BigUint> {
        Box::new(move |budget| Ok(whole.solve(budget)?.to_big()))
    }
    match pattern.len() {
        ..=64 => sized::<1>(Whole::new(pattern, decomposition)),
        _ => sized::<LONG_WORDS>(Whole::new(pattern, decomposition)),
    }
}

/// The subproblem that puts the whole pattern in the last rectangle.
struct Whole<'a, const WORDS: usize, T> {
    solver: Solver<'a, WORDS, T>,
    decomposition: &'a Decomposition,
    root: Part<WORDS>,
    interrupted: bool,
}

impl<'a, const WORDS: usize, T: Semiring> Whole<'a, WORDS, T> {
    fn new(pattern: &'a Permutation, decomposition: &'a Decomposition) -> Self {
        assert!(pattern.len() <= 64 * WORDS);
        let solver = Solver::new(pattern, decomposition);
        let root = Part { label: decomposition.root(), entries: solver.order.all };
        Self { solver, decomposition, root, interrupted: false }
    }

    fn solve(&mut self, budget: &mut Budget) -> Result<T, OutOfBudget> {
        budget.enter("running the dynamic program");
        let answer = if self.interrupted {
            self.solver.resume(budget)
        } else {
            self.solver.solve(&[self.root], budget)
        };
        self.interrupted = answer.is_err();
        answer
    }
}

impl<const WORDS: usize> Whole<'_, WORDS, bool> {
    fn find(&mut self, budget: &mut Budget) -> Result<Found, OutOfBudget> {
        if !self.solve(budget)? {
            return Ok(None);
        }
        // Follow satisfiable bipartitions down to the points; the memo has most answers.
        let mut positions = vec![];
        let mut open = vec![vec![self.root]];
        while let Some(parts) = open.pop() {
            match self.satisfiable_split(&parts, budget)? {
                Some(components) => open.extend(components),
                // A point's label is its position.
                None => positions.push(parts[0].label),
            }
        }
        positions.sort_unstable();
        Ok(Some(positions))
    }

    /// The components into which a satisfiable subproblem falls, or `None` for a point.
    fn satisfiable_split(
        &mut self,
        parts: &[Part<WORDS>],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<Part<WORDS>>>>, OutOfBudget> {
        let Some(mut splits) = self.solver.splits(parts) else { return Ok(None) };
        'splits: loop {
            let halves = splits.next(&self.solver.order).expect("the subproblem is satisfiable");
            // The halves replace the newest rectangle, which is the last.
            let mut rest = [&parts[..parts.len() - 1], &halves].concat();
            rest.retain(|part| !part.entries.is_empty());
            for half in halves.into_iter().filter(|half| !half.entries.is_empty()) {
                if !self.solver.solve(&[half], budget)? {
                    continue 'splits;
                }
            }
            let mut components = vec![];
            while !rest.is_empty() {
                let start = detach_component(&mut rest, self.decomposition.rectangles());
                components.push(rest.split_off(start));
            }
            // In the solver's own order, so that no subproblem is asked that it had no need to solve.
            components.sort_by_key(Vec::len);
            for component in &components {
                if !self.solver.solve(component, budget)? {
                    continue 'splits;
                }
            }
            return Ok(Some(components));
        }
    }
}

#[cfg(test)]
mod tests;
