//! Section 6: the permutation that a partitioned graph becomes, in the plane and in space.

use crate::clock::budget;
use crate::values::{Numbers, Reply};
use permwidth::Axis;
use permwidth::hardness::{self, CliqueReduction, PartitionedGraph, Role};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// With more, their columns could not be told apart in the picture.
const MAX_DRAWN_VERTICES: usize = 9;

/// The first and last coordinate of a vertex's three columns or rows, and of the middle one.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct VertexBand {
    pub whole: [u32; 2],
    pub middle: [u32; 2],
}

impl From<hardness::VertexBand> for VertexBand {
    fn from(hardness::VertexBand { whole, middle }: hardness::VertexBand) -> Self {
        Self { whole: [whole.low, whole.high], middle: [middle.low, middle.high] }
    }
}

/// A point that is no mere filler.
#[derive(Debug, Serialize, Tsify)]
pub struct Token {
    /// Its position in the text.
    pub position: usize,
    /// What it is there for.
    #[tsify(type = r#""selector" | "vertex" | "edge""#)]
    pub role: &'static str,
    /// The ends of an edge, the column's first, or else its vertex twice.
    pub ends: [usize; 2],
}

/// An embedding, and the clique that it stands for.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Solution {
    pub positions: Numbers,
    pub clique: Vec<usize>,
}

/// Both instances that a graph becomes, and their answer.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Reduction {
    /// The part of each vertex.
    pub part_of: Vec<usize>,
    /// The canonical grid that is sought.
    pub pattern: Numbers,
    /// The permutation that it is sought in.
    pub text: Numbers,
    /// For each position of the text, the entry of the pattern that it may stand for.
    pub class_of: Numbers,
    /// For each position of the text, its coordinate on the third axis.
    pub depths: Numbers,
    /// The columns and the rows of each vertex.
    pub vertex_bands: [Vec<VertexBand>; 2],
    /// From left to right.
    pub tokens: Vec<Token>,
    /// Nothing if the text avoids the pattern.
    pub solution: Option<Solution>,
}

/// Reduces a graph, given by its parts' sizes and its edges' ends in turn. The embedding is sought
/// in the plane under the classes, or `in_space` without them.
#[wasm_bindgen(js_name = reduceClique)]
pub fn reduce_clique(
    parts: Vec<usize>,
    edges: Vec<usize>,
    in_space: bool,
    seconds: f64,
) -> Reply<Reduction> {
    let graph = PartitionedGraph::new(&parts, edges.as_chunks().0)?;
    if graph.part_of().len() > MAX_DRAWN_VERTICES {
        let limit = format!("the page draws graphs of up to {MAX_DRAWN_VERTICES} vertices");
        return Err(JsError::new(&limit));
    }
    let reduction = CliqueReduction::new(&graph);
    let instance = reduction.instance();
    let budget = &mut budget(seconds);
    let spatial = instance.to_three_dimensions()?;
    let embedding = if in_space { spatial.solve(budget) } else { instance.solve(budget) }?;
    // A search may stray into other vertices' outer columns and rows. An embedding that keeps to
    // the clique's own is easier to read, so that one is shown.
    let solution = embedding.map(|found| {
        let clique = reduction.clique_of(&found).expect("both reductions keep the solutions");
        let tidy = reduction.embedding_of(&clique).expect("a clique has an embedding");
        Solution { positions: tidy.positions().into(), clique }
    });
    let reply = Reduction {
        part_of: graph.part_of().to_vec(),
        pattern: instance.pattern().values().into(),
        text: instance.text().values().into(),
        class_of: instance.class_of().into(),
        depths: spatial.text()[1].values().into(),
        vertex_bands: Axis::BOTH
            .map(|axis| reduction.bands(axis).into_iter().map(Into::into).collect()),
        tokens: reduction.roles().into_iter().enumerate().filter_map(token).collect(),
        solution,
    };
    Ok(reply.into_ts()?)
}

fn token((position, role): (usize, Role)) -> Option<Token> {
    let (role, ends) = match role {
        Role::Selector(vertex) => ("selector", [vertex; 2]),
        Role::Vertex(vertex) => ("vertex", [vertex; 2]),
        Role::Edge(column, row) => ("edge", [column, row]),
        Role::Filler => return None,
    };
    Some(Token { position, role, ends })
}
