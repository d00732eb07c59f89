//! How a stream reads and writes, as far as the caller has said.

use std::path::Path;

use super::format::Format;
use super::layout::{Layout, has_extension};
use crate::{Error, Result};
use ntvit_wordlist::files::Encoding;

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
    /// For writing `inputs` files into one place, which may have a name.
    pub fn for_output(mut self, name: Option<&Path>, inputs: usize) -> Result<Self> {
        if let Some(name) = name {
            let mut named = [Format::Tsv, Format::Jsonl, Format::Conllu].into_iter();
            self.format = self
                .format
                .or(named.find(|format| has_extension(name, format.name())));
        }
        // The files may differ in their encodings.
        self.writes_utf8 |= inputs > 1;
        self.required_layout().map(|_| self)
    }

    /// `None` if each file's layout is to be detected.
    pub(super) fn required_layout(self) -> Result<Option<Layout>> {
        match (self.format, self.layout) {
            (Some(Format::Conllu), None | Some(Layout::Conllu)) => Ok(Some(Layout::Conllu)),
            (Some(Format::Conllu), _) => Err(Error::NoConlluToFill),
            (_, layout) => Ok(layout),
        }
    }
}
