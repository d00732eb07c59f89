//! The algorithms that Kempe (2006) compares, written as the paper describes them. They are timed
//! against the engine and serve as its oracles, so they share no search code with it.

mod fibonacci;
mod intersection;
mod matching;
mod matrix;
mod queue;
mod timing;
mod viterbi;

pub use fibonacci::FibonacciHeap;
pub use intersection::Intersection;
pub use matrix::edit_distance;
pub use queue::{BinaryHeap, BucketQueue, Queue};
pub use timing::fastest_times;
pub use viterbi::fsm_viterbi;

use ntvit_core::{Machine, TransitionId, Tropical};
use ntvit_text::Tokenizer;
use ntvit_text::notation::Reader;

/// A machine that reads on its first two tapes. Its any-symbols have no classes.
pub type Model = Machine<Tropical<i64>>;

/// The weight and the transitions of a best path.
pub type Best = (i64, Vec<TransitionId>);

/// Equation 1, without a filter, as the paper measures it.
pub fn equation_1() -> Model {
    model("(<<?,?,?,?,K>{1=2=3=4}, 0> | <<ε,?,_,?,I>{2=4}, 1> | <<?,ε,?,_,D>{1=3}, 1>)*")
}

/// The machine of an expression with whole weights.
pub fn model(expression: &str) -> Model {
    let reader = Reader::new(
        |_| Tokenizer::default(),
        |weight| Some(Tropical(weight as i64)),
    );
    reader
        .expression(expression)
        .expect("the expression is well formed")
        .machine
}
