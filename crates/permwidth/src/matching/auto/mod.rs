//! Engine `auto`: every method at once, each on its share of the budget.

mod finds;
mod refutations;
mod weight;

use super::backtrack::Side;
use super::occurrences::Lister;
use super::{Finding, Reason, Text, dp, elimination, monotone};
use crate::schedule::{Contender, End, Share, race};
use crate::{Budget, OutOfBudget, Pattern, PatternKind, Permutation};

type Method<'a> = Contender<'a, Finding>;

/// The pattern must be no longer than the text.
pub(super) fn decide(
    pattern: &Pattern,
    text: &Text,
    budget: &mut Budget,
) -> Result<Finding, OutOfBudget> {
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
        dynamic_program(pattern, text),
    ]
}

/// The classical methods on the underlying pattern. Their "avoids" stands, since conditions only
/// take occurrences away. An occurrence of theirs counts if it happens to meet the conditions.
fn without_conditions<'a>(pattern: &'a Pattern, text: &'a Text) -> Method<'a> {
    let mut methods = classical_methods(pattern.permutation(), text);
    Contender::new(
        "looking for the classical pattern",
        Share::resuming(weight::PROMISING, 0),
        move |budget| {
            let finding =
                race(&mut methods, budget)?.and_then(|Finding { found, reason }| match &found {
                    None => Some(Finding { found, reason: Reason::Underlying(Box::new(reason)) }),
                    Some(at) => {
                        text.has_occurrence_at(pattern, at).then_some(Finding { found, reason })
                    }
                });
            Ok(finding.into())
        },
    )
}

/// The first occurrence in lexicographic order. Sound for every kind of question.
fn listing<'a>(pattern: &'a Pattern, text: &'a Text, reason: Reason) -> Method<'a> {
    let mut lister = Lister::new(pattern, text, None);
    Contender::new("backtracking", Share::resuming(2 * weight::BACKTRACKING, 0), move |budget| {
        Ok(End::Answered(Finding { found: lister.find(budget)?, reason: reason.clone() }))
    })
}

/// Sound for every kind of question. `None` if it would take too much memory.
fn eliminating<'a>(pattern: &'a Pattern, text: &'a Text) -> Option<Method<'a>> {
    let cost = elimination::cost_of_starting(pattern.permutation().len(), text)?;
    let weight = weight::elimination(pattern.permutation().len());
    Some(Contender::new(elimination::STAGE, Share::restarting(weight, 2 * cost), move |budget| {
        budget.spend(cost)?;
        let mut search = elimination::search(pattern, text);
        Ok(End::HandsOver(Contender::new(
            elimination::STAGE,
            Share::resuming(weight, 0),
            move |budget| {
                let found = search.find(&mut (), budget)?;
                Ok(End::Answered(Finding {
                    found,
                    reason: Reason::Elimination { splits: search.splits() },
                }))
            },
        )))
    }))
}

fn two_sat<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let first_turn = 20_000 + 100 * text.permutation().len() as u64;
    let share =
        Share::restarting(weight::PREPARING, if text.knows_few_runs() { 0 } else { first_turn });
    Contender::new("looking for a few monotone runs", share, move |budget| {
        let Some(partition) = text.few_runs(budget)? else { return Ok(End::GaveUp) };
        let share = Share::restarting(weight::PROMISING, first_turn);
        Ok(End::HandsOver(Contender::new("solving 2SAT instances", share, move |budget| {
            let found = monotone::find_in_runs(pattern, text.permutation(), partition, budget)?;
            Ok(End::Answered(Finding::of(found, Reason::Monotone { runs: partition.t() })))
        })))
    })
}

fn dynamic_program<'a>(pattern: &'a Permutation, text: &'a Text) -> Method<'a> {
    let first_turn = 50_000 + 600 * text.permutation().len() as u64;
    let share =
        Share::restarting(weight::PREPARING, if text.has_decomposition() { 0 } else { first_turn });
    Contender::new("merging rectangles", share, move |budget| {
        if pattern.len() > dp::LONGEST_PATTERN {
            return Ok(End::GaveUp);
        }
        let decomposition = text.decomposition(budget)?;
        let (width, mut search) = (decomposition.width(), dp::search(pattern, decomposition));
        let share = Share::resuming(
            if dp::is_promising(decomposition) { weight::PROMISING } else { weight::UNPROMISING },
            0,
        );
        Ok(End::HandsOver(Contender::new("running the dynamic program", share, move |budget| {
            Ok(End::Answered(Finding { found: search(budget)?, reason: Reason::Dp { width } }))
        })))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use rand::Rng;

    #[test]
    fn each_method_agrees_with_brute_force_by_itself() {
        let rng = &mut seeded(14);
        let mut decided = vec![];
        for seed in 0..1_800 {
            let text = Text::new(wide_or_narrow(rng.random_range(7..=36), seed));
            let pattern = Pattern::from(random_permutation(rng.random_range(1..=7), rng));
            let occurrences = naive_occurrences(pattern.permutation(), text.permutation());
            let methods = methods(&pattern, &text);
            decided.resize(methods.len(), 0);
            for (method, decided) in methods.into_iter().zip(&mut decided) {
                if let Ok(Some(Finding { found, reason })) =
                    race(&mut vec![method], &mut Budget::work(300_000))
                {
                    let right =
                        found.map_or(occurrences.is_empty(), |found| occurrences.contains(&found));
                    assert!(right, "{reason:?} on {pattern} in {text:?}");
                    *decided += 1;
                }
            }
        }
        assert!(decided.iter().all(|&cases| cases > 100), "{decided:?}");
    }
}
