//! Looking up many words into memory that is reused.

use ntvit_dictionary::Answers;

use super::{Dictionary, Query, Source};
use crate::Result;

/// The answers to many words, as text. Reuse it, and looking up listed words stops allocating.
#[derive(Clone, Debug, Default)]
pub struct AnswerBatch {
    /// Those that the dictionary lists, if the query takes them as they stand.
    listed: Answers,
    /// Those for words that have none there, in the order of the words.
    others: Vec<Other>,
}

#[derive(Clone, Debug)]
struct Other {
    word: usize,
    text: String,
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
        let listed = self.listed.get(index);
        let first_of = |word| self.others.partition_point(|other| other.word < word);
        let others = match listed.len() {
            0 => &self.others[first_of(index)..first_of(index.saturating_add(1))],
            _ => &[],
        };
        AnswerTexts {
            listed,
            others: others.iter(),
        }
    }
}

/// One of the two is empty. Unlike a chain, this knows its length.
#[derive(Clone)]
struct AnswerTexts<'a, L> {
    listed: L,
    others: std::slice::Iter<'a, Other>,
}

impl<'a, L: ExactSizeIterator<Item = &'a str>> Iterator for AnswerTexts<'a, L> {
    type Item = AnswerText<'a>;

    #[inline]
    fn next(&mut self) -> Option<AnswerText<'a>> {
        if let Some(text) = self.listed.next() {
            return Some(AnswerText {
                text,
                source: Source::Exact,
                cost: None,
            });
        }
        let &Other {
            ref text,
            source,
            cost,
            ..
        } = self.others.next()?;
        Some(AnswerText { text, source, cost })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let length = self.listed.len() + self.others.len();
        (length, Some(length))
    }
}

impl<'a, L: ExactSizeIterator<Item = &'a str>> ExactSizeIterator for AnswerTexts<'a, L> {}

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
        self.check_query(query)?;
        let AnswerBatch { listed, others } = batch;
        others.clear();
        let is_plain = query.keeps_listed_answers();
        self.shared.with_lookup(query.direction(), |lookup| {
            let plain = if is_plain { words } else { &[] };
            lookup
                .find_many(plain, listed)
                .map_err(|error| self.blame(error))?;
            let first = if is_plain {
                Source::Case
            } else {
                Source::Exact
            };
            for word in (0..words.len()).filter(|&word| listed.get(word).len() == 0) {
                for answer in self.answers(lookup, words[word].as_ref(), query, first)? {
                    let text = answer.text(query.is_reverse);
                    if others
                        .last()
                        .is_none_or(|last| (last.word, &last.text) != (word, &text))
                    {
                        others.push(Other {
                            word,
                            text,
                            source: answer.source,
                            cost: answer.cost,
                        });
                    }
                }
            }
            Ok(())
        })
    }
}
