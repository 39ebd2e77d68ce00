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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subproblem([Option<Label>; MAX_ENTRIES]);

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

/// What Algorithm 2 found out. Its methods are the algorithm's steps, so each can be run again.
#[derive(Clone, Debug)]
pub struct Table {
    pattern: Permutation,
    rectangles: Vec<Rectangle>,
    /// For each merge, the connected sets that hold the rectangle that it makes.
    sets: Vec<BTreeSet<Vec<Label>>>,
    /// For each rectangle, its satisfiable subproblems with K = {that rectangle}.
    parts: Vec<Vec<Vec<u32>>>,
    satisfiable: BTreeSet<Subproblem>,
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
        let is_whole = |part: &Vec<u32>| part.len() == self.pattern.len();
        self.parts.iter().position(|parts| parts.iter().any(is_whole)).map(|label| label as Label)
    }

    /// Whether π contains σ. The last rectangle holds whatever an earlier one does.
    pub fn contains(&self) -> bool {
        self.first_holder().is_some()
    }

    /// The subproblems that have a solution, of all steps.
    pub fn satisfiable(&self) -> &BTreeSet<Subproblem> {
        &self.satisfiable
    }

    /// The connected sets of at most ℓ rectangles that hold the one made by this merge, from 0.
    pub fn connected_sets(&self, merge: usize) -> impl Iterator<Item = &[Label]> {
        self.sets.get(merge).into_iter().flatten().map(Vec::as_slice)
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
    let rectangles = merges.rectangles().to_vec();
    let (parts, satisfiable) = (vec![Vec::new(); rectangles.len()], BTreeSet::new());
    let mut table =
        Table { pattern: pattern.clone(), rectangles, sets: vec![], parts, satisfiable };
    table.sets = table.connected_sets_of_each_merge(n, merges.merges())?;

    // The base case. No point views another, so K is one point, which holds any one entry.
    for point in 0..n as Label {
        let alone = |entry| Subproblem::new(|other| (other == entry).then_some(point));
        table.satisfiable.extend((0..l).map(alone));
    }
    // Lines 5 and 6 copy each subproblem without j to the next step. Here it simply stays.
    for ((j, &merge), sets) in (n as Label..).zip(merges.merges()).zip(&table.sets) {
        for t in sets.iter().flat_map(|set| Subproblem::distributions(set, l)) {
            if t.bipartitions(j, merge).any(|split| table.is_solved(split)) {
                table.satisfiable.insert(t);
            }
        }
    }

    for &t in &table.satisfiable {
        if let [only] = Vec::from_iter(t.rectangles())[..] {
            table.parts[only as usize].push(t.shares().map(|(entry, _)| entry as u32).collect());
        }
    }
    table.parts.iter_mut().for_each(|own| own.sort());
    Ok(table)
}

impl Subproblem {
    /// Sends each entry to the rectangle that `rectangle_of` names for it, if any.
    pub fn new(rectangle_of: impl FnMut(usize) -> Option<Label>) -> Self {
        Self(std::array::from_fn(rectangle_of))
    }

    /// The rectangle that `entry` is sent to.
    pub fn rectangle_of(self, entry: usize) -> Option<Label> {
        *self.0.get(entry)?
    }

    /// Each entry that is sent somewhere, with its rectangle.
    pub fn shares(self) -> impl Iterator<Item = (usize, Label)> {
        self.0.into_iter().enumerate().filter_map(|(entry, label)| Some((entry, label?)))
    }

    /// The paper's K.
    pub fn rectangles(self) -> BTreeSet<Label> {
        self.0.into_iter().flatten().collect()
    }

    /// Every F that gives each rectangle of `set` at least one of the `l` entries.
    pub fn distributions(set: &[Label], l: usize) -> impl Iterator<Item = Self> {
        // Each entry is a digit, and the highest digit leaves it out.
        let base = set.len() + 1;
        let decoded = move |code: usize| {
            let digit = |entry: usize| code / base.pow(entry as u32) % base;
            Self::new(|entry| set.get(digit(entry)).copied().filter(|_| entry < l))
        };
        let uses_all = |t: &Self| set.iter().all(|&label| t.0.contains(&Some(label)));
        (0..base.pow(l as u32)).map(decoded).filter(uses_all)
    }

    /// Lines 8 and 9: (K^Π, F^Π) for each way to share F(j) between the two that `merge` made j of.
    pub fn bipartitions(self, j: Label, merge: Merge) -> impl Iterator<Item = Self> {
        let share = self.shares().filter(|&(_, label)| label == j).count();
        (0..1 << share).map(move |mut bits: usize| {
            Self(self.0.map(|label| {
                if label != Some(j) {
                    return label;
                }
                let half = merge[bits % 2];
                bits /= 2;
                Some(half)
            }))
        })
    }
}

impl Table {
    /// Whether the two are adjacent in the visibility graph, of any step that has them both.
    fn are_adjacent(&self, a: Label, b: Label) -> bool {
        self.rectangles[a as usize].sees(self.rectangles[b as usize])
    }

    /// Proposition 5.2: the connected sets of at most ℓ rectangles that hold each merge's j.
    fn connected_sets_of_each_merge(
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
        let mut left = split.rectangles();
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
            let is_own = |label: &Label| component.contains(label);
            components.push(Subproblem::new(|entry| split.rectangle_of(entry).filter(is_own)));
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
        t1.shares().find_map(|first| t2.shares().find_map(|second| disagree(first, second)))
    }

    /// Line 12. As printed it forgets that the components must be satisfiable, as Lemma 5.3 asks.
    pub fn is_solved(&self, split: Subproblem) -> bool {
        let components = self.components(split);
        components.iter().enumerate().all(|(index, t)| {
            self.satisfiable.contains(t)
                && components[..index].iter().all(|&other| self.clash(other, *t).is_none())
        })
    }
}
