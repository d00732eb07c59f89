//! The warnings about a machine or an edit model that was read from text.
//!
//! Other tools sometimes write machines ambiguously. The reader then chooses one meaning and goes
//! on, and keeps a warning for the program to show to its user.

use ntvit_text::notation::Labels;
use ntvit_wordlist::files::GuessedEncoding;

/// Something that may have been read in another way than its author meant.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The file is not UTF-8, so its encoding had to be guessed.
    #[error("{file} is {guess}; if that is wrong, save it as UTF-8")]
    #[non_exhaustive]
    GuessedEncoding {
        /// The file's name.
        file: String,
        /// The encoding that it was read in.
        guess: GuessedEncoding,
    },
    /// Every label is a number, and there is no symbol table to say what the numbers stand for.
    #[error(
        "every label is a number, and is read as its digits; if fstprint wrote them, give it \
         --isymbols and --osymbols, or put the symbol table beside the machine as FILE.syms"
    )]
    NumberedLabels,
    /// The text was written by `lt-print` and has Greek letters, so an ε in it may be the letter
    /// rather than the empty string.
    #[error(
        "lt-print writes ε both for the letter and for the empty string, and it is read as the \
         empty string; `lt-print -H` keeps them apart"
    )]
    DoubtfulEpsilon,
    /// This label starts or ends with a space that may be a slip.
    #[error(
        "the label {0:?} is read with the space at its edge; write @_SPACE_@ for one that is meant"
    )]
    SpaceInLabel(String),
    /// This input has no path if it is cut into the longest symbols, as foma and HFST cut it. It
    /// has one if the labels are taken as strings, and was answered so.
    #[error(
        "{0:?} has a path only if labels are strings, as they were then read; \
         foma and HFST, which take the longest symbol, would not find it"
    )]
    ReadAsStrings(String),
    /// The machine has this kind of labels, symbols or strings, but its AT&T text would be read
    /// back as having the other kind.
    #[error(
        "the text cannot show that its labels are {}, and read otherwise it may answer differently",
        .0.name()
    )]
    LabelsNotShown(Labels),
    /// A learned model is used with other symbols than it was learned for.
    ///
    /// The string names the model's own settings, as in `--normalize nfc --symbols ipa,ipa`. A
    /// program gets those settings as a [`Spelling`](crate::Spelling) from the aligner's
    /// `learned_for`.
    #[error("the model was learned for {0}; with other settings, its costs may not apply")]
    OtherSymbols(String),
}
