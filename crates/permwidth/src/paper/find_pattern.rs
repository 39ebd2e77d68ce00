//! Algorithm 2, FindPattern: all subproblems, solved merge by merge from the points up.

use crate::decomposition::{Decomposition, Label, Merge};
use crate::{Axis, Permutation, Rectangle};
use std::collections::BTreeSet;

const MAX_POINTS: usize = 64;
const MAX_ENTRIES: usize = 6;
/// Of all steps together. The count is known before any is solved.
const MAX_DISTRIBUTIONS: usize = 2_000_000;

/// The paper's (K, F), as the rectangle that each entry of σ is sent to, if any. K is the set of
/// those rectangles, so none of them has an empty share.
pub(crate) type Subproblem = [Option<Label>; MAX_ENTRIES];

/// Why [`find_pattern`] refused a question. [`Engine::Dp`](crate::matching::Engine::Dp) takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TooLarge {
    /// The text is too long.
    #[error("Algorithm 2 is run as printed for texts of up to {MAX_POINTS} points")]
    Text,
    /// The pattern is too long.
    #[error("Algorithm 2 is run as printed for patterns of up to {MAX_ENTRIES} entries")]
    Pattern,
    /// The decomposition is too wide for a pattern of this length.
    #[error("these merges are too wide for Algorithm 2: its table would have over 2,000,000 rows")]
    Table,
}

/// What Algorithm 2 found out.
#[derive(Clone, Debug)]
pub struct Table {
    pattern_length: usize,
    /// For each rectangle, its satisfiable subproblems with K = {that rectangle}.
    parts: Vec<Vec<Vec<u32>>>,
    pub(crate) satisfiable: BTreeSet<Subproblem>,
}

impl Table {
    /// The parts of σ that occur among a rectangle's points, each as the positions of its entries.
    ///
    /// # Panics
    /// If the decomposition has no such rectangle.
    pub fn parts_in(&self, rectangle: Label) -> &[Vec<u32>] {
        &self.parts[rectangle as usize]
    }

    /// The first rectangle to hold all of σ.
    pub fn first_holder(&self) -> Option<Label> {
        let is_whole = |part: &Vec<u32>| part.len() == self.pattern_length;
        self.parts.iter().position(|parts| parts.iter().any(is_whole)).map(|label| label as Label)
    }

    /// Whether π contains σ. The last rectangle holds whatever an earlier one does.
    pub fn contains(&self) -> bool {
        self.first_holder().is_some()
    }
}

/// Algorithm 2 of Section 5, for inputs of the size of a lecture.
///
/// It takes (dℓ)^O(ℓ) time for each merge of a d-wide decomposition. So it refuses more than 64
/// points, 6 entries, or 2,000,000 ways in all to distribute σ among connected sets.
///
/// ```
/// use permwidth::{Permutation, decomposition::Decomposition, paper::find_pattern};
///
/// //  4 │ . ● . .     Rectangle 4 is the left two points, and 5 the right two.
/// //  3 │ . . . ●     Each of them rises, so 21 first appears in 6, which is all four.
/// //  2 │ ● . . .
/// //  1 │ . . ● .
/// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let merges = Decomposition::new(&pi, vec![[0, 1], [2, 3], [4, 5]])?;
/// let table = find_pattern(&Permutation::from_one_based(&[2, 1])?, &merges)?;
/// assert_eq!(table.parts_in(4), [[0], [1]]);
/// assert_eq!(table.first_holder(), Some(6));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn find_pattern(pattern: &Permutation, merges: &Decomposition) -> Result<Table, TooLarge> {
    let (n, l) = (merges.point_count(), pattern.len());
    if n > MAX_POINTS {
        return Err(TooLarge::Text);
    }
    if l > MAX_ENTRIES {
        return Err(TooLarge::Pattern);
    }
    let question = Question { pattern, rectangles: merges.rectangles() };
    let sets = question.connected_sets_of_each_merge(n, merges.merges())?;

    // The base case. No point views another, so K is one point, which holds any one entry.
    let mut satisfiable = BTreeSet::new();
    for point in 0..n as Label {
        satisfiable
            .extend((0..l).map(|entry| subproblem(|other| (other == entry).then_some(point))));
    }
    // Lines 5 and 6 copy each subproblem without j to the next step. Here it simply stays.
    for ((j, &merge), sets) in (n as Label..).zip(merges.merges()).zip(sets) {
        for t in sets.iter().flat_map(|set| distributions(set, l)) {
            if bipartitions(t, j, merge).any(|split| question.is_solved(split, &satisfiable)) {
                satisfiable.insert(t);
            }
        }
    }

    let mut parts = vec![Vec::new(); merges.rectangles().len()];
    for &t in &satisfiable {
        if let [only] = Vec::from_iter(rectangles_of(t))[..] {
            parts[only as usize].push(shares(t).map(|(entry, _)| entry as u32).collect());
        }
    }
    parts.iter_mut().for_each(|own| own.sort());
    Ok(Table { pattern_length: l, parts, satisfiable })
}

pub(crate) fn subproblem(rectangle_of: impl FnMut(usize) -> Option<Label>) -> Subproblem {
    std::array::from_fn(rectangle_of)
}

