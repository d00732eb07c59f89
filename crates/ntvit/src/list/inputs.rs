//! Opening the inputs of a [`WordList`](super::WordList): files, readers and entries in memory.
//!
//! `ntvit_wordlist` knows every format but that of ntvit's own dictionaries. So a dictionary that
//! is given as a list is recognised here, and is then treated as entries in memory.

use std::fmt;
use std::io::Read;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use ntvit_wordlist::files::{DICTIONARY_MAGIC, Input, ReadError, ReadErrorKind};
use ntvit_wordlist::list::Cells;
use ntvit_wordlist::list::{List, Options, RowBuffer, Syntax};

use super::features::DictionaryFeatures;
use crate::{Dictionary, Entry, Error, Result};

/// How many entries make one block of work for a thread. A block of a file has about as many rows.
const BLOCK_ENTRIES: usize = 4096;

/// One place that rows come from.
pub(super) enum ListInput {
    Path(PathBuf),
    /// A caller's reader, which is `None` once it has been read. The mutex keeps the list `Sync`.
    Reader(Mutex<Option<Input>>),
    /// The whole content of a pipe or reader, kept so that it can be read again.
    KeptStream {
        name: String,
        bytes: Arc<[u8]>,
    },
    /// A caller's entries, in blocks.
    Entries(Arc<Vec<RowBuffer>>),
}

impl ListInput {
    pub(super) fn of_reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        let input = Input::from_reader(name, reader);
        Self::Reader(Mutex::new(Some(input)))
    }

    pub(super) fn of_entries(entries: impl Iterator<Item = Entry>) -> Self {
        let blocks = into_blocks(entries).collect();
        Self::Entries(Arc::new(blocks))
    }

    pub(super) fn is_standard_input(&self) -> bool {
        matches!(self, Self::Path(path) if path.as_os_str() == "-")
    }

    /// The size in bytes, if this is a regular file.
    pub(super) fn file_size(&self) -> Option<u64> {
        let Self::Path(path) = self else {
            return None;
        };
        let metadata = path.metadata().ok()?;
        let is_file = metadata.is_file() && !self.is_standard_input();
        is_file.then_some(metadata.len())
    }

    /// The lists in this input, of which a workbook may have several. If the input is a dictionary,
    /// its optional parts and settings are noted in `features`.
    pub(super) fn open(
        &self,
        options: &Options,
        features: &mut Vec<DictionaryFeatures>,
    ) -> Result<Vec<List>> {
        if let Self::Entries(blocks) = self {
            // The job gets copies, so that another job can read the entries again.
            let blocks = Arc::clone(blocks);
            let copies = (0..blocks.len()).map(move |index| blocks[index].clone());
            return Ok(vec![List::from_buffers("pairs", Syntax::Table, copies)]);
        }
        let mut input = self.open_bytes()?;
        // A dictionary's first bytes identify it for certain. The options are meant for the other
        // lists that are given with it, so they are ignored here.
        if input.starts_with(DICTIONARY_MAGIC)? {
            let list = open_dictionary(&mut input, features)
                .map_err(|error| error.in_file(input.name()))?;
            return Ok(vec![list]);
        }
        List::open_all(input, options).map_err(convert_read_error)
    }

    fn open_bytes(&self) -> Result<Input> {
        match self {
            Self::Path(path) => Ok(Input::open(path)?),
            Self::Reader(unread) => {
                let input = unread.lock().ok().and_then(|mut unread| unread.take());
                input.ok_or_else(|| Error::settings("a list from a reader can be read only once"))
            }
            Self::KeptStream { name, bytes } => {
                let reader = std::io::Cursor::new(Arc::clone(bytes));
                Ok(Input::from_reader(name, reader))
            }
            Self::Entries(_) => Err(Error::settings(
                "expected a table with cells, not a list of pairs",
            )),
        }
    }
}

impl ListInput {
    /// Takes all of a pipe or reader into memory, so that it can be read again.
    pub(super) fn keep_stream(&mut self) -> Result<()> {
        let is_stream =
            matches!(self, Self::Path(_) | Self::Reader(_)) && self.file_size().is_none();
        if is_stream {
            let mut input = self.open_bytes()?;
            let name = input.name().to_owned();
            let bytes = input.read_to_end()?.into();
            *self = Self::KeptStream { name, bytes };
        }
        Ok(())
    }

    /// Reads the input as a table of plain cells.
    pub(super) fn read_cells(&self, options: &Options) -> Result<Cells> {
        let input = self.open_bytes()?;
        Cells::read(input, options).map_err(convert_read_error)
    }
}

/// The entries of the dictionary in `input` as a list. Its features are added to `features`.
fn open_dictionary(input: &mut Input, features: &mut Vec<DictionaryFeatures>) -> Result<List> {
    let dictionary = Dictionary::from_bytes(input.read_to_end()?)?;
    features.push(DictionaryFeatures::of(input.name(), dictionary.as_raw()));
    let blocks = into_blocks(dictionary.entries()?);
    Ok(List::from_buffers(input.name(), Syntax::Dictionary, blocks))
}

/// Converts an error in opening a list. Asking for columns that the file cannot have is a mistake
/// in the settings, and not in the data.
fn convert_read_error(error: ReadError) -> Error {
    match error.kind {
        ReadErrorKind::NoSuchColumn { .. }
        | ReadErrorKind::NoColumns(_)
        | ReadErrorKind::UnusableColumns => Error::settings(error.kind).in_file(error.name),
        _ => error.into(),
    }
}

/// Packs `entries` into blocks of rows, which are numbered from 1.
fn into_blocks(entries: impl Iterator<Item = Entry>) -> impl Iterator<Item = RowBuffer> {
    let mut numbered_entries = (1..).zip(entries).peekable();
    std::iter::from_fn(move || {
        // There is no further block if there is no further entry.
        numbered_entries.peek()?;
        let mut block = RowBuffer::default();
        for (number, entry) in numbered_entries.by_ref().take(BLOCK_ENTRIES) {
            let tags = entry.tags.iter().map(String::as_str);
            block.push(number, &entry.inflected, &entry.lemma, tags, entry.count);
        }
        Some(block)
    })
}

impl fmt::Debug for ListInput {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.fmt(formatter),
            Self::Reader(_) => formatter.write_str("a reader"),
            Self::KeptStream { name, .. } => formatter.write_str(name),
            Self::Entries(_) => formatter.write_str("entries"),
        }
    }
}
