//! One table of cases, through every engine.

use permwidth::families::{self, Family};
use permwidth::matching::{Engine, Reason, Verdict, decide, next_occurrence};
use permwidth::{Budget, Permutation, Symmetry, notation};

fn read(text: &str) -> Permutation {
    notation::read(text, notation::Options::default()).unwrap().permutation
}

/// Pattern, text, and whether it is contained. Several patterns differ from their inverse.
const CASES: &[(&str, &str, bool)] = &[
    ("1", "1", true),
    ("12", "1", false),
    ("21", "12", false),
    ("132", "3215674", true),
    ("4321", "3215674", false),
    ("312", "3124", true),
    ("231", "3124", false),
    ("2413", "2413", true),
    ("2413", "3142", false),
    ("2413", "32784615", true),
    ("3142", "32784615", false),
    ("1342", "1423", false),
    ("231", "369258147", true),
    ("4321", "369258147", false),
];

fn check(pattern: &Permutation, text: &Permutation, contains: bool) {
    for symmetry in Symmetry::all() {
        let (pattern, text) = (symmetry.apply(pattern), symmetry.apply(text));
        for &engine in Engine::ALL {
            let answer = decide(&pattern, &text, engine, &mut Budget::unlimited());
            let case = format!("{engine:?}: {pattern:?} in {text:?}");
            match &answer.verdict {
                Verdict::Contains(found) if contains => {
                    assert_eq!(text.pattern_at(found.positions()), pattern, "{case}")
                }
                verdict => assert!(*verdict == Verdict::Avoids && !contains, "{case}"),
            }
            assert!(answer.explanation().ends_with('.'));
        }
    }
}

/// Theorem 1.1 and Theorem 7.7.
#[test]
fn every_engine_passes_the_table() {
    for &(pattern, text, contains) in CASES {
        check(&read(pattern), &read(text), contains);
    }
}

#[test]
fn every_engine_answers_every_family() {
    for family in Family::ALL {
        check(&family.pattern(), &family.generate(40, 1), family.contains());
    }
}

/// Proposition 5.2.
#[test]
fn auto_and_dp_answer_long_texts_within_linear_work() {
    let n = 20_000;
    for (family, symmetry) in Family::ALL.iter().zip(Symmetry::all().into_iter().cycle()) {
        let (pattern, text) =
            (symmetry.apply(&family.pattern()), symmetry.apply(&family.generate(n, 2)));
        for engine in [Engine::Auto, Engine::Dp] {
            let verdict =
                decide(&pattern, &text, engine, &mut Budget::work(10_000 * n as u64)).verdict;
            assert_eq!(
                verdict.name(),
                if family.contains() { "contains" } else { "avoids" },
                "{}",
                family.name()
            );
        }
    }
}

#[test]
fn no_budget_is_undecided_and_never_wrong() {
    let family = Family::named("skew-merged").unwrap();
    for &engine in Engine::ALL {
        let answer =
            decide(&family.pattern(), &family.generate(5_000, 0), engine, &mut Budget::work(1_000));
        assert_eq!((answer.verdict, answer.reason), (Verdict::Undecided, Reason::OutOfBudget));
    }
}

/// Theorem 1.1.
#[test]
fn the_paper_answers_by_a_grid_on_a_long_random_text() {
    let answer =
        decide(&read("21"), &families::random(300_000, 0), Engine::Paper, &mut Budget::unlimited());
    assert_eq!((answer.verdict.name(), answer.reason), ("contains", Reason::Grid { r: 2 }));
}

#[test]
fn auto_takes_a_pattern_of_any_length() {
    let text = families::random(100_000, 0);
    let pattern = text.pattern_at(&(1..100_000).collect::<Vec<_>>());
    assert_eq!(
        decide(&pattern, &text, Engine::Auto, &mut Budget::unlimited()).verdict.name(),
        "contains"
    );
}

#[test]
fn occurrences_come_one_after_another() {
    let (pattern, text) = (read("132"), read("3215674"));
    let next = |after| next_occurrence(&pattern, &text, after, &mut Budget::unlimited()).unwrap();
    let first = next(None).unwrap();
    assert_eq!(first.positions(), [0, 3, 6]);
    assert_eq!(next(Some(&first)).unwrap().positions(), [0, 4, 6]);
}
