//! The outer layer of a dictionary's file: *sections* of bytes, each with a name such as
//! `transducer` or `counts`. This layer knows nothing of what they mean, so it keeps sections with
//! unknown names and passes over them.
//!
//! A file is either held in memory or opened *lazily*. Then each section stays on the disk until it
//! is first asked for, so that a plain lookup does not pay for reading a guesser.
//!
//! `layout.rs` describes, reads and writes the bytes around the sections.

mod layout;

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

pub(crate) use self::layout::NewSection;
use self::layout::{DIRECTORY_START, DIRECTORY_VERSION, FileLayout};
use crate::error::DictionaryError;

/// The section that holds the transducer, unless its states are stored in the shorter form of
/// `states/packed.rs`.
pub(crate) const TRANSDUCER: &str = "transducer";
/// The name under which the guesser of a version 2 file appears as a section.
pub(crate) const VERSION_2_GUESSER: &str = "guesser-2";

/// A dictionary's file as named sections. It hands out no byte whose checksum is wrong.
#[derive(Debug)]
pub(crate) struct Container {
    layout: FileLayout,
    storage: Storage,
}

/// Where a file's bytes are.
#[derive(Debug)]
enum Storage {
    Memory(Vec<u8>),
    Disk(LazyFile),
}

/// An open file, with the parts of it that have been read.
#[derive(Debug)]
struct LazyFile {
    file: File,
    /// The header and the directory, as they were when the file was opened.
    head: Vec<u8>,
    /// The content of each section, in the order of the layout.
    sections: Vec<OnceLock<Vec<u8>>>,
    whole: OnceLock<Vec<u8>>,
}

impl Container {
    /// Reads a whole file, and tests all its checksums.
    pub(crate) fn open(path: &Path) -> Result<Self, DictionaryError> {
        let mut file = File::open(path)?;
        let mut bytes = read_header(&mut file)?;
        file.read_to_end(&mut bytes)?;
        Self::from_bytes(bytes)
    }

    /// Reads only the header and the directory. A file that has no directory, or that is a pipe or
    /// the like, is read whole.
    pub(crate) fn open_lazily(path: &Path) -> Result<Self, DictionaryError> {
        let mut file = File::open(path)?;
        let mut head = read_header(&mut file)?;
        let metadata = file.metadata()?;
        if layout::read_version(&head)? != DIRECTORY_VERSION || !metadata.is_file() {
            file.read_to_end(&mut head)?;
            return Self::from_bytes(head);
        }

        let directory_length = u64::from(layout::directory_length(&head)?);
        let mut directory = file.by_ref().take(directory_length);
        directory.read_to_end(&mut head)?;
        let layout = FileLayout::read(&head, metadata.len())?;
        let storage = Storage::Disk(LazyFile {
            file,
            head,
            sections: vec![OnceLock::new(); layout.sections.len()],
            whole: OnceLock::new(),
        });
        Ok(Self { layout, storage })
    }

    /// Takes the content of a file, and tests all its checksums.
    pub(crate) fn from_bytes(bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        let layout = FileLayout::read(&bytes, bytes.len() as u64)?;
        layout.check_sections(&bytes)?;
        let storage = Storage::Memory(bytes);
        Ok(Self { layout, storage })
    }

    /// Makes a new file in memory.
    pub(crate) fn of(sections: Vec<NewSection<'_>>) -> Result<Self, DictionaryError> {
        let bytes = layout::write_file(sections);
        let layout = FileLayout::read(&bytes, bytes.len() as u64)?;
        let storage = Storage::Memory(bytes);
        Ok(Self { layout, storage })
    }

    /// Makes a copy in which the section `name` is added, replaced or, for `None`, taken out.
    pub(crate) fn with(&self, name: &str, content: Option<&[u8]>) -> Result<Self, DictionaryError> {
        let mut sections = Vec::new();
        if let Some(content) = content {
            sections.push(NewSection { name, content });
        }
        for (index, other) in self.layout.sections.iter().enumerate() {
            if other.name != name {
                sections.push(NewSection {
                    name: &other.name,
                    content: self.content(index)?,
                });
            }
        }
        Self::of(sections)
    }

    /// The format version of the file.
    pub(crate) fn version(&self) -> u32 {
        self.layout.version
    }

    /// The length of the file in bytes.
    pub(crate) fn len(&self) -> usize {
        self.layout.length
    }

    /// Whether the file has this section. Asking reads nothing.
    pub(crate) fn has(&self, name: &str) -> bool {
        self.index_of(name).is_some()
    }

    /// The content of this section, if the file has it.
    pub(crate) fn section(&self, name: &str) -> Result<Option<&[u8]>, DictionaryError> {
        match self.index_of(name) {
            Some(index) => Ok(Some(self.content(index)?)),
            None => Ok(None),
        }
    }

    /// The content of the whole file.
    pub(crate) fn whole(&self) -> Result<&[u8], DictionaryError> {
        let lazy = match &self.storage {
            Storage::Memory(bytes) => return Ok(bytes),
            Storage::Disk(lazy) => lazy,
        };
        if let Some(whole) = lazy.whole.get() {
            return Ok(whole);
        }
        let whole = read_range(&lazy.file, 0..self.len())?;
        // Another program may have written into the file since it was opened.
        if !whole.starts_with(&lazy.head) {
            return Err(DictionaryError::Damaged);
        }
        self.layout.check_sections(&whole)?;
        Ok(lazy.whole.get_or_init(|| whole))
    }

    fn index_of(&self, name: &str) -> Option<usize> {
        let sections = &self.layout.sections;
        sections.iter().position(|section| section.name == name)
    }

    /// The content of the section at `index`, which is read and tested first if need be.
    fn content(&self, index: usize) -> Result<&[u8], DictionaryError> {
        let section = &self.layout.sections[index];
        let lazy = match &self.storage {
            Storage::Memory(bytes) => return Ok(&bytes[section.range.clone()]),
            Storage::Disk(lazy) => lazy,
        };
        if let Some(content) = lazy.sections[index].get() {
            return Ok(content);
        }
        let content = read_range(&lazy.file, section.range.clone())?;
        section.check(&content)?;
        Ok(lazy.sections[index].get_or_init(|| content))
    }
}

/// Reads the bytes before the directory. It refuses a file that is no dictionary, which may be
/// huge or endless, before more of it is read.
fn read_header(file: &mut File) -> Result<Vec<u8>, DictionaryError> {
    let mut header = Vec::new();
    file.take(DIRECTORY_START as u64).read_to_end(&mut header)?;
    layout::read_version(&header)?;
    Ok(header)
}

/// Reads exactly the bytes in `range`.
fn read_range(file: &File, range: Range<usize>) -> Result<Vec<u8>, DictionaryError> {
    let mut bytes = vec![0; range.len()];
    let mut filled = 0;
    while filled < bytes.len() {
        let offset = (range.start + filled) as u64;
        match read_at(file, &mut bytes[filled..], offset) {
            Ok(0) => return Err(DictionaryError::CutShort),
            Ok(length) => filled += length,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(bytes)
}

/// Reads without relying on the file's position, which threads and forked processes share.
fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    std::cfg_select! {
        unix => { std::os::unix::fs::FileExt::read_at(file, buffer, offset) }
        windows => { std::os::windows::fs::FileExt::seek_read(file, buffer, offset) }
        _ => { Err(io::ErrorKind::Unsupported.into()) }
    }
}
