//! What the npm package calls: the command line's reports, as JSON text.

use permwidth::matching::{Engine, avoiding};
use permwidth::notation::{self, Options, ReadError};
use permwidth::proof::{Proof, WidthProof, is_width_proof};
use permwidth::report::{self, NotTaken};
use permwidth::run::{self, Strategy};
use permwidth::{Budget, Pattern, Permutation, Text, width};
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Json = Result<String, JsError>;

/// Once a batch of occurrences has its first, what the rest may cost: about a millisecond.
const BATCH_WORK: u64 = 1_000_000;
/// What it takes to hand one position to JavaScript. Charging for it keeps a batch short where
/// occurrences cost next to nothing to find.
const HANDOVER_WORK: u64 = 100;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

/// Unlike the page's budgets it posts no progress, since the worker it runs in may be anyone's.
fn quiet_budget(seconds: f64) -> Budget<'static> {
    let end = milliseconds() + seconds * 1000.0;
    Budget::watched(move |_| milliseconds() < end)
}

fn named<T: Copy>(
    kind: &str,
    name: &str,
    all: &[T],
    name_of: fn(T) -> &'static str,
) -> Result<T, JsError> {
    all.iter().copied().find(|&choice| name_of(choice) == name).ok_or_else(|| {
        let names: Vec<_> = all.iter().copied().map(name_of).collect();
        JsError::new(&format!("the {kind} must be one of {}", names.join(", ")))
    })
}

fn json(report: &impl Serialize) -> Json {
    Ok(serde_json::to_string(report)?)
}

/// An error in reading is thrown as a string: the JSON of a [`report::Refusal`].
fn read<T>(
    text: &str,
    options: &str,
    reader: fn(&str, Options) -> Result<T, ReadError>,
) -> Result<(T, Options), JsValue> {
    let options = options.parse().map_err(JsError::from)?;
    match reader(text, options) {
        Ok(reading) => Ok((reading, options)),
        Err(error) => Err(json(&report::Refusal::new(&error, text))?.into()),
    }
}

/// One pattern, or a set.
#[wasm_bindgen]
#[derive(Default)]
pub struct ApiPatterns(Vec<Pattern>);

#[wasm_bindgen]
impl ApiPatterns {
    /// None yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds those that `text` holds, and returns a [`report::Reading`].
    pub fn add(&mut self, text: &str, options: &str) -> Result<String, JsValue> {
        let (reading, _) = read(text, options, notation::read_patterns)?;
        let report = json(&report::Reading::from(&reading))?;
        self.0.extend(reading.patterns);
        Ok(report)
    }

    /// The length of the pattern. It fails for a set.
    #[wasm_bindgen(js_name = lengthOfOnly)]
    pub fn length_of_only(&self) -> Result<usize, JsError> {
        Ok(self.only()?.permutation().len())
    }

    /// The one-line form, from 1, of a random permutation that avoids them all.
    pub fn avoider(&self, n: usize, seed: u64, seconds: f64) -> Result<Vec<u32>, JsError> {
        Ok(report::one_based(avoiding(n, &self.0, seed, &mut quiet_budget(seconds))?.values()))
    }

    fn only(&self) -> Result<&Pattern, JsError> {
        match &self.0[..] {
            [pattern] => Ok(pattern),
            _ => Err(JsError::new("this takes one pattern, not a set")),
        }
    }

    /// The patterns, unless there are none or `engine` cannot answer for them in `text`.
    fn taken(&self, text: &Text, engine: Engine) -> Result<&[Pattern], JsError> {
        NotTaken::check(text, &self.0, engine)?;
        if self.0.is_empty() { Err(JsError::new("the set has no pattern")) } else { Ok(&self.0) }
    }
}

/// A permutation, prepared for any number of questions.
#[wasm_bindgen]
pub struct ApiText {
    text: Text,
    reading: report::Reading,
}

