//! The commands that print a permutation: `parse`, `generate`, `canonical-grid` and `substitute`.

use super::{decompose::sentence, positive};
use crate::clock::{Clock, Deadline};
use crate::failure::{Failure, Status};
use crate::input::Input;
use crate::output::{Doubts, Output, Reply, note, print_permutation};
use crate::subject::Subject;
use clap::builder::PossibleValuesParser;
use permwidth::families::{self, Family};
use permwidth::matching::{NoAvoider, avoiding};
use permwidth::width::{NoExample, example};
use permwidth::{MAX_LENGTH, PermutationError, report, substitution};

#[derive(clap::Args)]
pub struct Parse {
    #[command(flatten)]
    subject: Subject,
}

impl Parse {
    pub fn run(self, input: &Input) -> Result<Status, Failure> {
        // What it prints is data, so doubts go to standard error alone.
        let output = Output { json: false, doubts: &Doubts::default() };
        self.subject.ask((input, output), None, Deadline::default, |text, _| {
            Ok(Reply { report: (), words: text.permutation().to_string(), status: Status::Done })
        })
    }
}

#[derive(clap::Args)]
pub struct Generate {
    /// The family
    #[arg(value_parser = family_names())]
    family: String,
    /// The length
    #[arg(value_parser = positive())]
    n: usize,
    /// The same seed gives the same permutation on every machine
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// For t-monotone: the number of runs
    #[arg(long, default_value_t = 2, value_parser = positive())]
    t: usize,
    /// For avoiding: the pattern or the set of patterns to avoid
    #[arg(
        long,
        value_name = "SET",
        required_if_eq("family", AVOIDING),
        allow_hyphen_values = true
    )]
    pattern: Option<String>,
    /// For random: the exact width that it must have
    #[arg(long, value_parser = positive(), conflicts_with = "pattern")]
    width: Option<usize>,
    #[command(flatten)]
    clock: Clock,
}

const AVOIDING: &str = "avoiding";

fn family_names() -> PossibleValuesParser {
    let benchmark = Family::ALL.iter().map(|family| family.name());
    ["random", "t-monotone", "caterpillar", AVOIDING].into_iter().chain(benchmark).into()
}

impl Generate {
    pub fn run(self, input: &Input) -> Result<Status, Failure> {
        let Self { n, seed, t, .. } = self;
        if let Some(pattern) = &self.pattern {
            return self.avoider(input, pattern);
        }
        if let Some(width) = self.width {
            return self.of_width(width as u32);
        }
        print_permutation(&match (Family::named(&self.family), self.family.as_str()) {
            (Some(family), _) => family.generate(n, seed),
            (None, "t-monotone") => families::t_monotone(n, t, seed),
            (None, "caterpillar") => families::caterpillar(n, seed),
            (None, _) => families::random(n, seed),
        })
    }

    fn of_width(&self, width: u32) -> Result<Status, Failure> {
        if self.family != "random" {
            return Err(Failure::new("--width is for the family random alone"));
        }
        let example = self.clock.limited().run(|budget| example(self.n, width, self.seed, budget));
        print_permutation(&example.map_err(|cause| match cause {
            NoExample::Length | NoExample::NoneExists { .. } => cause.into(),
            _ => Failure { status: Status::Undecided, ..cause.into() },
        })?)
    }

    fn avoider(&self, input: &Input, pattern: &str) -> Result<Status, Failure> {
        if self.family != AVOIDING {
            return Err(Failure::new(format!("--pattern is for the family {AVOIDING} alone")));
        }
        let patterns = input.patterns(pattern)?;
        let avoider = self.clock.run(|budget| avoiding(self.n, &patterns, self.seed, budget));
        let avoider = avoider.map_err(|cause| match cause {
            NoAvoider::Length(_) | NoAvoider::NoneExists(_) => cause.into(),
            _ => Failure { status: Status::Undecided, ..cause.into() },
        })?;
        note("this avoider was grown a point at a time, so it is not uniform among all avoiders");
        print_permutation(&avoider)
    }
}

#[derive(clap::Args)]
pub struct CanonicalGrid {
    /// The number of columns
    #[arg(value_parser = positive())]
    columns: usize,
    /// The number of rows [default: as many as columns]
    #[arg(value_parser = positive())]
    rows: Option<usize>,
    /// Print the row-by-row decomposition instead
    #[arg(long)]
    decomposition: bool,
}

impl CanonicalGrid {
    pub fn run(self, output: Output) -> Result<Status, Failure> {
        let (columns, rows) = (self.columns, self.rows.unwrap_or(self.columns));
        let length = columns.saturating_mul(rows);
        if length > MAX_LENGTH {
            return Err(PermutationError::TooLong { length }.into());
        }
        if !self.decomposition {
            return print_permutation(&families::canonical_grid(columns, rows));
        }
        let report =
            report::Decompose::from(&families::canonical_grid_decomposition(columns, rows));
        output.print(&report, sentence(&report))?;
        Ok(Status::Done)
    }
}

#[derive(clap::Args)]
pub struct Substitute {
    /// The outer permutation
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// The position of the point to replace
    #[arg(value_parser = positive())]
    position: usize,
    /// The permutation to put there
    #[arg(allow_hyphen_values = true)]
    pattern: String,
}

impl Substitute {
    pub fn run(self, input: &Input) -> Result<Status, Failure> {
        let (outer, inner) = (input.text(&self.text)?, input.pattern(&self.pattern)?);
        if self.position > outer.len() {
            let message = format!("position {} is past the end, {}", self.position, outer.len());
            return Err(Failure::new(message));
        }
        print_permutation(&substitution::substitute(&outer, self.position - 1, &inner)?)
    }
}
