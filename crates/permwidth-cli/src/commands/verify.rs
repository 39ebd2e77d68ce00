//! `verify`: measures a list of merges from the definitions, or checks a grid or a proof.

use super::links;
use super::matching::name;
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::Input;
use crate::output::{Output, bounded, counted, note};
use crate::source::Loaded;
use permwidth::decomposition::{Decomposition, Merge, MergeSequence};
use permwidth::grid::Grid;
use permwidth::proof::{Proof, WidthProof, is_proof, is_width_proof};
use permwidth::run::{self, Strategy};
use permwidth::stored::{Snapshot, is_saved_run};
use permwidth::strategy::Outcome;
use permwidth::{Budget, Permutation, notation, report};
use serde::Deserialize;
use serde_json::{Value, json, value::RawValue};

/// About ten seconds, to repeat a saved run that names only its strategy.
const REPLAY_WORK: u64 = 10_000_000_000;

#[derive(clap::Args)]
pub struct Verify {
    /// The permutation π, a saved run, a link, or a proof from match --proof or width --proof
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// The output of decompose, lines of `i j`, a saved run, or a proof
    merges: Option<String>,
    /// Take TEXT as one of the page's links a line, each perhaps after a name, and print one line for each
    #[arg(long, conflicts_with = "merges")]
    each: bool,
    /// The links of the exercises that were set, to tell whether each line is one of them
    #[arg(long, value_name = "LINKS", requires = "each")]
    set: Option<String>,
    #[command(flatten)]
    clock: Clock,
}

impl Verify {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        if self.each {
            return links::check_each(&self.text, self.set.as_deref(), output);
        }
        let first = input.evidence("permutation", &self.text)?;
        if self.merges.is_none() && links::is_link(&first.text) {
            let (report, sentence) = links::check(&first.text, None)?;
            return output.print(&report, sentence).map(|()| Status::Done);
        }
        // Alone, any JSON object but a saved run is taken for a proof, and refused as a damaged one.
        if self.merges.is_none() && is_object(&first.text) && !is_saved_run(&first.text) {
            return self.check(&first.text, None, output);
        }
        let text = input.text_of(&first)?;
        let evidence = match &self.merges {
            Some(merges) => input.evidence("merges", merges)?,
            None if is_saved_run(&first.text) => first,
            None => return Err(Failure::new("give the merges after the permutation")),
        };
        if is_proof(&evidence.text) || is_width_proof(&evidence.text) {
            return self.check(&evidence.text, Some(&text), output);
        }
        let (report, sentence) = Evidence::read(&text, &evidence)?.described()?;
        output.print(&report, sentence)?;
        Ok(Status::Done)
    }

    /// Checks a proof of either kind, which must be `of` that text if one is given.
    fn check(
        &self,
        stored: &str,
        of: Option<&Permutation>,
        output: Output,
    ) -> Result<Status, Failure> {
        let require_text = |own: &Permutation| match of.is_none_or(|text| text == own) {
            true => Ok(()),
            false => Err(Failure::new("the proof is of another permutation")),
        };
        if is_width_proof(stored) {
            let proof = WidthProof::from_json(stored)?;
            require_text(proof.text())?;
            self.clock.run(|budget| proof.check(budget))?;
            let sentence = format!(
                "The proof holds: the width of its permutation of length {} is {}.",
                proof.text().len(),
                bounded(proof.lower(), proof.upper())
            );
            output.print(&report::ProvedWidth::from(&proof), sentence)?;
            return Ok(Status::Done);
        }
        let proof = Proof::from_json(stored)?;
        require_text(proof.text())?;
        self.clock.run(|budget| proof.check(budget))?;
        let report = report::Proved::from(&proof);
        let sentence = format!(
            "The proof holds, in {}: its permutation of length {} avoids {}.",
            counted(report.cases, "case"),
            report.n,
            name(&proof.pattern().clone().into()),
        );
        output.print(&report, sentence)?;
        Ok(Status::Done)
    }
}

