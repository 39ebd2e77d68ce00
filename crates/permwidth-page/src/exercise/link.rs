//! An exercise's link: `mode=exercise`, `task`, π, and `width`, `sigma` or `r`. The work is in
//! `merges`, `points` and `answer`.

use super::{Exercise, Task, WIDTH_WORK, Work};
use permwidth::decomposition::MergeSequence;
use permwidth::stored::{Snapshot, Source};
use permwidth::{Budget, Permutation, width};

/// Up to this length, the search for a grid is exact.
const MAX_POINTS: usize = 50;
const MAX_ENTRIES: usize = 10;

fn key<'a>(snapshot: &'a Snapshot, name: &str) -> &'a str {
    snapshot.extra.iter().rfind(|(key, _)| key == name).map_or("", |(_, value)| value)
}

impl Exercise {
    /// Whether the link claims to be an exercise.
    pub fn is_in(snapshot: &Snapshot) -> bool {
        key(snapshot, "mode") == "exercise"
    }

    /// The exercise and the work in a link, or what is wrong with them.
    pub fn read(snapshot: &Snapshot) -> Result<(Self, Work), String> {
        let source = snapshot.pi.as_ref().ok_or("the exercise has no π")?;
        let text = source.read().map_err(|error| format!("π cannot be read: {error}"))?;
        if source.options.keep_ties {
            return Err("an exercise takes a permutation, so π's ties cannot be kept".into());
        }
        if !(2..=MAX_POINTS).contains(&text.len()) {
            return Err(format!(
                "an exercise has 2 to {MAX_POINTS} points, and π has {}",
                text.len()
            ));
        }
        let task = match key(snapshot, "task") {
            "merge" => Task::Merge(read_width(key(snapshot, "width"), &text)?),
            "find" => Task::Find(read_pattern(snapshot.sigma.as_ref())?),
            "grid" => match snapshot.r.map(|r| r as usize) {
                Some(r) if (1..=text.len().isqrt()).contains(&r) => Task::Grid(r),
                _ => return Err(format!("the grid's side r must be 1 to {}", text.len().isqrt())),
            },
            other => return Err(format!("the task is “{other:.24}”, not merge, find or grid")),
        };
        let merges = snapshot.merges.clone().unwrap_or_default();
        MergeSequence::new(&text, merges.clone()).map_err(|error| error.to_string())?;
        let points = read_points(key(snapshot, "points"), text.len())?;
        if points.len() > task.point_count() {
            return Err(format!(
                "its answer has {} points, not {}",
                task.point_count(),
                points.len()
            ));
        }
        let answer = key(snapshot, "answer");
        let work = Work {
            merges,
            points,
            says_avoided: answer == "avoided",
            has_given_up: answer == "given-up",
        };
        Ok((Self { text, task }, work))
    }

    /// The part of its address after the `#`, with no work in it.
    pub fn link(&self) -> String {
        let listed = |of: &Permutation| of.to_string().replace(' ', ",");
        let task = match &self.task {
            Task::Merge(width) => format!("merge&width={width}"),
            Task::Find(pattern) => format!("find&sigma={}", listed(pattern)),
            Task::Grid(r) => format!("grid&r={r}"),
        };
        format!("mode=exercise&task={task}&pi={}", listed(&self.text))
    }
}

/// Left out, it is the width of π.
fn read_width(written: &str, text: &Permutation) -> Result<u32, String> {
    if !written.is_empty() {
        let width = written.parse().ok().filter(|&width| width > 0);
        return width.ok_or_else(|| format!("the width cannot be “{written:.24}”"));
    }
    let bounds = width::bounds(text, &mut Budget::work(WIDTH_WORK));
    let exact = bounds.is_exact().then(|| bounds.upper());
    exact.ok_or_else(|| "the width of π is not known exactly, so the link must give one".into())
}

fn read_pattern(source: Option<&Source>) -> Result<Permutation, String> {
    let patterns = source.ok_or("the exercise has no σ")?.read_patterns();
    match &patterns.map_err(|error| format!("σ cannot be read: {error}"))?[..] {
        [only] if only.is_classical() && only.permutation().len() <= MAX_ENTRIES => {
            Ok(only.permutation().clone())
        }
        _ => Err(format!("σ must be one classical pattern of up to {MAX_ENTRIES} entries")),
    }
}

fn read_points(written: &str, n: usize) -> Result<Vec<u32>, String> {
    let point = |item: &str| match item.parse::<u32>() {
        Ok(position) if (1..=n).contains(&(position as usize)) => Ok(position - 1),
        _ => Err(format!("π has no point “{item:.24}”")),
    };
    let items = written.split(',').filter(|item| !item.is_empty());
    let mut points = items.map(point).collect::<Result<Vec<_>, _>>()?;
    points.sort_unstable();
    points.dedup();
    Ok(points)
}
