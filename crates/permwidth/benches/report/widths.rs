//! How close the bounds on a width come, how far exact widths reach, and how well a time limit holds.

use crate::measure::{self, lasting, table, target, timed};
use crate::plot;
use permwidth::proof::WidthProof;
use permwidth::{Budget, Permutation, families, width};

const MILLION: usize = 1_000_000;
const SEEDS: u64 = 9;
/// The methods were tuned on seeds below this one.
const FRESH: u64 = 1_000;
/// Lengths, and the most that the upper bound may be over the lower.
const GAPS: [(usize, Option<f64>); 8] = [
    (30, None),
    (100, None),
    (200, Some(1.25)),
    (1_000, Some(1.4)),
    (3_000, None),
    (10_000, Some(1.55)),
    (30_000, None),
    (100_000, Some(1.75)),
];

fn bounds(text: &Permutation, cutoff: f64) -> (width::Bounds, f64) {
    timed(|| width::bounds(text, &mut lasting(cutoff)))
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

/// The mean bounds on five random texts of each length, with 200 M-sorts for each.
pub fn gaps(plot_file: Option<&str>, data_file: Option<&str>) {
    let m_sort = measure::sort(MILLION);
    table(&["random, n", "lower", "upper", "upper over lower", "most M-sorts"]);
    let mut curves = [("upper bound", vec![]), ("lower bound", vec![])];
    let mut means = vec![];
    let ratios = GAPS.map(|(n, _)| {
        // 190 and not 200, since the best decomposition is still checked after the limit.
        let run = |seed| bounds(&families::random(n, seed), 190.0 * m_sort);
        let runs: Vec<_> = (FRESH..FRESH + 5).map(run).collect();
        let mean =
            |of: fn(&width::Bounds) -> f64| runs.iter().map(|run| of(&run.0)).sum::<f64>() / 5.0;
        let [lower, upper] = [mean(|found| found.lower.into()), mean(|found| found.upper().into())];
        let ratio = mean(|found| f64::from(found.upper()) / f64::from(found.lower));
        let longest = runs.iter().map(|run| run.1 / m_sort).fold(0.0, f64::max);
        println!("| {n} | {lower:.1} | {upper:.1} | {ratio:.2} | {longest:.0} |");
        means.push(serde_json::json!({ "n": n, "lower": lower, "upper": upper }).to_string());
        for ((_, points), bound) in curves.iter_mut().zip([upper, lower]) {
            points.push((n as f64, bound / (n as f64).sqrt()));
        }
        ratio
    });
    for ((n, allowed), ratio) in GAPS.into_iter().zip(ratios) {
        if let Some(allowed) = allowed {
            target(&format!("Upper over lower bound at n = {n}"), ratio, ..=allowed);
        }
    }
    if let Some(file) = plot_file {
        plot::over_root(file, &curves);
    }
    if let Some(file) = data_file {
        let written = std::fs::write(file, format!("[\n  {}\n]\n", means.join(",\n  ")));
        written.unwrap_or_else(|error| panic!("cannot write {file}: {error}"));
    }
    println!();
    exact_by_groups(m_sort);
    checking(m_sort);
}

fn exact_by_groups(m_sort: f64) {
    const TEXTS: usize = 40;
    table(&["random, n, 20 M-sorts", "exact", "by groups alone", "their median points"]);
    let counts = [30, 35, 40, 45, 50].map(|n| {
        let found =
            (FRESH..).take(TEXTS).map(|seed| bounds(&families::random(n, seed), 20.0 * m_sort).0);
        let exact: Vec<_> = found.filter(width::Bounds::is_exact).collect();
        let groups = exact.iter().filter_map(|found| found.evidence.groups());
        let sizes: Vec<f64> = groups.map(|groups| groups.concat().len() as f64).collect();
        let (exact, by_groups) = (exact.len(), sizes.len());
        println!("| {n} | {exact} of {TEXTS} | {by_groups} | {} |", measure::median(&sizes));
        by_groups
    });
    let share = counts.iter().sum::<usize>() as f64 / (counts.len() * TEXTS) as f64;
    target("Share of 30 to 50 points that is exact by groups alone", share, 0.75..);
}

fn checking(m_sort: f64) {
    let (found, _) = bounds(&families::random(100_000, FRESH), 100.0 * m_sort);
    let stored = WidthProof::new(&found, &mut Budget::unlimited()).to_json();
    let check = || WidthProof::from_json(&stored)?.check(&mut Budget::unlimited());
    check().expect("the proof holds");
    let time = measure::seconds(check) / m_sort;
    target("Reading and checking a width proof of 100,000 points, M-sorts", time, ..=50.0);
    target("Its memory, MiB", measure::peak_memory(check), ..=256.0);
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
