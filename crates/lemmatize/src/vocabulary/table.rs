//! The hash table that leads from a token's text to its number in the vocabulary.
//!
//! The table is one array with linear probing. It does not use `ntvit_text::intern` or `hashbrown`
//! because the vocabulary [prefetches](super::Vocabulary::prefetch), and for that it must get from
//! a hash to the likely word in a single read. In a test of the table alone, on five million tokens
//! drawn from 350,000 words, `hashbrown` took about half as long again. With prefetching added,
//! `hashbrown` was as fast, but ran a third more instructions.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

/// A new table has this many slots. It must be a power of two, so that a mask turns any hash into
/// an index.
const INITIAL_SLOTS: usize = 1 << 10;

/// The table has at least this many slots for each word, which keeps runs of full slots short.
const MIN_SLOTS_PER_WORD: usize = 2;

/// The number of a word in a vocabulary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WordId(u32);

impl WordId {
    /// Stands for no word, where an `Option` would take more room.
    pub(super) const NONE: Self = Self(u32::MAX);

    #[inline]
    pub(super) fn from_index(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The hash of a word's key.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct KeyHash(u32);

impl KeyHash {
    #[inline]
    pub(crate) fn of(key: &str) -> Self {
        Self(FxBuildHasher.hash_one(key.as_bytes()) as u32)
    }
}

/// A slot keeps its word's hash, so that probing and growing seldom need to read the word.
#[derive(Clone, Copy)]
struct WordSlot {
    hash: KeyHash,
    word: WordId,
}

const EMPTY_SLOT: WordSlot = WordSlot {
    hash: KeyHash(0),
    word: WordId::NONE,
};

/// A hash table of words. It holds no keys, so the caller compares those.
pub(super) struct WordTable {
    slots: Vec<WordSlot>,
}

impl Default for WordTable {
    fn default() -> Self {
        Self {
            slots: vec![EMPTY_SLOT; INITIAL_SLOTS],
        }
    }
}

impl WordTable {
    #[inline]
    pub(super) fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// The word that has `hash` and for which `has_key` holds.
    #[inline]
    pub(super) fn find(&self, hash: KeyHash, has_key: impl Fn(WordId) -> bool) -> Option<WordId> {
        let mut probe = hash.0 as usize;
        loop {
            let slot = self.slots[self.wrap(probe)];
            if slot.word == WordId::NONE {
                return None;
            }
            if slot.hash == hash && has_key(slot.word) {
                return Some(slot.word);
            }
            probe = probe.wrapping_add(1);
        }
    }

    /// The word in the first slot that a search for `hash` reads. It is usually the one that is
    /// wanted, but may be another or [`WordId::NONE`].
    #[inline]
    pub(super) fn likely_word(&self, hash: KeyHash) -> WordId {
        self.slots[self.wrap(hash.0 as usize)].word
    }

    /// Adds a word that the table lacks. Words must come in the order of their numbers.
    pub(super) fn insert(&mut self, hash: KeyHash, word: WordId) {
        // The number of a word is a bound on how many came before it.
        if MIN_SLOTS_PER_WORD * word.index() >= self.slots.len() {
            self.double();
        }
        self.place(WordSlot { hash, word });
    }

    fn double(&mut self) {
        let larger = vec![EMPTY_SLOT; 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot.word != WordId::NONE {
                self.place(slot);
            }
        }
    }

    /// Puts `slot` into the first free place from where its hash points.
    fn place(&mut self, slot: WordSlot) {
        let mut index = self.wrap(slot.hash.0 as usize);
        while self.slots[index].word != WordId::NONE {
            index = self.wrap(index + 1);
        }
        self.slots[index] = slot;
    }

    /// Turns any number into the index of a slot.
    #[inline]
    fn wrap(&self, probe: usize) -> usize {
        probe & (self.slots.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn the_table_agrees_with_a_hash_map_while_it_grows() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut table = WordTable::default();
        let mut keys: Vec<u32> = Vec::new();
        let mut expected = HashMap::new();
        for _ in 0..20_000 {
            let key = random.u32(..5000);
            // Pairs of keys collide, and the highest hashes wrap around the end of the table.
            let hash = KeyHash(u32::MAX - key / 2 * 3);
            let word = table.find(hash, |word| keys[word.index()] == key);
            assert_eq!(word, expected.get(&key).copied());
            if word.is_none() {
                let new_word = WordId::from_index(keys.len());
                keys.push(key);
                table.insert(hash, new_word);
                expected.insert(key, new_word);
            }
        }
        assert!(table.slot_count() > INITIAL_SLOTS);
    }
}
