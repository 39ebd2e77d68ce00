//! Section 5: Algorithm 2's table, with any one subproblem laid open as in Lemma 5.3.

use permwidth::decomposition::{Decomposition, Label};
use permwidth::paper::{Subproblem, Table, TooLarge, find_pattern};
use permwidth::{Axis, Permutation};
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
    pattern: &'a Permutation,
    merges: &'a Decomposition,
    table: Table,
}

impl<'a> Program<'a> {
    pub fn new(pattern: &'a Permutation, merges: &'a Decomposition) -> Result<Self, TooLarge> {
        let table = find_pattern(pattern, merges)?;
        Ok(Self { pattern, merges, table })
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
            let asked = |part: &Vec<u32>| {
                Subproblem::new(|at| part.contains(&(at as u32)).then_some(label))
            };
            let solved = largest.into_iter().filter_map(|part| self.solution(asked(part)));
            Holding { parts: solved.map(|points| self.places(points)).collect() }
        };
        (0..=self.merges.root()).map(holding).collect()
    }

    /// The connected sets of at most ℓ members that hold the newest, after `step` merges.
    pub fn connected_sets(&self, step: usize) -> Vec<Vec<Label>> {
        let of_step = step.checked_sub(1).map(|merge| self.table.connected_sets(merge));
        let mut sets: Vec<_> = of_step.into_iter().flatten().map(<[_]>::to_vec).collect();
        sets.sort_by_key(Vec::len);
        sets
    }

    /// A walk from the first of `set` around a spanning tree of its component in `set`, and back.
    pub fn walk(&self, set: &[Label]) -> Vec<Label> {
        let (mut walk, mut path) = (vec![], Vec::from_iter(set.first().copied()));
        while let Some(&here) = path.last() {
            walk.push(here);
            let rectangle = |label: Label| self.merges.rectangles()[label as usize];
            let is_new =
                |&&next: &&Label| !walk.contains(&next) && rectangle(here).sees(rectangle(next));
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
        let newest = |t: Subproblem| t.rectangles().last().map_or(0, |&label| label as usize);
        let is_at_step =
            |t: &Subproblem| newest(*t) >= n && step.is_none_or(|step| newest(*t) == n + step - 1);
        let shows = |&t: &Subproblem| {
            let split = self.working_split(t).map(|split| self.table.components(split));
            let sizes = split.iter().flatten().map(|&part| part.rectangles().len());
            let is_joint = t.rectangles().len() > 1;
            let all = sizes.clone().sum::<usize>();
            let is_divided = all > t.rectangles().len();
            let has_depth = t.shares().filter(|&(_, label)| label as usize >= n).count();
            (
                is_joint,
                is_divided,
                sizes.clone().count() > 1,
                sizes.max() > Some(1),
                t.shares().count(),
                has_depth,
            )
        };
        let best = self.table.satisfiable().iter().copied().filter(is_at_step).max_by_key(shows)?;
        Some((newest(best) + 1 - n, self.places(best)))
    }

    /// A way to share entries among `set`: satisfiable if any is, and with as many as can be.
    pub fn telling_shares(&self, set: &[Label]) -> Places {
        let l = self.pattern.len();
        let shows = |&t: &Subproblem| (self.table.satisfiable().contains(&t), t.shares().count());
        let best = Subproblem::distributions(&set[..set.len().min(l)], l).max_by_key(shows);
        self.places(best.unwrap_or_default())
    }

    /// # Panics
    /// Unless the places are members of one family.
    pub fn open(&self, places: &[Option<Label>]) -> LaidOpen {
        let t = Subproblem::new(|entry| places.get(entry).copied().flatten());
        let mut ways: Vec<Way> = self.splits(t).into_iter().map(|split| self.way(split)).collect();
        let rectangles =
            |way: &Way| Subproblem::new(|at| *way.places.0.get(at)?).rectangles().len();
        ways.sort_by_key(|way| {
            (!way.works, way.clash.is_none(), usize::MAX - rectangles(way) - way.components.len())
        });
        LaidOpen { components: self.components(t), ways }
    }

    fn places(&self, t: Subproblem) -> Places {
        Places((0..self.pattern.len()).map(|entry| t.rectangle_of(entry)).collect())
    }

    /// There are none if all its rectangles are single points.
    fn splits(&self, t: Subproblem) -> Vec<Subproblem> {
        let newest = t.rectangles().pop_last();
        let undone = newest.and_then(|j| Some(t.bipartitions(j, self.merges.children(j)?)));
        undone.into_iter().flatten().collect()
    }

    fn working_split(&self, t: Subproblem) -> Option<Subproblem> {
        let works = |&split: &Subproblem| self.table.is_solved(split);
        self.splits(t).into_iter().find(works)
    }

    /// Follows working splits down to single points. The depth is at most the number of merges.
    fn solution(&self, t: Subproblem) -> Option<Subproblem> {
        if !self.table.satisfiable().contains(&t) {
            return None;
        }
        let Some(split) = self.working_split(t) else { return Some(t) };
        let parts: Vec<_> = self.table.components(split);
        let solved: Vec<_> = parts.into_iter().filter_map(|part| self.solution(part)).collect();
        Some(Subproblem::new(|entry| solved.iter().find_map(|points| points.rectangle_of(entry))))
    }

    fn components(&self, t: Subproblem) -> Vec<Component> {
        let component = |part| Component {
            places: self.places(part),
            solution: self.solution(part).map(|points| self.places(points)),
        };
        self.table.components(t).into_iter().map(component).collect()
    }

    fn way(&self, split: Subproblem) -> Way {
        let parts = self.table.components(split);
        let mut pairs =
            parts.iter().enumerate().flat_map(|(at, &a)| parts[..at].iter().map(move |&b| (a, b)));
        let clash = pairs.find_map(|(a, b)| self.table.clash(a, b)).map(|(axis, mut entries)| {
            let values = self.pattern.values();
            entries
                .sort_by_key(|&entry| if axis == Axis::X { entry as u32 } else { values[entry] });
            Clash { axis: axis as usize, entries }
        });
        Way {
            places: self.places(split),
            components: self.components(split),
            works: self.table.is_solved(split),
            clash,
        }
    }
}
