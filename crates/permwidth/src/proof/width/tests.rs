//! The checker against the definitions, on true, tampered and damaged proofs.

use super::*;
use crate::testing::*;
use crate::width::tests::oracle;
use crate::{families, width};
use itertools::Itertools;
use rand::prelude::*;

const SHORT: &str = include_str!("../../../tests/fixtures/width-proof-1-short.json");

fn proof_of(text: &Permutation, work: u64) -> WidthProof {
    let bounds = width::bounds(text, &mut Budget::work(work));
    let proof = WidthProof::new(&bounds, &mut Budget::unlimited());
    assert_eq!((proof.lower, proof.upper), (bounds.lower, bounds.upper()));
    proof
}

fn holds(proof: &WidthProof) -> bool {
    let read = WidthProof::from_json(&proof.to_json());
    read.and_then(|read| read.check(&mut Budget::unlimited())).is_ok()
}

fn refusal(stored: &str) -> String {
    let checked =
        WidthProof::from_json(stored).and_then(|proof| proof.check(&mut Budget::unlimited()));
    checked.unwrap_err().to_string()
}

#[test]
fn all_bounds_have_a_proof_that_survives_writing_and_proves_no_more() {
    let rng = &mut seeded(1);
    let mut searches = 0;
    for n in (1..=48).chain(36..=46).chain([200, 1_500]) {
        for text in [random_permutation(n, rng), wide_or_narrow(n, rng.random())] {
            let proof = proof_of(&text, 100_000_000);
            assert_eq!(WidthProof::from_json(&proof.to_json()).as_ref(), Ok(&proof));
            assert!(holds(&proof), "{proof:?}");
            assert!(!holds(&WidthProof { lower: proof.upper + 1, ..proof.clone() }));
            assert!(!holds(&WidthProof { upper: proof.upper - 1, ..proof.clone() }));
            searches += usize::from(matches!(proof.witness, Witness::Search(_)));
        }
    }
    assert!(searches >= 3, "{searches}");
}

#[test]
fn merges_pass_from_their_width_on() {
    for_all(200, any_merges(1..=40), |(text, merges)| {
        let width = oracle::width(text.values(), &merges);
        let passes = |upper| check::merges(text.values(), &merges, upper, &mut Budget::unlimited());
        assert!(passes(width).is_ok() && (merges.is_empty() || passes(width - 1).is_err()));
    });
}

#[test]
fn tampered_groups_pass_exactly_when_the_definition_says_so() {
    let rng = &mut seeded(2);
    let mut answers = vec![];
    for n in [12, 20, 30, 50, 80, 150] {
        let text = random_permutation(n, rng);
        let bounds = width::bounds(&text, &mut Budget::work(20_000_000));
        let sound = bounds.findings().2.groups().unwrap();
        for _ in 0..400 {
            let mut groups = sound.clone();
            // A point moves to any group, to a new one or to none, or two groups become one.
            for _ in 0..rng.random_range(1..=3) {
                let point = rng.random_range(0..n as u32);
                groups.iter_mut().for_each(|group| group.retain(|&other| other != point));
                let [a, b] = [0; 2].map(|_| rng.random_range(0..groups.len()));
                match rng.random_range(0..4) {
                    0 => groups[a].push(point),
                    1 => groups.push(vec![point]),
                    2 => {
                        let joining = std::mem::take(&mut groups[b]);
                        groups[a].extend(joining);
                    }
                    _ => {}
                }
            }
            groups.retain(|group| !group.is_empty());
            let d = rng.random_range(bounds.lower.max(3) - 2..=bounds.lower);
            let expected = oracle::are_apart(text.values(), &groups, d);
            let checked = check::groups(text.values(), &groups, d, &mut Budget::unlimited());
            assert_eq!(checked.is_ok(), expected, "{text:?} {groups:?} {d}");
            answers.push(expected);
        }
    }
    let passed = answers.iter().filter(|&&answer| answer).count();
    assert!((300..2_000).contains(&passed), "both answers should be common: {passed}");
}

#[test]
fn a_search_passes_exactly_when_an_unpruned_one_finds_nothing() {
    let rng = &mut seeded(3);
    let short = (1..=7).flat_map(all_permutations);
    let longer = (8..=24).cycle().take(300).map(|n| random_permutation(n, rng)).collect_vec();
    let mut refuted = 0;
    for (text, d) in short.chain(longer).cartesian_product(1..=2) {
        let positions = (0..text.len() as u32).rev().collect_vec();
        let checked = check::search(text.values(), &positions, d, &mut Budget::unlimited());
        assert_eq!(checked.is_ok(), !oracle::can_finish(oracle::points(text.values()), d));
        refuted += usize::from(checked.is_ok() && d == 2);
    }
    assert!(refuted >= 30, "{refuted}");
}

