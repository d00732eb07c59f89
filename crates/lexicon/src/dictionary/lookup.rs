//! Looks words up in the stored states, depth first.

use std::ops::Range;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Segmentation, Tokenizer};

use super::case::fold;
use super::error::DictionaryError;
use super::file::Dictionary;
use super::graph::append;
use super::labels::{EPSILON, Token};
use super::states::State;

/// Which side of the pairs is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From an inflected form to its lemmas, with their tags.
    Lemmatise,
    /// From a lemma with all its tags, or with none, to its forms.
    Generate,
}

/// A search this long may be lost in a malformed file, so the whole file is checked, once.
const STEPS_BEFORE_CHECK: u32 = 200_000;
/// Up to this many arcs, reading each is quicker than a binary search.
const FEW_ARCS: usize = 6;
/// Stands in a query for a symbol that the dictionary lacks.
const UNKNOWN: u32 = u32::MAX;

/// An arc still to follow.
#[derive(Clone, Copy, Debug)]
struct Visit {
    address: usize,
    /// How much of the query is read after it.
    read: usize,
    /// The token it writes, and how many are written before it.
    token: u32,
    depth: usize,
}

#[derive(Debug)]
struct Walk<'d> {
    dictionary: &'d Dictionary,
    pending: Vec<Visit>,
    written: Vec<u32>,
    segmentation: Segmentation,
    /// All answers, one after the other.
    text: String,
    answers: Vec<Range<usize>>,
    answer: String,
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
        let walk = Walk {
            dictionary: self,
            pending: Vec::new(),
            written: Vec::new(),
            segmentation: other.segmentation,
            text: String::new(),
            answers: Vec::new(),
            answer: String::new(),
        };
        let (folded_tokens, symbols, query) = Default::default();
        Lookup {
            direction,
            tokenizer,
            alphabet,
            low_tokens,
            high_tokens,
            folded_tokens,
            symbols,
            query,
            walk,
        }
    }
}

impl Lookup<'_> {
    /// The distinct answers for `word`, in code point order.
    pub fn find(
        &mut self,
        word: &str,
    ) -> Result<impl ExactSizeIterator<Item = &str>, DictionaryError> {
        self.walk.clear();
        self.set_query(word);
        if self.direction == Direction::Lemmatise {
            let query = &self.query;
            self.walk.run(1, query.len(), |state, read, follow| {
                forward_arcs(state, query.get(read).copied().unwrap_or(UNKNOWN), read, follow)
            })?;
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
        Ok(self.walk.sorted_answers())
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
        self.walk.clear();
        for skips_tags in [true, false].into_iter().take(1 + side) {
            self.walk.run(1 - side, query.len(), |state, read, follow| {
                for arc in 0..state.arcs {
                    let token = state.label(arc)?[side] as usize;
                    let text = &self.folded_tokens[token];
                    if skips_tags && tokens[token].is_tag {
                        follow(arc, read)?;
                    } else if query[read..].starts_with(text) {
                        follow(arc, read + text.len())?;
                    }
                }
                Some(())
            })?;
        }
        Ok(self.walk.sorted_answers())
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

    fn tag_tokens(&self, tags: &str) -> Option<Vec<u32>> {
        let find = |tag| {
            let text = format!("+{}", self.tokenizer.normalization.apply(tag));
            let found = self.walk.dictionary.tokens.binary_search(&Token { is_tag: true, text });
            found.ok().map(|place| place as u32)
        };
        tags.split('+').skip(1).map(find).collect()
    }

    fn generate(&mut self, skips_tags: bool) -> Result<(), DictionaryError> {
        let (query, tokens) = (&self.query, &self.walk.dictionary.tokens);
        self.walk.run(0, query.len(), |state, read, follow| {
            for arc in 0..state.arcs {
                let [_, token] = state.label(arc)?;
                if token == EPSILON || (skips_tags && tokens[token as usize].is_tag) {
                    follow(arc, read)?;
                } else if query.get(read) == Some(&token) {
                    follow(arc, read + 1)?;
                }
            }
            Some(())
        })
    }
}

/// Takes an arc, after which so much of the query is read.
type Follow<'a> = &'a mut dyn FnMut(usize, usize) -> Option<()>;

/// Follows the arcs that read nothing or `wanted` of the inflected form, by which they are sorted.
#[inline(always)]
fn forward_arcs(state: &State<'_>, wanted: u32, read: usize, follow: Follow<'_>) -> Option<()> {
    let mut arc = 0;
    while arc < state.arcs && state.label(arc)?[0] == EPSILON {
        follow(arc, read)?;
        arc += 1;
    }
    let mut count = state.arcs - arc;
    while count > FEW_ARCS {
        let half = count / 2;
        arc += if state.label(arc + half)?[0] < wanted { half } else { 0 };
        count -= half;
    }
    for arc in arc..state.arcs {
        let [token, _] = state.label(arc)?;
        if token == wanted {
            follow(arc, read + 1)?;
        } else if token > wanted {
            break;
        }
    }
    Some(())
}

impl Walk<'_> {
    fn clear(&mut self) {
        self.text.clear();
        self.answers.clear();
    }

    /// Adds what side `writes` has on each path that reads `length` of the query by `choose`'s arcs.
    #[inline(always)]
    fn run(
        &mut self,
        writes: usize,
        length: usize,
        choose: impl Fn(&State<'_>, usize, Follow<'_>) -> Option<()>,
    ) -> Result<(), DictionaryError> {
        let Self { dictionary, pending, written, segmentation, text, answers, answer } = self;
        let states = dictionary.stored_states();
        pending.clear();
        pending.push(Visit { address: states.start(), read: 0, token: EPSILON, depth: 0 });
        let mut steps = 0u32;
        while let Some(Visit { address, read, token, depth }) = pending.pop() {
            steps = steps.saturating_add(1);
            if steps == STEPS_BEFORE_CHECK
                && !dictionary.is_sound.get_or_init(|| dictionary.check().is_ok())
            {
                return Err(DictionaryError::Damaged);
            }
            written.truncate(depth);
            written.push(token);
            let state = states.get(address).ok_or(DictionaryError::Damaged)?;
            if read == length && state.is_final {
                answer.clear();
                for &token in written.iter().filter(|&&token| token != EPSILON) {
                    append(&dictionary.tokens[token as usize], *segmentation, answer);
                }
                answers.push(text.len()..text.len() + answer.len());
                text.push_str(answer);
            }
            let mut follow = |arc, read| {
                let (address, token) = (state.target(arc)?, state.label(arc)?[writes]);
                pending.push(Visit { address, read, token, depth: depth + 1 });
                Some(())
            };
            choose(&state, read, &mut follow).ok_or(DictionaryError::Damaged)?;
        }
        Ok(())
    }

    fn sorted_answers(&mut self) -> impl ExactSizeIterator<Item = &str> {
        let text = |range: &Range<usize>| &self.text[range.clone()];
        self.answers.sort_unstable_by_key(text);
        self.answers.dedup_by_key(|range| text(range));
        self.answers.iter().map(text)
    }
}
