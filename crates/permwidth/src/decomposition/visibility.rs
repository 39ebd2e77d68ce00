//! The visibility graph (Section 5), kept up to date merge by merge.

use super::sequence::{Label, Merge};
use crate::{Axis, Rectangle};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, Default)]
struct Vertex {
    rectangle: Rectangle,
    views: [Vec<Label>; 2],
    /// The neighbours in the order of low ends, on each axis.
    previous: [Option<Label>; 2],
    next: [Option<Label>; 2],
}

/// Who views whom in a family of rectangles.
///
/// ```
/// use permwidth::{Axis, Rectangle, decomposition::VisibilityGraph};
///
/// // . 1 .        . 1 .
/// // . . 2   ->   +-3-+
/// // 0 . .        +---+
/// let points = [(0, 0), (1, 2), (2, 1)].map(|(x, y)| Rectangle::point(x, y));
/// let mut graph = VisibilityGraph::new((0..).zip(points));
/// graph.merge([0, 2], 3);
/// assert_eq!(graph.views(3, Axis::X), [1]);
/// assert!(graph.views(3, Axis::Y).is_empty());
/// ```
#[derive(Clone, Debug)]
pub struct VisibilityGraph {
    vertices: FxHashMap<Label, Vertex>,
}

impl VisibilityGraph {
    /// The graph of the m rectangles of `family`, in O(m log m) time plus its number of edges.
    pub fn new(family: impl IntoIterator<Item = (Label, Rectangle)>) -> Self {
        let mut family: Vec<_> = family.into_iter().collect();
        let vertex = |&(label, rectangle): &(Label, Rectangle)| {
            (label, Vertex { rectangle, ..Vertex::default() })
        };
        let mut graph = Self { vertices: family.iter().map(vertex).collect() };
        for axis in Axis::BOTH {
            family.sort_unstable_by_key(|(_, rectangle)| rectangle.on(axis).low);
            for (rank, &(label, rectangle)) in family.iter().enumerate() {
                let later = &family[rank + 1..];
                graph.chain(axis, Some(label), later.first().map(|next| next.0));
                for (other, _) in later.iter().take_while(|(_, r)| r.views(rectangle, axis)) {
                    graph.connect(axis, label, *other);
                }
            }
        }
        graph
    }

    /// The others that `label` views on `axis`, in no particular order.
    ///
    /// # Panics
    /// If `label` is not in the family.
    pub fn views(&self, label: Label, axis: Axis) -> &[Label] {
        &self.vertices[&label].views[axis as usize]
    }

    /// Replaces two rectangles with their bounding box, labelled `made`. In a d-wide family it
    /// takes O(d²) time, as in Section 5.1.
    ///
    /// # Panics
    /// If either is not in the family.
    pub fn merge(&mut self, merge: Merge, made: Label) {
        let [a, b] = merge.map(|label| self.vertices[&label].rectangle);
        let rectangle = a.hull(b);
        self.vertices.insert(made, Vertex { rectangle, ..Vertex::default() });
        for axis in Axis::BOTH {
            let [first, second] =
                if a.on(axis).low <= b.on(axis).low { merge } else { [merge[1], merge[0]] };
            let next = |label: &Label| self.vertices[label].next[axis as usize];
            // Whatever the box views either reaches its first part or begins inside it.
            let mut seen = self.views(first, axis).to_vec();
            let later = std::iter::successors(next(&first), next);
            seen.extend(later.take_while(|l| self.vertices[l].rectangle.views(rectangle, axis)));
            seen.sort_unstable();
            seen.dedup();
            for other in seen.into_iter().filter(|other| !merge.contains(other)) {
                self.vertex(other).views[axis as usize].retain(|label| !merge.contains(label));
                self.connect(axis, made, other);
            }
            // In the order of low ends the second part drops out, and the box replaces the first.
            let (previous, next) = self.place(axis, second);
            self.chain(axis, previous, next);
            let (previous, next) = self.place(axis, first);
            self.chain(axis, previous, Some(made));
            self.chain(axis, Some(made), next);
        }
        for label in merge {
            self.vertices.remove(&label);
        }
    }

    fn vertex(&mut self, label: Label) -> &mut Vertex {
        self.vertices.get_mut(&label).expect("the rectangle is in the family")
    }

    fn place(&self, axis: Axis, label: Label) -> (Option<Label>, Option<Label>) {
        let vertex = &self.vertices[&label];
        (vertex.previous[axis as usize], vertex.next[axis as usize])
    }

    fn chain(&mut self, axis: Axis, previous: Option<Label>, next: Option<Label>) {
        if let Some(label) = previous {
            self.vertex(label).next[axis as usize] = next;
        }
        if let Some(label) = next {
            self.vertex(label).previous[axis as usize] = previous;
        }
    }

    fn connect(&mut self, axis: Axis, a: Label, b: Label) {
        self.vertex(a).views[axis as usize].push(b);
        self.vertex(b).views[axis as usize].push(a);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    /// Proposition 5.4.
    #[test]
    fn updated_and_rebuilt_graphs_match_the_definition() {
        for_all(30, any_merges(2..=24), |(text, merges)| {
            let families = naive_families(&text, &merges);
            let mut updated = VisibilityGraph::new(families[0].clone());
            for (family, &merge) in families[1..].iter().zip(&merges) {
                updated.merge(merge, family.last().unwrap().0);
                for graph in [&updated, &VisibilityGraph::new(family.clone())] {
                    for (&(label, _), axis) in family.iter().cartesian_product(Axis::BOTH) {
                        let views = graph.views(label, axis).iter().copied().sorted().collect_vec();
                        assert_eq!(views, naive_views(family, label, axis));
                    }
                }
            }
        });
    }
}
