use super::*;
use crate::matching::NoProof;
use crate::testing::*;
use crate::{Budget, Text, families};
use itertools::Itertools;
use rand::Rng;

fn checked(proof: &Proof) -> Result<(), ProofError> {
    proof.check(&mut Budget::unlimited())
}

/// The rule as it is defined, over all pairs of entries and all pairs of points.
fn naively_closes(proof: &Proof, case: &[(Split, bool)]) -> bool {
    let point = |of: &Permutation, at: usize| [at as i32, of.values()[at] as i32];
    let (length, n) = (proof.pattern.len(), proof.text.len());
    let allows = |entry: usize, at: usize| {
        case.iter().all(|(split, is_upper)| {
            let coordinate = point(&proof.text, at)[split.axis as usize];
            split.entry as usize != entry || (coordinate >= split.lower_count as i32) == *is_upper
        })
    };
    let mut sets =
        (0..length).map(|i| (0..n).filter(|&p| allows(i, p)).collect_vec()).collect_vec();
    loop {
        let before = sets.clone();
        for (i, j) in (0..length).cartesian_product(0..length).filter(|(i, j)| i != j) {
            let supports = |p: usize, q: usize| {
                (0..2).all(|axis| {
                    let needed = point(&proof.pattern, j)[axis] - point(&proof.pattern, i)[axis];
                    let has = point(&proof.text, q)[axis] - point(&proof.text, p)[axis];
                    has * needed.signum() >= needed.abs()
                })
            };
            sets[i].retain(|&p| before[j].iter().any(|&q| supports(p, q)));
        }
        if sets == before {
            return sets.iter().any(Vec::is_empty);
        }
    }
}

#[test]
fn the_checker_finds_the_first_open_case_of_any_tree() {
    let rng = &mut seeded(1);
    let mut outcomes = [0; 2];
    for _ in 0..3_000 {
        let (length, n) = (rng.random_range(2..=8), rng.random_range(6..=22));
        let (pattern, text) = (random_permutation(length, rng), random_permutation(n, rng));
        let mut proof = Proof::new(pattern, text, vec![]);
        let (mut open, mut cases) = (vec![vec![]], vec![]);
        while let Some(case) = open.pop() {
            let split = rng.random_bool(0.7 / (1.0 + case.len() as f64 / 3.0)).then(|| Split {
                entry: rng.random_range(0..length as u32),
                axis: Axis::BOTH[rng.random_range(0..2)],
                lower_count: rng.random_range(0..n as u32 + 2),
            });
            proof.nodes.push(split);
            match split {
                Some(split) => {
                    open.extend([true, false].map(|side| [&case[..], &[(split, side)]].concat()))
                }
                None => cases.push(case),
            }
        }
        let expected = cases.iter().position(|case| !naively_closes(&proof, case));
        let found = checked(&proof).err().map(|error| match error {
            ProofError::OpenCase { case, .. } => case,
            other => panic!("{other}"),
        });
        assert_eq!(found, expected, "{}", proof.to_json());
        assert!(expected.is_some() || !naive_contains(&proof.pattern, &proof.text));
        outcomes[usize::from(expected.is_some())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}

#[test]
fn every_avoids_gets_a_proof_that_survives_the_file() {
    let mut most_cases = 0;
    let sizes = [(3, 2), (5, 12), (9, 40), (16, 80), (29, 200)];
    for (seed, (length, n)) in (0..100).zip(sizes.into_iter().cycle()) {
        let (pattern, text) = (families::random(length, !seed), wide_or_narrow(n, seed));
        match Text::new(text.clone()).prove(&pattern.clone().into(), &mut Budget::unlimited()) {
            Ok(proof) => {
                assert_eq!(checked(&proof), Ok(()));
                most_cases = most_cases.max(proof.cases());
                assert_eq!(Proof::from_json(&proof.to_json()), Ok(proof));
            }
            Err(NoProof::Contains(found)) => {
                assert_eq!(text.pattern_at(found.positions()), pattern)
            }
            Err(other) => panic!("{other}"),
        }
    }
    assert!(most_cases > 5, "{most_cases}");
}

#[test]
fn a_refusal_names_its_cause() {
    let refusal = |fields: &str| {
        let json = format!(r#"{{"format": "permwidth-proof", {fields}}}"#);
        assert!(is_proof(&json));
        Proof::from_json(&json).and_then(|proof| checked(&proof)).unwrap_err().to_string()
    };
    let with_splits = |splits: &str| {
        refusal(&format!(r#""version": 1, "pi": [2, 1, 3], "sigma": [1, 2], "splits": {splits}"#))
    };
    for (message, expected) in [
        (with_splits("[null]"), "case 1 (no split) does not close"),
        (with_splits(r#"[[2, "value", 2], null, null]"#), "case 2 (value of entry 2 > 2) does not"),
        (with_splits("[]"), "splits ends before the tree does"),
        (with_splits(r#"[[1, "value", 2], null]"#), "splits ends before the tree does"),
        (with_splits("[null, null]"), "the tree ends before item 2"),
        (with_splits(r#"[[3, "value", 1], null, null]"#), "names entry 3, which sigma lacks"),
        (with_splits(r#"[[0, "value", 1], null, null]"#), "names entry 0"),
        (with_splits(r#"[[1, "height", 1], null, null]"#), "unknown variant `height`"),
        (with_splits(r#"[[1, "value", -1], null, null]"#), "invalid value: integer `-1`"),
        (with_splits(&"[".repeat(100_000)), "damaged"),
        (refusal(r#""version": 2, "splits": 7"#), "version 2, which needs a newer permwidth"),
        (
            refusal(r#""version": 1, "pi": [1, 1], "sigma": [1], "splits": [null]"#),
            "in pi, 1 stands",
        ),
        (refusal(r#""version": 1, "pi": [1], "sigma": [1]"#), "missing field `splits`"),
    ] {
        assert!(message.contains(expected), "{message}");
    }
    let large = Proof::new(families::random(5_000, 0), families::random(10_000, 0), vec![None]);
    assert!(matches!(Proof::from_json(&large.to_json()), Err(ProofError::TooLarge(_))));
}

#[test]
fn a_very_deep_proof_needs_no_stack_and_stops_with_the_budget() {
    let split = Some(Split { entry: 0, axis: Axis::X, lower_count: 9 });
    let nodes = [vec![split; 100_000], vec![None; 100_001]].concat();
    let proof = Proof::new(perm("21"), perm("123"), nodes);
    assert_eq!(checked(&proof), Ok(()));
    assert_eq!(proof.check(&mut Budget::work(1_000)), Err(ProofError::OutOfBudget));
}
