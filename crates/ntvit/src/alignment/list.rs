//! Aligns every pair of a word list, and returns the alignments or writes them as a table.
//!
//! The list is read in *batches* of rows. Several threads align batches at once, each with its own
//! working memory, and the results are collected in the order of the list.

use std::fmt::Write as _;
use std::io::Write;

use align::Workspace;
use ntvit_wordlist::list::{Batch, Row};
use ntvit_wordlist::table::{Table, Value};

use super::aligner::Aligner;
use super::pair::Alignment;
use crate::files::TableFormat;
use crate::{Result, WordList};

const COLUMNS: [&str; 6] = [
    "inflected",
    "lemma",
    "aligned_inflected",
    "aligned_lemma",
    "ops",
    "cost",
];

/// What the job is called while its progress is shown.
const STAGE: &str = "aligning";

impl Aligner {
    /// The alignment of each pair, in the list's order.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], in which a pair that cannot be aligned is a bad row.
    pub fn align_list(&self, list: &mut WordList) -> Result<Vec<Alignment>> {
        let mut alignments = Vec::new();
        list.process(
            STAGE,
            || self.as_raw().workspace(),
            |workspace, batch| self.alignments_of_batch(batch, workspace),
            |mut of_batch, _| {
                alignments.append(&mut of_batch);
                Ok(())
            },
        )?;
        Ok(alignments)
    }

    /// Streams a table with a row for each pair to `out`, which may be an
    /// [`OutputFile`](crate::files::OutputFile). Its columns are `inflected`, `lemma`,
    /// `aligned_inflected`, `aligned_lemma`, `ops` and `cost`.
    ///
    /// # Errors
    /// As for [`Self::align_list`], and [`std::io::Error`] if `out` fails.
    pub fn write_table(
        &self,
        list: &mut WordList,
        format: TableFormat,
        out: impl Write + Send,
    ) -> Result<()> {
        let table = Table::new(format, &COLUMNS);
        let mut writer = table.writer(out)?;
        list.process(
            STAGE,
            || self.as_raw().workspace(),
            |workspace, batch| {
                let mut table_rows = table.rows();
                let mut cells = AlignmentCells::default();
                self.align_batch(batch, workspace, |row, alignment| {
                    cells.fill(alignment, self.gap());
                    table_rows.push(&cells.values(row));
                });
                table_rows
            },
            |table_rows, _| Ok(writer.write(table_rows)?),
        )?;
        writer.finish()?;
        Ok(())
    }

    fn alignments_of_batch(
        &self,
        batch: &mut Batch<'_>,
        workspace: &mut Workspace,
    ) -> Vec<Alignment> {
        let mut alignments = Vec::with_capacity(batch.rows.len());
        self.align_batch(batch, workspace, |row, borrowed| {
            alignments.push(self.owned_alignment(row.inflected, row.lemma, borrowed));
        });
        alignments
    }

    /// Calls `visit` with each row of `batch` and its alignment, and rejects a row that has none.
    fn align_batch(
        &self,
        batch: &mut Batch<'_>,
        workspace: &mut Workspace,
        mut visit: impl FnMut(&Row<'_>, &align::Alignment<'_>),
    ) {
        let rows = batch.rows;
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        let raw = self.as_raw();
        raw.align_each(pairs, workspace, |index, result| match result {
            Ok(alignment) => visit(&rows[index], &alignment),
            Err(error) => batch.reject_with(&rows[index], error),
        });
    }
}

/// The text of the cells that an alignment adds to its row. It is reused from row to row, so that a
/// row needs no allocation.
#[derive(Default)]
struct AlignmentCells {
    aligned_inflected: String,
    aligned_lemma: String,
    ops: String,
    cost: String,
}

impl AlignmentCells {
    #[inline]
    fn fill(&mut self, alignment: &align::Alignment<'_>, gap: &str) {
        self.aligned_inflected.clear();
        alignment.write_inflected(gap, &mut self.aligned_inflected);
        self.aligned_lemma.clear();
        alignment.write_lemma(gap, &mut self.aligned_lemma);
        self.ops.clear();
        let letters = alignment.steps().iter().map(|step| step.letter());
        self.ops.extend(letters);
        self.cost.clear();
        write!(self.cost, "{}", alignment.cost()).expect("writing to memory does not fail");
    }

    /// A value for each of the [`COLUMNS`].
    #[inline]
    fn values<'a>(&'a self, row: &Row<'a>) -> [Value<'a>; COLUMNS.len()] {
        [
            Value::Text(row.inflected),
            Value::Text(row.lemma),
            Value::Text(&self.aligned_inflected),
            Value::Text(&self.aligned_lemma),
            Value::Text(&self.ops),
            Value::Number(&self.cost),
        ]
    }
}
