//! The outer layer of a dictionary file: a header, and named sections. Fixed-size numbers are
//! little-endian, and `bytes.rs` describes the others.
//!
//! | bytes | content |
//! |---|---|
//! | 8 | the magic number |
//! | 4 | the format version |
//! | 4 | a CRC-32 of what follows it: to the end of the file, or in version 3 of the directory |
//! | 8 | the length of the file |
//!
//! Version 1 goes on with the transducer. Version 2 has a varint length and a guesser before the
//! transducer. Version 3 goes on with:
//!
//! | bytes | content |
//! |---|---|
//! | 4 | the length of the directory |
//! | varint, then each | the directory, sorted: a section's name as a string, its length as a varint, and its CRC-32 |
//! | the rest | the sections in that order, each after zeros up to a multiple of 64 bytes |
//!
//! A transducer alone is written as version 1, and all else as version 3. Sections with unknown names
//! are passed over.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

use super::error::DictionaryError;
use crate::bytes::{read_array, read_list, read_slice, read_string, read_varint};

/// The section that every dictionary has.
pub(super) const TRANSDUCER: &str = "transducer";
/// The guesser as version 2 stores it.
pub(crate) const VERSION_2_GUESSER: &str = "guesser-2";

/// The high bit and the line end show whether a transfer has treated the file as text.
const MAGIC: &[u8; 8] = b"\x89ntvit\r\n";
const SECTIONS_VERSION: u32 = 3;
const CHECKSUM_AT: usize = 12;
const LENGTH_AT: usize = 16;
const HEADER_BYTES: usize = 24;
const DIRECTORY_AT: usize = HEADER_BYTES + 4;
const SECTION_ALIGNMENT: usize = 64;

#[derive(Debug)]
pub(super) struct Container {
    version: u32,
    length: usize,
    sections: Vec<Section>,
    /// The file's bytes, or if `file` is set, at least those up to the end of the directory.
    bytes: Vec<u8>,
    /// Where sections are read when they are first asked for.
    file: Option<File>,
    whole: OnceLock<Vec<u8>>,
}

#[derive(Debug)]
struct Section {
    name: String,
    range: Range<usize>,
    checksum: Option<u32>,
    loaded: OnceLock<Vec<u8>>,
}

impl Container {
    /// With `is_lazy`, the sections of a version 3 file stay on the disk until they are needed.
    pub(super) fn open(path: &Path, is_lazy: bool) -> Result<Self, DictionaryError> {
        let (mut file, mut bytes) = (File::open(path)?, Vec::new());
        file.by_ref()
            .take(DIRECTORY_AT as u64)
            .read_to_end(&mut bytes)?;
        let version = version(&bytes)?;
        let metadata = file.metadata()?;
        if !is_lazy || version != SECTIONS_VERSION || !metadata.is_file() {
            file.read_to_end(&mut bytes)?;
            return Self::from_bytes(bytes);
        }
        let directory = u32::from_le_bytes(field(&bytes, HEADER_BYTES)?);
        file.by_ref()
            .take(directory.into())
            .read_to_end(&mut bytes)?;
        Self::parse(bytes, metadata.len(), Some(file))
    }

    pub(super) fn from_bytes(bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        let length = bytes.len() as u64;
        let container = Self::parse(bytes, length, None)?;
        container.check_sections(&container.bytes)?;
        Ok(container)
    }

    fn parse(bytes: Vec<u8>, length: u64, file: Option<File>) -> Result<Self, DictionaryError> {
        let version = version(&bytes)?;
        let checksum = u32::from_le_bytes(field(&bytes, CHECKSUM_AT)?);
        if length < u64::from_le_bytes(field(&bytes, LENGTH_AT)?) {
            return Err(DictionaryError::CutShort);
        }
        let checked_end = match version {
            SECTIONS_VERSION => directory_end(&bytes)?,
            _ => bytes.len(),
        };
        let checked = bytes
            .get(LENGTH_AT..checked_end)
            .ok_or(DictionaryError::Damaged)?;
        if checksum != crc32fast::hash(checked) {
            return Err(DictionaryError::Damaged);
        }
        let length = usize::try_from(length).map_err(|_| DictionaryError::TooLarge)?;
        let sections = read_sections(&bytes[..checked_end], version)
            .filter(|all| all.last().is_some_and(|last| last.range.end == length))
            .ok_or(DictionaryError::Damaged)?;
        Ok(Self {
            version,
            length,
            sections,
            bytes,
            file,
            whole: OnceLock::new(),
        })
    }

