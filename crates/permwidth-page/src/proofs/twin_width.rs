//! The twin-width of a permutation's two orders, from its own definition and without rectangles.

use crate::MergeHistory;
use permwidth::Permutation;
use permwidth::decomposition::Label;
use rustc_hash::FxHashSet;
use serde::Serialize;

/// Up to this length, the least red degree of all contraction sequences is searched for.
const MAX_SEARCHED: usize = 10;

/// Two parts that are not homogeneous in one of the orders.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct RedEdge {
    pub ends: [Label; 2],
    /// 0 for the order of positions, and 1 for that of values.
    pub axis: usize,
    /// Three points in that order. The middle one is of one part, and the outer two of the other.
    pub witness: [u32; 3],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct TwinWidth {
    /// The red edges at each step.
    pub red: Vec<Vec<RedEdge>>,
    /// The most red neighbours that a part ever has.
    pub degree: usize,
    /// The least that any sequence achieves, for a short text.
    pub least: Option<usize>,
}

pub fn twin_width(text: &Permutation, history: &MergeHistory) -> TwinWidth {
    let mut degree = 0;
    let red_at = |step| {
        let labels: Vec<Label> = history.tree().family(step).collect();
        let parts: Vec<_> =
            labels.iter().map(|&label| history.tree().points(label).to_vec()).collect();
        degree = degree.max(red_degree(text, &parts));
        let mut edges = vec![];
        for second in 0..parts.len() {
            for (first, axis) in (0..second).flat_map(|first| [(first, 0), (first, 1)]) {
                let ends = [labels[first], labels[second]];
                let witness = disagreement(text, axis, &parts[first], &parts[second]);
                edges.extend(witness.map(|witness| RedEdge { ends, axis, witness }));
            }
        }
        edges
    };
    let red = (0..=history.sequence().merges().len()).map(red_at).collect();
    TwinWidth { red, degree, least: (text.len() <= MAX_SEARCHED).then(|| least_red_degree(text)) }
}

/// Two parts are homogeneous in an order unless one has a point between two of the other.
fn disagreement(text: &Permutation, axis: usize, a: &[u32], b: &[u32]) -> Option<[u32; 3]> {
    let rank = |&point: &u32| [point, text.values()[point as usize]][axis];
    let inside = |outer: &[u32], inner: &[u32]| {
        let (first, last) =
            (outer.iter().copied().min_by_key(rank)?, outer.iter().copied().max_by_key(rank)?);
        let middle =
            inner.iter().find(|point| (rank(&first)..rank(&last)).contains(&rank(point)))?;
        Some([first, *middle, last])
    };
    inside(a, b).or_else(|| inside(b, a))
}

fn red_degree(text: &Permutation, parts: &[Vec<u32>]) -> usize {
    let degree = |own: &Vec<u32>| {
        let is_red =
            |other: &&Vec<u32>| (0..2).any(|axis| disagreement(text, axis, own, other).is_some());
        parts.iter().filter(|&other| other != own).filter(is_red).count()
    };
    parts.iter().map(degree).max().unwrap_or(0)
}

pub(super) fn least_red_degree(text: &Permutation) -> usize {
    let points: Vec<Vec<u32>> = (0..text.len() as u32).map(|point| vec![point]).collect();
    let can_finish = |&limit: &usize| {
        let (mut seen, mut open) = (FxHashSet::default(), vec![points.clone()]);
        while let Some(parts) = open.pop() {
            // With so few parts left, none can have too many neighbours.
            if parts.len() <= limit + 1 {
                return true;
            }
            for (first, second) in (0..parts.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
                let mut next = parts.clone();
                let gone = next.remove(second);
                next[first].extend(gone);
                next[first].sort_unstable();
                if red_degree(text, &next) <= limit && seen.insert(next.clone()) {
                    open.push(next);
                }
            }
        }
        false
    };
    (0..).find(can_finish).expect("a limit of n − 1 allows any sequence")
}
