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

mod lemmatizer;
mod missing;
mod stream;

pub use lemmatizer::Lemmatizer;
pub use missing::MissingWords;
pub use ntvit_lemmatize::{Coverage, Format, Layout, MissingWord, NotConllu, Token, Unencodable};
pub use stream::Stream;

use crate::{Error, ErrorKind};

/// The lemmatiser's error as the library's.
pub(crate) fn convert_error(error: ntvit_lemmatize::Error) -> Error {
    use ntvit_lemmatize::Error as Cause;
    match error {
        Cause::Dictionary(cause) => cause.into(),
        Cause::Read(cause) => cause.into(),
        Cause::Write(cause) => cause.into(),
        Cause::NotConllu { file, line, cause } => Error::data(cause).in_file(file).at_line(line),
        Cause::Unencodable { file, cause } => Error::data(cause).in_file(file),
        Cause::NoConlluToFill => Error::settings(error),
        Cause::Cancelled => Error::new(ErrorKind::Cancelled, error),
        _ => Error::data(error),
    }
}
