//! A paradigm and its forms.

use super::columns::compact;
use crate::{Aligner, Answer, Entry, Result, Source};

/// The forms of one lemma. It prints as a line for each, in padded columns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias("inflection table", "conjugation", "declension"))]
pub struct Paradigm {
    /// Normalised as the dictionary's words are.
    pub lemma: String,
    /// In code point order of their tags, and then of themselves.
    pub forms: Vec<Form>,
}

/// One row of a [`Paradigm`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Form {
    /// The inflected form.
    pub inflected: String,
    /// Bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// The form with `_` for each gap, so that the paradigm's stems and endings stand in columns.
    pub aligned: String,
    /// The symbol in each of those columns, or `None` for a gap.
    pub segments: Vec<Option<String>>,
    /// [`Source::Exact`] if the dictionary lists it, and else [`Source::Guess`].
    pub source: Source,
    /// For a generator's guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
}

impl Paradigm {
    /// Puts `answers` in order, and aligns their forms.
    pub(super) fn new(lemma: String, mut answers: Vec<Answer>, aligner: &Aligner) -> Result<Self> {
        answers.sort_by(|a, b| (&a.tags, &a.inflected).cmp(&(&b.tags, &b.inflected)));
        answers.dedup_by(|a, b| (&a.tags, &a.inflected) == (&b.tags, &b.inflected));
        let mut words = Vec::from_iter(answers.iter().map(|answer| answer.inflected.clone()));
        words.sort_unstable();
        words.dedup();
        let set = aligner.align_set(&words)?;
        let rows = compact(&Vec::from_iter(set.rows().iter().map(Vec::as_slice)));
        let separator = aligner.spelling().inflected.segmentation.separator();
        let form = |Answer {
                        inflected,
                        tags,
                        source,
                        cost,
                        ..
                    }| {
            let row = words.partition_point(|word| *word < inflected);
            let segments = rows[row].clone();
            let cells = segments
                .iter()
                .map(|cell| cell.as_deref().unwrap_or(aligner.gap()));
            let aligned = Vec::from_iter(cells).join(separator);
            Form {
                inflected,
                tags,
                aligned,
                segments,
                source,
                cost,
            }
        };
        Ok(Self {
            lemma,
            forms: answers.into_iter().map(form).collect(),
        })
    }

    /// Its rows for a [`WordList`](crate::WordList::from_entries).
    pub fn entries(&self) -> Vec<Entry> {
        let entry = |form: &Form| Entry::new(&form.inflected, &self.lemma).with_tags(&form.tags);
        self.forms.iter().map(entry).collect()
    }
}
