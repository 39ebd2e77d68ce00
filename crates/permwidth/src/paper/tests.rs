use super::*;
use crate::decomposition::{Decomposition, Label};
use crate::matching::{Engine, Verdict};
use crate::strategy::greedy;
use crate::testing::*;
use crate::{Budget, Pattern, Permutation, Text, families};
use itertools::Itertools;

/// The paper's L(j).
fn points_of(merges: &Decomposition, label: Label) -> Vec<u32> {
    match merges.children(label) {
        Some(parts) => parts.iter().flat_map(|&part| points_of(merges, part)).sorted().collect(),
        None => vec![label],
    }
}

/// Algorithm 2.
#[test]
fn each_rectangle_holds_the_parts_that_occur_among_its_points() {
    for_all(300, (any_merges(1..=8), any_permutation(1..=4)), |((text, merges), pattern)| {
        let merges = Decomposition::new(&text, merges).unwrap();
        let table = find_pattern(&pattern, &merges).unwrap();
        let inside = |label| text.pattern_at(&points_of(&merges, label));
        for label in 0..=merges.root() {
            let parts = (0..pattern.len() as u32).powerset().skip(1);
            let held =
                parts.filter(|part| naive_contains(&pattern.pattern_at(part), &inside(label)));
            assert_eq!(table.parts_in(label), held.sorted().collect_vec());
        }
        let first = (0..=merges.root()).find(|&label| naive_contains(&pattern, &inside(label)));
        assert_eq!(table.first_holder(), first);
    });
}

/// Algorithm 2.
#[test]
fn the_fast_program_agrees_with_algorithm_2() {
    let verdicts = std::cell::Cell::new([0; 2]);
    for_all(200, (any_text_or_family(6..=18), any_permutation(3..=5)), |(text, pattern)| {
        let budget = &mut Budget::unlimited();
        let contains = find_pattern(&pattern, &greedy(&text, budget).unwrap()).unwrap().contains();
        let fast = Text::new(text).decide(&Pattern::from(pattern), Engine::Dp, budget).verdict;
        assert_eq!(matches!(fast, Verdict::Contains(_)), contains);
        let mut counts = verdicts.get();
        counts[usize::from(contains)] += 1;
        verdicts.set(counts);
    });
    assert!(verdicts.get().iter().all(|&count| count >= 30), "{verdicts:?}");
}

#[test]
fn each_limit_is_named() {
    let narrow = |text: &Permutation| greedy(text, &mut Budget::unlimited()).unwrap();
    let rising = |n: u32| Permutation::new((0..n).collect()).unwrap();
    assert!(find_pattern(&rising(6), &narrow(&rising(64))).unwrap().contains());
    assert_eq!(find_pattern(&rising(2), &narrow(&rising(65))).unwrap_err(), TooLarge::Text);
    assert_eq!(find_pattern(&rising(7), &narrow(&rising(9))).unwrap_err(), TooLarge::Pattern);
    let wide = families::canonical_grid_decomposition(8, 8);
    assert_eq!(find_pattern(&rising(6), &wide).unwrap_err(), TooLarge::Table);
}
