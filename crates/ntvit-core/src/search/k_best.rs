//! The paths of a trellis in order of weight, found one at a time by deviation, as in Lawler
//! (1972).
//!
//! At each node a path makes a *choice*: it ends there, or takes one of the edges. The *usual*
//! choice is the first that starts a best way to the end, and any other is a *detour*. So a path is
//! given by its initial node and a short list of detours, and the best path has none.
//!
//! A heap holds the *candidates*, the paths that may come next. Following a candidate to its end
//! *offers* new ones, each with the same detours and one more at a later node. A candidate's weight
//! is known before it is followed, because every node has the weight of its best *suffix*, the best
//! way from it to the end. `trellis.rs` builds the graph.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::iter;
use std::rc::Rc;

use super::Path;
use super::trellis::{NodeId, Trellis};
use crate::error::SearchError;
use crate::semiring::PathSemiring;

/// What a path does at a node: 0 is to end there, and `n` is to take the node's `n`th edge.
///
/// So choices sort as ties are broken: ending comes first, and then the edges in transition order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct PathChoice(u32);

impl PathChoice {
    const END: Self = Self(0);

    /// The place of the chosen edge among those of its node, or `None` if the path ends.
    #[inline]
    fn edge_index(self) -> Option<usize> {
        (self.0 as usize).checked_sub(1)
    }
}

/// A choice other than the usual one.
#[derive(Clone, Copy, Debug)]
struct Detour {
    /// The number of transitions that the path takes before this choice.
    depth: u32,
    choice: PathChoice,
    /// Whether the choice sorts before the usual one.
    is_before_usual: bool,
}

/// A key by which lists of detours sort as their paths do in transition order.
///
/// Two paths from one node part where the first of them takes a detour that the other does not. If
/// that detour sorts before the usual choice, its path comes first, whatever the other does later.
/// If it sorts after the usual choice, its path comes last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct DetourKey {
    /// This is negative for a detour before the usual choice and positive for one after it. The
    /// earlier the detour is on its path, the further this is from 0.
    offset_from_usual: i64,
    choice: PathChoice,
}

impl DetourKey {
    /// The key that ends every list: from there on, the path makes only usual choices.
    const NO_MORE_DETOURS: Self = Self {
        offset_from_usual: 0,
        choice: PathChoice::END,
    };
}

impl Detour {
    #[inline]
    fn key(&self) -> DetourKey {
        let earliness = i64::from(u32::MAX) + 1 - i64::from(self.depth);
        DetourKey {
            offset_from_usual: if self.is_before_usual {
                -earliness
            } else {
                earliness
            },
            choice: self.choice,
        }
    }
}

/// A path that has not been followed yet.
#[derive(Debug)]
struct CandidatePath<W> {
    weight: W,
    /// The place of its first node among the trellis's initial nodes.
    start: u32,
    /// The detours of the path that offered it. All candidates from that path share the list.
    inherited_detours: Rc<[Detour]>,
    /// The detour that it adds to those. The best path from each initial node has none.
    last_detour: Option<Detour>,
}

impl<W> CandidatePath<W> {
    fn detours(&self) -> impl Iterator<Item = &Detour> {
        self.inherited_detours.iter().chain(&self.last_detour)
    }

    fn detour_keys(&self) -> impl Iterator<Item = DetourKey> {
        self.detours()
            .map(Detour::key)
            .chain([DetourKey::NO_MORE_DETOURS])
    }
}

/// The heap gives its greatest candidate first, so the one that should come first is the greatest:
/// by weight, then by initial node, and then in transition order.
impl<W: PathSemiring> Ord for CandidatePath<W> {
    fn cmp(&self, other: &Self) -> Ordering {
        other
            .weight
            .rank(self.weight)
            .then(other.start.cmp(&self.start))
            .then_with(|| other.detour_keys().cmp(self.detour_keys()))
    }
}

impl<W: PathSemiring> PartialOrd for CandidatePath<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: PathSemiring> PartialEq for CandidatePath<W> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<W: PathSemiring> Eq for CandidatePath<W> {}

/// Which of a trellis's paths are listed.
#[derive(Clone, Copy, Debug, PartialEq)]
enum WantedPaths {
    All,
    OnlyBest,
}

/// The iterator of [`Trellis::paths`] and [`Trellis::best_paths`].
///
/// No path visits a node twice. If the candidates outgrow the node limit, the last item is an
/// error. Among paths whose weights differ only by floating-point rounding, the order is not exact.
#[derive(Debug)]
pub struct Paths<'t, W> {
    trellis: &'t Trellis<W>,
    wanted: WantedPaths,
    candidates: BinaryHeap<CandidatePath<W>>,
    /// The nodes of the path that is being followed, or that was followed last.
    path_nodes: Vec<NodeId>,
    /// For each node of the trellis, whether it is in `path_nodes`.
    is_on_path: Vec<bool>,
}

impl<W: PathSemiring> Trellis<W> {
    /// All paths, best first and equal ones in transition order. Each is found when it is asked
    /// for, so `.take(n)` gives the n best.
    #[doc(alias = "nbest", alias = "k_shortest_paths")]
    pub fn paths(&self) -> Paths<'_, W> {
        Paths::new(self, WantedPaths::All)
    }

    /// The paths that share the best weight, in transition order, each found when it is asked for.
    pub fn best_paths(&self) -> Paths<'_, W> {
        Paths::new(self, WantedPaths::OnlyBest)
    }
}

