//! The three equivalent measures of Corollary 4.3.

use super::evidence::Evidence;
use super::layout::{Layout, MAX_PIECES};
use super::narrowing::Narrowing;
use super::peel::survivors;
use crate::schedule::{ANY_TURN, Share};
use crate::substitution::Tree;
use crate::{Budget, Interval, OutOfBudget, Permutation, grid};

/// The work of the first search for g or for d: a fixed sum, and a few passes over the text.
const FIRST_TURN: u64 = 1_000_000;
const FIRST_TURN_PER_POINT: u64 = 100;
/// Bounds on w bound d from both sides, and g from above, so w has the most weight.
const WIDTH_WEIGHT: u64 = 2;
const SEARCH_WEIGHT: u64 = 1;
/// Units of work for each point to build a skeleton and start peeling it.
const SKELETON_WORK: u64 = 100;
/// The 5 in g < 5d (Corollary 4.3).
const GRID_PER_DISTANCE: u32 = 5;

#[derive(Clone, Copy)]
enum Measure {
    Width,
    Grid,
    ClosePairs,
}

/// Proved bounds on each measure. One is exact where its `low` equals its `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// The paper's g: the largest r for which the text contains an r×r grid.
    pub grid: Interval,
    /// The paper's d: the least d for which every sub-pattern of two or more points has a d-close
    /// pair, and 1 for a single point.
    pub close_pairs: Interval,
    /// The paper's w: the width.
    pub width: Interval,
}

/// The measures g, d and w of `text`, which satisfy g < 5d and d ≤ w (Corollary 4.3). Each can take
/// exponential time, so they take turns on the budget. Space is that of
/// [`bounds`](super::bounds()).
///
/// ```
/// use permwidth::{Budget, Interval, families, width};
///
/// let measures = width::measures(&families::canonical_grid(4, 4), &mut Budget::unlimited());
/// assert_eq!([measures.grid, measures.close_pairs, measures.width], [Interval::point(4); 3]);
/// ```
pub fn measures(text: &Permutation, budget: &mut Budget) -> Measures {
    budget.enter("splitting the permutation into intervals");
    let tree = Tree::new(text);
    let mut width = Narrowing::new(text, &tree, budget);
    let mut grid = Interval { low: 1, high: text.len().isqrt() as u32 };
    // A text that is not separable has a simple part, and that has no 1-close pair.
    let mut close_pairs = Interval { low: width.lower().min(2), high: width.upper() };
    let mut tried_all_skeletons = false;
    let search =
        Share::restarting(SEARCH_WEIGHT, FIRST_TURN + FIRST_TURN_PER_POINT * text.len() as u64);
    let mut shares = [
        (Measure::Width, Share::resuming(WIDTH_WEIGHT, ANY_TURN)),
        (Measure::Grid, search),
        (Measure::ClosePairs, search),
    ];
    loop {
        // Each measure first passes on what it has learnt to the others.
        if let Evidence::NoClosePair { d, .. } = width.evidence {
            close_pairs.low = close_pairs.low.max(d + 1);
        }
        close_pairs.low = close_pairs.low.max(grid.low / GRID_PER_DISTANCE + 1);
        close_pairs.high = close_pairs.high.min(width.upper());
        grid.high = grid.high.min(GRID_PER_DISTANCE * close_pairs.high - 1);

        let open = shares.iter_mut().filter(|(measure, _)| match measure {
            Measure::Width => !width.is_finished(),
            Measure::Grid => grid.low < grid.high,
            Measure::ClosePairs => close_pairs.low < close_pairs.high && !tried_all_skeletons,
        });
        match open.min_by_key(|(_, share)| share.due()).filter(|_| !budget.is_exhausted()) {
            Some((Measure::Width, share)) => {
                // Running out leaves the bounds as far as they got.
                _ = share.take_whole_turn(budget, |_, budget| width.take_turn(budget));
            }
            Some((Measure::Grid, share)) => {
                let found = share.take_turn(budget, |turn| grid::largest(text, turn));
                grid.low = grid.low.max(found.grid.r() as u32);
                grid.high = grid.high.min(found.upper as u32);
            }
            Some((Measure::ClosePairs, share)) => {
                let outcome = share.take_turn(budget, |turn| raise(&tree, &mut close_pairs, turn));
                tried_all_skeletons = outcome.is_ok();
            }
            None => break,
        }
    }
    let width = Interval { low: width.lower().max(close_pairs.low), high: width.upper() };
    Measures { grid, close_pairs, width }
}

