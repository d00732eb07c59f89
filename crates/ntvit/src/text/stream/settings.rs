//! How a stream reads and writes, as far as the caller has said.

use std::path::Path;

use super::format::Format;
use super::layout::{Layout, has_extension};
use crate::files::Encoding;
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Settings {
    pub(super) layout: Option<Layout>,
    pub(super) format: Option<Format>,
    pub(super) encoding: Option<Encoding>,
    pub(super) writes_utf8: bool,
}

impl Settings {
    /// For writing `inputs` files into one place, which may have a name.
    pub(super) fn for_output(mut self, name: Option<&Path>, inputs: usize) -> Result<Self> {
        if let Some(name) = name {
            if has_extension(name, "csv") {
                let advice = "the lemmas are separated by tabs; write to a name that ends in .tsv";
                return Err(Error::settings(advice).in_file(name.display()));
            }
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
            (Some(Format::Conllu), _) => Err(Error::settings(
                "CoNLL-U can only be written from CoNLL-U, not from tokens or text",
            )),
            (_, layout) => Ok(layout),
        }
    }
}
