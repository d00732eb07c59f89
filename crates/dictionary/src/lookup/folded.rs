//! Finds the entries that have a word on one side, up to a folding.
//!
//! The word is spelled in every way that the dictionary's tokens allow, depth first. A spelling is
//! given up once no path starts with it, which the exact search tells.

use std::borrow::Cow;

use ntvit_text::Tokenizer;
use rustc_hash::FxHashMap;

use super::direction::Direction;
use super::exact::Exact;
use super::output::TagOutput;
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::folding::Folding;
use crate::graph::LONG_SEARCH;
use crate::labels::{EPSILON, respell, spell};

#[derive(Debug)]
pub(super) struct FoldedSearch<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    tokenizer: Tokenizer,
    exact: Exact<'d>,
    /// One for each folding that has been used.
    alphabets: Vec<FoldedAlphabet<'d>>,
    pending: Vec<Visit>,
    /// The tokens so far.
    spelling: Vec<u32>,
    /// Parts of the entry that is being handed out.
    given: String,
    tags: String,
}

/// A token still to try after `depth` others. With it, `read` bytes of the query are spelled.
#[derive(Debug)]
struct Visit {
    token: u32,
    depth: usize,
    read: usize,
    /// Whether to ask if a path starts so. Where there is no other token to try, that can wait.
    is_tested: bool,
}

impl<'d> FoldedSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        let tokenizer = direction.tokenizer(dictionary.spelling());
        let exact = Exact::new(dictionary, direction.into(), TagOutput::Marked);
        let (alphabets, pending, spelling, given, tags) = Default::default();
        Self {
            dictionary,
            direction,
            tokenizer,
            exact,
            alphabets,
            pending,
            spelling,
            given,
            tags,
        }
    }

    /// Calls `found` with each entry, perhaps twice. A lemma matches with all its tags or none.
    pub(super) fn search(
        &mut self,
        word: &str,
        folding: Folding,
        mut found: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        let query = folding.fold(&respell(word, self.tokenizer));
        // Else an empty line would find every word that is nothing but marks.
        if query.is_empty() && (folding > Folding::Case || !word.is_empty()) {
            return Ok(());
        }
        let alphabet = self.alphabet_for(folding);
        self.pending.clear();
        self.pending.push(Visit {
            token: EPSILON,
            depth: 0,
            read: 0,
            is_tested: false,
        });
        let mut steps = 0;
        while let Some(Visit {
            token,
            depth,
            read,
            is_tested,
        }) = self.pending.pop()
        {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return Err(DictionaryError::Damaged);
            }
            self.spelling.truncate(depth);
            self.spelling.extend((token != EPSILON).then_some(token));
            if is_tested && !self.exact.has_prefix(&self.spelling)? {
                continue;
            }
            let (before, rest) = query.split_at(read);
            if rest.is_empty() || self.direction == Direction::Generate && rest.starts_with('+') {
                self.for_each_entry(|entry| {
                    if rest.is_empty() || folding.fold(entry.tags) == rest {
                        found(entry);
                    }
                })?;
            }
            let (depth, others) = (self.spelling.len(), self.pending.len());
            self.alphabets[alphabet].for_each_start(before, rest, |token, length| {
                self.pending.push(Visit {
                    token,
                    depth,
                    read: read + length,
                    is_tested: true,
                });
            });
            // A token that spells nothing could follow for ever, and each + starts a search.
            if let [only] = &mut self.pending[others..] {
                only.is_tested = only.read == read || rest.starts_with('+');
            }
        }
        Ok(())
    }

    fn alphabet_for(&mut self, folding: Folding) -> usize {
        self.alphabets
            .iter()
            .position(|known| known.folding == folding)
            .unwrap_or_else(|| {
                let separator = self.tokenizer.segmentation.separator();
                self.alphabets
                    .push(FoldedAlphabet::new(self.dictionary, folding, separator));
                self.alphabets.len() - 1
            })
    }

    /// The entries whose given side is just the tokens so far.
    fn for_each_entry(&mut self, mut found: impl FnMut(Entry<'_>)) -> Result<(), DictionaryError> {
        let Self { given, tags, .. } = self;
        given.clear();
        let tokens = self
            .spelling
            .iter()
            .map(|&token| &self.dictionary.tokens()[token as usize]);
        spell(tokens, self.tokenizer.segmentation.separator(), given);
        self.exact.search(&self.spelling, |output| {
            let (other, marked) = output.split_once('\t').unwrap_or((output, ""));
            tags.clear();
            tags.extend(marked.chars().filter(|&character| character != '\t'));
            found(self.direction.entry(given, other, tags));
        })
    }
}

/// The tokens of words, by their folded text.
#[derive(Debug)]
struct FoldedAlphabet<'d> {
    folding: Folding,
    separator: &'static str,
    /// Each text has the separator before it, and is filed under the character after that.
    by_initial: FxHashMap<char, Vec<(u32, String)>>,
    /// Those that may fold to nothing.
    marks: Vec<(u32, Folded<'d>)>,
}

#[derive(Debug)]
enum Folded<'d> {
    To(String),
    /// The text as it stands, whose folding depends on the letter before it.
    InContext(&'d str),
}

impl<'d> FoldedAlphabet<'d> {
    fn new(dictionary: &'d Dictionary, folding: Folding, separator: &'static str) -> Self {
        let (by_initial, marks) = Default::default();
        let mut alphabet = Self {
            folding,
            separator,
            by_initial,
            marks,
        };
        // The token 0 is ε.
        for (token, text) in (1..).zip(dictionary.alphabet()) {
            let folded = folding.fold(&[separator, text].concat());
            match alphabet.initial(&folded) {
                _ if separator.is_empty() && folding.needs_context(text) => {
                    alphabet.marks.push((token, Folded::InContext(text)));
                }
                Some(initial) => alphabet
                    .by_initial
                    .entry(initial)
                    .or_default()
                    .push((token, folded)),
                None => alphabet.marks.push((token, Folded::To(folded))),
            }
        }
        alphabet
    }

    fn initial(&self, text: &str) -> Option<char> {
        text.get(self.separator.len()..)?.chars().next()
    }

    /// Calls `visit` with each token that `rest` starts with, and with its folded length. `before`
    /// is what precedes `rest` in the query.
    #[inline]
    fn for_each_start(&self, before: &str, rest: &str, mut visit: impl FnMut(u32, usize)) {
        let letters = self
            .initial(rest)
            .and_then(|initial| self.by_initial.get(&initial));
        for (token, text) in letters
            .into_iter()
            .flatten()
            .filter(|own| rest.starts_with(&own.1))
        {
            visit(*token, text.len());
        }
        for (token, folded) in &self.marks {
            let text = match folded {
                Folded::To(text) => Cow::from(text),
                Folded::InContext(text) => {
                    self.folding.apply(before.chars().next_back(), text).into()
                }
            };
            if rest.starts_with(&*text) {
                visit(*token, text.len());
            }
        }
    }
}
