//! Which file names suit which content.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use ntvit_wordlist::files::{is_gz, without_gz};

use super::TableFormat;

/// How every dictionary file starts.
pub(crate) const DICTIONARY_MAGIC: &[u8] = b"\x89ntvit";

const WORKBOOKS: &[&str] = &["xlsx", "xlsm", "xlsb", "xls", "ods", "numbers"];
const TEXT_TABLES: &[&str] = &["csv", "tsv", "tab", "conllu"];
/// Lists have these names, but so do other things.
const MAYBE_LISTS: &[&str] = &["txt", "dic", "dict", "json", "jsonl"];

/// What is written to a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// An ntvit dictionary.
    Dictionary,
    /// An HTML page.
    Page,
    /// An SVG picture.
    Picture,
    /// A machine, model or export in a text notation, with its usual extension.
    Notation(&'static str),
    /// Another tool's binary file, with its usual extension.
    Binary(&'static str),
    /// A table.
    Table(TableFormat),
    /// Lines of plain text, such as answers.
    Text,
}

/// The cause of an [`Error`](crate::Error) when a file's name belongs to other content.
#[derive(Debug, thiserror::Error)]
#[error("{problem}; write to {} instead", suggestion.display())]
#[non_exhaustive]
pub struct WrongName {
    problem: String,
    /// A name that suits the content.
    pub suggestion: PathBuf,
}

impl Content {
    /// Whether a person can read it on a terminal.
    pub fn is_plain_text(self) -> bool {
        !self.is_binary() && self != Self::Page
    }

    /// A noun with its article.
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::Dictionary => "a dictionary",
            Self::Page => "a web page",
            Self::Picture => "a picture",
            Self::Notation(_) => "a machine or export",
            Self::Binary(_) => "a binary export",
            Self::Table(TableFormat::Xlsx) => "an .xlsx workbook",
            Self::Table(_) | Self::Text => "text",
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Dictionary => "ntv",
            Self::Page => "html",
            Self::Picture => "svg",
            Self::Notation(extension) | Self::Binary(extension) => extension,
            Self::Table(format) => format.name(),
            Self::Text => "txt",
        }
    }

    fn is_binary(self) -> bool {
        matches!(
            self,
            Self::Dictionary | Self::Binary(_) | Self::Table(TableFormat::Xlsx)
        )
    }

    pub(super) fn check_name(self, path: &Path) -> Result<(), WrongName> {
        let unpacked = without_gz(path);
        let extension = unpacked
            .extension()
            .unwrap_or_default()
            .to_ascii_lowercase();
        let extension = &*extension.to_string_lossy();
        let is_table = matches!(self, Self::Table(_) | Self::Text) && !self.is_binary();
        let what = self.description();
        let problem = if is_gz(path) && self.is_binary() {
            format!("{what} cannot be gzipped")
        } else if extension == self.extension() {
            return Ok(());
        } else if WORKBOOKS.contains(&extension) {
            format!("this is the name of a workbook, but the output is {what}")
        } else if TEXT_TABLES.contains(&extension) && !is_table {
            format!("this is the name of a word list, but the output is {what}")
        } else if extension == "ntv" && path.exists() {
            format!("this is the name of a dictionary, but the output is {what}")
        } else if MAYBE_LISTS.contains(&extension) && self.differs_from_file(path) {
            format!("this file may be a word list, and {what} would replace it")
        } else {
            return Ok(());
        };
        Err(WrongName {
            problem,
            suggestion: unpacked.with_extension(self.extension()),
        })
    }

    /// Whether `path` holds something, which by its first bytes is not of this kind.
    fn differs_from_file(self, path: &Path) -> bool {
        let start: &[u8] = match self {
            Self::Dictionary => DICTIONARY_MAGIC,
            Self::Page => b"<!",
            _ => return false,
        };
        let mut found = Vec::new();
        let read = |file: File| file.take(start.len() as u64).read_to_end(&mut found);
        let is_read = path.is_file() && !is_gz(path) && File::open(path).and_then(read).is_ok();
        is_read && !found.is_empty() && found != start
    }
}

/// The format that a table's name asks for, such as CSV for `words.csv` or `words.csv.gz`. Any
/// other name gets TSV.
pub fn table_format(path: impl AsRef<Path>) -> TableFormat {
    TableFormat::of_path(&without_gz(path.as_ref())).unwrap_or(TableFormat::Tsv)
}
