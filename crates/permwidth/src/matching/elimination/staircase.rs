//! Finds the regions of the plot in which an entry's losses can cost another entry its candidates.
//!
//! Say entry j lies to the upper right of entry i. Only j's outermost candidates, those with no
//! other to their upper right, matter to i. They form a staircase, and i must stay under it. When
//! j loses a step of it, a notch opens, and only there can i lose anything:
//!
//! ```text
//!   a─┐░░░░░░░      a, b  steps of the staircase
//!     │░░░░x░░      x     a step that was lost
//!     └──────b─┐    ░     the notch: right of a, above b, and as far right as x
//!              │
//! ```

use super::candidates::Candidates;
use crate::matching::heights::{FAR, Heights, WORD};

/// One of the four diagonal directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corner {
    pub right: bool,
    pub up: bool,
}

impl Corner {
    pub fn index(self) -> usize {
        2 * usize::from(self.right) + usize::from(self.up)
    }
}

/// At these positions, and at all further toward the corner, the entry has no candidate beyond this
/// height in the corner's direction.
#[derive(Clone, Copy, Debug)]
pub struct Notch {
    pub positions: [i32; 2],
    pub height: i32,
}

/// Lists the notches that the losses of `entry` opened in its staircase toward `corner`; or, if
/// `is_new`, every notch. Returns the number of steps walked, old and new.
#[inline(always)]
pub fn find_notches(
    candidates: &Candidates,
    heights: &Heights,
    entry: u32,
    corner: Corner,
    is_new: bool,
    notches: &mut Vec<Notch>,
) -> u64 {
    let Corner { right, up } = corner;
    let (first, words) = candidates.words(entry);
    let outermost = |bits: u64| if right { bits.ilog2() } else { bits.trailing_zeros() } as usize;
    let inward = if right { -1 } else { 1 };
    let mut close = |outer: i32, inner: i32, height: i32| {
        let positions = if right { [inner, outer] } else { [outer, inner] };
        notches.push(Notch { positions, height });
    };
    let exceeds = |height: i32, other: i32| if up { height > other } else { height < other };
    // The walk goes from the corner's side inward, along the staircase as it is and as it was.
    // `reach` and `old_reach` are their heights so far. A notch is open while they differ.
    let mut reach = if up { -FAR } else { FAR };
    let mut old_reach = if is_new { -reach } else { reach };
    // The position at which the current notch began. If the entry is new, nothing was known about
    // it before, so the first notch begins at the edge of the plot.
    let mut opened = is_new.then_some(-inward * FAR);
    let mut steps = 0;
    for walked in 0..words.len() {
        let offset = if right { words.len() - 1 - walked } else { walked };
        let index = first + offset;
        // Only a point beyond all that were passed can be a step, so most are never looked at.
        let mut alive = words[offset].alive & heights.beyond(reach, up, index);
        let mut lost = words[offset].lost & heights.beyond(old_reach, up, index);
        while alive | lost != 0 {
            let bit = outermost(alive | lost);
            let position = (index * WORD + bit) as i32;
            let height = heights.of_position()[position as usize] as i32;
            let beyond = heights.beyond(height, up, index);
            if alive >> bit & 1 == 1 {
                // A step of the staircase ends the notch at the old height. If it is still short of
                // where the staircase was, the next notch begins at once.
                if let Some(outer) = opened {
                    close(outer, position - inward, reach);
                }
                opened = exceeds(old_reach, height).then_some(position);
                reach = height;
                alive &= beyond;
            } else {
                // A step that was lost.
                opened = opened.or(Some(position));
            }
            old_reach = if up { old_reach.max(height) } else { old_reach.min(height) };
            lost &= beyond;
            steps += 1;
        }
    }
    if let Some(outer) = opened {
        close(outer, inward * FAR, reach);
    }
    steps
}
