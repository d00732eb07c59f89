//! Aligning every pair of a list, in parallel.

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

impl Aligner {
    /// The alignment of each pair, in the list's order.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], in which a pair that cannot be aligned is a bad row.
    pub fn align_list(&self, list: &mut WordList) -> Result<Vec<Alignment>> {
        let align_batch = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
            let mut aligned = Vec::with_capacity(batch.rows.len());
            self.align_rows(batch, workspace, |row, alignment| {
                aligned.push(self.own([row.inflected, row.lemma], alignment));
            });
            aligned
        };
        let mut all = Vec::new();
        let keep = |mut aligned, _: &str| {
            all.append(&mut aligned);
            Ok(())
        };
        list.process("aligning", || self.as_raw().workspace(), align_batch, keep)?;
        Ok(all)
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
        let align_batch = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
            let mut rows = table.rows();
            let mut cells: [String; 4] = Default::default();
            self.align_rows(batch, workspace, |row, alignment| {
                cells.iter_mut().for_each(String::clear);
                let [inflected, lemma, ops, cost] = &mut cells;
                alignment.write_inflected(&self.gap, inflected);
                alignment.write_lemma(&self.gap, lemma);
                ops.extend(alignment.steps().iter().map(|step| step.letter()));
                write!(cost, "{}", alignment.cost()).expect("writing to memory does not fail");
                let [a, b, c, d, e] =
                    [row.inflected, row.lemma, inflected, lemma, ops].map(Value::Text);
                rows.push(&[a, b, c, d, e, Value::Number(cost)]);
            });
            rows
        };
        let write = |rows, _: &str| Ok(writer.write(rows)?);
        list.process("aligning", || self.as_raw().workspace(), align_batch, write)?;
        writer.finish()?;
        Ok(())
    }

    fn align_rows(
        &self,
        batch: &mut Batch<'_>,
        workspace: &mut Workspace,
        mut visit: impl FnMut(&Row<'_>, &align::Alignment<'_>),
    ) {
        let rows = batch.rows;
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        self.as_raw()
            .align_each(pairs, workspace, |index, result| match result {
                Ok(alignment) => visit(&rows[index], &alignment),
                Err(error) => batch.reject_with(&rows[index], error),
            });
    }
}
