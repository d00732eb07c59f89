//! Numbers, strings and lists as the bytes of a dictionary's file.
//!
//! - A *varint* is a number in groups of seven bits, the lowest group first. Each group takes a
//!   byte, whose top bit is set if another follows. So 300 is `AC 02`.
//! - A *string* is a varint length, and that many bytes of UTF-8.
//! - A *list* is a varint count, and that many items.
//!
//! Each `read_…` function takes its value off the front of a slice, and gives `None` if the bytes
//! run out or are malformed.

/// The bit of a varint's byte which says that another byte follows.
pub(crate) const VARINT_CONTINUES: u8 = 0x80;
/// How many bits of the number each byte of a varint holds.
const VARINT_GROUP_BITS: usize = 7;

/// A list reserves room for at most this many items at once, since a damaged count could else ask
/// for all memory. A longer list grows as its items are read.
const MAX_RESERVED_ITEMS: u64 = 1 << 17;

/// Appends `number` as a varint: seven bits to a byte, the lowest first, with the top bit set on
/// every byte but the last.
#[inline]
pub fn write_varint(mut number: u64, out: &mut Vec<u8>) {
    while number >= u64::from(VARINT_CONTINUES) {
        out.push(number as u8 | VARINT_CONTINUES);
        number >>= VARINT_GROUP_BITS;
    }
    out.push(number as u8);
}

#[inline]
pub(crate) fn read_varint(bytes: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for shift in (0..u64::BITS).step_by(VARINT_GROUP_BITS) {
        let byte = *bytes.split_off_first()?;
        number |= u64::from(byte & !VARINT_CONTINUES) << shift;
        if byte < VARINT_CONTINUES {
            return Some(number);
        }
    }
    None
}

/// Reads a varint that stands for a length or a place in memory.
pub(crate) fn read_length(bytes: &mut &[u8]) -> Option<usize> {
    usize::try_from(read_varint(bytes)?).ok()
}

/// How many whole bytes `number` needs. Zero needs one.
#[inline]
pub(crate) fn width(number: u64) -> usize {
    let highest_bit = (number | 1).ilog2();
    highest_bit as usize / 8 + 1
}

/// The number that up to eight bytes hold, with the lowest byte first.
#[inline(always)]
pub(crate) fn little_endian(bytes: &[u8]) -> u64 {
    let mut number = 0;
    for &byte in bytes.iter().rev() {
        number = number << 8 | u64::from(byte);
    }
    number
}

pub(crate) fn write_string(text: &str, out: &mut Vec<u8>) {
    write_varint(text.len() as u64, out);
    out.extend(text.as_bytes());
}

pub(crate) fn read_string<'a>(bytes: &mut &'a [u8]) -> Option<&'a str> {
    str::from_utf8(read_slice(bytes)?).ok()
}

/// Reads a varint length, and that many bytes of any kind.
pub(crate) fn read_slice<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = read_length(bytes)?;
    bytes.split_off(..length)
}

/// Reads exactly `N` bytes.
#[inline]
pub(crate) fn read_array<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}

/// Writes a list, with `write_item` for each item.
pub(crate) fn write_list<T>(items: &[T], out: &mut Vec<u8>, write_item: impl Fn(&T, &mut Vec<u8>)) {
    write_varint(items.len() as u64, out);
    for item in items {
        write_item(item, out);
    }
}

/// Reads a list, with `read_item` for each item. `read_item` must take at least one byte, so that a
/// damaged count soon runs out of bytes.
pub(crate) fn read_list<T>(
    bytes: &mut &[u8],
    mut read_item: impl FnMut(&mut &[u8]) -> Option<T>,
) -> Option<Vec<T>> {
    let count = read_varint(bytes)?;
    let mut items = Vec::with_capacity(count.min(MAX_RESERVED_ITEMS) as usize);
    for _ in 0..count {
        items.push(read_item(bytes)?);
    }
    Some(items)
}
