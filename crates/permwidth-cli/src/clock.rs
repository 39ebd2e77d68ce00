//! The time limit.

use crate::progress::ProgressLine;
use permwidth::Budget;
use std::time::{Duration, Instant};

/// For searches that have an answer to give whenever they stop, and might never stop by themselves.
const SEARCH_TIME: Duration = Duration::from_secs(10);

#[derive(clap::Args, Clone, Copy)]
pub struct Clock {
    /// Stop after this long [default: 10 for searches that give bounds, else no limit]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds >= 0.0);
    let seconds = seconds.ok_or("expected a number of seconds, such as 2.5, or inf")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

impl Clock {
    /// This clock, with a limit even if none was given.
    pub fn limited(self) -> Self {
        Self { timeout: self.timeout.or(Some(SEARCH_TIME)) }
    }

    /// Time counts from this call.
    pub fn start(self) -> Deadline {
        Deadline(self.timeout.and_then(|timeout| Instant::now().checked_add(timeout)))
    }

    pub fn run<T>(self, task: impl FnOnce(&mut Budget) -> T) -> T {
        self.start().run(task)
    }
}

/// When the time is up, if ever. Several tasks in a row may share one.
#[derive(Clone, Copy, Default)]
pub struct Deadline(Option<Instant>);

impl Deadline {
    /// Runs `task` with a progress line.
    pub fn run<T>(self, task: impl FnOnce(&mut Budget) -> T) -> T {
        let progress = ProgressLine::new();
        let show = |stage: &str| {
            if progress.ticks() {
                progress.show(stage);
            }
            true
        };
        self.watch(show, task)
    }

    /// Runs `task` for as long as `go_on`, which is told the stage, also returns true.
    pub fn watch<T>(self, go_on: impl Fn(&str) -> bool, task: impl FnOnce(&mut Budget) -> T) -> T {
        let is_in_time = || self.0.is_none_or(|end| Instant::now() < end);
        task(&mut Budget::watched(|progress| go_on(progress.stage) && is_in_time()))
    }
}
