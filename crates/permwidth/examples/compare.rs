//! Compares the engines, the counts, the lists and the proofs with brute force and with each other.
//!
//! `cargo run --release -p permwidth --example compare -- [CASES [FIRST_SEED]]`
//!
//! A case is one pattern in one text. It stops at the first disagreement, and prints the case.

#[path = "../benches/report/wild_questions.rs"]
#[allow(dead_code)]
mod wild_questions;

use itertools::Itertools;
use permwidth::matching::{Engine, NoProof, Verdict};
use permwidth::proof::Proof;
use permwidth::{Budget, Pattern, Permutation, Text, Ties, families};
use rand::prelude::*;
use std::collections::BTreeMap;
use wild_questions::TEXTS;

type Generator = rand_pcg::Pcg64Mcg;

/// One prepared text answers for all of these, as it does for a set of patterns.
const PATTERNS_PER_TEXT: u64 = 10;
/// The work that each method gets. One that runs out is left out of the comparison, as the paper's
/// engines are on most long patterns.
const WORK: u64 = 30_000_000;
const PAPER_WORK: u64 = 30_000;
/// Brute force gives up after so many partial occurrences, and the methods check each other.
const MOST_PARTIAL: usize = 20_000;
/// Longer lists are compared up to here.
const MOST_LISTED: usize = 20;

#[derive(Default)]
struct Tally(BTreeMap<&'static str, u64>);

impl Tally {
    fn add(&mut self, what: &'static str) {
        *self.0.entry(what).or_default() += 1;
    }
}

fn main() {
    let mut numbers =
        std::env::args().skip(1).map(|number| number.parse().expect("a whole number"));
    let cases: u64 = numbers.next().unwrap_or(10_000_000);
    let first_seed = numbers.next().unwrap_or(0);
    let mut tally = Tally::default();
    for seed in first_seed.. {
        if tally.0.get("cases").is_some_and(|&done| done >= cases) {
            break;
        }
        compare_on_one_text(seed, &mut tally);
    }
    println!("No disagreement.");
    tally.0.iter().for_each(|(what, count)| println!("{count:>10}  {what}"));
}

fn compare_on_one_text(seed: u64, tally: &mut Tally) {
    let rng = &mut Generator::seed_from_u64(seed);
    // Few texts are long, since one of them takes as long as a thousand short ones.
    let (sizes, lengths) = match rng.random_range(0..2_000) {
        0 => (65..=300, 13..=40),
        1..=10 => (25..=140, 3..=16),
        11..=130 => (14..=24, 13..=20),
        _ => (1..=13, 1..=7),
    };
    let make = TEXTS.choose(rng).expect("there are nine").1;
    let mut heights = make(rng.random_range(sizes), rng).values().to_vec();
    let has_ties = rng.random_ratio(1, 10);
    if has_ties {
        heights.iter_mut().for_each(|height| *height = (*height + rng.random_range(0..3)) / 3);
    }
    let text = Text::keeping_ties(Permutation::ranking(&heights), &Ties::from_values(&heights));
    for _ in 0..PATTERNS_PER_TEXT {
        let length = rng.random_range(lengths.clone());
        let sigma = match rng.random_range(0..4) {
            0 => families::random(length, rng.random()),
            1 => make(length, rng),
            kind => taken(text.permutation(), length, kind == 3, rng),
        };
        let pattern = shaded(sigma, has_ties, rng);
        if let Err(fault) = compare(&pattern, &text, &heights, tally) {
            panic!("{fault}, on seed {seed}: {pattern} in {heights:?}");
        }
    }
}

/// A pattern of the text; or a near miss, with two neighbours swapped.
fn taken(text: &Permutation, length: usize, swaps: bool, rng: &mut Generator) -> Permutation {
    let positions = (0..text.len()).choose_multiple(rng, length).into_iter().sorted();
    let mut values = positions.map(|position| text.values()[position]).collect_vec();
    if swaps && values.len() > 1 {
        let left = rng.random_range(1..values.len());
        values.swap(left - 1, left);
    }
    Permutation::ranking(&values)
}

/// Three patterns in four stay classical.
fn shaded(sigma: Permutation, columns_only: bool, rng: &mut Generator) -> Pattern {
    let (length, kind) = (sigma.len() as u32, rng.random_range(0..16));
    let mut line = || rng.random_range(0..=length);
    match kind {
        0 => Pattern::bivincular(sigma, 1..length, []),
        1 => Pattern::bivincular(sigma, [line(), line()], []),
        2 if !columns_only => Pattern::bivincular(sigma, [line()], [line()]),
        3 if !columns_only => Pattern::mesh(sigma, [(); 3].map(|()| [line(), line()])),
        _ => Ok(sigma.into()),
    }
    .expect("the lines are inside the plot")
}

fn compare(
    pattern: &Pattern,
    text: &Text,
    heights: &[u32],
    tally: &mut Tally,
) -> Result<(), String> {
    if text.refusal(pattern).is_some() {
        return Ok(());
    }
    let expected = brute_force(pattern, heights);
    let is_long = pattern.permutation().len() >= 13;
    let is_plain = pattern.is_classical() && !text.keeps_ties();
    tally.add("cases");
    for (applies, what) in [
        (expected.is_some(), "cases settled by brute force"),
        (is_long, "cases with 13 entries or more"),
        (is_long && expected.is_some(), "cases with 13 entries or more, settled by brute force"),
        (!is_plain, "cases with shading or ties"),
    ] {
        applies.then(|| tally.add(what));
    }
    let mut contains = expected.as_ref().map(|all| !all.is_empty());
    let mut agree = |verdict: bool, method: &'static str| {
        tally.add(method);
        (*contains.get_or_insert(verdict) == verdict)
            .then_some(())
            .ok_or(format!("wrong: {method}"))
    };

    for &engine in Engine::ALL {
        let is_general = matches!(engine, Engine::Auto | Engine::Propagate);
        let budget = &mut Budget::work(if is_general { WORK } else { PAPER_WORK });
        match text.decide(pattern, engine, budget).verdict {
            Verdict::Contains(found) if !is_occurrence(pattern, heights, found.positions()) => {
                return Err(format!("a false occurrence from {}", engine.name()));
            }
            Verdict::Undecided => {}
            verdict => agree(verdict != Verdict::Avoids, engine.name())?,
        }
    }
    if is_plain {
        match text.prove(pattern, &mut Budget::work(WORK)) {
            Ok(proof) => {
                proof.check(&mut Budget::unlimited()).map_err(|error| error.to_string())?;
                agree(false, "proofs checked")?;
            }
            Err(NoProof::Contains(_)) if !is_long => {
                let false_proof = without_splits(pattern.permutation(), text.permutation());
                agree(
                    false_proof.check(&mut Budget::unlimited()).is_err(),
                    "false proofs refused",
                )?;
            }
            Err(_) => {}
        }
    }
    let Some(expected) = expected else { return Ok(()) };
    if let Ok(count) = text.count(pattern, &mut Budget::work(WORK)) {
        (count == expected.len().into()).then_some(()).ok_or("a wrong count")?;
        tally.add("counts");
    }
    let mut occurrences = text.occurrences(pattern);
    let listed = std::iter::from_fn(|| occurrences.next(&mut Budget::unlimited()).ok()?);
    let listed = listed.take(MOST_LISTED).map(|found| found.positions().to_vec());
    listed.eq(expected.into_iter().take(MOST_LISTED)).then_some(()).ok_or("a wrong list")?;
    tally.add("lists");
    Ok(())
}