#[wasm_bindgen]
impl ApiText {
    /// Reads `text`, under options written as in a link.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, options: &str) -> Result<Self, JsValue> {
        let (reading, options) = read(text, options, notation::read)?;
        Ok(Self { reading: (&reading).into(), text: report::prepare(reading, options) })
    }

    /// A [`report::Reading`].
    pub fn reading(&self) -> Json {
        json(&self.reading)
    }

    /// The one-line form, from 1.
    pub fn values(&self) -> Vec<u32> {
        report::one_based(self.text.permutation().values())
    }

    /// A [`report::Match`].
    pub fn decide(&self, patterns: &ApiPatterns, engine: &str, seconds: f64) -> Json {
        let engine = named("engine", engine, Engine::ALL, Engine::name)?;
        let patterns = patterns.taken(&self.text, engine)?;
        let now = || milliseconds() / 1000.0;
        json(&report::Match::decide(&self.text, patterns, engine, &now, &mut quiet_budget(seconds)))
    }

    /// A [`report::Count`].
    pub fn count(&self, patterns: &ApiPatterns, seconds: f64) -> Json {
        let patterns = patterns.taken(&self.text, Engine::Auto)?;
        json(&report::Count::of(&self.text, patterns, &mut quiet_budget(seconds))?)
    }

    /// A [`report::Profile`].
    pub fn profile(&self, length: usize, seconds: f64) -> Json {
        if !(2..=4).contains(&length) {
            return Err(JsError::new("the length must be 2, 3 or 4"));
        }
        json(&report::Profile::of(&self.text, length, &mut quiet_budget(seconds))?)
    }

    /// The next few occurrences after the positions `after`, end to end and counted from 0. It is
    /// empty only if there are no more.
    pub fn list(
        &self,
        patterns: &ApiPatterns,
        after: &[u32],
        seconds: f64,
    ) -> Result<Vec<u32>, JsError> {
        patterns.taken(&self.text, Engine::Auto)?;
        let mut occurrences = self.text.occurrences_after(patterns.only()?, after);
        let Some(first) = occurrences.next(&mut quiet_budget(seconds))? else { return Ok(vec![]) };
        let mut batch = first.positions().to_vec();
        let budget = &mut Budget::work(BATCH_WORK);
        while let Ok(Some(found)) = occurrences.next(budget) {
            batch.extend(found.positions());
            // If this uses up the budget, it is the next search that fails and ends the batch.
            _ = budget.spend(HANDOVER_WORK * found.positions().len() as u64);
        }
        Ok(batch)
    }

    /// A [`report::Missing`].
    pub fn missing(&self, seconds: f64) -> Json {
        json(&report::Missing::new(&self.text.missing(&mut quiet_budget(seconds)), &self.text))
    }

    /// The stored form of a proof that the pattern is avoided, once it has passed the checker.
    pub fn prove(&self, patterns: &ApiPatterns, seconds: f64) -> Json {
        let budget = &mut quiet_budget(seconds);
        let proof = self.text.prove(patterns.only()?, budget)?;
        proof.check(budget)?;
        Ok(proof.to_json())
    }

    /// A [`report::Decompose`].
    pub fn decompose(
        &self,
        strategy: &str,
        d: Option<u32>,
        r: Option<usize>,
        seconds: f64,
    ) -> Json {
        let strategy = named("strategy", strategy, Strategy::ALL, Strategy::name)?;
        let options = run::Options { strategy, d: d.map(u64::from), r };
        let budget = &mut quiet_budget(seconds);
        let run = run::decompose(self.untied()?, options, &mut (), budget)?;
        let report = report::Decompose::from(&run.outcome);
        match (run.lower, &report) {
            // The report has no field in which to say that an exact decomposition is not one.
            (Some(lower), report::Decompose::Merges { width, .. }) if lower < *width => {
                Err(permwidth::OutOfBudget.into())
            }
            _ => json(&report),
        }
    }

    /// A [`report::Width`].
    pub fn width(&self, seconds: f64) -> Json {
        let bounds = width::bounds(self.untied()?, &mut quiet_budget(seconds));
        json(&report::Width::from(&bounds))
    }

    /// A [`report::Width`], with the stored form of a proof that has passed the checker, and the
    /// lower bound in that.
    #[wasm_bindgen(js_name = proveWidth)]
    pub fn prove_width(&self, seconds: f64) -> Json {
        #[derive(Serialize)]
        #[serde(rename_all = "camelCase")]
        struct Proved {
            #[serde(flatten)]
            width: report::Width,
            proof: String,
            proved_lower: u32,
        }
        let bounds = width::bounds(self.untied()?, &mut quiet_budget(seconds));
        // Bounds that stay apart have used up their time, so the proof has its own.
        let proof = WidthProof::new(&bounds, &mut quiet_budget(seconds));
        proof.check(&mut Budget::unlimited())?;
        json(&Proved {
            width: (&bounds).into(),
            proof: proof.to_json(),
            proved_lower: proof.lower(),
        })
    }

    fn untied(&self) -> Result<&Permutation, JsError> {
        match self.text.keeps_ties() {
            true => Err(JsError::new("only a permutation has a width, so the ties must be broken")),
            false => Ok(self.text.permutation()),
        }
    }
}

/// A [`report::Proved`], if the proof holds.
#[wasm_bindgen(js_name = reportProved)]
pub fn report_proved(stored: &str, seconds: f64) -> Json {
    if is_width_proof(stored) {
        return Err(JsError::new("this is a width proof, which verifyWidth checks"));
    }
    let proof = Proof::from_json(stored)?;
    proof.check(&mut quiet_budget(seconds))?;
    json(&report::Proved::from(&proof))
}

/// A [`report::ProvedWidth`], if the proof holds.
#[wasm_bindgen(js_name = reportProvedWidth)]
pub fn report_proved_width(stored: &str, seconds: f64) -> Json {
    let proof = WidthProof::from_json(stored)?;
    proof.check(&mut quiet_budget(seconds))?;
    json(&report::ProvedWidth::from(&proof))
}
