//! Counts the words of a list that normalisation changes, so that the user can be told.
//!
//! A list may spell `ä` as `a` and a combining mark, which the dictionary stores as one character.
//! Normalising every word again just to count these would slow the build. So two cheap tests clear
//! nearly all words first: one on their bytes, and the quick check of Unicode's annex 15.

use ntvit_text::Normalization;
use ntvit_wordlist::list::Row;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc_quick, is_nfd_quick};

use super::note::BuildNote;

/// This stands for the combining class of a character that has not been met. No combining class is
/// so high.
const UNSEEN: u8 = u8::MAX;
/// This stands for the class of a character that does not pass the quick check.
const DOUBTFUL: u8 = u8::MAX - 1;

/// In UTF-8, the characters from U+0300 on start with this byte or a higher one. NFC leaves alone
/// all that come before.
const FIRST_COMBINING_LEAD: u8 = 0xCC;
/// The characters from U+0400 to U+047F start with these bytes. They are most of Cyrillic, and NFC
/// leaves them alone too.
const CYRILLIC_LEADS: std::ops::Range<u8> = 0xD0..0xD2;

/// What normalisation does to the forms and lemmas of some rows.
#[derive(Debug, Default)]
pub(super) struct RespellingTally {
    words_read: u64,
    words_changed: u64,
    /// The first word that changed, as the list has it.
    first_changed: Option<String>,
}

impl RespellingTally {
    /// Adds the tally of the rows that come next in the list.
    pub(super) fn append(&mut self, later: Self) {
        self.words_read += later.words_read;
        self.words_changed += later.words_changed;
        if self.first_changed.is_none() {
            self.first_changed = later.first_changed;
        }
    }

    /// Returns a note if any word changed.
    pub(super) fn into_note(self, normalization: Normalization) -> Option<BuildNote> {
        Some(BuildNote::Respelled {
            example: self.first_changed?,
            words: self.words_changed,
            share: (self.words_changed as f64 / self.words_read as f64) as f32,
            normalization,
        })
    }
}

/// Tells quickly which words a normal form changes.
#[derive(Debug)]
pub(super) struct RespellingDetector {
    normalization: Normalization,
    /// For each code point, its combining class, [`UNSEEN`] or [`DOUBTFUL`]. A list has few
    /// distinct characters, and this spares each a search of Unicode's tables.
    classes: Vec<u8>,
}

impl RespellingDetector {
    pub(super) fn new(normalization: Normalization) -> Self {
        Self {
            normalization,
            classes: Vec::new(),
        }
    }

    /// Counts the forms and lemmas of `rows` that change.
    pub(super) fn tally(&mut self, rows: &[Row<'_>]) -> RespellingTally {
        let mut tally = RespellingTally {
            words_read: 2 * rows.len() as u64,
            words_changed: 0,
            first_changed: None,
        };
        for row in rows {
            self.count_if_changed(row.inflected, &mut tally);
            self.count_if_changed(row.lemma, &mut tally);
        }
        tally
    }

    #[inline(always)]
    fn count_if_changed(&mut self, word: &str, tally: &mut RespellingTally) {
        if self.changes(word) {
            tally.words_changed += 1;
            if tally.first_changed.is_none() {
                tally.first_changed = Some(word.to_owned());
            }
        }
    }

    #[inline]
    fn changes(&mut self, word: &str) -> bool {
        match self.normalization {
            Normalization::None => false,
            Normalization::Nfc if is_latin_or_cyrillic(word.as_bytes()) => false,
            normalization => !self.passes_quick_check(word) && normalization.apply(word) != word,
        }
    }

    /// Whether `word` is certainly normalised: no character is doubtful, and its marks are in
    /// order.
    fn passes_quick_check(&mut self, word: &str) -> bool {
        let mut previous_class = 0;
        for character in word.chars() {
            let class = match self.classes.get(character as usize) {
                Some(&class) if class != UNSEEN => class,
                _ => self.learn_class(character),
            };
            // A character of class 0 is no mark, and may follow anything.
            let is_out_of_order = class != 0 && class < previous_class;
            if is_out_of_order || class == DOUBTFUL {
                return false;
            }
            previous_class = class;
        }
        true
    }

    #[cold]
    fn learn_class(&mut self, character: char) -> u8 {
        let alone = std::iter::once(character);
        let verdict = match self.normalization {
            Normalization::Nfd => is_nfd_quick(alone),
            _ => is_nfc_quick(alone),
        };
        let class = match verdict {
            IsNormalized::Yes => canonical_combining_class(character),
            IsNormalized::No | IsNormalized::Maybe => DOUBTFUL,
        };
        let code_point = character as usize;
        if self.classes.len() <= code_point {
            self.classes.resize(code_point + 1, UNSEEN);
        }
        self.classes[code_point] = class;
        class
    }
}

/// Whether the UTF-8 `word` has only characters below U+0300 and common Cyrillic ones.
#[inline]
fn is_latin_or_cyrillic(word: &[u8]) -> bool {
    let Some(&last_block) = word.last_chunk() else {
        let mut bytes = word.iter();
        return bytes.all(|byte| *byte < FIRST_COMBINING_LEAD || CYRILLIC_LEADS.contains(byte));
    };
    // The last eight bytes may overlap the blocks before them, so no byte is left over.
    let mut other_leads = other_leads_in(last_block);
    let (blocks, _) = word.as_chunks();
    for &block in blocks {
        other_leads |= other_leads_in(block);
    }
    other_leads == 0
}

/// A `u64` with `byte` in each of its eight bytes.
const fn in_every_byte(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// Tests eight bytes at once. The result has the top bit of each byte that starts a character which
/// is neither below U+0300 nor common Cyrillic.
#[inline(always)]
fn other_leads_in(block: [u8; 8]) -> u64 {
    let bytes = u64::from_ne_bytes(block);
    // A byte starts such a character if it reaches one of these thresholds or all three. One that
    // reaches just two is a Cyrillic lead.
    let reaches_odd_number = high_bytes_from(bytes, FIRST_COMBINING_LEAD)
        ^ high_bytes_from(bytes, CYRILLIC_LEADS.start)
        ^ high_bytes_from(bytes, CYRILLIC_LEADS.end);
    reaches_odd_number & bytes & in_every_byte(0x80)
}

/// For each of `bytes` from 0x80 on, the top bit of the result's byte says whether it is at least
/// `threshold`. All other bits mean nothing.
#[inline(always)]
fn high_bytes_from(bytes: u64, threshold: u8) -> u64 {
    // Without the top bits, no sum can carry into the next byte.
    (bytes & in_every_byte(0x7F)) + in_every_byte(threshold.wrapping_neg())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// These compose, decompose or are reordered in several scripts.
    const LETTERS: &str = "aeäжйи\u{301}\u{306}\u{323}\u{487}\u{1f71}\u{915}\u{93c}\u{93f}\u{94d}\
                           \u{95c}\u{9c7}\u{9be}\u{64e}\u{651}가\u{11a8}";

    #[test]
    fn agrees_with_normalising_the_word() {
        let letters: Vec<char> = LETTERS.chars().collect();
        let mut random = fastrand::Rng::with_seed(1);
        for &normalization in Normalization::ALL {
            let mut detector = RespellingDetector::new(normalization);
            for _ in 0..5000 {
                let mut word = String::new();
                for _ in 0..random.usize(1..7) {
                    word.push(letters[random.usize(..letters.len())]);
                }
                let expected = normalization.apply(&word) != word;
                assert_eq!(detector.changes(&word), expected, "{word:?}");
            }
        }
    }
}
