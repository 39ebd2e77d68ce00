//! Permutations of a given width.

use super::columns;
use super::narrowing::Narrowing;
use crate::families::{self, canonical_grid};
use crate::substitution::Tree;
use crate::{Budget, OutOfBudget, Permutation, Symmetry};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;
use std::ops::RangeInclusive;

/// The longest example. Each new point costs a computation of the width, and on longer texts too
/// few of those end in time.
const LONGEST: usize = 200;
/// The work in which a text's width must be settled, or the text is passed over.
const SETTLING_WORK: u64 = 6_000_000;
/// Random texts that are tried before one is grown.
const DRAWS: usize = 12;
/// Places that are tried for a new point before it is put next to an old one.
const PLACES: usize = 3;
/// Units of work for each point of a text that is tried, besides finding its width.
const STEP_WORK: u64 = 200;

/// Why [`example`] has no permutation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoExample {
    /// It is proved that there is none.
    #[error("no permutation of length {n} has width {width}: the widths are {}", widths(*.most))]
    #[non_exhaustive]
    NoneExists {
        /// The length asked for.
        n: usize,
        /// The width asked for.
        width: u32,
        /// No permutation of that length is wider.
        most: u32,
    },
    /// The length is 0 or past the limit.
    #[error("a permutation of a given width can have 1 to {LONGEST} points")]
    Length,
    /// It is an open question whether there is one.
    #[error(
        "none was found, and none is ruled out: the shortest known of that width has {shortest} points"
    )]
    #[non_exhaustive]
    NoneKnown {
        /// The length of the canonical grid of that width.
        shortest: u32,
    },
    /// The budget ran out.
    #[error("the time given ran out")]
    OutOfBudget,
}

fn widths(most: u32) -> String {
    if most == 1 { "all 1".into() } else { format!("1 to {most}") }
}

/// A random permutation of length `n` whose width is proved to be `width`. It is not uniform among
/// them, and depends on the seed but not on the budget.
///
/// It takes a random text if one of a few has that width. Otherwise it starts from the canonical
/// grid of that width, and adds points wherever they leave the width as it is. So there is always a
/// result if `n` is at least the square of `width`.
///
/// ```
/// use permwidth::{Budget, width};
///
/// let budget = &mut Budget::unlimited();
/// let text = width::example(20, 3, 1, budget)?;
/// assert_eq!((text.len(), width::bounds(&text, budget).upper()), (20, 3));
/// # Ok::<(), width::NoExample>(())
/// ```
pub fn example(
    n: usize,
    width: u32,
    seed: u64,
    budget: &mut Budget,
) -> Result<Permutation, NoExample> {
    if !(1..=LONGEST).contains(&n) {
        return Err(NoExample::Length);
    }
    // Merging by columns allows width 2 at length 3 and width 3 at lengths 7 and 8. Trying all
    // permutations of those lengths, as the tests do, shows that there is none.
    let most = if n < 9 { n.isqrt() as u32 } else { columns::bound(n) };
    if !(1..=most).contains(&width) {
        return Err(NoExample::NoneExists { n, width, most });
    }
    match width {
        1 => Ok(families::separable(n, seed)),
        _ if n < width.pow(2) as usize => Err(NoExample::NoneKnown { shortest: width.pow(2) }),
        _ => draw_or_grow(n, width, &mut Pcg64Mcg::seed_from_u64(seed), budget)
            .map_err(|OutOfBudget| NoExample::OutOfBudget),
    }
}

/// Whether a short search proves that the width of `text` lies in `widths`.
fn has_width_in(
    text: &Permutation,
    widths: RangeInclusive<u32>,
    budget: &mut Budget,
) -> Result<bool, OutOfBudget> {
    budget.spend(STEP_WORK * text.len() as u64)?;
    let mut found = Narrowing::new(text, &Tree::new(text), budget);
    let is_proved =
        |found: &Narrowing| widths.contains(&found.lower()) && widths.contains(&found.upper());
    let is_refuted =
        |found: &Narrowing| found.lower() > *widths.end() || found.upper() < *widths.start();
    budget.share(SETTLING_WORK, |share| {
        while !is_proved(&found)
            && !is_refuted(&found)
            && !found.is_finished()
            && found.take_turn(share).is_ok()
        {}
    });
    budget.check().map(|()| is_proved(&found))
}

fn draw_or_grow(
    n: usize,
    width: u32,
    rng: &mut Pcg64Mcg,
    budget: &mut Budget,
) -> Result<Permutation, OutOfBudget> {
    for _ in 0..DRAWS {
        let text = families::random(n, rng.random());
        if has_width_in(&text, width..=width, budget)? {
            return Ok(text);
        }
    }
    let symmetry = *Symmetry::all().choose(rng).expect("there are eight");
    let mut text = symmetry.apply(&canonical_grid(width as usize, width as usize));
    while text.len() < n {
        text = grown(&text, width, rng, budget)?;
    }
    Ok(text)
}

/// One point more, and the same width. No new point lowers it (Lemma 3.2).
fn grown(
    text: &Permutation,
    width: u32,
    rng: &mut Pcg64Mcg,
    budget: &mut Budget,
) -> Result<Permutation, OutOfBudget> {
    let n = text.len() as u32;
    for _ in 0..PLACES {
        let longer = text.with_point([rng.random_range(0..=n), rng.random_range(0..=n)]);
        if has_width_in(&longer, 1..=width, budget)? {
            return Ok(longer);
        }
    }
    // A point that touches another on both axes is merged with it for free (Proposition 3.4).
    let position = rng.random_range(0..n);
    Ok(text.with_point([position, text.values()[position as usize] + rng.random_range(0..=1)]))
}
