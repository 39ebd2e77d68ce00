//! Engine `auto` against the simple matcher: far ahead on hard texts, and never far behind.

use crate::baseline;
use crate::measure::{self, geometric_mean, largest, seconds, table, tally, target};
use permwidth::families::{self, Family};
use permwidth::matching::{Engine, Verdict, decide};
use permwidth::{Budget, Permutation, Symmetry};

const CUTOFF: f64 = 10.0;
/// About two seconds.
const WORK_LIMIT: u64 = 2_000_000_000;

pub fn hard_families() {
    table(&["family", "auto, ms", "backtracking, s", "speed-up", "decided by"]);
    let mut all = vec![];
    for family in measure::hard_families() {
        let cases: Vec<_> = measure::cases(family, 1_000).collect();
        let ours: Vec<f64> =
            cases.iter().map(|case| seconds(|| case.decide(Engine::Auto))).collect();
        // The baseline takes the faster of its two directions, so a left-right mirror image takes
        // it the same time. Half of the symmetries are therefore enough.
        let theirs = [0, 3, 5, 6].map(|index| {
            let case = &cases[index];
            let (verdict, seconds) = baseline::backtracking(&case.pattern, &case.text, CUTOFF);
            assert!(verdict.is_none_or(|contains| contains == case.contains));
            seconds
        });
        let (ours, theirs) = (geometric_mean(&ours), geometric_mean(&theirs));
        let methods = tally(cases.iter().map(|case| case.decide(Engine::Auto).reason.name()));
        println!(
            "| {} | {:.3} | {theirs:.3} | {:.0} | {methods} |",
            family.name(),
            ours * 1e3,
            theirs / ours
        );
        all.push(theirs / ours);
    }
    target("Speed-up at n = 1,000, geometric mean", geometric_mean(&all), 1_000.0..);
}

pub fn any_case() {
    table(&[
        "n",
        "cases",
        "undecided by both",
        "over the allowance",
        "largest share of it",
        "that case",
    ]);
    let mut worst_shares = vec![];
    for n in [20, 50, 100, 300, 1_000, 10_000, 100_000] {
        let (mut shares, mut undecided) = (vec![], 0);
        for (index, family) in (0..).zip(Family::ALL) {
            for (length, repeat) in
                (3..=12).flat_map(|length| (0..4).map(move |repeat| (length, repeat)))
            {
                let seed = 1_000 * index + 10 * length + repeat;
                let text = Symmetry::all()[(length + repeat) as usize % 8]
                    .apply(&family.generate(n, seed));
                let pattern = if repeat % 2 == 0 {
                    families::random(length as usize, seed)
                } else {
                    part_of(&text, length as usize, seed)
                };
                let Some([ours, theirs]) = compare(&pattern, &text) else {
                    undecided += 1;
                    continue;
                };
                let case = format!(
                    "{} in {}, {:.2} ms against {:.2}",
                    pattern.compact(),
                    family.name(),
                    ours * 1e3,
                    theirs * 1e3
                );
                shares.push((ours / (2.0 * theirs + 1e-3), case));
            }
        }
        shares.sort_by(|a, b| b.0.total_cmp(&a.0));
        let over = shares.iter().filter(|share| share.0 > 1.0).count();
        println!(
            "| {n} | {} | {undecided} | {over} | {:.2} | {} |",
            shares.len() + undecided,
            shares[0].0,
            shares[0].1
        );
        worst_shares.push(shares[0].0);
    }
    target("Largest share of 2 × backtracking + 1 ms", largest(&worst_shares), ..=1.0);
}

/// A pattern that the text contains.
fn part_of(text: &Permutation, length: usize, seed: u64) -> Permutation {
    let mut positions = families::random(text.len(), seed).values()[..length].to_vec();
    positions.sort_unstable();
    text.pattern_at(&positions)
}

/// The seconds of `auto` and of the baseline, unless neither has an answer. The baseline is
/// stopped once it is four times behind, which can only flatter it.
fn compare(pattern: &Permutation, text: &Permutation) -> Option<[f64; 2]> {
    let run = || decide(pattern, text, Engine::Auto, &mut Budget::work(WORK_LIMIT)).verdict;
    let (verdict, first) = measure::timed(run);
    let ours = if first < 0.02 { seconds(run) } else { first };
    match (verdict, baseline::backtracking(pattern, text, 4.0 * ours)) {
        (Verdict::Undecided, (None, _)) => None,
        (Verdict::Undecided, (_, theirs)) => Some([f64::INFINITY, theirs]),
        (verdict, (contains, theirs)) => {
            assert!(contains.is_none_or(|contains| contains == (verdict != Verdict::Avoids)));
            Some([ours, theirs])
        }
    }
}
