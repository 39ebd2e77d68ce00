//! The upper bound that every permutation meets: a width of d if n ≤ d(d + 1).
//!
//! Cut the positions into at most d columns of at most d + 1 points. Take the points from the
//! bottom up, and merge each into the rectangle of the lower points of its column. Then merge the
//! columns from the left. No rectangle ever views d others:
//!
//! - On the x axis it views only its own column, which has at most d members once any two are
//!   merged.
//! - On the y axis the points still to come lie above all that were taken. So they view nothing,
//!   and a column's rectangle views at most the d − 1 rectangles of the other columns.
//! - When the columns are merged, at most d rectangles are left.
//!
//! For 415263, d = 2 and the columns are 415 and 263. By value, the merges are 2 + 3, then 1 + 4,
//! then 14 + 5, then 23 + 6, and last the two columns.

use super::joins::Join;

/// No permutation of length `n` is wider than this: the least d with n ≤ d(d + 1), which is √n
/// rounded to the nearest integer.
pub fn bound(n: usize) -> u32 {
    let root = n.isqrt();
    (root + usize::from(n > root * (root + 1))) as u32
}

/// Merges the points `0..n`, given from the bottom up, within [`bound`]. O(n) time.
pub fn joins(bottom_up: &[u32]) -> Vec<Join> {
    let column_size = bound(bottom_up.len()) + 1;
    let mut tops = vec![None; bottom_up.len().div_ceil(column_size as usize)];
    let mut joins = Vec::with_capacity(bottom_up.len());
    for &point in bottom_up {
        if let Some(top) = tops[(point / column_size) as usize].replace(point) {
            joins.push([top, point]);
        }
    }
    let tops: Vec<u32> = tops.into_iter().flatten().collect();
    joins.extend(tops.windows(2).map(|pair| [pair[0], pair[1]]));
    joins
}
