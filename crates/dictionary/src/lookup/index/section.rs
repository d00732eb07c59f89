//! The sections `form-index` and `lemma-index`. Numbers are little-endian.
//!
//! | bytes | content |
//! |---|---|
//! | 4 | the bytes of a unit: 4, or 5 where a target needs more than 24 bits |
//! | 4 | the start state |
//! | 4 each | the numbers of units, of set members and of scripts |
//! | a unit each | the automaton, as `double_array.rs` describes it |
//! | the rest | set members, scripts and their text, as `scripts.rs` describes them |

use super::double_array::DoubleArray;
use super::scripts::Scripts;
use crate::bytes::read_array;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::lookup::direction::Direction;

pub(super) fn section_name(direction: Direction) -> &'static str {
    match direction {
        Direction::Lemmatise => "form-index",
        Direction::Generate => "lemma-index",
    }
}

impl Dictionary {
    /// Whether it has an index for each direction, which makes lookup several times as fast.
    pub fn has_index(&self) -> bool {
        Direction::BOTH
            .iter()
            .all(|&direction| self.has_section(section_name(direction)))
    }

    pub(super) fn index(
        &self,
        direction: Direction,
    ) -> Result<(DoubleArray<'_>, Scripts<'_>), DictionaryError> {
        self.section(section_name(direction))?
            .and_then(read)
            .ok_or(DictionaryError::Damaged)
    }
}

fn read(mut section: &[u8]) -> Option<(DoubleArray<'_>, Scripts<'_>)> {
    let mut number = || read_array(&mut section).map(|bytes| u32::from_le_bytes(bytes) as usize);
    let [width, start, units, members, scripts] =
        [number()?, number()?, number()?, number()?, number()?];
    let automaton = DoubleArray::new(
        section.split_off(..units.checked_mul(width)?)?,
        width,
        start,
    )?;
    Some((automaton, Scripts::new(section, members, scripts)?))
}