#[test]
fn a_search_that_cannot_be_repeated_gives_way_to_the_best_groups() {
    let stored = include_str!("../../../tests/fixtures/width-proof-1-search.json");
    let text = WidthProof::from_json(stored).unwrap().text;
    let bounds = width::bounds(&text, &mut Budget::unlimited());
    assert_eq!((bounds.evidence.name(), bounds.lower), ("search", 4));
    let hasty = WidthProof::new(&bounds, &mut Budget::work(0));
    assert_eq!((hasty.lower, hasty.upper), (3, 4));
    assert!(holds(&hasty));
}

#[test]
fn a_grid_is_turned_into_groups_as_far_as_that_goes() {
    let bounds = width::bounds(&grid_to_and_fro(40), &mut Budget::work(100_000_000));
    assert_eq!((bounds.evidence.name(), bounds.lower), ("grid", 19));
    let proof = WidthProof::new(&bounds, &mut Budget::unlimited());
    assert!((17..=19).contains(&proof.lower) && holds(&proof), "{}", proof.lower);
}

#[test]
fn a_refusal_names_the_first_thing_that_fails() {
    let groups = r#""groups": [[1], [2], [3], [4]]"#;
    for (sound, changed, cause) in [
        ("width-proof", "proof", "its format is not"),
        (r#""version": 1"#, r#""version": 2"#, "version 2"),
        ("[2, 4, 1, 3]", "[2, 4, 1, 1]", "in pi"),
        (r#""lower": 2"#, r#""lower": 0"#, "a bound is 0"),
        (r#""lower": 2"#, r#""lower": 4294967295"#, "positions 1 and 2"),
        (r#""upper": 2,"#, "", "missing field `upper`"),
        (r#""upper": 2"#, r#""upper": 1"#, "merge 1 views 1 on the y axis"),
        ("[3, 4], [5, 6]", "[3, 4]", "4 points need 3 merges, and it has 2"),
        ("[3, 4], [5", "[0, 4], [5", "merge 2 names rectangle 0"),
        ("[3, 4], [5", "[2, 4], [5", "merge 2 names rectangle 2, which is not there"),
        ("[3, 4], [5", "[4, 4], [5", "merge 2 names rectangle 4, which is not there"),
        ("[5, 6]", "[5, 7]", "merge 3 names rectangle 7, which is not there"),
        ("[3], [4]]", "[3], [5]]", "group 4 names position 5, which pi lacks"),
        ("[3], [4]]", "[3], [0]]", "group 4 names position 0, which pi lacks"),
        ("[3], [4]]", "[3], [3]]", "group 4 names position 3, which was named before"),
        ("[3], [4]]", "[], [4]]", "group 3 is empty"),
        ("[3], [4]]", "[3]]", "positions 1 and 2 are in different groups"),
        (groups, r#""groups": [[1, 2, 3, 4]]"#, "needs two groups or more"),
        (groups, r#""groups": []"#, "needs two groups or more"),
        (groups, r#""search": []"#, "search is empty"),
        (groups, r#""search": [1, 2, 3]"#, "have a 1-wide decomposition"),
        (groups, r#""search": [1], "groups": []"#, "either groups or search"),
        (groups, r#""other": 1"#, "either groups or search"),
    ] {
        assert!(SHORT.contains(sound), "{sound}");
        let message = refusal(&SHORT.replace(sound, changed));
        assert!(message.contains(cause), "{changed}: {message}");
    }
    for length in 1..SHORT.trim_end().len() {
        assert!(refusal(&SHORT[..length]).contains("cut short"));
    }
}

#[test]
fn a_search_past_either_limit_is_refused() {
    let search = |n: usize, d| {
        let positions = (0..n as u32).collect_vec();
        let budget = &mut Budget::work(10_000_000_000);
        check::search(families::random(n, 1).values(), &positions, d, budget)
    };
    assert_eq!(search(65, 2), Err(ProofError::TooLarge("the points of a search, 64")));
    assert_eq!(search(64, 3), Err(ProofError::TooLarge("the families of a search, 200,000")));
}
