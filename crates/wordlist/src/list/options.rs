//! What a caller can say about a list, so that it is not detected.
//!
//! Each field stands for a flag of the command, such as `--delimiter` or `--columns`.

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
    /// A workbook's sheet, by name or by number from 1. If no sheet has this name, it may be
    /// several names or numbers with commas between them.
    pub sheet: Option<String>,
    /// Further sheets, each given as [`sheet`](Self::sheet) is. The items are never joined, so `a`
    /// and `b` are two sheets even if a third is called `a,b`.
    pub sheets: Vec<String>,
    /// Whether there is a header.
    pub header: Option<bool>,
    /// The columns, whatever a header says.
    pub columns: Option<Columns>,
    /// The columns, if there are more than [`Columns`] can hold or they are named by their
    /// headings. This field overrules `columns`.
    pub selection: Option<Selection>,
    /// The format. [`Syntax::Table`] turns off all inference.
    #[doc(alias = "from")]
    pub syntax: Option<Syntax>,
    /// Whether a row without a lemma has that of the row above.
    pub fill_down: bool,
}

impl Options {
    /// Whether `byte` can separate cells: it is ASCII, and no quote or line end.
    pub fn is_delimiter(byte: u8) -> bool {
        // The last character of ASCII is left out, because it stands in for damaged bytes.
        const DELETE: u8 = 0x7f;
        byte < DELETE && !matches!(byte, b'"' | b'\r' | b'\n')
    }

    /// The delimiter, if one was given that can be used.
    pub(super) fn given_delimiter(&self) -> Option<u8> {
        self.delimiter.filter(|&byte| Self::is_delimiter(byte))
    }

    /// The columns, in whichever of the two fields they were given.
    pub(super) fn given_columns(&self) -> Option<Selection> {
        match &self.selection {
            Some(selection) => Some(selection.clone()),
            None => self.columns.map(Selection::from),
        }
    }

    /// The sheets, in whichever of the two fields they were given.
    pub(super) fn given_sheets(&self) -> Vec<&str> {
        let sheets = self.sheet.iter().chain(&self.sheets);
        sheets.map(String::as_str).collect()
    }
}