    pub(super) fn version(&self) -> u32 {
        self.version
    }

    pub(super) fn len(&self) -> usize {
        self.length
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.sections.iter().any(|section| section.name == name)
    }

    pub(super) fn section(&self, name: &str) -> Result<Option<&[u8]>, DictionaryError> {
        let Some(section) = self.sections.iter().find(|section| section.name == name) else {
            return Ok(None);
        };
        let Some(file) = &self.file else {
            return Ok(Some(&self.bytes[section.range.clone()]));
        };
        if section.loaded.get().is_none() {
            let bytes = read_range(file, section.range.clone())?;
            section.check(&bytes)?;
            _ = section.loaded.set(bytes);
        }
        Ok(section.loaded.get().map(Vec::as_slice))
    }

    /// The content of the file.
    pub(super) fn whole(&self) -> Result<&[u8], DictionaryError> {
        let Some(file) = &self.file else {
            return Ok(&self.bytes);
        };
        if let Some(whole) = self.whole.get() {
            return Ok(whole);
        }
        let whole = read_range(file, 0..self.length)?;
        if !whole.starts_with(&self.bytes) {
            return Err(DictionaryError::Damaged);
        }
        self.check_sections(&whole)?;
        Ok(self.whole.get_or_init(|| whole))
    }

    fn check_sections(&self, whole: &[u8]) -> Result<(), DictionaryError> {
        if self.version != SECTIONS_VERSION {
            return Ok(());
        }
        let mut end = directory_end(whole)?;
        for section in &self.sections {
            if whole[end..section.range.start]
                .iter()
                .any(|&byte| byte != 0)
            {
                return Err(DictionaryError::Damaged);
            }
            section.check(&whole[section.range.clone()])?;
            end = section.range.end;
        }
        Ok(())
    }
}

#[cfg(feature = "build")]
impl Container {
    /// The same sections, with `name` replaced, added or, for `None`, taken out.
    pub(super) fn with(&self, name: &str, bytes: Option<&[u8]>) -> Result<Self, DictionaryError> {
        let mut sections = Vec::from_iter(bytes.map(|bytes| (name, bytes)));
        for other in self.sections.iter().filter(|section| section.name != name) {
            sections.extend(
                self.section(&other.name)?
                    .map(|bytes| (&*other.name, bytes)),
            );
        }
        Self::of(sections)
    }

    pub(super) fn of(mut sections: Vec<(&str, &[u8])>) -> Result<Self, DictionaryError> {
        use crate::bytes::{write_list, write_string, write_varint};

        sections.sort_unstable_by_key(|&(name, _)| name);
        let mut bytes = MAGIC.to_vec();
        bytes.resize(HEADER_BYTES, 0);
        let (version, checked_end) = match sections[..] {
            [(TRANSDUCER, transducer)] => {
                bytes.extend_from_slice(transducer);
                (1, bytes.len())
            }
            _ => {
                let mut directory = Vec::new();
                write_list(&sections, &mut directory, |(name, content), out| {
                    write_string(name, out);
                    write_varint(content.len() as u64, out);
                    out.extend(crc32fast::hash(content).to_le_bytes());
                });
                bytes.extend((directory.len() as u32).to_le_bytes());
                bytes.extend(directory);
                let directory_end = bytes.len();
                for (_, content) in sections {
                    bytes.resize(bytes.len().next_multiple_of(SECTION_ALIGNMENT), 0);
                    bytes.extend_from_slice(content);
                }
                (SECTIONS_VERSION, directory_end)
            }
        };
        let length = bytes.len() as u64;
        bytes[MAGIC.len()..CHECKSUM_AT].copy_from_slice(&version.to_le_bytes());
        bytes[LENGTH_AT..HEADER_BYTES].copy_from_slice(&length.to_le_bytes());
        let checksum = crc32fast::hash(&bytes[LENGTH_AT..checked_end]);
        bytes[CHECKSUM_AT..LENGTH_AT].copy_from_slice(&checksum.to_le_bytes());
        Self::parse(bytes, length, None)
    }
}

