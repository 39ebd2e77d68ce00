//! How far exact widths reach, and how well a time limit holds.

use crate::measure::{self, table, target, timed};
use cpu_time::ThreadTime;
use permwidth::{Budget, Permutation, families, width};

const MILLION: usize = 1_000_000;
const SEEDS: u64 = 9;

fn bounds(text: &Permutation, cutoff: f64) -> (width::Bounds, f64) {
    let start = ThreadTime::now();
    timed(|| width::bounds(text, &mut Budget::watched(|_| start.elapsed().as_secs_f64() < cutoff)))
}

/// The direct sum of random blocks of `size`, a million points in all.
fn sum_of_blocks(size: usize) -> Permutation {
    let block = |index: usize| {
        let values = families::random(size, index as u64).values().to_vec();
        values.into_iter().map(move |value| value + (index * size) as u32)
    };
    Permutation::new((0..MILLION / size).flat_map(block).collect()).expect("the blocks are apart")
}

fn time_limit() {
    table(&["a million points, limit 1 s", "bounds", "s"]);
    let texts = [
        ("random", sum_of_blocks(MILLION)),
        ("50 random blocks", sum_of_blocks(20_000)),
        ("10,000 random blocks", sum_of_blocks(100)),
        ("three-monotone", measure::family("three-monotone").generate(MILLION, 0)),
    ];
    for (name, text) in texts {
        let (bounds, seconds) = bounds(&text, 1.0);
        println!("| {name} | {} to {} | {seconds:.2} |", bounds.lower, bounds.upper());
    }
}

pub fn report() {
    exact_widths();
    println!();
    time_limit();
}

fn exact_widths() {
    table(&["random, n", "median, s", "proved within 3 s"]);
    let mut medians = vec![];
    for n in [40, 50, 60, 70, 80] {
        let mut runs: Vec<_> =
            (0..SEEDS).map(|seed| bounds(&families::random(n, seed), 3.0)).collect();
        runs.sort_by(|a, b| a.1.total_cmp(&b.1));
        let (median, proved) =
            (runs[runs.len() / 2].1, runs.iter().filter(|run| run.0.is_exact()).count());
        println!("| {n} | {median:.3} | {proved} of {SEEDS} |");
        medians.push(median);
    }
    target("Exact width at n = 40, median seconds", medians[0], ..1.0);
    println!();
    table(&["bounds after at most 3 s", "n = 1,000", "n = 100,000"]);
    for family in measure::hard_families() {
        let cells = [1_000, 100_000].map(|n| {
            let (bounds, _) = bounds(&family.generate(n, 0), 3.0);
            if bounds.is_exact() {
                bounds.lower.to_string()
            } else {
                format!("{} to {}", bounds.lower, bounds.upper())
            }
        });
        println!("| {} | {} |", family.name(), cells.join(" | "));
    }
}
