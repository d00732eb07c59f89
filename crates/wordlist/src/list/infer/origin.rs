//! What is known of a table besides its cells.

#[derive(Clone, Copy, Default)]
pub(in crate::list) struct Origin<'a> {
    /// Its headings, in a format that has them in every row.
    pub(in crate::list) keys: Option<&'a [String]>,
    /// Columns of tags are read even after a form and a lemma in the first two.
    pub(in crate::list) keeps_tags: bool,
    /// Its format has no comments, and other ways to give several words.
    pub(in crate::list) is_literal: bool,
    /// Its cells are separated by commas or semicolons.
    pub(in crate::list) is_csv: bool,
    /// It starts as the tables do that this crate writes.
    pub(in crate::list) looks_written_here: bool,
}
