//! Why a grid is wide (Proposition 3.6), and why it has no close pairs (Corollary 4.3).

use crate::MergeHistory;
use permwidth::decomposition::Label;
use permwidth::{Axis, Permutation, Rectangle, families};
use serde::Serialize;

/// A permutation with one point in each cell of an even `side`×`side` gridding, and otherwise at
/// random.
pub fn grid_permutation(side: usize, seed: u64) -> Permutation {
    let order = |line: usize| families::random(side, seed << 16 | line as u64);
    let mut values = vec![0; side * side];
    for column in 0..side {
        for row in 0..side {
            let x = column * side + order(column).values()[row] as usize;
            values[x] = (row * side) as u32 + order(side + row).values()[column];
        }
    }
    Permutation::new(values).expect("each column and each row deals its places out once")
}

/// The first merge of a grid permutation that reaches across a whole column or row of the grid.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Crossing {
    pub step: usize,
    /// 0 if it crosses a column, and 1 if a row.
    pub axis: usize,
    /// Which one, from 0.
    pub crossed: u32,
    /// The points in that.
    pub points: Vec<u32>,
    /// The members that hold them just before the merge.
    pub holders: Vec<Label>,
}

/// There is none if the side is below 3, or the merges stop early.
pub fn crossing(history: &MergeHistory, side: u32) -> Option<Crossing> {
    let (n, rectangles) = (history.sequence().point_count(), history.sequence().rectangles());
    let crossed_by = |made: Rectangle| {
        [Axis::Y, Axis::X].into_iter().find_map(|axis| {
            let (first, last) = (made.on(axis).low / side, made.on(axis).high / side);
            (last - first > 1).then_some((axis, first + 1))
        })
    };
    let (step, (axis, crossed)) =
        (1..).zip(&rectangles[n..]).find_map(|(step, &made)| Some((step, crossed_by(made)?)))?;
    let is_in_it = |&point: &u32| rectangles[point as usize].on(axis).low / side == crossed;
    let holds_some = |&label: &Label| history.tree().points(label).iter().any(is_in_it);
    Some(Crossing {
        step,
        axis: axis as usize,
        crossed,
        points: (0..n as u32).filter(is_in_it).collect(),
        holders: history.tree().family(step - 1).filter(holds_some).collect(),
    })
}

/// The points of a grid permutation in the cells (x, y) with y = 2x modulo 5, counted from 1. They
/// lie a knight's move apart.
pub fn knight_points(text: &Permutation, side: u32) -> Vec<u32> {
    let is_kept = |&(x, &y): &(u32, &u32)| (y / side + 1) % 5 == 2 * (x / side + 1) % 5;
    (0..).zip(text.values()).filter(is_kept).map(|(x, _)| x).collect()
}
