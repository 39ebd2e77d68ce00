//! The one entry point to the engines, and the check on what they find.

use super::backtrack::Backtrack;
use super::elimination::{self, Observer};
use super::{Answer, Engine, Finding, Reason, Text, Verdict, auto, dp, monotone};
use crate::decomposition::Decomposition;
use crate::strategy::{self, Outcome};
use crate::{Budget, Embedding, OutOfBudget, Pattern, Permutation};

/// What looking for an occurrence without a tie may cost, once one with a tie is known: about a
/// second.
const UNTYING_WORK: u64 = 1_000_000_000;

/// Decides whether `text` contains `pattern`. An embedding is checked before it is returned.
///
/// To ask about several patterns, or about one with shading, use [`Text::decide`].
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
        let answer = self.answer(pattern, engine, run(pattern, self, engine, budget));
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
    pub fn eliminate(
        &self,
        pattern: &Pattern,
        observer: &mut impl Observer,
        budget: &mut Budget,
    ) -> Answer {
        let finding = at_a_glance(pattern, self, Engine::Propagate)
            .unwrap_or_else(|| eliminate(pattern, self, observer, budget));
        self.answer(pattern, Engine::Propagate, finding)
    }

    /// Why no method can answer for `pattern`, if that is so: it shades rows or cells, and this
    /// text keeps ties.
    pub fn refusal(&self, pattern: &Pattern) -> Option<Reason> {
        let shades_values = !pattern.full_rows().is_empty() || !pattern.loose_cells().is_empty();
        (self.keeps_ties() && shades_values).then_some(Reason::ShadingAmongTies)
    }

    pub(super) fn checked(&self, pattern: &Pattern, positions: Vec<u32>) -> Embedding {
        let has_conditions = self.keeps_ties() || !pattern.is_classical();
        let meets_them = !has_conditions || self.has_occurrence_at(pattern, &positions);
        let embedding = Embedding::new(pattern.permutation(), self.permutation(), positions).ok();
        embedding.filter(|_| meets_them).expect("an engine returned a false occurrence")
    }

    fn answer(&self, pattern: &Pattern, asked: Engine, finding: Result<Finding, Reason>) -> Answer {
        let (verdict, reason) = match finding {
            Err(reason) => (Verdict::Undecided, reason),
            Ok(Finding { found: None, reason }) => (Verdict::Avoids, reason),
            Ok(Finding { found: Some(positions), reason }) => {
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
        Answer { verdict, engine, reason, rests_on_tie: false }
    }
}

impl From<OutOfBudget> for Reason {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

/// The refusal or the answer, if no engine has to run for it.
fn at_a_glance(pattern: &Pattern, text: &Text, engine: Engine) -> Option<Result<Finding, Reason>> {
    if let Some(refusal) = text.refusal(pattern) {
        Some(Err(refusal))
    } else if !engine.takes_conditions() && !pattern.is_classical() {
        Some(Err(Reason::KindNotTaken(pattern.kind())))
    } else if !engine.takes_conditions() && text.keeps_ties() {
        Some(Err(Reason::TiesNotTaken))
    } else {
        let is_too_long = pattern.permutation().len() > text.permutation().len();
        is_too_long.then_some(Ok(Finding { found: None, reason: Reason::TooLong }))
    }
}

/// Fails with the reason for being undecided.
fn run(
    pattern: &Pattern,
    text: &Text,
    engine: Engine,
    budget: &mut Budget,
) -> Result<Finding, Reason> {
    if let Some(finding) = at_a_glance(pattern, text, engine) {
        return finding;
    }
    let (sigma, pi) = (pattern.permutation(), text.permutation());
    match engine {
        Engine::Auto => Ok(auto::decide(pattern, text, budget)?),
        Engine::Propagate => eliminate(pattern, text, &mut (), budget),
        Engine::Dp => over(sigma, text.decomposition(budget)?, budget),
        Engine::Paper => match strategy::paper(pi, sigma.len(), &mut (), budget)? {
            Outcome::Decomposed(decomposition) => over(sigma, &decomposition, budget),
            Outcome::Grid { grid, .. } => {
                Ok(Finding::of(grid.embed(sigma, pi), Reason::Grid { r: grid.r() }))
            }
        },
        Engine::Monotone => {
            let partition = text.partition(budget)?;
            let found = monotone::find_in_runs(sigma, pi, partition, budget)?;
            Ok(Finding::of(found, Reason::Monotone { runs: partition.t() }))
        }
        Engine::Backtrack => {
            budget.enter("backtracking");
            let found = Backtrack::with_shading(pattern, text.heights()).find(budget)?;
            Ok(Finding { found, reason: Reason::Backtracking })
        }
    }
}

fn eliminate(
    pattern: &Pattern,
    text: &Text,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Finding, Reason> {
    budget.enter(elimination::STAGE);
    let cost = elimination::cost_of_starting(pattern.permutation().len(), text);
    budget.spend(cost.ok_or(Reason::PastEliminationLimit)?)?;
    let mut search = elimination::search(pattern, text);
    let found = search.find(observer, budget)?;
    Ok(Finding { found, reason: Reason::Elimination { splits: search.splits() } })
}

fn over(
    pattern: &Permutation,
    decomposition: &Decomposition,
    budget: &mut Budget,
) -> Result<Finding, Reason> {
    if pattern.len() > dp::LONGEST_PATTERN {
        return Err(Reason::PastDpLimit);
    }
    let found = dp::search(pattern, decomposition)(budget)?;
    Ok(Finding { found, reason: Reason::Dp { width: decomposition.width() } })
}
