//! Boxes tried on two points of a sub-pattern, which is how a lower bound on the width is seen.
//!
//! The sub-pattern lies at the positions `among`, in increasing order, and `groups` has the group
//! of each of its points.

use permwidth::Permutation;
use permwidth::width::{close_pairs, closest_pair};
use serde::Serialize;
use std::cmp::Reverse;

/// Four points have six pairs, which can all be shown. Of more, only one of the closest is.
const MOST_TRIED: usize = 6;
/// Among larger groups, so many near pairs are compared.
const COMPARED: usize = 100;

/// The box of two points. A merge that brings the two together makes a box at least this large.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
pub struct TriedBox {
    /// Their positions.
    pub pair: [u32; 2],
    /// A point of each other group that it views, in its columns and in its rows.
    pub views: [Vec<u32>; 2],
    /// The width of that merge: one more than the most that the box views.
    pub width: u32,
}

/// The box of `pair`.
pub fn tried_box(text: &Permutation, among: &[u32], groups: &[u32], pair: [u32; 2]) -> TriedBox {
    let members = || among.iter().copied().zip(groups.iter().copied());
    let between = |coordinate: &dyn Fn(u32) -> u32| {
        let [a, b] = pair.map(coordinate);
        let is_inside = |&(at, _): &(u32, u32)| (a.min(b) + 1..a.max(b)).contains(&coordinate(at));
        let mut is_counted = vec![false; among.len()];
        for (_, own) in members().filter(|(at, _)| pair.contains(at)) {
            is_counted[own as usize] = true;
        }
        let is_new =
            |&(_, group): &(u32, u32)| !std::mem::replace(&mut is_counted[group as usize], true);
        members().filter(is_inside).filter(is_new).map(|(at, _)| at).collect()
    };
    let views: [Vec<u32>; 2] = [between(&|at| at), between(&|at| text.values()[at as usize])];
    TriedBox { pair, width: views[0].len().max(views[1].len()) as u32 + 1, views }
}

/// The boxes of all pairs from different groups if they are few, or else that of one near pair.
pub fn tried_boxes(text: &Permutation, among: &[u32], groups: &[u32]) -> Vec<TriedBox> {
    let part = text.pattern_at(among);
    let Some(closest) = closest_pair(&part) else { return vec![] };
    let boxes_within = |distance| {
        let pairs = close_pairs(&part, distance).map(|pair| pair.positions.map(|at| at as usize));
        let apart = pairs.filter(|&[a, b]| groups[a] != groups[b]).take(COMPARED);
        apart
            .map(|pair| tried_box(text, among, groups, pair.map(|at| among[at])))
            .collect::<Vec<_>>()
    };
    if among.len() <= MOST_TRIED && among.len() * (among.len() - 1) / 2 <= MOST_TRIED {
        return boxes_within(among.len() as u32);
    }
    let distances = (0..=among.len().ilog2() + 1).map(|doublings| closest.distance << doublings);
    let near = distances.map(boxes_within).find(|boxes| !boxes.is_empty()).unwrap_or_default();
    // A viewed group of several points shows what groups are for.
    let mut sizes = vec![0; among.len()];
    groups.iter().for_each(|&group| sizes[group as usize] += 1);
    let size_at =
        |at: &u32| among.binary_search(at).map_or(0, |place| sizes[groups[place] as usize]);
    let viewed_points = |tried: &TriedBox| {
        let longer = &tried.views[usize::from(tried.views[1].len() > tried.views[0].len())];
        longer.iter().map(size_at).sum::<u32>()
    };
    Vec::from_iter(
        near.into_iter().min_by_key(|tried| (tried.width, Reverse(viewed_points(tried)))),
    )
}
