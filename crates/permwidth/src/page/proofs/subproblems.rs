//! Section 5: Algorithm 2's table, with any one subproblem laid open as in Lemma 5.3.

use crate::decomposition::{Decomposition, Label};
use crate::paper::find_pattern::{
    Question, Subproblem, Table, bipartitions, distributions, rectangles_of, shares, subproblem,
};
use crate::paper::{TooLarge, find_pattern};
use crate::{Axis, Permutation};
use serde::Serialize;

/// For each entry of σ, the rectangle or the point that it is sent to, if any.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Places(pub Vec<Option<Label>>);

/// A subproblem: its rectangles are connected.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Component {
    pub places: Places,
    /// The points of a solution, if it is satisfiable.
    pub solution: Option<Places>,
}

/// Two entries in different components, which σ has in one order and their rectangles in the other.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Clash {
    pub axis: usize,
    /// In σ's order along that axis.
    pub entries: [usize; 2],
}

/// One bipartition Π of the newest rectangle's share.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Way {
    pub places: Places,
    pub components: Vec<Component>,
    pub clash: Option<Clash>,
    pub works: bool,
}

/// A distribution of entries among the members of one family.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct LaidOpen {
    /// It is a subproblem if there is just one.
    pub components: Vec<Component>,
    /// The ways to undo the merge of its newest rectangle, with the most instructive first.
    pub ways: Vec<Way>,
}

/// The parts of σ that a rectangle holds, other than those within a larger one that it holds.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Holding {
    /// Each as the points that play it, the largest first.
    pub parts: Vec<Places>,
}

/// Algorithm 2, once it has run.
pub struct Program<'a> {
    question: Question<'a>,
    merges: &'a Decomposition,
    table: Table,
}

impl<'a> Program<'a> {
    pub fn new(pattern: &'a Permutation, merges: &'a Decomposition) -> Result<Self, TooLarge> {
        let table = find_pattern(pattern, merges)?;
        Ok(Self { question: Question { pattern, rectangles: merges.rectangles() }, merges, table })
    }

    /// What each rectangle holds, by label.
    pub fn holdings(&self) -> Vec<Holding> {
        let holding = |label: Label| {
            let all = self.table.parts_in(label);
            let is_within = |part: &[u32], other: &[u32]| {
                part.len() < other.len() && part.iter().all(|entry| other.contains(entry))
            };
            let mut largest: Vec<_> =
                all.iter().filter(|part| !all.iter().any(|other| is_within(part, other))).collect();
            largest.sort_by_key(|part| usize::MAX - part.len());
            let asked =
                |part: &Vec<u32>| subproblem(|at| part.contains(&(at as u32)).then_some(label));
            let solved = largest.into_iter().filter_map(|part| self.solution(asked(part)));
            Holding { parts: solved.map(|points| self.places(points)).collect() }
        };
        (0..=self.merges.root()).map(holding).collect()
    }

    /// The connected sets of at most ℓ members that hold the newest, after `step` merges.
    pub fn connected_sets(&self, step: usize) -> Vec<Vec<Label>> {
        let (n, merges) = (self.merges.point_count(), &self.merges.merges()[..step]);
        let of_steps = self.question.connected_sets_of_each_merge(n, merges);
        let mut sets =
            Vec::from_iter(of_steps.ok().and_then(|mut all| all.pop()).unwrap_or_default());
        sets.sort_by_key(Vec::len);
        sets
    }

    /// A walk from the first of `set` around a spanning tree of its component in `set`, and back.
    pub fn walk(&self, set: &[Label]) -> Vec<Label> {
        let (mut walk, mut path) = (vec![], Vec::from_iter(set.first().copied()));
        while let Some(&here) = path.last() {
            walk.push(here);
            let is_new =
                |&&next: &&Label| !walk.contains(&next) && self.question.are_adjacent(here, next);
            match set.iter().find(is_new) {
                Some(&next) => path.push(next),
                None => _ = path.pop(),
            }
        }
        walk
    }

