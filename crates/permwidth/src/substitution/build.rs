//! Finds the substitution decomposition in one pass from left to right.
//!
//! The points read so far form a row of maximal intervals. A new interval ends at the new point
//! and starts where one of those does. A start is ruled out for good once the values from there on
//! enclose a value that lies further left. Only the last start not ruled out needs a test: if its
//! values skip one, that value lies further right, and every earlier start skips it too.
//!
//! Take 32514. The 2 joins 3 as a skew sum. With 5 the values from the first start on skip 4, so 5
//! becomes a start itself. The 1 rules that one out, as 5 and 1 enclose the values to their left,
//! and the 4 does the same to 1. Now the first start skips nothing, and 32, 5, 1 and 4 are joined.

use super::tree::{Kind, Node, Tree};
use crate::{Interval, Permutation};
use std::borrow::Cow;

/// A maximal interval so far. It may still gain children, so these wait in `Builder::waiting`.
#[derive(Clone, Copy)]
struct Open {
    kind: Kind,
    left: u32,
    values: Interval,
    first_waiting: u32,
}

/// An open block at which an interval may yet start.
struct Start {
    open: u32,
    /// The values from here to the next start.
    values: Interval,
    /// The values that an interval starting here may take.
    room: Interval,
}

struct Builder<'a> {
    tree: Tree<'a>,
    open: Vec<Open>,
    waiting: Vec<u32>,
}

impl<'a> Tree<'a> {
    /// Decomposes `text`, in linear time and space and with no recursion.
    pub fn new(text: &'a Permutation) -> Self {
        let children = Vec::with_capacity(text.len());
        let tree = Tree { text: Cow::Borrowed(text), nodes: vec![], children };
        let mut builder = Builder { tree, open: vec![], waiting: vec![] };
        let mut starts = vec![];
        for ((position, &value), room) in (0..).zip(text.values()).zip(rooms(text)) {
            builder.add_point(position, value, room, &mut starts);
        }
        builder.close_last();
        builder.tree
    }
}

/// For each point, the values around its own that no point further left takes.
fn rooms(text: &Permutation) -> Vec<Interval> {
    // Call those values the point's *room*. The points are deleted from the right, and entry `v +
    // 1` holds the room of the value `v` among the points still there.
    let mut by_value: Vec<Interval> =
        (0..text.len() as u32 + 2).map(|entry| Interval::point(entry.wrapping_sub(1))).collect();
    let mut rooms = vec![Interval::default(); text.len()];
    for (room, &value) in rooms.iter_mut().zip(text.values()).rev() {
        *room = by_value[value as usize + 1];
        // With this point gone, the values just below and just above its room gain that room.
        by_value[room.low as usize].high = room.high;
        by_value[room.high as usize + 2].low = room.low;
    }
    rooms
}

impl Builder<'_> {
    /// Opens a block for the point, and joins every interval that ends with it.
    #[inline]
    fn add_point(&mut self, position: u32, value: u32, room: Interval, starts: &mut Vec<Start>) {
        let values = Interval::point(value);
        let mut last = Start { open: self.open.len() as u32, values, room };
        let first_waiting = self.waiting.len() as u32;
        self.open.push(Open { kind: Kind::Point, left: position, values, first_waiting });
        // The values from the start in hand to the new point.
        let mut passed = values;
        while let Some(start) = starts.last_mut() {
            passed = passed.hull(start.values);
            if start.room.contains(passed) {
                start.values = passed;
                let left = self.open[start.open as usize].left;
                let skips_a_value = passed.high - passed.low != position - left;
                if skips_a_value {
                    break;
                }
                self.join(start.open as usize, passed);
                last = Start { ..*start };
            }
            // It is ruled out, or it has become `last`.
            starts.pop();
        }
        starts.push(last);
    }

    /// Joins the open blocks from `first` on, which together take `values`.
    fn join(&mut self, first: usize, values: Interval) {
        let head = self.open[first];
        let kind = match self.open.len() - first {
            2 if head.values.low == values.low => Kind::Sum,
            2 => Kind::Skew,
            _ => Kind::Simple,
        };
        if kind == Kind::Simple {
            let mut children: Vec<u32> =
                (first..self.open.len()).map(|_| self.close_last()).collect();
            children.reverse();
            self.waiting.append(&mut children);
        } else {
            let second = self.close_last();
            if head.kind == kind {
                // A sum is no child of a sum. Its children are waiting already, and get one more.
                self.open.pop();
            } else {
                let first = self.close_last();
                self.waiting.push(first);
            }
            self.waiting.push(second);
        }
        self.open.push(Open { kind, values, ..head });
    }

    /// Moves the last open block into the tree, and returns its number.
    #[inline]
    fn close_last(&mut self) -> u32 {
        let Open { kind, left, values, first_waiting } = self.open.pop().expect("a block is open");
        if kind == Kind::Point {
            return left;
        }
        let tree = &mut self.tree;
        tree.nodes.push(Node { kind, left, values, first_child: tree.children.len() as u32 });
        tree.children.extend(self.waiting.drain(first_waiting as usize..));
        (tree.text.len() + tree.nodes.len() - 1) as u32
    }
}
