//! Instances of Partitioned Clique.

/// Names a vertex: they are numbered through the parts in order.
pub type Vertex = usize;

/// The most vertices a graph may have. Its permutation has about nine times their square in points.
pub const MAX_VERTICES: usize = 100;

/// Why some parts and edges are not a partitioned graph. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum GraphError {
    #[error("a graph needs at least one part")]
    NoParts,
    #[error("part {} has no vertices", part + 1)]
    EmptyPart { part: usize },
    #[error("the parts are past the limit of {MAX_VERTICES} vertices in all")]
    TooLarge,
    #[error("edge {} names vertex {}, but there are only {count}", edge + 1, vertex.saturating_add(1))]
    UnknownVertex { edge: usize, vertex: Vertex, count: usize },
    #[error("edge {} lies inside part {}, and a clique takes one vertex from each", edge + 1, part + 1)]
    InsidePart { edge: usize, part: usize },
}

/// A graph whose vertices are split into parts. The question is whether it has a clique with one
/// vertex from each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PartitionedGraph {
    part_of: Vec<usize>,
    adjacent: Vec<Vec<bool>>,
}

impl PartitionedGraph {
    /// Checks that each edge joins vertices of two different parts. Takes O(v² + e) time for v
    /// vertices and e edges.
    pub fn new(part_sizes: &[usize], edges: &[[Vertex; 2]]) -> Result<Self, GraphError> {
        if let Some(part) = part_sizes.iter().position(|&size| size == 0) {
            return Err(GraphError::EmptyPart { part });
        }
        let vertices = part_sizes.iter().enumerate();
        let vertices = vertices.flat_map(|(part, &size)| std::iter::repeat_n(part, size));
        // One past the limit is enough to refuse, however large the sizes are.
        let part_of: Vec<usize> = vertices.take(MAX_VERTICES + 1).collect();
        let count = match part_of.len() {
            0 => return Err(GraphError::NoParts),
            count @ ..=MAX_VERTICES => count,
            _ => return Err(GraphError::TooLarge),
        };
        let mut adjacent = vec![vec![false; count]; count];
        for (edge, &[u, v]) in edges.iter().enumerate() {
            if u.max(v) >= count {
                return Err(GraphError::UnknownVertex { edge, vertex: u.max(v), count });
            }
            if part_of[u] == part_of[v] {
                return Err(GraphError::InsidePart { edge, part: part_of[u] });
            }
            adjacent[u][v] = true;
            adjacent[v][u] = true;
        }
        Ok(Self { part_of, adjacent })
    }

    /// The part of each vertex.
    pub fn part_of(&self) -> &[usize] {
        &self.part_of
    }

    /// The number of parts, which is the size of the clique sought.
    pub fn part_count(&self) -> usize {
        self.part_of[self.part_of.len() - 1] + 1
    }

    /// Whether an edge joins the two.
    pub fn has_edge(&self, u: Vertex, v: Vertex) -> bool {
        self.adjacent.get(u).and_then(|row| row.get(v)) == Some(&true)
    }
}
