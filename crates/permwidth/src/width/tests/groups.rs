//! The argument by groups against an unpruned search, and the code for it against its definition.

use super::*;
use crate::decomposition::NONE;
use crate::width::groups::{Annealer, Grouping};

/// Every way to put some of `n` points into groups, as the group of each point or `NONE`.
fn all_groupings(n: usize) -> Vec<Vec<u32>> {
    (0..n).fold(vec![vec![]], |shorter, _| {
        let extend = |before: Vec<u32>| {
            let new =
                before.iter().filter(|&&group| group != NONE).max().map_or(0, |last| last + 1);
            (0..=new).chain([NONE]).map(move |group| [&before[..], &[group]].concat())
        };
        shorter.into_iter().flat_map(extend).collect()
    })
}

fn listed(group_of: &[u32]) -> Vec<Vec<u32>> {
    let chosen = group_of.iter().copied().zip(0..).filter(|&(group, _)| group != NONE);
    chosen.into_group_map().into_values().sorted().collect()
}

fn exact_width(text: &Permutation) -> u32 {
    (1..).find(|&d| can_finish(points(text.values()), d)).unwrap()
}

/// Points that are left out make a shorter permutation, which comes in its own turn and is no
/// wider. So only groupings of all points are tried. Symmetries keep both widths and groups.
#[test]
fn no_groups_prove_too_much_on_any_permutation_up_to_length_8() {
    let mut tight = 0;
    for n in 2..=8 {
        let whole = all_groupings(n).into_iter().filter(|group_of| !group_of.contains(&NONE));
        let groupings = whole.map(|group_of| listed(&group_of)).collect_vec();
        let is_least = |text: &Permutation| {
            Symmetry::all().iter().all(|symmetry| symmetry.apply(text).values() >= text.values())
        };
        for text in all_permutations(n).filter(is_least) {
            let width = exact_width(&text);
            let proves =
                |d| groupings.iter().any(|groups| oracle::are_apart(text.values(), groups, d));
            assert!(!proves(width), "{text:?}");
            tight += usize::from(width > 1 && proves(width - 1));
        }
    }
    assert!(tight > 1_000, "{tight}");
}

#[test]
fn annealing_proves_no_more_than_an_unpruned_search_allows() {
    let rng = &mut seeded(20);
    let mut with_larger_groups = 0;
    for n in (9..=30).cycle().take(300) {
        let text = wide_or_narrow(n, rng.random());
        let mut annealer = Annealer::new(&text, 0);
        let mut d = 1;
        for _ in 0..100 {
            if let Some(evidence) = annealer.pass(d, &mut Budget::unlimited()).unwrap() {
                assert_eq!(proved_by(&text, &evidence), Some(evidence.bound()));
                d = evidence.bound();
                assert!(!can_finish(points(text.values()), d - 1), "{text:?} {evidence:?}");
                with_larger_groups += usize::from(evidence.name() == "groups" && d > 2);
            }
        }
    }
    assert!(with_larger_groups >= 30, "{with_larger_groups}");
}

#[test]
fn a_grouping_is_evidence_exactly_when_the_definition_says_so() {
    let agree = |text: &Permutation, group_of: &[u32], d| {
        let expected = oracle::are_apart(text.values(), &listed(group_of), d);
        let evidence = Grouping::new(text, group_of.to_vec()).evidence(d);
        assert_eq!(evidence.and_then(|found| found.groups()), expected.then(|| listed(group_of)));
        usize::from(expected)
    };
    let groupings = all_groupings(5);
    let cases = iproduct!(all_permutations(5).collect_vec(), &groupings, 1..=2);
    assert!(cases.map(|(text, group_of, d)| agree(&text, group_of, d)).sum::<usize>() > 100);

    // Annealing goes through groupings that only just hold or only just fail, which makes them good
    // tests.
    let mut proofs = 0;
    for (n, d) in [(30, 2), (50, 3), (120, 5)] {
        let text = families::random(n, 3);
        let mut annealer = Annealer::new(&text, 0);
        for _ in 0..100 {
            annealer.pass(d, &mut Budget::unlimited()).unwrap();
            let group_of = annealer.grouping().group_of();
            proofs += (d - 1..=d).map(|d| agree(&text, group_of, d)).sum::<usize>();
        }
    }
    assert!((100..550).contains(&proofs), "both answers should be common: {proofs}");
}

#[test]
fn annealing_goes_on_where_the_budget_ran_out() {
    let text = families::random(400, 1);
    let mut annealer = Annealer::new(&text, 0);
    let found = (0..2_000).find_map(|_| annealer.pass(7, &mut Budget::work(90_000)).ok().flatten());
    assert_eq!(proved_by(&text, &found.unwrap()), Some(8));
}

#[test]
fn groups_prove_a_quarter_more_than_peeling_on_a_random_text() {
    let text = families::random(1_000, 1);
    let found = bounds(&text, &mut Budget::work(150_000_000));
    check_evidence(&text, &found);
    let budget = &mut Budget::unlimited();
    let peeled = (1..).find(|&d| peel::survivors(&text, d, 1, budget).unwrap().len() == 1).unwrap();
    assert!(4 * found.lower >= 5 * peeled, "{} and {peeled}", found.lower);
}

#[test]
fn the_evidence_is_cut_down_to_a_few_points() {
    let size = |text: &Permutation, work| {
        let found = bounds(text, &mut Budget::work(work));
        check_evidence(text, &found);
        (found.lower, found.evidence.positions().unwrap().len())
    };
    // No permutation of fewer than 9 points has width 3.
    let sizes = (0..9).map(|seed| size(&families::random(30, seed), u64::MAX));
    let sizes = sizes.filter(|&(lower, _)| lower == 3).map(|(_, points)| points).collect_vec();
    assert!(sizes.len() >= 6 && sizes.iter().sum::<usize>() <= 11 * sizes.len(), "{sizes:?}");
    let (lower, points) = size(&Family::ThreeMonotone.generate(10_000, 0), 400_000_000);
    assert!(lower == 3 && points <= 40, "{points}");
}
