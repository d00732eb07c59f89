//! Turns a word into a query, and the paths that read it into answers.

use std::ops::Range;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Tokenizer};

use super::case::fold;
use super::error::DictionaryError;
use super::file::Dictionary;
use super::forward::Forward;
use super::labels::{EPSILON, Token, spell};
use super::walk::Walk;

/// Which side of the pairs is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From an inflected form to its lemmas, with their tags.
    Lemmatise,
    /// From a lemma with all its tags, or with none, to its forms.
    Generate,
}

/// Stands in a query for a symbol that the dictionary lacks.
const UNKNOWN: u32 = u32::MAX;

#[derive(Debug)]
struct Answers<'d> {
    tokens: &'d [Token],
    separator: &'static str,
    /// All answers, one after the other.
    text: String,
    spans: Vec<Range<usize>>,
}

/// Looks words up in one direction. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Lookup<'d> {
    direction: Direction,
    tokenizer: Tokenizer,
    alphabet: Alphabet,
    /// The token for each symbol of a word: by code point for the low ones, the others sorted.
    low_tokens: Vec<u32>,
    high_tokens: Vec<(Symbol, u32)>,
    /// Each token without its case, once that is asked for.
    folded_tokens: Vec<String>,
    symbols: Vec<Symbol>,
    query: Vec<u32>,
    walk: Walk<'d>,
    forward: Forward<'d>,
    answers: Answers<'d>,
}

impl Dictionary {
    /// Prepares to look words up.
    pub fn lookup(&self, direction: Direction) -> Lookup<'_> {
        const LOW_SYMBOLS: usize = 0x1200;
        let spelling = self.spelling();
        let (tokenizer, other) = match direction {
            Direction::Lemmatise => (spelling.inflected, spelling.lemma),
            Direction::Generate => (spelling.lemma, spelling.inflected),
        };
        let mut alphabet = Alphabet::new();
        let (mut low_tokens, mut high_tokens) = (vec![UNKNOWN; LOW_SYMBOLS], Vec::new());
        for (place, token) in (0..).zip(&self.tokens).skip(1).filter(|(_, token)| !token.is_tag) {
            let symbol = alphabet.intern(&token.text);
            match low_tokens.get_mut(symbol.0 as usize) {
                Some(low) => *low = place,
                None => high_tokens.push((symbol, place)),
            }
        }
        high_tokens.sort_unstable();
        let (tokens, separator) = (&self.tokens[..], other.segmentation.separator());
        Lookup {
            direction,
            tokenizer,
            alphabet,
            low_tokens,
            high_tokens,
            folded_tokens: Vec::new(),
            symbols: Vec::new(),
            query: Vec::new(),
            walk: Walk::new(self),
            forward: Forward::new(self),
            answers: Answers { tokens, separator, text: String::new(), spans: Vec::new() },
        }
    }
}

