//! Merges, read as the contractions of twin-width.

use super::family::Family;
use permwidth::Rectangle;
use permwidth::decomposition::Label;

/// The graph of a text's inversions, with the points of each member contracted to one vertex. An
/// edge is two indices into the members, in the order of their labels.
///
/// In 2413 the inversions are 21, 41 and 43. Once 2 and 4 are merged, the edge from their box to the
/// 1 is black, since both lie above the 1, and the edge to the 3 is red, since only the 4 does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trigraph {
    /// Every point of the one forms an inversion with every point of the other.
    pub black: Vec<[usize; 2]>,
    /// Some do and some do not.
    pub red: Vec<[usize; 2]>,
}

impl Trigraph {
    /// Looks at every pair of points, so it takes O(n²) time.
    pub fn new(family: Family) -> Self {
        let labels: Vec<Label> = family.members().map(|(label, _)| label).collect();
        let mut trigraph = Self::default();
        for (second, &theirs) in labels.iter().enumerate() {
            for (first, &ours) in labels[..second].iter().enumerate() {
                let inversions_with = |own| {
                    family.points_of(theirs).filter(|&other| are_inverted(own, other)).count()
                };
                let inversions: usize = family.points_of(ours).map(inversions_with).sum();
                if inversions == family.points_of(ours).len() * family.points_of(theirs).len() {
                    trigraph.black.push([first, second]);
                } else if inversions > 0 {
                    trigraph.red.push([first, second]);
                }
            }
        }
        trigraph
    }
}

/// Whether the left one of two points is the higher.
fn are_inverted(a: Rectangle, b: Rectangle) -> bool {
    a.x.precedes(b.x) != a.y.precedes(b.y)
}

#[cfg(test)]
mod tests {
    use super::super::family::MergeHistory;
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;
    use permwidth::decomposition::MergeSequence;
    use std::collections::BTreeMap;

    #[test]
    fn the_example_in_the_comment() {
        let history = MergeHistory::new(MergeSequence::new(&perm("2413"), vec![[0, 1]]).unwrap());
        // The members are the 1, the 3 and the box.
        let expected = Trigraph { black: vec![[0, 2]], red: vec![[1, 2]] };
        assert_eq!(Trigraph::new(history.family(1)), expected);
    }

    /// Twin-width's own rule: a contraction keeps an edge black only if it was black at both ends.
    #[test]
    fn it_is_what_contracting_one_merge_at_a_time_gives() {
        let rng = &mut seeded(1);
        for n in 1..20 {
            let text = random_permutation(n, rng);
            let merges = random_merges(n, rng);
            let history = MergeHistory::new(MergeSequence::new(&text, merges.clone()).unwrap());
            let height = |point: Label| text.values()[point as usize];
            let mut labels = (0..n as Label).collect_vec();
            let inversions =
                (0..n as Label).tuple_combinations().filter(|&(a, b)| height(a) > height(b));
            let mut colours: BTreeMap<_, _> = inversions.map(|edge| (edge, "black")).collect();
            for step in 0..n {
                let Trigraph { black, red } = Trigraph::new(history.family(step));
                let edges =
                    black.iter().map(|e| (e, "black")).chain(red.iter().map(|e| (e, "red")));
                let found = edges.map(|(&[a, b], colour)| ((labels[a], labels[b]), colour));
                assert_eq!(found.collect::<BTreeMap<_, _>>(), colours);

                let Some(merge) = merges.get(step) else { break };
                let made = (n + step) as Label;
                labels.retain(|label| !merge.contains(label));
                for &other in &labels {
                    match merge.map(|part| colours.remove(&(part.min(other), part.max(other)))) {
                        [None, None] => None,
                        [Some("black"), Some("black")] => colours.insert((other, made), "black"),
                        _ => colours.insert((other, made), "red"),
                    };
                }
                colours.retain(|(a, _), _| !merge.contains(a));
                labels.push(made);
            }
        }
    }
}
