//! Beam search for a d-wide decomposition of a small family.

use super::joins::Join;
use super::layout::{Layout, Pair};
use crate::counting_sort::places_in_order;
use crate::{Budget, OutOfBudget};
use hashbrown::HashSet;
use rustc_hash::FxBuildHasher;

/// The most rectangles and listed merges that the families of one size may hold together. This
/// limits the beam's memory.
const MAX_AREA: usize = 1 << 20;
/// How many children are built for each that is kept.
const BUILT_PER_KEPT: usize = 2;
/// Units of work to rate one merge and sort it among the others.
const OPTION_WORK: u64 = 30;

/// A family in the beam. Its free merges, which [`Layout::settle`] makes, are already made.
struct Node {
    layout: Layout,
    merges: Vec<Pair>,
    crowding: i32,
    /// The joins made since the parent, and the parent's place in the trail.
    joins: Vec<Join>,
    parent: Option<u32>,
}

impl Node {
    fn settled(mut layout: Layout, d: u32, mut joins: Vec<Join>, parent: Option<u32>) -> Self {
        let mut merges = Vec::with_capacity(layout.len());
        layout.settle(d, &mut merges, |join| joins.push(join));
        Self { crowding: layout.crowding(), layout, merges, joins, parent }
    }
}

/// The greatest breadth that memory allows.
pub fn widest_beam(start: &Layout, d: u32) -> usize {
    // A node lists about d/2 merges for each of its pieces.
    (MAX_AREA / start.len() / (1 + d as usize / 2)).max(1)
}

/// Follows the `breadth` most promising families of each size: those with the fewest views and the
/// most merges to choose from. Finding nothing proves nothing.
pub fn beam(
    start: &Layout,
    d: u32,
    breadth: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Join>>, OutOfBudget> {
    let breadth = breadth.clamp(1, widest_beam(start, d));
    let root = Node::settled(start.clone(), d, vec![], None);
    let mut by_size: Vec<Vec<Node>> = (0..root.layout.len()).map(|_| vec![]).collect();
    by_size.push(vec![root]);
    // The trail lists the joins that led to each node that was kept, each with the index of the
    // join before it. The answer can be read back from it, so the nodes themselves can be dropped
    // once their children are built.
    let mut trail: Vec<(Join, Option<u32>)> = vec![];
    let mut seen = HashSet::with_hasher(FxBuildHasher);
    while let Some(mut nodes) = by_size.pop() {
        keep_best(&mut nodes, breadth);
        for node in &mut nodes {
            for &join in &node.joins {
                trail.push((join, node.parent));
                node.parent = Some(trail.len() as u32 - 1);
            }
            if node.layout.len() == 1 {
                let back = std::iter::successors(node.parent, |&step| trail[step as usize].1);
                let mut joins: Vec<Join> = back.map(|step| trail[step as usize].0).collect();
                joins.reverse();
                return Ok(Some(joins));
            }
        }
        seen.clear();
        for (_, index, pair) in rated_merges(&nodes, budget)? {
            let node = &nodes[index as usize];
            budget.spend(node.layout.step_cost(d))?;
            let mut layout = node.layout.clone();
            layout.merge(pair);
            if !seen.insert(layout.fingerprint()) {
                continue;
            }
            let child = Node::settled(layout, d, vec![node.layout.names(pair)], node.parent);
            // One more step for each free merge.
            budget.spend(node.layout.step_cost(d) * (child.joins.len() as u64 - 1))?;
            if !child.merges.is_empty() || child.layout.len() == 1 {
                by_size[child.layout.len()].push(child);
            }
            if seen.len() >= BUILT_PER_KEPT * breadth {
                break;
            }
        }
        // With its free merges made, a child can be several rectangles smaller than its parent, so
        // families of many sizes may be waiting. Memory allows as many as two full sizes would
        // hold.
        let most_waiting = 2 * BUILT_PER_KEPT * widest_beam(start, d);
        while by_size.iter().map(Vec::len).sum::<usize>() > most_waiting {
            let fullest = by_size.iter_mut().max_by_key(|nodes| nodes.len()).expect("some wait");
            keep_best(fullest, fullest.len() / 2);
        }
    }
    Ok(None)
}

/// Every merge of every node, the best first. Each comes with an estimate of the [`promise`] of the
/// family that it would make, and with the node's index. Estimating is far cheaper than building
/// that family.
fn rated_merges(nodes: &[Node], budget: &mut Budget) -> Result<Vec<(i32, u32, Pair)>, OutOfBudget> {
    let mut options = vec![];
    for (index, node) in (0..).zip(nodes) {
        let guess = |pair| promise(node) + node.layout.added_crowding(pair);
        options.extend(node.merges.iter().map(|&pair| (guess(pair), index, pair)));
    }
    budget.spend(OPTION_WORK * options.len() as u64)?;
    let best_first = places_in_order(options.iter().map(|option| option.0.abs_diff(i32::MIN)));
    Ok(best_first.map(|place| options[place]).collect())
}

/// A score for how likely a family is to lead to a decomposition: its views, less the merges that
/// it offers. Smaller is better.
fn promise(node: &Node) -> i32 {
    node.crowding - node.merges.len() as i32
}

fn keep_best(nodes: &mut Vec<Node>, breadth: usize) {
    nodes.sort_by_cached_key(|node| (promise(node), node.layout.fingerprint()));
    nodes.dedup_by(|a, b| {
        promise(a) == promise(b) && a.layout.fingerprint() == b.layout.fingerprint()
    });
    nodes.truncate(breadth);
}
