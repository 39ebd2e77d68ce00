//! Theorem 4.2 and the appendix, for r = 2: the rounds of FindGrid on a matrix that fits a screen.

use permwidth::Axis;
use permwidth::families::random;
use permwidth::grid::{Blocks, Observer, find_grid, paper_d};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

const R: usize = 2;
/// The side of a block, r².
const SIDE: u32 = 4;
const MAX_SIZE: u32 = 64;

type Point = [u32; 2];

/// The paper's M, within p columns and q rows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Matrix {
    pub size: [u32; 2],
    pub points: Vec<[u32; 2]>,
}

/// A non-empty block.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Block {
    pub place: [u32; 2],
    /// The two columns that FindGrid marks for it if it is wide, and the two rows if it is tall.
    pub lines: [Option<[u32; 2]>; 2],
}

/// A 2×2 grid, in the matrix of one round.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct ScaledGrid {
    /// The column and the row that its cuts run just before.
    pub cuts: [u32; 2],
    /// A point in each of its four parts.
    pub points: Vec<[u32; 2]>,
}

/// Two wide blocks with the same two columns, or two tall ones with the same two rows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Alike {
    pub places: [[u32; 2]; 2],
    pub lines: [u32; 2],
    pub grid: ScaledGrid,
    /// The points that would have to be added to make the two alike, if any.
    pub lacking: Vec<[u32; 2]>,
}

/// What FindGrid saw in one round.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Round {
    pub matrix: Matrix,
    pub blocks: Vec<Block>,
    /// A pair of wide blocks that are alike, and a pair of tall ones. Where there is no such pair,
    /// it is one that a few more points would make alike.
    pub alike: [Option<Alike>; 2],
    /// The grid that FindGrid ends with, if it does, scaled back to this round.
    pub grid: Option<ScaledGrid>,
}

/// All that the proof says about one matrix.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct MatrixFacts {
    pub rounds: Vec<Round>,
    /// f(2)(p + q − 2), past which the theorem promises a grid.
    pub bound: u32,
    /// The paper's M′.
    pub reduced: Matrix,
    /// A grid of M, by trying all cuts.
    pub any: Option<ScaledGrid>,
    /// A grid of M′ by trying all cuts, and the same scaled back to M (Lemma A.1).
    pub lifted: Option<[ScaledGrid; 2]>,
}

#[derive(Default)]
struct Rounds(Vec<Round>);

impl Observer for Rounds {
    fn round(&mut self, points: &[Point], size: [u32; 2], [wide, tall]: &[Blocks; 2]) {
        let matrix = Matrix { size, points: points.to_vec() };
        let noted = |blocks: &Blocks, place: Point| {
            let lines = blocks.wide().find(|&(own, _)| own == place)?.1;
            Some([lines[0], lines[1]])
        };
        let block = |&place: &Point| Block {
            place,
            lines: [noted(wide, place), noted(tall, [place[1], place[0]])],
        };
        let blocks = wide.places.iter().map(block).collect();
        let alike = [matrix.alike(Axis::X, wide), matrix.alike(Axis::Y, tall)];
        self.0.push(Round { matrix, blocks, alike, grid: None });
    }
}

impl Matrix {
    /// Runs FindGrid, or says what is wrong with the matrix.
    pub fn facts(mut self) -> Result<MatrixFacts, String> {
        let [p, q] = self.size;
        if !self.size.iter().all(|side| (1..=MAX_SIZE).contains(side)) {
            return Err(format!("a matrix is drawn with 1 to {MAX_SIZE} columns and rows"));
        }
        if let Some([x, y]) = self.points.iter().find(|&&[x, y]| x >= p || y >= q) {
            return Err(format!("the cell {}-{} lies outside the {p}×{q} matrix", x + 1, y + 1));
        }
        self.points.sort_unstable();
        self.points.dedup();
        let mut observer = Rounds::default();
        let found = find_grid(self.points.clone(), self.size, R, &mut observer);
        let Rounds(mut rounds) = observer;
        if let Some(found) = found {
            let mut cuts = found.map(|cuts| cuts[0]);
            let last = rounds.len() - 1;
            for (index, round) in rounds.iter_mut().enumerate() {
                let alike = round.alike.iter().flatten().filter(|_| index == last);
                let own = alike.map(|pair| &pair.grid).find(|grid| grid.cuts == cuts).cloned();
                round.grid = own.or_else(|| round.matrix.grid_at(cuts));
                cuts = cuts.map(|cut| cut / SIDE);
            }
        }
        let reduced = Self {
            size: self.size.map(|side| side.div_ceil(SIDE)),
            points: rounds[0].blocks.iter().map(|block| block.place).collect(),
        };
        let lifted = reduced.any_grid().map(|grid| {
            let point_in = |block: &Point| {
                self.points.iter().find(|point| point.map(|at| at / SIDE) == *block)
            };
            let points = grid.points.iter().filter_map(point_in).copied().collect();
            let cuts = grid.cuts.map(|cut| cut * SIDE);
            [grid, ScaledGrid { cuts, points }]
        });
        let bound = paper_d(R) as u32 / 4 * (p + q - 2);
        Ok(MatrixFacts { any: self.any_grid(), rounds, bound, reduced, lifted })
    }

