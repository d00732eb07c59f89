//! Best-path search: Viterbi's algorithm with a reading pointer on each input tape (Kempe, 2006).
//!
//! | file | job |
//! |---|---|
//! | `pattern`, `index`, `matcher` | which transitions match at a pointer |
//! | `nodes` | how trellis nodes are numbered |
//! | `dense`, `node_sets`, `sparse` | the forward pass: over an array, over hashed pointers, or over hashed nodes |
//! | `forecast` | refusing at once a trellis that is sure to be too large |
//! | `readout`, `path` | the first best path, from the forward pass's weights |
//! | `trellis`, `k_best` | the graph of all paths, and those in order of weight |
//! | `best_first`, `bounded` | A* on a lazy trellis, and a machine's trellis as one |

mod best_first;
mod bounded;
mod dense;
mod forecast;
mod index;
mod k_best;
mod matcher;
mod node_sets;
mod nodes;
mod path;
mod pattern;
mod readout;
mod sparse;
mod trellis;

pub use self::best_first::{LazyTrellis, Successor, best_first};
pub use self::k_best::Paths;
pub use self::path::{Path, Transduction};
pub use self::trellis::{Edge, NodeId, Trellis};

use self::bounded::Bounded;
use self::dense::Dense;
use self::forecast::refuse_if_too_large;
use self::matcher::Matcher;
use self::node_sets::{Bundles, NodeSets};
use self::nodes::{Keys, with_fixed_arity};
use self::readout::Readout;
use self::sparse::Sparse;
use crate::error::{MachineError, SearchError};
use crate::ids::StateId;
use crate::machine::Machine;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// The default limit on the nodes of one search. A search that reaches it holds about 1 GiB.
pub const DEFAULT_NODE_LIMIT: usize = 20_000_000;

/// How to search. Every engine finds the same path.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Whichever suits the machine and the input.
    #[default]
    Auto,
    /// The paper's trellis, which holds only the nodes reached.
    Sparse,
    /// The whole trellis as one array. If that is over the node limit, the sparse search takes over.
    Dense,
}

impl Engine {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Auto, Self::Sparse, Self::Dense];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["auto", "sparse", "dense"][self as usize]
    }
}

/// The working memory of a search. Reuse it, one for each thread, and searches stop allocating.
#[derive(Clone, Debug)]
pub struct Scratch<W> {
    keys: Keys,
    sparse: Sparse<W>,
    node_sets: NodeSets<W>,
    dense: Dense<W>,
    readout: Readout<W>,
}

impl<W: PathSemiring> Default for Scratch<W> {
    fn default() -> Self {
        Self {
            keys: Keys::default(),
            sparse: Sparse::default(),
            node_sets: NodeSets::default(),
            dense: Dense::default(),
            readout: Readout::default(),
        }
    }
}

/// A machine made ready to read strings on chosen input tapes. Threads can share it.
#[derive(Clone, Debug)]
pub struct Searcher<W> {
    matcher: Matcher<W>,
    bundles: Option<Bundles<W>>,
    engine: Engine,
    node_limit: usize,
}

impl<W: PathSemiring> Searcher<W> {
    /// Prepares `machine` to read one string on each of `input_tapes`, given in any order.
    ///
    /// Transitions may be ε on all input tapes. A cycle of them is never taken, and one that would
    /// improve the weight is refused here.
    ///
    /// # Errors
    /// For such a cycle, and for a tape that the machine lacks or that is given twice.
    pub fn new(machine: Machine<W>, input_tapes: &[usize]) -> Result<Self, MachineError> {
        let matcher = Matcher::new(machine, input_tapes)?;
        Ok(Self {
            bundles: Bundles::of(&matcher),
            matcher,
            engine: Engine::Auto,
            node_limit: DEFAULT_NODE_LIMIT,
        })
    }

    /// Makes [`Self::best_path`] use one engine.
    #[must_use]
    pub fn with_engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Replaces [`DEFAULT_NODE_LIMIT`]. A limit above 2³¹ counts as 2³¹.
    #[must_use]
    pub fn with_node_limit(self, limit: usize) -> Self {
        Self {
            node_limit: limit.min(1 << 31),
            ..self
        }
    }

    /// The machine that is searched.
    pub fn machine(&self) -> &Machine<W> {
        &self.matcher.machine
    }

