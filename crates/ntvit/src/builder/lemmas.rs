//! Lemmas that a list does not have as forms.

use std::collections::HashMap;

use ntvit_dictionary::{Dictionary, Direction};
use ntvit_wordlist::list::Row;

use super::note::BuildNote;
use crate::{Result, Spelling};

/// Each distinct lemma, and whether it is listed as a form of itself.
#[derive(Default)]
pub(super) struct Lemmas(HashMap<String, bool>);

impl Lemmas {
    pub(super) fn add(&mut self, row: &Row<'_>, spelling: Spelling) {
        let normalise = |word| spelling.lemma.normalization.apply(word);
        let lemma = normalise(row.lemma);
        let is_own_form = normalise(row.inflected) == lemma;
        match self.0.get_mut(&*lemma) {
            Some(known) => *known |= is_own_form,
            None => _ = self.0.insert(lemma.into_owned(), is_own_form),
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        for (lemma, is_own_form) in other.0 {
            *self.0.entry(lemma).or_default() |= is_own_form;
        }
    }

    pub(super) fn that_are_not_forms(&self) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(|(_, is_own_form)| !**is_own_form)
            .map(|(lemma, _)| &**lemma)
    }
}

/// The lemmas of rows from all over a list, since looking up every one would slow the build.
#[derive(Default)]
pub(super) struct LemmaSample(Vec<String>);

impl LemmaSample {
    const ROWS_OF_A_BLOCK: usize = 16;
    const MAX_LOOKUPS: usize = 400;
    /// A few lemmas are not worth a remark.
    const MIN_LEMMAS: usize = 10;
    const MIN_SHARE: f32 = 0.2;

    pub(super) fn of(rows: &[Row<'_>]) -> Self {
        let step = (rows.len() / Self::ROWS_OF_A_BLOCK).clamp(1, 128);
        Self(
            rows.iter()
                .step_by(step)
                .map(|row| row.lemma.to_owned())
                .collect(),
        )
    }

    pub(super) fn append(&mut self, mut other: Self) {
        self.0.append(&mut other.0);
    }

    pub(super) fn note(self, dictionary: &Dictionary) -> Result<Option<BuildNote>> {
        let step = self.0.len().div_ceil(Self::MAX_LOOKUPS).max(1);
        let mut lemmas = Vec::from_iter(self.0.iter().step_by(step));
        lemmas.sort_unstable();
        lemmas.dedup();
        // With two kinds of symbols, or mostly spaces, the second column holds something like phones.
        let spaced = lemmas.iter().filter(|lemma| lemma.contains(' ')).count();
        let Spelling {
            inflected, lemma, ..
        } = dictionary.spelling();
        if lemmas.len() < Self::MIN_LEMMAS || inflected != lemma || 2 * spaced > lemmas.len() {
            return Ok(None);
        }
        let (mut lookup, mut unknown) = (dictionary.lookup(Direction::Lemmatise), Vec::new());
        for &lemma in &lemmas {
            if lookup.find(lemma)?.len() == 0 {
                unknown.push(lemma);
            }
        }
        let share = unknown.len() as f32 / lemmas.len() as f32;
        let example = unknown
            .get(unknown.len() / 2)
            .filter(|_| share >= Self::MIN_SHARE);
        Ok(example.map(|&example| BuildNote::LemmasAreNotForms {
            share,
            example: example.clone(),
        }))
    }
}
