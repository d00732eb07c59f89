//! What a caller can say about a list, so that it is not detected.

use super::{Columns, Selection, Syntax};
use crate::files::Encoding;

/// What to take as given. Everything else is detected.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The character between cells. One that fails [`Options::is_delimiter`] is ignored.
    #[doc(alias = "separator")]
    pub delimiter: Option<u8>,
    /// The encoding of a text file without a byte-order mark.
    pub encoding: Option<Encoding>,
    /// A workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// Whether there is a header.
    pub header: Option<bool>,
    /// The columns, whatever a header says.
    pub columns: Option<Columns>,
    /// The columns, if there are more than [`Columns`] can hold or they go by their headings. It
    /// overrules `columns`.
    pub selection: Option<Selection>,
    /// The format. [`Syntax::Table`] turns off all inference.
    #[doc(alias = "from")]
    pub syntax: Option<Syntax>,
    /// A row without a lemma has that of the row above.
    pub fill_down: bool,
}

impl Options {
    /// Whether `byte` can separate cells: ASCII, and no quote or line end.
    pub fn is_delimiter(byte: u8) -> bool {
        byte < 0x7f && !b"\"\r\n".contains(&byte)
    }

    pub(super) fn given_delimiter(&self) -> Option<u8> {
        self.delimiter.filter(|&byte| Self::is_delimiter(byte))
    }

    pub(super) fn given_columns(&self) -> Option<Selection> {
        self.selection.clone().or(self.columns.map(Selection::from))
    }
}
