//! The heap of Fredman and Tarjan (1987), with its nodes in an array indexed by item.

use crate::queue::Queue;

#[derive(Clone, Copy, Default)]
struct Node {
    key: i64,
    parent: Option<usize>,
    child: Option<usize>,
    /// Its neighbours in the ring of its siblings.
    left: usize,
    right: usize,
    degree: usize,
    has_lost_child: bool,
}

/// A Fibonacci heap. Each item may be inserted once.
#[derive(Default)]
pub struct FibonacciHeap {
    nodes: Vec<Node>,
    min: Option<usize>,
    by_degree: Vec<Option<usize>>,
    roots: Vec<usize>,
}

impl FibonacciHeap {
    /// Lowers the key of an item that is in the heap.
    pub fn decrease_key(&mut self, item: usize, key: i64) {
        self.nodes[item].key = key;
        let mut cut = item;
        if self.nodes[item]
            .parent
            .is_some_and(|parent| key < self.nodes[parent].key)
        {
            while let Some(parent) = self.nodes[cut].parent {
                self.nodes[parent].child = self.unlink(cut);
                self.nodes[parent].degree -= 1;
                self.add_root(cut);
                if !std::mem::replace(&mut self.nodes[parent].has_lost_child, true) {
                    break;
                }
                cut = parent;
            }
        }
        self.min = self
            .min
            .map(|min| if key < self.nodes[min].key { item } else { min });
    }

    /// Takes `item` out of its ring, and returns one of those that stay.
    fn unlink(&mut self, item: usize) -> Option<usize> {
        let Node { left, right, .. } = self.nodes[item];
        self.nodes[left].right = right;
        self.nodes[right].left = left;
        (right != item).then_some(right)
    }

    fn link(&mut self, item: usize, ring: Option<usize>, parent: Option<usize>) {
        let (left, right) = ring.map_or((item, item), |left| (left, self.nodes[left].right));
        self.nodes[item] = Node {
            left,
            right,
            parent,
            has_lost_child: false,
            ..self.nodes[item]
        };
        self.nodes[left].right = item;
        self.nodes[right].left = item;
    }

    fn add_root(&mut self, item: usize) {
        self.link(item, self.min, None);
        self.min = self
            .min
            .filter(|&min| self.nodes[min].key <= self.nodes[item].key)
            .or(Some(item));
    }

    fn collect_ring(&mut self, first: Option<usize>) {
        let next = |&item: &usize| Some(self.nodes[item].right).filter(|&next| Some(next) != first);
        self.roots.extend(std::iter::successors(first, next));
    }
}

impl Queue for FibonacciHeap {
    fn insert(&mut self, key: i64, item: usize) {
        self.nodes
            .resize(self.nodes.len().max(item + 1), Node::default());
        self.nodes[item].key = key;
        self.add_root(item);
    }

    fn extract_min(&mut self) -> Option<usize> {
        let min = self.min.take()?;
        let others = self.unlink(min);
        self.collect_ring(others);
        self.collect_ring(self.nodes[min].child);
        while let Some(mut root) = self.roots.pop() {
            while let Some(mut other) = self
                .by_degree
                .get_mut(self.nodes[root].degree)
                .and_then(Option::take)
            {
                if self.nodes[other].key < self.nodes[root].key {
                    std::mem::swap(&mut root, &mut other);
                }
                self.link(other, self.nodes[root].child, Some(root));
                self.nodes[root].child = Some(other);
                self.nodes[root].degree += 1;
            }
            let degree = self.nodes[root].degree;
            self.by_degree
                .resize(self.by_degree.len().max(degree + 1), None);
            self.by_degree[degree] = Some(root);
        }
        while let Some(slot) = self.by_degree.pop() {
            slot.into_iter().for_each(|root| self.add_root(root));
        }
        Some(min)
    }
}
