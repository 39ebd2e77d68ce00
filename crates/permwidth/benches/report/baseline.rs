//! The matcher in common use: compiled floor/ceiling backtracking.

use crate::measure::timed;
use cpu_time::ThreadTime;
use permwidth::{Permutation, Symmetry};
use std::sync::atomic::{AtomicU64, Ordering};

/// Places the entries from the left, each between the values of its nearest earlier neighbours.
struct Plain<'a> {
    text: &'a [u32],
    /// For each entry, its floor and ceiling as indices into `placed`.
    neighbours: Vec<[usize; 2]>,
    /// The value of each entry, then two bounds beyond all values.
    placed: Vec<i64>,
    calls: u64,
    go_on: &'a dyn Fn() -> bool,
}

impl Plain<'_> {
    /// `None` when it is cut off.
    fn place(&mut self, entry: usize, from: usize) -> Option<bool> {
        let Some(neighbours) = self.neighbours.get(entry) else { return Some(true) };
        self.calls += 1;
        if self.calls.is_multiple_of(4096) && !(self.go_on)() {
            return None;
        }
        let [floor, ceiling] = neighbours.map(|index| self.placed[index]);
        for position in from..=self.text.len() - (self.neighbours.len() - entry) {
            let value = i64::from(self.text[position]);
            if floor < value && value < ceiling {
                self.placed[entry] = value;
                if self.place(entry + 1, position + 1)? {
                    return Some(true);
                }
            }
        }
        Some(false)
    }
}

fn plain(pattern: &[u32], text: &[u32], go_on: &dyn Fn() -> bool) -> Option<bool> {
    let length = pattern.len();
    let neighbours = (0..length).map(|entry| {
        let (below, above): (Vec<_>, Vec<_>) =
            (0..entry).partition(|&other| pattern[other] < pattern[entry]);
        let value = |other: &usize| pattern[*other];
        [
            below.into_iter().max_by_key(value).unwrap_or(length),
            above.into_iter().min_by_key(value).unwrap_or(length + 1),
        ]
    });
    let placed = [vec![0; length], vec![-1, i64::MAX]].concat();
    Plain { text, neighbours: neighbours.collect(), placed, calls: 0, go_on }.place(0, 0)
}

/// The verdict and the seconds of the better direction, or no verdict and `cutoff`.
pub fn backtracking(pattern: &Permutation, text: &Permutation, cutoff: f64) -> (Option<bool>, f64) {
    let best_nanoseconds = AtomicU64::new((cutoff * 1e9) as u64);
    let direction = |reverse: bool| {
        let [pattern, text] =
            [pattern, text].map(|p| Symmetry { reverse, ..Symmetry::default() }.apply(p));
        let start = ThreadTime::now();
        let go_on =
            || (start.elapsed().as_nanos() as u64) < best_nanoseconds.load(Ordering::Relaxed);
        let (verdict, seconds) = timed(|| plain(pattern.values(), text.values(), &go_on));
        best_nanoseconds.fetch_min((seconds * 1e9) as u64, Ordering::Relaxed);
        verdict
    };
    let verdict = std::thread::scope(|scope| {
        let backwards = scope.spawn(|| direction(true));
        direction(false).or(backwards.join().expect("the search does not panic"))
    });
    (verdict, best_nanoseconds.into_inner() as f64 / 1e9)
}
