//! A *block* is some words of a set that are aligned with each other. Sequence analysis calls it a
//! profile.
//!
//! Each word starts as a block of its own, and blocks are merged until one has all the words. A row
//! keeps no symbols, but how many of them stand before each column. The row `_u_x` is kept as
//! 0, 0, 1, 1, 2, where the last number is for the end.

use ntvit_core::Symbol;

use crate::factored::PricedWord;

/// One word with its gaps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct BlockRow {
    /// The word's number in its set.
    pub(super) word: usize,
    /// How many of its symbols stand before each column, and before the end.
    pub(super) symbols_before: Vec<u32>,
}

impl BlockRow {
    /// Whether the row has a symbol in `column`. It has none in a gap, or at the end.
    #[inline]
    pub(super) fn has_symbol(&self, column: usize) -> bool {
        match self.symbols_before.get(column + 1) {
            Some(&before_next) => before_next > self.symbols_before[column],
            None => false,
        }
    }

    /// The symbol in `column`, or `None` for a gap. `word` has the symbols of this row's word.
    pub(super) fn symbol_in(&self, column: usize, word: &[Symbol]) -> Option<Symbol> {
        if !self.has_symbol(column) {
            return None;
        }
        Some(word[self.symbols_before[column] as usize])
    }

    /// The row with gaps added or removed. `old_columns` gives, for each new column and for the
    /// end, how many old columns stand before it. So repeating a number inserts a gap, and skipping
    /// one drops a column.
    fn rearranged(&self, old_columns: impl Iterator<Item = usize>) -> Self {
        let symbols_before = old_columns.map(|column| self.symbols_before[column]);
        Self {
            word: self.word,
            symbols_before: symbols_before.collect(),
        }
    }
}

/// One or more rows of equal width, in the order of their words. No column has only gaps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct AlignedBlock {
    pub(super) rows: Vec<BlockRow>,
}

impl AlignedBlock {
    /// The block that has just one word, with this number and length.
    pub(super) fn of_word(word: usize, length: usize) -> Self {
        let row = BlockRow {
            word,
            symbols_before: (0..=length as u32).collect(),
        };
        Self { rows: vec![row] }
    }

    /// The number of columns.
    pub(super) fn width(&self) -> usize {
        self.rows[0].symbols_before.len() - 1
    }

    /// The topmost symbol of each column. `words` are all those of the set.
    pub(super) fn top_symbols(&self, words: &[PricedWord<'_>]) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for column in 0..self.width() {
            let mut rows = self.rows.iter();
            let topmost = rows.find_map(|row| row.symbol_in(column, words[row.word].symbols));
            symbols.push(topmost.expect("no column has only gaps"));
        }
        symbols
    }

    /// The block that aligns `blocks` with each other as `path` says. For each new column, and for
    /// the end, the path has how many columns of each block stand before it.
    pub(super) fn merge(blocks: &[Self], path: &[impl AsRef<[u16]>]) -> Self {
        let new_width = path.len() - 1;
        let mut rows = Vec::new();
        for (number, block) in blocks.iter().enumerate() {
            let gets_no_gap = block.width() == new_width;
            if gets_no_gap {
                rows.extend_from_slice(&block.rows);
                continue;
            }
            for row in &block.rows {
                let old_columns = path.iter().map(|node| usize::from(node.as_ref()[number]));
                rows.push(row.rearranged(old_columns));
            }
        }
        rows.sort_by_key(|row| row.word);
        Self { rows }
    }

    /// The block of just `rows`, without the columns in which they have only gaps. There must be at
    /// least one row, and all must come from the same block.
    pub(super) fn of_rows(rows: &[&BlockRow]) -> Self {
        let end = rows[0].symbols_before.len() - 1;
        let mut kept_columns: Vec<usize> = (0..end)
            .filter(|&column| rows.iter().any(|row| row.has_symbol(column)))
            .collect();
        kept_columns.push(end);
        let narrowed = rows
            .iter()
            .map(|row| row.rearranged(kept_columns.iter().copied()));
        Self {
            rows: narrowed.collect(),
        }
    }
}
