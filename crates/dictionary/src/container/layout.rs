//! The header and the directory of a dictionary's file, which say where its *sections* lie. A
//! section is a named part of the file, such as the transducer or the counts. Numbers of a fixed
//! size are little-endian, and `bytes.rs` describes varints and strings.
//!
//! Every file starts with this header:
//!
//! | bytes | content |
//! |---|---|
//! | 8 | the magic number |
//! | 4 | the format version |
//! | 4 | a CRC-32 of what follows it: to the end of the file, or in version 3 to the end of the directory |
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
//! A transducer alone is written as version 1, and all else as version 3.

use std::ops::Range;

use super::{TRANSDUCER, VERSION_2_GUESSER};
use crate::bytes::{
    read_array, read_length, read_list, read_slice, read_string, write_list, write_string,
    write_varint,
};
use crate::error::DictionaryError;

/// The high bit and the line end show whether a transfer has treated the file as text.
const MAGIC: &[u8; 8] = b"\x89ntvit\r\n";

const TRANSDUCER_ONLY_VERSION: u32 = 1;
const GUESSER_VERSION: u32 = 2;
/// The version that has a directory of named sections. It is the newest.
pub(super) const DIRECTORY_VERSION: u32 = 3;

const VERSION_START: usize = MAGIC.len();
const CHECKSUM_START: usize = 12;
const LENGTH_START: usize = 16;
const HEADER_END: usize = 24;
/// In version 3, the directory starts here, after the header and the field with the directory's
/// length.
pub(super) const DIRECTORY_START: usize = HEADER_END + size_of::<u32>();
/// Sections start at multiples of this, which is the size of a cache line.
const SECTION_ALIGNMENT: usize = 64;

/// What the header and the directory say about a file.
#[derive(Debug)]
pub(super) struct FileLayout {
    pub(super) version: u32,
    /// The length of the whole file in bytes.
    pub(super) length: usize,
    /// The sections, in the order in which they lie in the file.
    pub(super) sections: Vec<SectionPlace>,
}

/// Where one section lies in the file.
#[derive(Debug)]
pub(super) struct SectionPlace {
    pub(super) name: String,
    pub(super) range: Range<usize>,
    /// Sections of versions 1 and 2 have none, because the header's checksum covers them.
    checksum: Option<u32>,
}

impl FileLayout {
    /// Reads the layout of a file of `length` bytes, and tests the header's checksum. `head` is
    /// the whole file, or in version 3 at least its header and directory.
    pub(super) fn read(head: &[u8], length: u64) -> Result<Self, DictionaryError> {
        let version = read_version(head)?;
        let checksum = u32::from_le_bytes(read_field(head, CHECKSUM_START)?);
        let stated_length = u64::from_le_bytes(read_field(head, LENGTH_START)?);
        if length < stated_length {
            return Err(DictionaryError::CutShort);
        }

        let checked_end = match version {
            DIRECTORY_VERSION => directory_end(head)?,
            _ => head.len(),
        };
        let checked = head.get(LENGTH_START..checked_end);
        if checked.map(crc32fast::hash) != Some(checksum) {
            return Err(DictionaryError::Damaged);
        }

        let length = usize::try_from(length).map_err(|_| DictionaryError::TooLarge)?;
        let sections = match version {
            TRANSDUCER_ONLY_VERSION => Some(version_1_sections(head)),
            GUESSER_VERSION => version_2_sections(head),
            DIRECTORY_VERSION => read_directory(&head[..checked_end]),
            _ => None,
        };
        let sections = sections.ok_or(DictionaryError::Damaged)?;
        if sections.last().is_none_or(|last| last.range.end != length) {
            return Err(DictionaryError::Damaged);
        }
        Ok(Self {
            version,
            length,
            sections,
        })
    }

    /// Tests every byte of `file` that the header's checksum does not cover.
    pub(super) fn check_sections(&self, file: &[u8]) -> Result<(), DictionaryError> {
        if self.version != DIRECTORY_VERSION {
            return Ok(());
        }
        let mut previous_end = directory_end(file)?;
        for section in &self.sections {
            let padding = &file[previous_end..section.range.start];
            if padding.iter().any(|&byte| byte != 0) {
                return Err(DictionaryError::Damaged);
            }
            section.check(&file[section.range.clone()])?;
            previous_end = section.range.end;
        }
        Ok(())
    }
}

impl SectionPlace {
    fn without_checksum(name: &str, range: Range<usize>) -> Self {
        Self {
            name: name.to_owned(),
            range,
            checksum: None,
        }
    }

    /// Tests the section's `content` against its checksum.
    pub(super) fn check(&self, content: &[u8]) -> Result<(), DictionaryError> {
        match self.checksum {
            Some(checksum) if checksum != crc32fast::hash(content) => Err(DictionaryError::Damaged),
            _ => Ok(()),
        }
    }
}

