//! The gridding as the paper stores it: non-empty cells alone, and a list of the large ones.

use super::bands::Bands;
use super::observer::Observer;
use crate::decomposition::Label;
use crate::{Axis, Permutation};
use std::collections::VecDeque;

/// Up to this many merges, it is quicker to count them one by one than to work out how many can be
/// counted at once.
const FEW_MERGES: usize = 4;

/// A rectangle of the family. It lies inside one cell (C1), so any one of its points tells which.
/// That point is its *anchor*.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub anchor: [u32; 2],
    pub label: Label,
}

/// A place for one [`Member`].
///
/// The rectangles of each cell form a circular linked list, a *ring*, so that two cells unite by
/// swapping two links. The rectangle that names the cell is stored at the position of its anchor.
/// As merges shrink a ring, the others move to its first places, which keeps them close together in
/// memory.
#[derive(Clone, Copy)]
struct Link {
    member: Member,
    next_in_cell: u32,
}

/// A gridding that keeps invariants C2 to C4 as the rectangles in its cells are merged.
///
/// A cell is known by the position of one of its anchors.
pub(super) struct Gridding<'a> {
    d: u32,
    text: &'a Permutation,
    inverse: Permutation,
    bands: [Bands; 2],
    links: Vec<Link>,
    /// The *large* cells, those with two rectangles or more. It may also list cells that have since
    /// been united with others, and those are skipped.
    large_cells: VecDeque<u32>,
    /// Used while the cells of one column are united, or likewise a row. For each row: the number
    /// of the last such pass that met a cell in it, and that cell.
    met: Vec<[u32; 2]>,
    readings: u32,
}

impl<'a> Gridding<'a> {
    /// The first gridding: `d` points in each row and column but the last.
    pub fn new(text: &'a Permutation, d: u32) -> Self {
        let bands = Axis::BOTH.map(|_| Bands::new(text.len() as u32, d));
        let alone = |(x, &y)| Link { member: Member { anchor: [x, y], label: x }, next_in_cell: x };
        let mut gridding = Self {
            d,
            text,
            inverse: text.inverse(),
            links: (0..).zip(text.values()).map(alone).collect(),
            large_cells: VecDeque::new(),
            met: vec![[0; 2]; bands[0].count() as usize],
            readings: 0,
            bands,
        };
        gridding.unite_all_cells();
        gridding
    }

    /// Fills `members` with the rectangles of the first large cell, the one it is known by first.
    /// Gives the cell's column and row.
    #[inline]
    pub fn take_large_cell(&mut self, members: &mut Vec<Member>) -> Option<[u32; 2]> {
        let mut waiting = std::iter::from_fn(|| self.large_cells.pop_front());
        let cell = waiting.find(|&cell| self.bands[0].is_cell(cell))?;
        members.clear();
        let mut place = cell;
        loop {
            let Link { member, next_in_cell } = self.links[place as usize];
            members.push(member);
            place = next_in_cell;
            if place == cell {
                return Some([0, 1].map(|axis| self.bands[axis].band_of(members[0].anchor[axis])));
            }
        }
    }

    /// Leaves `members` in `cell`, whose anchor is one of theirs. If still large it goes last, so
    /// that crowded cells shrink in step.
    #[inline]
    pub fn put_back(&mut self, cell: u32, members: &[Member]) {
        let own = members.iter().position(|member| member.anchor[0] == cell).unwrap_or(0);
        // The members fill the first places of the ring, which is then closed behind them.
        let (mut last, mut place) = (cell, cell);
        for &member in members[own..].iter().chain(&members[..own]) {
            let link = &mut self.links[place as usize];
            link.member = member;
            (last, place) = (place, link.next_in_cell);
        }
        self.links[last as usize].next_in_cell = cell;
        if members.len() > 1 {
            self.large_cells.push_back(cell);
        }
    }

