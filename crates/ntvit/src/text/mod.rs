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
//! stream.read("Geese swam off.".as_bytes(), &mut out)?;
//! assert_eq!(out, b"goose swim off.");
//! assert_eq!(stream.coverage().known(), 2);
//! assert_eq!(stream.missing_words().unwrap().words[0].form, "off");
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! | file | job |
//! |---|---|
//! | `lemmatizer.rs`, `stream.rs` | the calls for a string, and for files |
//! | `layout.rs`, `passage.rs`, `format.rs`, `encoder.rs` | from a block of a file to sentences, and on to the output |
//! | `sentence.rs` | from a sentence to tokens, and on to lemmas |
//! | `tokenizer.rs`, `boundaries.rs`, `compounds.rs`, `clitics.rs`, `shape.rs` | where a token ends, and what kind it is |
//! | `analyser.rs`, `listed.rs`, `guesses.rs`, `tags.rs` | a word's possible lemmas |
//! | `reading.rs`, `vocabulary.rs` | one of those, and the memory of them all |
//! | `context/` | choosing among them by the neighbouring words |
//! | `coverage.rs`, `missing.rs` | what the dictionary has, and what it lacks |

mod analyser;
mod boundaries;
mod clitics;
mod compounds;
mod context;
mod coverage;
mod encoder;
mod format;
mod guesses;
mod layout;
mod lemmatizer;
mod listed;
mod missing;
mod passage;
mod reading;
mod sentence;
mod shape;
mod stream;
mod tags;
mod tokenizer;
mod vocabulary;

pub(crate) use context::Corpus;
pub use coverage::Coverage;
pub use encoder::Unencodable;
pub use format::Format;
pub use layout::{Layout, NotConllu};
pub use lemmatizer::{Lemmatizer, Token};
pub use missing::{MissingWord, MissingWords};
pub use ntvit_wordlist::files::GuessedEncoding;
pub use stream::Stream;
