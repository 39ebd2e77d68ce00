//! A set of exercises, a different one for each student, made again from its seed.

use super::difficulty::{Difficulty, greedy_width};
use super::{Exercise, Task, TaskName};
use permwidth::matching::avoiding;
use permwidth::{Budget, OutOfBudget, Permutation, families, width};
use serde::Deserialize;

const SIZES: std::ops::RangeInclusive<usize> = 6..=20;
const MAX_COUNT: usize = 300;
/// Each exercise is the easiest, the middle or the hardest of so many that are drawn.
const COMPARED: usize = 15;
/// Past so many draws for one exercise, that size has too few of its kind.
const MAX_DRAWS: u64 = 3_000;
/// One σ in so many is avoided.
const AVOIDED_ONE_IN: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Wanted {
    pub task: TaskName,
    /// The length of π.
    pub size: usize,
    pub level: Level,
    pub count: usize,
    pub seed: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SetError {
    #[error("π must have {} to {} points", SIZES.start(), SIZES.end())]
    Size,
    #[error("a set has 1 to {MAX_COUNT} exercises")]
    Count,
    #[error("only {0} such exercises were found at this size, so choose a larger one")]
    TooFew(usize),
    #[error(transparent)]
    Stopped(#[from] OutOfBudget),
}

/// A larger count with the same seed begins with the same exercises.
pub fn set(wanted: Wanted, budget: &mut Budget) -> Result<Vec<(Exercise, Difficulty)>, SetError> {
    if !SIZES.contains(&wanted.size) {
        return Err(SetError::Size);
    }
    if !(1..=MAX_COUNT).contains(&wanted.count) {
        return Err(SetError::Count);
    }
    let is_hard_merging = (wanted.task, wanted.level) == (TaskName::Merge, Level::Hard);
    let mut made: Vec<(Exercise, Difficulty)> = vec![];
    for student in 0..wanted.count as u64 {
        let first_seed = u64::from(wanted.seed) << 32 | student << 16;
        let mut pool = vec![];
        for draw in 0..MAX_DRAWS {
            let is_new = |drawn: &Exercise| made.iter().all(|(other, _)| other != drawn);
            let drawn = wanted.draw(first_seed, first_seed + draw, budget)?.filter(is_new);
            pool.extend(drawn.map(|drawn| (Difficulty::of(&drawn), drawn)));
            // Greedy merging fails on few texts, and any of those will do.
            if pool.len() == if is_hard_merging { 1 } else { COMPARED } {
                break;
            }
        }
        pool.sort_by_key(|(difficulty, _)| difficulty.score());
        let last = pool.len().checked_sub(1).ok_or(SetError::TooFew(made.len()))?;
        let place = match (wanted.task, wanted.level) {
            (_, Level::Easy) => 0,
            (TaskName::Merge, _) | (_, Level::Hard) => last,
            (_, Level::Medium) => last / 2,
        };
        let (difficulty, exercise) = pool.swap_remove(place);
        made.push((exercise, difficulty));
    }
    Ok(made)
}

impl Wanted {
    /// A random exercise, if it is of the right kind. All draws for one student share `student_seed`.
    fn draw(
        self,
        student_seed: u64,
        seed: u64,
        budget: &mut Budget,
    ) -> Result<Option<Exercise>, OutOfBudget> {
        let (n, text) = (self.size, families::random(self.size, seed));
        // Charging something lets a watcher see that the work goes on.
        budget.spend(100_000)?;
        Ok(match self.task {
            TaskName::Merge => {
                let bounds = width::bounds(&text, &mut Budget::unlimited());
                let greedy_fails = greedy_width(&text) > bounds.upper();
                let exercise = Exercise { text, task: Task::Merge(bounds.upper()) };
                (greedy_fails == (self.level == Level::Hard)).then_some(exercise)
            }
            TaskName::Grid => {
                let exercise = Exercise { text, task: Task::Grid(if n < 13 { 2 } else { 3 }) };
                exercise.solution().map(|_| exercise)
            }
            TaskName::Find => {
                let pattern = families::random(
                    if n < 10 {
                        3
                    } else if n < 15 {
                        4
                    } else {
                        5
                    },
                    !seed,
                );
                let is_avoided = families::random(AVOIDED_ONE_IN, student_seed).values()[0] == 0;
                let text = match is_avoided || seed.is_multiple_of(2) {
                    true => nearly_avoiding(&pattern, n, is_avoided, seed, budget)?,
                    false => text,
                };
                let exercise = Exercise { text, task: Task::Find(pattern) };
                exercise.solution().filter(|work| work.says_avoided == is_avoided).map(|_| exercise)
            }
        })
    }
}

/// A text that avoids the pattern, or would avoid it without one of its points. A fully random
/// text has many occurrences, so students could tell the avoiding ones apart at a glance.
fn nearly_avoiding(
    pattern: &Permutation,
    n: usize,
    is_exact: bool,
    seed: u64,
    budget: &mut Budget,
) -> Result<Permutation, OutOfBudget> {
    let length = n - usize::from(!is_exact);
    let avoider =
        avoiding(length, &[pattern.clone().into()], seed, budget).map_err(|_| OutOfBudget)?;
    let mut heights: Vec<u32> = avoider.values().iter().map(|value| 2 * value + 1).collect();
    if let (false, &[position, height, ..]) = (is_exact, families::random(n, seed).values()) {
        heights.insert(position as usize, 2 * height);
    }
    Ok(Permutation::ranking(&heights))
}
