//! One answer to a query, how it was found, and the order of answers.
//!
//! An *analysis* is a lemma with its tags attached, such as `Haus+N+PL`. The *printed text* of an
//! answer is the side that was asked for: its analysis, or its form if a lemma was looked up.

use std::cmp::Ordering;
use std::iter;

use ntvit_text::{Tags, tags};

use crate::{Direction, Entry};

/// How an answer was found. The ways are ordered from the surest to the least sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The dictionary has the word.
    Exact,
    /// It has the word in another letter case.
    Case,
    /// It has the word with other accents, apostrophes or the like.
    Marks,
    /// A model guessed it.
    Guess,
}

impl Source {
    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Case => "case",
            Self::Marks => "marks",
            Self::Guess => "guess",
        }
    }
}

/// One analysis of a form, or one form of a lemma.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias = "analysis")]
pub struct Answer {
    /// The inflected form, as the dictionary spells it.
    pub inflected: String,
    /// The lemma, without tags.
    pub lemma: String,
    /// The bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// How it was found.
    pub source: Source,
    /// For a guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
    /// For a listed answer to a [ranked](super::Query::rank) query, how often it occurs.
    pub count: Option<u64>,
}

impl Answer {
    /// The lemma followed by its tags, as the `lookup` command prints it: `Haus+N+PL`.
    pub fn analysis(&self) -> String {
        let mut analysis = self.lemma.clone();
        tags::write_attached(&self.tags, &mut analysis);
        analysis
    }

    /// Copies `entry` into an answer without a cost or a count.
    pub(super) fn of(entry: Entry<'_>, source: Source) -> Self {
        Self {
            inflected: entry.inflected.to_owned(),
            lemma: entry.lemma.to_owned(),
            tags: Tags::attached(entry.tags).map(str::to_owned).collect(),
            source,
            cost: None,
            count: None,
        }
    }

    pub(super) fn printed_text(&self, direction: Direction) -> String {
        match direction {
            Direction::Lemmatise => self.analysis(),
            Direction::Generate => self.inflected.clone(),
        }
    }

    /// Orders two answers by their printed text, and then by the rest of their entries.
    pub(super) fn printed_order(&self, other: &Self, direction: Direction) -> Ordering {
        let by_form = self.inflected.cmp(&other.inflected);
        if direction == Direction::Generate && by_form.is_ne() {
            return by_form;
        }
        let by_analysis = self.analysis_bytes().cmp(other.analysis_bytes());
        // The lemma A with the tag B has the same analysis as the lemma A+B.
        let by_lemma_length = self.lemma.len().cmp(&other.lemma.len());
        by_analysis.then(by_lemma_length).then(by_form)
    }

    /// The bytes of its analysis, which sorting can compare without allocating.
    fn analysis_bytes(&self) -> impl Iterator<Item = u8> {
        let tag_bytes = self
            .tags
            .iter()
            .flat_map(|tag| iter::once(tags::MARK as u8).chain(tag.bytes()));
        self.lemma.bytes().chain(tag_bytes)
    }
}
