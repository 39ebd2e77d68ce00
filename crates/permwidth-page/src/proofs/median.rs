//! Proposition 7.5: three embeddings, and their median.

use permwidth::{Budget, Embedding, Pattern, Permutation, Text};
use serde::Serialize;

/// Three are chosen from among the first so many embeddings that keep to the same runs.
const MOST_COMPARED: usize = 24;
const MOST_LISTED: usize = 3_000;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Medians {
    pub three: [Vec<u32>; 3],
    /// For each entry, the middle one of its three points from left to right.
    pub median: Vec<u32>,
    /// An entry whose three points do not lie on one run.
    pub stray: Option<usize>,
    pub is_embedding: bool,
    /// How many choices of three there are to go through.
    pub choices: usize,
}

/// The `choice`-th most instructive three embeddings: on the same runs, or with the third on
/// others. There are none if σ is avoided, or if a stray one is wanted and there is none.
pub fn medians(
    text: &Permutation,
    pattern: &Permutation,
    run_of: &[u32],
    wants_stray: bool,
    choice: usize,
) -> Option<Medians> {
    let (prepared, asked) = (Text::new(text.clone()), Pattern::from(pattern.clone()));
    let mut occurrences = prepared.occurrences(&asked);
    let next = || Some(occurrences.next(&mut Budget::unlimited()).ok()??.positions().to_vec());
    let all: Vec<Vec<u32>> = std::iter::from_fn(next).take(MOST_LISTED).collect();
    let runs = |points: &[u32]| points.iter().map(|&x| run_of[x as usize]).collect::<Vec<_>>();
    let on_runs: Vec<Vec<u32>> = all.iter().map(|points| runs(points)).collect();
    // Entries on different runs show more than entries that are all on one.
    let interest = |own: &&Vec<u32>| {
        let alike = on_runs.iter().filter(|other| other == own).count();
        (alike.min(3), own.iter().any(|&run| run != own[0]), alike)
    };
    let wanted = on_runs.iter().max_by_key(interest)?;
    let sample = |is_alike: bool| {
        let own: Vec<_> =
            all.iter().filter(|points| (runs(points) == *wanted) == is_alike).collect();
        let stride = own.len().div_ceil(MOST_COMPARED).max(1);
        own.into_iter().step_by(stride).collect::<Vec<_>>()
    };
    let (alike, thirds) = (sample(true), sample(!wants_stray));

    let mut found = vec![];
    for (at, &first) in alike.iter().enumerate() {
        for (next, &second) in alike.iter().enumerate().skip(at) {
            for &third in &thirds[if wants_stray { 0 } else { next }..] {
                found.push(median_of([first, second, third], text, pattern, run_of));
            }
        }
    }
    found.sort_by_cached_key(|Medians { three, median, is_embedding, .. }| {
        let mut points = three.concat();
        points.sort_unstable();
        points.dedup();
        (*is_embedding, three.contains(median), usize::MAX - points.len())
    });
    let choices = found.len().min(MOST_COMPARED);
    let chosen = found.into_iter().nth(choice.checked_rem(choices)?)?;
    Some(Medians { choices, ..chosen })
}

fn median_of(
    three: [&Vec<u32>; 3],
    text: &Permutation,
    pattern: &Permutation,
    run_of: &[u32],
) -> Medians {
    let middle = |entry: usize| {
        let mut points = three.map(|points| points[entry]);
        points.sort_unstable();
        points[1]
    };
    let median: Vec<u32> = (0..pattern.len()).map(middle).collect();
    let run = |which: usize, entry: usize| run_of[three[which][entry] as usize];
    Medians {
        stray: (0..pattern.len())
            .find(|&entry| (1..3).any(|which| run(which, entry) != run(0, entry))),
        is_embedding: Embedding::new(pattern, text, median.clone()).is_ok(),
        three: three.map(Vec::clone),
        median,
        choices: 0,
    }
}
