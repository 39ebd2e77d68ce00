//! FindGrid: the Marcus–Tardos theorem as an algorithm (Theorem 4.2 and the appendix).
//!
//! Each round cuts the plane into blocks of side r². A block is *wide* if it has points in r of its
//! columns, and *tall* if in r of its rows. If r wide blocks use the same r columns they make a
//! grid, and likewise tall ones. Otherwise few blocks are wide or tall, and the others hold few
//! points each, so many blocks are non-empty. Each of those becomes one point of the next round.
//!
//! Two things hold in every round. A grid of its points, with the cuts scaled up, is a grid of the
//! first points (Lemma A.1). And if those were dense enough for the theorem, so are these.
//!
//! Take r = 2 and the points (0, 4), (8, 4), (0, 36) and (8, 36). Each is alone in its 4×4 block,
//! so they shrink to (0, 1), (2, 1), (0, 9) and (2, 9). Now two blocks are wide, both in the
//! columns 0 and 2. The cuts are x = 2 and y = 8, where the upper block begins. Scaled up they are
//! 8 and 32.

use crate::counting_sort::counting_sort;
use rustc_hash::FxHashMap;

type Point = [u32; 2];

/// The d for which a stall of Algorithm 1 guarantees an r×r grid: 4f(r), where
/// f(r) = r⁴ C(r², r). Saturates at `u64::MAX`, from r = 11 on.
///
/// ```
/// use permwidth::grid::paper_d;
///
/// assert_eq!([1, 2, 3, 4].map(paper_d), [4, 384, 27_216, 1_863_680]);
/// ```
pub fn paper_d(r: usize) -> u64 {
    density(r).saturating_mul(4)
}

/// f(r): with more points than this for each line of its gridding, a point set has an r×r grid.
fn density(r: usize) -> u64 {
    let exact = |r: u128| {
        let side = r * r;
        // C(r², i + 1) from C(r², i), so that every division is exact.
        let subsets =
            (0..r).try_fold(1u128, |ways, i| Some(ways.checked_mul(side - i)? / (i + 1)))?;
        u64::try_from(subsets.checked_mul(side)?.checked_mul(side)?).ok()
    };
    exact(r as u128).unwrap_or(u64::MAX)
}

/// Is shown each round of FindGrid. `()` ignores them all and costs nothing.
pub trait Observer {
    /// The round's points, their blocks, and the blocks of their mirror image.
    fn round(&mut self, points: &[Point], size: [u32; 2], blocks: &[Blocks; 2]);
}

impl Observer for () {
    fn round(&mut self, _: &[Point], _: [u32; 2], _: &[Blocks; 2]) {}
}

/// FindGrid: the cuts of an r×r grid among distinct `points` that lie below `size` = [p, q].
///
/// Succeeds, in O(|points|) time and space, if there are more than f(r)(p + q − 2) points.
///
/// ```
/// let points = vec![[0, 4], [8, 4], [0, 36], [8, 36]];
/// assert_eq!(permwidth::grid::find_grid(points, [16, 48], 2, &mut ()), Some([vec![8], vec![32]]));
/// ```
///
/// # Panics
/// If r is 0. It may also if a point does not lie below `size`.
pub fn find_grid(
    mut points: Vec<Point>,
    mut size: [u32; 2],
    r: usize,
    observer: &mut impl Observer,
) -> Option<[Vec<u32>; 2]> {
    let side = u32::try_from(r.checked_mul(r)?).ok()?;
    let mut scale = 1;
    loop {
        // Tall blocks are the wide blocks of the mirror image.
        let mirrored: Vec<Point> = points.iter().map(|&[x, y]| [y, x]).collect();
        let both = [Blocks::new(&points, size, r), Blocks::new(&mirrored, [size[1], size[0]], r)];
        observer.round(&points, size, &both);
        if points.len() < side as usize {
            return None;
        }
        let [blocks, of_mirror] = both;
        let of_tall = of_mirror.wide_grid().map(|[rows, columns]| [columns, rows]);
        if let Some(cuts) = of_tall.or_else(|| blocks.wide_grid()) {
            return Some(cuts.map(|cuts| cuts.into_iter().map(|cut| cut * scale).collect()));
        }
        size = size.map(|length| length.div_ceil(side));
        scale = scale.saturating_mul(side);
        points = blocks.places;
        // Keeping no more than the theorem needs makes the rounds shrink geometrically.
        let needed = density(r).saturating_mul(u64::from(size[0] + size[1] - 2)).saturating_add(1);
        points.truncate(usize::try_from(needed).unwrap_or(usize::MAX));
    }
}

