//! `decompose`, `width` and `restrict`.

use super::verify::Evidence;
use super::{one_of, positive};
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::Input;
use crate::output::{MOST_LISTED, Output, Reply, bounded, counted, listed, note, write_file};
use crate::subject::Subject;
use permwidth::decomposition::Decomposition;
use permwidth::proof::WidthProof;
use permwidth::run::{self, Strategy};
use permwidth::{Budget, report, width};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Decompose {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// How to choose the merges
    #[arg(long, default_value = "greedy", value_parser = one_of(Strategy::ALL, Strategy::name))]
    strategy: Strategy,
    /// For gridding: the d to start from, which doubles at a stall
    #[arg(long, value_parser = clap::value_parser!(u64).range(1..))]
    d: Option<u64>,
    /// For gridding and paper: at a stall, look for an R×R grid
    #[arg(long, value_parser = positive())]
    r: Option<usize>,
    #[command(flatten)]
    clock: Clock,
}

impl Decompose {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let Self { strategy, d, r, .. } = self;
        let text = input.text(&self.text)?;
        if d.is_some() && strategy != Strategy::Gridding {
            note("--d has no effect without --strategy gridding");
        }
        if r.is_some() && !matches!(strategy, Strategy::Gridding | Strategy::Paper) {
            note("--r has no effect without --strategy gridding or paper");
        }
        let clock = if strategy == Strategy::Exact { self.clock.limited() } else { self.clock };
        let options = run::Options { strategy, d, r };
        let run = clock.run(|budget| run::decompose(&text, options, &mut (), budget))?;
        let report = report::Decompose::from(&run.outcome);
        output.print(&report, sentence(&report))?;
        match (run.lower, report) {
            (Some(lower), report::Decompose::Merges { width, .. }) if lower < width => {
                note(&format!("time ran out: the least width is {}", bounded(lower, width)));
                Ok(Status::Undecided)
            }
            _ => Ok(Status::Done),
        }
    }
}

/// A short list of merges is spelled out, in a form that `verify` reads.
pub fn sentence(report: &report::Decompose) -> String {
    match report {
        report::Decompose::Merges { width, merges, .. } => {
            let start =
                format!("A decomposition of width {width}, in {}", counted(merges.len(), "merge"));
            match merges.len() {
                0..=MOST_LISTED => {
                    let merges = listed(merges.iter().map(|[i, j, k]| format!("({i} {j} → {k})")));
                    format!("{start}: {}.", if merges.is_empty() { "()" } else { &merges })
                }
                _ => format!("{start}; --json lists them."),
            }
        }
        report::Decompose::Grid { grid } => grid_sentence(grid),
        _ => "See --json.".into(),
    }
}

pub fn grid_sentence(grid: &report::Grid) -> String {
    let positions = listed(grid.positions.iter().flatten());
    format!("The permutation has a {0}×{0} grid, at positions {positions}.", grid.r)
}

#[derive(clap::Args)]
pub struct Width {
    #[command(flatten)]
    subject: Subject,
    /// Write a proof of the bounds, which verify checks
    #[arg(long, value_name = "FILE", conflicts_with = "each")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    clock: Clock,
}

impl Width {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let clock = self.clock.limited();
        let Some(path) = &self.proof else {
            return self.subject.ask(
                (input, output),
                None,
                || clock.start(),
                |text, budget| Ok(reply(&width::bounds(text.permutation(), budget))),
            );
        };
        let text = input.text(&self.subject.text)?;
        let bounds = clock.run(|budget| width::bounds(&text, budget));
        let status = output.reply(reply(&bounds))?;
        // Bounds that stay apart have used up their time, so the proof has its own.
        let proof = clock.run(|budget| WidthProof::new(&bounds, budget));
        proof.check(&mut Budget::unlimited()).expect("the bounds have a false proof");
        write_file(path, proof.to_json())?;
        if proof.lower() < bounds.lower {
            note(&format!(
                "the lower bound of {} cannot be written as groups or a short search, so the proof has {}",
                bounds.lower,
                proof.lower()
            ));
        }
        let width = bounded(proof.lower(), proof.upper());
        note(&format!("a proof that the width is {width} was written to {}", path.display()));
        Ok(status)
    }
}

fn reply(bounds: &width::Bounds) -> Reply<report::Width> {
    let report = report::Width::from(bounds);
    let width = bounded(report.lower, report.upper);
    let words = format!("The width is {width}. {}", report.reason);
    Reply { report, words, status: Status::of_proof(bounds.is_exact()) }
}

#[derive(clap::Args)]
pub struct Restrict {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Its decomposition, in any form that verify reads
    merges: String,
    /// The points to keep, as in 1,4,5
    #[arg(long, required = true, value_delimiter = ',', value_parser = positive())]
    positions: Vec<usize>,
}

#[derive(serde::Serialize)]
struct Restricted<'a> {
    pattern: Vec<u32>,
    #[serde(flatten)]
    decomposition: &'a report::Decompose,
}

impl Restrict {
    pub fn run(mut self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        let decomposition = match Evidence::read(&text, &input.evidence("merges", &self.merges)?)? {
            Evidence::Merges(merges) | Evidence::Saved(merges) => Decomposition::try_from(merges)?,
            Evidence::Grid(_) => return Err(Failure::new("this is a grid, not a list of merges")),
        };
        self.positions.sort_unstable();
        self.positions.dedup();
        if let Some(past) = self.positions.last().filter(|&&last| last > text.len()) {
            return Err(Failure::new(format!("position {past} is past the end, {}", text.len())));
        }
        let positions: Vec<u32> =
            self.positions.iter().map(|&position| position as u32 - 1).collect();
        let pattern = report::one_based(text.pattern_at(&positions).values());
        let decomposition = &(&decomposition.restrict(&text, &positions)).into();
        let sentence =
            format!("The sub-pattern is {}. {}", listed(&pattern), sentence(decomposition));
        output.print(&Restricted { pattern, decomposition }, sentence)?;
        Ok(Status::Done)
    }
}
