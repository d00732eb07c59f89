//! Best-path search on weighted finite-state machines with any number of tapes: Viterbi's
//! algorithm as Kempe (2006) generalises it.
//!
//! Each transition of an n-tape machine has a weight and a *label*, which holds one string for each
//! tape. A search is given a string for some of the tapes, the *input tapes*. It finds the path
//! with the best weight among those that spell these strings. What that path has on the other tapes
//! is the *best transduction*. The crate knows nothing of words or files: a symbol is a number.
//!
//! This three-tape machine reads two words and writes their longest common subsequence:
//!
//! ```
//! use ntvit_core::{Label, MachineBuilder, Scratch, Searcher, Symbol, Tropical, Variable};
//!
//! // One variable on several tapes is one symbol: the paper's ⟨?, ?, ?⟩ with {1=2=3}.
//! let any = Variable(0);
//! let keep = Label::new([vec![any], vec![any], vec![any]]);
//! let skip_on_first = Label::new([vec![any], vec![], vec![]]);
//! let skip_on_second = Label::new([vec![], vec![any], vec![]]);
//!
//! let mut builder = MachineBuilder::<Tropical<i64>>::new(3);
//! let state = builder.add_state();
//! builder.set_initial(state, Tropical(0));
//! builder.set_final(state, Tropical(0));
//! builder.add_transition(state, keep, Tropical(0), state);
//! builder.add_transition(state, skip_on_first, Tropical(1), state);
//! builder.add_transition(state, skip_on_second, Tropical(1), state);
//!
//! fn word(text: &str) -> Vec<Symbol> {
//!     text.chars().map(Symbol::from).collect()
//! }
//!
//! // Read tapes 0 and 1, and take the answer from tape 2.
//! let searcher = Searcher::new(builder.build()?, &[0, 1])?;
//! let best = searcher
//!     .best_transduction(&[&word("gemacht"), &word("machen")], &[2], &mut Scratch::default())?
//!     .expect("this machine accepts every pair");
//!
//! assert_eq!(best.outputs, [word("mach")]);
//! assert_eq!(best.weight, Tropical(5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | build a machine | [`MachineBuilder`], [`Label`], [`Machine::hidden_markov_model`] |
//! | filter or reweight one tape | [`Machine::join`] |
//! | find the best path or transduction | [`Searcher`] |
//! | find the n best paths, or all best paths | [`Searcher::trellis`], then [`Trellis::paths`] or [`Trellis::best_paths`] |
//! | search many tapes with a bound on the rest of the way (A*) | [`Searcher::best_path_with_bound`] |
//! | search a machine that is too large to build | [`best_first`] on a [`LazyTrellis`] |
//! | choose weights | [`Tropical`], [`MaxPlus`], [`Probability`], or your own [`PathSemiring`] |

// A `machine` has weights from a `semiring`, such as `probability`, and each `label` is made of
// `symbol`s. Machines come from a `builder`, from the tables of an `hmm`, or from a `join`.
// `epsilon` refuses those that have no best path, and `search` finds the best path of the others.
mod builder;
mod epsilon;
mod error;
pub mod hash;
mod hmm;
mod join;
mod label;
mod machine;
mod probability;
mod search;
mod semiring;
mod symbol;

pub use crate::builder::MachineBuilder;
pub use crate::error::{MachineError, SearchError};
pub use crate::label::{Atom, Label, Variable};
pub use crate::machine::{Machine, StateId, Transition, TransitionId};
pub use crate::probability::Probability;
pub use crate::search::{
    DEFAULT_NODE_LIMIT, Edge, Engine, LazyTrellis, NodeId, Path, Paths, Scratch, Searcher,
    Successor, Transduction, Trellis, best_first,
};
pub use crate::semiring::{MaxPlus, PathSemiring, Semiring, Tropical};
pub use crate::symbol::{Class, Symbol};
