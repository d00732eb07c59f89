//! What is known of a table besides its cells.

#[derive(Clone, Copy, Default)]
pub(in crate::list) struct Origin<'a> {
    pub(in crate::list) container: Container,
    /// Its headings, in a format that has them in every row.
    pub(in crate::list) keys: Option<&'a [String]>,
    /// Columns of tags are read even after a form and a lemma in the first two.
    pub(in crate::list) keeps_tags: bool,
    /// Its format has no comments, and other ways to give several words.
    pub(in crate::list) is_literal: bool,
    /// It starts as the tables do that this crate writes.
    pub(in crate::list) looks_written_here: bool,
}

/// The kind of file that holds a table.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::list) enum Container {
    /// Text with commas or semicolons between its cells.
    Csv,
    /// Text with any other separator.
    #[default]
    Text,
    Sheet,
    Json,
}

impl Container {
    pub(in crate::list) fn of_delimiter(delimiter: u8) -> Self {
        if b",;".contains(&delimiter) {
            Self::Csv
        } else {
            Self::Text
        }
    }
}
