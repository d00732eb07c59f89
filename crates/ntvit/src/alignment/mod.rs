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
//! | choose a model, costs, a filter or symbols | [`Aligner::builder`] |
//! | align a pair | [`Aligner::align`], [`Aligner::nbest`], [`Aligner::draw`] |
//! | align a [`WordList`](crate::WordList) | [`Aligner::align_list`], [`Aligner::write_table`] |
//! | align many words at once | [`Aligner::align_set`], and for a list [`Aligner::align_sets`] |
//! | see the machine for some words | [`Aligner::machine_for`] |
//! | learn costs from a list | [`Learner`] |

// `builder` makes an `aligner`, which gives a `pair` or a `set`.
// `list` and `set_list` align whole lists, whose sets `grouping` reads. `learn` makes
// a model from a list.
mod aligner;
mod builder;
mod grouping;
mod learn;
mod list;
mod pair;
mod set;
mod set_list;

pub use align::{AlignError, Cost, Model, ModelError, ParseCostError, Step, Wanted};
#[doc(hidden)]
pub use align::{EditScript, ShortWord};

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
    static PAPER: std::sync::LazyLock<Aligner> = std::sync::LazyLock::new(Aligner::default);
    PAPER.align(inflected, lemma)
}