    /// The grid with these cuts, if each part has a point. It is given the one nearest the cuts.
    fn grid_at(&self, cuts: [u32; 2]) -> Option<ScaledGrid> {
        let point_in = |part: [bool; 2]| {
            let own = self.points.iter().filter(|&&[x, y]| [x >= cuts[0], y >= cuts[1]] == part);
            own.min_by_key(|[x, y]| x.abs_diff(cuts[0]) + y.abs_diff(cuts[1])).copied()
        };
        let parts = [[false, false], [false, true], [true, false], [true, true]];
        Some(ScaledGrid { cuts, points: parts.into_iter().map(point_in).collect::<Option<_>>()? })
    }

    /// The grid whose cuts lie nearest the middle.
    fn any_grid(&self) -> Option<ScaledGrid> {
        let [p, q] = self.size;
        let mut all: Vec<_> = (1..p).flat_map(|x| (1..q).map(move |y| [x, y])).collect();
        all.sort_by_key(|&[x, y]| (2 * x).abs_diff(p) + (2 * y).abs_diff(q));
        all.into_iter().find_map(|cuts| self.grid_at(cuts))
    }

    /// `blocks` are those of the mirror image for `Axis::Y`, so all is worked out as for wide ones.
    fn alike(&self, axis: Axis, blocks: &Blocks) -> Option<Alike> {
        let turned = |[a, b]: Point| if axis == Axis::X { [a, b] } else { [b, a] };
        let (lines, rows) =
            blocks.alike().map(|(lines, rows)| (lines, [rows[0], rows[1]])).or_else(|| {
                let beside =
                    |place: Point| blocks.wide().filter(|other| other.0[0] == place[0]).count();
                let ([_, row], lines) = blocks.wide().min_by_key(|wide| Reverse(beside(wide.0)))?;
                let other = (0..turned(self.size)[1].div_ceil(SIDE)).filter(|&other| other != row);
                let is_taken = |other: u32| blocks.places.contains(&[lines[0] / SIDE, other]);
                let other = other
                    .min_by_key(|&other| (is_taken(other), other.abs_diff(row).abs_diff(2)))?;
                Some((lines, [row.min(other), row.max(other)]))
            })?;
        let (mut points, mut lacking) = (vec![], vec![]);
        for (line, row) in lines.iter().flat_map(|&line| rows.map(|row| (line, row))) {
            let is_it = |&point: &Point| turned(point)[0] == line && turned(point)[1] / SIDE == row;
            let there = self.points.iter().copied().find(is_it);
            let point = there.unwrap_or(turned([line, row * SIDE]));
            points.push(point);
            lacking.extend(there.is_none().then_some(point));
        }
        Some(Alike {
            places: rows.map(|row| turned([lines[0] / SIDE, row])),
            lines: [lines[0], lines[1]],
            grid: ScaledGrid { cuts: turned([lines[1], rows[1] * SIDE]), points },
            lacking,
        })
    }
}

/// The kind of matrix that a proof wants for its example.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum MatrixKind {
    /// 32×32, with three wide blocks in a middle column of blocks, and a grid that FindGrid finds
    /// in its second round.
    TwoRounds,
    /// 16×16, with two wide blocks that are alike, and no two tall ones.
    Wide,
    /// The same for tall blocks.
    Tall,
}

impl MatrixKind {
    /// Draws matrices at random until one is of this kind.
    pub fn matrix(self, seed: u32) -> Matrix {
        let (side, count) = if matches!(self, Self::TwoRounds) { (32, 38) } else { (16, 19) };
        let drawn = |attempt: u64| {
            let cells = random((side * side) as usize, u64::from(seed) << 32 | attempt);
            let points = cells.values()[..count].iter().map(|cell| [cell / side, cell % side]);
            Matrix { size: [side; 2], points: points.collect() }
        };
        let suits = |matrix: &Matrix| {
            let MatrixFacts { rounds, .. } = matrix.clone().facts().expect("its points lie in it");
            let is_real = |pair: &Option<Alike>| pair.as_ref().map(|pair| pair.lacking.is_empty());
            let found = rounds[0].alike.each_ref().map(is_real);
            let wide = rounds[0].blocks.iter().filter(|block| block.lines[0].is_some());
            let has_three =
                |column| wide.clone().filter(|block| block.place[0] == column).count() > 2;
            // In a block of three points, it would matter which two columns are marked.
            let in_block = |block: &Block| {
                matrix
                    .points
                    .iter()
                    .filter(|point| point.map(|at| at / SIDE) == block.place)
                    .count()
            };
            let is_plain = rounds[0].blocks.iter().all(|block| in_block(block) <= 2);
            let ends_well = rounds.len() == 2 && rounds[0].grid.is_some();
            match self {
                Self::TwoRounds => {
                    found == [Some(false); 2] && ends_well && (2..6).any(has_three) && is_plain
                }
                Self::Wide => found[0] == Some(true) && found[1] != Some(true),
                Self::Tall => found[1] == Some(true) && found[0] != Some(true),
            }
        };
        (0..).map(drawn).find(suits).expect("the attempts do not end")
    }
}
