//! The occurrences of a pattern, in lexicographic order.

use super::backtrack::Backtrack;
use super::consecutive::Scan;
use super::elimination::{self, Bound};
use super::{Found, Text};
use crate::schedule::{ANY_TURN, Contender, End, Share, race};
use crate::{Axis, Budget, Embedding, OutOfBudget, Pattern, PatternKind, Permutation};

/// Backtracking alone gets this much work first. It usually finds the next occurrence at once, and
/// then elimination is never set up.
const HEAD_START: u64 = 50_000;
/// By then backtracking has had its chance, so elimination gets the larger part.
const BACKTRACKING_WEIGHT: u64 = 1;
const ELIMINATION_WEIGHT: u64 = 3;
/// Elimination finds the next occurrence by a series of yes-or-no questions, and sets up anew for
/// each. Its first turn is long enough for this many.
const QUESTIONS_IN_FIRST_TURN: u64 = 20;

const STAGE: &str = "listing occurrences";

/// The occurrences of one pattern in one text, in lexicographic order of their positions.
pub struct Occurrences<'a> {
    text: &'a Text,
    pattern: &'a Pattern,
    lister: Lister<'a>,
    /// What the next occurrence comes after, with one position for each entry.
    last: Option<Vec<u32>>,
}

/// The simple way through all occurrences of a pattern.
pub(super) enum Lister<'a> {
    Consecutive(Scan<'a>),
    Backtracking(Backtrack<'a>),
    Finished,
}

impl<'a> Lister<'a> {
    /// Lists what comes after the positions `last`, which need not be an occurrence.
    pub fn new(pattern: &Pattern, text: &'a Text, last: Option<&[u32]>) -> Self {
        if pattern.kind() != PatternKind::Consecutive {
            let mut search = Backtrack::with_shading(pattern, text.heights());
            last.inspect(|last| search.skip_past(last));
            return Self::Backtracking(search);
        }
        let from = last.map_or(0, |last| {
            // The window that begins at `last[0]` may itself still come after `last`.
            let is_passed = (last[0]..).take(last.len()).le(last.iter().copied());
            last[0] as usize + usize::from(is_passed)
        });
        Self::Consecutive(Scan::new(pattern.permutation(), text.heights(), from))
    }

    /// Moves to the next occurrence, and tells whether there was one.
    #[inline]
    pub fn advance(&mut self, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        match self {
            Self::Consecutive(scan) => scan.advance(budget),
            Self::Backtracking(search) => search.advance(budget),
            Self::Finished => Ok(false),
        }
    }

    pub fn find(&mut self, budget: &mut Budget) -> Result<Found, OutOfBudget> {
        let is_found = self.advance(budget)?;
        Ok(match self {
            Self::Consecutive(scan) if is_found => Some(scan.positions()),
            Self::Backtracking(search) if is_found => Some(search.positions()),
            _ => None,
        })
    }
}

impl Text {
    /// Lists the occurrences of `pattern`, in O(ℓ + n) memory besides what elimination takes.
    ///
    /// # Panics
    /// If the question [has no meaning](Self::refusal).
    pub fn occurrences<'a>(&'a self, pattern: &'a Pattern) -> Occurrences<'a> {
        self.occurrences_after(pattern, &[])
    }

    /// Like [`occurrences`](Self::occurrences), but only those whose positions come after
    /// `positions` in lexicographic order. These need not be an occurrence themselves.
    ///
    /// # Panics
    /// If the question [has no meaning](Self::refusal).
    pub fn occurrences_after<'a>(
        &'a self,
        pattern: &'a Pattern,
        positions: &[u32],
    ) -> Occurrences<'a> {
        self.assert_has_meaning(pattern);
        // A list shorter than the pattern is padded by repeating its last position. Positions in an
        // occurrence increase, so the same occurrences come after the padded list.
        let n = self.permutation().len() as u32;
        let padded =
            |end| positions.iter().chain(std::iter::repeat(end)).map(|&at: &u32| at.min(n));
        let last: Option<Vec<u32>> =
            positions.last().map(|end| padded(end).take(pattern.permutation().len()).collect());
        Occurrences {
            text: self,
            pattern,
            lister: Lister::new(pattern, self, last.as_deref()),
            last,
        }
    }
}

