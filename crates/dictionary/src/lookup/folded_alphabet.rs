//! The symbols of a dictionary, filed by the text that they fold to.
//!
//! To *fold* a text is to remove the differences that a search ignores, such as letter case. A
//! folded search asks which tokens, or symbols of the dictionary, can spell the start of a folded
//! word. If marks do not count, then `a`, `A` and `ä` can all spell the start of `ast`. So can a
//! lone accent, which folds to nothing.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::file::Dictionary;
use crate::folding::Folding;

/// The tokens of a dictionary's words under one folding.
#[derive(Debug)]
pub(super) struct FoldedAlphabet<'d> {
    folding: Folding,
    /// What stands before each symbol of a folded word. It is usually empty.
    separator: &'static str,
    /// The tokens that fold to some text, by its first character after the separator.
    letters_by_initial: FxHashMap<char, Vec<FoldedLetter>>,
    /// The tokens that may fold to nothing. They have no initial, so each is tried everywhere.
    marks: Vec<FoldedMark<'d>>,
}

#[derive(Debug)]
struct FoldedLetter {
    token: u32,
    /// The folded text, with the separator before it.
    text: String,
}

#[derive(Debug)]
struct FoldedMark<'d> {
    token: u32,
    text: MarkText<'d>,
}

#[derive(Debug)]
enum MarkText<'d> {
    /// The mark always folds to this text, which is just the separator.
    Folded(String),
    /// This is the mark as it stands, since its folding depends on the letter before it. A breve
    /// stays after `и`, and is dropped after `a`.
    Unfolded(&'d str),
}

impl<'d> FoldedAlphabet<'d> {
    pub(super) fn new(
        dictionary: &'d Dictionary,
        folding: Folding,
        separator: &'static str,
    ) -> Self {
        let mut alphabet = Self {
            folding,
            separator,
            letters_by_initial: FxHashMap::default(),
            marks: Vec::new(),
        };
        for (token, symbol) in dictionary.word_tokens() {
            alphabet.add(token, symbol);
        }
        alphabet
    }

    pub(super) fn folding(&self) -> Folding {
        self.folding
    }

    fn add(&mut self, token: u32, symbol: &'d str) {
        // After a separator, a mark has no letter before it that could matter.
        if self.separator.is_empty() && self.folding.needs_context(symbol) {
            let text = MarkText::Unfolded(symbol);
            self.marks.push(FoldedMark { token, text });
            return;
        }
        let text = self.folding.fold(&[self.separator, symbol].concat());
        if let Some(initial) = self.initial_of(&text) {
            let letters = self.letters_by_initial.entry(initial).or_default();
            letters.push(FoldedLetter { token, text });
        } else {
            let text = MarkText::Folded(text);
            self.marks.push(FoldedMark { token, text });
        }
    }

    /// The first character of a folded `text`, after its leading separator.
    fn initial_of(&self, text: &str) -> Option<char> {
        text.get(self.separator.len()..)?.chars().next()
    }

    /// Calls `visit` with each token that can spell the start of `rest`, and with the number of
    /// bytes that it covers. `before` is the part of the folded word that precedes `rest`.
    #[inline]
    pub(super) fn for_each_next_token(
        &self,
        before: &str,
        rest: &str,
        mut visit: impl FnMut(u32, usize),
    ) {
        if let Some(initial) = self.initial_of(rest)
            && let Some(letters) = self.letters_by_initial.get(&initial)
        {
            for letter in letters {
                if rest.starts_with(&letter.text) {
                    visit(letter.token, letter.text.len());
                }
            }
        }
        for mark in &self.marks {
            let text = match &mark.text {
                MarkText::Folded(text) => Cow::from(text),
                MarkText::Unfolded(symbol) => {
                    let previous = before.chars().next_back();
                    Cow::from(self.folding.fold_after(previous, symbol))
                }
            };
            if rest.starts_with(&*text) {
                visit(mark.token, text.len());
            }
        }
    }
}
