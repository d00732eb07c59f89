//! Grapheme clusters of normalised words, in one quick pass (UAX #29 and UAX #15).
//!
//! The Unicode crates cost tens of nanoseconds a character. But whether a character extends the
//! cluster before it, and whether the two are normalised, depends on nothing else, and a list has
//! few such pairs. So the crates are asked once for each pair, and their answer is remembered.

use ntvit_core::Symbol;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::UnicodeSegmentation;

use crate::alphabet::Alphabet;
use crate::tokenizer::Normalization;

/// The character starts a new cluster.
const BREAK: Symbol = Symbol(u32::MAX);
/// The word needs normalising, or is too odd to be judged pair by pair.
const NEEDS_SLOW_PATH: Symbol = Symbol(u32::MAX - 1);

/// Every start of a remembered cluster joins the alphabet, so long ones are left to the crates.
const MAX_CLUSTER_BYTES: usize = 48;
const MEMO_BITS: u32 = 14;

/// A direct-mapped cache from a cluster and a character to the longer cluster, or a verdict above.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClusterMemo {
    entries: Vec<(u64, Symbol)>,
}

/// Appends the clusters of `word`, or returns false and leaves rubbish after the old end of `out`.
#[inline]
pub(crate) fn split(
    word: &str,
    normalization: Normalization,
    alphabet: &mut Alphabet,
    out: &mut Vec<Symbol>,
) -> bool {
    // CR LF is the only cluster of several ASCII characters.
    let plain = word.bytes().position(|byte| !byte.is_ascii() | (byte == b'\r'));
    let (plain, rest) = word.split_at(plain.unwrap_or(word.len()));
    out.extend(plain.bytes().map(|byte| Symbol(byte.into())));

    // A line feed joins nothing that follows, so it stands for the start of the word.
    let mut cluster = Symbol(plain.bytes().next_back().unwrap_or(b'\n').into());
    for character in rest.chars() {
        match extend(cluster, character, normalization, alphabet) {
            NEEDS_SLOW_PATH => return false,
            BREAK => cluster = character.into(),
            longer => {
                cluster = longer;
                out.pop();
            }
        }
        out.push(cluster);
    }
    true
}

#[inline]
fn extend(cluster: Symbol, next: char, form: Normalization, alphabet: &mut Alphabet) -> Symbol {
    let key = u64::from(cluster.0) << 32 | u64::from(next) << 8 | (form as u64 + 1);
    let place = (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - MEMO_BITS)) as usize;
    match alphabet.memo.entries.get(place) {
        Some(&(known, answer)) if known == key => answer,
        _ => {
            let answer = ask_unicode(cluster, next, form, alphabet);
            alphabet.memo.entries.resize(1 << MEMO_BITS, (0, NEEDS_SLOW_PATH));
            alphabet.memo.entries[place] = (key, answer);
            answer
        }
    }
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
