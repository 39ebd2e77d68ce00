//! The checker of width proofs. It works on plain numbers and calls none of the crate's
//! mathematics, so that it can be trusted by reading this file. `values` is the text, from 0.

use crate::Budget;
use crate::proof::ProofError;
use std::collections::{BTreeMap, HashSet};

/// A search may have so many points, and may reach so many families.
const MOST_SEARCHED: usize = 64;
const MOST_FAMILIES: usize = 200_000;
/// Units of work to check one merge or one point of a group, or to build one family in a search;
/// and then for each pair of rectangles that a search compares.
const STEP_WORK: u64 = 200;
const PAIR_WORK: u64 = 4;

/// The least and the greatest coordinate on each axis.
type Rectangle<T> = [[T; 2]; 2];

fn hull<T: Copy + Ord>(a: Rectangle<T>, b: Rectangle<T>) -> Rectangle<T> {
    [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])])
}

fn fail<T>(cause: String) -> Result<T, ProofError> {
    Err(ProofError::False(cause))
}

fn spend(budget: &mut Budget, work: u64) -> Result<(), ProofError> {
    budget.spend(work).map_err(|_| ProofError::OutOfBudget)
}

/// Passes if the merges leave one rectangle, and none that they make views `upper` others.
///
/// Only the new rectangle needs counting. An older one gains a view only if it lies between the two
/// parts, and then it views no more than the new one does.
pub fn merges(
    values: &[u32],
    merges: &[[u32; 2]],
    upper: u32,
    budget: &mut Budget,
) -> Result<(), ProofError> {
    let n = values.len();
    if merges.len() != n - 1 {
        return fail(format!("{n} points need {} merges, and it has {}", n - 1, merges.len()));
    }
    // The rectangles by label. One that has been merged into another is `None`.
    let mut family: Vec<Option<Rectangle<u32>>> =
        (0..).zip(values).map(|(x, &y)| Some([[x, x], [y, y]])).collect();
    let mut ends = [0, 1].map(|_| [Ends::all(n), Ends::all(n)]);
    for (number, merge) in (1..).zip(merges) {
        spend(budget, STEP_WORK)?;
        let mut take = |label: u32| match family.get_mut(label as usize).and_then(Option::take) {
            Some(part) => Ok(part),
            None => {
                fail(format!("merge {number} names rectangle {}, which is not there", label + 1))
            }
        };
        let (a, b) = (take(merge[0])?, take(merge[1])?);
        let made = hull(a, b);
        family.push(Some(made));
        for (axis, [lows, highs]) in ends.iter_mut().enumerate() {
            // The box keeps the outer ends of its parts.
            lows.remove(a[axis][0].max(b[axis][0]));
            highs.remove(a[axis][1].min(b[axis][1]));
            // The box views every other rectangle that begins no later than the box ends, except
            // those that end before it begins.
            let views = lows.below(made[axis][1] + 1) - 1 - highs.below(made[axis][0]);
            if views >= upper {
                let (axis, width) = (["x", "y"][axis], views + 1);
                return fail(format!(
                    "the box of merge {number} views {views} on the {axis} axis, so the merges are \
                     at least {width}-wide, not {upper}-wide"
                ));
            }
        }
    }
    Ok(())
}

/// A set of coordinates, as a Fenwick tree: entry i counts those from i & (i + 1) to i.
struct Ends(Vec<u32>);

impl Ends {
    fn all(n: usize) -> Self {
        Self((0..n as u32).map(|i| i - (i & (i + 1)) + 1).collect())
    }

    fn remove(&mut self, coordinate: u32) {
        let mut i = coordinate as usize;
        while i < self.0.len() {
            self.0[i] -= 1;
            i |= i + 1;
        }
    }

    fn below(&self, bound: u32) -> u32 {
        let (mut count, mut end) = (0, bound as usize);
        while end > 0 {
            count += self.0[end - 1];
            end &= end - 1;
        }
        count
    }
}

/// Passes if any two points of different groups have `d` other groups between them on some axis.
/// Then the first merge that joins two groups views d rectangles, and the width exceeds d.
///
/// Call two points *near* on an axis if at most d + 1 groups, their own included, have a point from
/// the one to the other. The check fails if two points of different groups are near on both axes.
///
/// It sweeps from left to right, and keeps a window of the points that are near the latest one on
/// the x axis, sorted by value. Any two in the window are near on that axis. Suppose that two of
/// them, from different groups, are near on the y axis too. Then between them lie two that are
/// neighbours in the window, in different groups, and near as well. So a new point is compared only
/// with its two neighbours. Two points that become neighbours when a third leaves were each
/// compared with that third.
pub fn groups(
    values: &[u32],
    groups: &[Vec<u32>],
    d: u32,
    budget: &mut Budget,
) -> Result<(), ProofError> {
    if d > 0 && groups.len() < 2 {
        return fail(format!("a lower bound of {} needs two groups or more", d + 1));
    }
    let mut by_position = vec![None; values.len()];
    let mut by_value = vec![None; values.len()];
    for (group, positions) in groups.iter().enumerate() {
        for &x in positions {
            by_position[x as usize] = Some(group);
            by_value[values[x as usize] as usize] = Some(group);
        }
    }
    let [leftmost, lowest] = [&by_position, &by_value].map(|row| first_near(row, groups.len(), d));
    let mut positions_by_value = BTreeMap::new();
    let mut left = 0;
    for x in (0..values.len()).filter(|&x| by_position[x].is_some()) {
        spend(budget, STEP_WORK)?;
        for gone in &values[left..leftmost[x]] {
            positions_by_value.remove(gone);
        }
        left = leftmost[x];
        let y = values[x];
        let below = positions_by_value.range(..y).next_back();
        let above = positions_by_value.range(y..).next();
        for (&z, &other) in below.into_iter().chain(above) {
            let is_near = y.min(z) as usize >= lowest[y.max(z) as usize];
            if is_near && by_position[other] != by_position[x] {
                return fail(format!(
                    "the points at positions {} and {} are in different groups, with fewer than \
                     {d} other groups between them on each axis",
                    other + 1,
                    x + 1
                ));
            }
        }
        positions_by_value.insert(y, x);
    }
    Ok(())
}