impl Occurrences<'_> {
    /// The next occurrence, or `None` after the last. If the budget runs out, call again with more.
    ///
    /// Consecutive patterns take O(n) time for all their occurrences. Otherwise backtracking takes
    /// turns with elimination, and the time to the next one is exponential in ℓ at worst.
    pub fn next(&mut self, budget: &mut Budget) -> Result<Option<Embedding>, OutOfBudget> {
        budget.enter(STAGE);
        let found = match budget.share(HEAD_START, |share| self.lister.find(share)) {
            Ok(found) => found,
            Err(OutOfBudget) => self.race(budget)?,
        };
        let Some(positions) = found else {
            self.lister = Lister::Finished;
            return Ok(None);
        };
        self.last.get_or_insert_default().clone_from(&positions);
        Ok(Some(self.text.checked(self.pattern, positions)))
    }

    fn race(&mut self, budget: &mut Budget) -> Result<Found, OutOfBudget> {
        let Self { text, pattern, .. } = *self;
        let last = self.last.as_deref();
        let is_linear = matches!(self.lister, Lister::Consecutive(_));
        let cost = elimination::cost_of_starting(pattern.permutation().len(), text);
        // Each gives what it found, and whether the lister must be moved on to that occurrence.
        let share = Share::resuming(BACKTRACKING_WEIGHT, ANY_TURN);
        let mut contenders = vec![Contender::new(STAGE, share, |budget| {
            Ok(End::Answered((self.lister.find(budget)?, false)))
        })];
        if let Some(cost) = cost.filter(|_| !is_linear) {
            let share = Share::restarting(ELIMINATION_WEIGHT, QUESTIONS_IN_FIRST_TURN * cost);
            contenders.push(Contender::new(STAGE, share, |budget| {
                Ok(End::Answered((first_after(pattern, text, last, budget)?, true)))
            }));
        }
        let (found, has_jumped) = race(&mut contenders, budget)?.expect("neither gives up");
        drop(contenders);
        if has_jumped {
            self.lister = Lister::new(pattern, text, found.as_deref());
        }
        Ok(found)
    }
}

/// The first occurrence after `last`, by asking elimination yes-or-no questions.
fn first_after(
    pattern: &Pattern,
    text: &Text,
    last: Option<&[u32]>,
    budget: &mut Budget,
) -> Result<Found, OutOfBudget> {
    let length = pattern.permutation().len();
    // An occurrence that begins with `fixed`, and goes on at a position in `from..to`.
    let mut ask = |fixed: &[u32], from: u32, to: u32| {
        let stretches = fixed.iter().map(|&at| (at, at + 1)).chain([(from, to)]);
        let bounds = (0..).zip(stretches).flat_map(|(entry, (from, to))| {
            [Bound::at_least(entry, Axis::X, from), Bound::below(entry, Axis::X, to)]
        });
        text.find_within(pattern, bounds.collect(), budget)
    };
    // Find the longest beginning of `last` that some later occurrence shares.
    let mut shared = last.map_or(0, |_| length - 1);
    let (mut best, mut from) = loop {
        let (fixed, from) = last.map_or((&[][..], 0), |last| (&last[..shared], last[shared] + 1));
        match ask(fixed, from, u32::MAX)? {
            Some(found) => break (found, from),
            None if shared == 0 => return Ok(None),
            None => shared -= 1,
        }
    };
    // Then move each further entry as far left as it will go, by halving.
    for entry in shared..length {
        while from < best[entry] {
            // No occurrence with this beginning has the entry before `from`, and `best` is one.
            let to = from.midpoint(best[entry]) + 1;
            match ask(&best[..entry], from, to.min(best[entry]))? {
                Some(found) => best = found,
                None => from = to,
            }
        }
        from = best[entry] + 1;
    }
    Ok(Some(best))
}

/// The first occurrence, in the order of positions, that comes after `after`; or the very first.
///
/// Only the positions of `after` count, so it may be an occurrence in another text. To go through
/// many, use [`Text::occurrences`]. The time is exponential in ℓ at worst.
pub fn next_occurrence(
    pattern: &Permutation,
    text: &Permutation,
    after: Option<&Embedding>,
    budget: &mut Budget,
) -> Result<Option<Embedding>, OutOfBudget> {
    let (pattern, text) = (Pattern::from(pattern.clone()), Text::new(text.clone()));
    text.occurrences_after(&pattern, after.map_or(&[], Embedding::positions)).next(budget)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families;
    use crate::testing::*;
    use itertools::Itertools;
    use rand::Rng;

    #[test]
    fn both_ways_go_on_from_any_positions() {
        let rng = &mut seeded(3);
        for seed in 0..1_500 {
            let text = Text::new(wide_or_narrow(rng.random_range(6..24), seed));
            let length = rng.random_range(1..=5);
            let pattern = random_shading(random_permutation(length, rng), rng);
            let all = naive_shaded_occurrences(&pattern, text.permutation().values());
            let start = match all.len() {
                0 => vec![],
                count if seed % 2 == 0 => all[rng.random_range(0..count)].clone(),
                _ => (0..26).filter(|_| rng.random_ratio(1, 6)).collect(),
            };
            let expected = all.iter().filter(|&found| *found > start).cloned().collect_vec();
            let mut rest = text.occurrences_after(&pattern, &start);
            let budget = &mut Budget::unlimited();
            let first = first_after(&pattern, &text, rest.last.as_deref(), budget).unwrap();
            assert_eq!(first.as_ref(), expected.first(), "{pattern} after {start:?} in {text:?}");
            let listed = std::iter::from_fn(|| rest.next(budget).unwrap());
            assert_eq!(listed.map(|found| found.positions().to_vec()).collect_vec(), expected);
        }
    }

    #[test]
    fn lists_a_pattern_that_is_too_long_for_backtracking() {
        let text = families::random(300, 5);
        let taken = (0..300).step_by(6).collect_vec();
        let (pattern, text) = (Pattern::from(text.pattern_at(&taken)), Text::new(text));
        let (mut occurrences, budget) = (text.occurrences(&pattern), &mut Budget::work(1 << 31));
        let [first, second] = [(); 2].map(|()| occurrences.next(budget).unwrap().unwrap());
        assert!(first.positions() < second.positions() && first.positions() <= &taken[..]);
    }
}
