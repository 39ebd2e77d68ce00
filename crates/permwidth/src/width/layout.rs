//! A *layout*: a small family of rectangles, reduced to the numbers that decide which merges are
//! d-wide from now on. Its rectangles are called *pieces*.
//!
//! Each rectangle keeps four counts: how many others lie wholly to its left, below it, to its right
//! and above it. On each axis it views whatever is on neither side. The box of two rectangles has
//! the smaller count on each side, so the counts decide every view, now and after any merges. Every
//! operation keeps them equal to those of the real rectangles.
//!
//! For 2413, before and after merging 2 and 4:
//!
//! ```text
//!                left  below  right  above            left  below  right  above
//! . 4 . .    2      0      1      3      2      24       0      1      2      0
//! . . . 3    4      1      3      2      0
//! 2 . . .    1      2      0      1      3      1        1      0      1      2
//! . . 1 .    3      3      2      0      1      3        2      1      0      0
//! ```
//!
//! Of the two others, 0 + 2 lie beside the box and 1 + 0 below or above it. So it views none on the
//! x axis and one on the y axis.

use super::joins::Join;
use crate::counting_sort::places_in_order;
use crate::{Axis, Permutation, Rectangle};

/// The most rectangles a layout may hold. A search keeps one layout for each level.
pub const MAX_PIECES: usize = 1024;

/// Units of work for one merge and the listing of the next: a fixed sum, a sum for each piece, and
/// a sum for each of the about d partners tried with that piece.
const STEP_WORK: u64 = 100;
const PIECE_WORK: u64 = 8;
const PARTNER_WORK: u64 = 2;
/// Units of work to tell on which sides of one rectangle another lies.
const COMPARISON_WORK: u64 = 2;

/// How many rectangles lie wholly on each side of one.
type Clearance = [i16; 4];
const LEFT: usize = 0;
const BELOW: usize = 1;
const RIGHT: usize = 2;
const ABOVE: usize = 3;

/// Two places in a layout, in increasing order.
pub type Pair = [u16; 2];

fn opposite(sides: Clearance) -> Clearance {
    [sides[RIGHT], sides[ABOVE], sides[LEFT], sides[BELOW]]
}

fn each(a: Clearance, b: Clearance, combine: impl Fn(i16, i16) -> i16) -> Clearance {
    std::array::from_fn(|side| combine(a[side], b[side]))
}

/// A family without its coordinates: families that differ in no view, now or later, are equal.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// In the order of their left edges.
    pieces: Vec<Clearance>,
    /// Each piece's index in the family that the first layout was made of.
    names: Vec<u16>,
}

impl Layout {
    /// Compares every two rectangles, of which there may be at most [`MAX_PIECES`].
    pub fn new(family: &[Rectangle]) -> Self {
        assert!(family.len() <= MAX_PIECES);
        let from_left = places_in_order(family.iter().map(|own| own.x.low));
        let names: Vec<u16> = from_left.map(|name| name as u16).collect();
        let clearance = |&name: &u16| {
            let own = family[name as usize];
            let [[left, right], [below, above]] = Axis::BOTH.map(|axis| {
                let before = family.iter().filter(|other| other.on(axis).precedes(own.on(axis)));
                let after = family.iter().filter(|other| own.on(axis).precedes(other.on(axis)));
                [before.count() as i16, after.count() as i16]
            });
            [left, below, right, above]
        };
        Self { pieces: names.iter().map(clearance).collect(), names }
    }

    /// The points of `text`, named by their positions.
    pub fn of_points(text: &Permutation) -> Self {
        let points = (0..).zip(text.values()).map(|(x, &y)| Rectangle::point(x, y));
        Self::new(&points.collect::<Vec<_>>())
    }

    pub fn len(&self) -> usize {
        self.pieces.len()
    }

    /// Copies `other` into the memory that this layout already has, which a derived `clone_from`
    /// would not do.
    pub fn copy_from(&mut self, other: &Self) {
        self.pieces.clone_from(&other.pieces);
        self.names.clone_from(&other.names);
    }

    pub fn names(&self, pair: Pair) -> Join {
        pair.map(|place| self.names[place as usize].into())
    }

    /// The names of the pieces, from left to right.
    pub fn all_names(&self) -> impl Iterator<Item = u32> {
        self.names.iter().map(|&name| name.into())
    }

    /// Units of work in [`Self::new`] for a family of this size.
    pub fn building_work(size: usize) -> u64 {
        COMPARISON_WORK * (size * size) as u64
    }

    /// Units of work in one merge and the listing that follows it.
    pub fn step_cost(&self, d: u32) -> u64 {
        STEP_WORK + self.len() as u64 * (PIECE_WORK + PARTNER_WORK * u64::from(d))
    }

    /// The number of views in the whole family, over all rectangles and both axes.
    pub fn crowding(&self) -> i32 {
        self.pieces.iter().map(|&piece| self.views(piece)).sum()
    }

    /// What merging `pair` adds to the crowding, or a little less if the two view each other.
    pub fn added_crowding(&self, pair: Pair) -> i32 {
        let [a, b] = pair.map(|place| self.pieces[place as usize]);
        // The pair is still in the layout, so its box seems to view one too many on each axis.
        let of_box = self.views(each(a, b, i16::min)) - 2;
        // Each view is counted at both of its ends.
        2 * (of_box - self.views(a) - self.views(b))
    }

