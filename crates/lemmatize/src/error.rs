//! What can go wrong while a text is lemmatised, or while a context model is trained.

use std::io;

use ntvit_dictionary::DictionaryError;
use ntvit_wordlist::files::ReadError;

use crate::{NotConllu, Unencodable};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a text was not lemmatised, or a context model not trained.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The dictionary's file is damaged or unreadable.
    #[error(transparent)]
    Dictionary(#[from] DictionaryError),
    /// The text cannot be read.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The output cannot be written.
    #[error(transparent)]
    Write(#[from] io::Error),
    /// A line of a CoNLL-U file is malformed.
    #[error("{file}, line {line}: {cause}")]
    NotConllu {
        /// The file's name.
        file: String,
        /// The line, counted from 1.
        line: u64,
        /// What is wrong with it.
        cause: NotConllu,
    },
    /// A lemma cannot be written in the encoding of its text.
    #[error("{file}: {cause}")]
    Unencodable {
        /// The name of the text's file.
        file: String,
        /// What cannot be written.
        cause: Unencodable,
    },
    /// A line has more than 1 GiB.
    #[error("a line is longer than the limit of 1 GiB")]
    LineTooLong,
    /// CoNLL-U was asked for, and the input has another layout.
    #[error("CoNLL-U can only be written from CoNLL-U, not from tokens or text")]
    NoConlluToFill,
    /// The output's name ends in `.csv`, but no format of lemmas is separated by commas.
    #[error("the lemmas are separated by tabs; write to a name that ends in .tsv")]
    CsvOutput {
        /// The output's name.
        file: String,
    },
    /// The caller asked to stop.
    #[error("cancelled")]
    Cancelled,
}
