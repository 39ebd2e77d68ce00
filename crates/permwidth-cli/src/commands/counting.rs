//! `count` and `profile`.

use super::matching::{Sought, caveat, name};
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::{Input, Powers};
use crate::output::{Output, Reply};
use crate::subject::Subject;
use permwidth::matching::Engine;
use permwidth::report::{self, NotTaken};

#[derive(clap::Args)]
pub struct Count {
    #[command(flatten)]
    sought: Sought,
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    clock: Clock,
}

impl Count {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let patterns = input.patterns(&self.sought.pattern)?;
        let counted = match &patterns[..] {
            [pattern] => name(pattern),
            set => format!("the {} patterns together", set.len()),
        };
        let keep_ties = Some(self.sought.keep_ties);
        let start = || self.clock.start();
        self.subject.ask((input, output), keep_ties, start, |text, budget| {
            NotTaken::check(text, &patterns, Engine::Auto)?;
            let report = report::Count::of(text, &patterns, budget)?;
            let count = &report.count;
            let caveat = caveat(report.rests_on_tie);
            let noun = if count == "1" { "occurrence" } else { "occurrences" };
            let mut words = format!("The permutation has {count} {noun} of {counted}.{caveat}");
            for (member, pattern) in report.patterns.iter().flatten().zip(&patterns) {
                words += &format!("\n  {}: {}", name(pattern), member.count);
            }
            Ok(Reply { report, words, status: Status::Done })
        })
    }
}

#[derive(clap::Args)]
pub struct Profile {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// The length of the patterns: 2, 3 or 4
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u8).range(2..=4))]
    length: u8,
    #[command(flatten)]
    clock: Clock,
}

impl Profile {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.prepared(&self.text, Powers::default())?;
        let length = self.length.into();
        let report = self.clock.run(|budget| report::Profile::of(&text, length, budget))?;
        let caveat = caveat(report.rests_on_tie);
        let mut words = format!("The occurrences of each pattern of length {length}.{caveat}");
        let digits = report.counts.values().map(String::len).max().unwrap_or_default();
        for (pattern, count) in &report.counts {
            words += &format!("\n  {pattern}: {count:>digits$}");
        }
        output.reply(Reply { report, words, status: Status::Done })
    }
}
