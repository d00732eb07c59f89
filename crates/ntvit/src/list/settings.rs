//! What a caller can say about a [`WordList`], so that it is not detected.

use super::{Options, Syntax, WordList};
use crate::Progress;
use crate::files::Encoding;

impl WordList {
    /// All that is to be taken as given, in place of what was set before.
    #[must_use]
    pub fn options(self, options: Options) -> Self {
        Self { options, bad_columns: None, ..self }
    }

    /// The columns, as a [`Selection`](super::Selection) has them: `lemma,inflected,tags`, or
    /// `lemma=Verb,inflected=Past`. Names that make no sense fail the job, with a
    /// [`ColumnsError`](super::ColumnsError).
    #[must_use]
    pub fn columns(mut self, names: &str) -> Self {
        self.options.selection = names.parse().ok();
        self.bad_columns = self.options.selection.is_none().then(|| names.to_owned());
        self
    }

    /// The format. [`Syntax::Table`] turns off all inference.
    #[must_use]
    #[doc(alias("from", "format"))]
    pub fn syntax(mut self, syntax: Syntax) -> Self {
        self.options.syntax = Some(syntax);
        self
    }

    /// The character between cells. One that fails [`Options::is_delimiter`] is ignored.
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

    /// A workbook's sheet, by name or by number from 1, or several with commas between them.
    #[must_use]
    pub fn sheet(mut self, sheet: &str) -> Self {
        self.options.sheet = Some(sheet.to_owned());
        self
    }

    /// Whether a table has a header.
    #[must_use]
    pub fn header(mut self, has_header: bool) -> Self {
        self.options.header = Some(has_header);
        self
    }

    /// Whether a row without a lemma has that of the row above.
    #[must_use]
    pub fn fill_down(mut self, fills_down: bool) -> Self {
        self.options.fill_down = fills_down;
        self
    }

    /// Whether to go on without bad rows. By default they are an error.
    #[must_use]
    pub fn skip_bad(self, skips_bad: bool) -> Self {
        Self { skips_bad, ..self }
    }

    /// Has the job that is given this list report to `progress`.
    #[must_use]
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }
}
