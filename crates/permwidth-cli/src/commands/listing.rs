//! `list` and `missing`.

use super::matching::{Sought, caveat};
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::{Input, Powers};
use crate::output::{Output, listed, note};
use crate::stream::Stream;
use permwidth::matching::Engine;
use permwidth::report::{self, NotTaken};
use permwidth::{OutOfBudget, Permutation};
use std::cell::Cell;
use std::io::Write;

/// Work for checking and printing one position.
const PRINTING_COST: u64 = 50;

#[derive(clap::Args)]
pub struct List {
    #[command(flatten)]
    sought: Sought,
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Stop after so many occurrences
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
    #[command(flatten)]
    clock: Clock,
}

impl List {
    pub fn run(self, input: &Input) -> Result<Status, Failure> {
        let patterns = input.patterns(&self.sought.pattern)?;
        let [pattern] = &patterns[..] else {
            return Err(Failure::new("list takes one pattern, not a set"));
        };
        let powers = Powers { keep_ties: Some(self.sought.keep_ties), has_each: false };
        let text = input.prepared(&self.text, powers)?;
        NotTaken::check(&text, &patterns, Engine::Auto)?;
        if text.breaks_ties() {
            note(
                "ties were broken, so an occurrence may use equal values; --keep-ties rules that out",
            );
        }
        let stream = Stream::new();
        let printed = Cell::new(0);
        let go_on = |_: &str| stream.tick(format_args!("{} listed", printed.get()));
        let ended = self.clock.start().watch(go_on, |budget| {
            let mut occurrences = text.occurrences(pattern);
            while Some(printed.get()) != self.limit
                && let Some(found) = occurrences.next(budget)?
            {
                let [first, rest @ ..] = found.positions() else { continue };
                stream.line(|out| {
                    write!(out, "{}", first + 1)?;
                    rest.iter().try_for_each(|at| write!(out, " {}", at + 1))
                });
                printed.set(printed.get() + 1);
                // The clock is looked at only when work is charged. If it is up, `next` will say so.
                _ = budget.spend(PRINTING_COST * found.positions().len() as u64);
            }
            Ok::<(), OutOfBudget>(())
        });
        // The search also stops when no one reads its lines any more, and then nothing is amiss.
        if stream.finish()? && ended.is_err() {
            note("the time given ran out, so the list may be incomplete");
            return Ok(Status::Undecided);
        }
        Ok(Status::Done)
    }
}

#[derive(clap::Args)]
pub struct Missing {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    #[command(flatten)]
    clock: Clock,
}

impl Missing {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.prepared(&self.text, Powers::default())?;
        let missing = self.clock.limited().run(|budget| text.missing(budget));
        let report = report::Missing::new(&missing, &text);
        let mut words = format!("{missing}{}", caveat(report.rests_on_tie));
        if !missing.patterns.is_empty() {
            words += &format!("\n  {}", listed(missing.patterns.iter().map(Permutation::compact)));
        }
        output.print(&report, words)?;
        Ok(Status::of_proof(report.complete))
    }
}
