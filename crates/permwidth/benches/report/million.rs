//! Large inputs, in sorts.

use crate::measure::{self, geometric_mean, largest, peak_memory, seconds, sort, table, target};
use permwidth::families::Family;
use permwidth::matching::{Engine, decide};
use permwidth::{Budget, Permutation, notation, strategy};

const MILLION: usize = 1_000_000;

pub fn read(typed: &str) -> Permutation {
    notation::read(typed, notation::Options::default())
        .expect("the text is one-line notation")
        .permutation
}

pub fn algorithm_one(text: &Permutation) -> impl Sized + use<> {
    strategy::paper(text, 2, &mut (), &mut Budget::unlimited())
}

pub fn greedy(text: &Permutation) -> impl Sized + use<> {
    strategy::greedy(text, &mut Budget::unlimited())
}

pub fn matching() {
    let sort = sort(MILLION);
    println!("One sort: {:.1} ms\n", sort * 1e3);
    table(&["family", "sorts, mean", "sorts, worst", "MiB", "decided by"]);
    let (mut all, mut memory) = (vec![], vec![]);
    for &family in Family::ALL {
        let (mut sorts, mut peak, mut how) = (vec![], 0.0, vec![]);
        for case in measure::cases(family, MILLION) {
            let typed = case.text.to_string();
            let run =
                || decide(&case.pattern, &read(&typed), Engine::Auto, &mut Budget::unlimited());
            let (answer, seconds) = measure::timed(run);
            case.check(&answer);
            sorts.push(seconds / sort);
            peak = peak_memory(run).max(peak);
            how.push(answer.reason.name());
        }
        println!(
            "| {} | {:.1} | {:.1} | {peak:.0} | {} |",
            family.name(),
            geometric_mean(&sorts),
            largest(&sorts),
            measure::tally(how)
        );
        all.extend(sorts);
        memory.push(peak);
    }
    target("Reading and auto, sorts, geometric mean", geometric_mean(&all), ..=40.0);
    target("Reading and auto, sorts, worst", largest(&all), ..=400.0);
    target("Reading and auto, MiB", largest(&memory), ..=1024.0);
}

pub fn parts() {
    table(&[
        "family",
        "Algorithm 1, d = 384",
        "Algorithm 1, from d = 4",
        "greedy",
        "greedy's width",
    ]);
    let (mut gridding, mut narrow) = (vec![], vec![]);
    for &family in Family::ALL {
        let texts: Vec<_> =
            measure::cases(family, MILLION).step_by(3).map(|case| case.text).collect();
        let sorts = |task: &dyn Fn(&Permutation)| {
            // A shared machine's speed drifts within a minute, so the sort is timed afresh beside
            // each measurement.
            let in_sorts = |text| seconds(|| task(text)) / sort(MILLION);
            geometric_mean(&texts.iter().map(in_sorts).collect::<Vec<_>>())
        };
        let paper = sorts(&|text| drop(algorithm_one(text)));
        let doubling = sorts(&|text| {
            drop(strategy::gridding(text, 4, None, &mut (), &mut Budget::unlimited()))
        });
        let greedy = sorts(&|text| drop(greedy(text)));
        let width = strategy::greedy(&texts[0], &mut Budget::unlimited())
            .expect("there is no limit")
            .width();
        println!("| {} | {paper:.1} | {doubling:.1} | {greedy:.1} | {width} |", family.name());
        if family.name() != "uniform" {
            gridding.extend([paper, doubling]);
            narrow.push(greedy);
        }
    }
    target("Algorithm 1 on narrow texts, sorts, worst", largest(&gridding), ..=10.0);
    target("Greedy on narrow texts, sorts, worst", largest(&narrow), ..=40.0);
    let cases = measure::cases(measure::family("skew-merged"), MILLION / 10);
    let times: Vec<f64> = cases.map(|case| seconds(|| case.decide(Engine::Dp))).collect();
    target(
        "Engine dp, 2143 in skew-merged, n = 100,000, sorts, worst",
        largest(&times) / sort(MILLION / 10),
        ..=150.0,
    );
}
