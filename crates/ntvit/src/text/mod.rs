//! Lemmatises running text.
//!
//! A [`Lemmatizer`] cuts a string into tokens and gives each its lemma. A [`Stream`] does the same
//! for files of any size, and keeps count of the words that the dictionary has and lacks.
//!
//! ```
//! use ntvit::text::{Format, Lemmatizer};
//!
//! let mut list = ntvit::WordList::from_pairs([("geese", "goose"), ("swam", "swim")]);
//! let dictionary = ntvit::Builder::new().build(&mut list)?;
//! let lemmatizer = Lemmatizer::new(&dictionary)?;
//!
//! let tokens = lemmatizer.lemmatize("Geese swam off.")?;
//! assert!(tokens.iter().map(|token| &token.lemma).eq(["goose", "swim", "off", "."]));
//! assert_eq!(tokens[1].range, 6..10);
//!
//! let mut stream = lemmatizer.stream().format(Format::Text).collect_missing(true);
//! let mut out = Vec::new();
//! stream.lemmatize_reader("Geese swam off.".as_bytes(), &mut out)?;
//! assert_eq!(out, b"goose swim off.");
//! assert_eq!(stream.coverage().known(), 2);
//! assert_eq!(stream.missing_words().unwrap().words[0].form, "off");
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! [`Stream::save`] lemmatises whole files into another, as `ntvit lemmatize` does.

// The work is done by the crate `ntvit_lemmatize`. The types here add what that crate does not
// know: this library's errors, its progress, and files that are replaced safely.
mod lemmatizer;
mod missing;
mod stream;

pub use lemmatizer::Lemmatizer;
pub use missing::MissingWords;
pub use ntvit_lemmatize::{Coverage, Format, Layout, MissingWord, NotConllu, Token, Unencodable};
pub use stream::Stream;

use crate::{Error, ErrorKind};

/// Turns an error of the lemmatiser into one of this library, with its kind, file and line.
pub(crate) fn convert_error(error: ntvit_lemmatize::Error) -> Error {
    use ntvit_lemmatize::Error as Cause;
    match error {
        Cause::Dictionary(cause) => cause.into(),
        Cause::Read(cause) => cause.into(),
        Cause::Write(cause) => cause.into(),
        Cause::NotConllu { file, line, cause } => Error::data(cause).in_file(file).at_line(line),
        Cause::Unencodable { file, cause } => Error::data(cause).in_file(file),
        Cause::CsvOutput { ref file } => {
            let file = file.clone();
            Error::settings(error).in_file(file)
        }
        Cause::NoConlluToFill => Error::settings(error),
        Cause::Cancelled => Error::new(ErrorKind::Cancelled, error),
        _ => Error::data(error),
    }
}
