//! Turns a word into a query, and the paths that read it into answers.
//!
//! | file | job |
//! |---|---|
//! | `exact.rs` | the depth-first search for the paths that read a query |
//! | `output.rs` | the text that such a path has written so far |
//! | `inline_string.rs` | the fixed-size strings that this text is made of |

mod exact;
mod inline_string;
mod output;

use std::ops::Range;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Tokenizer};
use rustc_hash::FxHashMap;

use self::exact::{Exact, Given};
use crate::dictionary::entry::Entry;
use crate::dictionary::error::DictionaryError;
use crate::dictionary::file::Dictionary;
use crate::dictionary::folded_search::FoldedSearch;
use crate::dictionary::folding::Folding;
use crate::dictionary::labels::Token;

/// Which side of the pairs is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From an inflected form to its lemmas, with their tags.
    #[doc(alias("analyse", "apply_up"))]
    Lemmatise,
    /// From a lemma with all its tags, or with none, to its forms.
    #[doc(alias = "apply_down")]
    Generate,
}

/// Stands in a query for a symbol that the dictionary lacks.
const UNKNOWN: u32 = u32::MAX;

#[derive(Debug, Default)]
struct Answers {
    /// All answers, one after the other.
    text: String,
    spans: Vec<Range<usize>>,
}

/// Looks words up in one direction. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Lookup<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    tokenizer: Tokenizer,
    alphabet: Alphabet,
    /// The token for each symbol of a word: by code point for the low ones, the others hashed.
    low_tokens: Vec<u32>,
    high_tokens: FxHashMap<Symbol, u32>,
    symbols: Vec<Symbol>,
    query: Vec<u32>,
    exact: Exact<'d>,
    /// For a lemma that is given with its tags.
    tagged: Option<Exact<'d>>,
    folded: Vec<FoldedSearch<'d>>,
    answers: Answers,
}

impl Dictionary {
    /// Prepares to look words up.
    pub fn lookup(&self, direction: Direction) -> Lookup<'_> {
        const LOW_SYMBOLS: usize = 0x1200;
        let spelling = self.spelling();
        let (tokenizer, given) = match direction {
            Direction::Lemmatise => (spelling.inflected, Given::Form),
            Direction::Generate => (spelling.lemma, Given::Lemma),
        };
        let mut alphabet = Alphabet::new();
        let (mut low_tokens, mut high_tokens) = (vec![UNKNOWN; LOW_SYMBOLS], FxHashMap::default());
        for (place, token) in (0..).zip(&self.tokens).skip(1).filter(|(_, token)| !token.is_tag) {
            let symbol = alphabet.intern(&token.text);
            match low_tokens.get_mut(symbol.0 as usize) {
                Some(low) => *low = place,
                None => _ = high_tokens.insert(symbol, place),
            }
        }
        Lookup {
            dictionary: self,
            direction,
            tokenizer,
            alphabet,
            low_tokens,
            high_tokens,
            symbols: Vec::new(),
            query: Vec::new(),
            exact: Exact::new(self, given),
            tagged: None,
            folded: Vec::new(),
            answers: Answers::default(),
        }
    }
}

impl Lookup<'_> {
    /// The distinct answers for `word`, in code point order.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    #[doc(alias("apply", "transduce"))]
    pub fn find(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        self.begin();
        self.set_query(word);
        self.exact.search(&self.query, |answer| self.answers.add(answer))?;
        if self.direction == Direction::Generate {
            // A lemma may have a + of its own, so each one is tried as the start of the tags.
            for (at, _) in word.rmatch_indices('+') {
                let Some(tags) = self.tag_tokens(&word[at..]) else { break };
                self.set_query(&word[..at]);
                self.query.extend(tags);
                let new = || Exact::new(self.dictionary, Given::LemmaAndTags);
                self.tagged
                    .get_or_insert_with(new)
                    .search(&self.query, |form| self.answers.add(form))?;
            }
        }
        Ok(self.answers.sorted())
    }

    /// The distinct answers for all words that differ from `word` in letter case at most.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn find_in_any_case(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        self.begin();
        let direction = self.direction;
        let mut answers = std::mem::take(&mut self.answers);
        self.folded(Folding::Case).search(word, |entry| match direction {
            Direction::Lemmatise => answers.add(&[entry.lemma, entry.tags].concat()),
            Direction::Generate => answers.add(entry.inflected),
        })?;
        self.answers = answers;
        Ok(self.answers.sorted())
    }

    /// The whole entries whose given side is `word` up to `folding`, in code point order. Unlike
    /// [`find`](Self::find), this keeps tags apart from lemmas and gives the tags of generated
    /// forms, but it is slower.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn find_entries(
        &mut self,
        word: &str,
        folding: Folding,
    ) -> Result<impl ExactSizeIterator<Item = Entry<'_>>, DictionaryError> {
        self.begin();
        let mut answers = std::mem::take(&mut self.answers);
        self.folded(folding).search(word, |Entry { inflected, lemma, tags }| {
            answers.add(&[inflected, lemma, tags].join("\t"));
        })?;
        self.answers = answers;
        Ok(self.answers.sorted().map(Entry::of_line))
    }

    fn folded(&mut self, folding: Folding) -> &FoldedSearch<'_> {
        let place = self.folded.iter().position(|search| search.folding() == folding);
        let place = place.unwrap_or_else(|| {
            let side = usize::from(self.direction == Direction::Generate);
            self.folded.push(FoldedSearch::new(self.dictionary, side, folding));
            self.folded.len() - 1
        });
        &self.folded[place]
    }

    fn begin(&mut self) {
        self.answers.text.clear();
        self.answers.spans.clear();
    }

    fn set_query(&mut self, word: &str) {
        self.symbols.clear();
        self.tokenizer.split(word, &mut self.alphabet, &mut self.symbols);
        let token = |symbol: &Symbol| {
            let low = self.low_tokens.get(symbol.0 as usize);
            low.or_else(|| self.high_tokens.get(symbol)).copied().unwrap_or(UNKNOWN)
        };
        self.query.clear();
        self.query.extend(self.symbols.iter().map(token));
    }

    /// Whether `text` is nothing but tags that the dictionary has.
    #[cfg(feature = "guess")]
    pub(super) fn are_tags(&self, text: &str) -> bool {
        text.is_empty() || text.starts_with('+') && self.tag_tokens(text).is_some()
    }

    fn tag_tokens(&self, tags: &str) -> Option<Vec<u32>> {
        let find = |tag| {
            let text = format!("+{}", self.tokenizer.normalization.apply(tag));
            let found = self.dictionary.tokens.binary_search(&Token { is_tag: true, text });
            found.ok().map(|place| place as u32)
        };
        tags.split('+').skip(1).map(find).collect()
    }
}

impl Answers {
    #[inline]
    fn add(&mut self, answer: &str) {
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
