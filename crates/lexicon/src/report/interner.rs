//! Millions of short strings, each kept once and numbered in the order they came.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

#[derive(Debug, Default)]
pub(super) struct Interner {
    text: String,
    ends: Vec<usize>,
    /// Each string's hash and number.
    table: HashTable<(u32, u32)>,
}

fn hash(text: &str) -> u32 {
    FxBuildHasher.hash_one(text) as u32
}

fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Interner {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn get(&self, number: u32) -> &str {
        let number = number as usize;
        &self.text[if number == 0 { 0 } else { self.ends[number - 1] }..self.ends[number]]
    }

    pub(super) fn find(&self, text: &str) -> Option<u32> {
        let hash = hash(text);
        let is_same = |&(other, number): &(u32, u32)| other == hash && self.get(number) == text;
        self.table.find(spread(hash), is_same).map(|&(_, number)| number)
    }

    pub(super) fn intern(&mut self, text: &str) -> u32 {
        self.find(text).unwrap_or_else(|| {
            let entry = (hash(text), self.len() as u32);
            self.text.push_str(text);
            self.ends.push(self.text.len());
            self.table.insert_unique(spread(entry.0), entry, |&(hash, _)| spread(hash));
            entry.1
        })
    }
}
