//! All the places where a new point would create a pattern.

use super::Sites;
use permwidth::matching::Text;
use permwidth::{Budget, Interval, OutOfBudget, Pattern, Permutation, Rectangle};

/// The longest text that [`creating_sites`] takes. Each free site costs a search.
pub const LONGEST_SHADED: usize = 300;

/// The sites at which a new point would be part of an occurrence of one of `patterns`, as disjoint
/// rectangles.
///
/// # Panics
/// If the text is longer than [`LONGEST_SHADED`].
pub fn creating_sites(
    text: Permutation,
    patterns: &[Pattern],
    budget: &mut Budget,
) -> Result<Vec<Sites>, OutOfBudget> {
    assert!(text.len() <= LONGEST_SHADED, "the text is too long to shade");
    let side = text.len() as u32 + 1;
    let text = Text::new(text);
    let mut creates = vec![vec![false; side as usize]; side as usize];
    for (x, y) in (0..side).flat_map(|x| (0..side).map(move |y| (x, y))) {
        for pattern in patterns {
            if creates[x as usize][y as usize] {
                break;
            }
            if let Some(alike) = text.sites_creating(pattern, [x, y], budget)? {
                let sure = if pattern.is_classical() { alike } else { Rectangle::point(x, y) };
                let range = |side: Interval| side.low as usize..=side.high as usize;
                creates[range(sure.x)]
                    .iter_mut()
                    .for_each(|column| column[range(sure.y)].fill(true));
            }
        }
    }
    Ok(rectangles(&creates))
}

/// Each stretch of a column, joined to the same stretch of the column before.
fn rectangles(columns: &[Vec<bool>]) -> Vec<Sites> {
    let mut found: Vec<Sites> = vec![];
    for (x, column) in (0..).zip(columns) {
        let mut bottom = 0;
        for stretch in column.chunk_by(|a, b| a == b) {
            let top = bottom + stretch.len() as u32 - 1;
            let continues =
                |old: &&mut Sites| [old.right + 1, old.bottom, old.top] == [x, bottom, top];
            if stretch[0] {
                match found.iter_mut().rfind(continues) {
                    Some(old) => old.right = x,
                    None => found.push(Sites { left: x, right: x, bottom, top }),
                }
            }
            bottom = top + 1;
        }
    }
    found
}
