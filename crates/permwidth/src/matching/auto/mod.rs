//! Engine `auto`: every method at once, each on its share of the budget.

mod finds;
mod refutations;
mod weight;

use super::backtrack::Side;
use super::conclusion::{Conclusion, Method};
use super::occurrences::Lister;
use super::{Reason, Text, cost, dp, elimination, monotone};
use crate::schedule::{ANY_TURN, Contender, End, Share, race};
use crate::{Budget, OutOfBudget, Pattern, PatternKind, Permutation};

/// Elimination's first turn is twice the cost of setting it up. So it waits until its share covers
/// some search as well.
const STARTS_IN_FIRST_TURN: u64 = 2;

/// The pattern must be no longer than the text.
pub(super) fn decide(
    pattern: &Pattern,
    text: &Text,
    budget: &mut Budget,
) -> Result<Conclusion, OutOfBudget> {
    Ok(race(&mut methods(pattern, text), budget)?.expect("backtracking never gives up"))
}

fn methods<'a>(pattern: &'a Pattern, text: &'a Text) -> Vec<Method<'a>> {
    if pattern.kind() == PatternKind::Consecutive {
        return vec![listing(pattern, text, Reason::Scan)];
    }
    let mut methods = if pattern.is_classical() && !text.keeps_ties() {
        classical_methods(pattern.permutation(), text)
    } else {
        vec![listing(pattern, text, Reason::Backtracking), without_conditions(pattern, text)]
    };
    methods.extend(eliminating(pattern, text));
    methods
}

/// The methods that are sound only for a classical pattern in a text without ties.
fn classical_methods<'a>(pattern: &'a Permutation, text: &'a Text) -> Vec<Method<'a>> {
    vec![
        finds::backtracking(pattern, text, Side::Left),
        finds::even_cells(pattern, text.permutation()),
        finds::backtracking(pattern, text, Side::Right),
        finds::sampling(pattern, text.permutation()),
        refutations::longest_runs(pattern, text),
        refutations::missing_parts(pattern, text),
        refutations::skeletons(pattern, text),
        two_sat(pattern, text),
        dp::contender(pattern, text, weight::DP, dp::search, |found, width| Conclusion {
            found,
            reason: Reason::Dp { width },
        }),
    ]
}

/// The classical methods on the underlying pattern. Their "avoids" stands, since conditions only
/// take occurrences away. An occurrence of theirs counts if it happens to meet the conditions.
fn without_conditions<'a>(pattern: &'a Pattern, text: &'a Text) -> Method<'a> {
    let mut methods = classical_methods(pattern.permutation(), text);
    let share = Share::resuming(weight::PROMISING, ANY_TURN);
    Contender::new("looking for the classical pattern", share, move |budget| {
        let Some(Conclusion { found, reason }) = race(&mut methods, budget)? else {
            return Ok(End::GaveUp);
        };
        Ok(match &found {
            None => {
                End::Answered(Conclusion { found, reason: Reason::Underlying(Box::new(reason)) })
            }
            Some(at) if text.has_occurrence_at(pattern, at) => {
                End::Answered(Conclusion { found, reason })
            }
            Some(_) => End::GaveUp,
        })
    })
}

/// The first occurrence in lexicographic order. Sound for every kind of question.
fn listing<'a>(pattern: &'a Pattern, text: &'a Text, reason: Reason) -> Method<'a> {
    let mut lister = Lister::new(pattern, text, None);
    Contender::new("backtracking", Share::resuming(weight::LISTING, ANY_TURN), move |budget| {
        Ok(End::Answered(Conclusion { found: lister.find(budget)?, reason: reason.clone() }))
    })
}

/// Sound for every kind of question. `None` if it would take too much memory.
fn eliminating<'a>(pattern: &'a Pattern, text: &'a Text) -> Option<Method<'a>> {
    let cost = elimination::cost_of_starting(pattern.permutation().len(), text)?;
    let weight = weight::elimination(pattern.permutation().len());
    let share = Share::restarting(weight, STARTS_IN_FIRST_TURN * cost);
    Some(Contender::new(elimination::STAGE, share, move |budget| {
        budget.spend(cost)?;
        let mut search = elimination::search(pattern, text);
        let share = Share::resuming(weight, ANY_TURN);
        Ok(End::HandsOver(Contender::new(elimination::STAGE, share, move |budget| {
            let found = search.find(&mut (), budget)?;
            let reason = Reason::Elimination { splits: search.splits() };
            Ok(End::Answered(Conclusion { found, reason }))
        })))
    }))
}

/// Section 7, if the text turns out to have few monotone runs.
fn two_sat<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let first_turn = cost::FEW_RUNS.for_points(text.permutation().len());
    let preparing = if text.knows_few_runs() { ANY_TURN } else { first_turn };
    let share = Share::restarting(weight::PREPARING, preparing);
    Contender::new("looking for a few monotone runs", share, move |budget| {
        let Some(partition) = text.few_runs(budget)? else { return Ok(End::GaveUp) };
        let share = Share::restarting(weight::PROMISING, first_turn);
        Ok(End::HandsOver(Contender::new("solving 2SAT instances", share, move |budget| {
            let found = monotone::find_in_runs(pattern, text.permutation(), partition, budget)?;
            Ok(End::Answered(Conclusion::of(found, Reason::Monotone { runs: partition.t() })))
        })))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use std::cell::RefCell;

    #[test]
    fn each_method_agrees_with_brute_force_by_itself() {
        let decided = RefCell::new(vec![]);
        for_all(1_800, (any_text_or_family(7..=36), any_permutation(1..=7)), |(pi, sigma)| {
            let (text, pattern) = (Text::new(pi), Pattern::from(sigma));
            let occurrences = naive_occurrences(pattern.permutation(), text.permutation());
            let methods = methods(&pattern, &text);
            let mut decided = decided.borrow_mut();
            decided.resize(methods.len(), 0);
            for (method, decided) in methods.into_iter().zip(decided.iter_mut()) {
                if let Ok(Some(Conclusion { found, reason })) =
                    race(&mut vec![method], &mut Budget::work(300_000))
                {
                    let right =
                        found.map_or(occurrences.is_empty(), |found| occurrences.contains(&found));
                    assert!(right, "{reason:?} on {pattern} in {text:?}");
                    *decided += 1;
                }
            }
        });
        assert!(decided.borrow().iter().all(|&cases| cases > 100), "{decided:?}");
    }
}
