//! What was done to single rows that a user should know of.

use std::fmt;

/// Something that was decided for a row, or found in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Note {
    /// It was skipped as a comment.
    Comment,
    /// It was read as a pair, though it may be one that is commented out.
    DoubtfulComment,
    /// It was skipped as a header in the middle of the list.
    RepeatedHeader,
    /// A cell was split into several words.
    SplitCell,
    /// A cell of a wide table was read as one word, though it may hold several.
    UnsplitCell,
    /// Its lemma `=` was read as the form itself.
    SameAsForm,
    /// Its lemma `=` was read as a word.
    DoubtfulSameAsForm,
    /// What follows a `+` in its lemma was read as tags.
    AttachedTags,
    /// A cell in a column that is seldom filled was left out.
    UnlikeCell,
    /// Its count is not a whole number, and was left out.
    UnreadCount,
    /// A quoted cell that is not read runs over lines that look like rows.
    RowsInQuotes,
    /// A token of a treebank has no lemma, and was skipped.
    NoLemma,
    /// An entry is a pattern or is marked as faulty, and was skipped.
    NotAWord,
    /// The row is hidden in its sheet, and was read.
    HiddenRow,
    /// A formula has no stored value, and was read as an empty cell.
    FormulaWithoutValue,
}

impl Note {
    /// Whether a caller who has named the layout expects it.
    pub(super) fn follows_from_layout(self) -> bool {
        use Note::*;
        matches!(self, Comment | SplitCell | AttachedTags | NoLemma | NotAWord)
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Comment => "skipped a comment",
            Self::DoubtfulComment => "read as a pair, but its # may start a comment",
            Self::RepeatedHeader => "skipped a header among the rows",
            Self::SplitCell => "read a cell as several words",
            Self::UnsplitCell => "read a cell as one form, though it may stand for several",
            Self::SameAsForm => "read the lemma = as the form itself",
            Self::DoubtfulSameAsForm => "read the lemma = as a word, not as the form itself",
            Self::AttachedTags => "read what follows + in the lemma as tags",
            Self::UnlikeCell => "left out a cell that is unlike its lemma",
            Self::UnreadCount => "left out a count that is not a whole number",
            Self::RowsInQuotes => {
                "a quote in a column that is not read takes in lines that look like rows"
            }
            Self::NoLemma => "skipped a token that has no lemma",
            Self::NotAWord => "skipped an entry that is a pattern, or marked as faulty",
            Self::HiddenRow => "read a hidden row like the others",
            Self::FormulaWithoutValue => {
                "read a formula without a value as an empty cell; \
                 open the workbook in a spreadsheet program and save it"
            }
        })
    }
}

/// For each kind of note, the first line that has it and how many there are.
#[derive(Clone, Debug, Default)]
pub(super) struct Notes(Vec<(Note, u64, u64)>);

impl Notes {
    pub(super) fn add(&mut self, note: Note, line: u64) {
        self.add_many((note, line, 1));
    }

    pub(super) fn merge(&mut self, other: &Self) {
        other.iter().for_each(|notes| self.add_many(notes));
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Note, u64, u64)> {
        self.0.iter().copied()
    }

    fn add_many(&mut self, (note, line, count): (Note, u64, u64)) {
        match self.0.binary_search_by_key(&note, |&(note, ..)| note) {
            Ok(at) => self.0[at] = (note, self.0[at].1.min(line), self.0[at].2 + count),
            Err(at) => self.0.insert(at, (note, line, count)),
        }
    }
}
