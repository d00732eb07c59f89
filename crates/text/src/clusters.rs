//! Grapheme clusters of normalised words, in one quick pass (UAX #29 and UAX #15).
//!
//! The Unicode crates cost tens of nanoseconds a character. But whether a character extends the
//! cluster before it, and whether the two are normalised, depends on nothing else, and a list has
//! few such pairs. So the crates are asked once for each pair, and their answer is remembered.

use std::ops::Range;

use ntvit_core::Symbol;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::UnicodeSegmentation;

use crate::alphabet::Alphabet;
use crate::normalization::Normalization;

/// The code points of Latin with or without accents, and of basic Cyrillic. Side by side those are
/// in NFC, and each is a cluster. The controls up to CR are left out.
pub const PLAIN_LETTERS: [Range<u16>; 2] = [0x0E..0x300, 0x400..0x480];

/// The character starts a new cluster.
const BREAK: Symbol = Symbol(u32::MAX);
/// The word needs normalising, or is too odd to be judged pair by pair.
const NEEDS_SLOW_PATH: Symbol = Symbol(u32::MAX - 1);

/// Every start of a remembered cluster joins the alphabet, so long ones are left to the crates.
const MAX_CLUSTER_BYTES: usize = 48;

/// Appends the clusters of `word`, or returns false and leaves rubbish after the old end of `out`.
#[inline]
pub(crate) fn split(
    word: &str,
    normalization: Normalization,
    alphabet: &mut Alphabet,
    out: &mut Vec<Symbol>,
) -> bool {
    let (bytes, keeps_letters) = (word.as_bytes(), normalization != Normalization::Nfd);
    if in_chunks(bytes, ascii, out) || keeps_letters && in_chunks(bytes, cyrillic, out) {
        return true;
    }
    let start = out.len();
    out.resize(start + bytes.len(), BREAK);
    let slots = &mut out[start..];
    let may_be_plain = keeps_letters && bytes.first().is_some_and(|&byte| is_plain(byte));
    let plain = if may_be_plain {
        plain_letters(bytes, slots)
    } else {
        None
    };
    let Some(count) = plain.or_else(|| pair_by_pair(word, normalization, alphabet, slots)) else {
        return false;
    };
    out.truncate(start + count);
    true
}

/// Fills the first slots, of which there is one for each byte, and returns how many.
#[inline]
fn pair_by_pair(
    word: &str,
    normalization: Normalization,
    alphabet: &mut Alphabet,
    slots: &mut [Symbol],
) -> Option<usize> {
    // A line feed joins nothing that follows, so it stands for the start of the word.
    let (mut cluster, mut count) = (Symbol::from('\n'), 0);
    for character in word.chars() {
        let longer = extend(cluster, character, normalization, alphabet);
        if longer == NEEDS_SLOW_PATH {
            return None;
        }
        cluster = std::hint::select_unpredictable(longer == BREAK, character.into(), longer);
        count += usize::from(longer == BREAK);
        slots[count - 1] = cluster;
    }
    Some(count)
}

/// Whether the byte may be part of a [plain letter](PLAIN_LETTERS), or of a control other than
/// CR, which joins LF.
#[inline(always)]
const fn is_plain(byte: u8) -> bool {
    (byte < 0xCC) & (byte != b'\r') | (byte & !1 == 0xD0)
}

/// As [`pair_by_pair`], if all the bytes are plain. It has no branch to mispredict at an accent.
#[inline(always)]
fn plain_letters(bytes: &[u8], slots: &mut [Symbol]) -> Option<usize> {
    static ARE_PLAIN: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < table.len() {
            table[byte] = is_plain(byte as u8);
            byte += 1;
        }
        table
    };
    let (mut count, mut lead, mut are_plain) = (0, 0, true);
    for &byte in bytes {
        are_plain &= ARE_PLAIN[usize::from(byte)];
        // A second byte starts with the bits 10, so seven of its bits are as good as six.
        slots[count] = Symbol(lead | u32::from(byte & 0x7F));
        let is_lead = byte >= 0xC0;
        lead = std::hint::select_unpredictable(is_lead, u32::from(byte & 0x1F) << 6, 0);
        count += usize::from(!is_lead);
    }
    are_plain.then_some(count)
}

#[inline(always)]
fn ascii(bytes: [u8; 4]) -> Option<[Symbol; 4]> {
    // A byte that is not ASCII has the high bit, and one up to CR gets it by this subtraction.
    let word = u32::from_le_bytes(bytes);
    let are_plain = (word | word.wrapping_sub(0x0E0E_0E0E)) & 0x8080_8080 == 0;
    let symbol = |at: usize| Symbol(bytes[at].into());
    are_plain.then(|| [symbol(0), symbol(1), symbol(2), symbol(3)])
}

