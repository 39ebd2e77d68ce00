//! Proved bounds on the width, which close in until they meet or the budget runs out.

use super::evidence::Evidence;
use super::narrowing::Narrowing;
use super::shortening::shorten_simple_part;
use crate::decomposition::Decomposition;
use crate::substitution::Tree;
use crate::{Budget, Permutation};

/// What is proved about the width of a permutation.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// The width is at least this.
    pub lower: u32,
    /// The proof of `lower`.
    pub evidence: Evidence,
    /// The narrowest decomposition found. Its width is the upper bound.
    pub decomposition: Decomposition,
    /// The state from which [`tighten`] goes on. It does not trust the fields above, since a caller
    /// can change them.
    narrowing: Box<Narrowing>,
}

impl Bounds {
    /// The width is at most this.
    pub fn upper(&self) -> u32 {
        self.decomposition.width()
    }

    /// Whether the width is proved, and the decomposition therefore optimal.
    pub fn is_exact(&self) -> bool {
        self.lower == self.upper()
    }

    /// The best evidence by groups that was found. It proves less than `evidence` if that is a
    /// search or a grid.
    pub fn evidence_by_groups(&self) -> &Evidence {
        self.findings().2
    }

    /// The text, its evidence as it was found, and the best evidence by groups that was found.
    pub(crate) fn findings(&self) -> (&Permutation, &Evidence, &Evidence) {
        let Narrowing { text, evidence, earlier_groups, .. } = &*self.narrowing;
        (text, evidence, if evidence.is_by_groups() { evidence } else { earlier_groups })
    }
}

/// The width of `text` with an optimal decomposition, or proved bounds if the budget runs out.
///
/// It splits `text` by substitution (Proposition 3.4) into simple permutations, the *skeletons*,
/// and bounds the width of each. Heuristics look for narrow decompositions, while close pairs,
/// groups, grids and exhaustive search rule them out. It returns once the bounds meet and the
/// evidence is as short as it can make it. Time is exponential at worst, so give a long text a
/// limited budget. Space is O(n), and tables of a fixed size besides.
///
/// Two things are done even if the budget is empty. A few passes over the text give an upper bound
/// of √n, rounded, and check it; together they take at most 300 units for each point. And on up to
/// 20,000 points, the greedy strategy gets 50 million units.
///
/// ```
/// use permwidth::{Budget, families, width};
///
/// let bounds = width::bounds(&families::figure_one(), &mut Budget::unlimited());
/// assert_eq!((bounds.lower, bounds.upper()), (2, 2));
/// assert_eq!(bounds.evidence.name(), "no-close-pair");
/// ```
pub fn bounds(text: &Permutation, budget: &mut Budget) -> Bounds {
    budget.enter("splitting the permutation into intervals");
    let narrowing = Narrowing::new(text, &Tree::new(text), budget);
    go_on(Box::new(narrowing), None, budget)
}

/// Goes on from `bounds`, at the cost of [`bounds()`].
///
/// The methods take turns, and the one turn that the last budget cut short starts again. Turns grow
/// longer as the work goes on, so give each call more than the last. Bounds of another text are
/// ignored.
pub fn tighten(text: &Permutation, bounds: Bounds, budget: &mut Budget) -> Bounds {
    if bounds.narrowing.text != *text {
        return self::bounds(text, budget);
    }
    go_on(bounds.narrowing, Some(bounds.decomposition).filter(|known| known.is_of(text)), budget)
}

/// `known` is a decomposition that the caller has already, and which need not be checked again.
fn go_on(
    mut narrowing: Box<Narrowing>,
    known: Option<Decomposition>,
    budget: &mut Budget,
) -> Bounds {
    // The caller's decomposition may be narrower than any that the methods have found. If it meets
    // the lower bound, there is nothing left to do.
    let is_settled = |narrowing: &Narrowing| {
        let width = known.as_ref().map_or(u32::MAX, |known| known.width());
        width <= narrowing.lower() && width < narrowing.upper()
    };
    while !narrowing.is_finished() && !is_settled(&narrowing) && narrowing.take_turn(budget).is_ok()
    {
    }
    shorten_simple_part(&mut narrowing.evidence, &narrowing.text, budget);
    let decomposition = known
        .filter(|known| known.width() <= narrowing.upper())
        .unwrap_or_else(|| narrowing.decomposition(budget));
    Bounds {
        lower: narrowing.lower(),
        evidence: narrowing.evidence.clone(),
        decomposition,
        narrowing,
    }
}
