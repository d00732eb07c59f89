//! Rows whose words had to be copied. Every word passes the same checks here.

use std::collections::BTreeSet;

use super::note::Notes;
use super::{BadRow, Fault, Role, Row, RowNote, Tags};
use crate::files::limits::LINE_BYTES;
use crate::files::trim_padding;

/// A line repeats its lemma for each form, and may not grow beyond this by it.
const MAX_EXPANDED_BYTES: usize = 16 * LINE_BYTES;

/// A block of rows from a program, for [`List::from_buffers`](super::List::from_buffers).
#[derive(Clone, Debug, Default)]
pub struct RowBuffer {
    text: String,
    rows: Vec<Stored>,
    /// The line that is being added, and where its text starts.
    line: (u64, usize),
    pub(super) bad: Vec<BadRow>,
    /// The lines of rows with more cells than expected.
    pub(super) wide: Vec<u64>,
    pub(super) notes: Notes,
    /// The columns that gave forms, though the sample did not show them to have any.
    pub(super) late_columns: BTreeSet<usize>,
    /// The next row is the first of a sentence.
    pub(super) starts_sentence: bool,
}

#[derive(Clone, Debug)]
struct Stored {
    line: u64,
    /// The row's start in the text, and the ends of its form, lemma and tags.
    bounds: [usize; 4],
    count: Option<u64>,
    starts_sentence: bool,
}

impl RowBuffer {
    /// Adds an entry without its padding. One that has an empty word, or a tab or line break
    /// inside, is added as a bad row.
    pub fn push<'t>(
        &mut self,
        line: u64,
        [inflected, lemma]: [&str; 2],
        tags: impl IntoIterator<Item = &'t str>,
        count: Option<u64>,
    ) {
        self.add_line(line, |buffer| buffer.add(inflected, lemma, tags, count));
    }

    /// Runs `read`, which [`add`](Self::add)s a line's pairs. A line with a fault gives none.
    #[inline]
    pub(super) fn add_line(
        &mut self,
        line: u64,
        read: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) {
        self.line = (line, self.text.len());
        let rows = self.rows.len();
        if let Err(fault) = read(self) {
            self.starts_sentence |= self.rows.get(rows).is_some_and(|row| row.starts_sentence);
            self.rows.truncate(rows);
            self.text.truncate(self.line.1);
            self.bad.push(BadRow::new(line, fault));
        }
    }

    pub(super) fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
        count: Option<u64>,
    ) -> Result<(), Fault> {
        let mut bounds = [self.text.len(); 4];
        self.text.push_str(word(inflected, Role::Inflected)?);
        bounds[1] = self.text.len();
        self.text.push_str(word(lemma, Role::Lemma)?);
        bounds[2] = self.text.len();
        for tag in tags
            .into_iter()
            .map(trim_padding)
            .filter(|tag| !tag.is_empty())
        {
            self.text.push_str(word(tag, Role::Tags)?);
            self.text.push(';');
        }
        bounds[3] = self.text.len();
        if bounds[3] - self.line.1 > MAX_EXPANDED_BYTES {
            return Err(Fault::TooManyForms);
        }
        let starts_sentence = std::mem::take(&mut self.starts_sentence);
        self.rows.push(Stored {
            line: self.line.0,
            bounds,
            count,
            starts_sentence,
        });
        Ok(())
    }

    /// Notes something of the line that is being added.
    pub(super) fn note(&mut self, note: RowNote) {
        self.notes.add(note, self.line.0);
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().map(
            |&Stored {
                 line,
                 bounds: [a, b, c, d],
                 count,
                 starts_sentence,
             }| Row {
                line,
                inflected: &self.text[a..b],
                lemma: &self.text[b..c],
                tags: Tags::new(&self.text[c..d]),
                count,
                starts_sentence,
            },
        )
    }
}

#[inline]
fn word(cell: &str, role: Role) -> Result<&str, Fault> {
    let word = trim_padding(cell);
    if word.is_empty() {
        Err(Fault::Empty(role.cell_name()))
    } else if word
        .bytes()
        .any(|byte| matches!(byte, b'\t' | b'\n' | b'\r'))
    {
        Err(Fault::Break(role.cell_name()))
    } else {
        Ok(word)
    }
}
