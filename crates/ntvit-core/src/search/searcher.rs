//! The [`Searcher`], through which every search of a machine is asked for.
//!
//! It checks the input and chooses one of three *forward passes*. Each of them gives every node of
//! the trellis the weight of the best way to it. The best path is then read out of those weights.
//! `search/mod.rs` defines the terms.

use super::bounded::best_bounded_path;
use super::bundles::Bundles;
use super::dense::DenseTrellis;
use super::forecast::refuse_if_too_large;
use super::keys::PointerKeys;
use super::matcher::Matcher;
use super::node_sets::NodeSets;
use super::readout::Readout;
use super::sparse::SparseTrellis;
use super::trellis::Trellis;
use super::{Path, Transduction};
use crate::error::{MachineError, SearchError};
use crate::machine::{Machine, StateId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// The default limit on the nodes of one search. A search that reaches it holds about 1 GiB.
pub const DEFAULT_NODE_LIMIT: usize = 20_000_000;

/// Nodes are numbered in a `u32`, and a search overshoots its limit a little before it notices. So
/// the limit is kept to half of that range.
const MAX_NODE_LIMIT: usize = 1 << 31;

/// A reading pointer is made of `u32`s, and this length leaves them room to look ahead.
const MAX_INPUT_LENGTH: usize = i32::MAX as usize;

/// [`Engine::Auto`] searches densely up to this many states.
///
/// The dense pass saves all hashing, but also visits the nodes that the input cannot reach, and
/// with many states that is most of them. The number was set by hand.
const MAX_DENSE_STATES: usize = 64;

/// [`Engine::Auto`] searches densely up to this many nodes. The number was set by hand, and keeps
/// the array to 32 MiB for weights of 8 bytes.
const MAX_DENSE_NODES: usize = 1 << 22;

/// Evaluates `$search`, with separate copies of its code for one input string and for two.
///
/// In those copies `$inputs` is rebuilt as a slice whose length the compiler knows. The passes are
/// always inlined, so their loops over the input tapes are unrolled and lose their bounds checks.
macro_rules! with_fixed_arity {
    ($inputs:ident => $search:expr) => {
        match *$inputs {
            [only] => {
                let $inputs = &[only][..];
                $search
            }
            [first, second] => {
                let $inputs = &[first, second][..];
                $search
            }
            _ => $search,
        }
    };
}

/// How to search. Every engine finds the same path.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// The search takes whichever engine suits the machine and the input.
    #[default]
    Auto,
    /// Kempe's trellis, which holds only the nodes reached.
    Sparse,
    /// The whole trellis as one array. If that is over the node limit, the sparse search takes
    /// over.
    Dense,
}

impl Engine {
    /// All the engines.
    pub const ALL: &[Self] = &[Self::Auto, Self::Sparse, Self::Dense];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Sparse => "sparse",
            Self::Dense => "dense",
        }
    }
}

/// The working memory of a search. Reuse it, one for each thread, and searches stop allocating.
#[derive(Clone, Debug)]
pub struct Scratch<W> {
    keys: PointerKeys,
    sparse: SparseTrellis<W>,
    node_sets: NodeSets<W>,
    dense: DenseTrellis<W>,
    readout: Readout<W>,
}

impl<W: PathSemiring> Default for Scratch<W> {
    fn default() -> Self {
        Self {
            keys: PointerKeys::default(),
            sparse: SparseTrellis::default(),
            node_sets: NodeSets::default(),
            dense: DenseTrellis::default(),
            readout: Readout::default(),
        }
    }
}

