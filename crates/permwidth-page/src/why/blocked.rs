//! What a strike by a pattern's shading rests on, worked out for one struck candidate.
//!
//! Say the entry takes that point. The entries around a shaded region then keep only their
//! candidates in the right direction from it. Whichever of those they take, the region covers the
//! space between the innermost ones, so a point in that space is in the way.
//!
//! For 2-41-3 in 25314, try the value 1 as the entry 1. The entry 4 can only be the value 5, so the
//! shaded column between the two covers the value 3.

use super::Sites;
use super::points::Points;
use super::replay::Candidates;
use permwidth::Pattern;
use permwidth::matching::Text;
use serde::Serialize;

/// Each costs a few passes over the text, so only the first struck candidates are tried.
const MOST_TRIED: usize = 8;

/// Why one candidate cannot be its entry.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
pub struct Blocked {
    /// The candidate.
    pub point: u32,
    /// The other entries that bound the shaded region, each with the candidates it then has.
    pub sides: Vec<(u32, Points)>,
    /// What the region covers in any event. `None` if one of `sides` has no candidate.
    pub region: Option<Sites>,
    /// The points in it.
    pub intruders: Points,
}

/// The entries left of, right of, below and above a shaded region. `None` is the plot's edge.
type Sides = [Option<u32>; 4];

/// Explains one of the `struck` candidates of `entry`, if possible by a point that is in the way.
pub(super) fn example(
    text: &Text,
    pattern: &Pattern,
    candidates: &Candidates,
    entry: u32,
    struck: &[u32],
) -> Option<Blocked> {
    let sigma = pattern.permutation().values();
    let pi = text.permutation().values();
    let heights = text.heights();
    // The first try that fails for another reason: it leaves a side with no candidate.
    let mut stranded = None;
    let mut regions = shaded_regions(pattern);
    regions.retain(|sides| sides.contains(&Some(entry)));
    for &point in struck.iter().take(MOST_TRIED) {
        // The entry itself is in no direction from the point, so it keeps just that.
        let remaining = |other: u32| -> Vec<u32> {
            let direction = (other.cmp(&entry), sigma[other as usize].cmp(&sigma[entry as usize]));
            let fits = |at: &u32| {
                (at.cmp(&point), heights[*at as usize].cmp(&heights[point as usize])) == direction
            };
            let own = if other == entry { &[point][..] } else { &candidates[other as usize] };
            own.iter().copied().filter(fits).collect()
        };
        for &around in &regions {
            let mut others: Vec<u32> = around.into_iter().flatten().collect();
            others.sort_unstable();
            others.dedup();
            others.retain(|&other| other != entry);
            let mut sides: Vec<_> =
                others.iter().map(|&other| (other, Points(remaining(other)))).collect();
            let Some(region) = covered(pi, around.map(|side| side.map(remaining))) else {
                sides.retain(|(_, own)| own.is_empty());
                stranded.get_or_insert(Blocked {
                    point,
                    sides,
                    region: None,
                    intruders: Points::default(),
                });
                continue;
            };
            let is_within = |&at: &u32| (region.bottom..region.top).contains(&pi[at as usize]);
            let intruders: Points = (region.left..region.right).filter(is_within).collect();
            if !intruders.is_empty() {
                return Some(Blocked { point, sides, region: Some(region), intruders });
            }
        }
    }
    stranded
}

/// The wholly shaded columns and rows, and then the other shaded cells.
fn shaded_regions(pattern: &Pattern) -> Vec<Sides> {
    let by_value = pattern.permutation().inverse();
    let last = by_value.len() as u32;
    let beside = |line: u32| [line.checked_sub(1), Some(line).filter(|_| line < last)];
    let sides = |column: Option<u32>, row: Option<u32>| {
        let [left, right] = column.map_or([None; 2], beside);
        let ranks = row.map_or([None; 2], beside);
        let [below, above] = ranks.map(|rank| rank.map(|rank| by_value.values()[rank as usize]));
        [left, right, below, above]
    };
    let columns = pattern.full_columns().iter().map(|&x| sides(Some(x), None));
    let rows = pattern.full_rows().iter().map(|&y| sides(None, Some(y)));
    let cells = pattern.loose_cells().iter().map(|&[x, y]| sides(Some(x), Some(y)));
    columns.chain(rows).chain(cells).collect()
}

/// The space between the innermost candidates of four sides, unless a side has none.
fn covered(pi: &[u32], [left, right, below, above]: [Option<Vec<u32>>; 4]) -> Option<Sites> {
    let edge = pi.len() as u32;
    let value = |at: u32| pi[at as usize];
    Some(Sites {
        left: left.map_or(Some(0), |own| Some(own.last()? + 1))?,
        right: right.map_or(Some(edge), |own| own.first().copied())?,
        bottom: below.map_or(Some(0), |own| Some(own.into_iter().map(value).max()? + 1))?,
        top: above.map_or(Some(edge), |own| own.into_iter().map(value).min())?,
    })
}