/// Reads the format version from the first bytes of a file, if it is a dictionary that this
/// release understands.
pub(super) fn read_version(head: &[u8]) -> Result<u32, DictionaryError> {
    // A file that ends inside the magic number counts as cut short, and not as foreign.
    let compared = head.len().min(MAGIC.len());
    if head.is_empty() || head[..compared] != MAGIC[..compared] {
        return Err(DictionaryError::Foreign);
    }
    let version = u32::from_le_bytes(read_field(head, VERSION_START)?);
    if version > DIRECTORY_VERSION {
        return Err(DictionaryError::NewerVersion(version));
    }
    Ok(version)
}

/// Reads how many bytes the directory of a version 3 file takes.
pub(super) fn directory_length(head: &[u8]) -> Result<u32, DictionaryError> {
    Ok(u32::from_le_bytes(read_field(head, HEADER_END)?))
}

fn directory_end(head: &[u8]) -> Result<usize, DictionaryError> {
    Ok(DIRECTORY_START.saturating_add(directory_length(head)? as usize))
}

fn read_field<const N: usize>(head: &[u8], start: usize) -> Result<[u8; N], DictionaryError> {
    let mut rest = head.get(start..).unwrap_or_default();
    read_array(&mut rest).ok_or(DictionaryError::CutShort)
}

fn version_1_sections(file: &[u8]) -> Vec<SectionPlace> {
    let transducer = HEADER_END..file.len();
    vec![SectionPlace::without_checksum(TRANSDUCER, transducer)]
}

fn version_2_sections(file: &[u8]) -> Option<Vec<SectionPlace>> {
    let mut rest = &file[HEADER_END..];
    let guesser = read_slice(&mut rest)?;
    if guesser.is_empty() {
        return None;
    }
    let transducer_start = file.len() - rest.len();
    let guesser_start = transducer_start - guesser.len();
    Some(vec![
        SectionPlace::without_checksum(VERSION_2_GUESSER, guesser_start..transducer_start),
        SectionPlace::without_checksum(TRANSDUCER, transducer_start..file.len()),
    ])
}

/// Reads the sections of version 3. `head` is the file up to the end of its directory.
fn read_directory(head: &[u8]) -> Option<Vec<SectionPlace>> {
    let mut previous_end = head.len();
    read_list(&mut &head[DIRECTORY_START..], |rest| {
        let name = read_string(rest)?.to_owned();
        let length = read_length(rest)?;
        let checksum = u32::from_le_bytes(read_array(rest)?);
        let start = previous_end.checked_next_multiple_of(SECTION_ALIGNMENT)?;
        let end = start.checked_add(length)?;
        previous_end = end;
        Some(SectionPlace {
            name,
            range: start..end,
            checksum: Some(checksum),
        })
    })
}

/// A section that is to be written.
#[derive(Clone, Copy)]
pub(crate) struct NewSection<'a> {
    pub(crate) name: &'a str,
    pub(crate) content: &'a [u8],
}

/// Returns the bytes of a file with these sections, which may come in any order.
pub(super) fn write_file(mut sections: Vec<NewSection<'_>>) -> Vec<u8> {
    sections.sort_unstable_by_key(|section| section.name);
    let mut file = vec![0; HEADER_END];
    if let [only] = sections[..]
        && only.name == TRANSDUCER
    {
        file.extend_from_slice(only.content);
        let file_end = file.len();
        fill_in_header(&mut file, TRANSDUCER_ONLY_VERSION, file_end);
        return file;
    }

    write_directory(&sections, &mut file);
    let directory_end = file.len();
    for section in sections {
        file.resize(file.len().next_multiple_of(SECTION_ALIGNMENT), 0);
        file.extend_from_slice(section.content);
    }
    fill_in_header(&mut file, DIRECTORY_VERSION, directory_end);
    file
}

fn write_directory(sections: &[NewSection<'_>], file: &mut Vec<u8>) {
    let mut directory = Vec::new();
    write_list(sections, &mut directory, |section, out| {
        write_string(section.name, out);
        write_varint(section.content.len() as u64, out);
        out.extend(crc32fast::hash(section.content).to_le_bytes());
    });
    file.extend((directory.len() as u32).to_le_bytes());
    file.extend(directory);
}

/// Writes the header of a finished `file`. Its checksum covers the bytes up to `checked_end`.
fn fill_in_header(file: &mut [u8], version: u32, checked_end: usize) {
    let length = file.len() as u64;
    file[..VERSION_START].copy_from_slice(MAGIC);
    file[VERSION_START..CHECKSUM_START].copy_from_slice(&version.to_le_bytes());
    file[LENGTH_START..HEADER_END].copy_from_slice(&length.to_le_bytes());
    let checksum = crc32fast::hash(&file[LENGTH_START..checked_end]);
    file[CHECKSUM_START..LENGTH_START].copy_from_slice(&checksum.to_le_bytes());
}
