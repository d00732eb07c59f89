//! Says how much a word looks like the others of its list, and like those of its paradigm.
//!
//! Both are evidence of a typo. *wlaked* has runs of letters that no other English word has, and it
//! lacks the run *alk* that *walk*, *walks* and *walking* share. A *paradigm* is a lemma with all
//! its forms. A *trigram* is a run of three characters, where the start and the end of a word count
//! as characters.

use ntvit_learn::ngrams::{DirichletModel, distinct_trigrams};
use ntvit_text::intern::Interner;
use rustc_hash::FxHashMap;

/// A model of the spelling of all words in the list.
pub(super) struct LanguageModel(DirichletModel);

impl LanguageModel {
    pub(super) fn new(words: &Interner) -> Self {
        let numbers = 0..words.len() as u32;
        Self(DirichletModel::new(numbers.map(|number| words.get(number))))
    }

    /// The natural logarithm of how many times likelier `meant` is than the listed word `written`,
    /// judged by the list's other words.
    pub(super) fn gain(&self, written: &str, meant: &str) -> f32 {
        self.0.log_odds_of_variant(written, meant)
    }

    /// The index of the first character of `written` that ends a trigram which no other word has.
    /// A typo is likely to be near it.
    pub(super) fn first_unseen(&self, written: &str) -> Option<usize> {
        self.0.end_of_first_unique_trigram(written)
    }
}

/// How many words of one paradigm have each trigram.
pub(super) struct Trigrams {
    word_counts: FxHashMap<u64, u32>,
}

impl Trigrams {
    /// Counts the trigrams of a paradigm's words.
    pub(super) fn of<'w>(words: impl Iterator<Item = &'w str>) -> Self {
        let mut word_counts = FxHashMap::default();
        for word in words {
            for trigram in distinct_trigrams(word) {
                *word_counts.entry(trigram).or_default() += 1;
            }
        }
        Self { word_counts }
    }

    /// The share of the trigrams of `word` that another word of the paradigm has too.
    ///
    /// `is_counted` says whether `word` itself is one of the counted words. The trigrams of
    /// `except` are passed over, so that two spellings can be compared just where they differ.
    pub(super) fn attested(&self, word: &str, is_counted: bool, except: &str) -> f32 {
        let passed_over = distinct_trigrams(except);
        let mut trigrams = distinct_trigrams(word);
        // `distinct_trigrams` gives sorted hashes, as the binary search needs.
        trigrams.retain(|trigram| passed_over.binary_search(trigram).is_err());

        let words_needed = if is_counted { 2 } else { 1 };
        let attested = trigrams
            .iter()
            .filter(|&&trigram| self.word_count(trigram) >= words_needed);
        attested.count() as f32 / trigrams.len().max(1) as f32
    }

    fn word_count(&self, trigram: u64) -> u32 {
        self.word_counts.get(&trigram).copied().unwrap_or(0)
    }
}
