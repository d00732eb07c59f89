//! Word alignment with the five-tape edit model of Kempe (2006).
//!
//! An *alignment* writes one word above another, with gaps, so that each column is one [`Step`]:
//!
//! ```text
//! swu_m    the inflected form
//! sw_im    the lemma
//! KKDIK    the steps: keep, keep, delete, insert, keep
//! ```
//!
//! An [`EditModel`] says what the steps cost. It is a machine with five tapes: tapes 1 and 2 read
//! the two words, and tapes 3, 4 and 5 write the three lines above. A [`Filter`] says which strings
//! of steps are permitted. An [`Aligner`] joins the two on tape 5, and searches the result for the
//! cheapest path.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let mut workspace = aligner.workspace();
//! let alignment = aligner.align("swum", "swim", &mut workspace)?;
//! assert_eq!(alignment.ops(), "KKDIK");
//! assert_eq!(alignment.cost().to_string(), "2");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | module | job |
//! |---|---|
//! | `settings` | what a user may choose, with the defaults and the checks |
//! | `step`, `cost`, `label` | steps, their costs, and the five-tape labels that take them |
//! | `alignment`, `edit_script` | an aligned pair, with and without its words |
//! | `model`, `stems`, `sounds`, `model_file` | the edit models, built in or read from text |
//! | `learn`, `adapt` | models learned from a list: from nothing, or from a built-in one |
//! | `filter` | regular expressions on the steps |
//! | `factored` | a model as an automaton of steps and the costs of symbols |
//! | `aligner`, `batch` | a pair's way through the engines |
//! | `kernel`, `general` | the fast searches, and the one that takes any machine |
//! | `k_best`, `drawing` | a pair's alignments in order, and its trellis as a picture |
//! | `sets` | any number of words at once |
//! | `error` | what can be wrong with a model or a pair |

mod adapt;
mod aligner;
mod alignment;
mod batch;
mod cost;
mod drawing;
mod edit_script;
mod error;
mod factored;
mod filter;
mod general;
mod k_best;
mod kernel;
mod label;
mod learn;
mod model;
pub mod model_file;
mod sets;
pub mod settings;
mod sounds;
mod stems;
mod step;

pub use crate::adapt::{AdaptedCosts, ParseAdaptedError};
pub use crate::aligner::{Aligner, Workspace};
pub use crate::alignment::{Alignment, Column};
pub use crate::cost::{Cost, ParseCostError};
pub use crate::edit_script::EditScript;
pub use crate::error::{AlignError, ModelError};
pub use crate::filter::Filter;
pub use crate::k_best::{Alignments, Wanted};
pub use crate::kernel::ShortWord;
pub use crate::learn::{LearnedCosts, LearnedFor};
pub use crate::model::{EditModel, Model};
pub use crate::sets::{Stack, align_several};
pub use crate::settings::Options;
pub use crate::step::Step;
