//! Compares a dictionary with a list as plain text, without the aligner or the builder.

use std::cmp::Ordering;

use ntvit_text::{Alphabet, Spelling};
use rayon::slice::ParallelSliceMut;

use super::error::DictionaryError;
use super::file::Dictionary;
use crate::list::Row;

/// Rows of a list, spelled as a dictionary would hold them.
#[derive(Debug)]
pub struct EntrySet {
    spelling: Spelling,
    alphabet: Alphabet,
    /// A line for each row: the form, a tab, the lemma, a tab and the tags.
    lines: String,
}

/// The pairs that only one of a dictionary and a list has, each as a form and a lemma with its tags.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Difference {
    /// Only in the list.
    pub missing: Vec<(String, String)>,
    /// Only in the dictionary.
    pub extra: Vec<(String, String)>,
}

impl EntrySet {
    /// An empty set, to be compared with `dictionary`.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self { spelling: dictionary.spelling(), alphabet: Alphabet::new(), lines: String::new() }
    }

    pub(super) fn lines(&self) -> &str {
        &self.lines
    }

    /// Adds rows.
    pub fn add_rows(&mut self, rows: &[Row<'_>]) {
        let Self { spelling, alphabet, lines } = self;
        let mut symbols = Vec::new();
        for row in rows {
            for (word, side) in [(row.inflected, spelling.inflected), (row.lemma, spelling.lemma)] {
                symbols.clear();
                side.split(word, alphabet, &mut symbols);
                side.write(&symbols, alphabet, lines);
                lines.push('\t');
            }
            for tag in row.tags {
                lines.extend(["+", &spelling.lemma.normalization.apply(tag)]);
            }
            lines.push('\n');
        }
    }
}

impl Dictionary {
    /// Checks the whole structure, and compares its pairs with those of all `sets` together.
    pub fn compare(&self, sets: &[EntrySet]) -> Result<Difference, DictionaryError> {
        let mut own = String::new();
        let graph = self.graph()?;
        self.guesser()?;
        graph.for_each_path(|path| {
            graph.write_line(path, self.spelling(), &mut own);
            own.push('\n');
        });
        let mut held = sorted_lines([&*own]).into_iter().peekable();
        let mut listed = sorted_lines(sets.iter().map(EntrySet::lines)).into_iter().peekable();
        let mut difference = Difference::default();
        loop {
            let order = match (listed.peek(), held.peek()) {
                (None, None) => return Ok(difference),
                (Some(row), Some(entry)) => row.cmp(entry),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
            };
            match (listed.next_if(|_| order.is_le()), held.next_if(|_| order.is_ge())) {
                (Some(row), None) => note(row, &mut difference.missing),
                (None, Some(entry)) => note(entry, &mut difference.extra),
                _ => {}
            }
        }
    }
}

pub(super) fn sorted_lines<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut lines: Vec<_> =
        texts.into_iter().flat_map(|text| text.split_terminator('\n')).collect();
    lines.par_sort_unstable();
    lines.dedup();
    lines
}

/// The form, the lemma and the tags.
pub(super) fn cells(line: &str) -> [&str; 3] {
    let mut cells = line.splitn(3, '\t');
    [(); 3].map(|()| cells.next().unwrap_or(""))
}

fn note(line: &str, pairs: &mut Vec<(String, String)>) {
    let [inflected, lemma, tags] = cells(line);
    pairs.push((inflected.into(), [lemma, tags].concat()));
}
