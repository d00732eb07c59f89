//! Finds the paths that read exactly a string of tokens. A word goes on from the level of the
//! prefix that it shares with the word before, or else from a cached one.

use super::output::TagOutput;
use super::prefix_cache::{MAX_SMALL_LEVEL, PrefixCache, SHORT_PREFIX};
use super::walk::{Given, Walk};
use crate::error::DictionaryError;
use crate::file::Dictionary;

/// The cache may always hold this many levels, paths and chunks of output.
const MIN_CAPACITY: usize = 1 << 18;
/// It is emptied only after a word for every so many of them. Filling it again after every few words
/// would take quadratic time.
const MAX_REFILL_FOR_A_WORD: usize = 16;

#[derive(Debug)]
pub(super) struct Exact<'d> {
    walk: Walk<'d>,
    cache: PrefixCache,
    /// Since the cache was last emptied.
    words_read: usize,
    /// The last word. The walk has its levels from the depth `loaded` on.
    word: Vec<u32>,
    loaded: usize,
}

impl<'d> Exact<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, given: Given, tag_output: TagOutput) -> Self {
        Self {
            walk: Walk::new(dictionary, given, tag_output),
            cache: PrefixCache::default(),
            words_read: 0,
            word: Vec::new(),
            loaded: 0,
        }
    }

    /// Calls `found` with the other side of each path that reads `query`.
    #[inline]
    pub(super) fn search(
        &mut self,
        query: &[u32],
        mut found: impl FnMut(&str),
    ) -> Result<(), DictionaryError> {
        self.prepare(query);
        self.read(query).ok_or_else(|| self.fail())?;
        for path in self.walk.levels[query.len()]
            .iter()
            .filter(|path| path.is_final())
        {
            self.walk.outputs.read(&path.text, &mut found);
        }
        Ok(())
    }

    /// Whether any path starts by reading `prefix`.
    pub(super) fn has_prefix(&mut self, prefix: &[u32]) -> Result<bool, DictionaryError> {
        self.prepare(prefix);
        if self.reusable_depth(prefix).is_none() {
            // The cache may write other levels into the walk.
            self.word.clear();
            let cached = self
                .cache
                .has_paths(&mut self.walk, prefix)
                .ok_or_else(|| self.fail())?;
            if let Some(has_paths) = cached {
                return Ok(has_paths);
            }
        }
        self.read(prefix).ok_or_else(|| self.fail())?;
        Ok(!self.walk.levels[prefix.len()].is_empty())
    }

    #[inline]
    fn prepare(&mut self, query: &[u32]) {
        let cached = self.cache.size() + self.walk.outputs.chunk_count();
        if cached > MIN_CAPACITY && cached / MAX_REFILL_FOR_A_WORD <= self.words_read {
            self.reset();
        }
        self.words_read += 1;
        if self.walk.levels.len() <= query.len() {
            self.walk.levels.resize(query.len() + 1, Vec::new());
        }
    }

    fn is_large(&self, depth: usize) -> bool {
        self.walk.levels[depth].len() > MAX_SMALL_LEVEL
    }

    /// The depth up to which `query` is the last word, if the walk is best resumed from there.
    #[inline]
    fn reusable_depth(&self, query: &[u32]) -> Option<usize> {
        let shared = self
            .word
            .iter()
            .zip(query)
            .take_while(|(old, new)| old == new)
            .count();
        (shared >= self.loaded.max(SHORT_PREFIX) && !self.is_large(shared)).then_some(shared)
    }

    /// Fills the level at the end of `query`. `None` means a malformed file.
    fn read(&mut self, query: &[u32]) -> Option<()> {
        let read = match self.reusable_depth(query) {
            Some(depth) => depth,
            None => {
                self.loaded = self.cache.load(&mut self.walk, query, 0)?;
                self.loaded
            }
        };
        self.word.clear();
        self.word.extend(query);
        if self.walk.extend_levels(query, read)? > MAX_SMALL_LEVEL
            && let Some(depth) = (read + 1..query.len()).rfind(|&depth| self.is_large(depth))
        {
            // This writes the same levels again, so the walk's stay right.
            self.cache.load(&mut self.walk, query, depth)?;
        }
        Some(())
    }

    /// A search that stops halfway leaves levels that are not whole.
    #[cold]
    fn fail(&mut self) -> DictionaryError {
        self.reset();
        DictionaryError::Damaged
    }

    #[cold]
    fn reset(&mut self) {
        *self = Self::new(self.walk.dictionary, self.walk.given, self.walk.tag_output);
    }
}
