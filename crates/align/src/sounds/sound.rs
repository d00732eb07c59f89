//! Reads what the text of one symbol says about its sound.
//!
//! A symbol such as `ˈt͡ʃʰ` is split into *letters* (`t`, `ʃ`) and *marks*, which are everything
//! else: stress, ties, diacritics, superscripts and tones. The letters decide what the sound is,
//! and only a few marks change that. Any text has a reading, if only as an unknown letter.

use ntvit_text::Normalization;
use ntvit_text::ipa::{is_modifier, is_tone};

use super::chart::{self, Consonant, Manner, Place, Vowel};

/// The signs that stand between words, morphemes or syllables, and the marks of stress.
const BOUNDARIES: &str = " _+#=-.·◦|‖‿ˈˌ";
/// The stroke below or above a consonant that carries a syllable, as in `n̩`.
const SYLLABIC_MARKS: &str = "\u{329}\u{30d}";
/// The arch below or above a vowel that carries no syllable, as in `i̯`.
const NON_SYLLABIC_MARKS: &str = "\u{32f}\u{311}";
/// The marks of a long or half-long sound, and the colon that is often typed for them.
const LENGTH_MARKS: &str = "ːˑ:";

/// The letter that stands for all tones in an adapted model.
const ANY_TONE: char = '˧';
/// The letter that stands for all boundaries in an adapted model.
const ANY_BOUNDARY: char = '+';

/// What a sound is, with all the features that the cost of pairing it depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SoundKind {
    Consonant(Consonant),
    /// A vowel. Its start and its end differ only in a diphthong.
    Vowel {
        start: Vowel,
        end: Vowel,
    },
    Tone,
    /// A sign between words, morphemes or syllables.
    Boundary,
    /// A letter or a sign that the chart lacks.
    Unknown,
}

/// The reading of one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sound {
    pub(crate) kind: SoundKind,
    /// The letter that it is a variant of: `t` for `tʰ`. A model that is adapted to a list
    /// (`adapt/`) stores its costs under this letter.
    pub(crate) letter: char,
    /// Whether it is marked as long, or written twice.
    pub(super) is_long: bool,
    /// Whether it is marked as the nucleus of a syllable.
    pub(super) is_syllabic: bool,
}

impl Sound {
    /// The sound that a symbol with this text stands for.
    pub(crate) fn of(text: &str) -> Self {
        // In the Cross-Linguistic Data Formats (CLDF), `source/value` gives a sound's reading after
        // the slash.
        let reading = text.rsplit('/').find(|part| !part.is_empty());
        let mut parts = SoundParts::of(reading.unwrap_or(text));
        parts.read_lone_superscript();
        parts.read_syllabic_fricative();
        parts.read_non_syllabic_vowel();

        let (kind, letter) = parts.classify();
        let is_doubled = matches!(parts.letters[..], [first, second] if first == second);
        Self {
            kind,
            letter,
            is_long: parts.has_mark(LENGTH_MARKS) || is_doubled,
            is_syllabic: parts.has_mark(SYLLABIC_MARKS),
        }
    }
}

/// The characters of a symbol, in lower case.
#[derive(Default)]
struct SoundParts {
    letters: Vec<char>,
    marks: String,
}

impl SoundParts {
    fn of(text: &str) -> Self {
        let mut parts = Self::default();
        let composed = Normalization::Nfc.apply(text);
        for character in composed.chars().flat_map(char::to_lowercase) {
            // `ç` is a sound of its own, whereas `ã` is an `a` with a mark.
            if chart::contains(character) {
                parts.push(character);
                continue;
            }
            let mut buffer = [0; 4];
            let decomposed = Normalization::Nfd.apply(character.encode_utf8(&mut buffer));
            for piece in decomposed.chars() {
                parts.push(piece);
            }
        }
        parts
    }

    fn push(&mut self, character: char) {
        if character.is_alphabetic() && !is_modifier(character) {
            self.letters.push(character);
        } else {
            self.marks.push(character);
        }
    }

    fn has_mark(&self, any_of: &str) -> bool {
        self.marks.contains(|mark| any_of.contains(mark))
    }

