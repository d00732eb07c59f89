//! Lemmas for words that a dictionary lacks, and forms that it lacks, from models of its own pairs.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_lexicon::dictionary::Builder;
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
//! | file | job |
//! |---|---|
//! | `guesser`, `generator` | the two front ends of a model, with `guesser_training` |
//! | `inventory`, `paradigms` | what each of them gathers from its dictionary |
//! | `case`, `truecaser` | folding letter case, and restoring it |
//! | `tagger` | tags, or a case, for the chosen lemma |
//! | `model`, `training` | from a word to ranked outputs, and how that is learned |
//! | `ranking` | the log-linear reranker, and its calibration |
//! | `ensemble` | proposes candidates, and gathers each model's evidence on them |
//! | `transducer` | a network that gives an edit script its probability |
//! | `lattice` | beam search, which leaves a weighted machine for the engine to decode |
//! | `ngram`, `tag_model` | a language model of the outputs, and a classifier of their tags |
//! | `units`, `script`, `context` | words as letters and marks, edit scripts, and tags with sibling forms |
//! | `features`, `extractor` | the hashed feature templates |
//! | `vector`, `network`, `sgd` | a feed-forward network: its arithmetic, its layers and its training |
//! | `store`, `compression`, `version_2` | models as bytes |

mod case;
mod compression;
mod context;
mod ensemble;
mod extractor;
mod features;
mod generator;
mod guesser;
mod guesser_training;
mod inventory;
mod lattice;
mod model;
mod network;
mod ngram;
mod paradigms;
mod ranking;
mod script;
mod sgd;
mod store;
mod tag_model;
mod tagger;
mod training;
mod transducer;
mod truecaser;
mod units;
mod vector;
mod version_2;

pub use self::generator::{Generator, Inflection};
pub(crate) use self::generator::{read_generator, train_generator};
pub use self::guesser::{Guess, Guesser};
pub(crate) use self::guesser_training::train_guesser;
pub(crate) use self::store::read_guesser;
pub(crate) use self::version_2::read_version_2_guesser;
