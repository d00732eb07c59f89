//! Looks a word up in the transducer, exactly as it is spelled.
//!
//! The word is cut into symbols, and each becomes its place among the dictionary's sorted symbols,
//! or *tokens*. That list is the *query*, which `exact.rs` searches for. When forms are generated,
//! a word such as `see+V+PST` is also tried as a lemma with tags.

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Tags, Tokenizer};
use rustc_hash::FxHashMap;

use super::Direction;
use super::answers::Answers;
use super::exact::ExactSearch;
use super::output::TagOutput;
use super::walk::Given;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::COMMON_CHARACTERS;

/// This stands in a query for a symbol that the dictionary lacks. No arc reads it.
const UNKNOWN_TOKEN: u32 = u32::MAX;

/// The exact search of a transducer in one direction.
#[derive(Debug)]
pub(super) struct TransducerSearch<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    encoder: QueryEncoder,
    query: Vec<u32>,
    word_search: ExactSearch<'d>,
    /// The search for a lemma that is given with its tags. It is made when the first such lemma
    /// comes.
    tagged_search: Option<ExactSearch<'d>>,
}

impl<'d> TransducerSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        Self {
            dictionary,
            direction,
            encoder: QueryEncoder::new(dictionary, direction),
            query: Vec::new(),
            word_search: ExactSearch::new(dictionary, Given::from(direction), TagOutput::Plain),
            tagged_search: None,
        }
    }

    /// Adds the answers to `word`, and finishes that word in `answers`.
    pub(super) fn find(
        &mut self,
        word: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.encoder.encode(word, &mut self.query);
        self.word_search
            .search(&self.query, |answer| answers.add([answer]))?;
        if self.direction == Direction::Generate {
            for (lemma, tags) in self.dictionary.tagged_readings(word) {
                self.add_forms_of(lemma, tags, answers)?;
            }
        }
        answers.sort_and_finish_word();
        Ok(())
    }

    /// Adds the forms of `lemma` that have just these `tags`, in this order. The tags are written
    /// as in `+V+PST`.
    fn add_forms_of(
        &mut self,
        lemma: &str,
        tags: &str,
        answers: &mut Answers,
    ) -> Result<(), DictionaryError> {
        self.encoder.encode(lemma, &mut self.query);
        for tag in Tags::attached(tags) {
            let token = self.dictionary.tag_token(tag);
            self.query.push(token.unwrap_or(UNKNOWN_TOKEN));
        }
        let search = self.tagged_search.get_or_insert_with(|| {
            ExactSearch::new(self.dictionary, Given::LemmaAndTags, TagOutput::Plain)
        });
        search.search(&self.query, |form| answers.add([form]))
    }
}

/// Turns words into the places of their tokens.
#[derive(Debug)]
struct QueryEncoder {
    tokenizer: Tokenizer,
    alphabet: Alphabet,
    /// The token of each common character, whose symbol is its code point. This spares most
    /// letters a hash.
    common_tokens: Vec<u32>,
    /// The tokens of all other symbols that the dictionary has.
    other_tokens: FxHashMap<Symbol, u32>,
    /// Working memory for the symbols of one word.
    symbols: Vec<Symbol>,
}

impl QueryEncoder {
    fn new(dictionary: &Dictionary, direction: Direction) -> Self {
        let mut alphabet = Alphabet::new();
        let mut common_tokens = vec![UNKNOWN_TOKEN; COMMON_CHARACTERS as usize];
        let mut other_tokens = FxHashMap::default();
        for (token, text) in dictionary.word_tokens() {
            let symbol = alphabet.intern(text);
            if symbol.0 < COMMON_CHARACTERS {
                common_tokens[symbol.0 as usize] = token;
            } else {
                other_tokens.insert(symbol, token);
            }
        }
        Self {
            tokenizer: direction.tokenizer(dictionary.spelling()),
            alphabet,
            common_tokens,
            other_tokens,
            symbols: Vec::new(),
        }
    }

    /// Replaces the content of `query` with the tokens of `word`.
    fn encode(&mut self, word: &str, query: &mut Vec<u32>) {
        self.symbols.clear();
        self.tokenizer
            .split(word, &mut self.alphabet, &mut self.symbols);
        query.clear();
        query.extend(self.symbols.iter().map(|&symbol| self.token_of(symbol)));
    }

    #[inline(always)]
    fn token_of(&self, symbol: Symbol) -> u32 {
        if let Some(&token) = self.common_tokens.get(symbol.0 as usize) {
            return token;
        }
        let token = self.other_tokens.get(&symbol);
        token.copied().unwrap_or(UNKNOWN_TOKEN)
    }
}