/// For each place in `row`, the first place from which at most d + 1 groups lie up to it.
fn first_near(row: &[Option<usize>], group_count: usize, d: u32) -> Vec<usize> {
    let mut points_inside = vec![0; group_count];
    let (mut start, mut groups_inside) = (0, 0);
    let mut starts = vec![];
    for &entering in row {
        if let Some(group) = entering {
            groups_inside += u32::from(points_inside[group] == 0);
            points_inside[group] += 1;
        }
        while groups_inside > d + 1 {
            if let Some(group) = row[start] {
                points_inside[group] -= 1;
                groups_inside -= u32::from(points_inside[group] == 0);
            }
            start += 1;
        }
        starts.push(start);
    }
    starts
}

/// Passes if no d-wide merges take the points at `positions` down to one rectangle. A part is never
/// wider than the whole (Lemma 3.2), so then the width of the text exceeds d.
pub fn search(
    values: &[u32],
    positions: &[u32],
    d: u32,
    budget: &mut Budget,
) -> Result<(), ProofError> {
    if positions.len() > MOST_SEARCHED {
        return Err(ProofError::TooLarge("the points of a search, 64"));
    }
    let point = |&x: &u32| {
        let left = positions.iter().filter(|&&other| other < x).count();
        let below = positions.iter().filter(|&&other| values[other as usize] < values[x as usize]);
        [[left as u8; 2], [below.count() as u8; 2]]
    };
    let mut waiting = vec![positions.iter().map(point).collect::<Vec<_>>()];
    let mut reached = HashSet::new();
    while let Some(family) = waiting.pop() {
        if family.len() == 1 && d > 0 {
            return fail(format!("the points to be searched have a {d}-wide decomposition"));
        }
        let as_number = |&[[a, b], [c, d]]: &Rectangle<u8>| u32::from_be_bytes([a, b, c, d]);
        let mut as_set: Vec<u32> = family.iter().map(as_number).collect();
        as_set.sort_unstable();
        if reached.contains(&as_set) {
            continue;
        }
        if reached.len() == MOST_FAMILIES {
            return Err(ProofError::TooLarge("the families of a search, 200,000"));
        }
        let next = next_families(&family, d);
        spend(budget, PAIR_WORK * family.len().pow(2) as u64 + STEP_WORK * next.len() as u64)?;
        waiting.extend(next);
        reached.insert(as_set);
    }
    Ok(())
}

/// If `family` can be merged within width d, then so can one of these.
///
/// As a rule these are the results of all its d-wide merges. The exception is when the box of two
/// rectangles views only what one of them views already. Then the only result is the family without
/// the other one. Leaving a rectangle out adds no view, so the promise above holds. And here it
/// amounts to making the merge, so a true proof is not refused.
fn next_families(family: &[Rectangle<u8>], d: u32) -> Vec<Vec<Rectangle<u8>>> {
    // For one rectangle and each axis: the rectangles wholly before it and those wholly after it,
    // as sets of bits.
    let sides = |own: &Rectangle<u8>| {
        let mut sides = [[0_u64; 2]; 2];
        for (i, other) in family.iter().enumerate() {
            for axis in [0, 1] {
                sides[axis][0] |= u64::from(other[axis][1] < own[axis][0]) << i;
                sides[axis][1] |= u64::from(other[axis][0] > own[axis][1]) << i;
            }
        }
        sides
    };
    let sides: Vec<_> = family.iter().map(sides).collect();
    let without = |gone: usize| [&family[..gone], &family[gone + 1..]].concat();
    let mut next = vec![];
    for (a, b) in (0..family.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
        let others = (u64::MAX >> (64 - family.len())) & !(1 << a | 1 << b);
        let viewed = |i: usize, j: usize| {
            [0, 1].map(|k| {
                others & !(sides[i][k][0] & sides[j][k][0] | sides[i][k][1] & sides[j][k][1])
            })
        };
        let by_box = viewed(a, b);
        if by_box.iter().any(|viewed| viewed.count_ones() >= d) {
            continue;
        }
        if by_box == viewed(a, a) || by_box == viewed(b, b) {
            return vec![without(if by_box == viewed(a, a) { b } else { a })];
        }
        let mut merged = without(b);
        merged[a] = hull(family[a], family[b]);
        next.push(merged);
    }
    next
}
