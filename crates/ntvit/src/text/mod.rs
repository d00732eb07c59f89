//! Lemmatising running text.
//!
//! ```
//! use ntvit::text::{Format, Lemmatizer};
//!
//! let mut list = ntvit::WordList::from_pairs([("geese", "goose"), ("swam", "swim")]);
//! let lemmatizer = Lemmatizer::new(&ntvit::Builder::new().build(&mut list)?)?;
//!
//! let tokens = lemmatizer.lemmatize("Geese swam off.")?;
//! assert!(tokens.iter().map(|token| &token.lemma).eq(["goose", "swim", "off", "."]));
//! assert_eq!(tokens[1].range, 6..10);
//!
//! let (mut stream, mut out) = (lemmatizer.stream().format(Format::Text).collect_missing(true), vec![]);
//! stream.lemmatize_reader("Geese swam off.".as_bytes(), &mut out)?;
//! assert_eq!(out, b"goose swim off.");
//! assert_eq!(stream.coverage().known(), 2);
//! assert_eq!(stream.missing_words().unwrap().words[0].form, "off");
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! [`Stream::save`] lemmatises whole files into another, as `ntvit lemmatize` does.

// Each part uses only those above it.
//
// | part | job |
// |---|---|
// | `candidates/` | the lemmas that the dictionary and its guesser offer for a word |
// | `segmentation/` | where lines and tokens end |
// | `context/` | a model that chooses among lemmas by the neighbouring words |
// | `analyser.rs` | a word's readings, from all of those |
// | `vocabulary.rs` | one thread's cache of analysed words |
// | `tokenizer.rs`, `sentence.rs` | from a line to tokens, and on to their lemmas |
// | `lemmatizer.rs` | the calls for a string |
// | `stream/` | the calls for files |

mod analyser;
mod candidates;
mod context;
mod lemmatizer;
mod segmentation;
mod sentence;
mod stream;
mod tokenizer;
mod vocabulary;

pub(crate) use context::Corpus;
pub use lemmatizer::{Lemmatizer, Token};
pub use stream::{
    Coverage, Format, Layout, MissingWord, MissingWords, NotConllu, Stream, Unencodable,
};
