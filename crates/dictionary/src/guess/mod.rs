//! Lemmas for words that a dictionary lacks, and forms that it lacks, from models of its own pairs.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_dictionary::Builder;
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let builder = Builder::new(&aligner);
//! let mut part = builder.part();
//! for verb in ["walk", "talk", "jump", "climb", "lift", "rain", "snow", "call", "cook", "play"] {
//!     part.add(&format!("{verb}ed"), verb, ["PST"])?;
//! }
//! let dictionary = builder.finish(vec![part])?.with_guesser(|_share_done| ())?;
//!
//! let guesser = dictionary.guesser()?.expect("it has just been given one");
//! let best = &guesser.guess("blorfed", 1)[0];
//! assert_eq!((&*best.lemma, &*best.tags), ("blorf", "+PST"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Each part uses only those above it.
//!
//! | part | job |
//! |---|---|
//! | `frequency` | choosing the commonest of some items |
//! | `units`, `script` | words as letters and marks, and edit scripts between them |
//! | `network/` | a small feed-forward classifier |
//! | `features/` | the hashed features that it is given |
//! | `model/` | from a word to ranked outputs, in either direction |
//! | `guesser/`, `generator/` | the two uses of a model |

mod features;
mod frequency;
mod generator;
mod guesser;
mod model;
mod network;
mod script;
mod units;

#[doc(hidden)]
pub use self::generator::{Generator, Inflection};
pub(crate) use self::generator::{read_generator, train_generator};
pub use self::guesser::{Guess, Guesser};
pub(crate) use self::guesser::{read_guesser, read_version_2_guesser, train_guesser};
