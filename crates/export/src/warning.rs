//! How an export differs from its dictionary.

use std::fmt;

use super::Inexpressible;

/// Something that an export leaves out or writes in another way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Warning {
    /// Pairs that the target cannot express were left out.
    #[non_exhaustive]
    Skipped {
        /// How many.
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
        /// The answer that it kept.
        kept: String,
        /// Whether the commonest was kept, and not just the first in code point order.
        by_count: bool,
        /// Whether the words are lemmas, and their answers forms.
        invert: bool,
    },
    /// Tags are written letter by letter, because one cannot be a symbol. Lookup gives the same text.
    #[non_exhaustive]
    TagsSpelledOut {
        /// That tag.
        tag: String,
        /// Why it cannot.
        reason: &'static str,
    },
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |count: &u64| if *count == 1 { "" } else { "s" };
        match self {
            Self::Skipped { pairs, first } => {
                write!(formatter, "left out {pairs} pair{}; {first}", plural(pairs))
            }
            Self::Ambiguous {
                words,
                word,
                kept,
                by_count,
                invert,
            } => {
                let [key, answer] = if *invert {
                    ["lemma", "form"]
                } else {
                    ["form", "lemma"]
                };
                let rule = if *by_count {
                    "the commonest"
                } else {
                    "the first in code point order"
                };
                write!(
                    formatter,
                    "{words} {key}{} lost a {answer}, since this format holds only one; \
                     {rule} is kept, such as \"{kept}\" for \"{word}\"",
                    plural(words)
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
