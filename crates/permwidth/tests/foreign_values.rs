//! A decomposition, partition, grid or bounds of one text, given with another.

use itertools::Itertools;
use permwidth::decomposition::{Decomposition, MergeSequence};
use permwidth::families::{canonical_grid, random, t_monotone};
use permwidth::{Budget, Permutation, grid, monotone, strategy, width};

fn greedy(text: &Permutation) -> Decomposition {
    strategy::greedy(text, &mut Budget::unlimited()).unwrap()
}

fn start_of(text: &Permutation) -> MergeSequence {
    MergeSequence::new(text, greedy(text).merges()[..5].to_vec()).unwrap()
}

#[test]
fn merges_of_a_text_of_the_same_length_are_measured_again() {
    let budget = &mut Budget::unlimited();
    for seed in 0..20 {
        let (text, other) = (random(16, seed), random(16, seed + 100));
        let foreign = start_of(&other);
        let own = MergeSequence::new(&text, foreign.merges().to_vec()).unwrap();

        let [given, expected] = [&foreign, &own].map(|s| strategy::greedy_from(&text, s, budget));
        assert_eq!(given, expected);
        let [given, expected] = [&foreign, &own].map(|s| width::best_completion(&text, s, budget));
        assert_eq!((given.lower, given.decomposition), (expected.lower, expected.decomposition));

        let own = Decomposition::new(&text, greedy(&other).merges().to_vec()).unwrap();
        let positions = [1, 4, 5, 9, 15];
        assert_eq!(greedy(&other).restrict(&text, &positions), own.restrict(&text, &positions));
    }
}

#[test]
#[should_panic(expected = "the merges are of a text of 20 points, but this text has 12")]
fn greedy_refuses_a_start_of_another_length() {
    _ = strategy::greedy_from(&random(12, 1), &start_of(&random(20, 1)), &mut Budget::unlimited());
}

#[test]
#[should_panic(expected = "the merges are of a text of 12 points, but this text has 20")]
fn a_completion_refuses_a_start_of_another_length() {
    width::best_completion(&random(20, 1), &start_of(&random(12, 1)), &mut Budget::unlimited());
}

#[test]
#[should_panic(expected = "the merges are of a text of 12 points, but this text has 20")]
fn a_restriction_refuses_a_text_of_another_length() {
    greedy(&random(12, 1)).restrict(&random(20, 1), &[0, 1]);
}

fn merge_along_the_runs_of(other: &Permutation) {
    let budget = &mut Budget::unlimited();
    let runs = monotone::partition(other, budget).unwrap();
    _ = strategy::monotone(&random(30, 1), &runs, budget);
}

#[test]
#[should_panic(expected = "the partition is of another text: run 1 turns round")]
fn runs_that_are_not_monotone_here_are_refused() {
    merge_along_the_runs_of(&t_monotone(30, 2, 1));
}

#[test]
#[should_panic(expected = "the partition is of another text: the text has 30 points, but 20")]
fn runs_of_another_length_are_refused() {
    merge_along_the_runs_of(&t_monotone(20, 2, 1));
}

#[test]
fn tighten_trusts_nothing_that_is_not_of_its_text() {
    let text = t_monotone(25, 2, 1);
    let rough = |text: &Permutation| width::bounds(text, &mut Budget::work(0));
    let expected = width::bounds(&text, &mut Budget::unlimited());
    for other in [canonical_grid(5, 5), t_monotone(25, 1, 1), random(9, 1), random(40, 1)] {
        let mut mixed = rough(&text);
        (mixed.lower, mixed.decomposition) = (9, greedy(&other));
        for given in [rough(&other), mixed] {
            let found = width::tighten(&text, given, &mut Budget::unlimited());
            assert_eq!((found.lower, &found.evidence), (expected.lower, &expected.evidence));
            assert_eq!(found.decomposition, expected.decomposition);
        }
    }
}

#[test]
fn another_texts_grid_gives_a_true_occurrence_or_none() {
    let grid = grid::search(&canonical_grid(3, 3), 3, &mut Budget::unlimited()).unwrap();
    let pattern = Permutation::from_one_based(&[2, 3, 1]).unwrap();
    let texts = (1..=12).cartesian_product(0..10).map(|(n, seed)| random(n, seed));
    let patterns_found = texts
        .filter_map(|text| Some(text.pattern_at(grid.embed(&pattern, &text)?.positions())))
        .collect_vec();
    assert!(!patterns_found.is_empty() && patterns_found.iter().all(|found| *found == pattern));
}
