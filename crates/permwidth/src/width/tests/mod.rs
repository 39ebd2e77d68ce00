//! The searches against an unpruned one, and the propositions of Sections 3 and 4.

mod limits;

use super::layout::Layout;
use super::*;
use crate::decomposition::{Merge, MergeSequence};
use crate::families::{self, Family};
use crate::substitution::{is_separable, substitute};
use crate::testing::*;
use crate::{Axis, Budget, Interval, Permutation, Rectangle, Symmetry};
use itertools::Itertools;
use rand::prelude::*;
use std::collections::HashSet;

fn width(text: &Permutation) -> u32 {
    let found = bounds(text, &mut Budget::unlimited());
    assert!(found.is_exact(), "{text:?}");
    found.lower
}

fn family_after(text: &Permutation, merges: &[Merge]) -> Vec<Rectangle> {
    naive_families(text, merges).pop().unwrap().into_iter().map(|member| member.1).collect()
}

/// Each family that one merge of a d-wide family leads to and that is still d-wide.
fn successors(family: &[Rectangle], d: u32) -> impl Iterator<Item = Vec<Rectangle>> {
    (0..family.len()).tuple_combinations().filter_map(move |(a, b)| {
        let hull = family[a].hull(family[b]);
        let views = |axis| family.iter().filter(|other| other.views(hull, axis)).count() as u32 - 2;
        (views(Axis::X) < d && views(Axis::Y) < d).then(|| {
            let rest = (0..family.len()).filter(|&i| i != a && i != b).map(|i| family[i]);
            rest.chain([hull]).sorted().collect()
        })
    })
}

/// Tries every merge of every family reached.
fn naive_can_finish(family: Vec<Rectangle>, d: u32) -> bool {
    let (mut seen, mut waiting) = (HashSet::new(), vec![family]);
    while let Some(family) = waiting.pop() {
        if family.len() == 1 {
            return true;
        }
        waiting.extend(successors(&family, d).filter(|next| seen.insert(next.clone())));
    }
    false
}

/// Random d-wide merges, at most `count` of them.
fn careless_merges(text: &Permutation, d: u32, count: usize, rng: &mut TestRng) -> MergeSequence {
    let mut sequence = MergeSequence::new(text, vec![]).unwrap();
    for _ in 0..count {
        let family = naive_families(text, sequence.merges()).pop().unwrap();
        let mut pairs = family.iter().tuple_combinations().map(|(a, b)| [b.0, a.0]).collect_vec();
        pairs.shuffle(rng);
        let longer =
            |&pair| MergeSequence::new(text, [sequence.merges(), &[pair]].concat()).unwrap();
        match pairs.iter().map(longer).find(|longer| longer.width() <= d) {
            Some(longer) => sequence = longer,
            None => break,
        }
    }
    sequence
}

fn check_evidence(text: &Permutation, found: &Bounds) {
    assert_eq!(found.evidence.bound(), found.lower);
    assert!(found.lower <= found.upper());
    assert_eq!(found.decomposition.point_count(), text.len());
    match &found.evidence {
        Evidence::NoClosePair { positions, d } => {
            assert!(positions.len() >= 2 && positions.is_sorted_by(|a, b| a < b));
            assert_eq!(close_pairs(&text.pattern_at(positions), *d).count(), 0);
        }
        Evidence::Exhausted { positions, d } if *d <= 3 && positions.len() <= 30 => {
            assert!(!naive_can_finish(family_after(&text.pattern_at(positions), &[]), *d));
        }
        _ => {}
    }
}

#[test]
fn a_layout_follows_the_rectangles_it_stands_for() {
    let rng = &mut seeded(1);
    for n in (2..30).cycle().take(100) {
        let mut family = family_after(&random_permutation(n, rng), &[]);
        let mut layout = Layout::new(&family);
        let mut merges = vec![];
        while family.len() > 1 {
            let d = rng.random_range(1..6);
            layout.list_merges(d, &mut merges);
            assert_eq!(merges.len(), successors(&family, d).count());
            let [a, b] = merges.choose(rng).copied().unwrap_or([0, 1]);
            let gone = family.remove(b as usize);
            if rng.random_ratio(1, 4) {
                layout.remove(b);
            } else {
                layout.merge([a, b]);
                family[a as usize] = family[a as usize].hull(gone);
            }
            assert_eq!(layout.fingerprint(), Layout::new(&family).fingerprint());
        }
    }
}

