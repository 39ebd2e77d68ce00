//! The one entry point to the engines, and the check on what they find.

use super::backtrack::Backtrack;
use super::conclusion::Conclusion;
use super::elimination::{self, Observer};
use super::{Answer, Engine, Reason, Text, Verdict, auto, dp, monotone};
use crate::decomposition::Decomposition;
use crate::strategy::{self, Outcome};
use crate::{Budget, OutOfBudget, Pattern, Permutation};

/// What looking for an occurrence without a tie may cost, once one with a tie is known: about a
/// second.
const UNTYING_WORK: u64 = 1_000_000_000;

/// Decides whether `text` contains `pattern`. An embedding is checked before it is returned.
///
/// The time is exponential in ℓ at worst. To ask about several patterns, or about one with shading,
/// use [`Text::decide`].
///
/// ```
/// use permwidth::{Budget, Permutation, matching::{Engine, Verdict, decide}};
///
/// let pi = Permutation::from_one_based(&[3, 2, 1, 5, 6, 7, 4])?;
/// let sigma = Permutation::from_one_based(&[4, 3, 2, 1])?;
/// let answer = decide(&sigma, &pi, Engine::Dp, &mut Budget::unlimited());
/// assert_eq!(answer.verdict, Verdict::Avoids);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decide(
    pattern: &Permutation,
    text: &Permutation,
    engine: Engine,
    budget: &mut Budget,
) -> Answer {
    Text::new(text.clone()).decide(&pattern.clone().into(), engine, budget)
}

impl Text {
    /// Decides whether this text contains `pattern`. An occurrence is checked before it is returned.
    ///
    /// The problem is NP-hard, so the time is exponential in ℓ at worst. The verdict is undecided
    /// if the budget runs out, or if the engine does not take the question.
    pub fn decide(&self, pattern: &Pattern, engine: Engine, budget: &mut Budget) -> Answer {
        let answer = self.answer(pattern, engine, conclude(pattern, self, engine, budget));
        // The rest is for a text whose ties were broken: does the answer hold without that?
        let Some(tied) = self.with_ties_kept() else { return answer };
        if tied.refusal(pattern).is_some() {
            return Answer { rests_on_tie: answer.verdict != Verdict::Undecided, ..answer };
        }
        if !matches!(&answer.verdict, Verdict::Contains(found) if self.uses_a_tie(found.positions()))
        {
            return answer;
        }
        let untied = budget.share(UNTYING_WORK, |share| tied.decide(pattern, engine, share));
        match untied.verdict {
            Verdict::Contains(_) => untied,
            _ => Answer { rests_on_tie: true, ..answer },
        }
    }

    /// Decides by elimination alone, and tells `observer` each step.
    ///
    /// The time is exponential in ℓ at worst. The candidates take ℓ(n − ℓ)/4 bytes, and past
    /// 256 MiB the verdict is undecided.
    pub fn eliminate(
        &self,
        pattern: &Pattern,
        observer: &mut impl Observer,
        budget: &mut Budget,
    ) -> Answer {
        let conclusion = at_a_glance(pattern, self, Engine::Propagate)
            .unwrap_or_else(|| eliminate(pattern, self, observer, budget));
        self.answer(pattern, Engine::Propagate, conclusion)
    }

    fn answer(
        &self,
        pattern: &Pattern,
        asked: Engine,
        conclusion: Result<Conclusion, Reason>,
    ) -> Answer {
        let (verdict, reason) = match conclusion {
            Err(reason) => (Verdict::Undecided, reason),
            Ok(Conclusion { found: None, reason }) => (Verdict::Avoids, reason),
            Ok(Conclusion { found: Some(positions), reason }) => {
                (Verdict::Contains(self.checked(pattern, positions)), reason)
            }
        };
        let engine = match reason {
            Reason::Backtracking => Engine::Backtrack,
            Reason::Monotone { .. } => Engine::Monotone,
            Reason::Elimination { .. } => Engine::Propagate,
            Reason::Dp { .. } if asked == Engine::Auto => Engine::Dp,
            _ => asked,
        };
        Answer {
            verdict,
            engine,
            reason,
            rests_on_tie: false,
            is_classical: pattern.is_classical(),
        }
    }
}

impl From<OutOfBudget> for Reason {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

/// The refusal or the answer, if no engine has to run for it.
fn at_a_glance(
    pattern: &Pattern,
    text: &Text,
    engine: Engine,
) -> Option<Result<Conclusion, Reason>> {
    if let Some(refusal) = text.refusal(pattern) {
        Some(Err(refusal))
    } else if !engine.takes_conditions() && !pattern.is_classical() {
        Some(Err(Reason::KindNotTaken(pattern.kind())))
    } else if !engine.takes_conditions() && text.keeps_ties() {
        Some(Err(Reason::TiesNotTaken))
    } else {
        let is_too_long = pattern.permutation().len() > text.permutation().len();
        is_too_long.then_some(Ok(Conclusion { found: None, reason: Reason::TooLong }))
    }
}

/// Fails with the reason for being undecided.
fn conclude(
    pattern: &Pattern,
    text: &Text,
    engine: Engine,
    budget: &mut Budget,
) -> Result<Conclusion, Reason> {
    if let Some(conclusion) = at_a_glance(pattern, text, engine) {
        return conclusion;
    }
    let (sigma, pi) = (pattern.permutation(), text.permutation());
    match engine {
        Engine::Auto => Ok(auto::decide(pattern, text, budget)?),
        Engine::Propagate => eliminate(pattern, text, &mut (), budget),
        Engine::Dp => by_dynamic_program(sigma, text.decomposition(budget)?, budget),
        Engine::Paper => match strategy::paper(pi, sigma.len(), &mut (), budget)? {
            Outcome::Decomposed(decomposition) => by_dynamic_program(sigma, &decomposition, budget),
            Outcome::Grid { grid, .. } => {
                Ok(Conclusion::of(grid.embed(sigma, pi), Reason::Grid { r: grid.r() }))
            }
        },
        Engine::Monotone => {
            let partition = text.partition(budget)?;
            let found = monotone::find_in_runs(sigma, pi, partition, budget)?;
            Ok(Conclusion::of(found, Reason::Monotone { runs: partition.t() }))
        }
        Engine::Backtrack => {
            budget.enter("backtracking");
            let found = Backtrack::with_shading(pattern, text.heights()).find(budget)?;
            Ok(Conclusion { found, reason: Reason::Backtracking })
        }
    }
}

fn eliminate(
    pattern: &Pattern,
    text: &Text,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Conclusion, Reason> {
    budget.enter(elimination::STAGE);
    let cost = elimination::cost_of_starting(pattern.permutation().len(), text);
    budget.spend(cost.ok_or(Reason::PastEliminationLimit)?)?;
    let mut search = elimination::search(pattern, text);
    let found = search.find(observer, budget)?;
    Ok(Conclusion { found, reason: Reason::Elimination { splits: search.splits() } })
}

fn by_dynamic_program(
    pattern: &Permutation,
    decomposition: &Decomposition,
    budget: &mut Budget,
) -> Result<Conclusion, Reason> {
    if pattern.len() > dp::LONGEST_PATTERN {
        return Err(Reason::PastDpLimit);
    }
    let found = dp::search(pattern, decomposition)(budget)?;
    Ok(Conclusion { found, reason: Reason::Dp { width: decomposition.width() } })
}
