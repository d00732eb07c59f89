//! How a stream reads and writes, as far as the caller has said, and the defaults for the rest.

use std::path::Path;

use ntvit_wordlist::files::Encoding;

use super::format::Format;
use super::layout::{Layout, has_extension};
use crate::{Error, Result};

/// The formats that an output's extension can choose. A name such as `lemmas.text` chooses none.
const FORMATS_BY_EXTENSION: [Format; 3] = [Format::Tsv, Format::Jsonl, Format::Conllu];

/// What the caller has chosen. `None` leaves a choice to the input.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// How the input holds its tokens.
    pub layout: Option<Layout>,
    /// What to write.
    pub format: Option<Format>,
    /// The input's encoding.
    pub encoding: Option<Encoding>,
    /// Whether rewritten text is UTF-8, whatever the input was.
    pub writes_utf8: bool,
}

impl Settings {
    /// Suits the settings to writing `input_count` files into one output, which may have a `name`.
    ///
    /// Unless a format is set, a name that ends in `.tsv`, `.jsonl` or `.conllu` chooses it.
    /// Several files are written in UTF-8, since their encodings may differ.
    ///
    /// # Errors
    /// [`Error::CsvOutput`] and [`Error::NoConlluToFill`].
    pub fn for_output(mut self, name: Option<&Path>, input_count: usize) -> Result<Self> {
        if let Some(name) = name {
            if has_extension(name, "csv") {
                let file = name.display().to_string();
                return Err(Error::CsvOutput { file });
            }
            if self.format.is_none() {
                let mut formats = FORMATS_BY_EXTENSION.into_iter();
                self.format = formats.find(|format| has_extension(name, format.name()));
            }
        }
        if input_count > 1 {
            self.writes_utf8 = true;
        }
        // A contradiction is reported here, before any input is read.
        self.required_layout()?;
        Ok(self)
    }

    /// The layout that the settings ask for or imply, or `None` if each file's is to be detected.
    pub(super) fn required_layout(self) -> Result<Option<Layout>> {
        if self.format != Some(Format::Conllu) {
            return Ok(self.layout);
        }
        match self.layout {
            None | Some(Layout::Conllu) => Ok(Some(Layout::Conllu)),
            Some(_) => Err(Error::NoConlluToFill),
        }
    }

    /// The format in which a file of `layout` is written.
    pub(super) fn format_for(self, layout: Layout) -> Format {
        match self.format {
            Some(format) => format,
            None if layout == Layout::Conllu => Format::Conllu,
            None => Format::Tsv,
        }
    }
}
