//! Looking up many words into memory that is reused.

use super::{Dictionary, Query, Source};
use crate::Result;

/// The answers to many words, as text. Reuse it, and looking up listed words stops allocating.
#[derive(Clone, Debug, Default)]
pub struct AnswerBatch {
    text: String,
    answers: Vec<Stored>,
    /// For each word, where its answers end.
    ends: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
struct Stored {
    start: usize,
    end: usize,
    source: Source,
    cost: Option<f32>,
}

/// An answer as the `lookup` command prints it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct AnswerText<'a> {
    /// The lemma with its tags, as in `Haus+N+PL`, or in reverse the form.
    pub text: &'a str,
    /// How it was found.
    pub source: Source,
    /// As [`Answer::cost`](super::Answer::cost).
    pub cost: Option<f32>,
}

impl AnswerBatch {
    /// An empty batch.
    pub fn new() -> Self {
        Self::default()
    }

    /// The distinct answers to the word at `index`, and none past the last word.
    #[inline]
    pub fn get(&self, index: usize) -> impl ExactSizeIterator<Item = AnswerText<'_>> + Clone {
        let end_of = |index| self.ends.get(index).copied().unwrap_or(self.answers.len());
        let own = &self.answers[index.checked_sub(1).map_or(0, end_of)..end_of(index)];
        own.iter().map(|&Stored { start, end, source, cost }| AnswerText {
            text: &self.text[start..end],
            source,
            cost,
        })
    }

    #[inline]
    fn push(&mut self, text: &str, source: Source, cost: Option<f32>) {
        let start = self.text.len();
        self.text.push_str(text);
        self.answers.push(Stored { start, end: self.text.len(), source, cost });
    }
}

impl Dictionary {
    /// Replaces the content of `batch` with the answers to `words`. This is the fastest way to look
    /// up many, and finds what [`lookup_with`](Self::lookup_with) finds.
    ///
    /// # Errors
    /// As for [`lookup_with`](Self::lookup_with).
    pub fn lookup_batch(
        &self,
        words: &[impl AsRef<str>],
        query: &Query,
        batch: &mut AnswerBatch,
    ) -> Result<()> {
        self.supports(query)?;
        batch.text.clear();
        batch.answers.clear();
        batch.ends.clear();
        let is_plain = query.keeps_listed_answers();
        self.pool.with(query.direction(), |lookup| {
            for word in words.iter().map(AsRef::as_ref) {
                let before = batch.answers.len();
                if is_plain {
                    let found = lookup.find(word).map_err(|error| self.blame(error))?;
                    found.for_each(|text| batch.push(text, Source::Exact, None));
                }
                if batch.answers.len() == before {
                    let first = if is_plain { Source::Case } else { Source::Exact };
                    let mut previous = None;
                    for answer in self.answers(lookup, word, query, first)? {
                        let text = answer.text(query.is_reverse);
                        if previous.as_ref() != Some(&text) {
                            batch.push(&text, answer.source, answer.cost);
                        }
                        previous = Some(text);
                    }
                }
                batch.ends.push(batch.answers.len());
            }
            Ok(())
        })
    }
}
