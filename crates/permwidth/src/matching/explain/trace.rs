//! The subproblems that one embedding solves, step by step.

use super::Share;
use crate::Embedding;
use crate::decomposition::{Label, MergeSequence, MergeTree};
use crate::matching::dp::{Entries, Part, detach_component};

/// The paper's (K, F): a connected set of rectangles, each with its share of the pattern.
pub type Subproblem = Vec<Share>;

/// What undoing one merge does to the subproblem that holds the new rectangle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bipartition {
    /// The subproblem before it is split.
    pub subproblem: Subproblem,
    /// The shares of the two merged rectangles; one may be empty.
    pub halves: [Share; 2],
    /// The subproblems it falls into.
    pub components: Vec<Subproblem>,
}

/// The subproblems that an embedding solves at one step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// Together they hold every entry once.
    pub subproblems: Vec<Subproblem>,
    /// The split at this step's merge, unless the new rectangle holds no entry.
    pub bipartition: Option<Bipartition>,
}

/// Follows `embedding` to `step` of the merges, in O(ℓ · depth + ℓ²) time.
///
/// # Panics
/// It may, unless `sequence`, `tree` and `embedding` are all of one text.
pub fn step(
    sequence: &MergeSequence,
    tree: &MergeTree,
    embedding: &Embedding,
    step: usize,
) -> Step {
    let shares_at = |step: usize| {
        let mut shares: Vec<Share> = vec![];
        for (entry, &point) in (0..).zip(embedding.positions()) {
            // Climb to the rectangle that holds the point at this step.
            let mut label = point;
            while let Some(parent) =
                tree.parent(label).filter(|&parent| sequence.birth(parent) <= step)
            {
                label = parent;
            }
            match shares.iter_mut().find(|share| share.label == label) {
                Some(share) => share.entries.push(entry),
                None => shares.push(Share { label, entries: vec![entry] }),
            }
        }
        shares
    };
    let subproblems = components(sequence, shares_at(step));
    let made = (sequence.point_count() + step - 1) as Label;
    let holder = subproblems.iter().find(|shares| shares.iter().any(|share| share.label == made));
    let bipartition = holder.zip(sequence.children(made)).map(|(subproblem, children)| {
        let mut before = shares_at(step - 1);
        before.retain(|share| children.contains(&share.label) || subproblem.contains(share));
        let half = |label| {
            before
                .iter()
                .find(|share| share.label == label)
                .cloned()
                .unwrap_or(Share { label, entries: vec![] })
        };
        Bipartition {
            subproblem: subproblem.clone(),
            halves: children.map(half),
            components: components(sequence, before),
        }
    });
    Step { subproblems, bipartition }
}

fn components(sequence: &MergeSequence, shares: Vec<Share>) -> Vec<Subproblem> {
    // Only the labels matter to the components, and the pattern may be longer than a word.
    let mut parts: Vec<_> = shares
        .iter()
        .map(|share| Part { label: share.label, entries: Entries::<1>::NONE })
        .collect();
    let mut components: Vec<Subproblem> = vec![];
    while !parts.is_empty() {
        let start = detach_component(&mut parts, sequence.rectangles());
        let component = parts.split_off(start);
        components.push(
            shares
                .iter()
                .filter(|share| component.iter().any(|part| part.label == share.label))
                .cloned()
                .collect(),
        );
    }
    components.sort_by_key(|component| component[0].entries[0]);
    components
}
