//! What the threads of a build keep of the rows that they read.

use std::borrow::Cow;

use ntvit_dictionary::{EntrySet, Part};
use ntvit_wordlist::list::{Batch, Row};

use super::lemmas::Lemmas;
use crate::Spelling;

/// What to keep besides the pairs.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub(super) spelling: Spelling,
    pub(super) lemmas: bool,
    /// Whether a row without a count counts 1.
    pub(super) repeats: bool,
}

/// What one thread, or all of them, have kept besides the pairs.
#[derive(Default)]
pub(super) struct Extras {
    /// Empty unless some row has a count.
    pub(super) counted: Vec<EntrySet>,
    pub(super) lemmas: Lemmas,
    #[cfg(feature = "text")]
    pub(super) corpus: ntvit_lemmatize::Corpus,
}

impl Extras {
    pub(super) fn add(&mut self, rows: &[Row<'_>], wanted: Wanted) {
        #[cfg(feature = "text")]
        self.corpus.add(rows, wanted.spelling);
        if wanted.lemmas {
            rows.iter()
                .for_each(|row| self.lemmas.add(row, wanted.spelling));
        }
        for row in rows {
            if let Some(count) = row.count.or(wanted.repeats.then_some(1)) {
                if self.counted.is_empty() {
                    self.counted.push(EntrySet::with_spelling(wanted.spelling));
                }
                self.counted[0].add_row(row, count);
            }
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        self.counted.extend(other.counted);
        self.lemmas.merge(other.lemmas);
        #[cfg(feature = "text")]
        self.corpus.merge(other.corpus);
    }
}

/// Aligns the rows of `batch` into `part`, and returns those that were not rejected.
pub(super) fn add_pairs<'a>(part: &mut Part<'_>, batch: &mut Batch<'a>) -> Cow<'a, [Row<'a>]> {
    let (rows, mut is_rejected) = (batch.rows, Vec::new());
    part.add_rows(rows, |row, error| {
        is_rejected.resize(rows.len(), false);
        is_rejected[rows.element_offset(row).expect("it is one of the rows")] = true;
        batch.reject_with(row, error);
    });
    if is_rejected.is_empty() {
        return rows.into();
    }
    // A sentence that loses its first token starts with the next.
    let (mut good, mut starts_sentence) = (Vec::new(), false);
    for (&row, is_rejected) in rows.iter().zip(is_rejected) {
        starts_sentence |= row.starts_sentence;
        if !is_rejected {
            good.push_mut(row).starts_sentence = std::mem::take(&mut starts_sentence);
        }
    }
    good.into()
}
