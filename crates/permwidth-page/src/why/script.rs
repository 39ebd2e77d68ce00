//! The first cases of an elimination as a script, which can be replayed with lines left out.
//!
//! The search strikes out candidates bit by bit, and tries every pair of entries. A script keeps
//! only which entry was checked against which. Replaying a line applies the rule in full, so it
//! strikes at least what the search did, and never a point of an occurrence.

use permwidth::matching::elimination::{Bound, Cause, Observer};

/// The script ends after so many closed cases, or so many cases in all.
const MOST_CLOSED: u64 = 4;
const MOST_CASES: usize = 12;
/// It is given up past so many lines.
const MOST_LINES: usize = 200_000;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Line {
    /// A new case begins, from the state at the split that has `depth` others above it.
    Case { depth: usize, bound: Bound, is_second: bool },
    /// The entry must leave room for those on its left and right.
    Room { entry: u32 },
    /// The entry needs a candidate of `by` in the right direction and, if `spaced`, far enough off
    /// for the entries between them.
    Order { entry: u32, by: u32, spaced: bool },
    /// The search found that these would leave a point in a shaded cell.
    Shading { entry: u32, positions: Vec<u32> },
    /// By now some entry has no candidate.
    Closed,
}

/// Writes the script as the search goes.
pub(super) struct Script {
    lines: Vec<Line>,
    /// How many cases the search has closed, within the script or not.
    pub closed: u64,
    cases: usize,
    /// For each split above the current case: `lines.len()`, `closed` and `cases` before it.
    path: Vec<(usize, u64, usize)>,
}

impl Script {
    pub fn new(length: usize) -> Self {
        let lines = (0..length as u32).map(|entry| Line::Room { entry }).collect();
        Self { lines, closed: 0, cases: 0, path: vec![] }
    }

    pub fn has_overflowed(&self) -> bool {
        self.lines.len() >= MOST_LINES
    }

    /// All the lines if they reach every case. Otherwise one case is example enough.
    pub fn into_lines(mut self) -> Vec<Line> {
        let first_closed = self.lines.iter().position(|line| *line == Line::Closed);
        if let Some(last) = first_closed.filter(|_| self.closed > MOST_CLOSED) {
            self.lines.truncate(last + 1);
        }
        self.lines
    }

    fn is_writing(&self) -> bool {
        self.closed < MOST_CLOSED && self.cases <= MOST_CASES && !self.has_overflowed()
    }

    fn write(&mut self, line: Line) {
        self.cases += usize::from(matches!(line, Line::Case { .. }));
        if self.is_writing() {
            self.lines.push(line);
        }
    }
}

impl Observer for Script {
    fn struck(&mut self, entry: u32, cause: Cause, positions: impl Iterator<Item = u32>) {
        match cause {
            _ if !self.is_writing() => {}
            Cause::Entry(by) => {
                // The entries that are checked against one other take turns, a word at a time.
                let line = Line::Order { entry, by, spaced: true };
                let is_by_same = |old: &&Line| matches!(old, Line::Order { by: b, .. } if *b == by);
                if !self.lines.iter().rev().take_while(is_by_same).any(|old| *old == line) {
                    self.write(line);
                }
            }
            Cause::Shading => match self.lines.last_mut() {
                Some(Line::Shading { entry: last, positions: struck }) if *last == entry => {
                    struck.extend(positions);
                }
                _ => self.write(Line::Shading { entry, positions: positions.collect() }),
            },
            // The case itself is a line already.
            _ => {}
        }
    }

    fn split(&mut self, bound: Bound) {
        self.path.push((self.lines.len(), self.closed, self.cases));
        self.write(Line::Case { depth: self.path.len() - 1, bound, is_second: false });
    }

    fn closed(&mut self, _: u32) {
        self.write(Line::Closed);
        self.closed += 1;
    }

    fn turned(&mut self, depth: usize, bound: Bound) {
        self.path.truncate(depth + 1);
        self.write(Line::Case { depth, bound, is_second: true });
    }

    fn restarted(&mut self, depth: usize) {
        let written;
        (written, self.closed, self.cases) = self.path[depth];
        self.lines.truncate(written);
        self.path.truncate(depth);
    }
}
