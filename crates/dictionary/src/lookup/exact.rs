//! Finds the paths that read exactly a string of tokens, and reuses the work for earlier words.
//!
//! The walk has a *level* for each prefix of a word: the paths that have read it (see `walk.rs`). A
//! new word need not start from the empty prefix. After `gemacht`, the word `gemachte` goes on from
//! the level of the prefix that they share, which suits sorted input. A word that shares too little
//! goes on from the deepest of its levels that `prefix_cache.rs` has kept.
//!
//! A *token* is a symbol of the dictionary, such as a letter or a tag, and is known by its place
//! among the sorted tokens. A *query* is a word as such places. A level's *depth* is the length of
//! its prefix, and a level is *large* if it has many paths.

use ntvit_text::stem::common_prefix;

use super::output::TagOutput;
use super::prefix_cache::{MAX_SMALL_LEVEL, PrefixCache, PrefixStatus, SHORT_PREFIX};
use super::walk::{Given, Walk};
use crate::error::DictionaryError;
use crate::file::Dictionary;

/// The cache may always hold this many levels, paths and chunks of output (see `output.rs`). The
/// number is set by hand, and trades some megabytes for each thread against filling the cache
/// again.
const MIN_CACHE_CAPACITY: usize = 1 << 18;
/// A cache above that size is emptied, unless it holds more items than this for each word that it
/// has served. Then a few words are enough to fill it, and emptying it each time would take
/// quadratic time.
const MAX_CACHED_ITEMS_PER_WORD: usize = 16;

/// Searches one side of a transducer for one query after another.
#[derive(Debug)]
pub(super) struct ExactSearch<'d> {
    walk: Walk<'d>,
    cache: PrefixCache,
    /// How many queries there have been since the cache was last emptied.
    queries_served: usize,
    last_query: Vec<u32>,
    /// The walk has the levels of `last_query` from this depth on. Earlier ones were skipped.
    first_filled_depth: usize,
}

impl<'d> ExactSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, given: Given, tag_output: TagOutput) -> Self {
        Self {
            walk: Walk::new(dictionary, given, tag_output),
            cache: PrefixCache::default(),
            queries_served: 0,
            last_query: Vec::new(),
            first_filled_depth: 0,
        }
    }

    /// Calls `visit` with the other side of each path that reads `query` and ends there.
    #[inline]
    pub(super) fn search(
        &mut self,
        query: &[u32],
        mut visit: impl FnMut(&str),
    ) -> Result<(), DictionaryError> {
        self.prepare_for(query);
        self.fill_last_level(query).ok_or_else(|| self.fail())?;
        for path in &self.walk.levels[query.len()] {
            if path.is_final() {
                self.walk.outputs.read(&path.output, &mut visit);
            }
        }
        Ok(())
    }

    /// Whether any path starts by reading `prefix`.
    pub(super) fn has_prefix(&mut self, prefix: &[u32]) -> Result<bool, DictionaryError> {
        self.prepare_for(prefix);
        if self.reusable_depth(prefix).is_none() {
            // The cache may overwrite the levels of the last query.
            self.last_query.clear();
            match self.cache.status(&mut self.walk, prefix) {
                Some(PrefixStatus::Live) => return Ok(true),
                Some(PrefixStatus::Dead) => return Ok(false),
                Some(PrefixStatus::NotCached) => {}
                None => return Err(self.fail()),
            }
        }
        self.fill_last_level(prefix).ok_or_else(|| self.fail())?;
        Ok(!self.walk.levels[prefix.len()].is_empty())
    }

    /// Empties a cache that has grown too large, and makes room for the levels of `query`.
    #[inline]
    fn prepare_for(&mut self, query: &[u32]) {
        let cached_items = self.cache.size() + self.walk.outputs.chunk_count();
        if cached_items > MIN_CACHE_CAPACITY
            && cached_items / MAX_CACHED_ITEMS_PER_WORD <= self.queries_served
        {
            self.reset();
        }
        self.queries_served += 1;
        if self.walk.levels.len() <= query.len() {
            self.walk.levels.resize(query.len() + 1, Vec::new());
        }
    }

    /// Fills the level at the end of `query`. `None` means that the file is malformed.
    fn fill_last_level(&mut self, query: &[u32]) -> Option<()> {
        let start_depth = match self.reusable_depth(query) {
            Some(depth) => depth,
            None => {
                // Any cached level will do, so the least depth that is asked for is 0.
                self.first_filled_depth = self.cache.load(&mut self.walk, query, 0)?;
                self.first_filled_depth
            }
        };
        self.last_query.clear();
        self.last_query.extend(query);
        let steps = self.walk.fill_levels_after(start_depth, query)?;

        // A large level is cached for later words. Each of its paths took a step, so after few
        // steps there is none to look for.
        if steps > MAX_SMALL_LEVEL
            && let Some(depth) = (start_depth + 1..query.len()).rfind(|&depth| self.is_large(depth))
        {
            // Loading writes the same levels into the walk again, so the walk's levels stay right.
            self.cache.load(&mut self.walk, query, depth)?;
        }
        Some(())
    }

    /// The length of the prefix that `query` shares with the last one, if the walk is best resumed
    /// from there. The cache does better for a short prefix, and for one with a large level.
    #[inline]
    fn reusable_depth(&self, query: &[u32]) -> Option<usize> {
        let shared_depth = common_prefix(&self.last_query, query);
        let min_depth = self.first_filled_depth.max(SHORT_PREFIX);
        if shared_depth < min_depth || self.is_large(shared_depth) {
            return None;
        }
        Some(shared_depth)
    }

    fn is_large(&self, depth: usize) -> bool {
        self.walk.levels[depth].len() > MAX_SMALL_LEVEL
    }

    /// Forgets everything, since a search that stops halfway leaves levels that are not whole.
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