    /// How many others a piece views, on both axes together.
    fn views(&self, piece: Clearance) -> i32 {
        2 * (self.len() as i32 - 1) - i32::from(piece.iter().sum::<i16>())
    }

    /// Lists the merges that keep a d-wide family d-wide.
    pub fn list_merges(&self, d: u32, merges: &mut Vec<Pair>) {
        merges.clear();
        let d = d.min(MAX_PIECES as u32) as i16;
        // A box views fewer than d of the others if more than this many are on its two sides.
        let clear = self.len() as i16 - 2 - d;
        for (a, &first) in self.pieces.iter().enumerate() {
            for (b, &second) in self.pieces.iter().enumerate().skip(a + 1) {
                // This difference counts the pieces that end between the two left edges. The box
                // views all of those except `first`. It only grows with later pieces, so stop.
                if second[LEFT] - first[LEFT] > d {
                    break;
                }
                let hull = each(first, second, i16::min);
                if (hull[BELOW] + hull[ABOVE]).min(hull[LEFT] + hull[RIGHT]) > clear {
                    merges.push([a as u16, b as u16]);
                }
            }
        }
    }

    /// Merges the pair under the name of its first.
    pub fn merge(&mut self, [a, b]: Pair) {
        let (first, second) = (self.pieces[a as usize], self.pieces[b as usize]);
        // On each side the box keeps the outer of the two edges. The inner edge, which is the one
        // with the larger count, disappears.
        self.drop_edges(each(first, second, i16::max));
        self.pieces[a as usize] = each(first, second, i16::min);
        self.pieces.remove(b as usize);
        self.names.remove(b as usize);
    }

    pub fn remove(&mut self, place: u16) {
        self.drop_edges(self.pieces[place as usize]);
        self.pieces.remove(place as usize);
        self.names.remove(place as usize);
    }

    /// Takes a left, a bottom, a right and a top edge, each given by its count of pieces beyond it.
    /// For each, gives the number of pieces whose edge on that side is no further out. For a left
    /// edge, those are the pieces that begin at it or to its right.
    ///
    /// That tells which pieces are beyond the edge, without coordinates. A piece lies wholly to the
    /// left of a left edge exactly if it has at least that many pieces to its right.
    fn ranks(&self, edges: Clearance) -> Clearance {
        let count =
            |ranks, &piece| each(ranks, each(piece, edges, |p, e| (p >= e).into()), |a, b| a + b);
        self.pieces.iter().fold([0; 4], count)
    }

    /// Updates the counts after these four edges have disappeared. A piece that lay beyond one of
    /// them now has one rectangle fewer on the side that faces it.
    fn drop_edges(&mut self, edges: Clearance) {
        let limits = opposite(self.ranks(edges));
        for piece in &mut self.pieces {
            *piece = each(*piece, limits, |count, limit| count - i16::from(count >= limit));
        }
    }

    /// Whether `host` can take in `guest` without passing the edge of any third rectangle.
    fn absorbs(&self, host: u16, guest: u16) -> bool {
        let (host, guest) = (self.pieces[host as usize], self.pieces[guest as usize]);
        // On each side, how many pieces lie wholly beyond the host but not wholly beyond the box.
        let passed = each(host, guest, |h, g| h - g);
        if passed.iter().any(|&count| count > 1) {
            return false;
        }
        // One such piece is allowed on a side only if it is the guest itself.
        let outside = each(opposite(guest), self.ranks(host), |g, rank| (g >= rank).into());
        (0..4).all(|side| passed[side] <= outside[side])
    }

    /// Makes every *free* merge, and lists the d-wide merges that are then left. A merge is free if
    /// its box views just what one of its parts did, so that it amounts to deleting the other. That
    /// is never a mistake, as a part of a family is never wider than the whole.
    pub fn settle(&mut self, d: u32, merges: &mut Vec<Pair>, mut record: impl FnMut(Join)) {
        loop {
            self.list_merges(d, merges);
            let free = merges.iter().find_map(|&[a, b]| {
                [[a, b], [b, a]].into_iter().find(|&[host, guest]| self.absorbs(host, guest))
            });
            let Some([host, guest]) = free else { return };
            let names = self.names([host, guest]);
            record(names);
            let pair = [host.min(guest), host.max(guest)];
            self.merge(pair);
            // The box views what the host did, so it takes the host's name. What the search has
            // learnt about that name stays true.
            self.names[pair[0] as usize] = names[0] as u16;
        }
    }

    /// Equal for equal layouts, whatever their names, and otherwise as good as random.
    pub fn fingerprint(&self) -> u128 {
        // The four counts are packed in a word and mixed by two arbitrary constants. A sum does not
        // depend on the order of the pieces, and squaring spreads each term over all 128 bits.
        let scramble = |piece: &Clearance| {
            let word = piece.iter().rev().fold(0, |word, &count| word << 16 | count as u64);
            let wide = u128::from(word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
            u128::from(wide as u64 ^ (wide >> 64) as u64).pow(2)
        };
        self.pieces.iter().map(scramble).fold(0, u128::wrapping_add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn the_example_has_the_stated_counts() {
        let mut layout = Layout::of_points(&perm("2413"));
        assert_eq!(layout.pieces, [[0, 1, 3, 2], [1, 3, 2, 0], [2, 0, 1, 3], [3, 2, 0, 1]]);
        layout.merge([0, 1]);
        assert_eq!(layout.pieces, [[0, 1, 2, 0], [1, 0, 1, 2], [2, 1, 0, 0]]);
    }
}
