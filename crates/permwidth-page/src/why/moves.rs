//! Elimination, played out in a few moves that can each be drawn.

use super::blocked::{self, Blocked};
use super::points::Points;
use super::replay::{Candidates, Replayer};
use super::script::{Line, Script};
use permwidth::matching::{Text, Verdict};
use permwidth::{Axis, Budget, Pattern};
use serde::Serialize;

/// Each move lists its candidates, so neither the text nor ℓ copies of it may be longer than this.
const LONGEST_TEXT: usize = 100_000;
const MOST_CANDIDATES: usize = 1_000_000;
/// A reader waits for the search, about two seconds at most, and then for the story to be cut down.
const SEARCH_WORK: u64 = 2_000_000_000;
const PRUNING_WORK: u64 = 400_000_000;
/// A story of up to so many strikes is told whole. In a longer one, each case shows its first and
/// its last few, and only counts the others.
const MOST_STRIKES: usize = 14;
const SHOWN_AT_EACH_END: usize = 3;
/// With more cases than this, only the very first and last strike of each are shown.
const MOST_CASES_IN_DETAIL: usize = 3;

/// The first cases of an elimination.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(rename_all = "camelCase")]
pub struct Play {
    /// At first every point is a candidate for every entry.
    pub moves: Vec<Move>,
    /// Whether the moves close every case.
    pub is_whole: bool,
    /// How many cases the search closed.
    pub cases: u32,
}

/// One entry loses candidates. If it keeps none, the case is closed.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
pub struct Move {
    /// How many strikes came since the last move, and are not shown.
    pub skipped: usize,
    /// Why.
    pub cause: Cause,
    /// The entry.
    pub entry: u32,
    /// The candidates that it loses.
    pub struck: Points,
    /// Those that it keeps.
    pub kept: Points,
    /// How many each entry then has.
    pub counts: Vec<u32>,
    /// What this case assumes, the latest last.
    pub assumed: Vec<Assumption>,
}

/// One side of a split.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(rename_all = "camelCase")]
pub struct Assumption {
    /// The entry whose point is bounded.
    pub entry: u32,
    /// 0 for its position, and 1 for its value.
    pub axis: usize,
    /// The first coordinate past the cut.
    pub cut: u32,
    /// Whether the point lies past the cut.
    pub is_past: bool,
    /// Whether the other side has been closed.
    pub is_second: bool,
}

/// Why an entry loses candidates.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Cause {
    /// A new case begins, with the last of the assumptions.
    Case,
    /// They leave too few points on their left or right. One move stands for all the entries that
    /// lose candidates this way.
    Room,
    /// Another entry has no candidate in the right direction from them.
    Order {
        /// That entry.
        by: u32,
        /// Its candidates.
        partners: Points,
        /// The columns and the rows that must be left between the two, for other entries.
        room: [u32; 2],
        /// A candidate survives if one of these lies strictly in that direction. They come in
        /// order from the partner's side of the plot.
        corners: Vec<[i32; 2]>,
    },
    /// They would leave a point in a shaded cell, wherever the other entries went.
    Shading {
        /// What that comes to for one of them.
        example: Option<Blocked>,
    },
}

/// `None` unless the text avoids the pattern, and that can be played out within the limits.
pub(super) fn play(text: &Text, pattern: &Pattern, budget: &mut Budget) -> Option<Play> {
    let sigma = pattern.permutation();
    let n = text.permutation().len();
    if n > LONGEST_TEXT || n.saturating_mul(sigma.len()) > MOST_CANDIDATES {
        return None;
    }
    let mut script = Script::new(sigma.len());
    let answer = budget.share(SEARCH_WORK, |share| text.eliminate(pattern, &mut script, share));
    if answer.verdict != Verdict::Avoids || script.has_overflowed() {
        return None;
    }
    let cases = script.closed.try_into().unwrap_or(u32::MAX);
    let replayer = Replayer::new(sigma, text);
    let mut lines = script.into_lines();
    budget.share(PRUNING_WORK, |share| replayer.prune(&mut lines, share));

    // A first replay only counts, since whether a strike is shown depends on how many follow it.
    let mut strikes_by_case = vec![0];
    replayer.replay(&lines, budget, &mut |line, entry, before, after| match line {
        Line::Case { .. } => strikes_by_case.push(0),
        _ if after[entry as usize].len() == before.len() => {}
        _ => *strikes_by_case.last_mut().expect("there is a first case") += 1,
    });
    let mut teller = Teller::new(&replayer, text, pattern, strikes_by_case);
    let closes = replayer.replay(&lines, budget, &mut |line, entry, before, after| {
        teller.tell(line, entry, before, after);
    });
    let Teller { moves, assumed, .. } = teller;
    // The last case of a tree is on the second side of every split above it.
    let is_whole = assumed.iter().all(|side| side.is_second) && moves.last()?.kept.is_empty();
    closes.then_some(Play { moves, is_whole, cases })
}