/// The non-empty r²×r² blocks of a point set: FindBlocks.
#[derive(Clone, Debug)]
pub struct Blocks {
    r: usize,
    /// The column and the row of each, counted in blocks.
    pub places: Vec<Point>,
    /// For each block, room for its first r non-empty columns, and how many it has.
    columns: Vec<u32>,
    column_counts: Vec<usize>,
}

impl Blocks {
    fn new(points: &[Point], size: [u32; 2], r: usize) -> Self {
        let side = (r * r) as u32;
        let mut blocks = Self { r, places: vec![], columns: vec![], column_counts: vec![] };
        // The points come from left to right, so each belongs to the latest block of its row of
        // blocks or to a new one, and a column that comes again is the last one noted.
        let mut latest_in_row: Vec<Option<usize>> = vec![None; size[1].div_ceil(side) as usize];
        for [x, y] in counting_sort(points, size[0] as usize, |point| point[0] as usize) {
            let place = [x / side, y / side];
            let latest = &mut latest_in_row[place[1] as usize];
            let block = match *latest {
                Some(block) if blocks.places[block] == place => block,
                _ => *latest.insert(blocks.add(place)),
            };
            let count = &mut blocks.column_counts[block];
            let columns = &mut blocks.columns[block * r..][..r];
            if *count < r && columns[..*count].last() != Some(&x) {
                columns[*count] = x;
                *count += 1;
            }
        }
        blocks
    }

    fn add(&mut self, place: Point) -> usize {
        self.places.push(place);
        self.columns.resize(self.places.len() * self.r, 0);
        self.column_counts.push(0);
        self.places.len() - 1
    }

    /// The place of each wide block, and its first r columns.
    pub fn wide(&self) -> impl Iterator<Item = (Point, &[u32])> {
        let all = self.places.iter().copied().zip(self.columns.chunks(self.r));
        all.zip(&self.column_counts).filter(|&(_, &count)| count == self.r).map(|(block, _)| block)
    }

    /// The columns that r wide blocks share, if any do, and the rows of blocks that those lie in.
    pub fn alike(&self) -> Option<(&[u32], Vec<u32>)> {
        let mut rows_with: FxHashMap<&[u32], Vec<u32>> = FxHashMap::default();
        for ([_, row], columns) in self.wide() {
            let rows = rows_with.entry(columns).or_default();
            rows.push(row);
            if rows.len() == self.r {
                rows.sort_unstable();
                return Some((columns, std::mem::take(rows)));
            }
        }
        None
    }

