//! Quick ways to decode words in which each character is a symbol by itself.
//!
//! Most words of most lists have only *plain letters*: Latin with or without accents, and basic
//! Cyrillic. Such a word is in NFC already, and has no cluster of several characters. In UTF-8 each
//! plain letter has one or two bytes.

use std::hint::select_unpredictable;
use std::ops::Range;

use ntvit_core::Symbol;

/// The code points of Latin with or without accents, and of basic Cyrillic. Any string of them is
/// in NFC, and each of them is a grapheme cluster by itself. The controls up to CR are left out.
pub const PLAIN_LETTERS: [Range<u16>; 2] = [0x0E..0x300, 0x400..0x480];

/// So many characters are decoded in one step.
const CHUNK_LETTERS: usize = 4;

/// Appends the symbols of a word of four or more plain ASCII characters. For any other word it
/// appends nothing and returns false.
#[inline(always)]
pub(crate) fn try_split_ascii(word: &[u8], out: &mut Vec<Symbol>) -> bool {
    try_split_in_chunks(word, decode_ascii, out)
}

/// Appends the symbols of a word of four or more basic Cyrillic letters. For any other word it
/// appends nothing and returns false.
#[inline(always)]
pub(crate) fn try_split_cyrillic(word: &[u8], out: &mut Vec<Symbol>) -> bool {
    try_split_in_chunks(word, decode_cyrillic, out)
}

#[inline(always)]
fn try_split_in_chunks<const CHUNK_BYTES: usize>(
    word: &[u8],
    decode: impl Fn([u8; CHUNK_BYTES]) -> Option<[Symbol; CHUNK_LETTERS]>,
    out: &mut Vec<Symbol>,
) -> bool {
    let Some(last_letters) = word.last_chunk().and_then(|&chunk| decode(chunk)) else {
        return false;
    };
    let start = out.len();
    let (whole_chunks, _remainder) = word.as_chunks();
    for &chunk in whole_chunks {
        let Some(letters) = decode(chunk) else {
            out.truncate(start);
            return false;
        };
        out.extend_from_slice(&letters);
    }
    // The last four letters overlap the whole chunks, which spares the remainder a loop of its own.
    let letter_bytes = CHUNK_BYTES / CHUNK_LETTERS;
    let letters_before_last = (word.len() - CHUNK_BYTES) / letter_bytes;
    out.truncate(start + letters_before_last);
    out.extend_from_slice(&last_letters);
    true
}

#[inline(always)]
fn decode_ascii(bytes: [u8; CHUNK_LETTERS]) -> Option<[Symbol; CHUNK_LETTERS]> {
    const HIGH_BITS: u32 = 0x8080_8080;
    const FIRST_PLAIN_BYTES: u32 = 0x0E0E_0E0E;
    // A byte that is not ASCII has its high bit set, and a control up to CR gets that bit when the
    // subtraction wraps around.
    let chunk = u32::from_le_bytes(bytes);
    if (chunk | chunk.wrapping_sub(FIRST_PLAIN_BYTES)) & HIGH_BITS != 0 {
        return None;
    }
    Some([
        Symbol(bytes[0].into()),
        Symbol(bytes[1].into()),
        Symbol(bytes[2].into()),
        Symbol(bytes[3].into()),
    ])
}

/// Decodes four letters from U+0400 to U+047F, each of which has the bits `1101000x 10xxxxxx`.
#[inline(always)]
fn decode_cyrillic(bytes: [u8; 2 * CHUNK_LETTERS]) -> Option<[Symbol; CHUNK_LETTERS]> {
    const FIXED_BITS: u64 = 0xFEC0_FEC0_FEC0_FEC0;
    const CYRILLIC_PATTERN: u64 = 0xD080_D080_D080_D080;
    // A code point is five bits of the first byte, followed by six of the second.
    const HIGH_FIVE_BITS: u64 = 0x07C0_07C0_07C0_07C0;
    const LOW_SIX_BITS: u64 = 0x003F_003F_003F_003F;

    let chunk = u64::from_be_bytes(bytes);
    if chunk & FIXED_BITS != CYRILLIC_PATTERN {
        return None;
    }
    let code_points = (chunk >> 2) & HIGH_FIVE_BITS | chunk & LOW_SIX_BITS;
    Some([
        Symbol(((code_points >> 48) as u16).into()),
        Symbol(((code_points >> 32) as u16).into()),
        Symbol(((code_points >> 16) as u16).into()),
        Symbol((code_points as u16).into()),
    ])
}

/// Whether the byte may be part of a plain letter or of a control. CR is not, since it joins LF.
#[inline(always)]
pub(crate) const fn is_plain_byte(byte: u8) -> bool {
    // The combining marks start at U+0300, whose first byte this is.
    const FIRST_BYTE_OF_MARKS: u8 = 0xCC;
    let is_latin = (byte < FIRST_BYTE_OF_MARKS) & (byte != b'\r');
    let is_cyrillic = matches!(byte, 0xD0 | 0xD1);
    is_latin | is_cyrillic
}

/// Decodes any mixture of plain letters into the first `slots`, and returns how many it filled.
/// There is a slot for each byte. It returns `None` if the word has another character.
///
/// The loop has no branch that an accented letter could make the processor mispredict.
#[inline(always)]
pub(crate) fn decode_mixed(word: &[u8], slots: &mut [Symbol]) -> Option<usize> {
    static IS_PLAIN: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0;
        while byte < table.len() {
            table[byte] = is_plain_byte(byte as u8);
            byte += 1;
        }
        table
    };
    let mut count = 0;
    let mut high_bits = 0;
    let mut are_all_plain = true;
    for &byte in word {
        are_all_plain &= IS_PLAIN[usize::from(byte)];
        // A second byte starts with the bits 10, so taking seven bits suits it as well as ASCII.
        slots[count] = Symbol(high_bits | u32::from(byte & 0x7F));
        // The first of two bytes leaves its bits for the second, which overwrites the same slot.
        let is_first_of_two = byte >= 0xC0;
        high_bits = select_unpredictable(is_first_of_two, u32::from(byte & 0x1F) << 6, 0);
        count += usize::from(!is_first_of_two);
    }
    are_all_plain.then_some(count)
}

#[cfg(test)]
mod tests {
    use unicode_segmentation::UnicodeSegmentation;

    use super::*;

    #[test]
    fn any_two_plain_letters_are_two_clusters_in_nfc() {
        let code_points: Vec<u16> = PLAIN_LETTERS.into_iter().flatten().collect();
        let letters = String::from_utf16(&code_points).unwrap();
        for first in letters.chars() {
            for second in letters.chars() {
                let word = format!("{first}{second}");
                assert!(unicode_normalization::is_nfc(&word));
                assert_eq!(word.graphemes(true).count(), 2);
            }
        }
    }
}
