use super::*;
use crate::families::{Family, t_monotone};
use crate::testing::*;
use crate::{Symmetry, grid};
use itertools::{Itertools, iproduct};

/// The fewest runs, by a table over all subsets.
fn naive_fewest_runs(text: &Permutation) -> usize {
    let subsets = 1usize << text.len();
    let is_run = |subset: usize| {
        let members = text.values().iter().enumerate().filter(|(x, _)| subset >> x & 1 == 1);
        let values = members.map(|point| point.1);
        values.clone().is_sorted() || values.rev().is_sorted()
    };
    let runs = (1..subsets).filter(|&subset| is_run(subset)).collect_vec();
    let mut fewest = vec![0; subsets];
    for subset in 1..subsets {
        let inside = runs.iter().filter(|&&run| run & !subset == 0);
        fewest[subset] = 1 + inside.map(|run| fewest[subset ^ run]).min().unwrap();
    }
    fewest[subsets - 1]
}

fn best(text: &Permutation) -> Partition {
    partition(text, &mut Budget::unlimited()).unwrap()
}

/// Section 7.
#[test]
fn small_texts_get_the_fewest_runs() {
    let check = |text: Permutation| {
        let found = best(&text);
        let fewest = naive_fewest_runs(&text);
        assert_eq!((found.t(), found.is_minimal()), (fewest, true), "{text}");
        assert_eq!(partition_within(&text, fewest - 1, &mut Budget::unlimited()), Ok(None));
    };
    (1..=6).flat_map(all_permutations).for_each(check);
    for_all(200, any_permutation(7..=12), check);
}

#[test]
fn the_sweep_shares_out_its_example_as_stated() {
    let [rises, falls] = Direction::BOTH;
    let directions = share_out(&perm("2413"), [1, 1], &mut Budget::unlimited());
    assert_eq!(directions, Ok(Some(vec![rises, falls, falls, rises])));
}

#[test]
fn two_opposite_runs_cover_exactly_the_skew_merged_texts() {
    for text in all_permutations(7) {
        let skew_merged = ["2143", "3412"].iter().all(|basis| !naive_contains(&perm(basis), &text));
        let covered = share_out(&text, [1, 1], &mut Budget::unlimited()).unwrap().is_some();
        assert_eq!(covered, skew_merged);
    }
}

#[test]
fn interleaved_runs_are_recovered_in_every_symmetry() {
    for (t, symmetry) in iproduct!(1..=4, Symmetry::all()) {
        let found = best(&symmetry.apply(&t_monotone(10_000, t, 2)));
        assert_eq!((found.t(), found.is_minimal()), (t, true));
    }
}

#[test]
fn a_text_of_many_runs_is_refused_after_a_few_points() {
    let text = Family::named("uniform").unwrap().generate(100_000, 3);
    assert_eq!(partition_within(&text, 4, &mut Budget::work(100_000)), Ok(None));
    assert_eq!(partition(&text, &mut Budget::work(100_000)), Err(OutOfBudget));
}

#[test]
fn one_way_runs_are_as_many_as_the_longest_run_against_them() {
    for_all(120, (any_permutation(1..=60), 0..2_usize), |(text, direction)| {
        let direction = Direction::BOTH[direction];
        let found = one_way_partition(&text, direction);
        assert_eq!(found.t(), longest_run(&text, direction.opposite()).len());
        assert!(found.runs().iter().all(|r| r.direction == direction || r.positions.len() == 1));
    });
}

/// Theorem 7.7.
#[test]
fn greedy_leaves_at_most_twice_the_square_root() {
    let rng = &mut seeded(5);
    // Blocks of each length, falling inside and rising together, need √(2n) runs.
    let staircase = (1..=40).flat_map(|k| (k * (k - 1) / 2..k * (k + 1) / 2).rev()).collect();
    let random = [1, 2, 10, 100, 2_000].map(|n| random_permutation(n, rng));
    for text in random.into_iter().chain([t_monotone(2_000, 6, 5), Permutation::trusted(staircase)])
    {
        for effort in [0, u64::MAX] {
            let t =
                greedy::remove_longest_runs(&text, effort, &mut Budget::unlimited()).unwrap().t();
            assert!(t * t <= 4 * text.len());
            assert!(Direction::BOTH.iter().all(|&way| t <= one_way_partition(&text, way).t()));
        }
    }
}

/// Section 7.
#[test]
fn few_runs_leave_no_room_for_a_large_grid() {
    for (t, seed) in iproduct!(1..=3, 0..20) {
        let text = t_monotone(50, t, seed);
        let g = grid::largest(&text, &mut Budget::unlimited()).grid.r();
        assert!(g <= 2 * t && g <= one_way_partition(&text, Direction::Increasing).t());
    }
}

#[test]
fn errors_name_the_cause() {
    let message =
        |runs: &[u32]| Partition::new(&perm("1324"), runs.to_vec()).unwrap_err().to_string();
    assert_eq!(message(&[0, 0]), "the text has 4 points, but 2 are given a run");
    assert_eq!(message(&[0, 0, 0, 1]), "run 1 turns round at position 2");
    assert_eq!(message(&[0, 0, u32::MAX, 0]), "run 2 has no points");
}
