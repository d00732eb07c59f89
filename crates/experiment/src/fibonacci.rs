//! The heap of Fredman and Tarjan (1987), with its nodes in an array indexed by item.
//!
//! It is a set of trees in which no node has a lower key than its parent. The roots form a ring,
//! and so do the children of each node. Trees are merged only when the minimum is taken.

use crate::queue::Queue;

#[derive(Clone, Copy, Default)]
struct Node {
    key: i64,
    parent: Option<usize>,
    /// Any one of its children.
    child: Option<usize>,
    /// Its neighbours in the ring of its siblings.
    left: usize,
    right: usize,
    /// The number of its children.
    degree: usize,
    has_lost_child: bool,
}

/// A Fibonacci heap. Each item may be inserted once.
#[derive(Default)]
pub struct FibonacciHeap {
    nodes: Vec<Node>,
    /// The root with the lowest key.
    min: Option<usize>,
    /// While the minimum is taken, these are the trees that wait to be merged.
    loose_roots: Vec<usize>,
    /// While the minimum is taken, this has the merged tree of each degree.
    root_by_degree: Vec<Option<usize>>,
}

impl FibonacciHeap {
    /// Lowers the key of an item that is in the heap.
    pub fn decrease_key(&mut self, item: usize, key: i64) {
        self.nodes[item].key = key;
        if let Some(parent) = self.nodes[item].parent
            && key < self.nodes[parent].key
        {
            self.cut(item);
        }
        if self.min.is_some_and(|min| key < self.nodes[min].key) {
            self.min = Some(item);
        }
    }

    /// Makes `item` a root. An ancestor that thereby loses its second child becomes one too, which
    /// keeps the trees bushy.
    fn cut(&mut self, mut item: usize) {
        while let Some(parent) = self.nodes[item].parent {
            self.nodes[parent].child = self.unlink(item);
            self.nodes[parent].degree -= 1;
            self.add_root(item);
            if !self.nodes[parent].has_lost_child {
                self.nodes[parent].has_lost_child = true;
                return;
            }
            item = parent;
        }
    }

    /// Takes `item` out of its ring, and returns an item that stays in the ring, if any does.
    fn unlink(&mut self, item: usize) -> Option<usize> {
        let Node { left, right, .. } = self.nodes[item];
        self.nodes[left].right = right;
        self.nodes[right].left = left;
        (right != item).then_some(right)
    }

    /// Puts `item` into a ring beside `neighbour`, or into a ring of its own.
    fn link(&mut self, item: usize, neighbour: Option<usize>, parent: Option<usize>) {
        let left = neighbour.unwrap_or(item);
        let right = neighbour.map_or(item, |neighbour| self.nodes[neighbour].right);
        let node = &mut self.nodes[item];
        node.left = left;
        node.right = right;
        node.parent = parent;
        node.has_lost_child = false;
        self.nodes[left].right = item;
        self.nodes[right].left = item;
    }

    fn add_root(&mut self, item: usize) {
        self.link(item, self.min, None);
        let key = self.nodes[item].key;
        if self.min.is_none_or(|min| key < self.nodes[min].key) {
            self.min = Some(item);
        }
    }

    /// Adds all members of the ring of `first` to the loose roots.
    fn loosen_ring(&mut self, first: Option<usize>) {
        let Some(first) = first else { return };
        let mut item = first;
        loop {
            self.loose_roots.push(item);
            item = self.nodes[item].right;
            if item == first {
                return;
            }
        }
    }

    /// Merges the tree of `root` with those of its degree, until no other has its degree.
    fn merge_by_degree(&mut self, mut root: usize) {
        loop {
            let degree = self.nodes[root].degree;
            if self.root_by_degree.len() <= degree {
                self.root_by_degree.resize(degree + 1, None);
            }
            let Some(mut other) = self.root_by_degree[degree].take() else {
                self.root_by_degree[degree] = Some(root);
                return;
            };
            if self.nodes[other].key < self.nodes[root].key {
                std::mem::swap(&mut root, &mut other);
            }
            self.link(other, self.nodes[root].child, Some(root));
            self.nodes[root].child = Some(other);
            self.nodes[root].degree += 1;
        }
    }
}

impl Queue for FibonacciHeap {
    fn insert(&mut self, key: i64, item: usize) {
        if self.nodes.len() <= item {
            self.nodes.resize(item + 1, Node::default());
        }
        self.nodes[item].key = key;
        self.add_root(item);
    }

    fn extract_min(&mut self) -> Option<usize> {
        let min = self.min.take()?;
        let other_roots = self.unlink(min);
        self.loosen_ring(other_roots);
        self.loosen_ring(self.nodes[min].child);
        while let Some(root) = self.loose_roots.pop() {
            self.merge_by_degree(root);
        }
        while let Some(slot) = self.root_by_degree.pop() {
            if let Some(root) = slot {
                self.add_root(root);
            }
        }
        Some(min)
    }
}
