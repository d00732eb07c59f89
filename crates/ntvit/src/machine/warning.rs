//! What a machine's user should know about the way that it was read.

use ntvit_text::notation::Labels;
use ntvit_wordlist::files::GuessedEncoding;

/// Something that may have been read in another way than its author meant.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The file is not UTF-8.
    #[error("{file} is {guess}; if that is wrong, save it as UTF-8")]
    #[non_exhaustive]
    GuessedEncoding {
        /// The file's name.
        file: String,
        /// What it was read as.
        guess: GuessedEncoding,
    },
    /// Every label is a number, and there is no symbol table.
    #[error(
        "every label is a number, and is read as its digits; if fstprint wrote them, give it \
         --isymbols and --osymbols, or put the symbol table beside the machine as FILE.syms"
    )]
    NumberedLabels,
    /// The text is `lt-print`'s, and has Greek letters.
    #[error(
        "lt-print writes ε both for the letter and for the empty string, and it is read as the \
         empty string; `lt-print -H` keeps them apart"
    )]
    DoubtfulEpsilon,
    /// A label starts or ends with a space that may be a slip.
    #[error(
        "the label {0:?} is read with the space at its edge; write @_SPACE_@ for one that is meant"
    )]
    SpaceInLabel(String),
    /// Cut into the longest symbols, as foma and HFST cut it, an input has no path; with the
    /// labels taken as strings it has.
    #[error(
        "{0:?} has a path only if labels are strings, as they were then read; \
         foma and HFST, which take the longest symbol, would not find it"
    )]
    ReadAsStrings(String),
    /// The machine's AT&T text would be read back with the other kind of labels than this.
    #[error("the text cannot show that its labels are {}, and read otherwise it may answer differently", .0.name())]
    LabelsNotShown(Labels),
    /// A learned model is used with other symbols than it was learned for, which are these.
    #[error("the model was learned for {0}; with other settings, its costs may not apply")]
    OtherSymbols(String),
}
