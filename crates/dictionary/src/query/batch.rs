//! Answers many words at once, into memory that is reused.
//!
//! Most words of a text are listed just as they stand, and most queries want those *plain* answers
//! unchanged. They are found for all words together, without allocating. Only the remaining words
//! take the slower way through `fallback.rs`, one by one.

use std::slice;

use super::fallback::Answerer;
use super::{Query, QueryError, Source};
use crate::{Answers, SharedDictionary};

/// The answers to many words, as text. Reuse it, and looking up listed words stops allocating.
#[derive(Clone, Debug, Default)]
pub struct AnswerBatch {
    /// The plain answers to each word. It is empty if the query does not take plain answers.
    plain: Answers,
    /// The answers to the words that have no plain ones, in the order of the words.
    slow: Vec<SlowAnswer>,
}

/// An answer that was found the slower way.
#[derive(Clone, Debug)]
struct SlowAnswer {
    /// The place of its word in the batch.
    word_index: usize,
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
    /// For a guess, the negative natural logarithm of its probability.
    pub cost: Option<f32>,
}

impl SharedDictionary {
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
    ) -> Result<(), QueryError> {
        self.check_query(query)?;
        batch.plain.clear();
        batch.slow.clear();
        self.with_lookup(query.direction(), |lookup| {
            let mut first_untried_source = Source::Exact;
            if query.takes_plain_answers() {
                lookup.find_many(words, &mut batch.plain)?;
                first_untried_source = Source::Case;
            }
            let mut answerer = Answerer::new(self, query, lookup);
            for (word_index, word) in words.iter().enumerate() {
                if batch.plain.get(word_index).len() > 0 {
                    continue;
                }
                for answer in answerer.answer(word.as_ref(), first_untried_source)? {
                    batch.add_unless_repeated(SlowAnswer {
                        word_index,
                        text: answer.printed_text(query.direction()),
                        source: answer.source,
                        cost: answer.cost,
                    });
                }
            }
            Ok(())
        })
    }
}

impl AnswerBatch {
    /// Makes an empty batch.
    pub fn new() -> Self {
        Self::default()
    }

    /// The distinct answers to the word at `index`. An index past the last word has none.
    #[inline(always)]
    pub fn get(&self, index: usize) -> impl ExactSizeIterator<Item = AnswerText<'_>> + Clone {
        let plain = self.plain.get(index);
        let slow = match plain.len() {
            0 => self.slow_answers_to(index),
            _ => &[],
        };
        AnswerTexts {
            plain,
            slow: slow.iter(),
        }
    }

    #[inline]
    fn slow_answers_to(&self, index: usize) -> &[SlowAnswer] {
        let answers = &self.slow;
        let start = answers.partition_point(|answer| answer.word_index < index);
        let end = answers.partition_point(|answer| answer.word_index <= index);
        &answers[start..end]
    }

    /// Several entries can print alike, as one form with two sets of tags does. They are sorted
    /// next to each other, and only the first is kept.
    fn add_unless_repeated(&mut self, answer: SlowAnswer) {
        if let Some(last) = self.slow.last()
            && last.word_index == answer.word_index
            && last.text == answer.text
        {
            return;
        }
        self.slow.push(answer);
    }
}

/// The answers to one word, which are either all plain or all slow. Unlike a chain of the two
/// iterators, this is an `ExactSizeIterator`.
#[derive(Clone)]
struct AnswerTexts<'a, Plain> {
    plain: Plain,
    slow: slice::Iter<'a, SlowAnswer>,
}

impl<'a, Plain: ExactSizeIterator<Item = &'a str>> Iterator for AnswerTexts<'a, Plain> {
    type Item = AnswerText<'a>;

    #[inline]
    fn next(&mut self) -> Option<AnswerText<'a>> {
        if let Some(text) = self.plain.next() {
            return Some(AnswerText {
                text,
                source: Source::Exact,
                cost: None,
            });
        }
        let answer = self.slow.next()?;
        Some(AnswerText {
            text: &answer.text,
            source: answer.source,
            cost: answer.cost,
        })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let length = self.plain.len() + self.slow.len();
        (length, Some(length))
    }
}

impl<'a, Plain: ExactSizeIterator<Item = &'a str>> ExactSizeIterator for AnswerTexts<'a, Plain> {}
