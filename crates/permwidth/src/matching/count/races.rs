//! Counts for which the quickest method depends on the text, so that several take turns.
//!
//! A method either gives up or answers with the exact count, so which one wins changes only the
//! time. Each race has one method that never gives up.
//!
//! A search for one occurrence comes before the race. It is mostly far quicker than counting, and
//! if it finds none, the count is 0.
//!
//! Take 3241 in 3 2 5 4 1. [`strips`] would count it directly. But the search shows that 2413 is
//! absent, and the equations of [`Fours`] then say that 3241 occurs exactly twice.

use super::fours::Fours;
use super::{in_128_bits, monotone, strips};
use crate::matching::lexicographic::unrank;
use crate::matching::occurrences::Lister;
use crate::matching::{Text, auto, dp};
use crate::monotone::Direction;
use crate::schedule::{ANY_TURN, Contender, End, Share, race};
use crate::{Budget, OutOfBudget, Pattern, PatternKind};
use num_bigint::BigUint;

/// The weight of a method whose time is known to be tolerable. Against it, the others together
/// waste less than half of the time.
const SURE: u64 = 32;
/// The weight of a method that is quick on many texts, and hopeless on others.
const LIKELY: u64 = 8;
/// The weight of a method that seldom wins.
const UNLIKELY: u64 = 2;
/// On a wide text the dynamic program seldom beats even listing.
const DP: dp::Weights = dp::Weights { merging: LIKELY, narrow: LIKELY, wide: 1 };

/// The search for an absent pattern of length 4 may cost an eighth of what counting by strips
/// would.
const SEARCH_DIVISOR: u64 = 8;
/// Units of work for each entry to check and copy an occurrence that [`Text::occurrences`] gives.
const LISTED_ENTRY_COST: u64 = 50;

/// Past this length, backtracking can be stuck between two occurrences where elimination is not.
const LONGEST_EASILY_LISTED: usize = 8;

/// The count of 3241, which completes `fours`. Strips give it on any text. But it also follows from
/// the count of any other of the sixteen patterns that depend on it, and the rarest of those may be
/// absent, or easy for the dynamic program.
pub fn unknown(fours: &Fours, text: &Text, budget: &mut Budget) -> Result<u128, OutOfBudget> {
    let n = text.permutation().len();
    if n < 4 {
        return Ok(0);
    }
    let rarest = fours.rarest();
    let patterns = rarest.map(|index| Pattern::from(unrank(index, 4)));
    for (index, pattern) in rarest.into_iter().zip(&patterns) {
        let search = |share: &mut Budget| is_absent(pattern, text, share);
        if budget.share(strips::cost(n) / SEARCH_DIVISOR, search) == Ok(true) {
            return Ok(fours.unknown(index, 0));
        }
    }
    let share = Share::restarting(SURE, strips::cost(n));
    let by_strips = Contender::new("counting in strips", share, |budget| {
        strips::count(text.inverse().values(), strips::height(n), budget).map(End::Answered)
    });
    let to_unknown = |count, _| fours.unknown(rarest[0], in_128_bits(count));
    let by_program = dp::contender(patterns[0].permutation(), text, DP, dp::count, to_unknown);
    let mut field = vec![by_strips, by_program];
    Ok(race(&mut field, budget)?.expect("strips never give up"))
}

/// A pattern of any kind, no longer than the text.
pub fn any_pattern(
    pattern: &Pattern,
    text: &Text,
    budget: &mut Budget,
) -> Result<BigUint, OutOfBudget> {
    let sigma = pattern.permutation();
    let direction = Direction::BOTH.into_iter().find(|direction| {
        pattern.is_classical() && sigma.values().is_sorted_by_key(|&value| direction.key(value))
    });
    // Sweeps count a monotone pattern in a known time, which the search must not exceed.
    let sweeping = direction.map(|_| monotone::cost(text.permutation().len(), sigma.len()));
    let search = |share: &mut Budget| is_absent(pattern, text, share);
    if budget.share(sweeping.unwrap_or(u64::MAX), search) == Ok(true) {
        return Ok(BigUint::ZERO);
    }
    let mut lister = Lister::new(pattern, text, None);
    let mut field = vec![listing(move |budget| lister.advance(budget))];
    // Consecutive patterns are listed in linear time, which nothing improves on.
    if pattern.kind() != PatternKind::Consecutive && sigma.len() > LONGEST_EASILY_LISTED {
        let mut occurrences = text.occurrences(pattern);
        field.push(listing(move |budget| {
            budget.spend(LISTED_ENTRY_COST * sigma.len() as u64)?;
            Ok(occurrences.next(budget)?.is_some())
        }));
    }
    field.extend(direction.map(|direction| sweeps(direction, sigma.len(), text.heights())));
    if pattern.is_classical() && !text.keeps_ties() {
        field.push(dp::contender(sigma, text, DP, dp::count, |count, _| count));
    }
    Ok(race(&mut field, budget)?.expect("listing never gives up"))
}

fn is_absent(pattern: &Pattern, text: &Text, budget: &mut Budget) -> Result<bool, OutOfBudget> {
    Ok(auto::decide(pattern, text, budget)?.found.is_none())
}

/// `advance` moves to the next occurrence, and tells whether there was one.
fn listing<'a>(
    mut advance: impl FnMut(&mut Budget) -> Result<bool, OutOfBudget> + 'a,
) -> Contender<'a, BigUint> {
    let mut listed = 0u64;
    Contender::new("listing occurrences", Share::resuming(UNLIKELY, ANY_TURN), move |budget| {
        while advance(budget)? {
            listed += 1;
        }
        Ok(End::Answered(listed.into()))
    })
}

/// Counts the monotone pattern of this direction and length.
fn sweeps(direction: Direction, length: usize, heights: &[u32]) -> Contender<'_, BigUint> {
    let share = Share::restarting(SURE, monotone::cost(heights.len(), length));
    Contender::new("counting monotone subsequences", share, move |budget| {
        let mut rising = heights.to_vec();
        if direction == Direction::Decreasing {
            rising.reverse();
        }
        monotone::count(&rising, length, budget).map(End::Answered)
    })
}
