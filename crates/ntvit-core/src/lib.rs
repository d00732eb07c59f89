//! Best-path search on weighted finite-state machines with any number of tapes: Viterbi's
//! algorithm as Kempe (2006) generalises it.
//!
//! This three-tape machine reads two words and writes their longest common subsequence:
//!
//! ```
//! use ntvit_core::{Label, MachineBuilder, Scratch, Searcher, Symbol, Tropical, Variable};
//!
//! // One variable on several tapes is one symbol: the paper's ⟨?, ?, ?⟩ with {1=2=3}.
//! let (any, epsilon) = (|| vec![Variable(0)], Vec::new);
//!
//! let mut builder = MachineBuilder::<Tropical<i64>>::new(3);
//! let state = builder.add_state();
//! builder.set_initial(state, Tropical(0));
//! builder.set_final(state, Tropical(0));
//! builder.add_transition(state, Label::new([any(), any(), any()]), Tropical(0), state);
//! builder.add_transition(state, Label::new([any(), epsilon(), epsilon()]), Tropical(1), state);
//! builder.add_transition(state, Label::new([epsilon(), any(), epsilon()]), Tropical(1), state);
//!
//! // Read tapes 0 and 1, and take the answer from tape 2.
//! let searcher = Searcher::new(builder.build()?, &[0, 1])?;
//! let word = |text: &str| text.chars().map(Symbol::from).collect::<Vec<_>>();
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
//! | choose weights | [`Tropical`], [`MaxPlus`], [`Probability`], or your own [`PathSemiring`] |

mod epsilon;
mod error;
pub mod hash;
mod hmm;
mod ids;
mod join;
mod label;
mod machine;
mod probability;
mod search;
mod semiring;
mod symbol;

pub use crate::error::{MachineError, SearchError};
pub use crate::ids::{StateId, TransitionId};
pub use crate::label::{Atom, Label, Variable};
pub use crate::machine::{Machine, MachineBuilder, Transition};
pub use crate::probability::Probability;
pub use crate::search::{
    DEFAULT_NODE_LIMIT, Edge, Engine, NodeId, Path, Paths, Scratch, Searcher, Transduction, Trellis,
};
#[doc(hidden)]
pub use crate::search::{LazyTrellis, Successor, best_first};
pub use crate::semiring::{MaxPlus, PathSemiring, Semiring, Tropical};
pub use crate::symbol::{Class, Symbol};