impl Lookup<'_> {
    /// The distinct answers for `word`, in code point order.
    pub fn find(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        self.begin();
        self.set_query(word);
        if self.direction == Direction::Lemmatise {
            self.forward.search(&self.query, |lemma| self.answers.add_text(lemma))?;
        } else {
            self.generate(true)?;
            // A lemma may have a + of its own, so each one is tried as the start of the tags.
            for (at, _) in word.rmatch_indices('+') {
                let Some(tags) = self.tag_tokens(&word[at..]) else { break };
                self.set_query(&word[..at]);
                self.query.extend(tags);
                self.generate(false)?;
            }
        }
        Ok(self.answers.sorted())
    }

    /// The distinct answers for all words that differ from `word` in letter case at most.
    pub fn find_in_any_case(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        let tokens = &self.walk.dictionary.tokens;
        let separator = self.tokenizer.segmentation.separator();
        let folded = |text: &str, is_tag: bool| {
            let mut out = String::from(if is_tag || text.is_empty() { "" } else { separator });
            fold(text, &mut out);
            out
        };
        if self.folded_tokens.is_empty() {
            self.folded_tokens = tokens.iter().map(|t| folded(&t.text, t.is_tag)).collect();
        }
        let query = folded(word, false);
        let side = usize::from(self.direction == Direction::Generate);
        self.begin();
        for skips_tags in [true, false].into_iter().take(1 + side) {
            self.scan(side, skips_tags, query.len(), |folded, token, read| {
                let text = &folded[token as usize];
                query[read..].starts_with(text).then_some(text.len())
            })?;
        }
        Ok(self.answers.sorted())
    }

    fn begin(&mut self) {
        self.walk.steps = 0;
        self.answers.text.clear();
        self.answers.spans.clear();
    }

    fn set_query(&mut self, word: &str) {
        self.symbols.clear();
        self.tokenizer.split(word, &mut self.alphabet, &mut self.symbols);
        let token = |symbol: &Symbol| {
            self.low_tokens.get(symbol.0 as usize).copied().unwrap_or_else(|| {
                let found = self.high_tokens.binary_search_by_key(symbol, |&(known, _)| known);
                found.map_or(UNKNOWN, |place| self.high_tokens[place].1)
            })
        };
        self.query.clear();
        self.query.extend(self.symbols.iter().map(token));
    }

    /// Whether `text` is nothing but tags that the dictionary has.
    pub(super) fn are_tags(&self, text: &str) -> bool {
        text.is_empty() || text.starts_with('+') && self.tag_tokens(text).is_some()
    }

    fn tag_tokens(&self, tags: &str) -> Option<Vec<u32>> {
        let find = |tag| {
            let text = format!("+{}", self.tokenizer.normalization.apply(tag));
            let found = self.walk.dictionary.tokens.binary_search(&Token { is_tag: true, text });
            found.ok().map(|place| place as u32)
        };
        tags.split('+').skip(1).map(find).collect()
    }

    fn generate(&mut self, skips_tags: bool) -> Result<(), DictionaryError> {
        let query = std::mem::take(&mut self.query);
        let scanned = self.scan(1, skips_tags, query.len(), |_, token, read| {
            (query.get(read) == Some(&token)).then_some(1)
        });
        self.query = query;
        scanned
    }

    /// Tries every arc on `side`. Given the folded tokens, `matches` says how much of the query's
    /// `length` a token reads at some place.
    fn scan(
        &mut self,
        side: usize,
        skips_tags: bool,
        length: usize,
        matches: impl Fn(&[String], u32, usize) -> Option<usize>,
    ) -> Result<(), DictionaryError> {
        self.walk.run(|mut stop| {
            if stop.read == length && stop.state.is_final {
                self.answers.add(stop.written);
            }
            for arc in 0..stop.state.arcs {
                let label = stop.state.label(arc)?;
                let token = label[side];
                let is_free =
                    token == EPSILON || (skips_tags && self.answers.tokens[token as usize].is_tag);
                let taken =
                    if is_free { Some(0) } else { matches(&self.folded_tokens, token, stop.read) };
                if let Some(taken) = taken {
                    stop.follow(arc, label[1 - side], stop.read + taken)?;
                }
            }
            Some(())
        })
    }
}

impl Answers<'_> {
    fn add(&mut self, written: &[u32]) {
        let start = self.text.len();
        spell(
            written.iter().map(|&token| &self.tokens[token as usize]),
            self.separator,
            &mut self.text,
        );
        self.spans.push(start..self.text.len());
    }

    #[inline]
    fn add_text(&mut self, answer: &str) {
        self.spans.push(self.text.len()..self.text.len() + answer.len());
        self.text.push_str(answer);
    }

    #[inline]
    fn sorted(&mut self) -> impl ExactSizeIterator<Item = &str> {
        let text = |span: &Range<usize>| &self.text[span.clone()];
        if self.spans.len() > 1 {
            self.spans.sort_unstable_by_key(text);
            self.spans.dedup_by_key(|span| text(span));
        }
        self.spans.iter().map(text)
    }
}
