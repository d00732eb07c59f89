//! Numbers, strings and lists as bytes. A reader takes from the front, or gives `None`.
//!
//! A varint is a number in seven-bit groups, lowest first, with the top bit set on all but the last.
//! A string is a varint length and that many bytes of UTF-8, and a list a varint count and its items.

#[inline]
/// Appends `number` in seven-bit groups, lowest first.
pub fn write_varint(mut number: u64, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

#[inline]
pub(crate) fn read_varint(bytes: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for shift in (0..u64::BITS).step_by(7) {
        let byte = *bytes.split_off_first()?;
        number |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

/// How many bytes `number` takes, and at least one.
#[inline]
pub(crate) fn width(number: u64) -> usize {
    (number | 1).ilog2() as usize / 8 + 1
}

/// The number in up to eight bytes, the lowest first.
#[inline(always)]
pub(crate) fn little_endian(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .rev()
        .fold(0, |number, &byte| number << 8 | u64::from(byte))
}

#[cfg(feature = "build")]
pub(crate) use ntvit_text::stem::common_prefix_of_bytes as common_prefix;

#[cfg(feature = "build")]
pub(crate) fn write_string(text: &str, out: &mut Vec<u8>) {
    write_varint(text.len() as u64, out);
    out.extend(text.as_bytes());
}

/// A varint length and that many bytes.
pub(crate) fn read_slice<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = usize::try_from(read_varint(bytes)?).ok()?;
    bytes.split_off(..length)
}

pub(crate) fn read_string<'a>(bytes: &mut &'a [u8]) -> Option<&'a str> {
    str::from_utf8(read_slice(bytes)?).ok()
}

#[inline]
pub(crate) fn read_array<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}

#[cfg(feature = "build")]
pub(crate) fn write_list<T>(items: &[T], out: &mut Vec<u8>, write: impl Fn(&T, &mut Vec<u8>)) {
    write_varint(items.len() as u64, out);
    items.iter().for_each(|item| write(item, out));
}

/// Every item must take at least a byte.
pub(crate) fn read_list<T>(
    bytes: &mut &[u8],
    mut read: impl FnMut(&mut &[u8]) -> Option<T>,
) -> Option<Vec<T>> {
    const MAX_RESERVED: u64 = 1 << 17;
    let count = read_varint(bytes)?;
    let mut items = Vec::with_capacity(count.min(MAX_RESERVED) as usize);
    for _ in 0..count {
        items.push(read(bytes)?);
    }
    Some(items)
}
