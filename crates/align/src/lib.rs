//! Word alignment with the five-tape edit model of Kempe (2006).
//!
//! An [`Aligner`] joins an [`EditModel`] with a [`Filter`] on tape 5 and searches the result.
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
//! | `model`, `stems`, `sounds` | the edit models |
//! | `alignment`, `edit_script`, `label`, `cost` | steps, the five-tape labels that take them, and their costs |
//! | `learn`, `adapt` | models learned from a list: from nothing, or from a built-in one |
//! | `filter` | regular expressions on the steps |
//! | `factored` | a model as an automaton of steps and the costs of symbols |
//! | `aligner`, `batch` | a pair's way through the engines |
//! | `kernel`, `general` | the fast searches, and the one that takes any machine |
//! | `k_best`, `drawing` | a pair's alignments in order, and its trellis as a picture |
//! | `sets` | any number of words at once |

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
mod options;
mod sets;
mod sounds;
mod stems;

#[doc(hidden)]
pub use crate::adapt::{AdaptedCosts, ParseAdaptedError};
pub use crate::aligner::{Aligner, Workspace};
pub use crate::alignment::{Alignment, Column, Step};
pub use crate::cost::{Cost, ParseCostError};
#[doc(hidden)]
pub use crate::edit_script::EditScript;
pub use crate::error::{AlignError, ModelError};
pub use crate::filter::Filter;
pub use crate::k_best::{Alignments, Wanted};
#[doc(hidden)]
pub use crate::kernel::ShortWord;
pub use crate::learn::LearnedCosts;
pub use crate::model::{EditModel, Model};
pub use crate::options::Options;
pub use crate::sets::{Stack, align_several};
