//! The answers to a row of words, in flat arrays that are reused.

use std::ops::Range;

/// What [`Lookup::find_many`](super::Lookup::find_many) has found. Reuse it, and looking up stops
/// allocating.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    /// All answers, one after the other.
    text: String,
    spans: Vec<Range<usize>>,
    /// For each finished word, where its spans end.
    ends: Vec<usize>,
}

impl Answers {
    /// The distinct answers to the word at `index` in code point order, and none past the last word.
    #[inline]
    pub fn get(&self, index: usize) -> impl ExactSizeIterator<Item = &str> + Clone {
        let end_of = |index| self.ends.get(index).copied().unwrap_or(self.spans.len());
        let spans = &self.spans[index.checked_sub(1).map_or(0, end_of)..end_of(index)];
        spans.iter().map(|span| &self.text[span.clone()])
    }

    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.spans.clear();
        self.ends.clear();
    }

    /// Adds the answer that consists of `parts`.
    #[inline(always)]
    pub(super) fn add<const N: usize>(&mut self, parts: [&str; N]) {
        let start = self.text.len();
        for part in parts {
            if !part.is_empty() {
                self.text.push_str(part);
            }
        }
        self.spans.push(start..self.text.len());
    }

    /// Finishes a word whose answers were added in order, each once.
    #[inline]
    pub(super) fn finish_word(&mut self) {
        self.ends.push(self.spans.len());
    }

    /// Finishes a word whose answers were added in any order.
    #[inline]
    pub(super) fn sort_and_finish_word(&mut self) {
        let first = self.ends.last().copied().unwrap_or(0);
        if self.spans.len() > first + 1 {
            self.sort_from(first);
        }
        self.finish_word();
    }

    fn sort_from(&mut self, first: usize) {
        let text = |span: &Range<usize>| &self.text.as_bytes()[span.clone()];
        self.spans[first..].sort_unstable_by_key(text);
        let mut kept = first + 1;
        for at in first + 1..self.spans.len() {
            if text(&self.spans[at]) != text(&self.spans[kept - 1]) {
                self.spans.swap(kept, at);
                kept += 1;
            }
        }
        self.spans.truncate(kept);
    }
}
