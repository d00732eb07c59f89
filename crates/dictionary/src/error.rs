//! Why a dictionary cannot be built or read. Each message is worded for a user, and the caller adds
//! the name of the file.

/// A dictionary cannot be built or read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DictionaryError {
    /// The file cannot be read.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file is not a dictionary at all.
    #[error("not an ntvit dictionary")]
    Foreign,
    /// The file has this format version, which a later release wrote.
    #[error("the dictionary has format version {0}, which needs a newer ntvit")]
    NewerVersion(u32),
    /// The end of the file is missing.
    #[error("the dictionary is cut short; copy or build it again")]
    CutShort,
    /// The checksum or the structure is wrong.
    #[error("the dictionary is damaged; copy or build it again")]
    Damaged,
    /// The format's limits would be passed.
    #[error("a dictionary holds at most 2 GiB of states and 4,294,967,295 pairs")]
    TooLarge,
    /// A guesser or a generator was asked for, and the pairs show no regular change that it could
    /// learn.
    #[error(
        "the list has nothing to learn from: its forms equal their lemmas, are too long, or follow no rule"
    )]
    NothingToLearn,
    /// A generator was asked for, and no pair has tags.
    #[error("a generator learns from tags, and the list has none")]
    NoTags,
}
