//! Lemmatises running text with an ntvit dictionary: cuts it into tokens, finds the lemmas that
//! each may have, chooses among them, and writes the result.
//!
//! A [`Lemmatizer`] takes a string. A [`Stream`] takes files of any size, works on all cores, and
//! keeps count of what the dictionary has and lacks. A [`Corpus`] trains the model that chooses
//! among lemmas by the neighbouring words.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_dictionary::{Builder, SharedDictionary};
//! use ntvit_lemmatize::{Format, Lemmatizer, Settings, Stream};
//! use ntvit_wordlist::files::Input;
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let builder = Builder::new(&aligner);
//! let mut part = builder.part();
//! part.add("geese", "goose", ["N"])?;
//! part.add("swam", "swim", ["V"])?;
//! let dictionary = SharedDictionary::new(builder.finish(vec![part])?);
//!
//! let lemmatizer = Lemmatizer::new(dictionary)?;
//! let tokens = lemmatizer.lemmatize("Geese swam off.")?;
//! assert_eq!(tokens[0].lemma, "goose");
//!
//! let mut settings = Settings::default();
//! settings.format = Some(Format::Text);
//! let input = Input::from_reader("a story", "Geese swam off.".as_bytes());
//! let mut output = Vec::new();
//! let is_cancelled = || false;
//!
//! let mut stream = Stream::new(lemmatizer);
//! stream.lemmatize(input, settings, &mut output, is_cancelled)?;
//! assert_eq!(output, b"goose swim off.");
//! assert_eq!(stream.coverage().known(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each part uses only those above it.
//
// | part | job |
// |---|---|
// | `candidates/` | the lemmas that the dictionary and its guesser offer for a word |
// | `segmentation/` | where lines and tokens end |
// | `context/` | the model that chooses among lemmas by the neighbouring words |
// | `analyser.rs` | which of those sources answer for a word, and in what order |
// | `vocabulary/` | one thread's cache of analysed words |
// | `token_cutter.rs` | from a line to its tokens |
// | `sentence.rs` | from tokens to their lemmas |
// | `lemmatizer.rs` | the calls for a string |
// | `stream/` | the calls for files |

mod analyser;
mod candidates;
mod context;
mod error;
mod lemmatizer;
mod segmentation;
mod sentence;
mod stream;
mod token_cutter;
mod vocabulary;

pub use context::Corpus;
pub use error::{Error, Result};
pub use lemmatizer::{Lemmatizer, Token};
pub use stream::{
    Coverage, Format, Layout, MissingWord, MissingWords, NotConllu, Settings, Stream, Unencodable,
    write_missing_words,
};
