//! The algorithms that Kempe (2006) compares, written as the paper describes them. They are timed
//! against the engine, the search of `ntvit-core`, and serve as its oracles, so they share no
//! search code with it.
//!
//! | file | job |
//! |---|---|
//! | `model.rs` | machines with two input tapes, and matching their labels |
//! | `viterbi.rs` | the paper's algorithm |
//! | `queue.rs`, `fibonacci.rs` | the priority queues that it can use |
//! | `intersection.rs`, `matrix.rs` | the paper's two alternatives |
//! | `timing.rs`, `bin/` | measuring these, the aligner and lookup |

mod fibonacci;
mod intersection;
mod matrix;
mod model;
mod queue;
mod timing;
mod viterbi;

pub use fibonacci::FibonacciHeap;
pub use intersection::Intersection;
pub use matrix::edit_distance;
pub use model::{BestPath, Inputs, Model, equation_1, parse_model};
pub use queue::{BinaryHeap, BucketQueue, Queue};
pub use timing::{Job, fastest_times};
pub use viterbi::fsm_viterbi;
