//! The searches against an unpruned one, and the propositions of Sections 3 and 4.

mod examples;
mod groups;
mod larger;
mod limits;
pub(crate) mod oracle;

use super::layout::Layout;
use super::*;
use crate::decomposition::{Merge, MergeSequence};
use crate::families::{self, Family};
use crate::substitution::{is_separable, substitute};
use crate::testing::*;
use crate::{Budget, Interval, Permutation, Rectangle, Symmetry};
use itertools::{Itertools, iproduct};
use oracle::{Extent, can_finish, points, successors};
use rand::prelude::*;
use std::cell::RefCell;

fn width(text: &Permutation) -> u32 {
    let found = bounds(text, &mut Budget::unlimited());
    assert!(found.is_exact(), "{text:?}");
    found.lower
}

fn family_after(text: &Permutation, merges: &[Merge]) -> Vec<Rectangle> {
    naive_families(text, merges).pop().unwrap().into_iter().map(|member| member.1).collect()
}

fn extents(family: &[Rectangle]) -> Vec<Extent> {
    family.iter().map(|Rectangle { x, y }| [[x.low, x.high], [y.low, y.high]]).collect()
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

/// The lower bound that the oracle finds `evidence` to prove, unless it proves nothing.
fn proved_by(text: &Permutation, evidence: &Evidence) -> Option<u32> {
    let values_at = |positions: &[u32]| {
        assert!(positions.len() >= 2 && positions.is_sorted_by(|a, b| a < b));
        positions.iter().map(|&x| text.values()[x as usize]).collect_vec()
    };
    match evidence {
        Evidence::Trivial => Some(1),
        Evidence::NoClosePair { positions, d } => {
            (!oracle::has_close_pair(&values_at(positions), *d)).then_some(d + 1)
        }
        Evidence::Groups { groups, positions, d } => {
            assert_eq!(*positions, groups.concat().into_iter().sorted().dedup().collect_vec());
            oracle::are_apart(text.values(), groups, *d).then_some(d + 1)
        }
        // Proposition 3.6, with the bound one higher than stated.
        Evidence::Grid(grid) => oracle::is_grid(text.values(), grid.positions())
            .then(|| (grid.positions().len() as u32).saturating_sub(4) / 2 + 1),
        Evidence::Exhausted { positions, d } => {
            let core = hard_core(values_at(positions), *d);
            (!can_finish(points(&core), *d)).then_some(d + 1)
        }
    }
}

/// Leaves out each value without which the search still finds no d-wide decomposition.
///
/// The oracle would take too long on fifty points that offer many merges, but a part is never wider
/// than the whole (Lemma 3.2), so it is enough to refute this one. The search only gives a hint
/// here: if it errs, the oracle merges the part and the test fails.
fn hard_core(mut values: Vec<u32>, d: u32) -> Vec<u32> {
    for index in (0..values.len()).rev() {
        let value = values.remove(index);
        let layout = Layout::of_points(&Permutation::ranking(&values));
        if search::search(&layout, d, &mut Budget::unlimited()).unwrap().is_some() {
            values.insert(index, value);
        }
    }
    values
}

fn check_evidence(text: &Permutation, found: &Bounds) {
    assert_eq!(proved_by(text, &found.evidence), Some(found.lower), "{:?}", found.evidence);
    assert_eq!(found.evidence.bound(), found.lower);
    assert!(found.lower <= found.upper());
    assert!(found.decomposition.is_of(text));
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
            assert_eq!(merges.len(), successors(&extents(&family), d).count());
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
            let layout = Layout::new(&family);
            let budget = &mut Budget::unlimited();
            let family = extents(&family);
            let expected = can_finish(family.clone(), d);
            assert_eq!(search::search(&layout, d, budget).unwrap().is_some(), expected, "{text:?}");
            assert_eq!(beam::beam(&layout, d, 5_000, budget).unwrap().is_some(), expected);
            match thin::decide(&layout, d, 1 << rng.random_range(4..20), budget).unwrap() {
                thin::Decision::Merged(_) => assert!(expected),
                thin::Decision::Refuted(names) => {
                    assert!(!can_finish(names.iter().map(|&i| family[i as usize]).collect(), d));
                }
            }
            answers.push(expected);
        }
    }
    let finished = answers.iter().filter(|&&answer| answer).count();
    assert!((200..700).contains(&finished), "both answers should be common: {finished}");
}

/// Section 3.
#[test]
fn widths_agree_with_an_unpruned_search() {
    for_all(240, any_permutation(2..=24), |text| {
        let found = bounds(&text, &mut Budget::unlimited());
        check_evidence(&text, &found);
        assert_eq!(oracle::width(text.values(), found.decomposition.merges()), found.lower);
        assert!(!can_finish(points(text.values()), found.lower - 1));
    });
}

