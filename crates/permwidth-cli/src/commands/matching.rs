//! `match`, and how patterns and verdicts are put into words.

use super::one_of;
use crate::clock::{Clock, Deadline};
use crate::failure::{Failure, Status};
use crate::input::{Input, Powers};
use crate::output::{Output, Reply, counted, listed, note, write_file};
use crate::subject::Subject;
use permwidth::matching::{Engine, NoProof, Verdict};
use permwidth::proof::ProofError;
use permwidth::report::{self, NotTaken};
use permwidth::{Budget, Pattern, Permutation, Text};
use std::path::{Path, PathBuf};
use std::time::Instant;

/// A longer pattern needs spaces between its entries, and would be hard to make out in a sentence.
const LONGEST_NAMED: usize = 9;

/// What `match`, `count` and `list` share. Flatten it before π, which is the second argument.
#[derive(clap::Args)]
pub struct Sought {
    /// The pattern σ: 2413, 2-41-3, a mesh pattern; for match and count, also a set such as 123,321
    #[arg(allow_hyphen_values = true)]
    pub pattern: String,
    /// Allow equal values in TEXT, and let no occurrence use two of them
    #[arg(long, conflicts_with = "break_ties")]
    pub keep_ties: bool,
}

#[derive(clap::Args)]
pub struct Match {
    #[command(flatten)]
    sought: Sought,
    #[command(flatten)]
    subject: Subject,
    /// How to decide
    #[arg(long, default_value = "auto", value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Engine,
    /// If a classical pattern is avoided, write a proof of that, which verify checks
    #[arg(long, value_name = "FILE", conflicts_with = "each")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    clock: Clock,
}

impl Match {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let patterns = input.patterns(&self.sought.pattern)?;
        let engine = self.engine;
        // If the engine does not take these patterns, say so once, and not for every line of a long
        // file.
        NotTaken::check(&Text::new(Permutation::new(vec![0])?), &patterns, engine)?;
        let start = Instant::now();
        let now = || start.elapsed().as_secs_f64();
        let question = |text: &Text, budget: &mut Budget| {
            NotTaken::check(text, &patterns, engine)?;
            Ok(reply(report::Match::decide(text, &patterns, engine, &now, budget), &patterns))
        };
        let keep_ties = Some(self.sought.keep_ties);
        let Some(path) = &self.proof else {
            return self.subject.ask((input, output), keep_ties, || self.clock.start(), question);
        };
        let text = input.prepared(&self.subject.text, Powers { keep_ties, has_each: false })?;
        let deadline = self.clock.start();
        let status = output.reply(deadline.run(|budget| question(&text, budget))?)?;
        match (status, &patterns[..]) {
            (Status::Avoids, [pattern]) => write_proof(&text, pattern, path, deadline)?,
            (Status::Avoids, _) => note("no proof was written: a proof is of one pattern"),
            _ => note("no proof was written: only \"avoids\" has one"),
        }
        Ok(status)
    }
}

/// The verdict stands without a proof, so only a file that cannot be written is a failure.
fn write_proof(
    text: &Text,
    pattern: &Pattern,
    path: &Path,
    deadline: Deadline,
) -> Result<(), Failure> {
    let proof = deadline.run(|budget| {
        let proof = text.prove(pattern, budget)?;
        match proof.check(budget) {
            Err(ProofError::OutOfBudget) => Err(NoProof::OutOfBudget),
            checked => Ok(checked.map(|()| proof).expect("elimination wrote a false proof")),
        }
    });
    let file = path.display();
    match proof {
        Ok(proof) => {
            write_file(path, proof.to_json())?;
            note(&format!("a proof in {} was written to {file}", counted(proof.cases(), "case")));
        }
        Err(cause) => note(&format!("no proof was written: {cause}")),
    }
    Ok(())
}

fn reply(report: report::Match, patterns: &[Pattern]) -> Reply<report::Match> {
    let status = status_of(&report);
    let words = match &report.patterns {
        None => sentence(&report, &name(&patterns[0])),
        Some(members) => {
            // The set's positions and reason are those of one member.
            let speaks = |member: &report::Match| {
                member.positions == report.positions && member.rests_on_tie == report.rests_on_tie
            };
            let subject = match members.iter().position(speaks) {
                Some(index) if status == Status::Done => name(&patterns[index]),
                _ => "the whole set".into(),
            };
            let details = members.iter().zip(patterns).map(|(member, pattern)| {
                let place = member.positions.as_ref().map(|at| format!(", at {}", listed(at)));
                let tie = if member.rests_on_tie { " (may rest on a tie)" } else { "" };
                format!(
                    "\n  {}: {}{}{tie}",
                    name(pattern),
                    member.verdict,
                    place.unwrap_or_default()
                )
            });
            sentence(&report, &subject) + &details.collect::<String>()
        }
    };
    Reply { report, words, status }
}

fn status_of(report: &report::Match) -> Status {
    match report.positions {
        Some(_) => Status::Done,
        None if report.verdict == Verdict::Avoids.name() => Status::Avoids,
        None => Status::Undecided,
    }
}

fn sentence(report: &report::Match, name: &str) -> String {
    let verdict = match (&report.positions, status_of(report)) {
        (Some(at), _) => format!("The permutation contains {name}, at positions {}.", listed(at)),
        (None, Status::Avoids) => format!("The permutation avoids {name}."),
        (None, _) => "The question is undecided.".into(),
    };
    format!("{verdict} {}{}", report.reason, caveat(report.rests_on_tie))
}

/// The sentence to add to an answer, if it rests on a tie.
pub fn caveat(rests_on_tie: bool) -> &'static str {
    match rests_on_tie {
        true => " This may rest on a tie: of two equal values, the earlier was counted as smaller.",
        false => "",
    }
}

/// A pattern as it is named in a sentence.
pub fn name(pattern: &Pattern) -> String {
    match pattern.permutation().len() {
        ..=LONGEST_NAMED => pattern.to_string(),
        length => format!("the pattern of length {length}"),
    }
}
