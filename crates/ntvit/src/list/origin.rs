//! Where the rows of a [`WordList`](super::WordList) come from.

use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use ntvit_wordlist::files::{Input, ReadError, ReadErrorKind};
use ntvit_wordlist::list::{List, Options, RowBuffer, Syntax};

use super::features::Features;
use crate::files::DICTIONARY_MAGIC;
use crate::{Dictionary, Entry, Error, Result};

const BUFFER_ROWS: usize = 4096;

pub(super) enum Origin {
    Path(PathBuf),
    /// None once it has been read.
    Reader(Mutex<Option<Input>>),
    /// What a stream held, with its name.
    #[cfg(feature = "align")]
    Kept(String, Arc<[u8]>),
    Entries(Arc<Vec<RowBuffer>>),
}

impl Origin {
    pub(super) fn is_standard_input(&self) -> bool {
        matches!(self, Self::Path(path) if path.as_os_str() == "-")
    }

    /// In bytes, if it is a file.
    pub(super) fn size(&self) -> Option<u64> {
        let Self::Path(path) = self else {
            return None;
        };
        let metadata = path.metadata().ok()?;
        (metadata.is_file() && !self.is_standard_input()).then_some(metadata.len())
    }

    pub(super) fn input(&self) -> Result<Input> {
        match self {
            Self::Path(path) => Ok(Input::open(path)?),
            Self::Reader(input) => {
                let input = input.lock().ok().and_then(|mut input| input.take());
                input.ok_or_else(|| Error::settings("a list from a reader can be read only once"))
            }
            #[cfg(feature = "align")]
            Self::Kept(name, bytes) => Ok(Input::from_reader(
                name,
                std::io::Cursor::new(Arc::clone(bytes)),
            )),
            Self::Entries(_) => Err(Error::settings(
                "expected a table with cells, not a list of pairs",
            )),
        }
    }

    /// Takes in all of a stream, so that it can be read again.
    #[cfg(feature = "align")]
    pub(super) fn keep(&mut self) -> Result<()> {
        if matches!(self, Self::Path(_) | Self::Reader(_)) && self.size().is_none() {
            let mut input = self.input()?;
            *self = Self::Kept(input.name().to_owned(), input.read_to_end()?.into());
        }
        Ok(())
    }

    /// A dictionary also adds to `features`.
    pub(super) fn open(
        &self,
        options: &Options,
        features: &mut Vec<Features>,
    ) -> Result<Vec<List>> {
        if let Self::Entries(buffers) = self {
            let buffers = Arc::clone(buffers);
            let copies = (0..buffers.len()).map(move |index| buffers[index].clone());
            return Ok(vec![List::from_buffers("pairs", Syntax::Table, copies)]);
        }
        // A dictionary is known for certain, so the options for the lists beside it pass it by.
        let mut input = self.input()?;
        if !input.starts_with(DICTIONARY_MAGIC)? {
            return List::open_all(input, options).map_err(read_error);
        }
        let entries = Dictionary::from_bytes(input.read_to_end()?)
            .inspect(|dictionary| features.push(Features::of(input.name(), dictionary.as_raw())))
            .and_then(|dictionary| dictionary.entries());
        let entries = entries.map_err(|error| error.in_file(input.name()))?;
        Ok(vec![List::from_buffers(
            input.name(),
            Syntax::Dictionary,
            buffers(entries),
        )])
    }
}

/// Columns that the file cannot have are the caller's mistake.
pub(super) fn read_error(error: ReadError) -> Error {
    use ReadErrorKind::{NoColumns, NoSuchColumn, UnusableColumns};
    match error.kind {
        NoSuchColumn { .. } | NoColumns(_) | UnusableColumns => {
            Error::settings(error.kind).in_file(error.name)
        }
        _ => error.into(),
    }
}

pub(super) fn buffers(entries: impl Iterator<Item = Entry>) -> impl Iterator<Item = RowBuffer> {
    let mut entries = (1..).zip(entries).peekable();
    std::iter::from_fn(move || {
        entries.peek()?;
        let mut buffer = RowBuffer::default();
        for (row, entry) in entries.by_ref().take(BUFFER_ROWS) {
            buffer.push(
                row,
                [&entry.inflected, &entry.lemma],
                entry.tags.iter().map(String::as_str),
                entry.count,
            );
        }
        Some(buffer)
    })
}

impl fmt::Debug for Origin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.fmt(formatter),
            #[cfg(feature = "align")]
            Self::Kept(name, _) => formatter.write_str(name),
            Self::Reader(_) => formatter.write_str("a reader"),
            Self::Entries(_) => formatter.write_str("entries"),
        }
    }
}
