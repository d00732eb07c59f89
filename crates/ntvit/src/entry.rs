//! One pair of a list or a dictionary, with its own copy of the text. Programs give such entries to
//! a word list, and get them back from listing a dictionary.

/// An inflected form and its lemma, with any tags and count.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[doc(alias("pair", "row", "record"))]
pub struct Entry {
    /// The inflected form.
    pub inflected: String,
    /// The lemma, without tags.
    pub lemma: String,
    /// The tags, each without a `+`, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// How often it occurs, if that is known.
    pub count: Option<u64>,
}

impl Entry {
    /// Makes an entry without tags or count.
    pub fn new(inflected: impl Into<String>, lemma: impl Into<String>) -> Self {
        Self {
            inflected: inflected.into(),
            lemma: lemma.into(),
            ..Self::default()
        }
    }

    /// Replaces its tags. Each is given without a `+`.
    #[must_use]
    pub fn with_tags(mut self, tags: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.tags = tags.into_iter().map(Into::into).collect();
        self
    }

    /// Sets how often it occurs.
    #[must_use]
    pub fn with_count(mut self, count: u64) -> Self {
        self.count = Some(count);
        self
    }
}
