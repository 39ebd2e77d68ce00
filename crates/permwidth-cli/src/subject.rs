//! Asking one question of a permutation, or with `--each` of every line of a file.

use crate::clock::Deadline;
use crate::failure::{Failure, Status};
use crate::input::{self, Input, Powers, advice};
use crate::output::{Output, Reply, counted, note};
use crate::stream::Stream;
use permwidth::notation::{self, ErrorKind, Options, ReadError, Reading};
use permwidth::report::{self, Input as Role, Refusal};
use permwidth::{Budget, Text};
use serde::Serialize;
use serde_json::json;

#[derive(clap::Args)]
pub struct Subject {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    pub text: String,
    /// Take TEXT as one permutation a line, and print one line for each
    #[arg(long)]
    pub each: bool,
}

impl Subject {
    /// `keep_ties` is the value of that flag, if the command has it. Each permutation has the whole
    /// time that `start` gives.
    pub fn ask<R: Serialize>(
        &self,
        (input, output): (&Input, Output),
        keep_ties: Option<bool>,
        start: impl Fn() -> Deadline,
        question: impl Fn(&Text, &mut Budget) -> Result<Reply<R>, Failure>,
    ) -> Result<Status, Failure> {
        let powers = Powers { keep_ties, has_each: true };
        if !self.each {
            let text = input.prepared(&self.text, powers)?;
            return output.reply(start().run(|budget| question(&text, budget))?);
        }
        let source = input::permutation(&self.text);
        let stream = Stream::new();
        let mut lines = source.lines()?;
        let mut each =
            Each { input, output, powers, stream: &stream, kinds: vec![], tally: [0; 4] };
        // Blank lines count only once another follows, so a file may end in any number of them.
        let (mut read, mut answered) = (0, 0);
        while stream.tick(format_args!("line {}", read + 1))
            && let Some(line) = lines.next(|| stream.flush()).map_err(|e| source.unreadable(e))?
        {
            read += 1;
            // The blank lines that were held back are answered first, and then this one.
            while answered < read && !line.trim_ascii().is_empty() {
                answered += 1;
                each.answer(answered, if answered == read { &line } else { b"" }, |text| {
                    let go_on = |stage: &str| stream.tick(format_args!("line {read}: {stage}"));
                    start().watch(go_on, |budget| question(text, budget))
                });
            }
        }
        let tally = each.tally;
        if !stream.finish()? {
            return Ok(Status::Done); // whoever closed the pipe has what they wanted
        }
        let has = |status: Status| tally[status as usize] > 0;
        if has(Status::BadInput) {
            let bad = counted(tally[Status::BadInput as usize], "bad line");
            return Err(Failure::new(format!("{bad} in {}{}", source.name(), source.hint())));
        }
        let worst = [Status::Undecided, Status::Done, Status::Avoids].into_iter().find(|&s| has(s));
        worst.ok_or_else(|| Failure::new(format!("there is no line in {}", source.name())))
    }
}

/// What is kept from one line to the next, which does not grow with their number.
struct Each<'a> {
    input: &'a Input,
    output: Output<'a>,
    powers: Powers,
    stream: &'a Stream,
    /// The kinds of reading that have been stated. Each is stated once, at its first line.
    kinds: Vec<&'static str>,
    /// How many lines ended in each status.
    tally: [usize; 4],
}

impl Each<'_> {
    fn answer<R: Serialize>(
        &mut self,
        number: usize,
        line: &[u8],
        question: impl FnOnce(&Text) -> Result<Reply<R>, Failure>,
    ) {
        let options = self.input.options(self.powers);
        // Doubts about the pattern go with every line, and those about a line with that line alone.
        let earlier_doubts = self.input.doubts.borrow().len();
        let status = match read(line, options) {
            Ok(reading) => {
                self.state(number, &reading);
                self.print(number, question(&report::prepare(reading, options)))
            }
            Err((error, text)) => self.refuse(number, &error, &text),
        };
        self.tally[status as usize] += 1;
        self.input.doubts.borrow_mut().truncate(earlier_doubts);
    }

    fn state(&mut self, number: usize, reading: &Reading) {
        if !self.input.quiet && !self.kinds.contains(&reading.kind) {
            self.kinds.push(reading.kind);
            self.stream.flush();
            let others = advice(&reading.offers, Role::Permutation, self.powers, "\n  ");
            note(&format!("line {number}: {}{others}", reading.description));
        }
        if !reading.doubts.is_empty() {
            self.stream.flush();
            self.input.doubt(
                &format!("line {number}"),
                Role::Permutation,
                self.powers,
                &reading.doubts,
            );
        }
    }

    fn print<R: Serialize>(&self, number: usize, reply: Result<Reply<R>, Failure>) -> Status {
        match reply {
            Ok(Reply { report, words, status }) => {
                self.output.write(self.stream, &report, words.lines().next().unwrap_or_default());
                status
            }
            Err(Failure { message, status }) => {
                let kind = match status {
                    Status::Undecided => "out-of-time",
                    _ => ErrorKind::Unsupported.name(),
                };
                let report = json!({ "error": message, "kind": kind, "line": number });
                self.output.write(self.stream, &report, format_args!("Line {number}: {message}"));
                status
            }
        }
    }

    fn refuse(&self, number: usize, error: &ReadError, text: &str) -> Status {
        let mut refusal = Refusal::new(error, text);
        (refusal.line, refusal.span) = (Some(number), None);
        let column = refusal.column.map(|column| format!(", column {column}")).unwrap_or_default();
        let offers = error.offers.iter().filter(|offer| offer.kind != notation::OfferKind::Each);
        let others = advice(offers, Role::Permutation, self.powers, "; ");
        let words = format_args!("Line {number}{column}: {error}{others}");
        self.output.write(self.stream, &refusal, words);
        Status::BadInput
    }
}

/// Fails with the error, and the text in which it has its place.
fn read(line: &[u8], options: Options) -> Result<Reading, (Box<ReadError>, String)> {
    let text = notation::decode(line).map_err(|error| (error.into(), String::new()))?;
    notation::read(&text, options).map_err(|error| (error.into(), text.to_string()))
}
