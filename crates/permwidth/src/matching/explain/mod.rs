//! The dynamic program's subproblems, laid open for a reader.

mod inspector;
mod trace;

pub use inspector::{Fit, Inspector, LONGEST_EXPLAINED, SplitOutcome};
pub use trace::{Bipartition, Step, Subproblem, step};

use crate::decomposition::Label;

/// A rectangle with the entries of the pattern, by position, that lie among its points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Share {
    pub label: Label,
    pub entries: Vec<u32>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decomposition::{MergeSequence, MergeTree};
    use crate::testing::*;
    use crate::{Budget, Embedding, Permutation};
    use itertools::Itertools;

    fn cases() -> impl Iterator<Item = (Permutation, Permutation, MergeSequence)> {
        (0..60).map(|seed| {
            let rng = &mut seeded(seed);
            let text = random_permutation(9, rng);
            let sequence = MergeSequence::new(&text, random_merges(9, rng)).unwrap();
            (random_permutation(4, rng), text, sequence)
        })
    }

    /// Lemma 5.3.
    #[test]
    fn fits_and_splits_agree_with_brute_force() {
        let budget = &mut Budget::unlimited();
        for (pattern, text, sequence) in cases() {
            let (tree, mut inspector) =
                (MergeTree::new(&sequence), Inspector::new(&pattern, &sequence).unwrap());
            let occurrences = naive_occurrences(&pattern, &text);
            for label in 0..17 {
                let points =
                    text.pattern_at(&tree.points(label).iter().copied().sorted().collect_vec());
                for fit in inspector.fits(label, budget).unwrap() {
                    assert_eq!(
                        fit.fits,
                        naive_contains(&pattern.pattern_at(&fit.entries), &points)
                    );
                }
                for (shares, outcome) in inspector.splits(label, budget).unwrap() {
                    let holds = |o: &Vec<u32>, share: &Share| {
                        share.entries.iter().all(|&e| tree.is_within(o[e as usize], share.label))
                    };
                    let works =
                        occurrences.iter().any(|o| shares.iter().all(|share| holds(o, share)));
                    assert_eq!(outcome == SplitOutcome::Works, works);
                }
            }
        }
    }

    /// Lemma 5.3.
    #[test]
    fn each_step_splits_a_subproblem_into_those_of_the_step_before() {
        let mut followed = 0;
        for (pattern, text, sequence) in cases() {
            let Some(positions) = naive_occurrences(&pattern, &text).pop() else { continue };
            let (tree, embedding) =
                (MergeTree::new(&sequence), Embedding::new(&pattern, &text, positions).unwrap());
            let steps = (0..9).map(|s| step(&sequence, &tree, &embedding, s)).collect_vec();
            assert_eq!((steps[0].subproblems.len(), &steps[0].bipartition), (4, &None));
            assert_eq!(steps[8].subproblems, [[Share { label: 16, entries: vec![0, 1, 2, 3] }]]);
            for (before, after) in steps.iter().tuple_windows() {
                let mut undone = after.subproblems.clone();
                if let Some(Bipartition { subproblem, components, .. }) = &after.bipartition {
                    undone.retain(|other| other != subproblem);
                    undone.extend(components.clone());
                    undone.sort_by_key(|component| component[0].entries[0]);
                }
                assert_eq!(undone, before.subproblems);
            }
            followed += 1;
        }
        assert!(followed >= 30, "{followed}");
    }
}
