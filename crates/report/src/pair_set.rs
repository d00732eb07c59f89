//! The distinct pairs of a list.

use rustc_hash::FxHashSet;

/// No word has this number.
const NONE: u32 = u32::MAX;

/// A set of a form's number and a lemma's. Most forms have one lemma, and come in the order of their
/// numbers, so an array for that one is smaller than a hash table and rarely misses the cache.
#[derive(Debug, Default)]
pub(super) struct PairSet {
    first_lemmas: Vec<u32>,
    others: FxHashSet<[u32; 2]>,
    len: usize,
}

impl PairSet {
    /// Whether it is new.
    pub(super) fn insert(&mut self, [form, lemma]: [u32; 2]) -> bool {
        self.first_lemmas
            .resize(self.first_lemmas.len().max(form as usize + 1), NONE);
        let first = &mut self.first_lemmas[form as usize];
        let is_new = if *first == NONE {
            *first = lemma;
            true
        } else {
            *first != lemma && self.others.insert([form, lemma])
        };
        self.len += usize::from(is_new);
        is_new
    }

    pub(super) fn contains(&self, [form, lemma]: [u32; 2]) -> bool {
        self.first_lemmas.get(form as usize) == Some(&lemma) || self.others.contains(&[form, lemma])
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }
}
