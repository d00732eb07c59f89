//! The forms of a paradigm, before and after they are aligned with each other.
//!
//! Aligning gives each form a gap wherever another has a letter that it lacks, so that the stem
//! stands in the same columns in all of them: `__machte`, `gemacht_`.

use ntvit_dictionary::Source;

use super::columns::{self, SymbolRow};

/// A form of a lemma that has been looked up, derived or guessed.
#[derive(Clone, Debug, PartialEq)]
pub struct UnalignedForm {
    /// The inflected form.
    pub inflected: String,
    /// The form's bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// [`Source::Exact`] if the dictionary lists the form, and else [`Source::Guess`].
    pub source: Source,
    /// For a generator's guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
}

impl UnalignedForm {
    /// The key by which forms are sorted, and by which duplicates are found.
    fn key(&self) -> (&[String], &str) {
        (&self.tags, &self.inflected)
    }
}

/// One row of a paradigm.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Form {
    /// The inflected form.
    pub inflected: String,
    /// The form's bare tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// The form with `_` for each gap, so that the paradigm's stems and endings stand in columns.
    pub aligned: String,
    /// The symbol in each of those columns, or `None` for a gap.
    pub segments: Vec<Option<String>>,
    /// [`Source::Exact`] if the dictionary lists the form, and else [`Source::Guess`].
    pub source: Source,
    /// For a generator's guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
}

/// The forms of one lemma, ready to be aligned.
#[derive(Debug)]
pub struct FormSet {
    /// The forms, sorted by their tags and then by their words, in code point order.
    forms: Vec<UnalignedForm>,
    /// Their distinct words, sorted. One word may be several forms, as *macht* is.
    words: Vec<String>,
}

impl FormSet {
    /// Puts `forms` in order. Of several with the same word and tags, the first is kept.
    pub fn new(mut forms: Vec<UnalignedForm>) -> Self {
        forms.sort_by(|left, right| left.key().cmp(&right.key()));
        forms.dedup_by(|later, earlier| later.key() == earlier.key());

        let mut words: Vec<String> = forms.iter().map(|form| form.inflected.clone()).collect();
        words.sort_unstable();
        words.dedup();
        Self { forms, words }
    }

    /// The words that have to be aligned with each other.
    pub fn words(&self) -> &[String] {
        &self.words
    }

    /// Lays the forms out in columns, sorted by their tags and then by their words, in code point
    /// order.
    ///
    /// `alignment` has a row for each of the [`words`](Self::words), with its symbol or `None` in
    /// each column. In [`Form::aligned`], `gap` stands for `None`, and `separator` between columns.
    ///
    /// # Panics
    /// If `alignment` has too few rows, or rows of different lengths.
    pub fn lay_out(
        self,
        alignment: &[Vec<Option<String>>],
        gap: &str,
        separator: &str,
    ) -> Vec<Form> {
        let rows: Vec<&SymbolRow> = alignment.iter().map(Vec::as_slice).collect();
        let rows = columns::with_whole_affixes(&rows);

        let mut laid_out = Vec::new();
        for form in self.forms {
            let word_index = self.words.partition_point(|word| *word < form.inflected);
            let segments = rows[word_index].clone();
            let symbols: Vec<&str> = segments
                .iter()
                .map(|segment| segment.as_deref().unwrap_or(gap))
                .collect();
            laid_out.push(Form {
                inflected: form.inflected,
                tags: form.tags,
                aligned: symbols.join(separator),
                segments,
                source: form.source,
                cost: form.cost,
            });
        }
        laid_out
    }
}
