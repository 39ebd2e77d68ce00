//! Inputs, clocks and the arithmetic of ratios.

use cpu_time::ThreadTime;
use itertools::Itertools;
use permwidth::families::{self, Family};
use permwidth::matching::{Answer, Engine, Verdict, decide};
use permwidth::{Budget, Permutation, Symmetry};
use std::cmp::Reverse;
use std::hint::black_box;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

pub struct Case {
    pub pattern: Permutation,
    pub text: Permutation,
    pub contains: bool,
}

impl Case {
    /// Fails the benchmark on a wrong or missing verdict.
    pub fn check(&self, answer: &Answer) {
        assert_ne!(answer.verdict, Verdict::Undecided);
        assert_eq!(answer.verdict != Verdict::Avoids, self.contains, "{}", answer.explanation());
    }

    pub fn decide(&self, engine: Engine) -> Answer {
        let answer = decide(&self.pattern, &self.text, engine, &mut Budget::unlimited());
        self.check(&answer);
        answer
    }
}

/// The family in each of the eight symmetries, each with a seed of its own.
pub fn cases(family: Family, n: usize) -> impl Iterator<Item = Case> {
    (0..).zip(Symmetry::all()).map(move |(seed, symmetry)| Case {
        pattern: symmetry.apply(&family.pattern()),
        text: symmetry.apply(&family.generate(n, seed)),
        contains: family.contains(),
    })
}

pub fn family(name: &str) -> Family {
    Family::named(name).expect("the family exists")
}

/// All but the uniformly random one.
pub fn hard_families() -> impl Iterator<Item = Family> {
    Family::ALL.iter().copied().filter(|family| family.name() != "uniform")
}

/// The result, and the seconds of processor time that it took this thread.
pub fn timed<T>(task: impl FnOnce() -> T) -> (T, f64) {
    let start = ThreadTime::now();
    (black_box(task()), start.elapsed().as_secs_f64())
}

/// The least time of three runs.
pub fn seconds<T>(mut task: impl FnMut() -> T) -> f64 {
    (0..3).map(|_| timed(&mut task).1).fold(f64::MAX, f64::min)
}

/// The most heap that `task` holds at once, in MiB.
pub fn peak_memory<T>(task: impl FnOnce() -> T) -> f64 {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    black_box(task());
    (HEAP.peak_usage() - before) as f64 / f64::from(1 << 20)
}

/// The unit of the targets: the seconds `sort_unstable` takes on `n` shuffled `u32`.
pub fn sort(n: usize) -> f64 {
    let times = (0..9).map(|seed| {
        let mut values = families::random(n, seed).values().to_vec();
        timed(|| black_box(&mut values).sort_unstable()).1
    });
    times.fold(f64::MAX, f64::min)
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}

pub fn median(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[sorted.len() / 2]
}

/// "elimination ×3, sample": the names, commonest first.
pub fn tally<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let counts = names.into_iter().counts().into_iter();
    let commonest_first = counts.sorted_by_key(|&(name, count)| (Reverse(count), name));
    let counted = |(name, count): (&str, usize)| {
        if count == 1 { name.to_owned() } else { format!("{name} ×{count}") }
    };
    commonest_first.map(counted).join(", ")
}

/// A budget that lasts for so many seconds of this thread's processor time.
pub fn lasting(seconds: f64) -> Budget<'static> {
    let start = ThreadTime::now();
    Budget::watched(move |_| start.elapsed().as_secs_f64() < seconds)
}

pub fn table(columns: &[&str]) {
    println!("| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

pub fn target(
    what: &str,
    reached: f64,
    allowed: impl std::ops::RangeBounds<f64> + std::fmt::Debug,
) {
    let word = if allowed.contains(&reached) { "met" } else { "MISSED" };
    println!("\n{what}: {reached:.2} (target {allowed:?}): {word}");
}
