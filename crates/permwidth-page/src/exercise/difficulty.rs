//! How hard an exercise is, measured by trying.

use super::{Exercise, Task, misordered};
use permwidth::{Budget, Permutation, Rectangle, families, strategy};
use serde::Serialize;

/// How often careless merging is tried.
const TRIES: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Difficulty {
    /// A careless try makes any merge that keeps within the width, until none does.
    Merging { greedy_width: u32, careless_finishes: u32, tries: u32 },
    /// For σ, these count sets of points, and a near miss has one pair the wrong way round. For a
    /// grid they count ways to cut, and a near miss leaves one cell empty.
    Finding { solutions: u32, near_misses: u32 },
}

impl Difficulty {
    /// Tries every answer, so it is for the sizes that are set as homework.
    pub fn of(Exercise { text, task }: &Exercise) -> Self {
        let finding = |[solutions, near_misses]: [u32; 2]| Self::Finding { solutions, near_misses };
        match task {
            Task::Merge(width) => Self::Merging {
                greedy_width: greedy_width(text),
                careless_finishes: (0..TRIES).filter(|&seed| careless(text, *width, seed)).count()
                    as u32,
                tries: TRIES,
            },
            Task::Find(pattern) => {
                let mut counts = [0; 2];
                count_choices(text.values(), pattern.values(), &mut vec![], &mut counts);
                finding(counts)
            }
            Task::Grid(r) => finding(count_cuts(text, *r)),
        }
    }

    /// Among exercises of one task and size, the larger is the harder.
    pub fn score(self) -> u32 {
        match self {
            Self::Merging { careless_finishes, tries, .. } => tries - careless_finishes,
            Self::Finding { solutions, near_misses } => 1_000 * near_misses / (solutions + 1),
        }
    }
}

pub(super) fn greedy_width(text: &Permutation) -> u32 {
    strategy::greedy(text, &mut Budget::unlimited()).expect("the budget has no end").width()
}

/// Whether merging at random within the width comes to an end.
fn careless(text: &Permutation, width: u32, seed: u32) -> bool {
    let mut family: Vec<_> =
        (0..).zip(text.values()).map(|(x, &y)| Rectangle::point(x, y)).collect();
    while let size @ 2.. = family.len() {
        let is_allowed = |&(a, b): &(usize, usize)| {
            let made = family[a].hull(family[b]);
            // The box meets its own two parts, which do not count.
            let met = |axis| family.iter().filter(|other| made.views(**other, axis)).count() as u32;
            a < b && permwidth::Axis::BOTH.into_iter().all(|axis| met(axis) - 2 < width)
        };
        let order = families::random(size * size, u64::from(seed) << 8 | size as u64);
        let mut pairs =
            order.values().iter().map(|&pair| (pair as usize / size, pair as usize % size));
        let Some((a, b)) = pairs.find(is_allowed) else { return false };
        family[a] = family[a].hull(family[b]);
        family.swap_remove(b);
    }
    true
}

/// Adds up the ways to go on from the `chosen` heights among the `rest`, by how many pairs are wrong.
fn count_choices(rest: &[u32], pattern: &[u32], chosen: &mut Vec<u32>, counts: &mut [u32; 2]) {
    let wrong = misordered(&pattern[..chosen.len()], chosen).count();
    if wrong > 1 {
        return;
    }
    if chosen.len() == pattern.len() {
        counts[wrong] += 1;
        return;
    }
    for (at, &height) in rest.iter().enumerate() {
        chosen.push(height);
        count_choices(&rest[at + 1..], pattern, chosen, counts);
        chosen.pop();
    }
}

/// The ways to cut that leave no cell empty, and those that leave one.
fn count_cuts(text: &Permutation, r: usize) -> [u32; 2] {
    // Each way to cut an axis into r bands, as a set of coordinates for each band.
    let n = text.len();
    let mut ways: Vec<Vec<u64>> = vec![vec![(1 << n) - 1]];
    for _ in 1..r {
        let cut_last = |bands: Vec<u64>| {
            let (whole, last) = (bands[bands.len() - 1], bands.len() - 1);
            let halves = (1..n).map(move |cut| [whole & ((1 << cut) - 1), whole >> cut << cut]);
            halves.filter(|two| !two.contains(&0)).map(move |two| [&bands[..last], &two].concat())
        };
        ways = ways.into_iter().flat_map(cut_last).collect();
    }
    let heights = |positions: &u64| {
        let own = text.values().iter().enumerate().filter(|(x, _)| positions >> x & 1 == 1);
        own.fold(0u64, |set, (_, y)| set | 1 << y)
    };
    let mut counts = [0; 2];
    for columns in &ways {
        let columns: Vec<u64> = columns.iter().map(heights).collect();
        for rows in &ways {
            let empty = |row: &u64| columns.iter().filter(|&column| column & row == 0).count();
            if let Some(count) = counts.get_mut(rows.iter().map(empty).sum::<usize>()) {
                *count += 1;
            }
        }
    }
    counts
}