#[test]
fn pruning_changes_no_answer() {
    let rng = &mut seeded(2);
    let mut answers = vec![];
    for (n, d, made) in [(14, 2, 0), (18, 2, 0), (18, 2, 3), (26, 3, 9), (30, 3, 9), (40, 4, 22)] {
        for _ in 0..150 {
            let text = random_permutation(n, rng);
            let family = family_after(&text, careless_merges(&text, d, made, rng).merges());
            let (layout, budget) = (Layout::new(&family), &mut Budget::unlimited());
            let expected = naive_can_finish(family.clone(), d);
            assert_eq!(search::search(&layout, d, budget).unwrap().is_some(), expected, "{text:?}");
            assert_eq!(beam::beam(&layout, d, 5_000, budget).unwrap().is_some(), expected);
            match thin::decide(&layout, d, 1 << rng.random_range(4..20), budget).unwrap() {
                thin::Verdict::Merged(_) => assert!(expected),
                thin::Verdict::Refuted(names) => {
                    assert!(!naive_can_finish(
                        names.iter().map(|&i| family[i as usize]).collect(),
                        d
                    ));
                }
            }
            answers.push(expected);
        }
    }
    let finished = answers.iter().filter(|&&answer| answer).count();
    assert!((200..700).contains(&finished), "both answers should be common: {finished}");
}

#[test]
fn widths_agree_with_an_unpruned_search() {
    let rng = &mut seeded(3);
    for n in (1..=24).cycle().take(240) {
        let text = random_permutation(n, rng);
        let found = bounds(&text, &mut Budget::unlimited());
        check_evidence(&text, &found);
        assert_eq!(naive_width(&text, found.decomposition.merges()), found.lower);
        assert!(n == 1 || !naive_can_finish(family_after(&text, &[]), found.lower - 1));
    }
}

#[test]
fn completions_agree_with_an_unpruned_search() {
    let rng = &mut seeded(4);
    for n in (1..=20).cycle().take(300) {
        let text = random_permutation(n, rng);
        let start = careless_merges(&text, rng.random_range(1..=3), rng.random_range(0..=n), rng);
        let best = best_completion(&text, &start, &mut Budget::unlimited());
        assert!(best.is_exact() && best.decomposition.merges().starts_with(start.merges()));
        let family = family_after(&text, start.merges());
        assert!(best.lower == start.width() || !naive_can_finish(family, best.lower - 1));
    }
}

fn width_table(n: usize) -> Vec<usize> {
    all_permutations(n)
        .map(|text| width(&text))
        .counts()
        .into_iter()
        .sorted()
        .map(|row| row.1)
        .collect()
}

#[test]
fn the_width_table_comes_out_to_length_8() {
    let known: [&[usize]; 8] =
        [&[1], &[2], &[6], &[22, 2], &[90, 30], &[394, 326], &[1806, 3234], &[8558, 31762]];
    assert_eq!((1..=8).map(width_table).collect_vec(), known);
}

#[test]
#[ignore = "takes a minute"]
fn the_width_table_comes_out_to_length_10() {
    assert_eq!(width_table(9), [41_586, 321_292, 2]);
    assert_eq!(width_table(10), [206_098, 3_422_414, 288]);
}

#[test]
fn any_budget_gives_bounds_and_more_gives_better_ones() {
    for (family, n) in Family::ALL.iter().cartesian_product([1, 45, 1_500]) {
        let text = family.generate(n, 5);
        let mut found = bounds(&text, &mut Budget::work(0));
        for units in [1_000, 1_000_000, 20_000_000] {
            check_evidence(&text, &found);
            let before = Interval { low: found.lower, high: found.upper() };
            found = tighten(&text, found, &mut Budget::work(units));
            assert!(before.contains(Interval { low: found.lower, high: found.upper() }));
        }
        check_evidence(&text, &found);
    }
}

