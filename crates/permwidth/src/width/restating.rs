//! Turns a long search or a grid into evidence that a width proof can hold.

use super::columns;
use super::evidence::Evidence;
use super::joins::no_merges;
use super::known::KnownBounds;
use super::layout::Layout;
use super::methods::{Grouper, Peeler};
use super::search::search;
use crate::{Budget, Permutation};

/// A part that takes longer than this to search is of no use in a proof.
const SEARCH_WORK: u64 = 100_000_000;
/// The work allowed for finding groups: a fixed sum, and enough for about a hundred passes of
/// annealing.
const GROUPS_WORK: u64 = 100_000_000;
const GROUPS_WORK_PER_POINT: u64 = 50_000;

/// Drops each of the `positions` in turn, if a short search shows that the rest still have no
/// d-wide decomposition.
pub fn shorten_searched_part(
    text: &Permutation,
    positions: &[u32],
    d: u32,
    budget: &mut Budget,
) -> Vec<u32> {
    let mut kept = positions.to_vec();
    for index in (0..kept.len()).rev() {
        let rest = [&kept[..index], &kept[index + 1..]].concat();
        let layout = Layout::of_points(&text.pattern_at(&rest));
        if let Ok(None) = budget.share(SEARCH_WORK, |share| search(&layout, d, share)) {
            kept = rest;
        }
    }
    kept
}

/// The best groups that it finds among `positions`. It stops at a bound of `enough`.
pub fn best_groups_among(
    text: &Permutation,
    positions: &[u32],
    enough: u32,
    budget: &mut Budget,
) -> Option<Evidence> {
    let part = text.pattern_at(positions);
    let (start, upper) = (no_merges(&part), enough.min(columns::bound(part.len())));
    let known = &mut KnownBounds { text: part, start, lower: 1, upper, evidence: None, best: None };
    let (mut peeler, mut grouper) = (Peeler::default(), Grouper::default());
    budget.share(GROUPS_WORK + GROUPS_WORK_PER_POINT * positions.len() as u64, |share| {
        while peeler.suits(known) && peeler.peel(known, share).is_ok() {}
        while !known.have_met() && grouper.suits(known) && grouper.anneal(known, share).is_ok() {}
    });
    Some(known.evidence.take()?.lifted(text, positions))
}
