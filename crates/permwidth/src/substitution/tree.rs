//! The substitution decomposition, as an arena of blocks.

use crate::{Interval, Permutation, Rectangle};
use std::borrow::Cow;

/// How a block is made of its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// One point, with no children.
    Point,
    /// Two or more children, rising. None is a sum.
    Sum,
    /// Two or more children, falling. None is a skew sum.
    Skew,
    /// Four or more children, arranged as a simple permutation.
    Simple,
}

/// A block of two or more points. Its children end where those of the next node begin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub kind: Kind,
    pub left: u32,
    pub values: Interval,
    pub first_child: u32,
}

/// The substitution decomposition: the tree of those intervals that overlap no other.
///
/// An interval is a set of points that is contiguous in both position and value. The width of a
/// permutation is the largest width of a skeleton (Proposition 3.4), and a simple pattern occurs
/// in it only if it occurs in a skeleton.
///
/// ```
/// use permwidth::{Permutation, substitution::{Kind, Tree}};
///
/// let text = Permutation::from_one_based(&[3, 2, 5, 1, 4])?;
/// let tree = Tree::new(&text);
/// assert_eq!(tree.root().skeleton().compact(), "2413");
/// assert_eq!(tree.root().representatives(), [0, 2, 3, 4]);
/// assert_eq!(tree.root().children().next().unwrap().kind(), Kind::Skew);
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tree<'a> {
    pub(super) text: Cow<'a, Permutation>,
    pub(super) nodes: Vec<Node>,
    /// Points go by their position, and node `i` by `n + i`.
    pub(super) children: Vec<u32>,
}

impl Tree<'_> {
    /// The same tree, with a copy of its text.
    pub(crate) fn into_owned(mut self) -> Tree<'static> {
        // It is about to be kept, and the lists may have grown to twice what they hold.
        self.nodes.shrink_to_fit();
        self.children.shrink_to_fit();
        Tree {
            text: Cow::Owned(self.text.into_owned()),
            nodes: self.nodes,
            children: self.children,
        }
    }

    /// The block of all points.
    pub fn root(&self) -> Block<'_> {
        Block { tree: self, id: (self.text.len() + self.nodes.len() - 1) as u32 }
    }

    /// The blocks of two or more points, each after its children.
    pub fn blocks(&self) -> impl DoubleEndedIterator<Item = Block<'_>> + ExactSizeIterator {
        (self.text.len() as u32..self.root().id + 1).map(|id| Block { tree: self, id })
    }

    /// The blocks of kind [`Kind::Simple`]. A separable permutation has none.
    pub fn simple_blocks(&self) -> impl DoubleEndedIterator<Item = Block<'_>> {
        self.blocks().filter(|block| block.kind() == Kind::Simple)
    }

    /// Whether the only intervals are the single points and the whole. So 1, 12 and 21 are simple.
    pub fn is_simple(&self) -> bool {
        self.text.len() <= 2 || (self.nodes.len() == 1 && self.root().kind() == Kind::Simple)
    }
}

/// A node of a [`Tree`].
#[derive(Clone, Copy)]
pub struct Block<'a> {
    tree: &'a Tree<'a>,
    id: u32,
}

#[allow(clippy::len_without_is_empty)] // never empty
impl<'a> Block<'a> {
    /// A number below `2n` for tables: a point's position, or `n` plus the place in
    /// [`Tree::blocks`].
    pub fn index(self) -> usize {
        self.id as usize
    }

    /// How the block is made of its children.
    pub fn kind(self) -> Kind {
        self.node().map_or(Kind::Point, |node| node.kind)
    }

    /// The square that holds the block's points. No other point views it.
    pub fn rectangle(self) -> Rectangle {
        match self.node() {
            None => Rectangle::point(self.id, self.tree.text.values()[self.index()]),
            Some(&Node { left, values, .. }) => Rectangle {
                x: Interval { low: left, high: left + values.high - values.low },
                y: values,
            },
        }
    }

    /// The number of points.
    pub fn len(self) -> usize {
        self.node().map_or(1, |node| (node.values.high - node.values.low) as usize + 1)
    }

    /// The children, from left to right.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Block<'a>> + ExactSizeIterator {
        let tree = self.tree;
        let range = self.node().map_or(0..0, |node| {
            let next = Block { tree, id: self.id + 1 }.node();
            node.first_child as usize..next.map_or(tree.children.len(), |n| n.first_child as usize)
        });
        tree.children[range].iter().map(move |&id| Block { tree, id })
    }

    /// The position of each child's first point. These points form the
    /// [`skeleton`](Self::skeleton). Takes O(k) time for k children.
    pub fn representatives(self) -> Vec<u32> {
        self.children().map(|child| child.rectangle().x.low).collect()
    }

    /// The permutation in which the children are arranged, or 1 for a point. For k children it
    /// takes O(k log k) time, and O(k) if they average at most 64 points.
    pub fn skeleton(self) -> Permutation {
        if self.kind() == Kind::Point {
            return Permutation::trusted(vec![0]);
        }
        let bottom = self.rectangle().y.low;
        let heights = self.children().map(|child| child.rectangle().y.low - bottom);
        Permutation::ranking_distinct(heights.collect(), self.len())
    }

    fn node(self) -> Option<&'a Node> {
        self.tree.nodes.get(self.index().checked_sub(self.tree.text.len())?)
    }
}
