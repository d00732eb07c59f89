//! Rows whose words had to be copied, and what was noticed while reading them.
//!
//! The *plain* rows of a CSV or TSV file, which need only be cut at the delimiters, borrow their
//! words from the file's text. Every other row is copied into a [`RowBuffer`], whether it comes
//! from a quoted cell, a sheet, another format or a program. So every such word passes the same
//! checks here.

use std::collections::BTreeSet;
use std::mem;

use ntvit_text::Tags;
use ntvit_text::characters::trim_padding;

use super::note::Notes;
use super::{BadRow, Fault, Role, Row, RowNote};
use crate::files::limits::MAX_LINE_BYTES;

/// The most bytes that the pairs of one line may take. A line repeats its lemma for each form, so
/// one long lemma with many forms could fill the memory. The limit was set by hand.
const MAX_EXPANDED_LINE_BYTES: usize = 16 * MAX_LINE_BYTES;

/// The character that ends each stored tag. It is one of those at which [`Tags::new`] splits.
const TAG_END: char = ';';

/// A block of rows. A program fills these for [`List::from_buffers`](super::List::from_buffers).
#[derive(Clone, Debug, Default)]
pub struct RowBuffer {
    /// The form, lemma and tags of each row, one after the other.
    text: String,
    rows: Vec<BufferedRow>,
    /// The number of the line that is being added.
    line: u64,
    /// Where the words of that line start in `text`.
    line_start: usize,
    pub(super) bad: Vec<BadRow>,
    /// The lines of rows with more cells than expected.
    pub(super) wide: Vec<u64>,
    pub(super) notes: Notes,
    /// The columns that gave forms, though they had none in the rows that the layout was told from.
    pub(super) late_columns: BTreeSet<usize>,
    /// Whether the next row is the first of a sentence.
    is_at_sentence_start: bool,
}

/// A [`Row`] with offsets into the buffer's text in place of its words.
#[derive(Clone, Debug)]
struct BufferedRow {
    line: u64,
    form_start: usize,
    lemma_start: usize,
    tags_start: usize,
    end: usize,
    count: Option<u64>,
    starts_sentence: bool,
}

impl RowBuffer {
    /// Adds an entry without its padding. One that has an empty word, or a tab or line break
    /// inside, is added as a bad row.
    pub fn push<'t>(
        &mut self,
        line: u64,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
        count: Option<u64>,
    ) {
        self.add_line(line, |buffer| buffer.add(inflected, lemma, tags, count));
    }

    /// Runs `read`, which [`add`](Self::add)s the pairs of one line. If it fails, the pairs that it
    /// has added are taken back, and the line becomes a bad row.
    #[inline]
    pub(super) fn add_line(
        &mut self,
        line: u64,
        read: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) {
        self.line = line;
        self.line_start = self.text.len();
        let first_row = self.rows.len();
        if let Err(fault) = read(self) {
            self.take_back_line(first_row);
            self.add_bad_row(line, fault);
        }
    }

    /// Removes the rows of the line that is being added, which start at the index `first_row`.
    fn take_back_line(&mut self, first_row: usize) {
        // If the line started a sentence, the next good row does so instead.
        if let Some(row) = self.rows.get(first_row)
            && row.starts_sentence
        {
            self.start_sentence();
        }
        self.rows.truncate(first_row);
        self.text.truncate(self.line_start);
    }

    /// Adds one pair of the line that is being added. Each of `tags` may hold several, as `V;PST`
    /// does, or none.
    pub(super) fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
        count: Option<u64>,
    ) -> Result<(), Fault> {
        let form_start = self.text.len();
        self.push_word(inflected, Role::Inflected)?;
        let lemma_start = self.text.len();
        self.push_word(lemma, Role::Lemma)?;
        let tags_start = self.text.len();
        for tag in tags {
            let tag = trim_padding(tag);
            if !tag.is_empty() {
                self.push_word(tag, Role::Tags)?;
                self.text.push(TAG_END);
            }
        }
        let end = self.text.len();
        if end - self.line_start > MAX_EXPANDED_LINE_BYTES {
            return Err(Fault::TooManyForms);
        }
        self.rows.push(BufferedRow {
            line: self.line,
            form_start,
            lemma_start,
            tags_start,
            end,
            count,
            starts_sentence: mem::take(&mut self.is_at_sentence_start),
        });
        Ok(())
    }

    /// Appends the word in `cell` to the text. `role` names the cell in a fault.
    #[inline]
    fn push_word(&mut self, cell: &str, role: Role) -> Result<(), Fault> {
        let word = trim_padding(cell);
        if word.is_empty() {
            return Err(Fault::Empty(role.cell_name()));
        }
        // Such a word could not be written to TSV, or looked up from a line of input.
        if word.bytes().any(is_tab_or_line_end) {
            return Err(Fault::Break(role.cell_name()));
        }
        self.text.push_str(word);
        Ok(())
    }

    /// Records a line that gives no pair.
    pub(super) fn add_bad_row(&mut self, line: u64, fault: Fault) {
        self.bad.push(BadRow::new(line, fault));
    }

    /// Records a note about the line that is being added.
    pub(super) fn note(&mut self, note: RowNote) {
        self.notes.add(note, self.line);
    }

    /// Makes the next row the first of a sentence.
    pub(super) fn start_sentence(&mut self) {
        self.is_at_sentence_start = true;
    }

    /// The good rows, in the order in which they were added.
    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().map(|row| Row {
            line: row.line,
            inflected: &self.text[row.form_start..row.lemma_start],
            lemma: &self.text[row.lemma_start..row.tags_start],
            tags: Tags::new(&self.text[row.tags_start..row.end]),
            count: row.count,
            starts_sentence: row.starts_sentence,
        })
    }
}

#[inline]
fn is_tab_or_line_end(byte: u8) -> bool {
    matches!(byte, b'\t' | b'\n' | b'\r')
}
