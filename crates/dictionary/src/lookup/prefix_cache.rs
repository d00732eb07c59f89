//! Keeps the levels of the walk that cost most to find. This is a lazy subset construction.
//!
//! A *level* is the set of paths that have read a prefix of a query, and its *depth* is the length
//! of that prefix (see `walk.rs`). The levels of a word's first few symbols, such as `g`, `ge` and
//! `gem`, meet the states with the most arcs and the most insertions, so all those levels are kept.
//! A deeper level is kept if it is *large*, with many paths. That happens where forms and lemmas
//! share little.
//!
//! Methods give `None` if the file turns out to be malformed.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::output::StoredOutput;
use super::walk::{LivePath, ReadingArc, Walk};
use crate::labels::EPSILON;

/// Every level up to this depth is cached. The number is set by hand: a greater one would spare
/// more of each walk, but take more memory and find its prefixes in the cache less often.
pub(super) const SHORT_PREFIX: usize = 4;
/// A level with more paths than this is large. The number is set by hand: it trades the time to
/// walk on from each path against the memory for caching the next levels.
pub(super) const MAX_SMALL_LEVEL: usize = 64;

/// The cached levels of one [`Walk`], whose arena holds their long outputs.
#[derive(Debug, Default)]
pub(super) struct PrefixCache {
    /// The levels of short prefixes. A shorter prefix is padded with ε to make its key.
    short_levels: FxHashMap<[u32; SHORT_PREFIX], CachedLevel>,
    /// The deeper levels, by the number of the level before and the token that is read from it.
    deep_levels: FxHashMap<(u32, u32), CachedLevel>,
    /// The paths of all levels, one level after the other.
    paths: Vec<LivePath<StoredOutput>>,
    /// The exits of large levels, by the number of the level. They are sorted by the token that
    /// they read, so that finding the next level need not look at every path.
    exits: FxHashMap<u32, Vec<Exit>>,
}

#[derive(Clone, Copy, Debug)]
struct CachedLevel {
    /// No other level in the cache has this number.
    number: u32,
    paths_start: u32,
    paths_end: u32,
}

impl CachedLevel {
    /// Where its paths lie among those of the cache.
    fn paths(self) -> Range<usize> {
        self.paths_start as usize..self.paths_end as usize
    }

    fn is_large(self) -> bool {
        self.paths().len() > MAX_SMALL_LEVEL
    }
}

/// An arc by which a cached path can read on.
#[derive(Clone, Copy, Debug)]
struct Exit {
    /// The place of the path in the cache.
    path: u32,
    arc: ReadingArc,
}

/// What the cache knows of a prefix.
pub(super) enum PrefixStatus {
    /// Some path starts by reading it.
    Live,
    /// No path does.
    Dead,
    /// Its level is not of a kind that is cached.
    NotCached,
}

impl PrefixCache {
    /// How many levels and paths it holds together.
    #[inline]
    pub(super) fn size(&self) -> usize {
        self.level_count() + self.paths.len()
    }

    #[inline]
    fn level_count(&self) -> usize {
        self.short_levels.len() + self.deep_levels.len()
    }

    /// Copies the deepest cached level along `query` into `walk`, and returns its depth. That is at
    /// least `min_depth`, and the level is small unless the query ends there.
    #[inline]
    pub(super) fn load(
        &mut self,
        walk: &mut Walk<'_>,
        query: &[u32],
        min_depth: usize,
    ) -> Option<usize> {
        let (depth, level) = self.deepest_level(walk, query, min_depth)?;
        self.copy_into_walk(level, walk, depth);
        Some(depth)
    }

    /// Tells whether any path starts by reading `prefix`. Unlike loading the level, this takes no
    /// longer for a large one. It may overwrite levels of `walk`.
    #[inline]
    pub(super) fn status(&mut self, walk: &mut Walk<'_>, prefix: &[u32]) -> Option<PrefixStatus> {
        let (depth, level) = self.deepest_level(walk, prefix, 0)?;
        Some(if depth < prefix.len() {
            PrefixStatus::NotCached
        } else if level.paths().is_empty() {
            PrefixStatus::Dead
        } else {
            PrefixStatus::Live
        })
    }