fn is_object(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

/// A list of merges, by itself or in a sentence: one line, with the list between a colon and a
/// full stop. What the sentence says before the colon does not matter, since nothing in it is trusted.
fn listed_merges(loaded: &Loaded, point_count: usize) -> Result<Vec<Merge>, Failure> {
    let written = loaded.text.trim();
    let is_sentence = written.starts_with(char::is_alphabetic) && !written.contains('\n');
    // `Some(None)` is a sentence without a colon, which `decompose` prints for a long list.
    match written.strip_suffix('.').filter(|_| is_sentence).map(|words| words.split_once(':')) {
        Some(Some((_, list))) => Ok(notation::merges(list, point_count)?),
        Some(None) => Err(Failure::new("this sentence lists no merges; run decompose with --json")),
        None => notation::merges(&loaded.text, point_count)
            .map_err(|error| loaded.source.explain(&error, &loaded.text)),
    }
}

/// What was handed in, once it has passed its checker.
pub enum Evidence {
    Merges(MergeSequence),
    /// The merges of a saved run, which may rightly stop early.
    Saved(MergeSequence),
    Grid(Grid),
}

/// The JSON that `decompose` and `grid` print.
#[derive(Deserialize)]
struct Claim<'a> {
    n: Option<usize>,
    width: Option<u32>,
    #[serde(borrow)]
    merges: Option<&'a RawValue>,
    grid: Option<ClaimedGrid>,
}

#[derive(Deserialize)]
struct ClaimedGrid {
    r: usize,
    positions: Vec<Vec<u32>>,
}

impl Evidence {
    pub fn read(text: &Permutation, loaded: &Loaded) -> Result<Self, Failure> {
        let written = loaded.text.trim();
        if is_saved_run(written) {
            return Self::of_saved_run(text, Snapshot::from_json(written)?);
        }
        if is_object(written) {
            let unreadable = |error: serde_json::Error| {
                let (line, column) = (error.line(), error.column());
                Failure::new(format!(
                    "the JSON is not what decompose prints, at line {line}, column {column}"
                ))
            };
            return Self::of_claim(text, serde_json::from_str(written).map_err(unreadable)?);
        }
        Ok(Self::Merges(MergeSequence::new(text, listed_merges(loaded, text.len())?)?))
    }

    /// Its report, and the sentence for a person.
    pub fn described(self) -> Result<(Value, String), Failure> {
        Ok(match self {
            Self::Grid(grid) => {
                (json!({ "r": grid.r() }), format!("This is a {0}×{0} grid.", grid.r()))
            }
            Self::Saved(merges) if !merges.is_complete() => {
                let width = merges.width();
                let made = counted(merges.merges().len(), "merge");
                let sentence = format!("The run stops after {made}, with width {width} so far.");
                (json!({ "width": width, "complete": false }), sentence)
            }
            Self::Merges(merges) | Self::Saved(merges) => {
                let width = Decomposition::try_from(merges)?.width();
                (
                    json!({ "width": width }),
                    format!("The merges are a decomposition of width {width}."),
                )
            }
        })
    }

    fn of_claim(text: &Permutation, claim: Claim) -> Result<Self, Failure> {
        if let Some(n) = claim.n.filter(|&n| n != text.len()) {
            let found = text.len();
            return Err(Failure::new(format!(
                "the merges are of {n} points, but the permutation has {found}"
            )));
        }
        match (claim.merges, claim.grid) {
            (Some(merges), _) => {
                let merges = MergeSequence::new(text, notation::merges(merges.get(), text.len())?)?;
                if let Some(claimed) = claim.width.filter(|&width| width != merges.width()) {
                    note(&format!(
                        "the JSON says width {claimed}, which is not the width measured"
                    ));
                }
                Ok(Self::Merges(merges))
            }
            (None, Some(ClaimedGrid { r, mut positions })) => {
                if r != positions.len() || positions.iter().flatten().any(|&position| position == 0)
                {
                    return Err(Failure::new("a grid needs r columns of positions counted from 1"));
                }
                positions.iter_mut().flatten().for_each(|position| *position -= 1);
                Ok(Self::Grid(Grid::new(text, positions)?))
            }
            (None, None) => Err(Failure::new("the JSON has neither \"merges\" nor \"grid\"")),
        }
    }

    pub fn of_saved_run(text: &Permutation, saved: Snapshot) -> Result<Self, Failure> {
        if saved.pi.unwrap_or_default().read()? != *text {
            return Err(Failure::new("the saved run is of another permutation"));
        }
        if let Some(merges) = saved.merges {
            return Ok(Self::Saved(MergeSequence::new(text, merges)?));
        }
        let strategy = saved.strategy.as_deref().and_then(Strategy::named);
        let strategy =
            strategy.ok_or(Failure::new("the saved run has no merges and no known strategy"))?;
        note(&format!(
            "the saved run lists no merges, so strategy {} is run again",
            strategy.name()
        ));
        let options = run::Options { strategy, d: saved.d, r: saved.r.map(|r| r as usize) };
        Ok(match run::decompose(text, options, &mut (), &mut Budget::work(REPLAY_WORK))?.outcome {
            Outcome::Decomposed(decomposition) => Self::Saved(decomposition.into()),
            Outcome::Grid { grid, .. } => Self::Grid(grid),
        })
    }
}
