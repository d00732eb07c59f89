//! The settings of a [`WordList`], which overrule what would otherwise be detected.
//!
//! No setter can fail, so calls can be chained. A value that makes no sense fails the *job*
//! instead, which is the call that reads the list, such as building a dictionary.

use super::{Syntax, WordList};
use crate::Progress;
use crate::files::Encoding;

impl WordList {
    /// The columns, as names with commas between them.
    ///
    /// | names | meaning |
    /// |---|---|
    /// | `lemma,-,inflected,tags,count` | the role of each column in turn; `-` skips one |
    /// | `lemma,inflected*6` | the same, with six columns of forms |
    /// | `lemma=Verb,inflected=Past,tags=4` | roles for columns with these headings or numbers |
    /// | `Verb,Present,Past` | only the columns with these headings, whose roles are inferred |
    ///
    /// Names that make no sense fail the job, with a [`ColumnsError`](super::ColumnsError).
    #[must_use]
    pub fn columns(mut self, names: &str) -> Self {
        self.options.selection = names.parse().ok();
        self.bad_columns = match self.options.selection {
            Some(_) => None,
            None => Some(names.to_owned()),
        };
        self
    }

    /// The format. [`Syntax::Table`] turns off all inference.
    #[must_use]
    #[doc(alias("from", "format"))]
    pub fn syntax(mut self, syntax: Syntax) -> Self {
        self.options.syntax = Some(syntax);
        self
    }

    /// The character between cells. A quote, a line end or a byte beyond ASCII fails the job.
    #[must_use]
    #[doc(alias = "separator")]
    pub fn delimiter(mut self, delimiter: u8) -> Self {
        self.options.delimiter = Some(delimiter);
        self
    }

    /// The encoding of a text file without a byte-order mark.
    #[must_use]
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.options.encoding = Some(encoding);
        self
    }

    /// A workbook's sheet, by name or by number from 1. Call it once for each sheet to read.
    ///
    /// If no sheet has this name, it may be several names or numbers with commas between them.
    #[must_use]
    pub fn sheet(mut self, sheet: &str) -> Self {
        self.options.sheets.push(sheet.to_owned());
        self
    }

    /// Whether a table has a header.
    #[must_use]
    pub fn header(mut self, has_header: bool) -> Self {
        self.options.header = Some(has_header);
        self
    }

    /// Whether a row without a lemma takes the lemma of the row above.
    #[must_use]
    pub fn fill_down(mut self, fills_down: bool) -> Self {
        self.options.fill_down = fills_down;
        self
    }

    /// Whether to skip the rows that give no pair. By default they are an error.
    #[must_use]
    pub fn skip_bad(mut self, skips_bad: bool) -> Self {
        self.skips_bad = skips_bad;
        self
    }

    /// Makes the job that reads this list report to `progress`.
    #[must_use]
    pub fn progress(mut self, progress: &Progress) -> Self {
        self.progress = progress.clone();
        self
    }
}