/// Raises the lower bound on the measure d, and closes the bounds if every skeleton is short enough
/// to search. If any sub-pattern has no d-close pair, then one within a single skeleton has none.
fn raise(tree: &Tree, close_pairs: &mut Interval, budget: &mut Budget) -> Result<(), OutOfBudget> {
    budget.enter("looking for a sub-pattern with no close pair");
    let mut searched_all = true;
    for block in tree.simple_blocks() {
        if close_pairs.low == close_pairs.high {
            break;
        }
        budget.spend(SKELETON_WORK * block.children().len() as u64)?;
        let skeleton = block.skeleton();
        // Peeling is quick but may miss a sub-pattern. Only the search can show that there is none.
        while close_pairs.low < close_pairs.high
            && survivors(&skeleton, close_pairs.low, 1, budget)?.len() > 1
        {
            close_pairs.low += 1;
        }
        if skeleton.len() > MAX_PIECES {
            searched_all = false;
            continue;
        }
        budget.spend(Layout::building_work(skeleton.len()))?;
        let layout = Layout::of_points(&skeleton);
        while close_pairs.low < close_pairs.high
            && has_part_without_close_pair(&layout, close_pairs.low, budget)?
        {
            close_pairs.low += 1;
        }
    }
    if searched_all {
        close_pairs.high = close_pairs.low;
    }
    Ok(())
}

/// Whether two or more of the points have no d-close pair among them.
///
/// A pair stays close when other points are deleted, so one of its two points must be deleted. The
/// search branches on the point with the most close pairs: either it is deleted, or it stays and
/// all its partners are.
fn has_part_without_close_pair(
    points: &Layout,
    d: u32,
    budget: &mut Budget,
) -> Result<bool, OutOfBudget> {
    // Each branch has the points that are left, and for each whether it has been chosen to stay.
    let mut branches = vec![(points.clone(), vec![false; points.len()])];
    let mut pairs = vec![];
    while let Some((mut part, mut stays)) = branches.pop() {
        // One step for each of the two branches that may follow.
        budget.spend(2 * part.step_cost(d))?;
        // Among points, the d-wide merges are the d-close pairs.
        part.list_merges(d, &mut pairs);
        // Of d + 1 points or fewer, any two are d-close.
        let is_too_small = part.len() <= d as usize + 1;
        if is_too_small || pairs.iter().any(|pair| pair.iter().all(|&p| stays[p as usize])) {
            continue;
        }
        let mut degree = vec![0; part.len()];
        pairs.as_flattened().iter().for_each(|&place| degree[place as usize] += 1);
        // The partner of a point that stays must go, and that needs no branch.
        let forced = pairs
            .iter()
            .find_map(|&[a, b]| [[a, b], [b, a]].into_iter().find(|p| stays[p[0] as usize]));
        let busiest = pairs.as_flattened().iter().max_by_key(|&&place| degree[place as usize]);
        let Some(&busiest) = busiest else { return Ok(true) };
        let leaving = forced.map_or(busiest, |pair| pair[1]);
        if forced.is_none() {
            let mut with_it = stays.clone();
            with_it[leaving as usize] = true;
            branches.push((part.clone(), with_it));
        }
        part.remove(leaving);
        stays.remove(leaving as usize);
        branches.push((part, stays));
    }
    Ok(false)
}
