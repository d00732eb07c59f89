//! Lemmatising running text: its tokens, their candidate lemmas, the choice among them, and the
//! formats of text.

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
mod error;
mod lemmatizer;
mod segmentation;
mod sentence;
mod stream;
mod tokenizer;
mod vocabulary;

use ntvit_dictionary::{SharedDictionary as Dictionary, Source};

pub use context::Corpus;
pub use error::{Error, Result};
pub use lemmatizer::{Lemmatizer, Token};
pub use stream::{
    Coverage, Format, Layout, MissingWord, MissingWords, NotConllu, Settings, Stream, Unencodable,
};
