//! Counts the words that normalisation changes, at a small part of the cost of normalising them.

use ntvit_wordlist::list::Row;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc_quick, is_nfd_quick};

use super::note::BuildNote;
use crate::Normalization;

/// A character that has not been met yet. No combining class is this high.
const UNSEEN: u8 = u8::MAX;
/// A character that the quick check of UAX #15 does not pass.
const DOUBTFUL: u8 = u8::MAX - 1;

/// What normalisation does to the forms and lemmas of some rows.
#[derive(Default)]
pub(super) struct Respelled {
    read: u64,
    changed: u64,
    first: Option<String>,
}

impl Respelled {
    pub(super) fn append(&mut self, later: Self) {
        self.read += later.read;
        self.changed += later.changed;
        self.first = self.first.take().or(later.first);
    }

    pub(super) fn note(self, normalization: Normalization) -> Option<BuildNote> {
        let share = (self.changed as f64 / self.read as f64) as f32;
        Some(BuildNote::Respelled {
            words: self.changed,
            share,
            example: self.first?,
            normalization,
        })
    }
}

pub(super) struct Respellings {
    normalization: Normalization,
    /// The combining class of each code point, or one of the two values above.
    classes: Vec<u8>,
}

impl Respellings {
    pub(super) fn new(normalization: Normalization) -> Self {
        Self {
            normalization,
            classes: Vec::new(),
        }
    }

    pub(super) fn find(&mut self, rows: &[Row<'_>]) -> Respelled {
        let words = rows.iter().flat_map(|row| [row.inflected, row.lemma]);
        let mut changed = words.filter(|word| self.changes(word)).peekable();
        let first = changed.peek().map(|&word| word.to_owned());
        Respelled {
            read: 2 * rows.len() as u64,
            changed: changed.count() as u64,
            first,
        }
    }

    #[inline]
    fn changes(&mut self, word: &str) -> bool {
        match self.normalization {
            Normalization::None => false,
            Normalization::Nfc if is_latin_or_cyrillic(word.as_bytes()) => false,
            form => !self.passes_quick_check(word) && form.apply(word) != word,
        }
    }

    fn passes_quick_check(&mut self, word: &str) -> bool {
        let mut previous = 0;
        word.chars().all(|character| {
            let class = match self.classes.get(character as usize) {
                Some(&class) if class != UNSEEN => class,
                _ => self.learn(character),
            };
            let is_in_order = class == 0 || class >= previous;
            previous = class;
            is_in_order && class != DOUBTFUL
        })
    }

    #[cold]
    fn learn(&mut self, character: char) -> u8 {
        let verdict = match self.normalization {
            Normalization::Nfd => is_nfd_quick([character].into_iter()),
            _ => is_nfc_quick([character].into_iter()),
        };
        let is_sure = verdict == IsNormalized::Yes;
        let class = if is_sure {
            canonical_combining_class(character)
        } else {
            DOUBTFUL
        };
        self.classes
            .resize(self.classes.len().max(character as usize + 1), UNSEEN);
        self.classes[character as usize] = class;
        class
    }
}

/// NFC leaves alone all below U+0300, and U+0400 to U+047F, where most Cyrillic is.
#[inline]
fn is_latin_or_cyrillic(bytes: &[u8]) -> bool {
    const ONES: u64 = u64::MAX / 0xFF;
    // The high bit of each byte from CC on, unless it is D0 or D1.
    let others = |&chunk: &[u8; 8]| {
        let word = u64::from_ne_bytes(chunk);
        let from = |byte: u64| (word & (0x7F * ONES)) + (0x100 - byte) * ONES;
        word & (from(0xCC) ^ from(0xD0) ^ from(0xD2)) & (0x80 * ONES)
    };
    match bytes.last_chunk() {
        Some(last) => {
            bytes
                .as_chunks()
                .0
                .iter()
                .fold(others(last), |all, c| all | others(c))
                == 0
        }
        None => bytes.iter().all(|&byte| byte < 0xCC || byte & !1 == 0xD0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_normalising_the_word() {
        let letters = Vec::from_iter("aeäжйи\u{301}\u{306}\u{323}\u{487}\u{1f71}क़कि्\u{93c}\u{95c}ে\u{9be}\u{64e}\u{651}가\u{11a8}".chars());
        let mut random = fastrand::Rng::with_seed(1);
        for &form in Normalization::ALL {
            let mut respellings = Respellings::new(form);
            for _ in 0..5000 {
                let length = random.usize(1..7);
                let word = String::from_iter((0..length).filter_map(|_| random.choice(&letters)));
                assert_eq!(
                    respellings.changes(&word),
                    form.apply(&word) != word,
                    "{word:?}"
                );
            }
        }
    }
}
