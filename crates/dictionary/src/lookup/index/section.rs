//! The sections `form-index` and `lemma-index`, which hold the index for one direction each.
//! Numbers are little-endian.
//!
//! | bytes | content |
//! |---|---|
//! | 4 | the bytes of a unit: 4, or 5 where a target needs more than 24 bits |
//! | 4 | the start state |
//! | 4 each | the numbers of units, of set members and of scripts |
//! | a unit each | the automaton, as `double_array.rs` describes it |
//! | the rest | set members, scripts and their text, as `scripts.rs` describes them |
//!
//! A *unit* is an element of the automaton's array. A *script* turns a word into one answer, and a
//! *set member* names one of a word's scripts.

use super::double_array::DoubleArray;
use super::scripts::Scripts;
use crate::bytes::read_array;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::lookup::Direction;

pub(super) fn section_name(direction: Direction) -> &'static str {
    match direction {
        Direction::Lemmatise => "form-index",
        Direction::Generate => "lemma-index",
    }
}

impl Dictionary {
    /// Whether it has an index for each direction, which makes lookup several times as fast.
    pub fn has_index(&self) -> bool {
        let mut names = Direction::BOTH.into_iter().map(section_name);
        names.all(|name| self.has_section(name))
    }
}

/// The two parts of an index, read in place.
pub(super) struct StoredIndex<'d> {
    pub(super) automaton: DoubleArray<'d>,
    pub(super) scripts: Scripts<'d>,
}

impl<'d> StoredIndex<'d> {
    /// Reads the index for `direction` of a dictionary that has one.
    pub(super) fn of(
        dictionary: &'d Dictionary,
        direction: Direction,
    ) -> Result<Self, DictionaryError> {
        let section = dictionary.section(section_name(direction))?;
        section.and_then(Self::read).ok_or(DictionaryError::Damaged)
    }

    fn read(mut section: &'d [u8]) -> Option<Self> {
        let header = IndexHeader::read(&mut section)?;
        let units_length = header.unit_count.checked_mul(header.unit_width)?;
        let units = section.split_off(..units_length)?;
        Some(Self {
            automaton: DoubleArray::new(units, header.unit_width, header.start_state)?,
            scripts: Scripts::new(section, header.member_count, header.script_count)?,
        })
    }
}

/// The five numbers at the start of a section.
pub(super) struct IndexHeader {
    pub(super) unit_width: usize,
    pub(super) start_state: usize,
    pub(super) unit_count: usize,
    pub(super) member_count: usize,
    pub(super) script_count: usize,
}

impl IndexHeader {
    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(Self {
            unit_width: read_number(bytes)?,
            start_state: read_number(bytes)?,
            unit_count: read_number(bytes)?,
            member_count: read_number(bytes)?,
            script_count: read_number(bytes)?,
        })
    }

    /// Appends it to `out`. `None` means that a number is too large for the format.
    pub(super) fn write(&self, out: &mut Vec<u8>) -> Option<()> {
        write_number(self.unit_width, out)?;
        write_number(self.start_state, out)?;
        write_number(self.unit_count, out)?;
        write_number(self.member_count, out)?;
        write_number(self.script_count, out)
    }
}

fn read_number(bytes: &mut &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(read_array(bytes)?) as usize)
}

/// Appends `number` in four bytes, or gives `None` if it needs more.
pub(super) fn write_number(number: usize, out: &mut Vec<u8>) -> Option<()> {
    out.extend(u32::try_from(number).ok()?.to_le_bytes());
    Some(())
}
