//! A dictionary's entries as text, and listing them all.
//!
//! Where many entries are kept or sorted, each is a *line*: its form, its lemma and its attached
//! tags with tabs between them, such as `Häuser⇥Haus⇥+N+PL`. The builder refuses words with tabs
//! and line breaks, so a line can always be taken apart again.

use ntvit_text::{Side, Spelling};

use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::{Label, Token, spell};

/// One pair of a dictionary, spelled as the dictionary holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// The inflected form.
    pub inflected: &'a str,
    /// The lemma, without tags.
    pub lemma: &'a str,
    /// The tags as they follow a lemma, such as `+N+PL`. It is empty if there are none.
    pub tags: &'a str,
}

impl<'a> Entry<'a> {
    /// Makes an entry to ask a dictionary about.
    #[inline]
    pub fn new(inflected: &'a str, lemma: &'a str, tags: &'a str) -> Self {
        Self {
            inflected,
            lemma,
            tags,
        }
    }

    /// Takes a line apart.
    pub(crate) fn of_line(line: &'a str) -> Self {
        let mut cells = line.splitn(3, '\t');
        Self {
            inflected: cells.next().unwrap_or(""),
            lemma: cells.next().unwrap_or(""),
            tags: cells.next().unwrap_or(""),
        }
    }

    /// The pieces of text that make up its line, without a line break.
    #[inline]
    pub(crate) fn line_parts(self) -> [&'a str; 5] {
        [self.inflected, "\t", self.lemma, "\t", self.tags]
    }
}

impl Dictionary {
    /// Checks the transducer, and calls `visit` with each entry, in the order of their paths.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub fn for_each_entry(&self, mut visit: impl FnMut(Entry<'_>)) -> Result<(), DictionaryError> {
        let graph = self.graph()?;
        let mut line = String::new();
        graph.for_each_path(|path| {
            line.clear();
            write_line(path, self.tokens(), self.spelling(), &mut line);
            visit(Entry::of_line(&line));
        });
        Ok(())
    }

    /// Lists all its entries with their counts, in code point order of form, lemma and tags.
    ///
    /// # Errors
    /// If the counts or the transducer are damaged.
    pub fn sorted_entries(&self) -> Result<SortedEntries, DictionaryError> {
        let mut text = String::new();
        let mut spans = Vec::new();
        self.for_each_counted_entry(|entry, count| {
            spans.push(EntrySpan::append(entry, count, &mut text));
        })?;
        spans.sort_unstable_by_key(|span| span.entry(&text));
        Ok(SortedEntries { text, spans })
    }
}

/// Appends the line that `path` spells.
fn write_line(path: &[Label], tokens: &[Token], spelling: Spelling, out: &mut String) {
    let separators = spelling.separators();
    let form = tokens_on(Side::Form, path, tokens).filter(|token| !token.is_tag);
    let lemma = tokens_on(Side::Lemma, path, tokens).filter(|token| !token.is_tag);
    let tags = tokens_on(Side::Lemma, path, tokens).filter(|token| token.is_tag);
    spell(form, separators[Side::Form], out);
    out.push('\t');
    spell(lemma, separators[Side::Lemma], out);
    out.push('\t');
    spell(tags, "", out);
}

/// The tokens on one side of `path`: its symbols, its tags and each ε.
#[inline]
pub(crate) fn tokens_on<'t>(
    side: Side,
    path: &[Label],
    tokens: &'t [Token],
) -> impl Iterator<Item = &'t Token> {
    path.iter().map(move |label| &tokens[label[side] as usize])
}

/// What [`Dictionary::sorted_entries`] lists. All the text lies in one allocation, which suits
/// millions of short words.
#[derive(Clone, Debug)]
pub struct SortedEntries {
    text: String,
    spans: Vec<EntrySpan>,
}

impl SortedEntries {
    /// How many entries there are.
    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// Whether there is no entry.
    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    /// The entry at `index`, and its count if the dictionary has counts.
    #[inline]
    pub fn get(&self, index: usize) -> Option<(Entry<'_>, Option<u64>)> {
        let span = self.spans.get(index)?;
        Some((span.entry(&self.text), span.count))
    }
}

/// Where one entry lies in the text of [`SortedEntries`]. Each part ends where the next starts.
#[derive(Clone, Debug)]
struct EntrySpan {
    form_start: usize,
    lemma_start: usize,
    tags_start: usize,
    end: usize,
    count: Option<u64>,
}

impl EntrySpan {
    /// Appends `entry` to `text`, and returns where it lies.
    fn append(entry: Entry<'_>, count: Option<u64>, text: &mut String) -> Self {
        let form_start = text.len();
        text.push_str(entry.inflected);
        let lemma_start = text.len();
        text.push_str(entry.lemma);
        let tags_start = text.len();
        text.push_str(entry.tags);
        Self {
            form_start,
            lemma_start,
            tags_start,
            end: text.len(),
            count,
        }
    }

    #[inline]
    fn entry<'t>(&self, text: &'t str) -> Entry<'t> {
        Entry {
            inflected: &text[self.form_start..self.lemma_start],
            lemma: &text[self.lemma_start..self.tags_start],
            tags: &text[self.tags_start..self.end],
        }
    }
}
