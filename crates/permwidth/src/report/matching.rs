//! Whether patterns occur.

use super::fields::{is_false, one_based};
use crate::matching::{Answer, Engine, Reason, Verdict};
use crate::schedule::Share;
use crate::{Budget, Pattern, Text};
use serde::Serialize;

/// The first turn of each pattern of a set, besides what grows with the text. Most are decided
/// within it, so that little work is repeated.
const FIRST_TURN: u64 = 50_000_000;
const FIRST_TURN_PER_POINT: u64 = 2_000;
/// No pattern of a set matters more than another, so all have this one weight.
const PATTERN_WEIGHT: u64 = 1;

/// Whether a text contains a pattern, or any pattern of a set.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Match {
    /// For a member of a set, its notation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    /// `contains`, `avoids` or `undecided`.
    #[cfg_attr(feature = "tsify", tsify(type = r#""contains" | "avoids" | "undecided""#))]
    pub verdict: &'static str,
    /// Where the pattern lies, with `contains` only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<u32>>,
    /// The name of the engine.
    pub engine: &'static str,
    /// A stable name for the argument that decided, or for what stood in the way. It is `several`
    /// for a set whose patterns were ruled out in different ways. Later releases may add names.
    pub method: &'static str,
    /// How the verdict was reached, in one sentence.
    pub reason: String,
    /// The time taken, without reading the input.
    pub seconds: f64,
    /// Whether the verdict may be due to how ties were broken.
    #[serde(default, skip_serializing_if = "is_false")]
    pub rests_on_tie: bool,
    /// For a set, the report of each pattern, in the order given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub patterns: Option<Vec<Match>>,
}

impl Match {
    /// The report of an answer that took so long.
    pub fn new(answer: &Answer, seconds: f64) -> Self {
        let positions = match &answer.verdict {
            Verdict::Contains(embedding) => Some(one_based(embedding.positions())),
            _ => None,
        };
        Self {
            pattern: None,
            verdict: answer.verdict.name(),
            positions,
            engine: answer.engine.name(),
            method: answer.reason.name(),
            reason: answer.explanation(),
            seconds,
            rests_on_tie: answer.rests_on_tie,
            patterns: None,
        }
    }

    /// Decides one pattern, or each of a set. `now` gives the time in seconds, from any start.
    ///
    /// The patterns of a set take turns, so that a hard one does not use up the time of the others.
    /// Each turn begins afresh and is longer than all before it, so a pattern costs a small multiple
    /// of what [`Text::decide`] would take for it alone.
    ///
    /// # Panics
    /// If there is no pattern.
    pub fn decide(
        text: &Text,
        patterns: &[Pattern],
        engine: Engine,
        now: &dyn Fn() -> f64,
        budget: &mut Budget,
    ) -> Self {
        Self::decide_telling(text, patterns, engine, now, &mut |_, _| (), budget)
    }

    /// Like [`decide`](Self::decide), but hands each pattern's index and report to `tell` as soon
    /// as no more work will be done on it. It costs and panics alike.
    #[doc(hidden)]
    pub fn decide_telling(
        text: &Text,
        patterns: &[Pattern],
        engine: Engine,
        now: &dyn Fn() -> f64,
        tell: &mut dyn FnMut(usize, &Self),
        budget: &mut Budget,
    ) -> Self {
        let first_turn = FIRST_TURN + FIRST_TURN_PER_POINT * text.permutation().len() as u64;
        let share = Share::restarting(PATTERN_WEIGHT, first_turn);
        let mut open: Vec<_> = (0..patterns.len()).map(|index| (index, share)).collect();
        // The report of each pattern's latest turn, with the time of all its turns.
        let mut reports: Vec<Option<Self>> = vec![None; patterns.len()];
        while !open.is_empty() {
            // The last open pattern has no one to wait for, so it gets all that is left.
            let is_alone = open.len() == 1;
            open.retain_mut(|(index, share)| {
                let earlier_seconds = reports[*index].as_ref().map_or(0.0, |report| report.seconds);
                let start = now();
                let decide = |budget: &mut Budget| text.decide(&patterns[*index], engine, budget);
                let answer =
                    if is_alone { decide(budget) } else { share.take_turn(budget, decide) };
                let seconds = earlier_seconds + (now() - start);
                let report = reports[*index].insert(Self::new(&answer, seconds));
                // It tries again only if it was its turn that ran out, and not the whole budget.
                let stays_open =
                    answer.reason == Reason::OutOfBudget && !is_alone && !budget.is_exhausted();
                if !stays_open {
                    tell(*index, report);
                }
                stays_open
            });
        }
        let mut reports: Vec<Self> = reports.into_iter().flatten().collect();
        if reports.len() == 1 {
            return reports.remove(0);
        }
        for (report, pattern) in reports.iter_mut().zip(patterns) {
            report.pattern = Some(pattern.to_string());
        }
        Self::of_set(reports, engine)
    }

    /// The report of a set takes its verdict and reason from the first pattern that is contained,
    /// or else from the first undecided one.
    fn of_set(members: Vec<Self>, asked: Engine) -> Self {
        let contained = members.iter().filter(|member| member.positions.is_some());
        // False comes before true, so an occurrence that needs no tie is preferred.
        let surest = contained.min_by_key(|member| member.rests_on_tie);
        let undecided = members.iter().find(|member| member.verdict == Verdict::Undecided.name());
        let whole = match surest.or(undecided) {
            Some(member) => member.clone(),
            None => Self::of_avoided_set(&members, asked),
        };
        let seconds = members.iter().map(|member| member.seconds).sum();
        Self { pattern: None, seconds, patterns: Some(members), ..whole }
    }

    fn of_avoided_set(members: &[Self], asked: Engine) -> Self {
        let common = |field: fn(&Self) -> &'static str| {
            let first = field(&members[0]);
            members.iter().all(|member| field(member) == first).then_some(first)
        };
        Self {
            engine: common(|member| member.engine).unwrap_or(asked.name()),
            method: common(|member| member.method).unwrap_or("several"),
            reason: format!("Each of the {} patterns was ruled out.", members.len()),
            rests_on_tie: members.iter().any(|member| member.rests_on_tie),
            ..members[0].clone()
        }
    }
}

/// A question that the engine does not take, or that has no meaning. It displays as one sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct NotTaken(String);

impl NotTaken {
    /// Fails if no amount of time would answer for one of `patterns`. To count or list them, ask
    /// about [`Engine::Auto`]. It makes no search.
    pub fn check(text: &Text, patterns: &[Pattern], engine: Engine) -> Result<(), Self> {
        // Every engine takes a classical pattern in a text without ties.
        for pattern in patterns.iter().filter(|one| text.keeps_ties() || !one.is_classical()) {
            // An engine refuses before it spends anything, so an empty budget is enough to ask.
            let answer = text.decide(pattern, engine, &mut Budget::work(0));
            if let Reason::KindNotTaken(_) | Reason::TiesNotTaken | Reason::ShadingAmongTies =
                answer.reason
            {
                return Err(Self(answer.explanation()));
            }
        }
        Ok(())
    }
}
