//! Long patterns in texts that nobody arranged, with proofs; and the lengths that stay undecided.

use crate::measure::{largest, lasting, median, sort, table, tally, target, timed};
use crate::wild_questions::{PATTERNS, Question, TEXTS, questions};
use itertools::Itertools;
use permwidth::matching::{Answer, Engine, Verdict, decide};
use permwidth::proof::Proof;
use permwidth::{Permutation, Text, families};
use std::ops::Range;

/// The search was tuned on seeds below 100.
pub const SEEDS: Range<u64> = 1_000..1_005;

const SMALL: [(usize, usize); 9] = [
    (100, 12),
    (100, 20),
    (300, 20),
    (300, 30),
    (300, 50),
    (1_000, 20),
    (1_000, 30),
    (1_000, 50),
    (1_000, 100),
];
const LARGE: [(usize, usize); 2] = [(10_000, 30), (10_000, 100)];

/// The time given, in M-sorts: to a small question, a large one, a proof, and at the threshold.
const SMALL_LIMIT: f64 = 10.0;
const LARGE_LIMIT: f64 = 25.0;
const PROOF_LIMIT: f64 = 100.0;
const THRESHOLD_LIMIT: f64 = 100.0;

struct Trial {
    question: Question,
    answer: Answer,
    m_sorts: f64,
}

pub fn report() {
    let m_sort = sort(1_000_000);
    println!("One M-sort: {:.1} ms", m_sort * 1e3);
    let small = trials(&SMALL, SMALL_LIMIT, m_sort);
    let large = trials(&LARGE, LARGE_LIMIT, m_sort);
    println!();
    table(&["n", "ℓ", "contains", "avoids", "undecided", "median, M-sorts", "worst", "decided by"]);
    for (size, trials) in SMALL.iter().chain(&LARGE).zip(small.iter().chain(&large)) {
        let with =
            |verdict| trials.iter().filter(|trial| trial.answer.verdict.name() == verdict).count();
        let verdicts = ["contains", "avoids", "undecided"].map(with).iter().join(" | ");
        let times = trials.iter().map(|trial| trial.m_sorts).collect_vec();
        let methods = tally(trials.iter().map(|trial| trial.answer.reason.name()));
        let (usual, worst) = (median(&times), largest(&times));
        println!("| {} | {} | {verdicts} | {usual:.3} | {worst:.1} | {methods} |", size.0, size.1);
    }
    target("Up to 1,000 points, % decided in 10 M-sorts", decided(&small, SMALL_LIMIT), 99.0..);
    target("10,000 points, % decided in 25 M-sorts", decided(&large, LARGE_LIMIT), 95.0..);

    let avoided = small.iter().flatten().filter(|trial| trial.answer.verdict == Verdict::Avoids);
    let (times, cases): (Vec<f64>, Vec<f64>) =
        avoided.map(|trial| write_and_check(&trial.question, m_sort)).unzip();
    println!(
        "\n{} proofs, {} without a split, the largest of {} cases. Median {:.2} M-sorts.",
        cases.len(),
        cases.iter().filter(|&&cases| cases == 1.0).count(),
        largest(&cases),
        median(&times)
    );
    target("A proof written and checked, M-sorts, worst", largest(&times), ..=PROOF_LIMIT);
}

/// Asks the questions of each size, and prints which method decided each.
fn trials(sizes: &[(usize, usize)], limit: f64, m_sort: f64) -> Vec<Vec<Trial>> {
    let of_size = |&(n, length): &(usize, usize)| {
        let trial = |question: Question| {
            let (answer, seconds) = ask(&question.pattern, &question.text, limit * m_sort);
            assert!(answer.verdict != Verdict::Avoids || !question.name.starts_with("taken"));
            Trial { question, answer, m_sorts: seconds / m_sort }
        };
        let trials = SEEDS.flat_map(|seed| questions(n, length, seed)).map(trial).collect_vec();
        println!();
        table(&[&[&*format!("n = {n}, ℓ = {length}")], &PATTERNS[..]].concat());
        for (text, _) in TEXTS {
            let methods = PATTERNS.map(|pattern| {
                let name = format!("{pattern} in {text}");
                let own = trials.iter().filter(|trial| trial.question.name == name);
                tally(own.map(|trial| trial.answer.reason.name()))
            });
            println!("| {text} | {} |", methods.join(" | "));
        }
        trials
    };
    sizes.iter().map(of_size).collect()
}

pub fn ask(pattern: &Permutation, text: &Permutation, seconds: f64) -> (Answer, f64) {
    timed(|| decide(pattern, text, Engine::Auto, &mut lasting(seconds)))
}

fn decided(trials: &[Vec<Trial>], limit: f64) -> f64 {
    let is_in_time =
        |trial: &&Trial| trial.answer.verdict != Verdict::Undecided && trial.m_sorts <= limit;
    let all = || trials.iter().flatten();
    100.0 * all().filter(is_in_time).count() as f64 / all().count() as f64
}

/// The M-sorts from nothing to a checked file, and the cases of the proof.
fn write_and_check(question: &Question, m_sort: f64) -> (f64, f64) {
    let (proof, seconds) = timed(|| {
        let budget = &mut lasting(10.0 * PROOF_LIMIT * m_sort);
        let text = Text::new(question.text.clone());
        let json =
            text.prove(&question.pattern.clone().into(), budget).map(|proof| proof.to_json());
        let proof = Proof::from_json(&json.expect("there is a proof")).expect("it can be read");
        proof.check(budget).expect("it holds");
        proof
    });
    (seconds / m_sort, proof.cases() as f64)
}

/// Random patterns in random texts of 1,000 points.
pub fn threshold(plot: Option<&str>) {
    let seconds = THRESHOLD_LIMIT * sort(1_000_000);
    println!("Each question has {THRESHOLD_LIMIT} M-sorts, {seconds:.2} s.\n");
    table(&["ℓ", "contains", "avoids", "undecided", "median, ms"]);
    let mut points = ["contains", "undecided", "avoids"].map(|verdict| (verdict, vec![]));
    for length in (40..=120).step_by(2) {
        let answers = SEEDS.map(|seed| {
            let seed = 1_000 * seed + length as u64;
            let (answer, taken) =
                ask(&families::random(length, !seed), &families::random(1_000, seed), seconds);
            (answer.verdict.name(), taken * 1e3)
        });
        let (verdicts, times): (Vec<_>, Vec<_>) = answers.unzip();
        for (verdict, points) in &mut points {
            let own = verdicts.iter().zip(&times).filter(|answer| answer.0 == verdict);
            points.extend(own.map(|(_, &time)| (length as f64, time)));
        }
        let with = |verdict| verdicts.iter().filter(|&&other| other == verdict).count();
        let counts = ["contains", "avoids", "undecided"].map(with).iter().join(" | ");
        println!("| {length} | {counts} | {:.1} |", median(&times));
    }
    if let Some(file) = plot {
        crate::plot::against_pattern(file, 38.0..122.0, &points);
    }
}
