//! A text that keeps what is worked out about it.

use super::corners::Corners;
use super::heights::Heights;
use super::{Reason, cost};
use crate::decomposition::Decomposition;
use crate::monotone::{self, Direction, Partition};
use crate::substitution::Tree;
use crate::{Budget, Embedding, OutOfBudget, Pattern, Permutation, Ties, strategy};
use std::fmt;
use std::sync::OnceLock;

/// With more runs than this, the t^ℓ assignments of Section 7 are too many.
const MOST_RUNS: usize = 6;
/// The size of the thin sample in which small patterns are looked for first.
const SAMPLE_POINTS: usize = 64;

/// A permutation, prepared for any number of questions about patterns.
///
/// What a method derives from the permutation (its inverse, corner staircases, substitution tree,
/// monotone runs, a decomposition) is built when it is first needed, and then kept. None of it can
/// be handed to another text.
///
/// ```
/// use permwidth::matching::{Engine, Verdict};
/// use permwidth::{Budget, Pattern, Permutation, Text};
///
/// let text = Text::new(Permutation::from_one_based(&[3, 2, 1, 5, 6, 7, 4])?);
/// let budget = &mut Budget::unlimited();
/// let falling = Pattern::from(Permutation::from_one_based(&[4, 3, 2, 1])?);
/// assert_eq!(text.decide(&falling, Engine::Auto, budget).verdict, Verdict::Avoids);
///
/// // 132, with the 3 and the 2 adjacent.
/// let adjacent = Pattern::bivincular(Permutation::from_one_based(&[1, 3, 2])?, [2], [])?;
/// let first = text.occurrences(&adjacent).next(budget)?;
/// assert_eq!(first.unwrap().positions(), [0, 5, 6]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Text {
    permutation: Permutation,
    /// With ties, each point's rank among the distinct values.
    tied_heights: Option<Vec<u32>>,
    keeps_ties: bool,
    derived: Derived,
}

#[derive(Default)]
struct Derived {
    inverse: OnceLock<Permutation>,
    corners: Corners,
    sample: OnceLock<(Permutation, Corners)>,
    longest_runs: [OnceLock<Vec<u32>>; 2],
    tree: OnceLock<Tree<'static>>,
    few_runs: OnceLock<Option<Partition>>,
    partition: OnceLock<Partition>,
    decomposition: OnceLock<Decomposition>,
    word_heights: OnceLock<Heights>,
    /// The same text with its ties kept, if this one breaks them.
    with_ties_kept: OnceLock<Box<Text>>,
}

impl Text {
    /// Takes no time: all preparation waits for a question that needs it.
    pub fn new(permutation: Permutation) -> Self {
        Self { permutation, tied_heights: None, keeps_ties: false, derived: Derived::default() }
    }

    /// A text with equal values, of which no occurrence may use two. `permutation` and `ties` are
    /// those of one [`Reading`](crate::notation::Reading). Shaded rows and cells have no meaning
    /// among equal values, so questions about such patterns stay undecided. O(n) time.
    ///
    /// # Panics
    /// If `ties` has fewer ranks than `permutation`.
    pub fn keeping_ties(permutation: Permutation, ties: &Ties) -> Self {
        let text = Self::breaking_ties(permutation, ties);
        Self { keeps_ties: text.tied_heights.is_some(), ..text }
    }

    /// A text whose ties were broken. Its answers are those of `permutation`, but prefer an
    /// occurrence that uses no tie, and say when they [rest on one](super::Answer::rests_on_tie).
    /// O(n) time.
    ///
    /// # Panics
    /// If `ties` has fewer ranks than `permutation`.
    pub fn breaking_ties(permutation: Permutation, ties: &Ties) -> Self {
        let mut height_of_rank = vec![0; permutation.len()];
        for rank in 1..permutation.len() {
            let is_tied = ties.are_tied(rank as u32, rank as u32 - 1);
            height_of_rank[rank] = height_of_rank[rank - 1] + u32::from(!is_tied);
        }
        let has_ties = (height_of_rank[permutation.len() - 1] as usize) < permutation.len() - 1;
        let heights = permutation.values().iter().map(|&rank| height_of_rank[rank as usize]);
        let tied_heights = has_ties.then(|| heights.collect());
        Self { tied_heights, ..Self::new(permutation) }
    }

    /// The permutation, with any ties broken.
    pub fn permutation(&self) -> &Permutation {
        &self.permutation
    }

    /// Whether it has equal values that are kept equal.
    pub fn keeps_ties(&self) -> bool {
        self.keeps_ties
    }

    /// Whether `positions` are an occurrence of `pattern`, with its shading and this text's ties.
    /// The time is O(ℓ), and that of scanning the column of each loose shaded cell.
    pub fn has_occurrence_at(&self, pattern: &Pattern, positions: &[u32]) -> bool {
        Embedding::new(pattern.permutation(), &self.permutation, positions.to_vec()).is_ok()
            && !(self.keeps_ties && self.uses_a_tie(positions))
            && super::shaded::is_empty(pattern, &self.permutation, positions)
    }

