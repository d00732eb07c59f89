//! Finds the paths that read exactly a query, on either side.
//!
//! The search notes a *level* of paths for each prefix of the word, and a word goes on from the
//! level of the prefix that it shares with the word before. The first few levels meet the widest
//! states and the most insertions, so those are cached for all words.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::output::{Output, OutputArena};
use crate::dictionary::error::DictionaryError;
use crate::dictionary::file::Dictionary;
use crate::dictionary::graph::LONG_SEARCH;
use crate::dictionary::labels::EPSILON;
use crate::dictionary::states::{State, States};

const PREFIX: usize = 4;
/// Past this many cached levels, paths in them or chunks of output, the cache is emptied.
const MAX_CACHED: usize = 1 << 18;
/// Up to this many arcs, reading each is quicker than a binary search.
const FEW_ARCS: usize = 4;

/// What a query is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Given {
    /// The side that the arcs are sorted for.
    Form,
    /// With whatever tags.
    Lemma,
    LemmaAndTags,
}

#[derive(Clone, Copy, Debug)]
struct Path {
    text: Output,
    address: u32,
    /// The state's first arc that may read something, doubled, plus one if the state is final.
    first_arc_and_final: u32,
}

/// An arc still to follow, after which `read` tokens are read.
#[derive(Clone, Copy, Debug)]
struct Visit {
    text: Output,
    address: u32,
    read: u32,
}

#[derive(Debug)]
pub(super) struct Exact<'d> {
    dictionary: &'d Dictionary,
    given: Given,
    states: States<'d>,
    outputs: OutputArena<'d>,
    /// A shorter prefix is filled up with ε.
    prefixes: FxHashMap<[u32; PREFIX], Range<u32>>,
    cached: Vec<Path>,
    /// The last word, and its levels. Those before the end of its prefix are not kept up.
    word: Vec<u32>,
    levels: Vec<Vec<Path>>,
    pending: Vec<Visit>,
}

