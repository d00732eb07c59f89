//! What a lookup finds.

use std::cmp::Ordering;

use ntvit_dictionary::{Entry, Source};

use crate::entry::split_tags;

/// One analysis of a form, or one form of a lemma.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias = "analysis")]
pub struct Answer {
    /// The inflected form, as the dictionary spells it.
    pub inflected: String,
    /// The lemma, without tags.
    pub lemma: String,
    /// Bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// How it was found.
    pub source: Source,
    /// For a guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
    /// For a listed answer to a [ranked](super::Query::rank) query, how often it occurs.
    pub count: Option<u64>,
}

impl Answer {
    pub(super) fn of(entry: Entry<'_>, source: Source) -> Self {
        let tags = split_tags(entry.tags).map(str::to_owned).collect();
        let (inflected, lemma) = (entry.inflected.to_owned(), entry.lemma.to_owned());
        Self {
            inflected,
            lemma,
            tags,
            source,
            cost: None,
            count: None,
        }
    }

    /// The lemma followed by its tags, as the `lookup` command prints it: `Haus+N+PL`.
    pub fn analysis(&self) -> String {
        self.lemma.clone() + &self.joined_tags()
    }

    pub(super) fn joined_tags(&self) -> String {
        self.tags.iter().flat_map(|tag| ["+", tag]).collect()
    }

    /// By the side that was asked for, and then by the rest of the entry.
    pub(super) fn printed_order(&self, other: &Self, is_reverse: bool) -> Ordering {
        let by_form = self.inflected.cmp(&other.inflected);
        if is_reverse && by_form.is_ne() {
            return by_form;
        }
        let by_analysis = self.analysis_bytes().cmp(other.analysis_bytes());
        by_analysis
            .then(self.lemma.len().cmp(&other.lemma.len()))
            .then(by_form)
    }

    fn analysis_bytes(&self) -> impl Iterator<Item = u8> {
        self.lemma.bytes().chain(
            self.tags
                .iter()
                .flat_map(|tag| "+".bytes().chain(tag.bytes())),
        )
    }

    /// The side that was asked for.
    pub(super) fn text(&self, is_reverse: bool) -> String {
        if is_reverse {
            self.inflected.clone()
        } else {
            self.analysis()
        }
    }
}
