//! Limits on long computations, without a clock.

/// Work between two calls of the watcher: often enough to stop at once, too seldom to cost time.
const POLL_INTERVAL: u64 = 200_000;

/// The budget ran out before there was an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the time given ran out")]
pub struct OutOfBudget;

/// What a watcher is told while work goes on.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    /// What is being done, as a phrase for a person.
    pub stage: &'static str,
    /// Units of work spent so far.
    pub spent: u64,
}

/// How much work a computation may do.
///
/// Algorithms charge about one unit for what takes a desktop processor a nanosecond, so a budget
/// can be shared fairly between them and a run is the same on every machine. A caller who has a
/// clock passes a watcher instead.
///
/// ```
/// use permwidth::Budget;
/// use std::time::{Duration, Instant};
///
/// let start = Instant::now();
/// let mut budget = Budget::watched(|_| start.elapsed() < Duration::from_secs(60));
/// assert!(budget.share(10, |share| share.spend(11)).is_err());
/// assert!(!budget.is_exhausted());
/// ```
pub struct Budget<'a> {
    progress: Progress,
    limit: u64,
    next_poll: u64,
    stopped: bool,
    watcher: Option<Box<dyn FnMut(Progress) -> bool + 'a>>,
}

impl<'a> Budget<'a> {
    /// A budget that never runs out.
    pub fn unlimited() -> Self {
        Self::work(u64::MAX)
    }

    /// A budget of so many units of work.
    pub fn work(limit: u64) -> Self {
        let progress = Progress { stage: "starting", spent: 0 };
        Self { progress, limit, next_poll: POLL_INTERVAL, stopped: false, watcher: None }
    }

    /// A budget that lasts until `go_on`, called a few thousand times a second, returns false.
    pub fn watched(go_on: impl FnMut(Progress) -> bool + 'a) -> Self {
        Self { watcher: Some(Box::new(go_on)), ..Self::unlimited() }
    }

    /// Charges `units` of work, and fails once the budget is used up.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Result<(), OutOfBudget> {
        self.progress.spent = self.progress.spent.saturating_add(units);
        if self.progress.spent >= self.next_poll {
            self.poll();
        }
        self.check()
    }

    /// Fails if the budget is used up. After a [share](Self::share) has run out, this tells
    /// whether the whole has too.
    #[inline]
    pub(crate) fn check(&self) -> Result<(), OutOfBudget> {
        if self.is_exhausted() { Err(OutOfBudget) } else { Ok(()) }
    }

    /// Charges for work that is done whatever is left, because there is no result without it.
    pub(crate) fn overdraw(&mut self, units: u64) {
        _ = self.spend(units);
    }

    /// Runs `task` on at most `units` of what is left.
    pub fn share<T>(&mut self, units: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.limit;
        self.limit = whole.min(self.progress.spent.saturating_add(units));
        let result = task(self);
        self.limit = whole;
        result
    }

    /// Names what is being done from here on, for the watcher.
    pub fn enter(&mut self, stage: &'static str) {
        self.progress.stage = stage;
    }

    /// Whether further work would be refused.
    #[inline]
    pub fn is_exhausted(&self) -> bool {
        self.stopped || self.progress.spent > self.limit
    }

    /// Units of work spent so far.
    pub fn spent(&self) -> u64 {
        self.progress.spent
    }

    #[cold]
    fn poll(&mut self) {
        self.next_poll = self.progress.spent.saturating_add(POLL_INTERVAL);
        if let Some(go_on) = &mut self.watcher {
            self.stopped = self.stopped || !go_on(self.progress);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_cannot_outlast_the_whole() {
        let mut budget = Budget::work(10);
        assert_eq!(budget.share(100, |share| share.spend(10)), Ok(()));
        assert_eq!(budget.share(100, |share| share.spend(1)), Err(OutOfBudget));
        assert!(budget.is_exhausted());
    }

    #[test]
    fn a_watcher_stops_the_work_for_good() {
        let mut budget = Budget::watched(|progress| progress.stage != "slow");
        assert_eq!(budget.spend(POLL_INTERVAL), Ok(()));
        budget.enter("slow");
        assert_eq!(budget.share(u64::MAX, |share| share.spend(POLL_INTERVAL)), Err(OutOfBudget));
        budget.enter("quick");
        assert_eq!(budget.spend(POLL_INTERVAL), Err(OutOfBudget));
    }
}
