//! *Notes*: what was decided for single rows, and what a user should know of.
//!
//! A row that is skipped as a comment is not a bad row, but the user may have meant it as a pair.
//! So the reader makes a note of it. A list's notes are counted by their kind, and each kind
//! becomes one warning, such as `line 3: skipped a comment (12 in all)`.

use std::fmt;

/// Something that was decided for a row, or found in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RowNote {
    /// The row was skipped as a comment.
    Comment,
    /// The row was read as a pair, though it may be one that is commented out.
    DoubtfulComment,
    /// The row was skipped as a header in the middle of the list.
    RepeatedHeader,
    /// The row was skipped as a title, though it looks like a pair.
    AboveHeader,
    /// A cell was split into several words.
    SplitCell,
    /// A cell was read as one word, though it may hold several.
    UnsplitCell,
    /// The lemma `=` was read as the form itself.
    SameAsForm,
    /// The lemma `=` was read as a word.
    DoubtfulSameAsForm,
    /// What follows a `+` in the lemma was read as tags.
    AttachedTags,
    /// A cell in a seldom filled column of forms was left out, because it is unlike its lemma.
    UnlikeCell,
    /// In a table with a column for each form, a row has no forms and gave no pair.
    NoForms,
    /// A word kept an apostrophe at its start, though ntvit may have put it there in a CSV file.
    DoubtfulApostrophe,
    /// A JSON object has a key that the file's first objects lack. That key's value was left out.
    UnknownKey,
    /// The row's count is not a whole number, and was left out.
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
    /// Whether a caller who has named the layout expects this, and needs no warning of it.
    pub(crate) fn follows_from_layout(self) -> bool {
        matches!(
            self,
            Self::Comment | Self::SplitCell | Self::AttachedTags | Self::NoLemma | Self::NotAWord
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

/// How often one kind of note was made, and where first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NoteCount {
    pub(crate) note: RowNote,
    pub(crate) first_line: u64,
    pub(crate) count: u64,
}

/// The notes of a list, or of a *block*, the part of it that one thread reads. They are kept in
/// order of their kinds, so that the warnings do not depend on how the list was cut into blocks.
#[derive(Clone, Debug, Default)]
pub(crate) struct Notes(Vec<NoteCount>);

impl Notes {
    /// Makes a `note` of the row in `line`.
    pub(crate) fn add(&mut self, note: RowNote, line: u64) {
        self.add_count(NoteCount {
            note,
            first_line: line,
            count: 1,
        });
    }

    /// Adds all notes of `other`.
    pub(crate) fn merge(&mut self, other: &Self) {
        for count in other.iter() {
            self.add_count(count);
        }
    }

    /// The count of each kind of note that was made.
    pub(crate) fn iter(&self) -> impl Iterator<Item = NoteCount> {
        self.0.iter().copied()
    }

    fn add_count(&mut self, added: NoteCount) {
        match self.0.binary_search_by_key(&added.note, |known| known.note) {
            Ok(index) => {
                let known = &mut self.0[index];
                known.first_line = known.first_line.min(added.first_line);
                known.count += added.count;
            }
            Err(index) => self.0.insert(index, added),
        }
    }
}
