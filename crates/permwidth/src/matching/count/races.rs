//! Counts for which the quickest method depends on the text, so that several take turns.

use super::fours::Fours;
use super::{monotone, patterns_of_length, strips};
use crate::matching::backtrack::{Backtrack, Side};
use crate::matching::{BigUint, Engine, Verdict, decide, dp};
use crate::schedule::{Contender, End, Share, race};
use crate::strategy::greedy;
use crate::{Budget, OutOfBudget, Permutation, Symmetry};
use std::cell::OnceCell;

/// The share of a method whose time is known to be tolerable. Against it, the others together
/// waste less than half of the time.
const SURE: u64 = 32;
/// The share of a method that is quick on many texts, and hopeless on others.
const LIKELY: u64 = 8;
/// The share of a method that seldom wins.
const UNLIKELY: u64 = 2;

/// The count of 3241, which completes `fours`. Strips give it on any text, but the count of any
/// other of the sixteen will do, and the rarest may be absent or easy for the dynamic program.
pub fn unknown(
    fours: &Fours,
    text: &Permutation,
    budget: &mut Budget,
) -> Result<u128, OutOfBudget> {
    let (n, patterns) = (text.len(), patterns_of_length(4));
    let slot = OnceCell::new();
    let giving = |pattern: usize| {
        move |count: BigUint| fours.unknown(pattern, count.try_into().expect("it is below n⁴"))
    };
    let by_strips =
        Contender::new("counting in strips", Share::restarting(SURE, strips::cost(n)), |budget| {
            strips::count(text.inverse().values(), strips::height(n), budget).map(End::Answered)
        });
    let [first, second] = fours.rarest();
    let mut field = vec![
        by_strips,
        absence(&patterns[first], text, giving(first)),
        absence(&patterns[second], text, giving(second)),
        dynamic_program(&patterns[first], text, &slot, giving(first)),
    ];
    Ok(race(&mut field, budget)?.expect("strips never give up"))
}

/// A pattern that no formula for its length counts. It is no longer than the text.
pub fn long_pattern(
    pattern: &Permutation,
    text: &Permutation,
    budget: &mut Budget,
) -> Result<BigUint, OutOfBudget> {
    let slot = OnceCell::new();
    let mut field = vec![
        absence(pattern, text, |count| count),
        listing(pattern, text),
        dynamic_program(pattern, text, &slot, |count| count),
    ];
    field.extend(sweeps(pattern, text));
    Ok(race(&mut field, budget)?.expect("listing never gives up"))
}

/// Answers if the count is 0.
fn absence<'a, T>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    answer: impl Fn(BigUint) -> T + 'a,
) -> Contender<'a, T> {
    let share = Share::restarting(LIKELY, 20_000 + 200 * text.len() as u64);
    Contender::new("looking for one occurrence", share, move |budget| {
        match decide(pattern, text, Engine::Auto, budget).verdict {
            Verdict::Avoids => Ok(End::Answered(answer(BigUint::ZERO))),
            Verdict::Contains(_) => Ok(End::GaveUp),
            Verdict::Undecided => Err(OutOfBudget),
        }
    })
}

fn listing<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Contender<'a, BigUint> {
    let (mut search, mut listed) = (Backtrack::new(pattern, text, Side::Left), 0u64);
    Contender::new("listing occurrences", Share::resuming(UNLIKELY, 0), move |budget| {
        while search.advance(budget)? {
            listed += 1;
        }
        Ok(End::Answered(listed.into()))
    })
}

fn dynamic_program<'a, T>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    slot: &'a OnceCell<crate::decomposition::Decomposition>,
    answer: impl Fn(BigUint) -> T + Copy + 'a,
) -> Contender<'a, T> {
    let share = Share::restarting(LIKELY, 50_000 + 600 * text.len() as u64);
    Contender::new("merging rectangles", share, move |budget| {
        if pattern.len() > dp::LONGEST_PATTERN {
            return Ok(End::GaveUp);
        }
        let decomposition = greedy(text, budget)?;
        let decomposition = slot.get_or_init(|| decomposition);
        // On a wide text it seldom beats even listing.
        let weight = if dp::is_promising(decomposition) { LIKELY } else { UNLIKELY / 2 };
        let mut program = dp::count(pattern, decomposition);
        Ok(End::HandsOver(Contender::new(
            "running the dynamic program",
            Share::resuming(weight, 0),
            move |budget| Ok(End::Answered(answer(program(budget)?))),
        )))
    })
}

/// Only for a monotone pattern.
fn sweeps<'a>(pattern: &Permutation, text: &'a Permutation) -> Option<Contender<'a, BigUint>> {
    let (length, rises) = (pattern.len(), pattern.values().is_sorted());
    if !rises && !pattern.values().iter().rev().is_sorted() {
        return None;
    }
    let upright = Symmetry { complement: !rises, ..Symmetry::default() }.apply(text);
    let share = Share::restarting(SURE, monotone::cost(text.len(), length));
    Some(Contender::new("counting monotone subsequences", share, move |budget| {
        monotone::count(upright.values(), length, budget).map(End::Answered)
    }))
}