#[test]
fn completions_agree_with_an_unpruned_search() {
    let rng = &mut seeded(4);
    let mut refuted = 0;
    for n in (1..=20).cycle().take(300) {
        let text = random_permutation(n, rng);
        let start = careless_merges(&text, rng.random_range(1..=3), rng.random_range(0..=n), rng);
        let best = best_completion(&text, &start, &mut Budget::unlimited());
        assert!(best.is_exact() && best.decomposition.merges().starts_with(start.merges()));
        assert_eq!(oracle::width(text.values(), best.decomposition.merges()), best.lower);
        let family = extents(&family_after(&text, start.merges()));
        // The merges made so far may already be as wide as the best completion.
        if best.lower > start.width() {
            assert!(!can_finish(family, best.lower - 1));
            refuted += 1;
        }
    }
    assert!(refuted >= 30, "{refuted}");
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

/// Section 3.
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
    for_all(
        200,
        (any_text(49..=64), 2..=4_u32, 0..4_usize, 0..1_000_u64),
        |(text, d, given, seed)| {
            let rng = &mut seeded(seed);
            let start = careless_merges(&text, d, given, rng);
            let merges = sweep::sweep(&start, d, rng, &mut Budget::unlimited()).unwrap();
            assert!(merges.starts_with(start.merges()));
            assert!(MergeSequence::new(&text, merges.clone()).unwrap().width() <= d);
            // At width 2 it also refuses merges that close a cycle.
            assert!(
                d == 2 || successors(&extents(&family_after(&text, &merges)), d).next().is_none()
            );
        },
    );
}

#[test]
fn a_grid_is_used_where_it_proves_the_most() {
    let text = grid_to_and_fro(60);
    let found = bounds(&text, &mut Budget::work(200_000_000));
    assert_eq!((found.evidence.name(), found.lower), ("grid", 29));
    check_evidence(&text, &found);
}

/// Proposition 3.6 gives 29 for this grid.
#[test]
fn groups_prove_more_than_a_random_grid_does() {
    let text = random_grid(60, &mut seeded(11));
    let found = bounds(&text, &mut Budget::work(600_000_000));
    assert!(found.evidence.name() == "groups" && found.lower > 29, "{}", found.evidence);
    check_evidence(&text, &found);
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
    assert_eq!(
        Evidence::of_groups(vec![vec![0, 1], vec![2], vec![3], vec![4]], 2).to_string(),
        "Take 5 points in 4 groups. Whichever two groups are joined first, the box shares its columns or its rows with 2 other groups, so the width is at least 3."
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
    let inputs = (any_permutation(1..=21), any_permutation(1..=21), 0..21_usize);
    for_all(100, inputs, |(outer, inner, position)| {
        let text = substitute(&outer, position % outer.len(), &inner).unwrap();
        let unsplit = best_completion(&text, &joins::no_merges(&text), &mut Budget::unlimited());
        let larger = width(&outer).max(width(&inner));
        assert_eq!([unsplit.lower, unsplit.upper(), width(&text)], [larger; 3]);
    });
}

/// Proposition 3.5.
#[test]
fn separable_means_width_1() {
    for text in (1..=7).flat_map(all_permutations) {
        assert_eq!(is_separable(&text), can_finish(points(text.values()), 1));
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
            search::search(&Layout::of_points(&text), r, &mut Budget::unlimited())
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
        assert!(!can_finish(points(text.values()), d as u32 - 1));
    }
    let long = bounds(&families::canonical_grid(200, 200), &mut Budget::work(20_000_000));
    assert_eq!((long.lower, long.upper()), (200, 200));
}

/// Corollary 4.3.
#[test]
fn the_measures_agree_with_their_definitions_and_bound_each_other() {
    let exact_measures = |text: &Permutation| {
        let found @ Measures { grid, close_pairs, width } =
            measures(text, &mut Budget::unlimited());
        assert!([grid, close_pairs, width].iter().all(|measure| measure.low == measure.high));
        assert!(grid.low < 5 * close_pairs.low && close_pairs.low <= width.low);
        found
    };
    for_all(64, any_permutation(1..=16), |text| {
        let parts = text.values().iter().copied().powerset().filter(|part| part.len() >= 2);
        let d = exact_measures(&text).close_pairs.low;
        assert!(parts.clone().all(|part| oracle::has_close_pair(&part, d)));
        assert!(d == 1 || parts.clone().any(|part| !oracle::has_close_pair(&part, d - 1)));
    });
    // These have too many sub-patterns to list.
    for_all(32, any_permutation(17..=24), |text| _ = exact_measures(&text));
    let rng = &mut seeded(9);
    for size in 2..=5 {
        assert_eq!(exact_measures(&random_grid(size, rng)).grid.low, size as u32);
    }
}
