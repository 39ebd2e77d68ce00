//! Each method's part of the work, relative to the others.

/// A method that ends by itself in near-linear time. Its turns cost the others little in the end.
pub const BRIEF: u64 = 32;
/// Building a structure that may turn out to be of no use.
pub const PREPARING: u64 = 16;
/// A complete method, on a text whose structure suits it.
pub const PROMISING: u64 = 32;
/// The dynamic program on a wide text, where it seldom beats backtracking.
pub const UNPROMISING: u64 = 2;
/// From one side. It has nothing to prepare, so it settles easy questions before any other starts.
pub const BACKTRACKING: u64 = 8;
/// It can only find, and so is of no use half of the time.
pub const SAMPLING: u64 = 4;

/// Listing goes from the left only, so it has the part of both sides.
pub const LISTING: u64 = 2 * BACKTRACKING;

/// On short patterns the other methods are mostly quicker. From about 20 entries they seldom are.
/// So the weight grows with the square of the length, until it outweighs all others together.
pub fn elimination(length: usize) -> u64 {
    const LONGEST_THAT_COUNTS: usize = 32;
    // At 12 entries this makes it about equal to a promising method.
    const DIVISOR: u64 = 4;
    (length.min(LONGEST_THAT_COUNTS).pow(2) as u64 / DIVISOR).max(BACKTRACKING)
}
