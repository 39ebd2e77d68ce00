//! Links, saved runs and proofs that every release must open. Add fixtures; never change one.

use permwidth::Budget;
use permwidth::proof::{Proof, ProofError, WidthProof};
use permwidth::stored::Snapshot;

#[track_caller]
fn assert_is_the_fixed_run(run: &Snapshot) {
    assert_eq!(run.pi.as_ref().unwrap().read().unwrap().compact(), "32784615");
    assert_eq!(run.sigma.as_ref().unwrap().read().unwrap().compact(), "132");
    assert_eq!(run.strategy.as_deref(), Some("gridding"));
    assert_eq!((run.d, run.r, run.step), (Some(2), Some(3), Some(2)));
    assert_eq!(run.merges, Some(vec![[0, 1], [2, 3], [8, 6]]));
    assert_eq!(run.extra, [("theme".into(), "dark".into())]);
}

#[test]
fn links_of_the_first_release_open() {
    let links: Vec<_> = include_str!("fixtures/links-1.txt").lines().collect();
    assert_eq!(links.len(), 4);
    for link in links {
        assert_is_the_fixed_run(&Snapshot::from_link(link).unwrap());
    }
}

#[test]
fn a_saved_run_of_version_1_opens() {
    let run = Snapshot::from_json(include_str!("fixtures/run-1.json")).unwrap();
    assert_is_the_fixed_run(&run);
    assert_eq!(run.pi.unwrap().text, "(1,3,7)(4,8,5)");
}

#[test]
fn a_proof_of_version_1_opens_and_holds_only_with_its_splits() {
    let stored = include_str!("fixtures/proof-1.json");
    let proof = Proof::from_json(stored).unwrap();
    assert_eq!((proof.pattern().len(), proof.text().len()), (16, 60));
    assert!(proof.cases() > 2);
    assert_eq!(proof.check(&mut Budget::unlimited()), Ok(()));
    let (claim, _) = stored.split_once(r#""splits""#).unwrap();
    let bare = Proof::from_json(&format!(r#"{claim}"splits": [null]}}"#)).unwrap();
    assert!(matches!(bare.check(&mut Budget::unlimited()), Err(ProofError::OpenCase { .. })));
}

#[test]
fn a_run_with_patterns_and_kept_ties_opens() {
    let run = Snapshot::from_json(include_str!("fixtures/run-1-patterns.json")).unwrap();
    let (pi, patterns) = (run.pi.unwrap(), run.sigma.unwrap().read_patterns().unwrap());
    assert_eq!((pi.text.as_str(), pi.options.keep_ties), ("2 5 1 2 2", true));
    assert_eq!(patterns[0].full_columns(), [2]);
    assert_eq!(patterns[1].loose_cells(), [[0, 0], [1, 2]]);
}

#[test]
fn width_proofs_of_version_1_open_and_hold() {
    for (stored, n, width) in [
        (include_str!("fixtures/width-proof-1.json"), 40, 4),
        (include_str!("fixtures/width-proof-1-search.json"), 40, 4),
        (include_str!("fixtures/width-proof-1-short.json"), 4, 2),
    ] {
        let proof = WidthProof::from_json(stored).unwrap();
        assert_eq!((proof.text().len(), proof.lower(), proof.upper()), (n, width, width));
        assert_eq!(proof.check(&mut Budget::unlimited()), Ok(()));
    }
}
