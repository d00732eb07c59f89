//! Comparing a dictionary with a word list.
//!
//! Both are written out as lines such as `Häuser⇥Haus⇥+N+PL`, which are sorted and compared as
//! plain text. Neither the aligner nor the builder takes part, so a fault in them cannot hide
//! itself.

use std::cmp::Ordering;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling, Tokenizer, tags};
use ntvit_wordlist::list::Row;
use rayon::slice::ParallelSliceMut;

use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;

/// Rows of a list, spelled as a dictionary would hold them.
#[derive(Debug)]
pub struct EntrySet {
    spelling: Spelling,
    /// This and `symbols` are working memory for respelling a word.
    alphabet: Alphabet,
    symbols: Vec<Symbol>,
    /// A line for each row: the form, a tab, the lemma, a tab, the tags and a line break.
    lines: String,
    /// The count of each row.
    counts: Vec<u64>,
}

/// The pairs that only one of a dictionary and a list has, each as a form and a lemma with its
/// tags.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Difference {
    /// The pairs that only the list has.
    pub missing: Vec<(String, String)>,
    /// The pairs that only the dictionary has.
    pub extra: Vec<(String, String)>,
}

impl EntrySet {
    /// Makes an empty set, to be compared with `dictionary`.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self::with_spelling(dictionary.spelling())
    }

    /// Makes an empty set for a dictionary that is yet to be built.
    pub(crate) fn with_spelling(spelling: Spelling) -> Self {
        Self {
            spelling,
            alphabet: Alphabet::new(),
            symbols: Vec::new(),
            lines: String::new(),
            counts: Vec::new(),
        }
    }

    /// Adds rows. One without a count counts 0.
    pub fn add_rows(&mut self, rows: &[Row<'_>]) {
        for row in rows {
            self.add_row(row, row.count.unwrap_or(0));
        }
    }

    /// Adds a row with this count.
    pub(crate) fn add_row(&mut self, row: &Row<'_>, count: u64) {
        self.write_word(row.inflected, self.spelling.inflected);
        self.lines.push('\t');
        self.write_word(row.lemma, self.spelling.lemma);
        self.lines.push('\t');
        let normalization = self.spelling.lemma.normalization;
        let normalised_tags = row.tags.map(|tag| normalization.apply(tag));
        tags::write_attached(normalised_tags, &mut self.lines);
        self.lines.push('\n');
        self.counts.push(count);
    }

    /// Adds an entry that is already spelled as the dictionary holds it.
    pub(crate) fn add_entry(&mut self, entry: Entry<'_>, count: u64) {
        write_line(entry, &mut self.lines);
        self.counts.push(count);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.counts.is_empty()
    }

    /// Its lines, each with a line break after it.
    pub(crate) fn lines(&self) -> &str {
        &self.lines
    }

    /// Each row as an entry, with its count. Repeated rows stay apart.
    pub(crate) fn counted_entries(&self) -> impl Iterator<Item = (Entry<'_>, u64)> {
        let entries = self.lines.split_terminator('\n').map(Entry::of_line);
        entries.zip(self.counts.iter().copied())
    }

    /// Cuts `word` into symbols and writes those, which is what a dictionary does to it.
    fn write_word(&mut self, word: &str, tokenizer: Tokenizer) {
        self.symbols.clear();
        tokenizer.split(word, &mut self.alphabet, &mut self.symbols);
        tokenizer.write(&self.symbols, &self.alphabet, &mut self.lines);
    }
}

impl Dictionary {
    /// Checks the whole structure, and compares its pairs with those of all `sets` together.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn compare(&self, sets: &[EntrySet]) -> Result<Difference, DictionaryError> {
        self.check()?;
        let mut dictionary_text = String::new();
        self.for_each_entry(|entry| write_line(entry, &mut dictionary_text))?;
        let dictionary_lines = sorted_lines([dictionary_text.as_str()]);
        let list_lines = sorted_lines(sets.iter().map(EntrySet::lines));
        Ok(Difference::between(&list_lines, &dictionary_lines))
    }
}

impl Difference {
    /// Walks two sorted lists of distinct lines side by side.
    fn between(mut list_lines: &[&str], mut dictionary_lines: &[&str]) -> Self {
        let mut missing = Vec::new();
        let mut extra = Vec::new();
        while let [listed, later_listed @ ..] = list_lines
            && let [held, later_held @ ..] = dictionary_lines
        {
            match listed.cmp(held) {
                Ordering::Less => {
                    missing.push(pair_of_line(listed));
                    list_lines = later_listed;
                }
                Ordering::Greater => {
                    extra.push(pair_of_line(held));
                    dictionary_lines = later_held;
                }
                Ordering::Equal => {
                    list_lines = later_listed;
                    dictionary_lines = later_held;
                }
            }
        }
        missing.extend(list_lines.iter().map(|line| pair_of_line(line)));
        extra.extend(dictionary_lines.iter().map(|line| pair_of_line(line)));
        Self { missing, extra }
    }
}

fn write_line(entry: Entry<'_>, out: &mut String) {
    out.extend(entry.line_parts());
    out.push('\n');
}

/// Returns the form of a line, and its lemma with the tags attached.
fn pair_of_line(line: &str) -> (String, String) {
    let entry = Entry::of_line(line);
    let analysis = [entry.lemma, entry.tags].concat();
    (entry.inflected.to_owned(), analysis)
}

/// Returns the distinct lines of all `texts` in code point order, sorted on rayon's threads.
pub(crate) fn sorted_lines<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut lines = Vec::new();
    for text in texts {
        lines.extend(text.split_terminator('\n'));
    }
    lines.par_sort_unstable();
    lines.dedup();
    lines
}
