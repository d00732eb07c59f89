//! Aligning words: a pair, a list of pairs, or a set of any size.
//!
//! ```
//! use ntvit::alignment::{Aligner, Model};
//!
//! assert_eq!(ntvit::align("gemacht", "machen")?.ops(), "DDKKKKDII");
//!
//! let aligner = Aligner::builder().model(Model::Stems).build()?;
//! let alignment = aligner.align("holte", "holen")?;
//! assert_eq!((alignment.aligned_inflected(), alignment.aligned_lemma()), ("holte__", "hol__en"));
//! assert_eq!(f64::from(alignment.cost()), 4.0);
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | choose a model, costs, a filter or symbols | [`Aligner::builder`], or [`Settings`] for all at once |
//! | align a pair | [`Aligner::align`], [`Aligner::nbest`], [`Aligner::draw`] |
//! | align a [`WordList`](crate::WordList) | [`Aligner::align_list`], [`Aligner::write_table`] |
//! | align many words at once | [`Aligner::align_set`], and for a list [`Aligner::align_sets`] |
//! | see the machine for some words | [`Aligner::machine_for`] |
//! | learn costs from a list | [`Learner`] |

// The crate `align` does the work. This module adds files, lists, and results that own their text.
//
// | file | job |
// |---|---|
// | `builder.rs` | from a model and settings to an aligner |
// | `aligner.rs`, `pair.rs` | the aligner, and its result for two words |
// | `deferred.rs` | the same result in two stages, for Python |
// | `set.rs` | any number of words at once |
// | `list.rs`, `set_list.rs` | every pair of a list, or every set |
// | `grouping.rs` | reading the sets of a list |
// | `learn.rs` | a model from a list |
mod aligner;
mod builder;
#[doc(hidden)]
pub mod deferred;
mod grouping;
mod learn;
mod list;
mod pair;
mod set;
mod set_list;

use std::sync::LazyLock;

pub use align::settings::Settings;
pub use align::{AlignError, Cost, Model, ModelError, ParseCostError, Step, Wanted};

pub use self::aligner::Aligner;
pub use self::builder::AlignerBuilder;
pub use self::learn::{LearnedModel, Learner};
pub use self::pair::{Alignment, Column};
pub use self::set::SetAlignment;
pub use self::set_list::{BadSet, SetsSummary};
pub use ntvit_wordlist::list::sets::{Grouping, SetsWarning};

/// The alignment of two words under the model and the filter of Kempe (2006).
///
/// # Errors
/// As for [`Aligner::align`].
pub fn align(inflected: &str, lemma: &str) -> crate::Result<Alignment> {
    static PAPER: LazyLock<Aligner> = LazyLock::new(Aligner::default);
    PAPER.align(inflected, lemma)
}