    fn has_tone(&self) -> bool {
        self.marks.contains(is_tone)
    }

    /// A superscript without a letter stands for a faint sound, so `ᵊ` is read as `ə`.
    fn read_lone_superscript(&mut self) {
        if self.letters.is_empty()
            && !self.has_tone()
            && let Some(letter) = self.marks.chars().find_map(chart::letter_of_superscript)
        {
            self.letters.push(letter);
        }
    }

    /// A voiced fricative that carries a syllable, as `z̩` and `v̩` do in the languages of China,
    /// is a close vowel with friction.
    fn read_syllabic_fricative(&mut self) {
        if self.has_mark(SYLLABIC_MARKS)
            && let [letter] = self.letters.as_mut_slice()
            && let Some(consonant) = chart::consonant(*letter)
            && consonant.manner == Manner::Fricative
            && consonant.is_voiced
        {
            let is_rounded = consonant.place.is_labial();
            *letter = if is_rounded { 'ʉ' } else { 'ɨ' };
        }
    }

    /// A close vowel that carries no syllable is a glide, so `i̯` is read as `j`.
    fn read_non_syllabic_vowel(&mut self) {
        if self.has_mark(NON_SYLLABIC_MARKS)
            && let [letter] = self.letters.as_mut_slice()
            && let Some(vowel) = chart::vowel(*letter)
            && vowel.height <= Vowel::NEAR_CLOSE
        {
            let is_front = vowel.backness < Vowel::CENTRAL;
            *letter = if is_front { 'j' } else { 'w' };
        }
    }

    /// The kind of the sound, and the letter that it is a variant of.
    fn classify(&self) -> (SoundKind, char) {
        if let Some(vowel) = self.as_vowel() {
            return vowel;
        }
        if let Some((consonant, letter)) = self.as_consonant() {
            return (SoundKind::Consonant(consonant), letter);
        }
        if let Some(&letter) = self.letters.first() {
            return (SoundKind::Unknown, letter);
        }
        if self.has_tone() {
            return (SoundKind::Tone, ANY_TONE);
        }
        match self.marks.chars().find(|&mark| !BOUNDARIES.contains(mark)) {
            Some(sign) => (SoundKind::Unknown, sign),
            None => (SoundKind::Boundary, ANY_BOUNDARY),
        }
    }

    /// If any letter is a vowel, the sound moves from the first such letter to the last.
    fn as_vowel(&self) -> Option<(SoundKind, char)> {
        let mut vowels = self.charted_letters(chart::vowel);
        let (start, letter) = vowels.next()?;
        let end = match vowels.next_back() {
            Some((last, _)) => last,
            None => start,
        };
        Some((SoundKind::Vowel { start, end }, letter))
    }

    /// The consonant that the first two consonant letters make together, and its letter.
    fn as_consonant(&self) -> Option<(Consonant, char)> {
        let mut consonants = self.charted_letters(chart::consonant);
        let (first, first_letter) = consonants.next()?;
        let Some((second, second_letter)) = consonants.next() else {
            return Some((first, first_letter));
        };
        // `tʃ` is an affricate, but `th` is only an aspirated stop.
        let is_affricate = first.manner == Manner::Stop
            && second.manner == Manner::Fricative
            && second.place != Place::Glottal;
        if is_affricate {
            let affricate = Consonant {
                manner: Manner::Affricate,
                place: second.place,
                is_voiced: first.is_voiced,
            };
            return Some((affricate, affricate.letter().unwrap_or(first_letter)));
        }
        // `mb` is a prenasalised b.
        if first.manner == Manner::Nasal {
            return Some((second, second_letter));
        }
        Some((first, first_letter))
    }

    /// The features and the letter, for each letter that `look_up` finds in the chart.
    fn charted_letters<T>(
        &self,
        look_up: fn(char) -> Option<T>,
    ) -> impl DoubleEndedIterator<Item = (T, char)> {
        let letters = self.letters.iter();
        letters.filter_map(move |&letter| Some((look_up(letter)?, letter)))
    }
}