impl<'t, W: PathSemiring> Paths<'t, W> {
    /// Starts with one candidate for each initial node: the best path from there.
    fn new(trellis: &'t Trellis<W>, wanted: WantedPaths) -> Self {
        let mut candidates = BinaryHeap::new();
        for (start, &(node, initial_weight)) in (0..).zip(trellis.initial_nodes()) {
            let weight = initial_weight.times(trellis.suffix_weight(node));
            if weight != W::ZERO {
                candidates.push(CandidatePath {
                    weight,
                    start,
                    inherited_detours: Rc::new([]),
                    last_detour: None,
                });
            }
        }
        if wanted == WantedPaths::OnlyBest
            && let Some(best) = candidates.peek()
        {
            let best_weight = best.weight;
            candidates.retain(|candidate| candidate.weight == best_weight);
        }
        Self {
            trellis,
            wanted,
            candidates,
            path_nodes: Vec::new(),
            is_on_path: vec![false; trellis.nodes().len()],
        }
    }

    /// Spells the candidate's path out, and offers the candidates that branch off it.
    ///
    /// It returns `None` if the usual choices could only go on round an ε-cycle.
    fn follow(&mut self, candidate: &CandidatePath<W>) -> Option<Path<W>> {
        for node in self.path_nodes.drain(..) {
            self.is_on_path[node.index()] = false;
        }
        let trellis = self.trellis;
        let detours: Rc<[Detour]> = candidate.detours().copied().collect();
        let mut detours_ahead = detours.iter().peekable();
        let (mut node, initial_weight) = trellis.initial_nodes()[candidate.start as usize];
        let mut path = Path {
            weight: initial_weight,
            start: trellis.state(node),
            transitions: Vec::new(),
        };
        loop {
            self.is_on_path[node.index()] = true;
            self.path_nodes.push(node);
            let usual = self.usual_choice(node);
            // What branches off before the last detour has been offered by an earlier path.
            if detours_ahead.peek().is_none() {
                self.offer_detours(candidate, &detours, &path, node, usual);
            }

            let depth = path.transitions.len() as u32;
            let choice = match detours_ahead.next_if(|detour| detour.depth == depth) {
                Some(detour) => detour.choice,
                None => usual?,
            };
            let Some(edge_index) = choice.edge_index() else {
                path.weight = path.weight.times(trellis.final_weight(node));
                return Some(path);
            };
            let edge = trellis.edges(node)[edge_index];
            path.weight = path.weight.times(edge.weight);
            path.transitions.push(edge.transition);
            node = edge.target;
        }
    }

    /// The first choice at `node` that starts a best way to the end. There is none if every such
    /// choice leads back to a node of the path.
    #[inline]
    fn usual_choice(&self, node: NodeId) -> Option<PathChoice> {
        let best_suffix = self.trellis.suffix_weight(node);
        let mut choices = weigh_choices(self.trellis, &self.is_on_path, node);
        let (choice, _) = choices.find(|&(_, suffix)| suffix == best_suffix)?;
        Some(choice)
    }

    /// Adds a candidate for each wanted detour at `node`. The path of `followed` has come there by
    /// `prefix`, and has taken all its `detours`.
    #[inline]
    fn offer_detours(
        &mut self,
        followed: &CandidatePath<W>,
        detours: &Rc<[Detour]>,
        prefix: &Path<W>,
        node: NodeId,
        usual: Option<PathChoice>,
    ) {
        let best_suffix = self.trellis.suffix_weight(node);
        for (choice, suffix) in weigh_choices(self.trellis, &self.is_on_path, node) {
            let is_wanted = match self.wanted {
                WantedPaths::All => suffix != W::ZERO,
                WantedPaths::OnlyBest => suffix == best_suffix,
            };
            if !is_wanted || Some(choice) == usual {
                continue;
            }
            // A path that ties copies the followed path's weight, since multiplying again could
            // round differently.
            let weight = if suffix == best_suffix {
                followed.weight
            } else {
                prefix.weight.times(suffix)
            };
            self.candidates.push(CandidatePath {
                weight,
                start: followed.start,
                inherited_detours: Rc::clone(detours),
                last_detour: Some(Detour {
                    depth: prefix.transitions.len() as u32,
                    choice,
                    is_before_usual: usual.is_some_and(|usual| choice < usual),
                }),
            });
        }
    }
}

/// The choices at `node` in order, each with the weight of the best way to the end that starts with
/// it. An edge back to a node of the path gets the semiring's zero, so that it is never taken.
#[inline]
fn weigh_choices<W: PathSemiring>(
    trellis: &Trellis<W>,
    is_on_path: &[bool],
    node: NodeId,
) -> impl Iterator<Item = (PathChoice, W)> {
    let by_ending = iter::once(trellis.final_weight(node));
    let by_edges = trellis.edges(node).iter().map(|edge| {
        if is_on_path[edge.target.index()] {
            W::ZERO
        } else {
            edge.weight.times(trellis.suffix_weight(edge.target))
        }
    });
    (0..).map(PathChoice).zip(by_ending.chain(by_edges))
}

impl<W: PathSemiring> Iterator for Paths<'_, W> {
    type Item = Result<Path<W>, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        let limit = self.trellis.node_limit;
        // Among many ε-cycles, one candidate after another may come to nothing.
        let mut wasted_steps = 0;
        while let Some(candidate) = self.candidates.pop() {
            if self.candidates.len() > limit || wasted_steps > limit {
                self.candidates.clear();
                return Some(Err(SearchError::OverLimit(limit)));
            }
            if let Some(path) = self.follow(&candidate) {
                return Some(Ok(path));
            }
            wasted_steps += self.path_nodes.len();
        }
        None
    }
}
