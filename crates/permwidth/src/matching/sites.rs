//! Where a new point would create a pattern.
//!
//! A *site* `[x, y]` is a place for a new point, with `x` points to its left and `y` below it. A
//! new point never empties a shaded cell, so each new occurrence uses it.

use super::elimination::{self, Bound};
use super::{Found, Text};
use crate::{Axis, Budget, Interval, OutOfBudget, Pattern, Permutation, Rectangle};

impl Text {
    /// Whether a new point at the site `[x, y]` would create an occurrence of `pattern`. The site
    /// has x points to its left and y below it.
    ///
    /// If it would, the result is a rectangle of sites: those that lie in the same order as this
    /// one with the other points of that occurrence. For a classical pattern, they all create it
    /// too. With shading, only this site is sure to.
    ///
    /// A pattern past elimination's limit on memory runs out of budget.
    ///
    /// # Panics
    /// If the text keeps ties, or has no such site.
    pub fn sites_creating(
        &self,
        pattern: &Pattern,
        site: [u32; 2],
        budget: &mut Budget,
    ) -> Result<Option<Rectangle>, OutOfBudget> {
        let (sigma, pi) = (pattern.permutation(), self.permutation());
        let (length, n) = (sigma.len() as u32, pi.len() as u32);
        assert!(!self.keeps_ties() && site.iter().all(|&at| at <= n), "there is no such site");
        // The new point borders shaded cells, so with shading it must be in the text that is searched.
        let grown = (!pattern.is_classical()).then(|| Text::new(pi.with_point(site)));
        for (entry, &value) in (0..).zip(sigma.values()) {
            // To play this entry, the new point needs enough points on each of its four sides.
            let has_room = |rank: u32, at: u32| rank <= at && length - 1 - rank <= n - at;
            if !has_room(entry, site[0]) || !has_room(value, site[1]) {
                continue;
            }
            let others = match &grown {
                Some(grown) => others_with_shading(pattern, entry, grown, site, budget)?,
                None => others_around(sigma, entry, self, site, budget)?,
            };
            if let Some(others) = others {
                return Ok(Some(in_cell(pi, &others, [entry, value])));
            }
        }
        Ok(None)
    }

    /// The positions of an occurrence that keeps to all `bounds`, by elimination.
    ///
    /// A pattern past elimination's limit on memory runs out of budget.
    ///
    /// # Panics
    /// If a bound names an entry that the pattern lacks, or where [`Text::refusal`] gives a reason.
    pub fn find_within(
        &self,
        pattern: &Pattern,
        bounds: Vec<Bound>,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, OutOfBudget> {
        self.assert_has_meaning(pattern);
        if pattern.permutation().len() > self.permutation().len() {
            return Ok(None);
        }
        let cost = elimination::cost_of_starting(pattern.permutation().len(), self);
        budget.spend(cost.ok_or(OutOfBudget)?)?;
        elimination::search(pattern, self).within(bounds).find(&mut (), budget)
    }
}

/// The sites that have `cell[0]` of the points at `positions` to their left, and `cell[1]` below.
fn in_cell(text: &Permutation, positions: &[u32], cell: [u32; 2]) -> Rectangle {
    let mut values: Vec<u32> = positions.iter().map(|&at| text.values()[at as usize]).collect();
    values.sort_unstable();
    let between = |sorted: &[u32], before: u32| Interval {
        low: before.checked_sub(1).map_or(0, |last| sorted[last as usize] + 1),
        high: sorted.get(before as usize).copied().unwrap_or(text.len() as u32),
    };
    Rectangle { x: between(positions, cell[0]), y: between(&values, cell[1]) }
}

/// An occurrence of the pattern without `entry`, with each point on its proper side of `site`.
fn others_around(
    sigma: &Permutation,
    entry: u32,
    text: &Text,
    site: [u32; 2],
    budget: &mut Budget,
) -> Result<Found, OutOfBudget> {
    let others: Vec<u32> = (0..sigma.len() as u32).filter(|&other| other != entry).collect();
    if others.is_empty() {
        return Ok(Some(vec![]));
    }
    let place = |entry: u32| [entry, sigma.values()[entry as usize]];
    let sides = (0..).zip(&others).flat_map(|(index, &other)| {
        Axis::BOTH.map(|axis| {
            let is_before = place(other)[axis as usize] < place(entry)[axis as usize];
            let bound = if is_before { Bound::below } else { Bound::at_least };
            bound(index, axis, site[axis as usize])
        })
    });
    text.find_within(&sigma.pattern_at(&others).into(), sides.collect(), budget)
}

/// The other points of an occurrence whose `entry` is the new point, by their old positions.
fn others_with_shading(
    pattern: &Pattern,
    entry: u32,
    grown: &Text,
    [x, _]: [u32; 2],
    budget: &mut Budget,
) -> Result<Found, OutOfBudget> {
    let pinned = vec![Bound::at_least(entry, Axis::X, x), Bound::below(entry, Axis::X, x + 1)];
    let old = |at: u32| (at != x).then(|| at - u32::from(at > x));
    let found = grown.find_within(pattern, pinned, budget)?;
    Ok(found.map(|found| found.into_iter().filter_map(old).collect()))
}
