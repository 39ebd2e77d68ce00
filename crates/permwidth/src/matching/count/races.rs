//! Counts for which the quickest method depends on the text, so that several take turns.
//!
//! A method either gives up or answers with the exact count, so which one wins changes only the
//! time. Each race has one method that never gives up.
//!
//! Take 3241 in 3 2 5 4 1. Strips would count it directly. But a search may first show that 2413 is
//! absent, and the sweeps have shown that 3241 then occurs exactly twice.

use super::fours::Fours;
use super::short::{in_128_bits, patterns_of_length};
use super::{monotone, strips};
use crate::matching::cost::{self, Linear};
use crate::matching::occurrences::Lister;
use crate::matching::{Engine, Text, Verdict, dp};
use crate::schedule::{ANY_TURN, Contender, End, Share, race};
use crate::{Budget, OutOfBudget, Pattern, PatternKind, Permutation};
use num_bigint::BigUint;

/// The share of a method whose time is known to be tolerable. Against it, the others together
/// waste less than half of the time.
const SURE: u64 = 32;
/// The share of a method that is quick on many texts, and hopeless on others.
const LIKELY: u64 = 8;
/// The share of a method that seldom wins.
const UNLIKELY: u64 = 2;
/// The share of the dynamic program on a wide text, where it seldom beats even listing.
const LEAST_LIKELY: u64 = 1;

/// A first turn in which engine `auto` gets through its linear methods.
const DECIDING: Linear = Linear { fixed: 20_000, per_point: 200 };
/// Checking and copying an occurrence that [`Text::occurrences`] hands out, for each entry.
const LISTED_ENTRY_COST: u64 = 50;

/// Past this length, backtracking can be stuck between two occurrences where elimination is not.
const LONGEST_EASILY_LISTED: usize = 8;

/// The count of 3241, which completes `fours`. Strips give it on any text, but the count of any
/// other of the sixteen will do, and the rarest may be absent or easy for the dynamic program.
pub fn unknown(fours: &Fours, text: &Text, budget: &mut Budget) -> Result<u128, OutOfBudget> {
    let n = text.permutation().len();
    let all = patterns_of_length(4);
    let [first, second] = fours.rarest();
    let patterns = [first, second].map(|index| Pattern::from(all[index].clone()));
    // Turns the count of that pattern into the count of 3241.
    let giving = |index: usize| move |count| fours.unknown(index, in_128_bits(count));
    let share = Share::restarting(SURE, strips::cost(n));
    let by_strips = Contender::new("counting in strips", share, |budget| {
        strips::count(text.inverse().values(), strips::height(n), budget).map(End::Answered)
    });
    let mut field = vec![
        by_strips,
        absence(&patterns[0], text, giving(first)),
        absence(&patterns[1], text, giving(second)),
        dynamic_program(&all[first], text, giving(first)),
    ];
    Ok(race(&mut field, budget)?.expect("strips never give up"))
}

/// A pattern of any kind, no longer than the text.
pub fn any_pattern(
    pattern: &Pattern,
    text: &Text,
    budget: &mut Budget,
) -> Result<BigUint, OutOfBudget> {
    let sigma = pattern.permutation();
    let mut lister = Lister::new(pattern, text, None);
    let mut field = vec![listing(move |budget| lister.advance(budget))];
    // Consecutive patterns are listed in linear time, which nothing improves on.
    if pattern.kind() != PatternKind::Consecutive {
        field.push(absence(pattern, text, |count| count));
        if sigma.len() > LONGEST_EASILY_LISTED {
            let mut occurrences = text.occurrences(pattern);
            field.push(listing(move |budget| {
                budget.spend(LISTED_ENTRY_COST * sigma.len() as u64)?;
                Ok(occurrences.next(budget)?.is_some())
            }));
        }
    }
    if pattern.is_classical() {
        field.extend(sweeps(sigma, text.heights()));
        field.extend((!text.keeps_ties()).then(|| dynamic_program(sigma, text, |count| count)));
    }
    Ok(race(&mut field, budget)?.expect("listing never gives up"))
}

/// Answers if the count is 0.
fn absence<'a, T>(
    pattern: &'a Pattern,
    text: &'a Text,
    answer: impl Fn(BigUint) -> T + 'a,
) -> Contender<'a, T> {
    let share = Share::restarting(LIKELY, DECIDING.for_points(text.permutation().len()));
    Contender::new("looking for one occurrence", share, move |budget| {
        match text.decide(pattern, Engine::Auto, budget).verdict {
            Verdict::Avoids => Ok(End::Answered(answer(BigUint::ZERO))),
            Verdict::Contains(_) => Ok(End::GaveUp),
            Verdict::Undecided => Err(OutOfBudget),
        }
    })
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

fn dynamic_program<'a, T>(
    pattern: &'a Permutation,
    text: &'a Text,
    answer: impl Fn(BigUint) -> T + Copy + 'a,
) -> Contender<'a, T> {
    let share = Share::restarting(LIKELY, cost::DECOMPOSITION.for_points(text.permutation().len()));
    Contender::new("merging rectangles", share, move |budget| {
        if pattern.len() > dp::LONGEST_PATTERN {
            return Ok(End::GaveUp);
        }
        let decomposition = text.decomposition(budget)?;
        let weight = if dp::is_promising(decomposition) { LIKELY } else { LEAST_LIKELY };
        let mut program = dp::count(pattern, decomposition);
        Ok(End::HandsOver(Contender::new(
            "running the dynamic program",
            Share::resuming(weight, ANY_TURN),
            move |budget| Ok(End::Answered(answer(program(budget)?))),
        )))
    })
}

/// Only for a monotone pattern.
fn sweeps<'a>(pattern: &Permutation, heights: &'a [u32]) -> Option<Contender<'a, BigUint>> {
    let rises = pattern.values().is_sorted();
    if !rises && !pattern.values().iter().rev().is_sorted() {
        return None;
    }
    let length = pattern.len();
    let share = Share::restarting(SURE, monotone::cost(heights.len(), length));
    Some(Contender::new("counting monotone subsequences", share, move |budget| {
        let mut rising = heights.to_vec();
        if !rises {
            rising.reverse();
        }
        monotone::count(&rising, length, budget).map(End::Answered)
    }))
}
