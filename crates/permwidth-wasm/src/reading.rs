//! Text and files, as the user gives them.

use crate::clock::budget;
use crate::question::{Patterns, Text};
use crate::stored::Snapshot;
use crate::values::{Reply, Source};
use permwidth::proof::{self, Proof, ProofError, WidthProof};
use permwidth::{notation, report, stored};
use permwidth_page as page;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// How long someone who has opened a proof waits for its check.
const PROOF_SECONDS: f64 = 60.0;

/// How a text was read, or why it was not.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Reading {
    /// `retied` are the options that break the ties if they are kept, and else keep them.
    Text {
        text: Text,
        #[tsify(type = "ReportReading")]
        report: report::Reading,
        retied: String,
    },
    Patterns {
        patterns: Patterns,
        #[tsify(type = "ReportReading")]
        report: report::Reading,
    },
    Refused {
        #[tsify(type = "ReportRefusal")]
        refusal: report::Refusal,
    },
}

/// A button has only its label to say what it does.
fn name_result(offer: &mut report::Offer) {
    offer.label = format!("{}, giving {}", offer.label, offer.gives);
}

fn for_buttons(mut report: report::Reading) -> report::Reading {
    let of_doubts = report.doubts.iter_mut().filter_map(|doubt| doubt.offer.as_mut());
    report.offers.iter_mut().chain(of_doubts).for_each(name_result);
    report
}

fn refused(error: &notation::ReadError, text: &str) -> Reading {
    let mut refusal = report::Refusal::new(error, text);
    refusal.offers.iter_mut().for_each(name_result);
    if stored::is_saved_run(text) || proof::is_proof(text) || proof::is_width_proof(text) {
        refusal.error += "; open it as a file";
    }
    Reading::Refused { refusal }
}

/// Reads π, in any notation.
#[wasm_bindgen(js_name = readPermutation)]
pub fn read_permutation(source: Ts<Source>) -> Reply<Reading> {
    let Source { text, options } = source.to_rust()?;
    let options: notation::Options = options.parse()?;
    let retied = options.with_ties_broken(options.keep_ties).with_ties_kept(!options.keep_ties);
    let reading = match notation::read(&text, options) {
        Ok(reading) => Reading::Text {
            text: Text::new(&reading.permutation, reading.ties.as_ref(), options.keep_ties),
            report: for_buttons((&reading).into()),
            retied: retied.to_string(),
        },
        Err(error) => refused(&error, &text),
    };
    Ok(reading.into_ts()?)
}

/// Reads σ: one pattern or several, of any kind.
#[wasm_bindgen(js_name = readPatterns)]
pub fn read_patterns(source: Ts<Source>) -> Reply<Reading> {
    let Source { text, options } = source.to_rust()?;
    let reading = match notation::read_patterns(&text, options.parse()?) {
        Ok(reading) => Reading::Patterns {
            patterns: reading.patterns[..].into(),
            report: for_buttons((&reading).into()),
        },
        Err(error) => refused(&error, &text),
    };
    Ok(reading.into_ts()?)
}

/// What a file held.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Opened {
    Text {
        text: String,
    },
    Run {
        snapshot: Snapshot,
    },
    /// A proof that holds, the view that shows it, and what it has shown.
    Proof {
        snapshot: Snapshot,
        claim: Claim,
    },
}

/// What a proof is of.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Claim {
    Avoids { cases: usize },
    Width { lower: u32, upper: u32 },
}

/// Refuses a file by its size, before it is loaded.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), JsError> {
    if bytes > notation::MAX_BYTES as f64 {
        let limit = notation::MAX_BYTES >> 20;
        return Err(JsError::new(&format!("it is past the limit on size, {limit} MiB")));
    }
    Ok(())
}

/// Decodes a file, and opens it if it is a saved run or a proof that holds. Any other is checked as π, or as σ.
#[wasm_bindgen(js_name = openFile)]
pub fn open_file(bytes: &[u8], is_sigma: bool) -> Reply<Opened> {
    let text = notation::decode(bytes)?;
    if stored::is_saved_run(&text) {
        return Ok(Opened::Run { snapshot: stored::Snapshot::from_json(&text)?.into() }.into_ts()?);
    }
    if proof::is_proof(&text) || proof::is_width_proof(&text) {
        let (snapshot, claim) = checked_proof(&text).map_err(|error| match error {
            ProofError::OutOfBudget => {
                JsError::new("the proof takes too long to check here; use `permwidth verify`")
            }
            error => error.into(),
        })?;
        return Ok(Opened::Proof { snapshot: snapshot.into(), claim }.into_ts()?);
    }
    let error = if is_sigma {
        notation::read_patterns(&text, Default::default()).err()
    } else {
        notation::read(&text, Default::default()).err()
    };
    // A refused text that has another reading goes into its box, where that can be offered.
    if let Some(error) = error.filter(|error| error.offers.is_empty()) {
        let place = error.line_and_column(&text);
        let place = place.map(|(line, column)| format!(" (line {line}, column {column})"));
        return Err(JsError::new(&format!("{error}{}", place.unwrap_or_default())));
    }
    Ok(Opened::Text { text: text.into_owned() }.into_ts()?)
}

fn checked_proof(text: &str) -> Result<(stored::Snapshot, Claim), ProofError> {
    let budget = &mut budget(PROOF_SECONDS);
    if proof::is_width_proof(text) {
        let proof = WidthProof::from_json(text)?;
        proof.check(budget)?;
        let claim = Claim::Width { lower: proof.lower(), upper: proof.upper() };
        return Ok((page::view_of_proof(&proof), claim));
    }
    let proof = Proof::from_json(text)?;
    proof.check(budget)?;
    let (pi, sigma) = (Some(proof.text().into()), Some(proof.pattern().into()));
    let extra = vec![("why".into(), "answer".into())];
    let claim = Claim::Avoids { cases: proof.cases() };
    Ok((stored::Snapshot { pi, sigma, extra, ..Default::default() }, claim))
}
