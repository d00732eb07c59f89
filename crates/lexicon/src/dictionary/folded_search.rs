//! Finds the entries that have a word on one side, up to a folding, by a depth-first walk.

use std::borrow::Cow;

use super::entry::{Entry, respell};
use super::error::DictionaryError;
use super::file::Dictionary;
use super::folding::Folding;
use super::graph::LONG_SEARCH;
use super::labels::{EPSILON, Label, write_line};

#[derive(Debug)]
pub(super) struct FoldedSearch<'d> {
    dictionary: &'d Dictionary,
    /// The side of a label that is read.
    side: usize,
    folding: Folding,
    /// Each token folded, after a separator; `None` where that depends on the letter before.
    folded: Vec<Option<String>>,
}

/// An arc still to follow: it has `label` and comes after `depth` others. Then `read` bytes are read.
struct Visit {
    address: usize,
    read: usize,
    label: Label,
    depth: usize,
}

impl<'d> FoldedSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, side: usize, folding: Folding) -> Self {
        let mut search = Self { dictionary, side, folding, folded: Vec::new() };
        let separator = search.tokenizer().segmentation.separator();
        let folded = dictionary.tokens.iter().map(|token| {
            let is_bare = token.is_tag || token.text.is_empty();
            let text = [if is_bare { "" } else { separator }, &token.text].concat();
            (!folding.needs_context(&text)).then(|| folding.apply(None, &text))
        });
        search.folded = folded.collect();
        search
    }

    pub(super) fn folding(&self) -> Folding {
        self.folding
    }

    fn tokenizer(&self) -> ntvit_text::Tokenizer {
        let spelling = self.dictionary.spelling();
        [spelling.inflected, spelling.lemma][self.side]
    }

    /// Calls `found` with each entry, perhaps twice. A lemma matches with all its tags or none.
    pub(super) fn search(
        &self,
        word: &str,
        mut found: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        let query = self.folding.apply(None, &respell(word, self.tokenizer()));
        if query.is_empty() && !word.is_empty() {
            return Ok(());
        }
        let may_have_tags = self.side == 1 && query.contains('+');
        let mut ways = [true, false].into_iter().take(1 + usize::from(may_have_tags));
        ways.try_for_each(|skips_tags| self.walk(&query, skips_tags, &mut found))
            .ok_or(DictionaryError::Damaged)
    }

    /// `None` means that the file is malformed.
    fn walk(&self, query: &str, skips_tags: bool, mut found: impl FnMut(Entry<'_>)) -> Option<()> {
        let (states, tokens) = (self.dictionary.stored_states(), &self.dictionary.tokens);
        let start = Visit { address: states.start(), read: 0, label: [EPSILON; 2], depth: 0 };
        let (mut pending, mut path, mut steps) = (vec![start], Vec::new(), 0);
        while let Some(Visit { address, read, label, depth }) = pending.pop() {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return None;
            }
            path.truncate(depth);
            path.push(label);
            let state = states.get(address)?;
            if read == query.len() && state.is_final {
                let mut line = String::new();
                write_line(tokens, &path, self.dictionary.spelling(), &mut line);
                found(Entry::of_line(&line));
            }
            let (before, rest) = query.split_at(read);
            for arc in 0..state.arcs {
                let label = state.label(arc)?;
                let own = label[self.side] as usize;
                let text: Cow<'_, str> = match &self.folded[own] {
                    _ if skips_tags && tokens[own].is_tag => "".into(),
                    Some(text) => text.into(),
                    None => {
                        self.folding.apply(before.chars().next_back(), &tokens[own].text).into()
                    }
                };
                if text.bytes().next().is_none_or(|first| rest.bytes().next() == Some(first))
                    && rest.starts_with(&*text)
                {
                    let (address, read) = (state.target(arc)?, read + text.len());
                    pending.push(Visit { address, read, label, depth: depth + 1 });
                }
            }
        }
        Some(())
    }
}