    /// Why no method can answer for `pattern`, if that is so: it shades rows or cells, and this
    /// text keeps ties.
    pub fn refusal(&self, pattern: &Pattern) -> Option<Reason> {
        let shades_values = !pattern.full_rows().is_empty() || !pattern.loose_cells().is_empty();
        (self.keeps_ties() && shades_values).then_some(Reason::ShadingAmongTies)
    }

    /// For the methods that cannot answer with a [refusal](Self::refusal).
    pub(super) fn assert_has_meaning(&self, pattern: &Pattern) {
        assert!(self.refusal(pattern).is_none(), "ties are kept, but the pattern shades values");
    }

    /// The check that every method's occurrence passes before a caller sees it.
    pub(super) fn checked(&self, pattern: &Pattern, positions: Vec<u32>) -> Embedding {
        let has_conditions = self.keeps_ties() || !pattern.is_classical();
        let meets_them = !has_conditions || self.has_occurrence_at(pattern, &positions);
        let embedding = Embedding::new(pattern.permutation(), self.permutation(), positions).ok();
        embedding.filter(|_| meets_them).expect("an engine returned a false occurrence")
    }

    pub(super) fn uses_a_tie(&self, positions: &[u32]) -> bool {
        let Some(heights) = &self.tied_heights else { return false };
        let mut used: Vec<u32> = positions.iter().map(|&at| heights[at as usize]).collect();
        used.sort_unstable();
        used.windows(2).any(|pair| pair[0] == pair[1])
    }

    /// The same text with its ties kept. `None` unless this one has ties and breaks them.
    pub fn with_ties_kept(&self) -> Option<&Text> {
        let heights = self.tied_heights.as_ref().filter(|_| !self.keeps_ties)?;
        Some(self.derived.with_ties_kept.get_or_init(|| {
            let tied_heights = Some(heights.clone());
            Box::new(Self { tied_heights, keeps_ties: true, ..Self::new(self.permutation.clone()) })
        }))
    }

    /// The values, except that ties which are kept share one.
    pub fn heights(&self) -> &[u32] {
        let kept = self.tied_heights.as_deref().filter(|_| self.keeps_ties);
        kept.unwrap_or(self.permutation.values())
    }

    pub(super) fn word_heights(&self) -> &Heights {
        self.derived.word_heights.get_or_init(|| Heights::new(self.heights()))
    }

    pub(super) fn cost_of_word_heights(&self) -> u64 {
        self.derived.word_heights.get().map_or(Heights::cost(self.permutation.len()), |_| 0)
    }

    pub(super) fn inverse(&self) -> &Permutation {
        self.derived.inverse.get_or_init(|| self.permutation.inverse())
    }

    pub(super) fn corners(&self) -> &Corners {
        &self.derived.corners
    }

    /// A few points, evenly spread, and their corners.
    pub(super) fn sample(&self) -> &(Permutation, Corners) {
        self.derived.sample.get_or_init(|| {
            let n = self.permutation.len();
            let spread: Vec<u32> = (0..n as u32).step_by(n / SAMPLE_POINTS + 1).collect();
            (self.permutation.pattern_at(&spread), Corners::default())
        })
    }

    pub(super) fn longest_run(&self, direction: Direction) -> &[u32] {
        let slot = &self.derived.longest_runs[direction as usize];
        slot.get_or_init(|| monotone::longest_run(&self.permutation, direction))
    }

    pub(super) fn tree(&self, budget: &mut Budget) -> Result<&Tree<'static>, OutOfBudget> {
        built(&self.derived.tree, || {
            budget.spend(self.cost_of_tree())?;
            Ok(Tree::new(&self.permutation).into_owned())
        })
    }

    pub(super) fn cost_of_tree(&self) -> u64 {
        self.derived.tree.get().map_or(cost::TREE_PER_POINT * self.permutation.len() as u64, |_| 0)
    }

    /// A partition into the fewest monotone runs, if they are few enough for 2SAT.
    pub(super) fn few_runs(&self, budget: &mut Budget) -> Result<Option<&Partition>, OutOfBudget> {
        let search = || monotone::partition_within(&self.permutation, MOST_RUNS, budget);
        built(&self.derived.few_runs, search).map(Option::as_ref)
    }

    pub(super) fn knows_few_runs(&self) -> bool {
        self.derived.few_runs.get().is_some()
    }

    /// A partition into monotone runs, however many it takes.
    pub(super) fn partition(&self, budget: &mut Budget) -> Result<&Partition, OutOfBudget> {
        built(&self.derived.partition, || monotone::partition(&self.permutation, budget))
    }

    /// The greedy decomposition.
    pub(super) fn decomposition(&self, budget: &mut Budget) -> Result<&Decomposition, OutOfBudget> {
        built(&self.derived.decomposition, || strategy::greedy(&self.permutation, budget))
    }

    pub(super) fn has_decomposition(&self) -> bool {
        self.derived.decomposition.get().is_some()
    }
}

/// What `slot` holds, built first if need be. If the budget runs out it stays empty.
fn built<T>(
    slot: &OnceLock<T>,
    build: impl FnOnce() -> Result<T, OutOfBudget>,
) -> Result<&T, OutOfBudget> {
    match slot.get() {
        Some(value) => Ok(value),
        None => build().map(|value| slot.get_or_init(|| value)),
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Text").field(&self.permutation).finish()
    }
}
