//! The columns, or the rows, of a gridding.

/// One column or row, which reaches from `start` to the start of the next.
#[derive(Clone, Copy)]
struct Band {
    start: u32,
    rectangles: u32,
    /// The length of its list of cells.
    listed: u32,
    /// Its neighbours. A number past the last band stands for none.
    previous: u32,
    next: u32,
}

/// The bands of one axis in a linked list, each with a list of its non-empty cells.
///
/// A *band* is a column or a row. A cell is named here by one coordinate inside it. Work on the
/// other axis looks cells up in random order, so the tables for that are kept small enough for the
/// cache.
pub(super) struct Bands {
    bands: Vec<Band>,
    /// Every band's list of cells, in one array. A band has no more non-empty cells than
    /// coordinates, so its list is stored from its first coordinate on.
    lists: Vec<u32>,
    /// One bit a coordinate: whether it stands for a cell.
    is_cell: Vec<u64>,
    /// The bands of the first gridding are called *strips*. Lines are only ever removed, so each
    /// strip stays within one band.
    strip_width: u32,
    /// The band of each strip that has a cell.
    band_of_strip: Vec<u32>,
}

impl Bands {
    /// Bands of `d` points, in which each point is listed as a cell.
    pub fn new(n: u32, d: u32) -> Self {
        let count = n.div_ceil(d);
        let band = |index: u32| {
            let start = index * d;
            let size = d.min(n - start);
            let (previous, next) = (index.wrapping_sub(1), index + 1);
            Band { start, rectangles: size, listed: size, previous, next }
        };
        Self {
            bands: (0..count).map(band).collect(),
            lists: (0..n).collect(),
            is_cell: vec![u64::MAX; n.div_ceil(64) as usize],
            strip_width: d,
            band_of_strip: (0..count).collect(),
        }
    }

    /// A bound on the numbers of the bands. After [`Self::coarsen`] all below it are in use.
    pub fn count(&self) -> u32 {
        self.bands.len() as u32
    }

    /// The coordinate at which each band starts, in order.
    pub fn starts(&self) -> Vec<u32> {
        let in_order =
            std::iter::successors(self.bands.first(), |b| self.bands.get(b.next as usize));
        in_order.map(|band| band.start).collect()
    }

    #[inline]
    pub fn band_of(&self, cell: u32) -> u32 {
        self.band_of_strip[(cell / self.strip_width) as usize]
    }

    #[inline]
    pub fn is_cell(&self, at: u32) -> bool {
        self.is_cell[at as usize / 64] >> (at % 64) & 1 == 1
    }

    /// Strikes `cell` off; its band's list drops it when next read.
    #[inline]
    pub fn forget(&mut self, cell: u32) {
        self.is_cell[cell as usize / 64] &= !(1 << (cell % 64));
    }

    /// How many rectangles `band` must lose before it and one of its neighbours hold at most d
    /// together.
    pub fn excess(&self, band: u32, d: u32) -> u32 {
        let Band { rectangles, previous, next, .. } = self.bands[band as usize];
        let neighbours =
            [previous, next].into_iter().filter_map(|other| self.bands.get(other as usize));
        let together = neighbours.map(|other| rectangles + other.rectangles).min();
        together.map_or(u32::MAX, |together| together.saturating_sub(d))
    }

    /// Counts so many rectangles fewer in `band`. If it now fits together with a neighbour, gives
    /// the lower of the two.
    #[inline]
    pub fn count_merges(&mut self, band: u32, merges: u32, d: u32) -> Option<u32> {
        self.bands[band as usize].rectangles -= merges;
        let Band { rectangles, previous, next, .. } = self.bands[band as usize];
        let fits = |other: u32| {
            self.bands.get(other as usize).is_some_and(|other| rectangles + other.rectangles <= d)
        };
        if fits(previous) { Some(previous) } else { fits(next).then_some(band) }
    }

    /// Joins the next band to `band`, and gives the coordinate of the line that was between them.
    /// `band_of_strip` is brought up to date by the next [`Self::retain_cells`].
    #[inline]
    pub fn absorb_next(&mut self, band: u32) -> u32 {
        let upper = self.bands[self.bands[band as usize].next as usize];
        let lower = &mut self.bands[band as usize];
        // Most lists are too short to pay for a call that copies them.
        for index in 0..upper.listed {
            let place = lower.start + lower.listed + index;
            self.lists[place as usize] = self.lists[(upper.start + index) as usize];
        }
        lower.rectangles += upper.rectangles;
        lower.listed += upper.listed;
        lower.next = upper.next;
        if let Some(after) = self.bands.get_mut(upper.next as usize) {
            after.previous = band;
        }
        upper.start
    }

    /// Joins bands from the first on while they fit within `d`, and numbers them afresh.
    pub fn coarsen(&mut self, d: u32, mut line_removed: impl FnMut(u32)) {
        let mut band = 0;
        // The bands that are complete, which move down to the numbers below this.
        let mut count = 0;
        while let Some(&Band { rectangles, next, .. }) = self.bands.get(band as usize) {
            let after = self.bands.get(next as usize).copied();
            if after.is_some_and(|after| rectangles + after.rectangles <= d) {
                line_removed(self.absorb_next(band));
                continue;
            }
            let own = self.bands[band as usize];
            let end = after.map_or(self.lists.len() as u32, |after| after.start);
            let strips = own.start / self.strip_width..end.div_ceil(self.strip_width);
            self.band_of_strip[strips.start as usize..strips.end as usize].fill(count);
            self.bands[count as usize] =
                Band { previous: count.wrapping_sub(1), next: count + 1, ..own };
            band = next;
            count += 1;
        }
        self.bands.truncate(count as usize);
    }

    /// Goes through the cells of `band`, and forgets those that `keep` refuses.
    #[inline(always)]
    pub fn retain_cells(&mut self, band: u32, mut keep: impl FnMut(u32) -> bool) {
        let Band { start, listed, .. } = self.bands[band as usize];
        let mut end = start;
        for index in start..start + listed {
            let cell = self.lists[index as usize];
            if self.is_cell(cell) && keep(cell) {
                // The cell may have come with a band that this one absorbed.
                self.band_of_strip[(cell / self.strip_width) as usize] = band;
                self.lists[end as usize] = cell;
                end += 1;
            } else {
                self.forget(cell);
            }
        }
        self.bands[band as usize].listed = end - start;
    }
}
