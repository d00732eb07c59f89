//! Gathering the forms of each lemma of a list into a set.
//!
//! The pairs `sang, sing` and `went, go` and `sings, sing` give the set `sing` with `sang` and
//! `sings`, and then the set `go` with `went`.

use std::collections::{HashMap, HashSet};

use ntvit_text::Normalization;

use super::{Grouping, NamedSet, Sets};

/// The sets of a list of pairs, while its pairs are being added.
#[derive(Debug)]
pub struct LemmaSets {
    normalization: Normalization,
    sets: Vec<NamedSet>,
    /// The index of each normalised lemma's set.
    index_of_lemma: HashMap<String, usize>,
}

impl LemmaSets {
    /// Starts without any set. Words that are equal in this `normalization` count as one, and keep
    /// the spelling in which they come first.
    pub fn new(normalization: Normalization) -> Self {
        Self {
            normalization,
            sets: Vec::new(),
            index_of_lemma: HashMap::new(),
        }
    }

    /// Adds `form` to the set of `lemma`.
    pub fn add(&mut self, form: String, lemma: String) {
        let key = self.normalization.apply(&lemma).into_owned();
        let next_index = self.sets.len();
        let index = *self.index_of_lemma.entry(key).or_insert(next_index);
        if index == next_index {
            self.sets.push(NamedSet {
                name: lemma,
                words: Vec::new(),
            });
        }
        self.sets[index].words.push(form);
    }

    /// The sets, each with every form once.
    pub fn finish(mut self) -> Sets {
        for set in &mut self.sets {
            let mut seen = HashSet::new();
            set.words
                .retain(|form| seen.insert(self.normalization.apply(form).into_owned()));
        }
        Sets {
            grouping: Grouping::Lemmas,
            sets: self.sets,
            warnings: Vec::new(),
        }
    }
}