    /// The step, and a subproblem of it, whose split shows the most.
    pub fn telling_subproblem(&self, step: Option<usize>) -> Option<(usize, Places)> {
        let n = self.merges.point_count();
        let newest = |t: Subproblem| rectangles_of(t).last().map_or(0, |&label| label as usize);
        let is_at_step =
            |t: &Subproblem| newest(*t) >= n && step.is_none_or(|step| newest(*t) == n + step - 1);
        let shows = |&t: &Subproblem| {
            let split = self.working_split(t).map(|split| self.question.components(split));
            let sizes = split.iter().flatten().map(|&part| rectangles_of(part).len());
            let is_joint = rectangles_of(t).len() > 1;
            let all = sizes.clone().sum::<usize>();
            let is_divided = all > rectangles_of(t).len();
            let has_depth = shares(t).filter(|&(_, label)| label as usize >= n).count();
            (
                is_joint,
                is_divided,
                sizes.clone().count() > 1,
                sizes.max() > Some(1),
                shares(t).count(),
                has_depth,
            )
        };
        let best = self.table.satisfiable.iter().copied().filter(is_at_step).max_by_key(shows)?;
        Some((newest(best) + 1 - n, self.places(best)))
    }

    /// A way to share entries among `set`: satisfiable if any is, and with as many as can be.
    pub fn telling_shares(&self, set: &[Label]) -> Places {
        let l = self.question.pattern.len();
        let shows = |&t: &Subproblem| (self.table.satisfiable.contains(&t), shares(t).count());
        let best = distributions(&set[..set.len().min(l)], l).max_by_key(shows);
        self.places(best.unwrap_or_default())
    }

    /// # Panics
    /// Unless the places are members of one family.
    pub fn open(&self, places: &[Option<Label>]) -> LaidOpen {
        let t = subproblem(|entry| places.get(entry).copied().flatten());
        let mut ways: Vec<Way> = self.splits(t).into_iter().map(|split| self.way(split)).collect();
        let rectangles = |way: &Way| rectangles_of(subproblem(|at| *way.places.0.get(at)?)).len();
        ways.sort_by_key(|way| {
            (!way.works, way.clash.is_none(), usize::MAX - rectangles(way) - way.components.len())
        });
        LaidOpen { components: self.components(t), ways }
    }

    fn places(&self, t: Subproblem) -> Places {
        Places(t[..self.question.pattern.len()].to_vec())
    }

    /// There are none if all its rectangles are single points.
    fn splits(&self, t: Subproblem) -> Vec<Subproblem> {
        let newest = rectangles_of(t).pop_last();
        let undone = newest.and_then(|j| Some(bipartitions(t, j, self.merges.children(j)?)));
        undone.into_iter().flatten().collect()
    }

    fn working_split(&self, t: Subproblem) -> Option<Subproblem> {
        let works = |&split: &Subproblem| self.question.is_solved(split, &self.table.satisfiable);
        self.splits(t).into_iter().find(works)
    }

    /// Follows working splits down to single points. The depth is at most the number of merges.
    fn solution(&self, t: Subproblem) -> Option<Subproblem> {
        if !self.table.satisfiable.contains(&t) {
            return None;
        }
        let Some(split) = self.working_split(t) else { return Some(t) };
        let parts: Vec<_> = self.question.components(split);
        let solved: Vec<_> = parts.into_iter().filter_map(|part| self.solution(part)).collect();
        Some(subproblem(|entry| solved.iter().find_map(|points| points[entry])))
    }

    fn components(&self, t: Subproblem) -> Vec<Component> {
        let component = |part| Component {
            places: self.places(part),
            solution: self.solution(part).map(|points| self.places(points)),
        };
        self.question.components(t).into_iter().map(component).collect()
    }

    fn way(&self, split: Subproblem) -> Way {
        let parts = self.question.components(split);
        let mut pairs =
            parts.iter().enumerate().flat_map(|(at, &a)| parts[..at].iter().map(move |&b| (a, b)));
        let clash =
            pairs.find_map(|(a, b)| self.question.clash(a, b)).map(|(axis, mut entries)| {
                let values = self.question.pattern.values();
                entries.sort_by_key(
                    |&entry| if axis == Axis::X { entry as u32 } else { values[entry] },
                );
                Clash { axis: axis as usize, entries }
            });
        Way {
            places: self.places(split),
            components: self.components(split),
            works: self.question.is_solved(split, &self.table.satisfiable),
            clash,
        }
    }
}