#[test]
fn a_long_text_gets_rough_bounds_for_nothing() {
    let text = Family::ThreeMonotone.generate(30_000, 1);
    let rough = bounds(&text, &mut Budget::work(0));
    check_evidence(&text, &rough);
    let better = tighten(&text, rough.clone(), &mut Budget::work(100_000_000));
    check_evidence(&text, &better);
    assert!(rough.lower < better.lower && better.upper() <= 6 && 6 < rough.upper());
}

#[test]
fn two_interleaved_runs_close_at_width_2() {
    let families = [Family::TwoIncreasing, Family::SkewMerged, Family::Needle];
    for (family, symmetry) in families.into_iter().cartesian_product(Symmetry::all()) {
        let text = symmetry.apply(&family.generate(3_000, 1));
        let found = bounds(&text, &mut Budget::work(300_000_000));
        assert_eq!((found.lower, found.upper()), (2, 2));
    }
}

#[test]
fn a_sweep_keeps_its_width_and_stops_only_when_stuck() {
    let rng = &mut seeded(10);
    for seed in 0..200 {
        let (text, d) =
            (families::t_monotone(50, 2 + seed as usize % 5, seed), 2 + seed as u32 % 3);
        let start = careless_merges(&text, d, seed as usize % 4, rng);
        let family = joins::last_family(&start);
        let made = sweep::sweep(&family, 50, d, rng, &mut Budget::unlimited()).unwrap();
        let made = made.iter().map(|join| join.map(|slot| family[slot as usize].x.low));
        let swept = joins::extended(&text, start.merges(), made);
        assert!(swept.width() <= d);
        // At width 2 it also refuses merges that close a cycle.
        assert!(d == 2 || successors(&joins::last_family(&swept), d).next().is_none());
    }
}

#[test]
fn a_grid_is_used_where_it_proves_the_most() {
    let text = random_grid(60, &mut seeded(11));
    let found = bounds(&text, &mut Budget::work(200_000_000));
    assert_eq!((found.evidence.name(), found.lower), ("grid", 29));
}

#[test]
fn the_evidence_reads_as_a_sentence() {
    let sentence = |text| bounds(&text, &mut Budget::unlimited()).evidence.to_string();
    assert_eq!(sentence(perm("12")), "Every permutation has width at least 1.");
    assert_eq!(
        sentence(perm("13524")),
        "Take the points at positions 2, 3, 4 and 5. Whichever two are merged first, their box shares its columns or its rows with another one, so the width is at least 2."
    );
    assert_eq!(
        sentence(families::canonical_grid(4, 4)),
        "Take a sub-pattern of 16 points. Whichever two are merged first, their box shares its columns or its rows with 3 others, so the width is at least 4."
    );
}

/// Lemma 3.2 and Proposition 3.3.
#[test]
fn no_sub_pattern_or_symmetry_is_wider_and_each_has_a_close_pair() {
    let rng = &mut seeded(6);
    for n in 4..44 {
        let text = random_permutation(n, rng);
        let whole = width(&text);
        assert_eq!(width(&Symmetry::all()[n % 8].apply(&text)), whole);
        for size in [n - 1, n / 2] {
            let positions =
                (0..n as u32).choose_multiple(rng, size).into_iter().sorted().collect_vec();
            let part = text.pattern_at(&positions);
            assert!(width(&part) <= whole);
            assert!(close_pairs(&part, whole).next().is_some());
        }
    }
}

/// Proposition 3.4. `best_completion` does not split by substitution, so it can be the judge.
#[test]
fn substitution_takes_the_larger_width() {
    let rng = &mut seeded(7);
    for _ in 0..100 {
        let [outer, inner] = [(); 2].map(|()| random_permutation(rng.random_range(1..22), rng));
        let text = substitute(&outer, rng.random_range(0..outer.len()), &inner).unwrap();
        let start = MergeSequence::new(&text, vec![]).unwrap();
        let unsplit = best_completion(&text, &start, &mut Budget::unlimited());
        let larger = width(&outer).max(width(&inner));
        assert_eq!([unsplit.lower, unsplit.upper(), width(&text)], [larger; 3]);
    }
}

