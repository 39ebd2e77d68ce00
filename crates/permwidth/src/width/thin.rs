//! *Thinning*: shows that a family has no d-wide decomposition by deleting rectangles, and
//! searching the part that is left.
//!
//! A part is never wider than the whole. Most of an exhaustive search goes on choices among merges
//! that do not matter, and deleting the rectangles that offer them shrinks it exponentially.
//!
//! A deletion is kept only if a beam search still fails on what is left. That is only a guess that
//! the part has no decomposition. So the answer comes from an exhaustive search alone: of any part
//! for "no", and of the whole for "yes".
//!
//! To choose what to delete it uses *playouts*, each of which makes random d-wide merges until none
//! is left. The rectangles that take part in the most merges on offer are deleted first.
//!
//! Take 8 5 3 1 9 6 2 10 7 4 and d = 2. The only merges are 5 + 3 and 3 + 1, and a search would
//! have to follow both. The 3 offers the most, so it is deleted. What is left is the canonical 3×3
//! grid, which has no 2-wide merge at all, so the search refutes it in one step.

use super::beam::beam;
use super::joins::Join;
use super::layout::{Layout, MAX_PIECES, Pair};
use super::search::search;
use crate::counting_sort::places_in_order;
use crate::{Budget, OutOfBudget};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;

/// Deleting the rectangles one by one, with one playout for each, takes about size² / 12 steps. It
/// is less than size² because the part shrinks, and most playouts are stuck early.
const STEPS_SAVED: u64 = 12;
/// A cap on the playouts that the work affords for each deletion. More would not help, and the
/// count must fit 32 bits.
const MAX_AFFORDABLE: u64 = 1 << 20;
/// If the work affords fewer playouts than this for each deletion, several rectangles are deleted
/// at once. That is at most one in `BATCH_PART` of them, or the rest would be narrow enough to
/// merge.
const PLAYOUTS_PER_BATCH: u64 = 8;
const BATCH_PART: u64 = 8;
/// How the work for one deletion is divided. For every `PER_SHORTLISTED` playouts that it affords,
/// one more rectangle is considered for deletion. For every `PER_PLAYOUT`, each of those gets one
/// more playout. For every `PER_BEAM_NODE`, the beam follows one more family. More of the first two
/// soon stops helping, so they are capped.
const PER_SHORTLISTED: usize = 10;
const MAX_SHORTLIST: usize = 12;
const PER_PLAYOUT: u64 = 30;
const MIN_PLAYOUTS: u64 = 3;
const MAX_PLAYOUTS: u64 = 10;
const PER_BEAM_NODE: usize = 16;
/// An eighth of the work first goes to searching the whole family, which settles the easy cases.
const FIRST_SEARCH_PART: u64 = 8;

/// How carefully to thin, so as to finish in about the work given.
struct Thoroughness {
    /// Rectangles deleted at once.
    batch: usize,
    /// Deletions compared at each step.
    shortlist: usize,
    /// How often a family is merged at random, to measure how much choice it offers.
    playouts: u64,
    /// Breadth of the beam that checks each deletion.
    breadth: usize,
}

impl Thoroughness {
    fn new(whole: &Layout, d: u32, units: u64) -> Self {
        let size = whole.len() as u64;
        let one_playout_each = (whole.step_cost(d) * size * size / STEPS_SAVED).max(1);
        let affordable = (units / one_playout_each).min(MAX_AFFORDABLE);
        let batch = PLAYOUTS_PER_BATCH * one_playout_each / units.max(1);
        Self {
            batch: batch.clamp(1, 1 + size / BATCH_PART) as usize,
            shortlist: (affordable as usize / PER_SHORTLISTED).clamp(1, MAX_SHORTLIST),
            playouts: (affordable / PER_PLAYOUT).clamp(MIN_PLAYOUTS, MAX_PLAYOUTS),
            breadth: affordable as usize / PER_BEAM_NODE,
        }
    }

    /// Called when the beam failed on a part that has a decomposition after all. From now on,
    /// rectangles are deleted one at a time and the beam is wider.
    fn increase(&mut self) {
        self.batch = 1;
        self.breadth = self.breadth.saturating_add(self.breadth / 4 + 1);
    }
}

/// Whether a family has a d-wide decomposition.
pub enum Decision<Merges> {
    Merged(Merges),
    /// The names of some rectangles that have no such decomposition by themselves.
    Refuted(Vec<u32>),
}

/// What is needed to undo a deletion.
struct Deletion {
    /// The first of the rectangles that went.
    name: u32,
    before: Layout,
    /// How many rectangles were known to be needed then.
    needed: usize,
}