fn without_splits(sigma: &Permutation, pi: &Permutation) -> Proof {
    let [sigma, pi] = [sigma, pi].map(|of| of.to_string().replace(' ', ","));
    let fields = format!(r#""version":1,"pi":[{pi}],"sigma":[{sigma}],"splits":[null]"#);
    Proof::from_json(&format!(r#"{{"format":"permwidth-proof",{fields}}}"#))
        .expect("it is well formed")
}

/// Every occurrence in lexicographic order, by extending each prefix that is ordered rightly.
fn brute_force(pattern: &Pattern, heights: &[u32]) -> Option<Vec<Vec<u32>>> {
    let sigma = pattern.permutation().values();
    let (mut chosen, mut next, mut all) = (vec![], 0, vec![]);
    let mut partial = 0;
    while partial < MOST_PARTIAL {
        if chosen.len() == sigma.len() || next + sigma.len() - chosen.len() > heights.len() {
            if chosen.len() == sigma.len()
                && (pattern.is_classical() || is_occurrence(pattern, heights, &chosen))
            {
                all.push(chosen.clone());
            }
            let Some(last) = chosen.pop() else { return Some(all) };
            next = last as usize;
        } else if fits(sigma, heights, &chosen, next as u32) {
            chosen.push(next as u32);
            partial += 1;
        }
        next += 1;
    }
    None
}

fn fits(sigma: &[u32], heights: &[u32], chosen: &[u32], next: u32) -> bool {
    chosen.iter().zip(sigma).all(|(&at, value)| {
        at < next
            && heights[at as usize].cmp(&heights[next as usize]) == value.cmp(&sigma[chosen.len()])
    })
}

/// Straight from the definition of a mesh pattern.
fn is_occurrence(pattern: &Pattern, heights: &[u32], positions: &[u32]) -> bool {
    let sigma = pattern.permutation().values();
    let is_in_shade = |other: u32| {
        let left = positions.iter().filter(|&&at| at < other).count();
        let below =
            positions.iter().filter(|&&at| heights[at as usize] < heights[other as usize]).count();
        pattern.is_shaded(left as u32, below as u32)
    };
    positions.len() == sigma.len()
        && (0..sigma.len()).all(|entry| fits(sigma, heights, &positions[..entry], positions[entry]))
        && (pattern.is_classical()
            || !(0..heights.len() as u32)
                .any(|other| !positions.contains(&other) && is_in_shade(other)))
}
