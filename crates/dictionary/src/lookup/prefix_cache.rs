//! Keeps the levels that cost most to find: a lazy subset construction.
//!
//! The levels of a word's first few symbols meet the widest states and the most insertions, so all
//! of those are kept. A deeper one is kept if it is large, as where forms and lemmas share little.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::output::StoredOutput;
use super::walk::{Path, Walk};
use crate::labels::EPSILON;

/// Every level up to this depth is cached.
pub(super) const SHORT_PREFIX: usize = 4;
/// A level with more paths than this is large.
pub(super) const MAX_SMALL_LEVEL: usize = 64;

#[derive(Clone, Copy, Debug)]
struct Level {
    number: u32,
    /// Its place among the cached paths.
    start: u32,
    end: u32,
}

impl Level {
    fn paths(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    fn is_large(self) -> bool {
        self.paths().len() > MAX_SMALL_LEVEL
    }
}

/// An arc that leaves a cached path.
#[derive(Clone, Copy, Debug)]
struct Exit {
    input: u32,
    output: u32,
    path: u32,
    target: u32,
}

#[derive(Debug, Default)]
pub(super) struct PrefixCache {
    /// A shorter prefix is filled up with ε.
    short: FxHashMap<[u32; SHORT_PREFIX], Level>,
    /// By the number of the level before, and the token that is read from it.
    deep: FxHashMap<(u32, u32), Level>,
    paths: Vec<Path<StoredOutput>>,
    /// For the number of a large level, its exits in the order of their input.
    exits: FxHashMap<u32, Vec<Exit>>,
}

impl PrefixCache {
    /// In levels and paths.
    #[inline]
    pub(super) fn size(&self) -> usize {
        self.short.len() + self.deep.len() + self.paths.len()
    }

    /// Gives `walk` the deepest cached level along `query`, and returns its depth. That is at
    /// least `wanted`, and the level is small unless the query ends there.
    #[inline]
    pub(super) fn load(
        &mut self,
        walk: &mut Walk<'_>,
        query: &[u32],
        wanted: usize,
    ) -> Option<usize> {
        let (depth, level) = self.deepest(walk, query, wanted)?;
        self.copy(level, walk, depth);
        Some(depth)
    }

    /// Whether the level of `query` has a path, or `Some(None)` if it is not one to be cached.
    /// Unlike loading, this takes no longer for a large level.
    #[inline]
    pub(super) fn has_paths(&mut self, walk: &mut Walk<'_>, query: &[u32]) -> Option<Option<bool>> {
        let (depth, level) = self.deepest(walk, query, 0)?;
        Some((depth == query.len()).then_some(!level.paths().is_empty()))
    }

    #[inline(always)]
    fn deepest(
        &mut self,
        walk: &mut Walk<'_>,
        query: &[u32],
        wanted: usize,
    ) -> Option<(usize, Level)> {
        let mut depth = query.len().min(SHORT_PREFIX);
        let mut level = self.short_level(walk, &query[..depth])?;
        while let Some(&token) = query.get(depth) {
            let key = (level.number, token);
            if let Some(&known) = self.deep.get(&key) {
                level = known;
            } else if level.is_large() || depth < wanted {
                level = self.add_after(level, walk, &query[..=depth])?;
                self.deep.insert(key, level);
            } else {
                break;
            }
            depth += 1;
        }
        Some((depth, level))
    }

    fn short_level(&mut self, walk: &mut Walk<'_>, prefix: &[u32]) -> Option<Level> {
        let key = std::array::from_fn(|at| prefix.get(at).copied().unwrap_or(EPSILON));
        if let Some(&known) = self.short.get(&key) {
            return Some(known);
        }
        let level = if let Some((_, shorter)) = prefix.split_last() {
            let before = self.short_level(walk, shorter)?;
            self.add_after(before, walk, prefix)?
        } else {
            walk.start()?;
            self.add(walk, 0)?
        };
        self.short.insert(key, level);
        Some(level)
    }

    /// Finds the level of `prefix` from that of all but its last token.
    fn add_after(&mut self, before: Level, walk: &mut Walk<'_>, prefix: &[u32]) -> Option<Level> {
        let depth = prefix.len() - 1;
        if before.is_large() {
            if !self.exits.contains_key(&before.number) {
                self.exits
                    .insert(before.number, self.sorted_exits(before, walk)?);
            }
            let exits = &self.exits[&before.number];
            let exits = exits[exits.partition_point(|exit| exit.input < prefix[depth])..].iter();
            let arcs = exits
                .take_while(|exit| exit.input == prefix[depth])
                .map(|exit| {
                    (
                        self.paths[exit.path as usize].text,
                        exit.output,
                        exit.target as usize,
                    )
                });
            walk.enter(prefix, arcs)?;
        } else {
            self.copy(before, walk, depth);
            walk.extend_levels(prefix, depth)?;
        }
        self.add(walk, prefix.len())
    }

    fn sorted_exits(&self, level: Level, walk: &Walk<'_>) -> Option<Vec<Exit>> {
        let mut exits = Vec::new();
        for path in level.start..level.end {
            walk.for_each_arc(&self.paths[path as usize], |input, output, target| {
                exits.push(Exit {
                    input,
                    output,
                    path,
                    target: target as u32,
                });
            })?;
        }
        exits.sort_unstable_by_key(|exit| exit.input);
        Some(exits)
    }

    /// The caller puts the level into one of the two maps, which makes its number unique.
    fn add(&mut self, walk: &mut Walk<'_>, depth: usize) -> Option<Level> {
        let (number, start) = (
            (self.short.len() + self.deep.len()) as u32,
            self.paths.len() as u32,
        );
        let paths = walk.levels[depth].iter();
        self.paths
            .extend(paths.map(|path| path.with_text(walk.outputs.store(&path.text))));
        Some(Level {
            number,
            start,
            end: u32::try_from(self.paths.len()).ok()?,
        })
    }

    #[inline]
    fn copy(&self, level: Level, walk: &mut Walk<'_>, depth: usize) {
        let paths = self.paths[level.paths()].iter();
        walk.levels[depth].clear();
        walk.levels[depth]
            .extend(paths.map(|path| path.with_text(walk.outputs.restore(path.text))));
    }
}
