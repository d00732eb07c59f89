//! The answers to a row of words, in flat arrays that are reused.
//!
//! A search adds the answers to one word, such as `saw+N` and `see+V` for `saw`, and then *finishes*
//! that word. Whatever it adds next belongs to the next word.

use std::ops::Range;

/// What [`Lookup::find_many`](super::Lookup::find_many) has found. Reuse it, and looking up stops
/// allocating.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    /// The text of all answers, one after the other.
    text: String,
    /// Where each answer lies in `text`.
    spans: Vec<Range<usize>>,
    /// For each finished word, where its answers end in `spans`.
    word_ends: Vec<usize>,
}

impl Answers {
    /// The distinct answers to the word at `index`, in code point order. An index past the last
    /// word has none.
    #[inline]
    pub fn get(&self, index: usize) -> impl ExactSizeIterator<Item = &str> + Clone {
        let start = match index {
            0 => 0,
            _ => self.end_of_word(index - 1),
        };
        let spans = &self.spans[start..self.end_of_word(index)];
        spans.iter().map(|span| &self.text[span.clone()])
    }

    #[inline]
    fn end_of_word(&self, index: usize) -> usize {
        match self.word_ends.get(index) {
            Some(&end) => end,
            None => self.spans.len(),
        }
    }

    /// Forgets all words, and keeps the memory.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.spans.clear();
        self.word_ends.clear();
    }

    /// Adds one answer, whose text is `parts` joined together.
    #[inline(always)]
    pub(super) fn add<const N: usize>(&mut self, parts: [&str; N]) {
        let start = self.text.len();
        for part in parts {
            // Affixes are often empty, and this test is cheaper than a call to copy nothing.
            if !part.is_empty() {
                self.text.push_str(part);
            }
        }
        self.spans.push(start..self.text.len());
    }

    /// Finishes a word whose answers were added in order, each once.
    #[inline]
    pub(super) fn finish_word(&mut self) {
        self.word_ends.push(self.spans.len());
    }

    /// Finishes a word whose answers were added in any order, perhaps with repeats.
    #[inline]
    pub(super) fn sort_and_finish_word(&mut self) {
        let first = self.word_ends.last().copied().unwrap_or(0);
        if self.spans.len() > first + 1 {
            self.sort_and_drop_repeats(first);
        }
        self.finish_word();
    }

    /// Sorts the answers from the one at `first` on, and keeps each text once. Only spans move.
    fn sort_and_drop_repeats(&mut self, first: usize) {
        let text = self.text.as_bytes();
        let spans = &mut self.spans[first..];
        spans.sort_unstable_by_key(|span| &text[span.clone()]);
        let mut kept = 1;
        for next in 1..spans.len() {
            if text[spans[next].clone()] != text[spans[kept - 1].clone()] {
                spans.swap(kept, next);
                kept += 1;
            }
        }
        self.spans.truncate(first + kept);
    }
}
