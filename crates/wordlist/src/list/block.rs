//! One thread's work on one block of a list.

use std::mem;

use super::distinct::Distinct;
use super::picked::{Picked, Shape};
use super::{BadRow, Batch, Row, delimited};
use crate::files::Job;
use crate::files::guard::without_guard;
use crate::files::text::TextBlock;

pub(super) struct Block {
    /// Text still to be parsed, with its delimiter.
    pub(super) text: Option<(TextBlock, u8)>,
    pub(super) picked: Picked,
    /// How many bytes of the file had been read when the block was cut.
    pub(super) position: u64,
}

impl Job for Block {
    fn is_before_pause(&self) -> bool {
        self.text.as_ref().is_some_and(|(text, _)| text.before_pause)
    }
}

/// What a block adds to the summary.
pub(super) struct Tally {
    pub(super) pairs: u64,
    pub(super) first_pair: Option<(String, String)>,
    pub(super) bad: Vec<BadRow>,
    pub(super) wide: Vec<u64>,
    pub(super) distinct: Distinct,
    pub(super) position: u64,
}

impl Block {
    pub(super) fn process<R>(
        mut self,
        shape: Shape,
        is_guarded: bool,
        work: impl FnOnce(&mut Batch<'_>) -> R,
    ) -> (R, Tally) {
        let mut repaired = String::new();
        let mut rows = Vec::new();
        if let Some((text, delimiter)) = &self.text {
            rows.reserve(text.bytes.len() / 16);
            delimited::parse(text, &mut repaired, (*delimiter, shape), &mut rows, &mut self.picked);
        }
        let mut bad = mem::take(&mut self.picked.bad);
        let wide = mem::take(&mut self.picked.wide);
        let plain = rows.len();
        rows.extend(self.picked.rows());
        if rows.len() > plain {
            rows.sort_by_key(|row| row.line);
        }
        if is_guarded {
            for row in &mut rows {
                (row.inflected, row.lemma) =
                    (without_guard(row.inflected), without_guard(row.lemma));
            }
        }
        let mut batch = Batch { rows: &rows, rejected: Vec::new() };
        let result = work(&mut batch);
        let pairs = rows.len().saturating_sub(batch.rejected.len()) as u64;
        bad.append(&mut batch.rejected);
        bad.sort_by_key(|row| row.line);
        let is_good = |row: &&Row<'_>| bad.binary_search_by_key(&row.line, |bad| bad.line).is_err();
        let owned =
            |row: &Row<'_>| (row.inflected.to_owned(), format!("{}{}", row.lemma, row.tags));
        let tally = Tally {
            pairs,
            first_pair: rows.iter().find(is_good).map(owned),
            bad,
            wide,
            distinct: Distinct::of(&rows),
            position: self.position,
        };
        (result, tally)
    }
}
