//! When the search should start again.
//!
//! A bad early split can leave it in a large subtree that has no occurrence, while the other side
//! has many. Starting again, with what it has learnt, gets it out. But a refutation has to close the
//! whole tree, and there a restart throws work away: it doubles the time on random patterns. So the
//! search restarts only if the share of the tree that is closed has hardly grown.

/// Progress is reviewed after this many closed cases. Each period is half as long again as the
/// last, so restarts cannot keep the search from ending.
const FIRST_PERIOD: u64 = 100;
/// The search restarts unless it has closed this fraction of what was open at the last review.
const LEAST_PROGRESS: f64 = 0.02;

pub struct Patience {
    period: u64,
    closed_in_period: u64,
    /// The share of the tree that was open at the last review.
    was_open: f64,
}

impl Patience {
    pub fn new() -> Self {
        Self { period: FIRST_PERIOD, closed_in_period: 0, was_open: 1.0 }
    }

    pub fn never_restart(&mut self) {
        self.period = u64::MAX;
    }

    /// Counts a closed case. `second_sides` tells, for each split from the root down to it, whether
    /// the first side is closed. Each side counts as half of its split.
    pub fn has_run_out(&mut self, second_sides: impl Iterator<Item = bool> + Clone) -> bool {
        self.closed_in_period += 1;
        if self.closed_in_period <= self.period {
            return false;
        }
        self.closed_in_period = 0;
        self.period += self.period / 2;
        // A closed first side at depth k is 1/2^(k + 1) of the whole tree.
        let shares = std::iter::successors(Some(0.5), |share: &f64| Some(share / 2.0));
        let closed = second_sides.zip(shares).map(|(is_closed, share)| is_closed.then_some(share));
        let open = 1.0 - closed.clone().flatten().sum::<f64>();
        let is_stuck = open >= self.was_open * (1.0 - LEAST_PROGRESS);
        // A restart keeps only the closed sides above the first split that is still open.
        let kept = closed.map_while(|share| share).sum::<f64>();
        self.was_open = if is_stuck { 1.0 - kept } else { open };
        is_stuck
    }
}
