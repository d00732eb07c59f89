//! What a build keeps of a word list's rows, as several threads read them.
//!
//! Each thread has a [`Gatherer`]. It aligns the pairs, and keeps their counts and lemmas where
//! those are wanted. [`Gathered::merge`] then joins the gatherers. What the user may need to be
//! told about the list is kept separately, as [`ListObservations`], since those must be joined in
//! the list's order.

use std::borrow::Cow;

use align::AlignError;
use ntvit_text::Spelling;
use ntvit_wordlist::list::{Batch, Row};

use super::lemmas::{LemmaSample, LemmaSet};
use super::note::BuildNote;
use super::respelling::{RespellingDetector, RespellingTally};
use super::{Builder, Part};
use crate::{Dictionary, DictionaryError, EntrySet};

/// What a build makes of a list besides its pairs.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct GatherSettings {
    /// Whether each lemma is added as a form of itself, such as `swim → swim`, unless the list has
    /// that pair.
    pub adds_lemmas: bool,
    /// Whether a row without a count counts 1.
    pub counts_repeats: bool,
}

/// What one thread keeps of the rows that it reads.
#[derive(Debug)]
pub struct Gatherer<'b> {
    settings: GatherSettings,
    spelling: Spelling,
    part: Part<'b>,
    /// The rows that have a count.
    counted_rows: EntrySet,
    /// The lemmas of the rows. The set stays empty unless lemmas are to be added as forms.
    lemmas: LemmaSet,
    respellings: RespellingDetector,
}

impl<'b> Gatherer<'b> {
    /// Makes a gatherer whose pairs go to `builder`.
    pub fn new(builder: &'b Builder<'_>, settings: GatherSettings) -> Self {
        let spelling = builder.spelling();
        Self {
            settings,
            spelling,
            part: builder.part(),
            counted_rows: EntrySet::with_spelling(spelling),
            lemmas: LemmaSet::default(),
            respellings: RespellingDetector::new(spelling.inflected.normalization),
        }
    }

    /// Adds the rows of `batch` and returns them. A row that cannot be aligned is left out, and is
    /// reported to `batch` as rejected.
    pub fn add_batch<'a>(&mut self, batch: &mut Batch<'a>) -> Cow<'a, [Row<'a>]> {
        let rows = self.add_pairs(batch);
        for row in rows.iter() {
            if self.settings.adds_lemmas {
                self.lemmas.add(row, self.spelling);
            }
            match row.count {
                Some(count) => self.counted_rows.add_row(row, count),
                None if self.settings.counts_repeats => self.counted_rows.add_row(row, 1),
                None => {}
            }
        }
        rows
    }

    /// Looks at the rows that [`add_batch`](Self::add_batch) returned, for the notes of the build.
    pub fn observe(&mut self, rows: &[Row<'_>]) -> ListObservations {
        ListObservations {
            lemma_sample: LemmaSample::of(rows),
            respellings: self.respellings.tally(rows),
        }
    }

    /// Aligns the rows of `batch`, and returns those that were not rejected.
    fn add_pairs<'a>(&mut self, batch: &mut Batch<'a>) -> Cow<'a, [Row<'a>]> {
        let rows = batch.rows;
        // Unless a row is rejected, this list stays empty and the rows are not copied.
        let mut is_rejected = Vec::new();
        self.part.add_indexed_rows(rows, |index, error| {
            is_rejected.resize(rows.len(), false);
            is_rejected[index] = true;
            batch.reject_with(&rows[index], error);
        });
        if is_rejected.is_empty() {
            Cow::Borrowed(rows)
        } else {
            Cow::Owned(without_rejected(rows, &is_rejected))
        }
    }
}

/// Copies the rows that are not rejected. In running text, a sentence that loses its first token
/// then starts with the next.
fn without_rejected<'a>(rows: &[Row<'a>], is_rejected: &[bool]) -> Vec<Row<'a>> {
    let mut kept_rows = Vec::new();
    let mut starts_sentence = false;
    for (&row, &is_rejected) in rows.iter().zip(is_rejected) {
        starts_sentence |= row.starts_sentence;
        if !is_rejected {
            let mut kept_row = row;
            kept_row.starts_sentence = starts_sentence;
            kept_rows.push(kept_row);
            starts_sentence = false;
        }
    }
    kept_rows
}

/// What all threads have kept of a list.
#[derive(Debug)]
#[non_exhaustive]
pub struct Gathered<'b> {
    /// The pairs, for [`Builder::finish`].
    pub parts: Vec<Part<'b>>,
    /// The rows with counts, for [`Dictionary::with_counts`]. It is empty if no row has one.
    pub counted_rows: Vec<EntrySet>,
}

/// A lemma was to be added as a form of itself, and cannot be aligned as one.
#[derive(Debug, thiserror::Error)]
#[error("the lemma {lemma:?} as a form: {reason}")]
pub struct UnfitLemma {
    lemma: String,
    reason: AlignError,
}

impl<'b> Gathered<'b> {
    /// Joins the `gatherers` of `builder`, and adds the lemmas as forms if their settings ask for
    /// it.
    ///
    /// # Errors
    /// If such a lemma cannot be aligned with itself.
    pub fn merge(
        builder: &'b Builder<'_>,
        gatherers: impl IntoIterator<Item = Gatherer<'b>>,
    ) -> Result<Self, UnfitLemma> {
        let mut parts = Vec::new();
        let mut counted_rows = Vec::new();
        let mut lemmas = LemmaSet::default();
        for gatherer in gatherers {
            parts.push(gatherer.part);
            if !gatherer.counted_rows.is_empty() {
                counted_rows.push(gatherer.counted_rows);
            }
            lemmas.merge(gatherer.lemmas);
        }

        let mut lemma_part = builder.part();
        for lemma in lemmas.that_are_not_their_own_form() {
            if let Err(reason) = lemma_part.add(lemma, lemma, []) {
                let lemma = lemma.to_owned();
                return Err(UnfitLemma { lemma, reason });
            }
        }
        parts.push(lemma_part);
        Ok(Self {
            parts,
            counted_rows,
        })
    }
}

/// What has been seen in some rows of a list that may be worth a [`BuildNote`].
#[derive(Debug, Default)]
pub struct ListObservations {
    lemma_sample: LemmaSample,
    respellings: RespellingTally,
}

impl ListObservations {
    /// Adds the observations of the rows that come next in the list.
    pub fn append(&mut self, later: Self) {
        self.lemma_sample.append(later.lemma_sample);
        self.respellings.append(later.respellings);
    }

    /// Returns the notes on the whole list, of which `dictionary` has been built.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn into_notes(self, dictionary: &Dictionary) -> Result<Vec<BuildNote>, DictionaryError> {
        let mut notes = Vec::new();
        if let Some(note) = self.lemma_sample.note(dictionary)? {
            notes.push(note);
        }
        let normalization = dictionary.spelling().inflected.normalization;
        if let Some(note) = self.respellings.into_note(normalization) {
            notes.push(note);
        }
        Ok(notes)
    }
}