/// Proposition 3.5.
#[test]
fn separable_means_width_1() {
    for text in (1..=7).flat_map(all_permutations) {
        assert_eq!(is_separable(&text), naive_can_finish(family_after(&text, &[]), 1));
    }
    assert_eq!(width(&families::caterpillar(100_000, 1)), 1);
}

/// A permutation with one point in each cell of a `size` × `size` gridding.
fn random_grid(size: usize, rng: &mut TestRng) -> Permutation {
    let rows =
        (0..size).flat_map(|_| random_permutation(size, rng).values().to_vec()).collect_vec();
    Permutation::ranking(&rows.into_iter().map(|row| (row, rng.random::<u32>())).collect_vec())
}

/// Proposition 3.6, with the bound one higher than stated.
#[test]
fn a_grid_of_size_2r_plus_4_is_wider_than_r() {
    let rng = &mut seeded(8);
    for r in (1..=3).cycle().take(9) {
        let text = random_grid(2 * r as usize + 4, rng);
        assert!(
            search::search(&Layout::new(&family_after(&text, &[])), r, &mut Budget::unlimited())
                .unwrap()
                .is_none()
        );
        let grid = crate::grid::search(&text, 2 * r as usize + 4, &mut Budget::unlimited());
        assert_eq!(Evidence::Grid(grid.unwrap()).bound(), r + 1);
    }
}

/// Proposition 3.7.
#[test]
fn the_canonical_grid_has_width_r() {
    for r in 1..=12 {
        assert_eq!(width(&families::canonical_grid(r, r)), r as u32);
    }
}

#[test]
fn columns_merge_any_text_within_the_root_of_its_length() {
    let rng = &mut seeded(12);
    let random = (1..=90).chain([110, 111, 132]).map(|n| random_permutation(n, rng));
    let grids = (1..=7).flat_map(|d| [(d, d), (d, d + 1), (d + 1, d)]);
    let grids = grids.map(|(columns, rows)| families::canonical_grid(columns, rows));
    for text in (1..=7).flat_map(all_permutations).chain(random).chain(grids) {
        let d = (1..).find(|d| text.len() as u32 <= d * (d + 1)).unwrap();
        assert_eq!(columns::bound(text.len()), d);
        let merged = joins::completed(&text, &[], columns::joins(text.inverse().values()));
        assert!(naive_width(&text, merged.merges()) <= d, "{text:?}");
    }
}

#[test]
fn the_canonical_grid_meets_the_bound_of_columns() {
    for d in 2..=9 {
        let text = families::canonical_grid(d, d);
        assert_eq!(columns::bound(text.len()), d as u32);
        assert!(!naive_can_finish(family_after(&text, &[]), d as u32 - 1));
    }
    let long = bounds(&families::canonical_grid(200, 200), &mut Budget::work(20_000_000));
    assert_eq!((long.lower, long.upper()), (200, 200));
}

/// Corollary 4.3.
#[test]
fn the_measures_agree_with_their_definitions_and_bound_each_other() {
    let rng = &mut seeded(9);
    let grids = (2..=5).map(|size| random_grid(size, rng)).collect_vec();
    for text in (1..=24).cycle().take(96).map(|n| random_permutation(n, rng)).chain(grids) {
        let Measures { grid, close_pairs, width } = measures(&text, &mut Budget::unlimited());
        assert!([grid, close_pairs, width].iter().all(|measure| measure.low == measure.high));
        assert!(grid.low < 5 * close_pairs.low && close_pairs.low <= width.low);
        if text.len() <= 16 {
            let parts = (0..text.len() as u32).powerset().skip(1).map(|set| text.pattern_at(&set));
            let farthest =
                parts.filter_map(|part| closest_pair(&part)).map(|pair| pair.distance).max();
            assert_eq!(close_pairs.low, farthest.unwrap_or(1));
        }
    }
}