impl Section {
    fn new(name: &str, range: Range<usize>, checksum: Option<u32>) -> Self {
        Self {
            name: name.to_owned(),
            range,
            checksum,
            loaded: OnceLock::new(),
        }
    }

    fn check(&self, bytes: &[u8]) -> Result<(), DictionaryError> {
        let is_whole = self
            .checksum
            .is_none_or(|checksum| checksum == crc32fast::hash(bytes));
        is_whole.then_some(()).ok_or(DictionaryError::Damaged)
    }
}

/// `checked` is the part of the file that the header's checksum covers, with what precedes it.
fn read_sections(checked: &[u8], version: u32) -> Option<Vec<Section>> {
    let rest = &mut &checked[HEADER_BYTES..];
    let mut end = checked.len();
    match version {
        1 => Some(vec![Section::new(TRANSDUCER, HEADER_BYTES..end, None)]),
        2 => {
            let guesser = read_slice(rest)
                .filter(|guesser| !guesser.is_empty())?
                .len();
            let middle = end - rest.len();
            Some(vec![
                Section::new(VERSION_2_GUESSER, middle - guesser..middle, None),
                Section::new(TRANSDUCER, middle..end, None),
            ])
        }
        SECTIONS_VERSION => read_list(&mut &checked[DIRECTORY_AT..], |rest| {
            let (name, length) = (
                read_string(rest)?,
                usize::try_from(read_varint(rest)?).ok()?,
            );
            let start = end.checked_next_multiple_of(SECTION_ALIGNMENT)?;
            end = start.checked_add(length)?;
            Some(Section::new(
                name,
                start..end,
                Some(u32::from_le_bytes(read_array(rest)?)),
            ))
        }),
        _ => None,
    }
}

fn version(bytes: &[u8]) -> Result<u32, DictionaryError> {
    if bytes.is_empty()
        || bytes
            .iter()
            .zip(MAGIC)
            .any(|(found, wanted)| found != wanted)
    {
        return Err(DictionaryError::Foreign);
    }
    match u32::from_le_bytes(field(bytes, MAGIC.len())?) {
        version @ ..=SECTIONS_VERSION => Ok(version),
        version => Err(DictionaryError::NewerVersion(version)),
    }
}

fn directory_end(bytes: &[u8]) -> Result<usize, DictionaryError> {
    Ok(DIRECTORY_AT.saturating_add(u32::from_le_bytes(field(bytes, HEADER_BYTES)?) as usize))
}

fn field<const N: usize>(bytes: &[u8], at: usize) -> Result<[u8; N], DictionaryError> {
    bytes
        .get(at..)
        .and_then(<[u8]>::first_chunk)
        .copied()
        .ok_or(DictionaryError::CutShort)
}

/// Does not depend on the file's position, which threads and forked processes share.
fn read_range(file: &File, range: Range<usize>) -> Result<Vec<u8>, DictionaryError> {
    let (mut bytes, mut done) = (vec![0; range.len()], 0);
    while done < bytes.len() {
        let (buffer, at) = (&mut bytes[done..], (range.start + done) as u64);
        let read: io::Result<usize> = std::cfg_select! {
            unix => { std::os::unix::fs::FileExt::read_at(file, buffer, at) }
            windows => { std::os::windows::fs::FileExt::seek_read(file, buffer, at) }
            _ => { Err(io::ErrorKind::Unsupported.into()) }
        };
        match read {
            Ok(0) => return Err(DictionaryError::CutShort),
            Ok(length) => done += length,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(bytes)
}
