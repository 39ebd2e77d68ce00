//! Choosing the cuts of a grid.
//!
//! Once one axis is cut, the best cuts of the other are greedy: close a band as soon as it has
//! met every band across it. So only the cuts of one axis need to be searched.

use super::certificate::Grid;
use crate::{Budget, OutOfBudget, Permutation};

/// The most rounds in which each axis is cut again to suit the cuts of the other.
const ALTERNATIONS: usize = 4;
/// A strip has this many points for each cell of the grid. If they are random, that is enough to
/// fill every cell, for any r that a text can have.
const POINTS_PER_CELL: usize = 8;
/// Units of work to tell on which side of a cut a point lies.
pub(super) const WORK_PER_POINT: u64 = 4;

/// Three heuristics, in O(n log r) time. First it cuts both axes evenly. Then it cuts each axis in
/// turn greedily, given the cuts of the other. Last it looks inside narrow strips of the plot.
pub(super) fn quick_search(
    text: &Permutation,
    r: usize,
    budget: &mut Budget,
) -> Result<Option<Grid>, OutOfBudget> {
    let n = text.len() as u32;
    let sweep_work = WORK_PER_POINT * u64::from(n) * u64::from(r.ilog2() + 1);
    let mut cuts = [spread(&[n], r), spread(&[n], r)];
    budget.spend(sweep_work)?;
    if let Some(grid) = Grid::from_cuts(text, &cuts) {
        return Ok(Some(grid));
    }
    let inverse = text.inverse();
    let along = [text.values(), inverse.values()];
    let mut most_bands = [None; 2];
    for axis in [0, 1].repeat(ALTERNATIONS) {
        budget.spend(sweep_work)?;
        let ends = greedy_ends(along[axis], &cuts[1 - axis], 1);
        let bands = ends.len();
        // Stop once an axis does no better than in its last turn.
        if most_bands[axis].replace(bands) >= Some(bands) {
            break;
        }
        if bands > 0 {
            cuts[axis] = spread(&ends, r);
        }
        if bands >= r {
            return Ok(Grid::from_cuts(text, &cuts));
        }
    }
    for axis in [0, 1] {
        // Each strip is sorted and then swept.
        budget.spend(2 * sweep_work)?;
        if let Some(mut cuts) = cuts_in_a_strip(along[axis], r) {
            cuts.rotate_left(axis);
            return Ok(Grid::from_cuts(text, &cuts));
        }
    }
    Ok(None)
}

/// Finds grids that take up a small part of the plot. `across` holds the points' coordinates on one
/// axis, in the order of the other. Each strip of consecutive points is cut into r equally full
/// bands by those coordinates, and then greedily the other way. Gives the cuts between indices of
/// `across`, and then the cuts between its values.
fn cuts_in_a_strip(across: &[u32], r: usize) -> Option<[Vec<u32>; 2]> {
    let length = POINTS_PER_CELL * r * r;
    (0..).step_by(length).zip(across.chunks(length)).find_map(|(start, strip)| {
        let mut sorted = strip.to_vec();
        sorted.sort_unstable();
        let quantiles: Vec<u32> = (1..r).map(|band| sorted[band * strip.len() / r]).collect();
        let ends = greedy_ends(strip, &quantiles, 1);
        (ends.len() >= r).then(|| [spread(&ends, r).iter().map(|x| start + x).collect(), quantiles])
    })
}

/// Turns the bands that end at `ends` into exactly `r` bands, and gives the cuts between them. If
/// there are too many, neighbours are joined, and if there are too few, they are divided evenly.
fn spread(ends: &[u32], r: usize) -> Vec<u32> {
    let cut = |index: usize| {
        let (whole, fraction) = (index * ends.len() / r, index * ends.len() % r);
        let start = whole.checked_sub(1).map_or(0, |before| ends[before]);
        let length = if ends.len() >= r { 0 } else { ends[whole] - start };
        start + (u64::from(length) * fraction as u64 / r as u64) as u32
    };
    (1..r).map(cut).collect()
}

/// Walks along `across`, ending a band whenever it has a point in each of the bands that `cuts`
/// make, and `in_last` points in the last of them.
fn greedy_ends(across: &[u32], cuts: &[u32], in_last: usize) -> Vec<u32> {
    let mut wanted = vec![1; cuts.len()];
    wanted.push(in_last);
    let mut ends = vec![];
    // What the band under way still lacks: in each band across, and in all.
    let mut missing = wanted.clone();
    let mut total = cuts.len() + in_last;
    for (end, &coordinate) in (1..).zip(across) {
        let band = cuts.partition_point(|&cut| cut <= coordinate);
        let useful = usize::from(missing[band] > 0);
        missing[band] -= useful;
        total -= useful;
        if total == 0 {
            ends.push(end);
            missing.copy_from_slice(&wanted);
            total = cuts.len() + in_last;
        }
    }
    ends
}

/// Places the row cuts one by one, and gives up on those placed once the points above them are
/// too few to complete r columns. Needs 2 ≤ r ≤ √n, as a grid of one cell is never missed.
pub(super) fn try_all_cuts(
    text: &Permutation,
    r: usize,
    budget: &mut Budget,
) -> Result<Option<Grid>, OutOfBudget> {
    // A row has r points at least, so each cut starts r above the one before, and moves up.
    let mut cuts = vec![r as u32];
    while let Some(&cut) = cuts.last() {
        let rows_above = r - cuts.len();
        if cut as usize + rows_above * r > text.len() {
            cuts.pop();
        } else {
            budget.spend(WORK_PER_POINT * text.len() as u64)?;
            // However the rest is cut into rows, each column needs a point for each of them.
            let ends = greedy_ends(text.values(), &cuts, rows_above);
            if ends.len() >= r && rows_above == 1 {
                return Ok(Grid::from_cuts(text, &[spread(&ends, r), cuts]));
            } else if ends.len() >= r {
                cuts.push(cut + r as u32);
                continue;
            }
        }
        if let Some(cut) = cuts.last_mut() {
            *cut += 1;
        }
    }
    Ok(None)
}
