//! Counting, in M-sorts: sorts of a million numbers.

use crate::measure::{family, peak_memory, sort, table, target, timed};
use crate::million::read;
use permwidth::{Budget, Pattern, Permutation, Text, families};

const MILLION: usize = 1_000_000;
/// A seed that the methods were not tuned on.
const SEED: u64 = 9_001;

pub fn report() {
    let unit = sort(MILLION);
    table(&["question", "text", "n", "M-sorts", "MiB"]);
    // A text is prepared afresh for each question, which therefore pays for all that it derives.
    let row = |question: &str, name: &str, text: &Permutation, ask: &dyn Fn(&Text)| {
        let mut seconds = 0.0;
        let memory = peak_memory(|| seconds = timed(|| ask(&Text::new(text.clone()))).1);
        println!("| {question} | {name} | {} | {:.1} | {memory:.0} |", text.len(), seconds / unit);
        seconds / unit
    };
    let profile = |name: &str, text: Permutation| {
        row("profile", name, &text, &|text| {
            let counts = text.profile(4, &mut Budget::unlimited()).expect("there is no limit");
            let n = text.permutation().len() as u128;
            let total: u128 = counts.iter().map(|&(_, count)| count).sum();
            assert_eq!(total, n * (n - 1) * (n - 2) * (n - 3) / 24);
        })
    };
    profile("random", families::random(MILLION / 100, SEED));
    let whole_profile = profile("random", families::random(MILLION / 10, SEED));
    for name in ["separable", "skew-merged"] {
        profile(name, family(name).generate(MILLION, SEED));
    }
    profile("3 monotone runs", families::t_monotone(MILLION / 10, 3, SEED));

    let random = families::random(MILLION, SEED);
    let count = |sigma: &str, adjacent: std::ops::Range<u32>| {
        let pattern = Pattern::bivincular(read(sigma), adjacent, []).expect("the columns exist");
        row(&format!("count `{pattern}`"), "random", &random, &|text| {
            text.count(&pattern, &mut Budget::unlimited()).expect("there is no limit");
        })
    };
    let easy = count("2143", 0..0);
    for (sigma, adjacent) in [("132", 0..0), ("12345", 0..0), ("1324", 1..4), ("231", 2..3)] {
        count(sigma, adjacent);
    }
    target("The profile of 100,000 random points, M-sorts", whole_profile, ..=500.0);
    target("2143 in a million random points, M-sorts", easy, ..=30.0);
}
