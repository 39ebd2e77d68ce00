//! A family of rectangles seen on each axis, which counts what a merge would view.

use super::countdown::{BLOCK, Block, BlockSums};
use crate::{Interval, Rectangle};

/// The [`Projection`] of a family on each axis.
pub(crate) struct Projections {
    on_x: Projection,
    on_y: Projection,
}

impl Projections {
    /// The points of any permutation of length `n`.
    pub fn of_points(n: usize) -> Self {
        Self { on_x: Projection::of_points(n), on_y: Projection::of_points(n) }
    }

    /// How many others the box of two rectangles of the family would view on each axis.
    #[inline]
    pub fn views(&mut self, a: Rectangle, b: Rectangle) -> [u32; 2] {
        [self.on_x.views(a.x.hull(b.x)), self.on_y.views(a.y.hull(b.y))]
    }

    /// Replaces the two with their box, and gives what that views.
    #[inline(always)]
    pub fn merge(&mut self, a: Rectangle, b: Rectangle) -> [u32; 2] {
        [self.on_x.merge(a.x, b.x), self.on_y.merge(a.y, b.y)]
    }
}

/// The ends of the intervals that lie in one block of coordinates.
#[derive(Clone)]
struct Ends {
    lows: Block,
    highs: Block,
    /// The number of merges inside this block that `low_sums` and `high_sums` do not count yet.
    untold: u16,
    /// While `untold` is not 0: how many intervals begin below the block and reach into it.
    entering: u32,
}

/// The intervals of a family that starts as n points. Each operation takes O(1) steps, amortised,
/// besides an update of one counter for every 65,536 points.
///
/// An interval meets every interval that begins no later than it ends, except those that end before
/// it begins. So it is enough to count the low ends and the high ends below a bound. Take the
/// points 1 to 4, and merge 2 and 4. Four intervals begin no later than 4, and one ends before 2.
/// That leaves three, of which two are the merged points themselves. The merge then deletes the
/// inner ends: the low end 4 and the high end 2.
///
/// Coordinates are cut into blocks, with prefix sums of the ends over the blocks. Most merges lie
/// inside one block, which loses one low end and one high end. The difference between the two
/// prefix sums then stays right, and a count within one block needs only that difference. So the
/// sums are updated only when a count spans two blocks.
struct Projection {
    blocks: Vec<Ends>,
    low_sums: BlockSums,
    high_sums: BlockSums,
    /// The blocks with untold merges.
    behind: Vec<usize>,
}

/// The blocks in which the two counts for `hull` end.
#[inline]
fn blocks_of(hull: Interval) -> (usize, usize) {
    (hull.low as usize / BLOCK, (hull.high as usize + 1) / BLOCK)
}

impl Projection {
    fn of_points(n: usize) -> Self {
        let ends = Ends { lows: Block::full(), highs: Block::full(), untold: 0, entering: 0 };
        let sums = BlockSums::full(n);
        Self {
            blocks: vec![ends; n / BLOCK + 1],
            low_sums: sums.clone(),
            high_sums: sums,
            behind: vec![],
        }
    }

    /// How many others `hull`, which is that of two intervals of the family, meets.
    #[inline]
    fn views(&mut self, hull: Interval) -> u32 {
        let (first, last) = blocks_of(hull);
        if first != last {
            self.tell_sums();
        }
        let begun = self.low_sums.before(last) + self.blocks[last].lows.below(hull.high + 1);
        let ended = self.high_sums.before(first) + self.blocks[first].highs.below(hull.low);
        begun - ended - 2
    }

    /// Replaces two intervals with their hull, and gives what that views.
    #[inline(always)]
    fn merge(&mut self, a: Interval, b: Interval) -> u32 {
        let hull = a.hull(b);
        let (lost_low, lost_high) = (a.low.max(b.low), a.high.min(b.high));
        let (block, last) = blocks_of(hull);
        if block != last {
            return self.merge_across_blocks(hull, lost_low, lost_high);
        }
        let ends = &mut self.blocks[block];
        if ends.untold == 0 {
            // Only a merge across blocks can change this, and that tells the sums first.
            ends.entering = self.low_sums.before(block) - self.high_sums.before(block);
            self.behind.push(block);
        }
        ends.untold += 1;
        let met = ends.entering + ends.lows.below(hull.high + 1) - ends.highs.below(hull.low);
        ends.lows.remove(lost_low);
        ends.highs.remove(lost_high);
        met - 2
    }

    #[inline(never)]
    fn merge_across_blocks(&mut self, hull: Interval, lost_low: u32, lost_high: u32) -> u32 {
        let views = self.views(hull);
        self.blocks[lost_low as usize / BLOCK].lows.remove(lost_low);
        self.low_sums.remove(lost_low as usize / BLOCK, 1);
        self.blocks[lost_high as usize / BLOCK].highs.remove(lost_high);
        self.high_sums.remove(lost_high as usize / BLOCK, 1);
        views
    }

    fn tell_sums(&mut self) {
        while let Some(block) = self.behind.pop() {
            let merges = std::mem::take(&mut self.blocks[block].untold);
            self.low_sums.remove(block, merges);
            self.high_sums.remove(block, merges);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use rand::Rng;

    #[test]
    fn near_and_far_merges_view_what_a_recount_finds() {
        let n = 70_000;
        let rng = &mut seeded(1);
        let mut family: Vec<Interval> = (0..n).map(Interval::point).collect();
        let mut projection = Projection::of_points(n as usize);
        for step in 0..1_500 {
            // Around the boundary between two pages, so that blocks are met again and again.
            let first = rng.random_range(60_000..66_000);
            let reach = if step % 20 == 0 { 60_000 } else { 300 };
            let second = first - rng.random_range(1..reach);
            let (a, b) = (family.remove(first), family[second]);
            family[second] = a.hull(b);
            let met = family.iter().filter(|other| other.meets(a.hull(b))).count();
            assert_eq!(projection.merge(a, b) as usize, met - 1);
        }
    }
}