impl<'d> Exact<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, given: Given) -> Self {
        let spelling = dictionary.spelling();
        let output = if given == Given::Form { spelling.lemma } else { spelling.inflected };
        Self {
            dictionary,
            given,
            states: dictionary.stored_states(),
            outputs: OutputArena::new(&dictionary.tokens, output.segmentation.separator()),
            prefixes: FxHashMap::default(),
            cached: Vec::new(),
            word: Vec::new(),
            levels: Vec::new(),
            pending: Vec::new(),
        }
    }

    /// Calls `found` with the other side of each path that reads `query`.
    #[inline]
    pub(super) fn search(
        &mut self,
        query: &[u32],
        mut found: impl FnMut(&str),
    ) -> Result<(), DictionaryError> {
        if self.read(query).is_none() {
            *self = Self::new(self.dictionary, self.given);
            return Err(DictionaryError::Damaged);
        }
        for path in self.levels[query.len()].iter().filter(|path| path.first_arc_and_final & 1 == 1)
        {
            self.outputs.read(&path.text, &mut found);
        }
        Ok(())
    }

    /// Fills the level at the end of `query`. `None`, here and below, means a malformed file.
    fn read(&mut self, query: &[u32]) -> Option<()> {
        if self.prefixes.len().max(self.cached.len()).max(self.outputs.chunk_count()) > MAX_CACHED {
            *self = Self::new(self.dictionary, self.given);
        }
        if self.levels.len() <= query.len() {
            self.levels.resize(query.len() + 1, Vec::new());
        }
        let mut shared = self.word.iter().zip(query).take_while(|(old, new)| old == new).count();
        if shared < PREFIX {
            shared = query.len().min(PREFIX);
            self.load_prefix(&query[..shared])?;
        }
        self.word.clear();
        self.word.extend(query);
        self.extend_levels(query, shared)
    }

    fn load_prefix(&mut self, prefix: &[u32]) -> Option<()> {
        let key = std::array::from_fn(|at| prefix.get(at).copied().unwrap_or(EPSILON));
        let level = &mut self.levels[prefix.len()];
        level.clear();
        if let Some(known) = self.prefixes.get(&key) {
            level.extend(&self.cached[known.start as usize..known.end as usize]);
            return Some(());
        }
        if let Some((_, shorter)) = prefix.split_last() {
            self.load_prefix(shorter)?;
            self.extend_levels(prefix, shorter.len())?;
        } else {
            self.pending.push(Visit {
                text: Output::EMPTY,
                address: self.states.start() as u32,
                read: 0,
            });
            self.follow_pending(prefix)?;
        }
        let start = self.cached.len() as u32;
        self.cached.extend(&self.levels[prefix.len()]);
        self.prefixes.insert(key, start..u32::try_from(self.cached.len()).ok()?);
        Some(())
    }

    /// Fills the levels after the one at `read`.
    fn extend_levels(&mut self, query: &[u32], read: usize) -> Option<()> {
        self.levels[read + 1..=query.len()].iter_mut().for_each(Vec::clear);
        for at in 0..self.levels[read].len() {
            let path = self.levels[read][at];
            self.offer_matching(&self.states.get(path.address as usize)?, &path, query, read)?;
        }
        self.follow_pending(query)
    }

    #[inline(always)]
    fn follow_pending(&mut self, query: &[u32]) -> Option<()> {
        let mut steps = 0;
        while let Some(Visit { text, address, read }) = self.pending.pop() {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return None;
            }
            let state = self.states.get(address as usize)?;
            let mut arc = 0;
            if self.given == Given::Form {
                while arc < state.arcs
                    && let [EPSILON, output] = state.label(arc)?
                {
                    self.offer(&text, output, state.target(arc)?, read as usize);
                    arc += 1;
                }
            } else {
                let (tokens, skips_tags) = (&self.dictionary.tokens, self.given == Given::Lemma);
                let is_free =
                    |token| token == EPSILON || skips_tags && tokens[token as usize].is_tag;
                self.offer_by_lemma(&state, &text, read as usize, is_free)?;
            }
            if arc < state.arcs || state.is_final {
                let path = Path {
                    text,
                    address,
                    first_arc_and_final: 2 * arc as u32 + u32::from(state.is_final),
                };
                self.levels[read as usize].push(path);
                self.offer_matching(&state, &path, query, read as usize)?;
            }
        }
        Some(())
    }

    /// Offers the arcs that read the next token.
    #[inline(always)]
    fn offer_matching(
        &mut self,
        state: &State<'_>,
        path: &Path,
        query: &[u32],
        read: usize,
    ) -> Option<()> {
        let Some(&wanted) = query.get(read) else { return Some(()) };
        if self.given != Given::Form {
            return self.offer_by_lemma(state, &path.text, read + 1, |token| token == wanted);
        }
        let mut first = path.first_arc_and_final as usize / 2;
        let mut count = state.arcs - first;
        while count > FEW_ARCS {
            let half = count / 2;
            let is_before = state.label(first + half)?[0] < wanted;
            first = std::hint::select_unpredictable(is_before, first + half, first);
            count -= half;
        }
        for arc in first..state.arcs {
            let [token, output] = state.label(arc)?;
            if token == wanted {
                self.offer(&path.text, output, state.target(arc)?, read + 1);
            } else if token > wanted {
                break;
            }
        }
        Some(())
    }

    #[inline(always)]
    fn offer_by_lemma(
        &mut self,
        state: &State<'_>,
        text: &Output,
        read: usize,
        is_wanted: impl Fn(u32) -> bool,
    ) -> Option<()> {
        for arc in 0..state.arcs {
            let [output, token] = state.label(arc)?;
            if is_wanted(token) {
                self.offer(text, output, state.target(arc)?, read);
            }
        }
        Some(())
    }

    #[inline(always)]
    fn offer(&mut self, text: &Output, output: u32, address: usize, read: usize) {
        let visit = self.pending.push_mut(Visit {
            text: *text,
            address: address as u32,
            read: read as u32,
        });
        self.outputs.append(&mut visit.text, output);
    }
}
