//! The paths of a trellis in order of weight, found one at a time by deviation, as in Lawler (1972).
//!
//! The *usual* choice at a node is the first that starts a best way to the end. A path is then a
//! short list of detours from the usual. Following one path offers each detour after its last as a
//! candidate, whose weight the suffix weights give at once.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::path::Path;
use super::trellis::{NodeId, Trellis};
use crate::error::SearchError;
use crate::semiring::PathSemiring;

/// Choice 0 ends the path, and choice `n` takes the node's `n`th edge.
#[derive(Clone, Copy, Debug)]
struct Detour {
    depth: u32,
    choice: u32,
    before_usual: bool,
}

impl Detour {
    /// Where a path that takes this detour sorts, if one that has no more detours sorts at (0, 0).
    fn sort_key(&self) -> (i64, u32) {
        let lead = i64::from(u32::MAX) + 1 - i64::from(self.depth);
        (if self.before_usual { -lead } else { lead }, self.choice)
    }
}

#[derive(Debug)]
struct Candidate<W> {
    weight: W,
    /// Its place among the initial nodes.
    start: u32,
    earlier: Rc<[Detour]>,
    last: Option<Detour>,
}

impl<W> Candidate<W> {
    fn detours(&self) -> impl Iterator<Item = &Detour> {
        self.earlier.iter().chain(&self.last)
    }

    fn sort_keys(&self) -> impl Iterator<Item = (i64, u32)> {
        self.detours().map(Detour::sort_key).chain([(0, 0)])
    }
}

impl<W: PathSemiring> Ord for Candidate<W> {
    /// The best is the greatest, as the heap wants it.
    fn cmp(&self, other: &Self) -> Ordering {
        (other.weight.rank(self.weight))
            .then(other.start.cmp(&self.start))
            .then_with(|| other.sort_keys().cmp(self.sort_keys()))
    }
}

impl<W: PathSemiring> PartialOrd for Candidate<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: PathSemiring> PartialEq for Candidate<W> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<W: PathSemiring> Eq for Candidate<W> {}

/// The iterator of [`Trellis::paths`] and [`Trellis::best_paths`].
///
/// No path visits a node twice. If the candidates outgrow the node limit, the last item is an error.
/// Among paths whose weights differ only by floating-point rounding, the order is not exact.
#[derive(Debug)]
pub struct Paths<'t, W> {
    trellis: &'t Trellis<W>,
    only_best: bool,
    candidates: BinaryHeap<Candidate<W>>,
    on_path: Vec<bool>,
    visited: Vec<NodeId>,
}

impl<W: PathSemiring> Trellis<W> {
    /// All paths, best first and equal ones in transition order. Each is found when it is asked
    /// for, so `.take(n)` gives the n best.
    #[doc(alias = "nbest", alias = "k_shortest_paths")]
    pub fn paths(&self) -> Paths<'_, W> {
        Paths::new(self, false)
    }

    /// The paths that share the best weight, in transition order, each found when it is asked for.
    pub fn best_paths(&self) -> Paths<'_, W> {
        Paths::new(self, true)
    }
}

impl<'t, W: PathSemiring> Paths<'t, W> {
    fn new(trellis: &'t Trellis<W>, only_best: bool) -> Self {
        let starts = (0..)
            .zip(trellis.initial_nodes())
            .map(|(start, &(node, weight))| Candidate {
                weight: weight.times(trellis.suffix_weight(node)),
                start,
                earlier: Rc::new([]),
                last: None,
            });
        let mut candidates: BinaryHeap<_> = starts.filter(|c| c.weight != W::ZERO).collect();
        if let Some(best) = candidates
            .peek()
            .map(|best| best.weight)
            .filter(|_| only_best)
        {
            candidates.retain(|candidate| candidate.weight == best);
        }
        let on_path = vec![false; trellis.nodes().len()];
        Self {
            trellis,
            only_best,
            candidates,
            on_path,
            visited: Vec::new(),
        }
    }

    /// The candidate's path, or `None` if its usual choices could only go on round an ε-cycle.
    fn follow(&mut self, candidate: &Candidate<W>) -> Option<Path<W>> {
        let trellis = self.trellis;
        let detours: Rc<[Detour]> = candidate.detours().copied().collect();
        let mut ahead = detours.iter().peekable();
        for node in self.visited.drain(..) {
            self.on_path[node.index()] = false;
        }
        let (mut node, weight) = trellis.initial_nodes()[candidate.start as usize];
        let mut path = Path {
            weight,
            start: trellis.state(node),
            transitions: Vec::new(),
        };
        loop {
            self.on_path[node.index()] = true;
            self.visited.push(node);
            let depth = path.transitions.len() as u32;
            let best = trellis.suffix_weight(node);
            let onward = trellis.edges(node).iter().map(|edge| {
                let is_new = !self.on_path[edge.target.index()];
                if is_new {
                    edge.weight.times(trellis.suffix_weight(edge.target))
                } else {
                    W::ZERO
                }
            });
            let choices = (0..).zip(std::iter::once(trellis.final_weight(node)).chain(onward));
            let usual = choices
                .clone()
                .find(|&(_, rest)| rest == best)
                .map(|(choice, _)| choice);

            if ahead.peek().is_none() {
                let wanted = |rest| {
                    if self.only_best {
                        rest == best
                    } else {
                        rest != W::ZERO
                    }
                };
                for (choice, rest) in choices.filter(|&(c, rest)| Some(c) != usual && wanted(rest))
                {
                    let before_usual = usual.is_some_and(|usual| choice < usual);
                    self.candidates.push(Candidate {
                        weight: if rest == best {
                            candidate.weight
                        } else {
                            path.weight.times(rest)
                        },
                        start: candidate.start,
                        earlier: Rc::clone(&detours),
                        last: Some(Detour {
                            depth,
                            choice,
                            before_usual,
                        }),
                    });
                }
            }

            let choice = ahead
                .next_if(|d| d.depth == depth)
                .map(|d| d.choice)
                .or(usual)?;
            if choice == 0 {
                path.weight = path.weight.times(trellis.final_weight(node));
                return Some(path);
            }
            let edge = trellis.edges(node)[choice as usize - 1];
            path.weight = path.weight.times(edge.weight);
            path.transitions.push(edge.transition);
            node = edge.target;
        }
    }
}

impl<W: PathSemiring> Iterator for Paths<'_, W> {
    type Item = Result<Path<W>, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut wasted_steps = 0;
        while let Some(candidate) = self.candidates.pop() {
            if self.candidates.len().max(wasted_steps) > self.trellis.limit {
                self.candidates.clear();
                return Some(Err(SearchError::OverLimit(self.trellis.limit)));
            }
            if let Some(path) = self.follow(&candidate) {
                return Some(Ok(path));
            }
            wasted_steps += self.visited.len();
        }
        None
    }
}