    /// Counts the merges that a cell in these `bands` has made, one for each `retired` anchor.
    #[inline]
    pub fn count_merges(
        &mut self,
        mut bands: [u32; 2],
        mut retired: &[[u32; 2]],
        observer: &mut impl Observer,
    ) {
        while !retired.is_empty() {
            // Nothing happens until a band fits with a neighbour, so many can be counted at once.
            let excess = |axis: usize| self.bands[axis].excess(bands[axis], self.d) as usize;
            let at_once = if retired.len() > FEW_MERGES {
                excess(0).min(excess(1)).clamp(1, retired.len())
            } else {
                1
            };
            let (counted, rest) = retired.split_at(at_once);
            counted.iter().for_each(|&point| observer.merged(point));
            self.count_in_band(Axis::X, &mut bands[0], at_once as u32, observer);
            self.count_in_band(Axis::Y, &mut bands[1], at_once as u32, observer);
            retired = rest;
        }
    }

    /// Counts merges in `band`, which joins a neighbour if they now fit together: lines 9 to 12.
    #[inline(always)]
    fn count_in_band(
        &mut self,
        axis: Axis,
        band: &mut u32,
        merges: u32,
        observer: &mut impl Observer,
    ) {
        let bands = &mut self.bands[axis as usize];
        if let Some(lower) = bands.count_merges(*band, merges, self.d) {
            observer.line_removed(axis, bands.absorb_next(lower));
            self.unite_cells(axis, lower);
            *band = lower;
        }
    }

    /// Doubles d, and removes lines until C3 and C4 hold again.
    pub fn double(&mut self, observer: &mut impl Observer) {
        self.d *= 2;
        for (axis, bands) in Axis::BOTH.into_iter().zip(&mut self.bands) {
            bands.coarsen(self.d, |line| observer.line_removed(axis, line));
        }
        self.unite_all_cells();
    }

    /// From the right, so that the leftmost large cell comes first.
    fn unite_all_cells(&mut self) {
        (0..self.bands[0].count()).rev().for_each(|column| self.unite_cells(Axis::X, column));
    }

    /// Unites the listed cells of `band` that lie in the same band across it, in O(d).
    #[inline(always)]
    fn unite_cells(&mut self, axis: Axis, band: u32) {
        let [columns, rows] = &mut self.bands;
        let (along, across, partners) = match axis {
            Axis::X => (columns, rows, self.text.values()),
            Axis::Y => (rows, columns, self.inverse.values()),
        };
        // Each pass has a new number, so `met` need not be cleared. That would take longer than
        // O(d).
        self.readings += 1;
        along.retain_cells(
            band,
            #[inline(always)]
            |own| {
                // `own` is an anchor's coordinate on this axis, and `partner` that on the other.
                let partner = partners[own as usize];
                let cell = if axis == Axis::X { own } else { partner };
                let met = &mut self.met[across.band_of(partner) as usize];
                let [reading, first] = *met;
                if reading != self.readings {
                    *met = [self.readings, cell];
                    return true;
                }
                // An earlier cell lies in the same two bands. Swapping successors makes one ring.
                let after_first = self.links[first as usize].next_in_cell;
                self.links[first as usize].next_in_cell =
                    std::mem::replace(&mut self.links[cell as usize].next_in_cell, after_first);
                if after_first == first {
                    // It held one rectangle, so it has just become large. It goes first, while it
                    // is in the cache and under the viewer's eye.
                    self.large_cells.push_front(first);
                }
                across.forget(partner);
                false
            },
        );
    }

    /// The paper's point set M: the non-empty cells, with the bands numbered consecutively.
    /// Also the coordinate at which each column and row starts.
    pub fn numbered_cells(&self) -> (Vec<[u32; 2]>, [Vec<u32>; 2]) {
        let starts = self.bands.each_ref().map(Bands::starts);
        let numbers = starts.each_ref().map(|starts| {
            let mut number_at = Vec::with_capacity(self.text.len());
            for (number, &end) in (0..).zip(starts[1..].iter().chain([&(self.text.len() as u32)])) {
                number_at.resize(end as usize, number);
            }
            number_at
        });
        let cells = (0..).zip(self.text.values()).filter(|&(x, _)| self.bands[0].is_cell(x));
        (cells.map(|(x, &y)| [numbers[0][x as usize], numbers[1][y as usize]]).collect(), starts)
    }
}
