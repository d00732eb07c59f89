//! Collects the distinct entries of one or more word lists, and counts their words and patterns.
//!
//! A *pair* is a form and its lemma, such as *macht* and *machen*. An *entry* is a pair with one
//! set of tags, so that pair may have an entry for `V+3SG` and another for `V+2PL`. Such a set of
//! tags is a *cell*, and a pair's edit *pattern* is what changes between its words, as in
//! `…t → …en`. A row that repeats an entry adds nothing. Everything else in the report is worked
//! out from the survey.
//!
//! | file | job |
//! |---|---|
//! | `block.rs` | aligning rows on other threads |
//! | `pair_set.rs` | the set of distinct pairs |

mod block;
mod pair_set;

use std::cmp::Reverse;
use std::panic::AssertUnwindSafe;

use align::Aligner;
use ntvit_text::Side;
use rustc_hash::FxHashSet;

pub use self::block::Block;
use self::block::{AlignedRow, UNLIKE_BELOW_PERCENT};
use self::pair_set::PairSet;
use crate::cells::Cells;
use crate::ids::{CellId, EntryId, Id, ListId, NumberedTexts, PatternId, WordId};
use crate::pattern::Pattern;

/// A form, its lemma and its tags, with the place where a list first has them.
///
/// There may be millions of these, so each is kept to 32 bytes.
#[derive(Debug)]
pub(crate) struct SurveyEntry {
    pub(crate) list: ListId,
    pub(crate) line: u64,
    /// The form and the lemma.
    pub(crate) words: [WordId; 2],
    pub(crate) pattern: PatternId,
    pub(crate) cell: CellId,
    /// The percentage of the shorter word that the alignment keeps.
    pub(crate) kept_percent: u8,
    /// Whether no earlier entry has the same two words. To count pairs, count these entries.
    pub(crate) is_first_of_pair: bool,
}

impl SurveyEntry {
    pub(crate) fn form(&self) -> WordId {
        self.words[Side::Form]
    }

    pub(crate) fn lemma(&self) -> WordId {
        self.words[Side::Lemma]
    }

    /// Whether the two words share so little that it may be chance, as *was* and *be* do.
    pub(crate) fn has_unlike_words(&self) -> bool {
        self.kept_percent < UNLIKE_BELOW_PERCENT
    }
}

/// The pairs that a [`Report`](crate::Report) is about.
#[derive(Debug, Default)]
pub struct Survey {
    /// The name of each list.
    pub(crate) lists: Vec<String>,
    /// How many rows were added, including repeated ones.
    pub(crate) row_count: u64,
    pub(crate) entries: Vec<SurveyEntry>,
    pub(crate) pairs: PairSet,
    pub(crate) words: NumberedTexts<WordId>,
    /// The encoded edit patterns.
    pub(crate) patterns: NumberedTexts<PatternId>,
    pub(crate) cells: Cells,
    /// For each word, how many pairs have it as their form and how many as their lemma.
    word_uses: Vec<[u32; 2]>,
    /// For each pattern, how many pairs have it.
    pattern_frequencies: Vec<u32>,
    /// The words and the cell of each entry that has tags.
    tagged_entries: FxHashSet<(WordId, WordId, CellId)>,
    /// The pairs whose rows have all had tags so far. This tells whether a row without tags is a
    /// new entry. A set of the entries without tags would tell that too, but would grow large for a
    /// list that has no tags.
    pairs_only_with_tags: FxHashSet<[WordId; 2]>,
    /// The aligner of the first block.
    aligner: Option<AssertUnwindSafe<Aligner>>,
}

impl Survey {
    /// Adds the next rows of the list with this name.
    pub fn add(&mut self, list: &str, block: Block) {
        if self.lists.last().is_none_or(|last| last != list) {
            self.lists.push(list.to_owned());
        }
        let list = ListId::from_position(self.lists.len() - 1);
        for index in 0..block.len() {
            self.add_row(list, &block.row(index));
        }
        self.row_count += block.len() as u64;
        if self.aligner.is_none() {
            self.aligner = block.aligner;
        }
    }