    /// The best path that accepts `inputs`, or `None` if no path does.
    ///
    /// Of several best paths it is the first: by initial state, then in transition order, and a
    /// path that ends comes before one that goes on.
    ///
    /// # Errors
    /// If there is not one string for each input tape, if the search outgrows the node limit or the memory, or if
    /// rounding makes a cycle that reads nothing improve the weight.
    #[doc(alias = "viterbi", alias = "shortest_path")]
    pub fn best_path<'s>(
        &self,
        inputs: &[&[Symbol]],
        scratch: &'s mut Scratch<W>,
    ) -> Result<Option<&'s Path<W>>, SearchError> {
        self.prepare(inputs, scratch)?;
        let found = if self.prefers_dense(&scratch.keys) {
            self.search_dense(inputs, scratch)?
        } else if let (Some(bundles), Some(_)) = (&self.bundles, scratch.keys.total) {
            self.search_node_sets(bundles, inputs, scratch)?
        } else {
            self.search_sparse(inputs, scratch)?
        };
        Ok(found.then_some(&scratch.readout.path))
    }

    /// The path of [`Self::best_path`], found by best-first search (A*), which need not see most of
    /// the trellis.
    ///
    /// `bound` gets a state and how much of each input is read. It must be admissible: at least as
    /// good as every way from there to the end. If no weight is better than the semiring's
    /// [one](crate::Semiring::ONE), that is such a bound.
    ///
    /// # Errors
    /// If there is not one string for each input tape, or the search outgrows the node limit.
    #[doc(alias = "A*", alias = "heuristic")]
    pub fn best_path_with_bound(
        &self,
        inputs: &[&[Symbol]],
        bound: impl FnMut(StateId, &[u32]) -> W,
    ) -> Result<Option<Path<W>>, SearchError> {
        self.check_inputs(inputs)?;
        Bounded {
            matcher: &self.matcher,
            inputs,
            bound,
        }
        .best_path(self.node_limit)
    }

    /// What the best path has on `output_tapes`, given in any order.
    ///
    /// # Errors
    /// As for [`Self::best_path`].
    ///
    /// # Panics
    /// If the machine lacks one of the tapes.
    pub fn best_transduction(
        &self,
        inputs: &[&[Symbol]],
        output_tapes: &[usize],
        scratch: &mut Scratch<W>,
    ) -> Result<Option<Transduction<W>>, SearchError> {
        Ok(self.best_path(inputs, scratch)?.map(|path| Transduction {
            outputs: output_tapes
                .iter()
                .map(|&tape| self.output(path, inputs, tape))
                .collect(),
            weight: path.weight,
        }))
    }

    /// The string on `tape` of a path that was found for `inputs`.
    ///
    /// An any-symbol that the input does not settle becomes the lowest possible member of its
    /// class or, if that class is infinite, [`Symbol::UNBOUND`].
    ///
    /// # Panics
    /// If the machine has no such tape, or the path comes from another searcher.
    pub fn output(&self, path: &Path<W>, inputs: &[&[Symbol]], tape: usize) -> Vec<Symbol> {
        self.matcher.output(&path.transitions, inputs, tape)
    }

    /// All the paths that accept `inputs`, as a graph: for the n best paths, all best paths, sums
    /// over paths and drawings. Its edges count towards the node limit.
    ///
    /// # Errors
    /// As for [`Self::best_path`].
    #[doc(alias = "lattice")]
    pub fn trellis(
        &self,
        inputs: &[&[Symbol]],
        scratch: &mut Scratch<W>,
    ) -> Result<Trellis<W>, SearchError> {
        self.prepare(inputs, scratch)?;
        let initial = self.machine().initial_states();
        scratch.sparse.fill(
            &self.matcher,
            initial,
            inputs,
            &scratch.keys,
            self.node_limit,
        )?;
        Trellis::new(
            &self.matcher,
            inputs,
            &scratch.keys,
            &scratch.sparse,
            self.node_limit,
        )
    }

    fn prepare(&self, inputs: &[&[Symbol]], scratch: &mut Scratch<W>) -> Result<(), SearchError> {
        self.check_inputs(inputs)?;
        scratch.keys.prepare(&self.matcher, inputs);
        if scratch
            .keys
            .total
            .is_none_or(|total| total > self.node_limit as u64)
        {
            refuse_if_too_large(&self.matcher, inputs, self.node_limit)?;
        }
        Ok(())
    }

    fn check_inputs(&self, inputs: &[&[Symbol]]) -> Result<(), SearchError> {
        let (expected, found) = (self.matcher.input_tapes.len(), inputs.len());
        if expected != found {
            return Err(SearchError::InputCount { expected, found });
        }
        if inputs.iter().any(|input| input.len() > i32::MAX as usize) {
            return Err(SearchError::OverLimit(self.node_limit));
        }
        Ok(())
    }

    /// With many states or tapes, most of the whole trellis is usually out of reach.
    fn prefers_dense(&self, keys: &Keys) -> bool {
        const FEW_STATES: usize = 64;
        const FEW_NODES: usize = 1 << 22;
        let fits = |max: usize| {
            keys.total
                .is_some_and(|total| total <= max.min(self.node_limit) as u64)
        };
        match self.engine {
            Engine::Auto => self.machine().states().len() <= FEW_STATES && fits(FEW_NODES),
            Engine::Sparse => false,
            Engine::Dense => fits(usize::MAX),
        }
    }

    fn search_node_sets(
        &self,
        bundles: &Bundles<W>,
        inputs: &[&[Symbol]],
        Scratch {
            keys,
            node_sets,
            readout,
            ..
        }: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        with_fixed_arity!(inputs => {
            node_sets.fill((&self.matcher, bundles), inputs, keys, self.node_limit)?;
            readout.read(&self.matcher, inputs, keys, node_sets, self.machine().states())
        })
    }

    fn search_dense(
        &self,
        inputs: &[&[Symbol]],
        Scratch {
            keys,
            dense,
            readout,
            ..
        }: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        with_fixed_arity!(inputs => {
            dense.fill(&self.matcher, inputs, keys, self.node_limit)?;
            readout.read(&self.matcher, inputs, keys, &dense.weights, self.machine().states())
        })
    }

    fn search_sparse(
        &self,
        inputs: &[&[Symbol]],
        Scratch {
            keys,
            sparse,
            readout,
            ..
        }: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        with_fixed_arity!(inputs => {
            sparse.fill(&self.matcher, self.machine().initial_states(), inputs, keys, self.node_limit)?;
            let at_end = sparse.nodes.iter().filter(|node| node.pointer_key == keys.end);
            readout.read(&self.matcher, inputs, keys, sparse, at_end.map(|node| node.state))
        })
    }
}
