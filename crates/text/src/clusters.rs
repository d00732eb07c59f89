//! Cuts a normalised word into grapheme clusters in one quick pass (UAX #29 and UAX #15).
//!
//! The Unicode crates cost tens of nanoseconds a character. But whether a character extends the
//! cluster before it, and whether the two are normalised, depends only on that cluster and that
//! character. A list has few distinct such pairs. So the crates are asked once for each pair, and
//! their answer is remembered.

use std::hint::select_unpredictable;

use ntvit_core::Symbol;
use ntvit_core::hash::scatter;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::UnicodeSegmentation;

use crate::alphabet::Alphabet;
use crate::normalization::Normalization;
use crate::plain_letters::{decode_mixed, is_plain_byte, try_split_ascii, try_split_cyrillic};

/// This answer says that the character starts a new cluster.
const BREAK: Symbol = Symbol(u32::MAX);
/// This answer says that the word needs normalising, or is too odd to be judged pair by pair.
const NEEDS_SLOW_PATH: Symbol = Symbol(u32::MAX - 1);

/// The most bytes in a cluster that is remembered. Every prefix of such a cluster is added to the
/// alphabet, so longer ones are left to the Unicode crates. The limit is set by hand.
const MAX_CLUSTER_BYTES: usize = 48;

/// Appends the clusters of `word`. If it is not normalised or is too odd, this appends nothing and
/// returns false.
#[inline]
pub(crate) fn try_split(
    word: &str,
    normalization: Normalization,
    alphabet: &mut Alphabet,
    out: &mut Vec<Symbol>,
) -> bool {
    let bytes = word.as_bytes();
    // NFD takes `é` and `й` apart, and the other forms leave plain letters as they are.
    let keeps_plain_letters = normalization != Normalization::Nfd;
    if try_split_ascii(bytes, out) || (keeps_plain_letters && try_split_cyrillic(bytes, out)) {
        return true;
    }

    // No word has more clusters than bytes.
    let start = out.len();
    out.resize(start + bytes.len(), BREAK);
    let slots = &mut out[start..];
    let mut count = None;
    if keeps_plain_letters && bytes.first().is_some_and(|&byte| is_plain_byte(byte)) {
        count = decode_mixed(bytes, slots);
    }
    if count.is_none() {
        count = split_pair_by_pair(word, normalization, alphabet, slots);
    }
    out.truncate(start + count.unwrap_or(0));
    count.is_some()
}

/// Puts the clusters into the first `slots`, and returns how many it filled.
#[inline]
fn split_pair_by_pair(
    word: &str,
    normalization: Normalization,
    alphabet: &mut Alphabet,
    slots: &mut [Symbol],
) -> Option<usize> {
    // A line feed joins nothing that follows, so it stands for the start of the word.
    let mut cluster = Symbol::from('\n');
    let mut count = 0;
    for character in word.chars() {
        let answer = extend(cluster, character, normalization, alphabet);
        if answer == NEEDS_SLOW_PATH {
            return None;
        }
        // In Devanagari, breaks come at random, so a branch here would often be mispredicted.
        let starts_cluster = answer == BREAK;
        cluster = select_unpredictable(starts_cluster, character.into(), answer);
        count += usize::from(starts_cluster);
        slots[count - 1] = cluster;
    }
    Some(count)
}

/// The cluster that `next` makes of `cluster`, or else [`BREAK`] or [`NEEDS_SLOW_PATH`].
#[inline]
fn extend(
    cluster: Symbol,
    next: char,
    normalization: Normalization,
    alphabet: &mut Alphabet,
) -> Symbol {
    let key = ClusterCache::key(cluster, next, normalization);
    if let Some(answer) = alphabet.clusters.get(key) {
        return answer;
    }
    let answer = ask_unicode(cluster, next, normalization, alphabet);
    alphabet.clusters.insert(key, answer);
    answer
}

#[cold]
fn ask_unicode(
    cluster: Symbol,
    next: char,
    normalization: Normalization,
    alphabet: &mut Alphabet,
) -> Symbol {
    let mut text = alphabet.text(cluster);
    text.push(next);
    // `graphemes(true)` gives extended grapheme clusters, and not the legacy ones.
    if text.len() > MAX_CLUSTER_BYTES || normalization.apply(&text) != text {
        NEEDS_SLOW_PATH
    } else if text.graphemes(true).count() == 1 {
        alphabet.intern(&text)
    } else if canonical_combining_class(next) == 0 {
        BREAK
    } else {
        // Marks after this one could compose with a letter of an earlier cluster.
        NEEDS_SLOW_PATH
    }
}

/// The remembered answers of [`extend`].
///
/// Each key has one place, and a new answer replaces whatever was there. The cache takes no memory
/// until it is used.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClusterCache {
    entries: Vec<(u64, Symbol)>,
}

impl ClusterCache {
    /// The cache has 16,384 places, which take 256 KiB.
    const PLACE_BITS: u32 = 14;

    /// Packs its three arguments into one key. The key is never 0, which marks an empty place.
    #[inline]
    fn key(cluster: Symbol, next: char, normalization: Normalization) -> u64 {
        u64::from(cluster.0) << 32 | u64::from(next) << 8 | (normalization as u64 + 1)
    }

    #[inline]
    fn place(key: u64) -> usize {
        (scatter(key) >> (u64::BITS - Self::PLACE_BITS)) as usize
    }

    #[inline]
    fn get(&self, key: u64) -> Option<Symbol> {
        let &(stored_key, answer) = self.entries.get(Self::place(key))?;
        (stored_key == key).then_some(answer)
    }

    fn insert(&mut self, key: u64, answer: Symbol) {
        self.entries.resize(1 << Self::PLACE_BITS, (0, Symbol(0)));
        self.entries[Self::place(key)] = (key, answer);
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::*;

    /// Each range crosses an edge of the plain letters.
    const RANGES: [Range<char>; 4] = [
        '\0'..'\u{10}',
        ' '..'\u{81}',
        '\u{80}'..'\u{308}',
        '\u{3fe}'..'\u{486}',
    ];

    /// A word that is mostly from one of the ranges.
    fn random_word(usual_range: usize, random: &mut fastrand::Rng) -> String {
        let mut word = String::new();
        for _ in 0..random.usize(..14) {
            let is_stray = random.u8(..12) == 0;
            let range = if is_stray {
                random.usize(..RANGES.len())
            } else {
                usual_range
            };
            word.push(random.char(RANGES[range].clone()));
        }
        word
    }

    #[test]
    fn the_shortcuts_for_latin_and_cyrillic_agree_with_the_unicode_crates() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut alphabet = Alphabet::new();
        let mut words_taken = 0;
        for round in 0..20_000 {
            let word = random_word(round % RANGES.len(), &mut random);
            let normalization = Normalization::ALL[round % Normalization::ALL.len()];
            let mut symbols = Vec::new();
            if try_split(&word, normalization, &mut alphabet, &mut symbols) {
                let clusters = symbols.iter().map(|&symbol| alphabet.text(symbol));
                let normalised = normalization.apply(&word);
                assert!(
                    clusters.eq(normalised.graphemes(true)),
                    "{normalization:?} {word:?}"
                );
                words_taken += 1;
            } else {
                assert!(symbols.is_empty());
            }
        }
        // The test would prove little if such cases were rare. The minimum is set by hand.
        assert!(words_taken > 15_000, "{words_taken}");
    }
}