    #[inline]
    fn add_row(&mut self, list: ListId, row: &AlignedRow<'_>) {
        let form = self.words.intern(row.form);
        let lemma = self.words.intern(row.lemma);
        let words = [form, lemma];
        let cell = self.cells.intern(row.attached_tags);

        let is_new_pair = self.pairs.insert(words);
        let is_new_entry = if row.attached_tags.is_empty() {
            is_new_pair || self.pairs_only_with_tags.remove(&words)
        } else {
            if is_new_pair {
                self.pairs_only_with_tags.insert(words);
            }
            self.tagged_entries.insert((form, lemma, cell))
        };
        if !is_new_entry {
            return;
        }

        let pattern = self.patterns.intern(row.pattern);
        if is_new_pair {
            self.count_pair(words, pattern);
        }
        self.entries.push(SurveyEntry {
            list,
            line: row.line,
            words,
            pattern,
            cell,
            kept_percent: row.kept_percent,
            is_first_of_pair: is_new_pair,
        });
    }

    /// Counts a new pair for its pattern and its two words, any of which may be new too.
    #[inline]
    fn count_pair(&mut self, words: [WordId; 2], pattern: PatternId) {
        self.pattern_frequencies.resize(self.patterns.len(), 0);
        self.pattern_frequencies[pattern] += 1;
        self.word_uses.resize(self.words.len(), [0, 0]);
        for side in Side::BOTH {
            self.word_uses[words[side]][side] += 1;
        }
    }

    /// The aligner that found the patterns. There is none if no rows were aligned.
    pub(crate) fn aligner(&self) -> Option<&Aligner> {
        self.aligner.as_deref()
    }

    /// Whether any entry has tags.
    pub(crate) fn has_tags(&self) -> bool {
        !self.tagged_entries.is_empty()
    }

    /// Each entry with its id, in the order of the lists.
    pub(crate) fn numbered_entries(&self) -> impl Iterator<Item = (EntryId, &SurveyEntry)> + Clone {
        EntryId::all(self.entries.len()).zip(&self.entries)
    }

    /// The entry's form or its lemma, as text.
    pub(crate) fn word_of(&self, entry: &SurveyEntry, side: Side) -> &str {
        self.words.text(entry.words[side])
    }

    /// The entry's form and its lemma, as text.
    pub(crate) fn pair_of(&self, entry: &SurveyEntry) -> [&str; 2] {
        let form = self.words.text(entry.form());
        let lemma = self.words.text(entry.lemma());
        [form, lemma]
    }

    /// Whether the lists have this form with this lemma.
    pub(crate) fn has_pair(&self, [form, lemma]: [&str; 2]) -> bool {
        let Some(form) = self.words.find(form) else {
            return false;
        };
        let Some(lemma) = self.words.find(lemma) else {
            return false;
        };
        self.pairs.contains([form, lemma])
    }

    /// How many pairs have `word` on this side.
    pub(crate) fn uses(&self, word: WordId, side: Side) -> u32 {
        self.word_uses[word][side]
    }

    /// How many distinct forms `lemma` has. A word that is no lemma has none.
    pub(crate) fn form_count(&self, lemma: WordId) -> u32 {
        self.uses(lemma, Side::Lemma)
    }

    /// The id of `word`, if it is the lemma of some pair.
    pub(crate) fn find_lemma(&self, word: &str) -> Option<WordId> {
        self.words.find(word).filter(|&id| self.form_count(id) > 0)
    }

    /// The pattern with this id, ready to be shown or applied.
    pub(crate) fn pattern(&self, pattern: PatternId) -> Pattern<'_> {
        Pattern::decode(self.patterns.text(pattern))
    }

    /// How many pairs have this pattern.
    pub(crate) fn frequency(&self, pattern: PatternId) -> u32 {
        self.pattern_frequencies[pattern]
    }

    /// All patterns, the commonest first. Equally common ones are in the order of the lists.
    pub(crate) fn patterns_by_frequency(&self) -> Vec<PatternId> {
        let mut patterns: Vec<PatternId> = self.patterns.ids().collect();
        patterns.sort_by_key(|&pattern| Reverse(self.frequency(pattern)));
        patterns
    }
}
