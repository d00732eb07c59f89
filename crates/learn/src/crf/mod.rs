//! A linear-chain conditional random field, or CRF (Lafferty, McCallum and Pereira, 2001).
//!
//! The model labels each token of a sentence with a *choice* and a *class*. For the lemmatiser, a
//! choice for *saw* is the lemma *see* or *saw*, and a class is a part of speech. A *path* has one
//! label for each token. Its score is the sum of the weights of its [features](crate::hashing) and
//! of its *transitions*, which lead from one token's class to the next one's. The probability of a
//! path is proportional to the exponential of its score.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use ntvit_learn::crf::{self, ClassId, ClassLattice, ClassSet, ExampleChoice, TokenExample};
//!
//! // In each training sentence, a noun follows an article.
//! let article = ClassId::nth(0);
//! let verb = ClassId::nth(1);
//! let noun = ClassId::nth(2);
//! let example = |classes: &[ClassId], right_class| {
//!     let classes: ClassSet = classes.iter().copied().collect();
//!     TokenExample {
//!         features: Vec::new(),
//!         choices: vec![ExampleChoice::new(0.0, classes, &[], &[])],
//!         right_choice: 0,
//!         right_class,
//!     }
//! };
//! let sentence = vec![example(&[article], article), example(&[verb, noun], noun)];
//! let weights = crf::train(&[sentence], 1024, |_| ControlFlow::Continue(())).unwrap();
//!
//! let mut lattice = ClassLattice::default();
//! lattice.add_node(article, 0.0);
//! lattice.end_token();
//! lattice.add_node(verb, 0.0);
//! lattice.add_node(noun, 0.0);
//! lattice.end_token();
//! assert_eq!(lattice.best_path(&weights), [0, 1]);
//! ```

// | file | job |
// |---|---|
// | `classes.rs` | classes, and sets of them |
// | `weights.rs` | the hashed table of weights |
// | `example.rs` | a token of the training text |
// | `forward_backward.rs` | the probabilities of classes and transitions in a sentence |
// | `gradient.rs` | the gradient of a sentence's log-likelihood |
// | `training.rs` | fitting the weights by AdaGrad |
// | `viterbi.rs` | the best path through a sentence |

mod classes;
mod example;
mod forward_backward;
mod gradient;
mod training;
mod viterbi;
mod weights;

pub use classes::{ClassId, ClassSet};
pub use example::{ExampleChoice, TokenExample};
pub use training::train;
pub use viterbi::ClassLattice;
pub use weights::{ClassScores, Weights};
