//! From Partitioned Clique to Partitioned Permutation Pattern (Theorem 6.1).

use super::graph::{PartitionedGraph, Vertex};
use super::instances::PartitionedInstance;
use crate::families::canonical_grid;
use crate::{Axis, Embedding, Interval, Permutation};
use std::cmp::Reverse;

/// What a point of the text is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// In the first column or the bottom row, where it ties a vertex's three strips together.
    Selector(Vertex),
    /// Where a vertex's middle column crosses its own middle row: both axes must choose alike.
    Vertex(Vertex),
    /// Where the middle column of the first crosses the middle row of the second.
    Edge(Vertex, Vertex),
    /// Present whatever the edges are, to complete the grid.
    Filler,
}

/// The three columns, or the three rows, of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VertexBand {
    /// All three.
    pub whole: Interval,
    /// The middle one, which carries the edges.
    pub middle: Interval,
}

/// A column or a row of the construction, other than the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Strip {
    part: usize,
    vertex: Vertex,
    third: usize,
}

/// Which of a vertex's three strips carries its edges.
const MIDDLE: usize = 1;

/// The strips that cross in a cell. `None` is the first column, or the bottom row.
type Cell = [Option<Strip>; 2];

/// The instance that a graph of k parts becomes, with what each of its points stands for.
///
/// The pattern is the canonical (3k + 1) × (3k + 1) grid. The text has three columns and three
/// rows for each vertex, after one more of each, and a point in every cell, except where the
/// middle strips of two vertices without an edge cross. In the first column and the bottom row the
/// vertices of a part come in reverse, so an embedding takes all three selectors from one of them,
/// and these confine it to the middle strips of that vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CliqueReduction {
    instance: PartitionedInstance,
    /// The cell of the point at each position.
    cells: Vec<Cell>,
}

impl CliqueReduction {
    /// Builds the instance, in O(v² log v) time for v vertices.
    pub fn new(graph: &PartitionedGraph) -> Self {
        let thirds = |(vertex, &part)| [0, 1, 2].map(|third| Some(Strip { part, vertex, third }));
        let of_vertices = graph.part_of().iter().enumerate().flat_map(thirds);
        let strips: Vec<Option<Strip>> = [None].into_iter().chain(of_vertices).collect();
        let all_cells =
            strips.iter().flat_map(|&column| strips.iter().map(move |&row| [column, row]));
        let has_point =
            |&cell: &Cell| !matches!(role(cell), Role::Edge(u, v) if !graph.has_edge(u, v));
        let mut cells: Vec<Cell> = all_cells.filter(has_point).collect();

        // Each column falls and each row rises, but for the reversal in the first of each.
        // Flipping the bits of the vertices reverses their order within a part.
        let along = |own: Option<Strip>, across: Option<Strip>| {
            let vertex = |strip: Strip| if own.is_some() { strip.vertex } else { !strip.vertex };
            across.map(|strip| Strip { vertex: vertex(strip), ..strip })
        };
        cells.sort_unstable_by_key(|&[column, row]| (column, Reverse(along(column, row))));
        let heights: Vec<_> =
            cells.iter().map(|&[column, row]| (row, along(row, column))).collect();

        let side = 3 * graph.part_count() + 1;
        let in_pattern =
            |strip: Option<Strip>| strip.map_or(0, |strip| 1 + 3 * strip.part + strip.third);
        // The canonical grid lists its columns from the left, each from the top down.
        let entry = |&[column, row]: &Cell| in_pattern(column) * side + side - 1 - in_pattern(row);
        let class_of = cells.iter().map(|cell| entry(cell) as u32).collect();
        let text = Permutation::ranking(&heights);
        let instance = PartitionedInstance::new(canonical_grid(side, side), text, class_of);
        Self { instance: instance.expect("each point has a cell of the pattern"), cells }
    }

    /// The pattern, the text and its classes.
    pub fn instance(&self) -> &PartitionedInstance {
        &self.instance
    }

    /// What the point at each position stands for, in O(v²) time.
    pub fn roles(&self) -> Vec<Role> {
        self.cells.iter().copied().map(role).collect()
    }

    /// Where the strips of each vertex lie on `axis`. The selectors lie before the first.
    /// Takes O(v² log v) time.
    pub fn bands(&self, axis: Axis) -> Vec<VertexBand> {
        let mut strips: Vec<Option<Strip>> = self.cells.iter().map(|c| c[axis as usize]).collect();
        strips.sort_unstable();
        let mut extents = vec![];
        let mut low = 0;
        for points in strips.chunk_by(|a, b| a == b) {
            extents.push(Interval { low, high: low + points.len() as u32 - 1 });
            low += points.len() as u32;
        }
        let band =
            |three: &[Interval]| VertexBand { whole: three[0].hull(three[2]), middle: three[1] };
        // The first extent is that of the selectors.
        extents[1..].chunks(3).map(band).collect()
    }

    /// The embedding in the strips of `clique`, if that is a clique with a vertex of each part.
    /// Takes O(kv²) time.
    pub fn embedding_of(&self, clique: &[Vertex]) -> Option<Embedding> {
        let is_chosen =
            |cell: &Cell| cell.iter().flatten().all(|strip| clique.contains(&strip.vertex));
        let positions = (0..).zip(&self.cells).filter(|point| is_chosen(point.1));
        self.instance.check(positions.map(|point| point.0).collect())
    }

    /// The clique that `embedding` stands for, in order, if it solves this instance. Takes
    /// O(k²) time.
    pub fn clique_of(&self, embedding: &Embedding) -> Option<Vec<Vertex>> {
        let checked = self.instance.check(embedding.positions().to_vec())?;
        let vertex = |&position: &u32| match role(self.cells[position as usize]) {
            Role::Vertex(vertex) => Some(vertex),
            _ => None,
        };
        Some(checked.positions().iter().filter_map(vertex).collect())
    }
}

fn role(cell: Cell) -> Role {
    match cell {
        [Some(strip), None] | [None, Some(strip)] => Role::Selector(strip.vertex),
        [Some(column), Some(row)] if column.third == MIDDLE && row.third == MIDDLE => {
            if column == row {
                Role::Vertex(row.vertex)
            } else {
                Role::Edge(column.vertex, row.vertex)
            }
        }
        _ => Role::Filler,
    }
}
