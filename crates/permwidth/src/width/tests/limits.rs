//! A limit on work holds on every kind of text.

use super::*;
use crate::run::{Options, Strategy, decompose};
use crate::substitution::Tree;
use std::cell::Cell;

const N: usize = 60_000;
/// The most work for each point that is done past a limit. Greedy needs more on a wide text.
const FLOOR: u64 = 300;

/// The direct sum of random blocks.
fn sum_of_blocks(size: usize) -> Permutation {
    sum_of_so_many_blocks(N / size, size)
}

fn sum_of_so_many_blocks(count: usize, size: usize) -> Permutation {
    let block = |index: usize| {
        let values = families::random(size, index as u64).values().to_vec();
        values.into_iter().map(move |value| (index, value))
    };
    Permutation::ranking(&(0..count).flat_map(block).collect_vec())
}

/// Each level puts the pattern 25314 around the next, which takes the place of its 3.
fn nested() -> Permutation {
    let levels = 0..N as i32 / 4;
    let left = levels.clone().rev().flat_map(|level| [-2 * level - 1, 2 * level + 2]);
    let right = levels.flat_map(|level| [-2 * level - 2, 2 * level + 1]);
    Permutation::ranking(&left.chain(right).collect_vec())
}

fn long_texts() -> Vec<Permutation> {
    let blocks = [10, 200, 10_000, N].map(sum_of_blocks);
    let regular = [nested(), families::canonical_grid(5, N / 5), families::t_monotone(N, 3, 1)];
    blocks.into_iter().chain(regular).collect()
}

/// Runs `task` until a watcher has seen `limit` units, and checks how far it goes on.
fn assert_stops(name: &str, limit: u64, task: impl FnOnce(&mut Budget)) {
    let seen = Cell::new(0);
    let longest_silence = Cell::new(0);
    let stage = Cell::new("");
    let mut budget = Budget::watched(|progress| {
        longest_silence
            .set(longest_silence.get().max(progress.spent - seen.replace(progress.spent)));
        stage.set(progress.stage);
        progress.spent < limit
    });
    task(&mut budget);
    let floor = FLOOR * N as u64;
    assert!(
        budget.spent() <= limit + floor,
        "{name} spent {} of {limit}, {}",
        budget.spent(),
        stage.get()
    );
    assert!(longest_silence.get() <= floor, "{name} went on for {}", longest_silence.get());
}

#[test]
fn every_search_stops_within_a_few_passes_of_its_limit() {
    for (text, limit) in long_texts().iter().cartesian_product([0, 12_000_000, 40_000_000]) {
        let start = MergeSequence::new(text, vec![[0, 1]]).unwrap();
        let exact = Options { strategy: Strategy::Exact, ..Options::default() };
        let rough = bounds(text, &mut Budget::work(0));
        assert_stops("tighten", limit, |budget| {
            check_evidence(text, &tighten(text, rough, budget))
        });
        assert_stops("exact", limit, |budget| {
            drop(decompose(text, exact, &mut (), budget).unwrap())
        });
        assert_stops("measures", limit, |budget| {
            let Measures { grid, close_pairs, width } = measures(text, budget);
            assert!([grid, close_pairs, width].iter().all(|measure| measure.low <= measure.high));
        });
        assert_stops("completion", limit, |budget| {
            let best = best_completion(text, &start, budget);
            assert!(best.lower <= best.upper());
            assert!(best.decomposition.merges().starts_with(start.merges()));
        });
    }
}

/// Greedy would be narrower, so these widths also show that it has not run for free.
#[test]
fn without_a_budget_the_upper_bound_is_the_root_of_the_longest_skeleton() {
    let nothing = || Budget::work(0);
    assert!((98..=100).contains(&bounds(&sum_of_blocks(10_000), &mut nothing()).upper()));
    assert!((243..=245).contains(&bounds(&sum_of_blocks(N), &mut nothing()).upper()));
    assert!(bounds(&nested(), &mut nothing()).is_exact());

    let text = sum_of_blocks(N);
    let start = MergeSequence::new(&text, vec![]).unwrap();
    assert!((243..=245).contains(&best_completion(&text, &start, &mut nothing()).upper()));
}

#[test]
fn a_wide_text_gets_its_lower_bound_before_greedy_is_done() {
    let found = bounds(&sum_of_blocks(N), &mut Budget::work(500 * N as u64));
    assert!(found.lower >= 50 && found.upper() >= 243, "{} to {}", found.lower, found.upper());
}

#[test]
fn the_credit_of_a_short_text_is_for_all_its_skeletons_together() {
    let one = families::random(1_000, 1);
    let blocks = (0..20).flat_map(|block| one.values().iter().map(move |value| (block, value)));
    let twenty = Permutation::ranking(&blocks.collect_vec());
    let [one, twenty] = [one, twenty].map(|text| bounds(&text, &mut Budget::work(0)).upper());
    assert!(one < 26 && twenty >= 30, "{one} and {twenty}");
}

#[test]
fn skeletons_that_wait_for_greedy_do_not_hold_the_lower_bound_back() {
    let text = sum_of_so_many_blocks(3_000, 40);
    let budget = &mut Budget::unlimited();
    let mut width = narrowing::Narrowing::new(&text, &Tree::new(&text), budget);
    while width.lower() == 2 {
        width.take_turn(budget).unwrap();
    }
    assert_eq!(width.upper(), columns::bound(40));
}

#[test]
fn a_short_skeleton_does_not_wait_for_the_sweeps_of_a_long_one() {
    let long = families::t_monotone(N, 3, 1);
    let text = substitute(&long, N / 2, &families::t_monotone(2_000, 2, 1)).unwrap();
    assert!(bounds(&text, &mut Budget::work(2_000 * N as u64)).upper() <= 6);
}

#[test]
fn many_short_skeletons_are_all_narrowed() {
    let found = bounds(&sum_of_blocks(8), &mut Budget::unlimited());
    assert_eq!((found.lower, found.upper()), (2, 2));
}
