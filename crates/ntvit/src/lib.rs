//! Word lists in, lemma transducers out; word alignment; and best-path search on weighted machines
//! with any number of tapes, after Kempe (2006). The `ntvit` command is written on this library.
//!
//! # A dictionary
//!
//! [`build`] reads a word list in whatever layout it has, and gives its minimal transducer.
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # std::env::set_current_dir(&folder)?;
//! std::fs::write("words.csv", "form,lemma,tags\nsaw,see,V;PST\nsaw,saw,N\nseen,see,V;PTCP\n")?;
//! ntvit::build("words.csv")?.save("words.ntv")?;
//!
//! let words = ntvit::Dictionary::open("words.ntv")?;
//! let answers = words.lookup("saw")?;
//! assert_eq!(answers[1].lemma, "see");
//! assert_eq!(answers[1].tags, ["V", "PST"]);
//! assert_eq!(words.forms("see+V+PTCP")?[0].inflected, "seen");
//! assert_eq!(words.entries()?.len(), 3);
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! Lookups take `&self`, so threads can share a [`Dictionary`]. A [`Query`] adds fallbacks for words
//! that it lacks, and each [`Answer`] names its [`Source`].
//!
//! # Lists, and their faults
//!
//! A [`WordList`] is files or pairs, and how to read them. Give it to a job such as
//! [`Builder::build`], and afterwards ask it how the reading went. Bad rows are an error unless you
//! say otherwise.
//!
//! ```
//! use ntvit::{Builder, Query, Source, WordList};
//!
//! let pairs = [("Häuser", "Haus"), ("Bäume", "")];
//! assert!(Builder::new().build(&mut WordList::from_pairs(pairs)).is_err());
//!
//! let mut list = WordList::from_pairs(pairs).skip_bad(true);
//! let words = Builder::new().with_lemmas(true).build(&mut list)?;
//! assert_eq!(list.summaries()[0].bad.total, 1);
//! let answers = words.lookup_with("HAUS", &Query::new().ignore_case(true))?;
//! assert_eq!(answers[0].source, Source::Case);
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! # An alignment
//!
//! ```
//! let alignment = ntvit::align("swum", "swim")?;
//! assert_eq!((alignment.aligned_inflected(), alignment.aligned_lemma()), ("swu_m", "sw_im"));
//! assert_eq!(f64::from(alignment.cost()), 2.0);
//!
//! let aligner = ntvit::Aligner::builder().substitute(1.5).build()?;
//! assert_eq!(aligner.align("swum", "swim")?.ops(), "KKSK");
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! # A machine
//!
//! ```
//! let machine: ntvit::Machine = "(<?, ?>{1=2} | <<u, i>, -1>)*".parse()?;
//! let best = machine.runner(&[1])?.best(&["swum"])?.expect("every string has a path");
//! assert_eq!(best.outputs, ["swim"]);
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! # Features
//!
//! With `default-features = false`, the crate opens a dictionary and looks words up. Each feature
//! brings those that it needs.
//!
//! | feature | adds |
//! |---|---|
//! | `files` | [`Dictionary::save`] and [`files`] |
//! | `lists` | [`WordList`], and comparing a dictionary with one |
//! | `machines` | [`machine`] |
//! | `align` | [`alignment`] |
//! | `build` | [`Builder`] |
//! | `guess` | training and using the guesser and the generator |
//! | `export` | [`export`] |
//! | `report` | [`report`] and [`paradigm`] |
//! | `text` | [`text`] |
//! | `full` | all of these |
//! | `cli`, the default | `full`, and the command |
//!
//! # The crates below
//!
//! This crate joins the following ones, and names the files in their errors. Use them directly to
//! bring your own working memory or your own semiring.
//!
//! | crate | job |
//! |---|---|
//! | `ntvit-core` | semirings, machines with any number of tapes, and best-path search |
//! | `ntvit-text` | words as symbols, classes of characters, tags, and machines as text |
//! | `ntvit-align` | edit models, and the alignment of pairs and sets of words |
//! | `ntvit-wordlist` | reading word lists, and writing tables |
//! | `ntvit-learn` | the statistical models behind guessing and lemmatising |
//! | `ntvit-dictionary` | the transducer, its file, its builder, lookup and guessing |
//! | `ntvit-export` | the formats of other tools |
//! | `ntvit-report` | paradigms, gaps, and the pairs to check |
//! | `ntvit-lemmatize` | the lemmas of running text |

// Some private helpers serve only the optional parts. Unused code is still found by the build that
// has every feature.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "align")]
pub mod alignment;
#[cfg(feature = "build")]
mod builder;
// The program and the Python package call this module, which is no promise to anyone else.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod dictionary;
mod entry;
mod error;
#[cfg(feature = "export")]
pub mod export;
#[cfg(feature = "files")]
pub mod files;
#[cfg(feature = "lists")]
pub mod list;
#[cfg(feature = "machines")]
pub mod machine;
#[cfg(feature = "report")]
pub mod paradigm;
mod progress;
#[cfg(feature = "report")]
pub mod report;
#[cfg(feature = "text")]
pub mod text;

#[cfg(feature = "align")]
pub use alignment::{Aligner, Alignment, align};
#[cfg(feature = "build")]
pub use builder::{BuildNote, Builder, build};
pub use dictionary::{Answer, Dictionary, Query, Source};
pub use entry::Entry;
pub use error::{Error, ErrorKind, Result};
#[cfg(feature = "lists")]
pub use list::WordList;
#[cfg(feature = "machines")]
pub use machine::Machine;
pub use ntvit_text::{Normalization, Segmentation, Spelling};
#[cfg(feature = "report")]
pub use paradigm::Paradigm;
pub use progress::Progress;
#[cfg(feature = "report")]
pub use report::Report;
#[cfg(feature = "text")]
pub use text::Lemmatizer;
