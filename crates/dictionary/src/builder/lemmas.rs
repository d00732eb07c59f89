//! Lemmas that a list does not have as forms.
//!
//! Many lists have `swum → swim` but not `swim → swim`, so looking up `swim` finds nothing. A build
//! can add such pairs, and [`LemmaSet`] finds the lemmas that need one. Otherwise the user gets a
//! note, and [`LemmaSample`] estimates the share of such lemmas for it.

use std::collections::HashMap;

use ntvit_text::Spelling;
use ntvit_wordlist::list::Row;

use super::note::BuildNote;
use crate::{Dictionary, DictionaryError, Direction};

// The following numbers are set by hand. The first three trade the precision of the estimate
// against the time of a build, and the last two say what is worth a remark.

/// About this many lemmas are taken from each *block*, which is the rows that a thread reads at a
/// time.
const SAMPLED_PER_BLOCK: usize = 16;
/// From a large block more are taken, so that at least one row in so many is sampled.
const MAX_SAMPLING_STEP: usize = 128;
/// At most this many of the sampled lemmas are looked up.
const MAX_LOOKUPS: usize = 400;
/// A sample with fewer distinct lemmas gets no note.
const MIN_DISTINCT_LEMMAS: usize = 10;
/// A sample gets no note if a smaller share of its lemmas is missing as forms.
const MIN_MISSING_SHARE: f32 = 0.2;

/// The distinct lemmas of some rows.
#[derive(Debug, Default)]
pub(super) struct LemmaSet {
    /// For each normalised lemma, whether some row has it as a form of itself.
    is_form_of_itself: HashMap<String, bool>,
}

impl LemmaSet {
    pub(super) fn add(&mut self, row: &Row<'_>, spelling: Spelling) {
        let normalization = spelling.lemma.normalization;
        let lemma = normalization.apply(row.lemma);
        let form_is_lemma = normalization.apply(row.inflected) == lemma;
        // Most lemmas have been met before, and looking them up first spares an allocation.
        if let Some(is_form) = self.is_form_of_itself.get_mut(&*lemma) {
            *is_form |= form_is_lemma;
        } else {
            self.is_form_of_itself
                .insert(lemma.into_owned(), form_is_lemma);
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        for (lemma, is_form) in other.is_form_of_itself {
            *self.is_form_of_itself.entry(lemma).or_default() |= is_form;
        }
    }

    /// The lemmas that no row has as a form of themselves, in no particular order.
    pub(super) fn that_are_not_their_own_form(&self) -> impl Iterator<Item = &str> {
        self.is_form_of_itself
            .iter()
            .filter(|&(_, &is_form)| !is_form)
            .map(|(lemma, _)| lemma.as_str())
    }
}

/// The lemmas of rows from all over a list. Looking up every lemma would slow the build.
#[derive(Debug, Default)]
pub(super) struct LemmaSample {
    lemmas: Vec<String>,
}

impl LemmaSample {
    /// Takes evenly spaced lemmas from one block of rows.
    pub(super) fn of(rows: &[Row<'_>]) -> Self {
        let step = (rows.len() / SAMPLED_PER_BLOCK).clamp(1, MAX_SAMPLING_STEP);
        let sampled_rows = rows.iter().step_by(step);
        Self {
            lemmas: sampled_rows.map(|row| row.lemma.to_owned()).collect(),
        }
    }

    pub(super) fn append(&mut self, later: Self) {
        self.lemmas.extend(later.lemmas);
    }

    /// Looks the lemmas up as forms in `dictionary`, and returns a note if many are missing.
    pub(super) fn note(
        &self,
        dictionary: &Dictionary,
    ) -> Result<Option<BuildNote>, DictionaryError> {
        let lemmas = self.lemmas_to_look_up();
        if lemmas.len() < MIN_DISTINCT_LEMMAS || are_transcriptions(&lemmas, dictionary.spelling())
        {
            return Ok(None);
        }
        let mut lookup = dictionary.lookup(Direction::Lemmatise);
        let mut missing_lemmas = Vec::new();
        for &lemma in &lemmas {
            if lookup.find(lemma)?.len() == 0 {
                missing_lemmas.push(lemma);
            }
        }
        let share = missing_lemmas.len() as f32 / lemmas.len() as f32;
        if share < MIN_MISSING_SHARE {
            return Ok(None);
        }
        // The first in sorted order is often a number or an affix, so the example is the middle
        // one.
        let example = missing_lemmas[missing_lemmas.len() / 2].to_owned();
        Ok(Some(BuildNote::LemmasAreNotForms { share, example }))
    }

    /// Thins the sample out evenly, and returns its distinct lemmas in order.
    fn lemmas_to_look_up(&self) -> Vec<&str> {
        let step = self.lemmas.len().div_ceil(MAX_LOOKUPS).max(1);
        let thinned = self.lemmas.iter().step_by(step);
        let mut lemmas: Vec<&str> = thinned.map(String::as_str).collect();
        lemmas.sort_unstable();
        lemmas.dedup();
        lemmas
    }
}

/// Whether the list's second column holds something like the phones `k æ t`, which nobody would
/// look up as a form. It does if it has symbols of another kind than the first, or if most of its
/// entries have a space.
fn are_transcriptions(lemmas: &[&str], spelling: Spelling) -> bool {
    let with_space = lemmas.iter().filter(|lemma| lemma.contains(' ')).count();
    spelling.inflected != spelling.lemma || 2 * with_space > lemmas.len()
}