/// Decides whether `whole` has a d-wide decomposition, as thoroughly as `units` of work afford.
///
/// It deletes rectangles until an exhaustive search is short, but keeps each one whose deletion
/// would let a beam succeed. If the exhaustive search finds a decomposition that the beam missed,
/// the last deletion is undone and the beam is widened.
pub fn decide(
    whole: &Layout,
    d: u32,
    units: u64,
    budget: &mut Budget,
) -> Result<Decision<Vec<Join>>, OutOfBudget> {
    let rng = &mut Pcg64Mcg::seed_from_u64(units);
    let mut thoroughness = Thoroughness::new(whole, d, units);
    let mut part = whole.clone();
    // The rectangles that must stay: without any one of them, the part has a decomposition.
    let mut needed = vec![];
    let mut deleted: Vec<Deletion> = vec![];
    let mut search_work = units / FIRST_SEARCH_PART;
    loop {
        match budget.share(search_work, |share| search(&part, d, share)) {
            Ok(None) => return Ok(Decision::Refuted(part.all_names().collect())),
            Ok(Some(joins)) => {
                let Some(mistake) = deleted.pop() else { return Ok(Decision::Merged(joins)) };
                // What was needed in the smaller part may be spare in the larger.
                needed.truncate(mistake.needed);
                needed.push(mistake.name);
                part = mistake.before;
                search_work = search_work.saturating_add(search_work / 2);
                thoroughness.increase();
                continue;
            }
            // If only the share has run out, the part is still too large.
            Err(OutOfBudget) => budget.check()?,
        }
        let spent_before = budget.spent();
        let options = smaller_parts(&part, d, &needed, &thoroughness, rng, budget)?;
        let is_all_needed = options.is_empty();
        for (name, rest) in options {
            if beam(&rest, d, thoroughness.breadth, budget)?.is_none() {
                let before = std::mem::replace(&mut part, rest);
                deleted.push(Deletion { name, before, needed: needed.len() });
                break;
            }
            // Of a batch it is not known which one was needed, so try again with fewer.
            if thoroughness.batch > 1 {
                thoroughness.batch /= 2;
                break;
            }
            needed.push(name);
        }
        // A search that runs out is wasted, so it gets only half of what the deletion took.
        search_work = if is_all_needed { u64::MAX } else { (budget.spent() - spent_before) / 2 };
    }
}

/// Some ways to delete rectangles from `part`: each the name of the first one deleted, and what is
/// left. Those that leave the fewest merges to choose from come first.
fn smaller_parts(
    part: &Layout,
    d: u32,
    needed: &[u32],
    thoroughness: &Thoroughness,
    rng: &mut Pcg64Mcg,
    budget: &mut Budget,
) -> Result<Vec<(u32, Layout)>, OutOfBudget> {
    let &Thoroughness { batch, shortlist, playouts, .. } = thoroughness;
    // For each name, how many of the merges met on the way it took part in.
    let mut offers = vec![0_u32; MAX_PIECES];
    play_out(part, d, playouts, rng.random(), budget, |layout, merges| {
        merges.iter().flat_map(|&pair| layout.names(pair)).for_each(|n| offers[n as usize] += 1);
    })?;
    let spare: Vec<(u16, u32)> =
        (0..).zip(part.all_names()).filter(|(_, name)| !needed.contains(name)).collect();
    let by_offers =
        places_in_order(spare.iter().map(|&(_, name)| u32::MAX - offers[name as usize]));
    let busiest: Vec<(u16, u32)> = by_offers.map(|place| spare[place]).collect();

    // One seed for all, so that luck does not decide between them.
    let seed = rng.random();
    let mut options = vec![];
    for first in 0..busiest.len().min(shortlist) {
        // Two rectangles near each other probably take part in the same merge. Deleting one of them
        // removes it, so a batch holds only rectangles that are far apart.
        let mut places: Vec<u16> = vec![];
        for &(place, _) in &busiest[first..] {
            if places.len() < batch && places.iter().all(|p| u32::from(p.abs_diff(place)) > d) {
                places.push(place);
            }
        }
        // From the right, so that the places still to come stay as they are.
        let from_right = places_in_order(places.iter().map(|&place| u32::from(u16::MAX - place)));
        let mut rest = part.clone();
        from_right.for_each(|index| rest.remove(places[index]));
        let mut choice = 0;
        if shortlist > 1 {
            play_out(&rest, d, playouts, seed, budget, |_, merges| choice += merges.len())?;
        }
        options.push((choice, busiest[first].1, rest));
    }
    let by_choice = places_in_order(options.iter().map(|option| option.0 as u32));
    Ok(by_choice.map(|place| (options[place].1, options[place].2.clone())).collect())
}

/// Merges at random until stuck, showing `visit` each family on the way. The order of preference
/// among pairs depends on the seed alone, so that similar families are merged alike.
fn play_out(
    start: &Layout,
    d: u32,
    playouts: u64,
    seed: u64,
    budget: &mut Budget,
    mut visit: impl FnMut(&Layout, &[Pair]),
) -> Result<(), OutOfBudget> {
    let mut layout = Layout::default();
    let mut merges = vec![];
    for playout in 0..playouts {
        layout.copy_from(start);
        loop {
            budget.spend(layout.step_cost(d))?;
            layout.list_merges(d, &mut merges);
            visit(&layout, &merges);
            // A hash of the two names, which stay the same when other rectangles are deleted.
            let preference = |pair: &&Pair| {
                let [a, b] = layout.names(**pair).map(u64::from);
                (seed ^ (playout << 32 | a << 16 | b))
                    .wrapping_mul(0x9e37_79b9_7f4a_7c15)
                    .swap_bytes()
                    .wrapping_mul(seed | 1)
            };
            let Some(&pair) = merges.iter().min_by_key(preference) else { break };
            layout.merge(pair);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::canonical_grid;
    use crate::testing::{perm, seeded};

    #[test]
    fn the_example_is_thinned_as_stated() {
        let whole = Layout::of_points(&perm("8 5 3 1 9 6 2 10 7 4"));
        let mut merges = vec![];
        whole.list_merges(2, &mut merges);
        assert_eq!(merges, [[1, 2], [2, 3]]);

        let thoroughness = Thoroughness::new(&whole, 2, 1_000_000);
        let budget = &mut Budget::unlimited();
        let parts = smaller_parts(&whole, 2, &[], &thoroughness, &mut seeded(1), budget).unwrap();
        let (deleted, rest) = &parts[0];
        assert_eq!(*deleted, 2);
        assert_eq!(rest.fingerprint(), Layout::of_points(&canonical_grid(3, 3)).fingerprint());
        assert_eq!(search(rest, 2, &mut Budget::work(rest.step_cost(2))), Ok(None));
    }
}
