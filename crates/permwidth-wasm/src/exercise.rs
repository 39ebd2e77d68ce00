//! Exercises: judging one, setting many, and marking those that come back.

use crate::clock::budget;
use crate::stored::Snapshot;
use crate::values::{Numbers, Reply};
use permwidth::stored;
use permwidth_page::exercise::{
    self, Difficulty, Exercise, HandIn, Mark, Standing, Task, TaskName, Wanted, Work,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Far more than a class hands in, and few enough for a table.
const MAX_LINES: usize = 2_000;

/// An exercise, with the work in its link.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Judged {
    pub task: TaskName,
    pub text: Numbers,
    /// σ, if it is to be found.
    pub pattern: Option<Numbers>,
    /// The width to keep within, the length of σ, or the side of the grid.
    pub goal: usize,
    pub work: Work,
    pub standing: Standing,
    /// Only once the student has given up, or has wrongly said that σ is avoided.
    pub solution: Option<Work>,
    /// The cuts of the grid, if the student's points or the solution's form one.
    pub cuts: Option<[Vec<u32>; 2]>,
}

/// Reads and judges the exercise in a view.
#[wasm_bindgen(js_name = judgeExercise)]
pub fn judge_exercise(snapshot: Ts<Snapshot>) -> Reply<Judged> {
    let snapshot = stored::Snapshot::try_from(snapshot.to_rust()?)?;
    let (exercise, work) = Exercise::read(&snapshot).map_err(|cause| JsError::new(&cause))?;
    let standing = exercise.judge(&work);
    let is_over = matches!(standing, Standing::GivenUp | Standing::Occurs);
    let solution = is_over.then(|| exercise.solution()).flatten();
    let right = solution.as_ref().or((standing == Standing::Solved).then_some(&work));
    let (goal, pattern, cuts) = match &exercise.task {
        Task::Merge(width) => (*width as usize, None, None),
        Task::Find(pattern) => (pattern.len(), Some(pattern.values().into()), None),
        Task::Grid(r) => (*r, None, right.map(|work| exercise.cuts_among(&work.points, *r))),
    };
    let (task, text) = (exercise.task.name(), exercise.text.values().into());
    Ok(Judged { task, text, pattern, goal, work, standing, solution, cuts }.into_ts()?)
}

/// Each exercise's link, and how hard it was measured to be.
#[derive(Debug, Serialize, Tsify)]
pub struct Homework(pub Vec<(String, Difficulty)>);

/// A different exercise for each student.
#[wasm_bindgen(js_name = setHomework)]
pub fn set_homework(wanted: Ts<Wanted>) -> Reply<Homework> {
    let made = exercise::set(wanted.to_rust()?, &mut budget(f64::INFINITY))?;
    let linked = made.into_iter().map(|(exercise, difficulty)| (exercise.link(), difficulty));
    Ok(Homework(linked.collect()).into_ts()?)
}

/// One line that was handed in.
#[derive(Debug, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct MarkedLine {
    pub line: usize,
    pub name: String,
    /// The part of its address after the `#`.
    pub link: String,
    pub task: String,
    pub pi: String,
    pub result: &'static str,
    /// If the set's links were given.
    pub in_set: Option<bool>,
    /// Why it could not be marked.
    pub error: Option<String>,
}

/// In the order of the lines.
#[derive(Debug, Serialize, Tsify)]
pub struct MarkedLines(pub Vec<MarkedLine>);

/// Marks each line by itself. `set` holds the links that were given out, or nothing.
#[wasm_bindgen(js_name = markHomework)]
pub fn mark_homework(lines: &str, set: &str) -> Reply<MarkedLines> {
    if [lines, set].iter().any(|text| exercise::numbered_lines(text).nth(MAX_LINES).is_some()) {
        return Err(JsError::new(
            "the page takes up to 2,000 lines, and permwidth verify --each any number",
        ));
    }
    let set = exercise::read_set(set).map_err(|cause| JsError::new(&cause))?;
    let marked = |(line, text)| {
        let mut row = MarkedLine { line, ..MarkedLine::default() };
        let mark = HandIn::read(text).and_then(|hand_in| {
            (row.name, row.link) = (hand_in.name.into(), hand_in.link.into());
            Mark::of(&hand_in.snapshot()?)
        });
        match mark {
            Ok(Mark { exercise, standing }) => MarkedLine {
                task: exercise.task.to_string(),
                pi: exercise.text.to_string(),
                result: standing.name(),
                in_set: (!set.is_empty()).then(|| set.contains(&exercise)),
                ..row
            },
            Err(cause) => MarkedLine { error: Some(cause), ..row },
        }
    };
    Ok(MarkedLines(exercise::numbered_lines(lines).map(marked).collect()).into_ts()?)
}
