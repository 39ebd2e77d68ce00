//! The ways to hand a rectangle's entries on to its two children.
//!
//! The subproblem agrees with the pattern's order wherever two of its rectangles are apart, and each
//! split must keep that so. Two things can newly be apart: a child and another rectangle, which
//! bars some entries from that child; and the two children, which leaves only cuts of the entries.
//!
//! Take the entries 2 1 4 3. Children that view each other on both axes can share them in all 16
//! ways. If one is left of the other, it takes a beginning, so there are 5. If it is below as well,
//! that beginning must also be the lowest entries, which leaves none, 2 1, and all.

use super::entries::{Entries, Order};
use crate::decomposition::{Label, Merge};
use crate::{Axis, Rectangle};

/// A rectangle and the entries of the pattern that must lie among its points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part<const WORDS: usize> {
    pub label: Label,
    pub entries: Entries<WORDS>,
}

/// Runs through the bipartitions that agree with the pattern's order on every axis where two
/// rectangles are apart, whether or not they are adjacent.
#[derive(Clone, Copy)]
pub struct Splits<const WORDS: usize> {
    children: Merge,
    entries: Entries<WORDS>,
    /// The entries that either child could take.
    free: Entries<WORDS>,
    /// The first child's share in the next bipartition.
    upcoming: Option<Entries<WORDS>>,
    /// An axis on which the first child precedes the second: its share is then a prefix.
    cut: Option<Axis>,
    /// Where they are apart on both axes, which child is the lower.
    lower: Option<usize>,
}

impl<const WORDS: usize> Splits<WORDS> {
    pub fn new(
        order: &Order<WORDS>,
        rectangles: &[Rectangle],
        mut children: Merge,
        entries: Entries<WORDS>,
        others: &[Part<WORDS>],
    ) -> Self {
        let mut boxes = children.map(|child| rectangles[child as usize]);
        let cut = Axis::BOTH.into_iter().find(|&axis| !boxes[0].views(boxes[1], axis));
        if cut.is_some_and(|axis| boxes[1].on(axis).precedes(boxes[0].on(axis))) {
            children.reverse();
            boxes.reverse();
        }
        let apart_on_both = !boxes[0].sees(boxes[1]);
        let lower = apart_on_both.then(|| usize::from(boxes[1].y.precedes(boxes[0].y)));

        let hull = boxes[0].hull(boxes[1]);
        // For each child, the entries that the other rectangles let it take.
        let mut allowed = [entries; 2];
        for other in others {
            let rectangle = rectangles[other.label as usize];
            // Where the parent was apart from it already, the order has been checked.
            for axis in Axis::BOTH.into_iter().filter(|&axis| hull.views(rectangle, axis)) {
                for (child, allowed) in boxes.iter().zip(&mut allowed) {
                    // A child before the rectangle can take only entries before all of that one's,
                    // and a child after it only entries after all of them.
                    if child.on(axis).precedes(rectangle.on(axis)) {
                        *allowed = *allowed & order.before_all(axis, other.entries);
                    } else if rectangle.on(axis).precedes(child.on(axis)) {
                        *allowed = *allowed - order.up_to(axis, other.entries);
                    }
                }
            }
        }
        // The first child's smallest share is what the second cannot take and, if the share must be
        // a prefix, all before that. If it cannot take that much, there is no bipartition.
        let forced = entries - allowed[1];
        let least = cut.map_or(forced, |axis| order.up_to(axis, forced) & entries);
        let upcoming = (least - allowed[0]).is_empty().then_some(least);
        Self { children, entries, free: allowed[0] & allowed[1], upcoming, cut, lower }
    }

    /// The two children with their shares, of which one may be empty.
    #[inline]
    pub fn next(&mut self, order: &Order<WORDS>) -> Option<[Part<WORDS>; 2]> {
        loop {
            let first = self.upcoming?;
            let shares = [first, self.entries - first];
            self.upcoming = match self.cut {
                // The prefix grows by one entry, until it meets one that is not free to move.
                Some(axis) => order
                    .first(axis, shares[1])
                    .map(|entry| first.with(entry))
                    .filter(|more| (*more - first - self.free).is_empty()),
                None => (self.free - first).first().map(|entry| {
                    // Counting in binary on the free entries: set the first that is clear, and
                    // clear those before it.
                    (first - (self.free & order.before(Axis::X, entry))).with(entry)
                }),
            };
            // The order in x is already right, since the first share is a prefix. In y, no entry of
            // the upper child may lie below one of the lower.
            let is_in_order =
                |lower: usize| (order.up_to(Axis::Y, shares[lower]) & shares[1 - lower]).is_empty();
            if self.lower.is_none_or(is_in_order) {
                let part =
                    |child: usize| Part { label: self.children[child], entries: shares[child] };
                return Some([0, 1].map(part));
            }
        }
    }
}

/// Moves one connected component of the visibility graph to the end of `parts`, sorted by label,
/// and returns where it begins.
#[inline]
pub fn detach_component<const WORDS: usize>(
    parts: &mut [Part<WORDS>],
    rectangles: &[Rectangle],
) -> usize {
    // A breadth-first search in place. The component so far is `start..`, and of that, the
    // neighbours of `start..unvisited` have yet to be fetched.
    let (mut start, mut unvisited) = (parts.len() - 1, parts.len());
    while unvisited > start {
        unvisited -= 1;
        let rectangle = rectangles[parts[unvisited].label as usize];
        for other in (0..start).rev() {
            if rectangle.sees(rectangles[parts[other].label as usize]) {
                start -= 1;
                parts.swap(other, start);
            }
        }
    }
    parts[start..].sort_unstable_by_key(|part| part.label);
    start
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn children_that_are_further_apart_share_2143_in_fewer_ways() {
        let order = Order::<1>::new(&perm("2143"));
        let square = |x, y| Rectangle::point(x, y).hull(Rectangle::point(x + 2, y + 2));
        let ways = |second| {
            let mut splits = Splits::new(&order, &[square(0, 0), second], [0, 1], order.all, &[]);
            std::iter::from_fn(|| splits.next(&order)).count()
        };
        assert_eq!([square(1, 1), square(3, 1), square(3, 3)].map(ways), [16, 5, 3]);
    }
}