/// A machine made ready to read strings on chosen input tapes. Threads can share it.
#[derive(Clone, Debug)]
pub struct Searcher<W> {
    matcher: Matcher<W>,
    /// The transitions as the pass by node sets needs them, if the machine is small enough for it.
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
            node_limit: limit.min(MAX_NODE_LIMIT),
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
    /// If there is not one string for each input tape, if the search outgrows the node limit or
    /// the memory, or if rounding makes a cycle that reads nothing improve the weight.
    #[doc(alias = "viterbi", alias = "shortest_path")]
    pub fn best_path<'s>(
        &self,
        inputs: &[&[Symbol]],
        scratch: &'s mut Scratch<W>,
    ) -> Result<Option<&'s Path<W>>, SearchError> {
        self.prepare(inputs, scratch)?;
        let has_path = if self.prefers_dense(&scratch.keys) {
            self.search_dense(inputs, scratch)?
        } else if let Some(bundles) = &self.bundles
            && scratch.keys.are_exact()
        {
            self.search_node_sets(bundles, inputs, scratch)?
        } else {
            self.search_sparse(inputs, scratch)?
        };
        Ok(has_path.then_some(&scratch.readout.path))
    }

    /// The path of [`Self::best_path`], found by best-first search (A*), which need not see most of
    /// the trellis.
    ///
    /// `bound` gets a state and how much of each input is read. It must be admissible: at least as
    /// good as every way from there to the end. If no weight is better than the semiring's
    /// [one](crate::Semiring::ONE), then always returning one is admissible.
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
        best_bounded_path(&self.matcher, inputs, bound, self.node_limit)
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
        let Some(path) = self.best_path(inputs, scratch)? else {
            return Ok(None);
        };
        let outputs = output_tapes
            .iter()
            .map(|&tape| self.output(path, inputs, tape))
            .collect();
        Ok(Some(Transduction {
            outputs,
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
        let Scratch { keys, sparse, .. } = scratch;
        let initial_states = self.machine().initial_states();
        sparse.fill(&self.matcher, initial_states, inputs, keys, self.node_limit)?;
        Trellis::new(&self.matcher, inputs, keys, sparse, self.node_limit)
    }

    /// Does what every forward pass needs first: checks the inputs and works out their keys.
    fn prepare(&self, inputs: &[&[Symbol]], scratch: &mut Scratch<W>) -> Result<(), SearchError> {
        self.check_inputs(inputs)?;
        scratch.keys.prepare(&self.matcher, inputs);
        if !scratch.keys.whole_trellis_fits(self.node_limit) {
            refuse_if_too_large(&self.matcher, inputs, self.node_limit)?;
        }
        Ok(())
    }

    /// Fails unless there is one string for each input tape, and a pointer can count its symbols.
    fn check_inputs(&self, inputs: &[&[Symbol]]) -> Result<(), SearchError> {
        if inputs.len() != self.matcher.arity {
            return Err(SearchError::InputCount {
                expected: self.matcher.arity,
                found: inputs.len(),
            });
        }
        if inputs.iter().any(|input| input.len() > MAX_INPUT_LENGTH) {
            return Err(SearchError::OverLimit(self.node_limit));
        }
        Ok(())
    }

    /// Whether to hold the whole trellis of the inputs that `keys` were prepared for in one array.
    fn prefers_dense(&self, keys: &PointerKeys) -> bool {
        match self.engine {
            Engine::Auto => {
                self.machine().states().len() <= MAX_DENSE_STATES
                    && keys.whole_trellis_fits(MAX_DENSE_NODES.min(self.node_limit))
            }
            Engine::Sparse => false,
            Engine::Dense => keys.whole_trellis_fits(self.node_limit),
        }
    }

    /// Searches over one array, and tells whether that left a path in `scratch.readout`.
    fn search_dense(
        &self,
        inputs: &[&[Symbol]],
        scratch: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        let Scratch {
            keys,
            dense,
            readout,
            ..
        } = scratch;
        let matcher = &self.matcher;
        with_fixed_arity!(inputs => {
            dense.fill(matcher, inputs, keys, self.node_limit)?;
            readout.read(matcher, inputs, keys, dense, self.machine().states())
        })
    }

    /// Searches over hashed node sets, and tells whether that left a path in `scratch.readout`.
    fn search_node_sets(
        &self,
        bundles: &Bundles<W>,
        inputs: &[&[Symbol]],
        scratch: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        let Scratch {
            keys,
            node_sets,
            readout,
            ..
        } = scratch;
        let matcher = &self.matcher;
        with_fixed_arity!(inputs => {
            node_sets.fill(matcher, bundles, inputs, keys, self.node_limit)?;
            readout.read(matcher, inputs, keys, node_sets, self.machine().states())
        })
    }

    /// Searches over hashed nodes, and tells whether that left a path in `scratch.readout`.
    fn search_sparse(
        &self,
        inputs: &[&[Symbol]],
        scratch: &mut Scratch<W>,
    ) -> Result<bool, SearchError> {
        let Scratch {
            keys,
            sparse,
            readout,
            ..
        } = scratch;
        let matcher = &self.matcher;
        let initial_states = self.machine().initial_states();
        with_fixed_arity!(inputs => {
            sparse.fill(matcher, initial_states, inputs, keys, self.node_limit)?;
            // The machine may have millions of states, so only those that were reached are tried.
            let end_states = sparse.states_at(keys.final_key);
            readout.read(matcher, inputs, keys, sparse, end_states)
        })
    }
}
