//! What Sections 3, 4 and 7 say about π.

use crate::clock::budget;
use crate::values::{GridView, Member, Reply, permutation};
use permwidth::substitution::Tree;
use permwidth::{grid, monotone, width};
use permwidth_page::{self as page, MeasureRanges};
use serde::Serialize;
use std::collections::VecDeque;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// More blocks than this could not be told apart in the plot.
const MAX_BLOCKS_DRAWN: usize = 400;
/// The measures come without a grid to show, so that has a search of its own. It comes first
/// and delays them, so it gets only this part of their time.
const GRID_SHARE_OF_TIME: f64 = 1.0 / 3.0;

/// The substitution decomposition.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Substitution {
    /// Its top levels, with ⊕, ⊖ and simple permutations before brackets.
    pub formula: String,
    /// The length of its longest simple skeleton, unless π is separable.
    pub longest_simple: Option<usize>,
    /// The outer blocks that are not single points, each labelled with its depth.
    pub blocks: Vec<Member>,
}

/// The facts that take near-linear time.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct Structure {
    pub substitution: Substitution,
    /// The positions of the closest pair, and the least d for which they are d-close.
    pub closest_pair: Option<([u32; 2], u32)>,
}

/// The substitution decomposition and the closest pair.
#[wasm_bindgen]
pub fn structure(text: Vec<u32>) -> Reply<Structure> {
    let text = permutation(text)?;
    let tree = Tree::new(&text);
    let substitution = Substitution {
        formula: page::formula(&tree),
        longest_simple: page::longest_simple_skeleton(&tree),
        blocks: outer_blocks(&tree),
    };
    let closest_pair = width::closest_pair(&text).map(|pair| (pair.positions, pair.distance));
    Ok(Structure { substitution, closest_pair }.into_ts()?)
}

/// Breadth first, so that it is the innermost blocks that are left out.
fn outer_blocks(tree: &Tree) -> Vec<Member> {
    let mut blocks = vec![];
    let mut queue = VecDeque::from([(0, tree.root())]);
    while let Some((depth, block)) = queue.pop_front().filter(|_| blocks.len() < MAX_BLOCKS_DRAWN) {
        blocks.push(Member::new(depth, block.rectangle()));
        let inner = block.children().filter(|child| child.len() > 1).take(MAX_BLOCKS_DRAWN);
        queue.extend(inner.map(|child| (depth + 1, child)));
    }
    blocks
}

/// A partition into monotone runs.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct MonotoneRuns {
    pub rising: usize,
    pub falling: usize,
    pub is_minimal: bool,
    /// The 6t − 5 of Section 7.
    pub width_bound: u32,
}

/// Splits π into few monotone runs, unless that takes too long.
#[wasm_bindgen(js_name = monotoneRuns)]
pub fn monotone_runs(text: Vec<u32>, seconds: f64) -> Reply<MonotoneRuns> {
    let partition = monotone::partition(&permutation(text)?, &mut budget(seconds))?;
    let runs = partition.runs().iter();
    let rising = runs.filter(|run| run.direction == monotone::Direction::Increasing).count();
    let reply = MonotoneRuns {
        rising,
        falling: partition.t() - rising,
        is_minimal: partition.is_minimal(),
        width_bound: partition.width_bound(),
    };
    Ok(reply.into_ts()?)
}

/// Lower and upper bounds on the measures g and d, and the largest grid found.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct Measures {
    pub ranges: MeasureRanges,
    pub largest_grid: GridView,
}

/// Narrows the measures until they are exact or the time is up.
#[wasm_bindgen]
pub fn measures(text: Vec<u32>, seconds: f64) -> Reply<Measures> {
    let text = permutation(text)?;
    let largest = grid::largest(&text, &mut budget(seconds * GRID_SHARE_OF_TIME));
    let ranges = MeasureRanges::new(&width::measures(&text, &mut budget(seconds)), &largest);
    Ok(Measures { ranges, largest_grid: (&largest.grid).into() }.into_ts()?)
}

/// The bounds on the measures, once the text is known to have a `width`-wide decomposition.
#[wasm_bindgen(js_name = measuresUnderWidth)]
pub fn measures_under_width(ranges: Ts<MeasureRanges>, width: u32) -> Reply<MeasureRanges> {
    Ok(ranges.to_rust()?.under_width(width).into_ts()?)
}
