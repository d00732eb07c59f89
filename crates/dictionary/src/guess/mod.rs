//! Guesses what a dictionary lacks, with models that are learned from its own pairs.
//!
//! A [`Guesser`] finds lemmas for an unknown form, such as *blorf* for *blorfed*. A [`Generator`]
//! goes the other way, from a lemma and tags to forms.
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
//! assert_eq!(best.lemma, "blorf");
//! assert_eq!(best.tags, "+PST");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Both wrap the same kind of model, which rewrites an input word into an output word, one edit at
//! a time. The statistics come from the crate `ntvit-learn`. Each part in the table uses only those
//! above it.
//!
//! | part | job |
//! |---|---|
//! | `units.rs`, `vowels.rs` | words as numbered letters and marks, and which of those are vowels |
//! | `script.rs`, `alignment.rs` | the edits from an input to an output, and finding them for a pair |
//! | `features/` | the hashed features from which a network predicts the next edit |
//! | `model/` | from a word to ranked outputs, in either direction |
//! | `guesser/`, `generator/` | the two uses of a model |
//!
//! # Tuned numbers
//!
//! No program fits the constants in these files. They are kept by hand, and were chosen along with
//! the design. The guesser's constants were chosen on lemmas held out of the training files that
//! `docs/accuracy.md` lists, and the generator's on the `dev` files of CoNLL-SIGMORPHON 2017.
//! `scripts/accuracy/guesser.py` and `scripts/accuracy/generator.py` measure a change.

mod alignment;
mod features;
mod generator;
mod guesser;
mod model;
mod script;
mod units;
mod vowels;

pub use self::generator::{Generator, Inflection};
pub(crate) use self::generator::{read_generator, train_generator};
pub use self::guesser::{Guess, Guesser};
pub(crate) use self::guesser::{read_guesser, read_version_2_guesser, train_guesser};
