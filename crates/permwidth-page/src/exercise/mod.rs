//! Exercises: a link holds a task on π, and perhaps a student's work on it, but no solution.

// A field whose name says what it holds has no comment.
#![allow(missing_docs)]

mod difficulty;
mod link;
mod marking;
mod setting;
#[cfg(test)]
mod tests;

pub use difficulty::Difficulty;
pub use marking::{HandIn, Mark, numbered_lines, read_set};
pub use setting::{Level, SetError, Wanted, set};

use permwidth::decomposition::{Merge, MergeSequence};
use permwidth::{Budget, Pattern, Permutation, Text, grid, width};
use serde::{Deserialize, Serialize};

/// The budget of the search for the narrowest merges. It counts work and not time, so that every
/// machine gives the same marks.
const WIDTH_WORK: u64 = 2_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum TaskName {
    Merge,
    Find,
    Grid,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    /// Merge π within this width.
    Merge(u32),
    /// Find this pattern in π, or say that it is avoided.
    Find(Permutation),
    /// Find a grid of this side.
    Grid(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub text: Permutation,
    pub task: Task,
}

/// What a student has done.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Work {
    #[cfg_attr(feature = "tsify", tsify(type = "[Label, Label][]"))]
    pub merges: Vec<Merge>,
    /// Distinct positions, from left to right.
    pub points: Vec<u32>,
    pub says_avoided: bool,
    pub has_given_up: bool,
}

/// How some work stands. Each way of being wrong carries what is needed to show why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Standing {
    Solved,
    Unfinished,
    GivenUp,
    /// This merge, counted from 1, is the first past the width.
    TooWide {
        step: usize,
    },
    /// These two entries of σ rise and their points fall, or the other way round.
    WrongOrder {
        entries: [usize; 2],
    },
    /// σ was said to be avoided.
    Occurs,
    /// Only these cuts leave r of the points in each column and row, and these cells get none.
    EmptyCells {
        cuts: [Vec<u32>; 2],
        cells: Vec<[usize; 2]>,
    },
}

impl Standing {
    /// In a word or two, for a table of marks.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Solved => "solved",
            Self::Unfinished => "unfinished",
            Self::GivenUp => "given up",
            _ => "wrong",
        }
    }
}

impl Task {
    pub fn name(&self) -> TaskName {
        match self {
            Self::Merge(_) => TaskName::Merge,
            Self::Find(_) => TaskName::Find,
            Self::Grid(_) => TaskName::Grid,
        }
    }

    /// How many points its answer has.
    pub fn point_count(&self) -> usize {
        match self {
            Self::Merge(_) => 0,
            Self::Find(pattern) => pattern.len(),
            Self::Grid(r) => r * r,
        }
    }
}

impl std::fmt::Display for Task {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Merge(width) => write!(out, "merge within width {width}"),
            Self::Find(pattern) => write!(out, "find {}", pattern.compact()),
            Self::Grid(r) => write!(out, "find a {r}×{r} grid"),
        }
    }
}

impl Exercise {
    /// # Panics
    /// If the work's merges or points are not of this text, as those read from its link are.
    pub fn judge(&self, work: &Work) -> Standing {
        let points = &work.points;
        match &self.task {
            _ if work.has_given_up => Standing::GivenUp,
            Task::Merge(width) => self.judge_merges(&work.merges, *width),
            Task::Find(_) if work.says_avoided => match self.solution() {
                Some(Work { says_avoided: true, .. }) => Standing::Solved,
                _ => Standing::Occurs,
            },
            task if points.len() != task.point_count() => Standing::Unfinished,
            Task::Find(pattern) => {
                let formed = self.text.pattern_at(points);
                let wrong = misordered(pattern.values(), formed.values()).next();
                wrong.map_or(Standing::Solved, |entries| Standing::WrongOrder { entries })
            }
            Task::Grid(r) => self.judge_grid(points, *r),
        }
    }

    /// Work that solves it, unless none can be found.
    pub fn solution(&self) -> Option<Work> {
        let (text, budget) = (&self.text, &mut Budget::work(WIDTH_WORK));
        let with_points = |mut points: Vec<u32>| {
            points.sort_unstable();
            Work { points, ..Work::default() }
        };
        match &self.task {
            Task::Merge(width) => {
                let best = width::bounds(text, budget).decomposition;
                let merges = best.merges().to_vec();
                (best.width() <= *width).then(|| Work { merges, ..Work::default() })
            }
            Task::Find(pattern) => {
                let (text, pattern) = (Text::new(text.clone()), Pattern::from(pattern.clone()));
                Some(match text.occurrences(&pattern).next(&mut Budget::unlimited()).ok()? {
                    Some(found) => with_points(found.positions().to_vec()),
                    None => Work { says_avoided: true, ..Work::default() },
                })
            }
            Task::Grid(r) => {
                Some(with_points(grid::search(text, *r, budget)?.positions().concat()))
            }
        }
    }

    fn judge_merges(&self, merges: &[Merge], width: u32) -> Standing {
        let sequence =
            MergeSequence::new(&self.text, merges.to_vec()).expect("they are of this text");
        match sequence.views().iter().position(|views| views[0].max(views[1]) >= width) {
            Some(merge) => Standing::TooWide { step: merge + 1 },
            None if sequence.is_complete() => Standing::Solved,
            None => Standing::Unfinished,
        }
    }

    fn judge_grid(&self, points: &[u32], r: usize) -> Standing {
        let ranks = self.text.pattern_at(points);
        let is_filled = |&[column, row]: &[usize; 2]| {
            ranks.values()[column * r..][..r].iter().any(|&rank| rank as usize / r == row)
        };
        let all = (0..r).flat_map(|column| (0..r).map(move |row| [column, row]));
        let cells: Vec<_> = all.filter(|cell| !is_filled(cell)).collect();
        if cells.is_empty() {
            return Standing::Solved;
        }
        Standing::EmptyCells { cuts: self.cuts_among(points, r), cells }
    }

    /// The cuts that leave r of these r² points in each column and each row.
    pub fn cuts_among(&self, points: &[u32], r: usize) -> [Vec<u32>; 2] {
        let mut heights: Vec<u32> =
            points.iter().map(|&x| self.text.values()[x as usize]).collect();
        heights.sort_unstable();
        [points, &heights].map(|along| along.iter().copied().step_by(r).skip(1).collect())
    }
}

/// The pairs of entries that rise in the one and fall in the other.
fn misordered(wanted: &[u32], found: &[u32]) -> impl Iterator<Item = [usize; 2]> {
    let pairs = (0..wanted.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
    pairs.filter(|&[a, b]| (wanted[a] < wanted[b]) != (found[a] < found[b]))
}
