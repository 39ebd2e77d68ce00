//! Boxes tried on two points of a sub-pattern, which is how a lower bound on the width is seen.

use crate::Permutation;
use crate::width::{close_pairs, closest_pair};
use serde::Serialize;

/// Four points have six pairs, which can all be shown. Of more, only the closest few are.
const MOST_TRIED: usize = 6;
const CLOSEST_TRIED: usize = 3;

/// The box of two points, as a first merge would make it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
pub struct TriedBox {
    /// Their positions.
    pub pair: [u32; 2],
    /// The other points of the sub-pattern that it views, in its columns and in its rows.
    pub views: [Vec<u32>; 2],
    /// The width of that merge: one more than the most that the box views.
    pub width: u32,
}

/// The box of `pair`, within the sub-pattern at the positions `among`.
pub fn tried_box(text: &Permutation, among: &[u32], pair: [u32; 2]) -> TriedBox {
    let between = |coordinate: &dyn Fn(u32) -> u32| {
        let [a, b] = pair.map(coordinate);
        among
            .iter()
            .copied()
            .filter(|&at| (a.min(b) + 1..a.max(b)).contains(&coordinate(at)))
            .collect()
    };
    let views: [Vec<u32>; 2] = [between(&|at| at), between(&|at| text.values()[at as usize])];
    TriedBox { pair, width: views[0].len().max(views[1].len()) as u32 + 1, views }
}

/// The boxes of all pairs if they are few, or else of some that view as little as any.
pub fn tried_boxes(text: &Permutation, among: &[u32]) -> Vec<TriedBox> {
    let part = text.pattern_at(among);
    let Some(closest) = closest_pair(&part) else { return vec![] };
    let are_few = among.len() <= MOST_TRIED && among.len() * (among.len() - 1) / 2 <= MOST_TRIED;
    let (distance, most) =
        if are_few { (among.len() as u32, MOST_TRIED) } else { (closest.distance, CLOSEST_TRIED) };
    let pairs = close_pairs(&part, distance).take(most);
    pairs.map(|pair| tried_box(text, among, pair.positions.map(|at| among[at as usize]))).collect()
}
