//! The set of a list's distinct pairs of a form and a lemma.
//!
//! Every row of a list is looked up here, so the set must be small and fast. Most forms have only
//! one lemma, and new forms come in the order of their ids. An array with each form's first lemma
//! is therefore smaller than a hash table, and rarely misses the cache. Only a form's further
//! lemmas are hashed: if *leaves* comes first with *leaf*, its pair with *leave* goes into the hash
//! table.

use rustc_hash::FxHashSet;

use crate::ids::{Id, WordId};

/// A set of pairs, each of which is a form and its lemma.
#[derive(Debug, Default)]
pub(crate) struct PairSet {
    /// For each word, the first lemma that it was a form of, or [`WordId::NONE`].
    first_lemmas: Vec<WordId>,
    /// The pairs whose form had another lemma first.
    further_pairs: FxHashSet<[WordId; 2]>,
    len: usize,
}

impl PairSet {
    /// Adds a pair, and tells whether it is new.
    pub(super) fn insert(&mut self, [form, lemma]: [WordId; 2]) -> bool {
        if form.position() >= self.first_lemmas.len() {
            self.first_lemmas.resize(form.position() + 1, WordId::NONE);
        }
        let first_lemma = &mut self.first_lemmas[form];
        let is_new = if *first_lemma == WordId::NONE {
            *first_lemma = lemma;
            true
        } else {
            *first_lemma != lemma && self.further_pairs.insert([form, lemma])
        };
        if is_new {
            self.len += 1;
        }
        is_new
    }

    pub(crate) fn contains(&self, [form, lemma]: [WordId; 2]) -> bool {
        self.first_lemmas.get(form.position()) == Some(&lemma)
            || self.further_pairs.contains(&[form, lemma])
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }
}