/// U+0400 to U+047F, which are `D0` or `D1` and one more byte.
#[inline(always)]
fn cyrillic(bytes: [u8; 8]) -> Option<[Symbol; 4]> {
    let word = u64::from_be_bytes(bytes);
    let codes = word >> 2 & 0x07C0_07C0_07C0_07C0 | word & 0x003F_003F_003F_003F;
    let symbol = |shift: u32| Symbol(((codes >> shift) as u16).into());
    let are_plain = word & 0xFEC0_FEC0_FEC0_FEC0 == 0xD080_D080_D080_D080;
    are_plain.then(|| [symbol(48), symbol(32), symbol(16), symbol(0)])
}

/// Appends a word of four or more characters if `decode` takes all of them, four at a time. The
/// last four overlap those before. Otherwise nothing is appended.
#[inline(always)]
fn in_chunks<const BYTES: usize>(
    bytes: &[u8],
    decode: impl Fn([u8; BYTES]) -> Option<[Symbol; 4]>,
    out: &mut Vec<Symbol>,
) -> bool {
    let Some(last) = bytes.last_chunk().and_then(|&chunk| decode(chunk)) else {
        return false;
    };
    let start = out.len();
    for &chunk in bytes.as_chunks().0 {
        let Some(symbols) = decode(chunk) else {
            out.truncate(start);
            return false;
        };
        out.extend_from_slice(&symbols);
    }
    out.truncate(start + (bytes.len() - BYTES) / (BYTES / 4));
    out.extend_from_slice(&last);
    true
}

/// The longer cluster, or [`BREAK`] or [`NEEDS_SLOW_PATH`].
#[inline]
fn extend(cluster: Symbol, next: char, form: Normalization, alphabet: &mut Alphabet) -> Symbol {
    let key = u64::from(cluster.0) << 32 | u64::from(next) << 8 | (form as u64 + 1);
    alphabet.clusters.get(key).unwrap_or_else(|| {
        let answer = ask_unicode(cluster, next, form, alphabet);
        alphabet.clusters.insert(key, answer);
        answer
    })
}

#[cold]
fn ask_unicode(
    cluster: Symbol,
    next: char,
    form: Normalization,
    alphabet: &mut Alphabet,
) -> Symbol {
    let mut text = alphabet.text(cluster);
    text.push(next);
    if text.len() > MAX_CLUSTER_BYTES || form.apply(&text) != text {
        NEEDS_SLOW_PATH
    } else if text.graphemes(true).nth(1).is_none() {
        alphabet.intern(&text)
    } else if canonical_combining_class(next) == 0 {
        BREAK
    } else {
        // Marks after this one could compose with a letter of an earlier cluster.
        NEEDS_SLOW_PATH
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_two_plain_letters_are_two_clusters_in_nfc() {
        let letters =
            String::from_utf16(&Vec::from_iter(PLAIN_LETTERS.into_iter().flatten())).unwrap();
        for (first, second) in letters
            .chars()
            .flat_map(|a| letters.chars().map(move |b| (a, b)))
        {
            let word = String::from_iter([first, second]);
            assert!(unicode_normalization::is_nfc(&word) && word.graphemes(true).count() == 2);
        }
    }

    #[test]
    fn the_shortcuts_for_latin_and_cyrillic_agree_with_the_unicode_crates() {
        let ranges = [
            '\0'..'\u{10}',
            ' '..'\u{81}',
            '\u{80}'..'\u{308}',
            '\u{3fe}'..'\u{486}',
        ];
        let (mut random, mut alphabet, mut taken) =
            (fastrand::Rng::with_seed(1), Alphabet::new(), 0);
        for round in 0..20_000 {
            let mut word = String::new();
            for _ in 0..random.usize(..14) {
                let range = if random.u8(..12) == 0 {
                    random.usize(..)
                } else {
                    round
                };
                word.push(random.char(ranges[range % ranges.len()].clone()));
            }
            let (form, mut symbols) = (Normalization::ALL[round % 3], Vec::new());
            if split(&word, form, &mut alphabet, &mut symbols) {
                let clusters = symbols.iter().map(|&symbol| alphabet.text(symbol));
                assert!(
                    clusters.eq(form.apply(&word).graphemes(true)),
                    "{form:?} {word:?}"
                );
                taken += 1;
            }
        }
        assert!(taken > 15_000, "{taken}");
    }
}