    /// Follows `query` through the cache, and returns the last level with its depth. On the way it
    /// adds the levels of short prefixes, those up to `min_depth`, and any that follows a large one.
    #[inline(always)]
    fn deepest_level(
        &mut self,
        walk: &mut Walk<'_>,
        query: &[u32],
        min_depth: usize,
    ) -> Option<(usize, CachedLevel)> {
        let mut depth = query.len().min(SHORT_PREFIX);
        let mut level = self.short_level(walk, &query[..depth])?;
        while let Some(&token) = query.get(depth) {
            let key = (level.number, token);
            if let Some(&next_level) = self.deep_levels.get(&key) {
                level = next_level;
            } else if level.is_large() || depth < min_depth {
                level = self.add_next_level(level, walk, &query[..=depth])?;
                self.deep_levels.insert(key, level);
            } else {
                break;
            }
            depth += 1;
        }
        Some((depth, level))
    }

    /// Returns the level of a short `prefix`, after adding it and those before it if they are new.
    fn short_level(&mut self, walk: &mut Walk<'_>, prefix: &[u32]) -> Option<CachedLevel> {
        let key = std::array::from_fn(|index| prefix.get(index).copied().unwrap_or(EPSILON));
        if let Some(&level) = self.short_levels.get(&key) {
            return Some(level);
        }
        let level = if let Some((_, shorter_prefix)) = prefix.split_last() {
            let previous = self.short_level(walk, shorter_prefix)?;
            self.add_next_level(previous, walk, prefix)?
        } else {
            walk.fill_first_level()?;
            self.copy_from_walk(walk, 0)?
        };
        self.short_levels.insert(key, level);
        Some(level)
    }

    /// Finds the level of `prefix` from `previous`, the level of all but its last token.
    fn add_next_level(
        &mut self,
        previous: CachedLevel,
        walk: &mut Walk<'_>,
        prefix: &[u32],
    ) -> Option<CachedLevel> {
        if previous.is_large() {
            self.fill_level_from_exits(previous, walk, prefix)?;
        } else {
            let previous_depth = prefix.len() - 1;
            self.copy_into_walk(previous, walk, previous_depth);
            walk.fill_levels_after(previous_depth, prefix)?;
        }
        self.copy_from_walk(walk, prefix.len())
    }

    /// Gives `walk` the level of `prefix`, from those exits of `previous` that read its last token.
    fn fill_level_from_exits(
        &mut self,
        previous: CachedLevel,
        walk: &mut Walk<'_>,
        prefix: &[u32],
    ) -> Option<()> {
        if !self.exits.contains_key(&previous.number) {
            let exits = self.sorted_exits(previous, walk)?;
            self.exits.insert(previous.number, exits);
        }
        let exits = &self.exits[&previous.number];
        let token = prefix[prefix.len() - 1];
        let first_match = exits.partition_point(|exit| exit.arc.read_token < token);
        let arcs = exits[first_match..]
            .iter()
            .take_while(|exit| exit.arc.read_token == token)
            .map(|exit| (self.paths[exit.path as usize].output, exit.arc));
        walk.fill_level_from_arcs(prefix, arcs)
    }

    fn sorted_exits(&self, level: CachedLevel, walk: &Walk<'_>) -> Option<Vec<Exit>> {
        let mut exits = Vec::new();
        for path in level.paths_start..level.paths_end {
            let live_path = &self.paths[path as usize];
            walk.for_each_reading_arc(live_path, |arc| exits.push(Exit { path, arc }))?;
        }
        exits.sort_unstable_by_key(|exit| exit.arc.read_token);
        Some(exits)
    }

    /// Stores the paths that `walk` has at `depth`. The caller must put the level into one of the
    /// two maps before it stores another, since the maps' size gives a level its number.
    fn copy_from_walk(&mut self, walk: &mut Walk<'_>, depth: usize) -> Option<CachedLevel> {
        let paths_start = self.paths.len() as u32;
        for path in &walk.levels[depth] {
            let output = walk.outputs.store(&path.output);
            self.paths.push(path.with_output(output));
        }
        Some(CachedLevel {
            number: self.level_count() as u32,
            paths_start,
            paths_end: u32::try_from(self.paths.len()).ok()?,
        })
    }

    /// Replaces the paths that `walk` has at `depth` with those of `level`.
    #[inline]
    fn copy_into_walk(&self, level: CachedLevel, walk: &mut Walk<'_>, depth: usize) {
        let restored_paths = self.paths[level.paths()]
            .iter()
            .map(|path| path.with_output(walk.outputs.restore(path.output)));
        walk.levels[depth].clear();
        walk.levels[depth].extend(restored_paths);
    }
}
