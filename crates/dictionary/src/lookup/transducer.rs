//! Looks a word up in the transducer: turns it into tokens, and searches for those.

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Tokenizer};
use rustc_hash::FxHashMap;

use super::answers::Answers;
use super::direction::Direction;
use super::exact::Exact;
use super::output::TagOutput;
use super::walk::Given;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::tags::split_tags;

/// Stands in a query for a symbol that the dictionary lacks.
const UNKNOWN: u32 = u32::MAX;
/// The tokens of symbols below this, which covers the common alphabets, are found without hashing.
const LOW_SYMBOLS: usize = 0x1200;

#[derive(Debug)]
pub(super) struct TransducerSearch<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    tokenizer: Tokenizer,
    alphabet: Alphabet,
    low_tokens: Vec<u32>,
    high_tokens: FxHashMap<Symbol, u32>,
    symbols: Vec<Symbol>,
    query: Vec<u32>,
    exact: Exact<'d>,
    /// For a lemma that is given with its tags.
    tagged: Option<Exact<'d>>,
}

impl<'d> TransducerSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        let mut alphabet = Alphabet::new();
        let (mut low_tokens, mut high_tokens) = (vec![UNKNOWN; LOW_SYMBOLS], FxHashMap::default());
        let tokens = (0..).zip(dictionary.tokens()).skip(1);
        for (place, token) in tokens.filter(|(_, token)| !token.is_tag) {
            let symbol = alphabet.intern(&token.text);
            match low_tokens.get_mut(symbol.0 as usize) {
                Some(low) => *low = place,
                None => _ = high_tokens.insert(symbol, place),
            }
        }
        Self {
            dictionary,
            direction,
            tokenizer: direction.tokenizer(dictionary.spelling()),
            alphabet,
            low_tokens,
            high_tokens,
            symbols: Vec::new(),
            query: Vec::new(),
            exact: Exact::new(dictionary, direction.into(), TagOutput::Plain),
            tagged: None,
        }
    }

    /// Adds `word` to `answers`.
    pub(super) fn find(
        &mut self,
        word: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.set_query(word);
        self.exact
            .search(&self.query, |answer| answers.add([answer]))?;
        if self.direction == Direction::Generate {
            let dictionary = self.dictionary;
            for (lemma, tags) in dictionary.tagged_readings(word) {
                self.set_query(lemma);
                self.query
                    .extend(split_tags(tags).filter_map(|tag| dictionary.tag_token(tag)));
                let new = || Exact::new(dictionary, Given::LemmaAndTags, TagOutput::Plain);
                let tagged = self.tagged.get_or_insert_with(new);
                tagged.search(&self.query, |form| answers.add([form]))?;
            }
        }
        answers.sort_and_finish_word();
        Ok(())
    }

    fn set_query(&mut self, word: &str) {
        self.symbols.clear();
        self.tokenizer
            .split(word, &mut self.alphabet, &mut self.symbols);
        let token = |symbol: &Symbol| {
            let low = self.low_tokens.get(symbol.0 as usize);
            low.or_else(|| self.high_tokens.get(symbol))
                .copied()
                .unwrap_or(UNKNOWN)
        };
        self.query.clear();
        self.query.extend(self.symbols.iter().map(token));
    }
}
