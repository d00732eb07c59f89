//! Some words of a set, aligned with each other.

use ntvit_core::Symbol;

use crate::factored::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Row {
    /// The word's place in its set.
    pub(super) word: usize,
    /// How many of its symbols stand before each column, and before the end.
    pub(super) read: Vec<u32>,
}

impl Row {
    /// The word, and the column of each of its symbols.
    pub(super) fn columns(&self) -> (usize, Vec<usize>) {
        (
            self.word,
            (0..self.read.len())
                .filter(|&column| self.has_symbol(column))
                .collect(),
        )
    }

    #[inline]
    pub(super) fn has_symbol(&self, column: usize) -> bool {
        self.read
            .get(column + 1)
            .is_some_and(|&next| next > self.read[column])
    }
}

/// What sequence alignment calls a profile. No column is empty, and rows are in the words' order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Block {
    pub(super) rows: Vec<Row>,
}

impl Block {
    pub(super) fn of_word(word: usize, length: usize) -> Self {
        Self {
            rows: vec![Row {
                word,
                read: (0..=length as u32).collect(),
            }],
        }
    }

    pub(super) fn width(&self) -> usize {
        self.rows[0].read.len() - 1
    }

    /// The first symbol in each column.
    pub(super) fn symbols(&self, words: &[Word<'_>]) -> Vec<Symbol> {
        let first = |column| {
            let row = self.rows.iter().find(|row| row.has_symbol(column))?;
            Some(words[row.word].symbols[row.read[column] as usize])
        };
        (0..self.width()).filter_map(first).collect()
    }

    /// `pointers` say how many columns of each block stand before each new column, and the end.
    pub(super) fn merge(blocks: &[Self], pointers: &[impl AsRef<[u16]>]) -> Self {
        let mut rows = Vec::new();
        for (place, block) in blocks.iter().enumerate() {
            if pointers.len() == block.width() + 1 {
                rows.extend_from_slice(&block.rows);
                continue;
            }
            rows.extend(block.rows.iter().map(|row| {
                Row {
                    word: row.word,
                    read: pointers
                        .iter()
                        .map(|at| row.read[usize::from(at.as_ref()[place])])
                        .collect(),
                }
            }));
        }
        rows.sort_by_key(|row| row.word);
        Self { rows }
    }

    /// The rows that `is_chosen` picks, of which there must be one.
    pub(super) fn select(&self, is_chosen: impl Fn(usize) -> bool) -> Self {
        let chosen = Vec::from_iter(self.rows.iter().filter(|row| is_chosen(row.word)));
        let is_used = |&column: &usize| chosen.iter().any(|row| row.has_symbol(column));
        let kept = Vec::from_iter((0..self.width()).filter(is_used).chain([self.width()]));
        let narrow = |row: &&Row| Row {
            word: row.word,
            read: kept.iter().map(|&c| row.read[c]).collect(),
        };
        Self {
            rows: chosen.iter().map(narrow).collect(),
        }
    }
}
