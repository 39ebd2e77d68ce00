//! The merge tree, or its part around the newest rectangle.

use super::record::Recording;
use crate::values::Reply;
use permwidth::decomposition::Label;
use serde::Serialize;
use std::collections::VecDeque;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Ancestors shown above the newest rectangle even if their subtrees do not fit.
const CONTEXT: usize = 3;

/// A rectangle of the tree.
#[derive(Debug, Serialize, Tsify)]
pub struct TreeNode {
    /// Its label.
    pub label: Label,
    /// Its parent, if that is shown.
    pub parent: Option<Label>,
    /// Whether it was merged away, is in the family, or is yet to be made.
    #[tsify(type = r#""past" | "present" | "future""#)]
    pub time: &'static str,
    /// Whether it has children that are not shown.
    pub folded: bool,
}

/// A connected part of the merge tree, or a whole forest.
#[derive(Debug, Serialize, Tsify)]
pub struct TreeView {
    /// Each between its two subtrees, of which the one that begins further left comes first.
    pub nodes: Vec<TreeNode>,
    /// The rectangle just made.
    pub newest: Option<Label>,
    /// Whether nothing is left out.
    pub whole: bool,
}

/// Which part of the tree is shown.
struct Window {
    roots: Vec<Label>,
    /// The nodes whose children are shown too.
    unfolded: Vec<Label>,
}

#[wasm_bindgen]
impl Recording {
    /// At most `most` nodes of the tree, which must be at least 3. It takes O(most²) time.
    pub fn tree(&self, step: usize, most: usize) -> Reply<TreeView> {
        Ok(self.tree_at(step, most).into_ts()?)
    }
}

impl Recording {
    /// As [`Self::tree`], from Rust.
    pub fn tree_at(&self, step: usize, most: usize) -> TreeView {
        let family = self.family(step);
        let tree = self.merge_tree();
        let total = self.sequence().rectangles().len();
        let whole = total <= most;
        let Window { mut roots, unfolded } = if whole {
            let roots = self.family(usize::MAX).members().map(|(label, _)| label).collect();
            Window { roots, unfolded: (self.text.len() as Label..total as Label).collect() }
        } else {
            self.window(self.focus(family), most)
        };
        let left_end = |label: &Label| self.rectangle(*label).x.low;
        roots.sort_by_key(left_end);

        // An unfolded node comes off the stack twice: to be opened, which puts it back between its
        // children, and then to be listed.
        let mut nodes = vec![];
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, false)).collect();
        while let Some((label, opened)) = pending.pop() {
            let children = self.sequence().children(label);
            if let Some(mut children) = children.filter(|_| !opened && unfolded.contains(&label)) {
                children.sort_by_key(left_end);
                pending.extend([(children[1], false), (label, true), (children[0], false)]);
                continue;
            }
            let time = match tree.death(label) {
                _ if self.sequence().birth(label) > family.step() => "future",
                Some(death) if death <= family.step() => "past",
                _ => "present",
            };
            let parent = tree.parent(label).filter(|_| !roots.contains(&label));
            nodes.push(TreeNode { label, parent, time, folded: children.is_some() && !opened });
        }
        TreeView { nodes, newest: family.newest(), whole }
    }

    /// A root above `focus`, and the nodes to unfold: the path down to it, then breadth first.
    fn window(&self, focus: Label, most: usize) -> Window {
        let tree = self.merge_tree();
        // How many can be unfolded: the root is one node, and each unfolding shows two more.
        let room = (most - 1) / 2;
        // A subtree of k points is shown whole after k − 1 unfoldings.
        let fits = |label| tree.points(label).len() <= room + 1;
        let ancestors = std::iter::successors(Some(focus), |&label| tree.parent(label));
        let path: Vec<Label> = (0..room)
            .zip(ancestors)
            .take_while(|&(height, label)| height <= CONTEXT || fits(label))
            .map(|(_, label)| label)
            .collect();
        let root = path.last().copied().unwrap_or(focus);
        let mut unfolded = vec![];
        let mut queue = VecDeque::from(path);
        while let Some(label) = queue.pop_front().filter(|_| unfolded.len() < room) {
            if let Some(children) =
                self.sequence().children(label).filter(|_| !unfolded.contains(&label))
            {
                unfolded.push(label);
                queue.extend(children);
            }
        }
        Window { roots: vec![root], unfolded }
    }
}
