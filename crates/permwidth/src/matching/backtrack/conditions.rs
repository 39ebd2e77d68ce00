//! A pattern's shading, arranged for backtracking. Each shaded column, row or cell is listed with
//! the last of the entries around it to be placed, which is when it can be checked.

use crate::Pattern;

/// What the shading asks of one level of the search. Level i places entry i − 1.
#[derive(Clone, Default)]
pub struct Conditions {
    /// The column on its left is shaded.
    pub follows_at_once: bool,
    /// It is the last entry, and the column on its right is shaded.
    pub is_last_in_text: bool,
    /// Shaded rows, as the levels below and above them. Level 0 stands for the edge.
    pub rows: Vec<[u32; 2]>,
    /// Shaded cells, as a column and the levels around their row.
    pub cells: Vec<(u32, [u32; 2])>,
}

impl Conditions {
    /// One for each level, or none at all for a classical pattern.
    pub fn of(pattern: &Pattern) -> Vec<Self> {
        if pattern.is_classical() {
            return vec![];
        }
        let by_value = pattern.permutation().inverse();
        let length = by_value.len() as u32;
        let around = |row: u32| {
            let level =
                |rank: u32| by_value.values().get(rank as usize).map_or(0, |entry| entry + 1);
            [level(row.wrapping_sub(1)), level(row)]
        };
        let mut levels = vec![Self::default(); length as usize + 1];
        for &column in pattern.full_columns() {
            match levels.get_mut(column as usize + 1) {
                Some(right) => right.follows_at_once = true,
                None => levels[length as usize].is_last_in_text = true,
            }
        }
        for [below, above] in pattern.full_rows().iter().map(|&row| around(row)) {
            levels[below.max(above) as usize].rows.push([below, above]);
        }
        for &[column, row] in pattern.loose_cells() {
            let [below, above] = around(row);
            // A cell can be checked once the entries on all four of its sides are placed.
            let last = (column + 1).min(length).max(below).max(above);
            levels[last as usize].cells.push((column, [below, above]));
        }
        levels
    }
}