/// Each entry in the range of `t`, with its rectangle.
pub(crate) fn shares(t: Subproblem) -> impl Iterator<Item = (usize, Label)> {
    t.into_iter().enumerate().filter_map(|(entry, label)| Some((entry, label?)))
}

pub(crate) fn rectangles_of(t: Subproblem) -> BTreeSet<Label> {
    t.into_iter().flatten().collect()
}

/// Every F that gives each rectangle of `set` at least one of the `l` entries.
pub(crate) fn distributions(set: &[Label], l: usize) -> impl Iterator<Item = Subproblem> {
    // Each entry is a digit, and the highest digit leaves it out.
    let base = set.len() + 1;
    let decoded = move |code: usize| {
        let digit = |entry: usize| code / base.pow(entry as u32) % base;
        subproblem(|entry| set.get(digit(entry)).copied().filter(|_| entry < l))
    };
    let uses_all = |t: &Subproblem| set.iter().all(|&label| t.contains(&Some(label)));
    (0..base.pow(l as u32)).map(decoded).filter(uses_all)
}

/// Lines 8 and 9: (K^Π, F^Π) for each way to share F(j) between the two that were merged into j.
pub(crate) fn bipartitions(
    t: Subproblem,
    j: Label,
    merge: Merge,
) -> impl Iterator<Item = Subproblem> {
    let share = t.iter().filter(|&&label| label == Some(j)).count();
    (0..1 << share).map(move |mut bits: usize| {
        t.map(|label| {
            if label != Some(j) {
                return label;
            }
            let half = merge[bits % 2];
            bits /= 2;
            Some(half)
        })
    })
}

pub(crate) struct Question<'a> {
    pub pattern: &'a Permutation,
    pub rectangles: &'a [Rectangle],
}

impl Question<'_> {
    /// Whether the two are adjacent in the visibility graph, of any step that has them both.
    pub fn are_adjacent(&self, a: Label, b: Label) -> bool {
        self.rectangles[a as usize].sees(self.rectangles[b as usize])
    }

    /// Proposition 5.2: the connected sets of at most ℓ rectangles that hold each merge's j.
    pub fn connected_sets_of_each_merge(
        &self,
        n: usize,
        merges: &[Merge],
    ) -> Result<Vec<BTreeSet<Vec<Label>>>, TooLarge> {
        let l = self.pattern.len();
        let mut family: Vec<_> = (0..n as Label).collect();
        let mut distributions = 0;
        let of_merge = |(j, merge): (Label, &Merge)| {
            family.retain(|label| !merge.contains(label));
            family.push(j);
            let (mut sets, mut unexplored) = (BTreeSet::from([vec![j]]), vec![vec![j]]);
            while let Some(set) = unexplored.pop() {
                distributions += (set.len() + 1).pow(l as u32);
                if distributions > MAX_DISTRIBUTIONS {
                    return Err(TooLarge::Table);
                }
                for &other in family.iter().filter(|other| set.len() < l && !set.contains(other)) {
                    let mut larger = [&set[..], &[other]].concat();
                    larger.sort_unstable();
                    let is_neighbour = set.iter().any(|&member| self.are_adjacent(member, other));
                    if is_neighbour && sets.insert(larger.clone()) {
                        unexplored.push(larger);
                    }
                }
            }
            Ok(sets)
        };
        (n as Label..).zip(merges).map(of_merge).collect()
    }

    /// Lines 10 and 11: T^Π, a subproblem for each connected component.
    pub fn components(&self, split: Subproblem) -> Vec<Subproblem> {
        let mut left = rectangles_of(split);
        let mut components = Vec::new();
        while let Some(first) = left.pop_first() {
            let mut component = vec![first];
            while let Some(&next) = left
                .iter()
                .find(|&&other| component.iter().any(|&own| self.are_adjacent(own, other)))
            {
                left.remove(&next);
                component.push(next);
            }
            components.push(split.map(|label| label.filter(|label| component.contains(label))));
        }
        components
    }

    /// Two components are compatible if their shares lie in σ as their rectangles lie in π. If they
    /// are not, these are two entries that do not, and on which axis.
    pub fn clash(&self, t1: Subproblem, t2: Subproblem) -> Option<(Axis, [usize; 2])> {
        let values = self.pattern.values();
        let disagree = |(p1, r1): (usize, Label), (p2, r2): (usize, Label)| {
            let [r1, r2] = [r1, r2].map(|label| self.rectangles[label as usize]);
            let in_pattern = [p1 < p2, values[p1] < values[p2]];
            let differs =
                |&axis: &Axis| r1.on(axis).precedes(r2.on(axis)) != in_pattern[axis as usize];
            Some((Axis::BOTH.into_iter().find(differs)?, [p1, p2]))
        };
        shares(t1).find_map(|first| shares(t2).find_map(|second| disagree(first, second)))
    }

    /// Line 12. As printed it forgets that the components must be satisfiable, as Lemma 5.3 asks.
    pub fn is_solved(&self, split: Subproblem, satisfiable: &BTreeSet<Subproblem>) -> bool {
        let components = self.components(split);
        components.iter().enumerate().all(|(index, t)| {
            satisfiable.contains(t)
                && components[..index].iter().all(|&other| self.clash(other, *t).is_none())
        })
    }
}