/// Turns the lines of a replay into moves.
struct Teller<'a> {
    replayer: &'a Replayer<'a>,
    text: &'a Text,
    pattern: &'a Pattern,
    moves: Vec<Move>,
    assumed: Vec<Assumption>,
    /// For this case and those to come, last first, how many of its strikes are yet to be told.
    strikes_left: Vec<usize>,
    strikes_told: usize,
    skipped: usize,
    shown_at_each_end: usize,
    has_shown_shading: bool,
}

impl<'a> Teller<'a> {
    fn new(
        replayer: &'a Replayer<'a>,
        text: &'a Text,
        pattern: &'a Pattern,
        mut strikes_by_case: Vec<usize>,
    ) -> Self {
        let shown_at_each_end = match strikes_by_case.iter().sum() {
            0..=MOST_STRIKES => MOST_STRIKES,
            _ if strikes_by_case.len() <= MOST_CASES_IN_DETAIL => SHOWN_AT_EACH_END,
            _ => 1,
        };
        strikes_by_case.reverse();
        Self {
            replayer,
            text,
            pattern,
            moves: vec![],
            assumed: vec![],
            strikes_left: strikes_by_case,
            strikes_told: 0,
            skipped: 0,
            shown_at_each_end,
            has_shown_shading: false,
        }
    }

    fn tell(&mut self, line: &Line, entry: u32, before: &[u32], after: &Candidates) {
        let kept = Points(after[entry as usize].clone());
        let is_struck = |at: &u32| kept.binary_search(at).is_err();
        let struck: Points = before.iter().copied().filter(is_struck).collect();
        let cause = match *line {
            Line::Case { depth, bound, is_second } => {
                let value = || self.replayer.lowest_value(bound.limit as i32) as u32;
                let cut = if bound.axis == Axis::X { bound.limit } else { value() };
                let axis = bound.axis as usize;
                let is_past = bound.is_lower;
                self.assumed.truncate(depth);
                self.assumed.push(Assumption { entry, axis, cut, is_past, is_second });
                self.strikes_left.pop();
                self.strikes_told = 0;
                Cause::Case
            }
            _ if struck.is_empty() => return,
            Line::Room { .. } => {
                self.count_strike();
                self.moves.pop_if(|last| matches!(last.cause, Cause::Room));
                Cause::Room
            }
            _ if !self.shows(line) => {
                self.skipped += 1;
                return;
            }
            Line::Order { by, spaced, .. } => {
                let partners = Points(after[by as usize].clone());
                let corners = self.replayer.staircase(entry, by, spaced, &partners);
                let between = |offset: i32| if spaced { offset.unsigned_abs() - 1 } else { 0 };
                Cause::Order {
                    by,
                    partners,
                    room: self.replayer.offset(entry, by).map(between),
                    corners,
                }
            }
            Line::Shading { .. } => Cause::Shading {
                example: blocked::example(self.text, self.pattern, after, entry, &struck),
            },
            Line::Closed => return,
        };
        let skipped = std::mem::take(&mut self.skipped);
        let counts = after.iter().map(|own| own.len() as u32).collect();
        self.moves.push(Move {
            skipped,
            cause,
            entry,
            struck,
            kept,
            counts,
            assumed: self.assumed.clone(),
        });
    }

    /// Returns how many strikes of this case come after it.
    fn count_strike(&mut self) -> usize {
        let left = self.strikes_left.last_mut().expect("the strikes were counted");
        *left = left.saturating_sub(1);
        *left
    }

    /// Counts a strike, and tells whether it gets a move of its own.
    fn shows(&mut self, line: &Line) -> bool {
        let before = self.strikes_told;
        let after = self.count_strike();
        // Skipping a single strike would save too little.
        let are_few = before + after <= 2 * self.shown_at_each_end;
        self.strikes_told += 1;
        let is_first_shading = matches!(line, Line::Shading { .. })
            && !std::mem::replace(&mut self.has_shown_shading, true);
        is_first_shading || are_few || before.min(after) < self.shown_at_each_end
    }
}
