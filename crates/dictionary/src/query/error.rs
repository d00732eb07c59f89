//! Why a dictionary cannot answer a query.

use crate::DictionaryError;

/// A message names at most this many tags, so that it stays a few lines long.
const MAX_NAMED_TAGS: usize = 30;

/// A dictionary cannot answer a [`Query`](super::Query).
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum QueryError {
    /// Its file cannot be read, or turns out to be damaged.
    #[error(transparent)]
    Dictionary(#[from] DictionaryError),
    /// It lacks a part that the query needs.
    #[error(transparent)]
    Missing(#[from] Missing),
    /// The query requires a tag that no entry has.
    #[error("there is no tag {tag:?}; the tags are {}", name_first_tags(known))]
    UnknownTag {
        /// The bare tag, as the query has it.
        tag: String,
        /// The dictionary's tags, bare and in code point order.
        known: Vec<String>,
    },
}

/// The cause of an error when a dictionary lacks what a call needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Missing {
    /// It was built without a guesser.
    #[error("the dictionary has no guesser")]
    Guesser,
    /// It was built without a generator.
    #[error("the dictionary has no generator")]
    Generator,
    /// Its list had no counts.
    #[error("the dictionary has no counts")]
    Counts,
    /// Its list had no tags.
    #[error("the dictionary has no tags")]
    Tags,
}

/// Lists tags for a message, as in `N, PL, SG`. An ellipsis stands for those that are too many.
fn name_first_tags(tags: &[String]) -> String {
    if tags.len() <= MAX_NAMED_TAGS {
        return tags.join(", ");
    }
    tags[..MAX_NAMED_TAGS].join(", ") + ", …"
}
