//! Collects the distinct entries of some lists, each with its first line and its edit pattern.

use std::cmp::Reverse;
use std::panic::AssertUnwindSafe;

use align::Aligner;
use rustc_hash::FxHashSet;

use super::block::{Aligned, Block};
use super::pair_set::PairSet;
use crate::paradigm::cells::Cells;
use crate::paradigm::pattern::{FORM, LEMMA, Pattern};
use ntvit_text::intern::Interner;

/// A form, its lemma and its cell.
#[derive(Debug)]
pub(super) struct Entry {
    pub(super) line: u64,
    pub(super) list: u32,
    pub(super) words: [u32; 2],
    pub(super) pattern: u32,
    pub(super) cell: u32,
    /// In percent.
    pub(super) likeness: u8,
    /// Whether no earlier entry has the same two words.
    pub(super) is_new_pair: bool,
}

/// The pairs that a [`Report`](super::Report) is about.
#[derive(Debug, Default)]
pub struct Survey {
    pub(super) lists: Vec<String>,
    pub(super) rows: u64,
    pub(super) entries: Vec<Entry>,
    pub(super) words: Interner,
    /// For each word, the number of pairs that have it as their form and as their lemma.
    pub(super) uses: Vec<[u32; 2]>,
    pub(super) patterns: Interner,
    /// In pairs.
    pub(super) pattern_counts: Vec<u32>,
    pub(super) pairs: PairSet,
    pub(super) cells: Cells,
    pub(super) aligner: Option<AssertUnwindSafe<Aligner>>,
    /// The form, lemma and cell of each entry with tags, and the pairs that have only such entries.
    tagged: FxHashSet<[u32; 3]>,
    only_tagged: FxHashSet<[u32; 2]>,
}

impl Survey {
    /// Adds the next rows of the list with this name.
    pub fn add(&mut self, list: &str, block: Block) {
        if self.lists.last().is_none_or(|last| last != list) {
            self.lists.push(list.to_owned());
        }
        self.aligner = self.aligner.take().or(block.aligner);
        self.rows += block.rows.len() as u64;
        let mut start = 0;
        for Aligned {
            line,
            ends,
            likeness,
        } in block.rows
        {
            let [form, lemma, pattern, tags] =
                ends.map(|end| &block.text[std::mem::replace(&mut start, end)..end]);
            let words = [form, lemma].map(|word| self.words.intern(word));
            let (is_new_pair, cell) = (self.pairs.insert(words), self.cells.intern(tags));
            let is_new = if tags.is_empty() {
                is_new_pair || self.only_tagged.remove(&words)
            } else {
                self.only_tagged.extend(is_new_pair.then_some(words));
                self.tagged.insert([words[FORM], words[LEMMA], cell])
            };
            if !is_new {
                continue;
            }
            let pattern = self.patterns.intern(pattern);
            if is_new_pair {
                self.pattern_counts.resize(self.patterns.len(), 0);
                self.pattern_counts[pattern as usize] += 1;
                self.uses.resize(self.words.len(), [0; 2]);
                (0..2).for_each(|side| self.uses[words[side] as usize][side] += 1);
            }
            let list = self.lists.len() as u32 - 1;
            self.entries.push(Entry {
                line,
                list,
                words,
                pattern,
                cell,
                likeness,
                is_new_pair,
            });
        }
    }

    pub(super) fn has_tags(&self) -> bool {
        !self.tagged.is_empty()
    }

    pub(super) fn entry(&self, number: u32) -> &Entry {
        &self.entries[number as usize]
    }

    pub(super) fn words_of(&self, entry: &Entry) -> [&str; 2] {
        entry.words.map(|word| self.words.get(word))
    }

    pub(super) fn pattern(&self, number: u32) -> Pattern<'_> {
        Pattern::read(self.patterns.get(number))
    }

    /// How many pairs have this pattern.
    pub(super) fn frequency(&self, pattern: u32) -> u32 {
        self.pattern_counts[pattern as usize]
    }

    /// How many forms this word has as a lemma.
    pub(super) fn form_count(&self, lemma: u32) -> u32 {
        self.uses[lemma as usize][LEMMA]
    }

    /// The number of `word`, if it is some pair's lemma.
    pub(super) fn find_lemma(&self, word: &str) -> Option<u32> {
        self.words
            .find(word)
            .filter(|&word| self.form_count(word) > 0)
    }

    pub(super) fn has_pair(&self, [form, lemma]: [&str; 2]) -> bool {
        let words = self.words.find(form).zip(self.words.find(lemma));
        words.is_some_and(|words| self.pairs.contains(words.into()))
    }

    /// The numbers of the patterns, the commonest first.
    pub(super) fn ranked_patterns(&self) -> Vec<u32> {
        let mut ranked = Vec::from_iter(0..self.patterns.len() as u32);
        ranked.sort_by_key(|&pattern| Reverse(self.frequency(pattern)));
        ranked
    }
}
