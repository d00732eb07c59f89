//! What a file's name says, and which names suit which content.
//!
//! A slip of the hand must not turn someone's spreadsheet into a dictionary. So before a file is
//! written, [`Content::check_name`] refuses a name that belongs to another kind of content, such as
//! `words.csv` for a dictionary. A name that says nothing, such as `words`, suits anything.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::table::Format;

/// The first bytes of every ntvit dictionary.
pub const DICTIONARY_MAGIC: &[u8] = b"\x89ntvit";

/// The first bytes of the web pages that ntvit writes, which start with a doctype.
const PAGE_MAGIC: &[u8] = b"<!";

const WORKBOOK_EXTENSIONS: &[&str] = &["xlsx", "xlsm", "xlsb", "xls", "ods", "numbers"];
const LIST_EXTENSIONS: &[&str] = &["csv", "tsv", "tab", "conllu"];
/// Word lists have these extensions, but so do other files.
const AMBIGUOUS_EXTENSIONS: &[&str] = &["txt", "dic", "dict", "json", "jsonl"];

/// Whether the name ends in `.gz`, in any letter case.
pub fn is_gz(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("gz"))
}

/// The name that tells a file's format: `words.csv` for `words.csv.gz`.
pub fn without_gz(path: &Path) -> PathBuf {
    if is_gz(path) {
        path.with_extension("")
    } else {
        path.to_owned()
    }
}

/// The format that a table's name asks for, such as CSV for `words.csv` or `words.csv.gz`. Any
/// other name gets TSV.
pub fn table_format(path: impl AsRef<Path>) -> Format {
    let unpacked_name = without_gz(path.as_ref());
    Format::of_path(&unpacked_name).unwrap_or(Format::Tsv)
}

/// The error when a file's name belongs to other content.
#[derive(Debug, thiserror::Error)]
#[error("{problem}; write to {} instead", suggestion.display())]
#[non_exhaustive]
pub struct WrongName {
    problem: String,
    /// A name that suits the content.
    pub suggestion: PathBuf,
}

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
    Table(Format),
    /// Lines of plain text, such as answers.
    Text,
}

impl Content {
    /// Whether a person can read it on a terminal.
    pub fn is_plain_text(self) -> bool {
        !self.is_binary() && self != Self::Page
    }

    /// What a message calls it, with the article: `a dictionary`.
    pub fn description(self) -> &'static str {
        match self {
            Self::Dictionary => "a dictionary",
            Self::Page => "a web page",
            Self::Picture => "a picture",
            Self::Notation(_) => "a machine or export",
            Self::Binary(_) => "a binary export",
            Self::Table(Format::Xlsx) => "an .xlsx workbook",
            Self::Table(_) | Self::Text => "text",
        }
    }

    /// Its usual extension, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Dictionary => "ntv",
            Self::Page => "html",
            Self::Picture => "svg",
            Self::Notation(extension) | Self::Binary(extension) => extension,
            Self::Table(format) => format.name(),
            Self::Text => "txt",
        }
    }

    /// Checks that this content may be written to `path`.
    ///
    /// # Errors
    /// If the name, or the file that has it, belongs to other content.
    pub fn check_name(self, path: &Path) -> Result<(), WrongName> {
        match self.problem_with_name(path) {
            None => Ok(()),
            Some(problem) => Err(WrongName {
                problem,
                suggestion: without_gz(path).with_extension(self.extension()),
            }),
        }
    }

    fn problem_with_name(self, path: &Path) -> Option<String> {
        let output = self.description();
        if is_gz(path) && self.is_binary() {
            return Some(format!("{output} cannot be gzipped"));
        }
        let extension = lower_case_extension(&without_gz(path));
        let extension = extension.as_str();
        if extension == self.extension() {
            return None;
        }
        if AMBIGUOUS_EXTENSIONS.contains(&extension) && self.differs_from_old_file(path) {
            return Some(format!(
                "this file may be a word list, and {output} would replace it"
            ));
        }
        let rightful_content = if WORKBOOK_EXTENSIONS.contains(&extension) {
            "a workbook"
        } else if LIST_EXTENSIONS.contains(&extension) && !self.is_text_table() {
            "a word list"
        } else if extension == Self::Dictionary.extension() && path.exists() {
            "a dictionary"
        } else {
            return None;
        };
        Some(format!(
            "this is the name of {rightful_content}, but the output is {output}"
        ))
    }

    fn is_binary(self) -> bool {
        matches!(
            self,
            Self::Dictionary | Self::Binary(_) | Self::Table(Format::Xlsx)
        )
    }

    /// Whether it is rows of text, for which a name such as `words.csv` is fitting.
    fn is_text_table(self) -> bool {
        matches!(self, Self::Table(_) | Self::Text) && !self.is_binary()
    }

    /// Whether `path` holds something that, by its first bytes, is not content of this kind. So a
    /// dictionary may replace an older dictionary called `words.txt`, but not a list of that name.
    fn differs_from_old_file(self, path: &Path) -> bool {
        let magic = match self {
            Self::Dictionary => DICTIONARY_MAGIC,
            Self::Page => PAGE_MAGIC,
            _ => return false,
        };
        if !path.is_file() || is_gz(path) {
            return false;
        }
        match first_bytes(path, magic.len()) {
            Ok(start) => !start.is_empty() && start != magic,
            Err(_) => false,
        }
    }
}

/// The extension of `path`, or an empty string if it has none.
fn lower_case_extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_ascii_lowercase()
}

/// Up to `count` bytes from the start of a file.
fn first_bytes(path: &Path, count: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let mut bytes = Vec::new();
    file.take(count as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
