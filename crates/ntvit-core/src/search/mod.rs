//! Best-path search: Viterbi's algorithm with a reading pointer on each input tape (Kempe, 2006).
//!
//! The files of this folder use the paper's terms. The examples read *swum* and *swim*.
//!
//! - The *reading pointer* says how many symbols of each input have been read. At ⟨3, 2⟩, *swu* and
//!   *sw* have been read. Its *sum* is 5, and its *arity*, the number of input tapes, is 2.
//! - A *node* is a state together with a pointer. The nodes of one pointer are a *node set*, and all
//!   nodes together are the *trellis*.
//! - A *prefix* of a node is a way to it from the start, and a *suffix* is a way from it to the end.
//! - An *ε-transition* reads nothing on any input tape, and so stays within its node set.
//!
//! A search has two parts. The *forward pass* gives each node the weight of its best prefix. It
//! takes the node sets in such an order that all prefixes of a node are known before its
//! transitions are followed. The *readout* then finds the best path from those weights.
//!
//! | file | job |
//! |---|---|
//! | `searcher` | the public entry, which chooses a forward pass |
//! | `cursor`, `pattern`, `index`, `matcher` | finding the transitions that match at a pointer |
//! | `keys`, `storage` | numbering the nodes, and what the tables that hold them share |
//! | `dense` | the forward pass over one array |
//! | `node_sets`, `bundles` | the forward pass over hashed node sets, for small machines |
//! | `sparse` | the forward pass over hashed nodes, for any machine |
//! | `forecast` | refusing at once a trellis that is sure to be too large |
//! | `readout` | the first best path, from the forward pass's weights |
//! | `trellis`, `k_best` | the graph of all paths, and those paths in order of weight |
//! | `best_first`, `bounded` | A* on a lazy trellis, and a machine's trellis as one |

mod best_first;
mod bounded;
mod bundles;
mod cursor;
mod dense;
mod forecast;
mod index;
mod k_best;
mod keys;
mod matcher;
mod node_sets;
mod pattern;
mod readout;
mod searcher;
mod sparse;
mod storage;
mod trellis;

pub use self::best_first::{LazyTrellis, Successor, best_first};
pub use self::k_best::Paths;
pub use self::searcher::{DEFAULT_NODE_LIMIT, Engine, Scratch, Searcher};
pub use self::trellis::{Edge, NodeId, Trellis};
use crate::machine::{StateId, TransitionId};
use crate::symbol::Symbol;

/// A path from an initial state to a final one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Path<W> {
    /// The product of the initial weight, the transitions' weights and the final weight.
    pub weight: W,
    /// The initial state.
    pub start: StateId,
    /// The transitions taken, in order.
    pub transitions: Vec<TransitionId>,
}

/// What the best path has on the output tapes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transduction<W> {
    /// One string for each output tape, in the order asked for.
    pub outputs: Vec<Vec<Symbol>>,
    /// The weight of the path.
    pub weight: W,
}
