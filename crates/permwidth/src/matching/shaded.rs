//! Whether an occurrence leaves a pattern's shaded cells empty.

use crate::{Pattern, Permutation};
use std::ops::Range;

/// `positions` must be an occurrence of the underlying classical pattern.
pub(super) fn is_empty(pattern: &Pattern, text: &Permutation, positions: &[u32]) -> bool {
    if pattern.is_classical() {
        return true;
    }
    let mut values = vec![0; positions.len()];
    for (&rank, &position) in pattern.permutation().values().iter().zip(positions) {
        values[rank as usize] = text.values()[position as usize];
    }
    // The coordinates strictly between two of the matched ones.
    let between = |matched: &[u32], line: u32| -> Range<u32> {
        let start = line.checked_sub(1).map_or(0, |before| matched[before as usize] + 1);
        start..matched.get(line as usize).copied().unwrap_or(text.len() as u32)
    };
    let is_cell_empty = |&[x, y]: &[u32; 2]| {
        let row = between(&values, y);
        !between(positions, x).any(|position| row.contains(&text.values()[position as usize]))
    };
    pattern.full_columns().iter().all(|&x| between(positions, x).is_empty())
        && pattern.full_rows().iter().all(|&y| between(&values, y).is_empty())
        && pattern.loose_cells().iter().all(is_cell_empty)
}
