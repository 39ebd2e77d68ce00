//! The progress line on a terminal.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// Work that ends sooner than this shows no progress.
const FIRST_SHOWN: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// The width of the line now on the terminal. There is one terminal, and whatever writes to it has
/// to wipe the line first.
static SHOWN: AtomicUsize = AtomicUsize::new(0);

/// The line is wiped when this is dropped.
pub struct ProgressLine {
    start: Instant,
    next_tick: Cell<Instant>,
}

impl ProgressLine {
    pub fn new() -> Self {
        let start = Instant::now();
        Self { start, next_tick: Cell::new(start + TICK) }
    }

    /// True ten times a second at most.
    pub fn ticks(&self) -> bool {
        let now = Instant::now();
        let is_due = now >= self.next_tick.get();
        if is_due {
            self.next_tick.set(now + TICK);
        }
        is_due
    }

    pub fn show(&self, doing: impl Display) {
        let elapsed = self.start.elapsed();
        if elapsed >= FIRST_SHOWN && io::stderr().is_terminal() {
            let line = format!("{:.1} s: {doing}", elapsed.as_secs_f64());
            // Pad to the longest line so far, or its end would stay on the screen.
            let covered = SHOWN.fetch_max(line.chars().count(), Ordering::Relaxed);
            _ = write!(io::stderr(), "\r{line:covered$}");
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        wipe();
    }
}

pub fn wipe() {
    let width = SHOWN.swap(0, Ordering::Relaxed);
    if width > 0 {
        _ = write!(io::stderr(), "\r{:width$}\r", "");
    }
}
