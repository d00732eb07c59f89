//! What was done to single rows that a user should know of.

use std::fmt;

/// Something that was decided for a row, or found in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RowNote {
    /// It was skipped as a comment.
    Comment,
    /// It was read as a pair, though it may be one that is commented out.
    DoubtfulComment,
    /// It was skipped as a header in the middle of the list.
    RepeatedHeader,
    /// It was skipped as a title, though it looks like a pair.
    AboveHeader,
    /// A cell was split into several words.
    SplitCell,
    /// A cell was read as one word, though it may hold several.
    UnsplitCell,
    /// Its lemma `=` was read as the form itself.
    SameAsForm,
    /// Its lemma `=` was read as a word.
    DoubtfulSameAsForm,
    /// What follows a `+` in its lemma was read as tags.
    AttachedTags,
    /// A cell in a column that is seldom filled was left out.
    UnlikeCell,
    /// A row of a wide table has no forms, and gave no pair.
    NoForms,
    /// A word kept an apostrophe at its start, though ntvit may have put it there in a CSV file.
    DoubtfulApostrophe,
    /// A JSON object has a key that the first ones lack, and its value was left out.
    UnknownKey,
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

impl RowNote {
    /// Whether a caller who has named the layout expects it.
    pub(super) fn follows_from_layout(self) -> bool {
        use RowNote::*;
        matches!(
            self,
            Comment | SplitCell | AttachedTags | NoLemma | NotAWord
        )
    }
}

impl fmt::Display for RowNote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Comment => "skipped a comment",
            Self::DoubtfulComment => "read as a pair, but its # may start a comment",
            Self::RepeatedHeader => "skipped a header among the rows",
            Self::AboveHeader => "skipped a row above the header, though it may be a pair",
            Self::SplitCell => "read a cell as several words",
            Self::UnsplitCell => "read a cell as one form, though it may stand for several",
            Self::SameAsForm => "read the lemma = as the form itself",
            Self::DoubtfulSameAsForm => "read the lemma = as a word, not as the form itself",
            Self::AttachedTags => "read what follows + in the lemma as tags",
            Self::UnlikeCell => "left out a cell that is unlike its lemma",
            Self::NoForms => "skipped a row that has no forms",
            Self::DoubtfulApostrophe => {
                "read an apostrophe as part of a word; if it only kept the word from being taken \
                 for a number or formula, remove it"
            }
            Self::UnknownKey => "left out a key that the first rows do not have",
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

/// How often one kind of note was made.
#[derive(Clone, Copy, Debug)]
pub(super) struct Noted {
    pub(super) note: RowNote,
    pub(super) first_line: u64,
    pub(super) count: u64,
}

/// The notes of a list, sorted by their kind.
#[derive(Clone, Debug, Default)]
pub(super) struct Notes(Vec<Noted>);

impl Notes {
    pub(super) fn add(&mut self, note: RowNote, line: u64) {
        self.add_many(Noted {
            note,
            first_line: line,
            count: 1,
        });
    }

    pub(super) fn merge(&mut self, other: &Self) {
        other.iter().for_each(|noted| self.add_many(noted));
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Noted> {
        self.0.iter().copied()
    }

    fn add_many(&mut self, more: Noted) {
        match self.0.binary_search_by_key(&more.note, |noted| noted.note) {
            Ok(at) => {
                let noted = &mut self.0[at];
                noted.first_line = noted.first_line.min(more.first_line);
                noted.count += more.count;
            }
            Err(at) => self.0.insert(at, more),
        }
    }
}