    /// The cuts of the grid that such blocks make (Lemma A.2).
    fn wide_grid(&self) -> Option<[Vec<u32>; 2]> {
        let (columns, rows) = self.alike()?;
        let bottoms = rows[1..].iter().map(|row| row * (self.r * self.r) as u32);
        Some([columns[1..].to_vec(), bottoms.collect()])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use itertools::{Itertools, iproduct};
    use rand::prelude::*;

    fn assert_finds_grid(points: Vec<Point>, size: [u32; 2], r: usize) {
        let cuts = find_grid(points.clone(), size, r, &mut ()).unwrap();
        let band = |axis: usize, at: u32| cuts[axis].partition_point(|&cut| cut <= at);
        assert_eq!((cuts[0].len(), cuts[1].len()), (r - 1, r - 1));
        assert_eq!(points.iter().map(|&[x, y]| (band(0, x), band(1, y))).unique().count(), r * r);
    }

    fn is_dense(points: &[Point], size: [u32; 2], r: usize) -> bool {
        points.len() as u64 > density(r) * u64::from(size[0] + size[1] - 2)
    }

    /// One point anywhere in each square of side `spacing`.
    fn scattered(count: u32, spacing: u32, seed: u64) -> Vec<Point> {
        let rng = &mut seeded(seed);
        let squares = iproduct!(0..count, 0..count);
        squares.map(|(x, y)| [x, y].map(|at| at * spacing + rng.random_range(0..spacing))).collect()
    }

    #[test]
    fn the_example_has_the_stated_cuts() {
        let shrunk = vec![[0, 1], [2, 1], [0, 9], [2, 9]];
        let points = shrunk.iter().map(|point| point.map(|at| 4 * at)).collect();
        assert_eq!(find_grid(shrunk, [4, 12], 2, &mut ()), Some([vec![2], vec![8]]));
        assert_eq!(find_grid(points, [16, 48], 2, &mut ()), Some([vec![8], vec![32]]));
    }

    #[test]
    fn the_constant_saturates() {
        assert_eq!(paper_d(10), 4 * 10_000 * 17_310_309_456_440);
        assert_eq!([11, 12, 1_000, usize::MAX].map(paper_d), [u64::MAX; 4]);
    }

    /// Theorem 4.2.
    #[test]
    fn dense_sets_have_grids() {
        let rng = &mut seeded(1);
        for (size, r) in [([3, 3], 1), ([400, 400], 2), ([250, 1_001], 2), ([1_001, 250], 2)] {
            let cells = iproduct!(0..size[0], 0..size[1]).map(|(x, y)| [x, y]);
            let points = cells.filter(|_| r == 1 || rng.random_bool(0.55)).collect_vec();
            assert!(is_dense(&points, size, r));
            assert_finds_grid(points, size, r);
        }
    }

    /// Lemma A.1.
    #[test]
    fn a_dense_set_without_wide_or_tall_blocks_is_reduced() {
        let points = scattered(770, 4, 2);
        let size = [770 * 4; 2];
        assert!(is_dense(&points, size, 2));
        assert_eq!(Blocks::new(&points, size, 2).places.len(), points.len());
        assert_finds_grid(points, size, 2);
    }

    /// Lemma A.1.
    #[test]
    fn cuts_are_scaled_back_through_several_reductions() {
        for (r, spacing) in [(2, 16), (2, 256), (3, 9), (3, 729), (4, 256)] {
            assert_finds_grid(scattered(70, spacing, 3), [70 * spacing; 2], r);
        }
    }

    /// Lemmas A.2, A.3.
    #[test]
    fn wide_blocks_and_tall_blocks_each_suffice() {
        let wide = vec![[0, 1], [2, 1], [0, 9], [2, 9]];
        assert_finds_grid(wide.iter().map(|&[x, y]| [y, x]).collect(), [12, 4], 2);
        assert_finds_grid(wide, [4, 12], 2);
    }

    #[test]
    fn a_diagonal_has_no_grid() {
        assert_eq!(
            find_grid((0..1_000).map(|at| [at, at]).collect(), [1_000; 2], 2, &mut ()),
            None
        );
    }

    /// Lemmas A.2, A.3.
    /// Lemma A.2.
    #[test]
    fn enough_wide_blocks_in_a_column_make_a_grid() {
        let rng = &mut seeded(4);
        for ((r, subsets), _) in iproduct!([(2, 6), (3, 84)], 0..20) {
            let side = r * r;
            let blocks = r * subsets;
            let mut points = vec![];
            for block in 0..blocks {
                let columns = (0..side).choose_multiple(rng, r as usize);
                points
                    .extend(columns.iter().map(|&x| [x, block * side + rng.random_range(0..side)]));
            }
            let size = [side, blocks * side];
            assert!(Blocks::new(&points, size, r as usize).wide_grid().is_some());
            assert_finds_grid(points, size, r as usize);
        }
    }
}
