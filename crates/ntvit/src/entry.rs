//! One pair of a list or a dictionary.

pub(crate) use ntvit_dictionary::split_tags;

/// An inflected form and its lemma, with any tags and count.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[doc(alias("pair", "row", "record"))]
pub struct Entry {
    /// The inflected form.
    pub inflected: String,
    /// The lemma, without tags.
    pub lemma: String,
    /// Bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// How often it occurs, if that is known.
    pub count: Option<u64>,
}

impl Entry {
    /// An entry without tags or count.
    pub fn new(inflected: impl Into<String>, lemma: impl Into<String>) -> Self {
        Self {
            inflected: inflected.into(),
            lemma: lemma.into(),
            ..Self::default()
        }
    }

    /// The same with these bare tags.
    #[must_use]
    pub fn with_tags(self, tags: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            tags: tags.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// The same with this count.
    #[must_use]
    pub fn with_count(self, count: u64) -> Self {
        Self {
            count: Some(count),
            ..self
        }
    }
}
