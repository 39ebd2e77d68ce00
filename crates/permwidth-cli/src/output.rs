//! Results to standard output, and notes to standard error.

use crate::failure::{Failure, Status};
use crate::progress;
use crate::stream::Stream;
use permwidth::{Permutation, report};
use serde::Serialize;
use std::cell::RefCell;
use std::path::Path;

use std::fmt::Display;
use std::io::{self, Write};

/// A sentence names at most so many items of a list.
pub const MOST_LISTED: usize = 30;

/// The answer for one permutation.
pub struct Reply<R> {
    pub report: R,
    /// For a person. Any line after the first gives details, which `--each` leaves out.
    pub words: String,
    pub status: Status,
}

/// The doubts about the inputs that have been read.
pub type Doubts = RefCell<Vec<report::Doubt>>;

#[derive(Clone, Copy)]
pub struct Output<'a> {
    pub json: bool,
    pub doubts: &'a Doubts,
}

/// Every JSON result carries the doubts, since a script may never look at standard error.
#[derive(Serialize)]
struct Doubted<'a, R> {
    #[serde(flatten)]
    report: &'a R,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    doubts: &'a [report::Doubt],
}

impl Output<'_> {
    /// Prints `report` as JSON, or else the sentence.
    pub fn print(self, report: &impl Serialize, sentence: impl Display) -> Result<(), Failure> {
        let stream = Stream::new();
        self.write(&stream, report, sentence);
        stream.finish().map(drop)
    }

    pub fn reply(self, reply: Reply<impl Serialize>) -> Result<Status, Failure> {
        self.print(&reply.report, reply.words).map(|()| reply.status)
    }

    pub fn write(self, stream: &Stream, report: &impl Serialize, sentence: impl Display) {
        let doubts = &self.doubts.borrow();
        stream.line(|out| match self.json {
            true => Ok(serde_json::to_writer(out, &Doubted { report, doubts })?),
            false if doubts.is_empty() => write!(out, "{sentence}"),
            false => write!(out, "The reading is in doubt. {sentence}"),
        });
    }
}

pub fn print_permutation(permutation: &Permutation) -> Result<Status, Failure> {
    let stream = Stream::new();
    stream.line(|out| write!(out, "{permutation}"));
    stream.finish().map(|_| Status::Done)
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn note(line: &str) {
    progress::wipe();
    _ = writeln!(io::stderr(), "{line}");
}

/// The items with commas between them, as far as a person would read.
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut items = items.into_iter();
    let shown: Vec<_> = items.by_ref().take(MOST_LISTED).map(|item| item.to_string()).collect();
    let rest = if items.next().is_some() { ", … (--json lists all)" } else { "" };
    shown.join(", ") + rest
}

/// "1 merge", "7 merges".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "3", or "between 3 and 5".
pub fn bounded(lower: u32, upper: u32) -> String {
    if lower == upper { lower.to_string() } else { format!("between {lower} and {upper}") }
}

/// Writes `line` as the whole of a file.
pub fn write_file(path: &Path, line: String) -> Result<(), Failure> {
    std::fs::write(path, line + "\n")
        .map_err(|error| Failure::new(format!("cannot write {}: {error}", path.display())))
}
