//! How an export differs from its dictionary.

use std::fmt;

use crate::Inexpressible;

/// Something that an export leaves out or writes in another way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Warning {
    /// Pairs that the target cannot express were left out.
    #[non_exhaustive]
    Skipped {
        /// How many pairs were left out.
        pairs: u64,
        /// The first of them.
        first: Inexpressible,
    },
    /// The target holds one answer for a word, and some words have more.
    #[non_exhaustive]
    Ambiguous {
        /// How many words lost an answer.
        words: u64,
        /// The first of them.
        word: String,
        /// The answer that this word kept.
        kept: String,
        /// Whether the commonest was kept, and not just the first in code point order.
        by_count: bool,
        /// Whether the words are lemmas, and their answers forms.
        invert: bool,
    },
    /// Tags are written letter by letter, because one cannot be a symbol. Lookup gives the same text.
    #[non_exhaustive]
    TagsSpelledOut {
        /// The tag that cannot be a symbol.
        tag: String,
        /// Why the tool would misread it.
        reason: &'static str,
    },
}

fn plural_ending(count: u64) -> &'static str {
    if count == 1 { "" } else { "s" }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Skipped { pairs, first } => {
                write!(
                    formatter,
                    "left out {pairs} pair{}; {first}",
                    plural_ending(*pairs)
                )
            }
            Self::Ambiguous {
                words,
                word,
                kept,
                by_count,
                invert,
            } => {
                let key = if *invert { "lemma" } else { "form" };
                let answer = if *invert { "form" } else { "lemma" };
                let rule = if *by_count {
                    "the commonest"
                } else {
                    "the first in code point order"
                };
                write!(
                    formatter,
                    "{words} {key}{} lost a {answer}, since this format holds only one; \
                     {rule} is kept, such as \"{kept}\" for \"{word}\"",
                    plural_ending(*words)
                )
            }
            Self::TagsSpelledOut { tag, reason } => {
                write!(
                    formatter,
                    "tags are written letter by letter because of \"{tag}\": {reason}"
                )
            }
        }
    }
}
