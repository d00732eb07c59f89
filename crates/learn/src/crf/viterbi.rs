//! The Viterbi algorithm, which finds the cheapest path through the labels of some tokens.
//!
//! A *lattice* has a *node* for each label that a token may get. A node has a class, such as a part
//! of speech, and a *cost*, which is its negated score. A path takes one node of each token. It
//! pays their costs, and gains the weights of the transitions between their classes.

use std::ops::Range;

use super::classes::ClassId;
use super::weights::Weights;

/// The labels of some neighbouring tokens. It can be cleared and filled again without allocating.
///
/// It does not add the edges of a sentence by itself: to score the start or the end of a sentence,
/// add a token whose only node has the class [`ClassId::EDGE`].
#[derive(Debug, Default)]
pub struct ClassLattice {
    /// The nodes of all tokens, in order.
    nodes: Vec<ClassNode>,
    /// Where the nodes of each token are in `nodes`.
    tokens: Vec<Range<usize>>,
    /// The result of the last search.
    path: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
struct ClassNode {
    class: ClassId,
    cost: f32,
    /// The cost of the cheapest path from this node to the last token, with its own cost.
    cost_to_end: f32,
    /// Which node of the next token that path takes.
    best_next: usize,
}

/// Which of a token's nodes is the cheapest to go on to, and at what cost.
struct CheapestNode {
    node: usize,
    cost: f32,
}

impl ClassLattice {
    /// Removes all tokens.
    #[inline]
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.tokens.clear();
    }

    /// Adds a label to the current token.
    #[inline]
    pub fn add_node(&mut self, class: ClassId, cost: f32) {
        self.nodes.push(ClassNode {
            class,
            cost,
            cost_to_end: cost,
            best_next: 0,
        });
    }

    /// Ends the current token, so that further nodes belong to the next one.
    ///
    /// # Panics
    /// If the token has no node.
    #[inline]
    pub fn end_token(&mut self) {
        let start = self.tokens.last().map_or(0, |previous| previous.end);
        let nodes = start..self.nodes.len();
        assert!(!nodes.is_empty(), "each token needs a node");
        self.tokens.push(nodes);
    }

    /// The cheapest path: for each token, which of its nodes is taken, counted from 0.
    ///
    /// Of equally cheap paths, the one that takes an earlier node at the first difference wins.
    pub fn best_path(&mut self, weights: &Weights) -> &[usize] {
        self.find_costs_to_end(weights);
        self.follow_best_nodes();
        &self.path
    }

    /// Works from the last token to the first, so that the path can then be read forwards.
    fn find_costs_to_end(&mut self, weights: &Weights) {
        for pair in self.tokens.windows(2).rev() {
            let of_both_tokens = &mut self.nodes[pair[0].start..pair[1].end];
            let (nodes, next_nodes) = of_both_tokens.split_at_mut(pair[0].len());
            for node in nodes {
                let best = cheapest(next_nodes, |next| {
                    next.cost_to_end - weights.transition(node.class, next.class)
                });
                node.cost_to_end = node.cost + best.cost;
                node.best_next = best.node;
            }
        }
    }

    fn follow_best_nodes(&mut self) {
        self.path.clear();
        let Some(first_token) = self.tokens.first() else {
            return;
        };
        let first_nodes = &self.nodes[first_token.clone()];
        let mut taken = cheapest(first_nodes, |node| node.cost_to_end).node;
        for token in &self.tokens {
            self.path.push(taken);
            taken = self.nodes[token.start + taken].best_next;
        }
    }
}

/// The first of `nodes` that has the lowest cost.
#[inline]
fn cheapest(nodes: &[ClassNode], cost_of: impl Fn(&ClassNode) -> f32) -> CheapestNode {
    let mut best = CheapestNode {
        node: 0,
        cost: f32::INFINITY,
    };
    for (index, node) in nodes.iter().enumerate() {
        let cost = cost_of(node);
        if cost < best.cost {
            best = CheapestNode { node: index, cost };
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The class and the cost of each of a token's labels.
    type TokenLabels = Vec<(ClassId, f32)>;

    /// Costs in quarters are summed exactly, and often tie.
    fn random_labels(random: &mut fastrand::Rng) -> TokenLabels {
        let mut labels = Vec::new();
        for _ in 0..random.usize(1..4) {
            let class = ClassId::nth(random.usize(..4));
            labels.push((class, f32::from(random.u8(..8)) / 4.0));
        }
        labels
    }

    /// Every path, in lexicographic order.
    fn all_paths(tokens: &[TokenLabels]) -> Vec<Vec<usize>> {
        let Some((last, earlier)) = tokens.split_last() else {
            return vec![Vec::new()];
        };
        let mut paths = Vec::new();
        for start in all_paths(earlier) {
            for node in 0..last.len() {
                paths.push([&start[..], &[node]].concat());
            }
        }
        paths
    }

    fn cost_of(path: &[usize], tokens: &[TokenLabels], weights: &Weights) -> f32 {
        let mut total = 0.0;
        let mut previous = None;
        for (labels, &node) in tokens.iter().zip(path) {
            let (class, cost) = labels[node];
            total += cost;
            if let Some(previous) = previous {
                total -= weights.transition(previous, class);
            }
            previous = Some(class);
        }
        total
    }

    #[test]
    fn the_best_path_is_the_first_cheapest_of_all_paths() {
        let mut random = fastrand::Rng::with_seed(1);
        let stored: Vec<i8> = (0..1024).map(|_| 4 * random.i8(-6..6)).collect();
        let weights = Weights::from_stored(&stored);
        let mut lattice = ClassLattice::default();
        for length in (0..7).cycle().take(700) {
            let tokens: Vec<TokenLabels> =
                (0..length).map(|_| random_labels(&mut random)).collect();
            lattice.clear();
            for labels in &tokens {
                for &(class, cost) in labels {
                    lattice.add_node(class, cost);
                }
                lattice.end_token();
            }

            let expected = all_paths(&tokens).into_iter().min_by(|first, second| {
                cost_of(first, &tokens, &weights).total_cmp(&cost_of(second, &tokens, &weights))
            });
            assert_eq!(lattice.best_path(&weights), expected.unwrap());
        }
    }
}
