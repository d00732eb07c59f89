//! Small statistical models that train to the same bits on every processor. They know nothing of
//! dictionaries or files: a caller describes its inputs as numbers, and stores the weights itself.
//!
//! This network learns to tell plurals from past tenses by a word's first and last letter:
//!
//! ```
//! use ntvit_learn::costs::probability_of;
//! use ntvit_learn::hashing::{Feature, hash_sequence};
//! use ntvit_learn::network::{Choice, InstanceSink, Network, SgdSettings};
//!
//! const PLURAL: usize = 0;
//! const PAST: usize = 1;
//!
//! fn features(word: &str) -> [Feature; 2] {
//!     let first_letter = hash_sequence(1, word.chars().next());
//!     let last_letter = hash_sequence(2, word.chars().last());
//!     [first_letter, last_letter]
//! }
//!
//! fn describe(&(word, right): &(&str, usize), sink: &mut InstanceSink<'_>) {
//!     sink.add(&features(word), [Choice { rivals: 0..2, right }]);
//! }
//!
//! let examples = [
//!     ("cats", PLURAL), ("walked", PAST), ("dogs", PLURAL),
//!     ("called", PAST), ("wolves", PLURAL), ("danced", PAST),
//! ];
//! let network = Network::train(&examples, describe, 2, SgdSettings::DEFAULT, &|_share| ());
//!
//! let mut costs = Vec::new();
//! network.class_costs(0..2, &network.embed(&features("blorfed")), &mut costs);
//! assert!(probability_of(costs[PAST]) > 0.9);
//! ```
//!
//! | module | job |
//! |---|---|
//! | [`costs`] | probabilities as negative logarithms, in which every model answers |
//! | [`frequency`] | choosing the commonest items, in an order that depends on no hash |
//! | [`hashing`] | turning a fact about an input into a 32-bit feature |
//! | [`network`] | a classifier with one hidden layer, over such features |
//! | [`log_linear`] | a reranker and a logistic regression, which weigh other models' evidence |
//! | [`ngrams`] | models of how much a word looks like those of a list |
//! | [`crf`] | a conditional random field, which labels the tokens of a sentence together |
//!
//! To give the same bits everywhere, random numbers come from fixed seeds, sums of floats have a
//! fixed order, and logarithms come from `libm`. Reordering a sum therefore changes trained models.

pub mod costs;
pub mod crf;
pub mod frequency;
pub mod hashing;
pub mod log_linear;
pub mod network;
pub mod ngrams;
