//! The text, cut into words of 64 positions, so that a word's points are compared at once.

use crate::Interval;

/// Positions in a word, and so bits in a mask.
pub const WORD: usize = 64;

/// Beyond every coordinate, and still far from overflow after a distance is added.
pub const FAR: i32 = 1 << 29;

/// The longest text for which every comparison is tabulated, in n²/64 bytes: 4 MiB.
const LONGEST_TABULATED: usize = 1 << 14;

/// Units of work to sort one point among the 64 of its word.
const WORK_PER_POINT: usize = 15;
/// Bytes of the table that are summed for one unit of work, since rows are added as vectors.
const TABULATED_PER_UNIT: usize = 4;
/// The extra units of work in a binary search among a word's heights, compared with a look into the
/// table. Without this charge, a unit of elimination on 100,000 points or more takes twice as long
/// as another method's.
const WORK_PER_SEARCH: u64 = 4;

/// For each word and each height, which of the word's points lie below that height.
///
/// A height is a value, except that points that are tied share one.
pub struct Heights {
    of_position: Vec<u32>,
    /// Each word's heights in increasing order. The last word is filled up with `u32::MAX`.
    sorted: Vec<[u32; WORD]>,
    /// For each word, the masks of its lowest 0, 1, … 64 points.
    lowest: Vec<[u64; WORD + 1]>,
    /// At `height * words + word`, how many of the word's points are below the height. Empty for
    /// a long text, which searches `sorted` instead.
    ranks: Vec<u8>,
}

impl Heights {
    /// The work that [`Self::new`] takes.
    pub fn cost(n: usize) -> u64 {
        let table = if n <= LONGEST_TABULATED { n * n / WORD / TABULATED_PER_UNIT } else { 0 };
        (WORK_PER_POINT * n + table) as u64
    }

    pub fn new(heights: &[u32]) -> Self {
        Self::with_table(heights, heights.len() <= LONGEST_TABULATED)
    }

    fn with_table(heights: &[u32], is_tabulated: bool) -> Self {
        let mut sorted = vec![];
        let mut lowest = vec![];
        for word in heights.chunks(WORD) {
            // Heights are far below 2^26, so a height and its bit sort as one number.
            let mut keys = [u32::MAX; WORD];
            (0..).zip(word).for_each(|(bit, height)| keys[bit as usize] = height << 6 | bit);
            keys.sort_unstable();
            let mut masks = [0; WORD + 1];
            for rank in 0..word.len() {
                masks[rank + 1] = masks[rank] | 1 << (keys[rank] & 63);
                keys[rank] >>= 6;
            }
            sorted.push(keys);
            lowest.push(masks);
        }
        let words = sorted.len();
        let mut ranks = vec![];
        if is_tabulated {
            ranks = vec![0; (heights.len() + 1) * words];
            // Count each point in the row just above it, and then add each row to the next.
            for (position, &height) in heights.iter().enumerate() {
                ranks[(height as usize + 1) * words + position / WORD] += 1;
            }
            for start in (words..ranks.len()).step_by(words) {
                let (below, row) = ranks[start - words..start + words].split_at_mut(words);
                row.iter_mut().zip(below).for_each(|(rank, below)| *rank += *below);
            }
        }
        Self { of_position: heights.to_vec(), sorted, lowest, ranks }
    }

    /// What to charge for each call of [`Self::below`] or [`Self::beyond`], besides the step that
    /// makes it. It is nothing where there is a table.
    #[inline]
    pub fn work_per_comparison(&self) -> u64 {
        if self.ranks.is_empty() { WORK_PER_SEARCH } else { 0 }
    }

    /// The height of each point.
    #[inline]
    pub fn of_position(&self) -> &[u32] {
        &self.of_position
    }

    /// The points of `word` that lie below `height`, which may be outside the plot.
    #[inline]
    pub fn below(&self, height: i32, word: usize) -> u64 {
        let height = height.clamp(0, self.of_position.len() as i32) as usize;
        let rank = match self.ranks.get(height * self.sorted.len() + word) {
            Some(&rank) => rank as usize,
            None => self.search(height as u32, word),
        };
        self.lowest[word][rank]
    }

    /// The points of `word` that lie above `height` if `upward`, else below it.
    #[inline]
    pub fn beyond(&self, height: i32, upward: bool, word: usize) -> u64 {
        if upward { !self.below(height + 1, word) } else { self.below(height, word) }
    }

    /// From the lowest to the highest of some `points` of `word`, of which there must be one.
    pub fn span(&self, word: usize, points: u64) -> Interval {
        let lowest = &self.lowest[word][1..=WORD.min(self.of_position.len() - word * WORD)];
        // The masks grow, so find the first that has any of the points, and the first that has all.
        let low = lowest.partition_point(|mask| mask & points == 0);
        let high = lowest.partition_point(|mask| mask & points != points);
        Interval { low: self.sorted[word][low], high: self.sorted[word][high] }
    }

    #[inline(never)]
    fn search(&self, height: u32, word: usize) -> usize {
        self.sorted[word].partition_point(|&other| other < height)
    }
}

/// The bits of a position's word from that position on.
#[inline]
pub fn from_bit(position: usize) -> u64 {
    u64::MAX << (position % WORD)
}

/// The bits of a position's word up to and with that position.
#[inline]
pub fn up_to_bit(position: usize) -> u64 {
    u64::MAX >> (WORD - 1 - position % WORD)
}

/// The positions that `bits` stands for in word `index`, from the left.
pub fn positions_in(index: usize, mut bits: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = (bits != 0).then(|| bits.trailing_zeros())?;
        bits &= bits - 1;
        Some((index * WORD) as u32 + bit)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use itertools::iproduct;
    use rand::Rng;

    #[test]
    fn the_table_and_the_search_both_compare_rightly() {
        let rng = &mut seeded(1);
        for (n, is_tabulated) in iproduct!([1, 63, 64, 65, 200], [false, true]) {
            let tied: Vec<u32> = (0..n).map(|_| rng.random_range(0..n)).collect();
            let heights = Heights::with_table(&tied, is_tabulated);
            for (limit, position) in iproduct!(-2..n as i32 + 2, 0..n as usize) {
                let is_below = heights.below(limit, position / WORD) >> (position % WORD) & 1 == 1;
                assert_eq!(is_below, (tied[position] as i32) < limit);
            }
        }
    }
}
