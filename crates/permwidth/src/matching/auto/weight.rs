//! The weights by which the methods share the budget.

use crate::matching::dp::Weights;

/// A method that ends by itself in near-linear time. Its turns cost the others little in the end.
pub const BRIEF: u64 = 32;
/// Building a structure that may turn out to be of no use.
pub const PREPARING: u64 = 16;
/// A complete method, on a text whose structure suits it.
pub const PROMISING: u64 = 32;
/// On a wide text the dynamic program seldom beats backtracking.
pub const DP: Weights = Weights { merging: PREPARING, narrow: PROMISING, wide: 2 };
/// Backtracking from one side. It has nothing to prepare, so it settles easy questions before any
/// other method starts.
pub const BACKTRACKING: u64 = 8;
/// Sampling can find a pattern but never rule it out, so it is of no use half of the time.
pub const SAMPLING: u64 = 4;

/// With shading or ties, backtracking goes from the left only, so it has the weight of both sides.
pub const LISTING: u64 = 2 * BACKTRACKING;

/// On short patterns the other methods are mostly quicker. From about 20 entries they seldom are.
/// So the weight grows with the square of the length, until it outweighs all others together.
pub fn elimination(length: usize) -> u64 {
    const LONGEST_THAT_COUNTS: usize = 32;
    // At 12 entries this makes it about equal to a promising method.
    const DIVISOR: u64 = 4;
    (length.min(LONGEST_THAT_COUNTS).pow(2) as u64 / DIVISOR).max(BACKTRACKING)
}
