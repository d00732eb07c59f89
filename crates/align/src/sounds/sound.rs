//! What a symbol's text says about its sound.

use ntvit_text::Normalization;
use ntvit_text::ipa::{is_modifier, is_tone};

use super::chart::{self, Consonant, Manner, Place, Vowel};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Consonant(Consonant),
    /// How it starts and ends, which differ in a diphthong.
    Vowel(Vowel, Vowel),
    Tone,
    /// Between words, morphemes or syllables.
    Boundary,
    /// A letter or a sign that the chart lacks.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sound {
    pub(crate) kind: Kind,
    /// The letter that it is a variant of.
    pub(crate) letter: char,
    pub(crate) is_long: bool,
    /// Whether it is marked as the nucleus of a syllable.
    pub(crate) is_syllabic: bool,
}

const BOUNDARIES: &str = " _+#=-.·◦|‖‿ˈˌ";

impl Sound {
    pub(crate) fn of(text: &str) -> Self {
        // In CLDF, `source/value` gives a sound's reading after the slash.
        let text = text
            .rsplit('/')
            .find(|part| !part.is_empty())
            .unwrap_or(text);
        let (mut letters, mut marks) = (Vec::new(), String::new());
        for character in Normalization::Nfc
            .apply(text)
            .chars()
            .flat_map(char::to_lowercase)
        {
            let is_charted =
                chart::consonant(character).is_some() || chart::vowel(character).is_some();
            let mut bytes = [0; 4];
            let form = if is_charted {
                Normalization::None
            } else {
                Normalization::Nfd
            };
            for part in form.apply(character.encode_utf8(&mut bytes)).chars() {
                if part.is_alphabetic() && !is_modifier(part) {
                    letters.push(part);
                } else {
                    marks.push(part);
                }
            }
        }
        let has = |wanted: &str| marks.contains(|mark| wanted.contains(mark));
        let is_syllabic = has("\u{329}\u{30d}");
        if letters.is_empty() && !marks.contains(is_tone) {
            letters.extend(marks.chars().find_map(chart::raised));
        }
        // A syllabic fricative, as in the languages of China, is a close vowel with friction.
        if let ([letter], true) = (&mut letters[..], is_syllabic)
            && let Some(Consonant {
                manner: Manner::Fricative,
                place,
                is_voiced: true,
            }) = chart::consonant(*letter)
        {
            *letter = if place <= Place::Labiodental {
                'ʉ'
            } else {
                'ɨ'
            };
        }
        // A close vowel that is marked as non-syllabic is a glide.
        if let ([letter], true) = (&mut letters[..], has("\u{32f}\u{311}"))
            && let Some(Vowel {
                height: ..=1,
                backness,
                ..
            }) = chart::vowel(*letter)
        {
            *letter = if backness < 2 { 'j' } else { 'w' };
        }
        let (kind, letter) = Self::classify(&letters, &marks);
        let is_long = has("ːˑ:") || matches!(letters[..], [a, b] if a == b);
        Self {
            kind,
            letter,
            is_long,
            is_syllabic,
        }
    }

    fn classify(letters: &[char], marks: &str) -> (Kind, char) {
        let mut vowels = letters
            .iter()
            .filter_map(|&letter| Some((letter, chart::vowel(letter)?)));
        if let Some((letter, first)) = vowels.next() {
            return (
                Kind::Vowel(first, vowels.next_back().map_or(first, |last| last.1)),
                letter,
            );
        }
        let mut consonants = letters
            .iter()
            .filter_map(|&l| Some((l, chart::consonant(l)?)));
        let Some((letter, first)) = consonants.next() else {
            return match letters.first() {
                Some(&letter) => (Kind::Unknown, letter),
                None if marks.contains(is_tone) => (Kind::Tone, '˧'),
                None => match marks.chars().find(|mark| !BOUNDARIES.contains(*mark)) {
                    Some(mark) => (Kind::Unknown, mark),
                    None => (Kind::Boundary, '+'),
                },
            };
        };
        let (consonant, letter) = match consonants.next() {
            Some((_, second))
                if (first.manner, second.manner) == (Manner::Stop, Manner::Fricative) =>
            {
                if second.place == Place::Glottal {
                    (first, letter)
                } else {
                    let affricate = Consonant {
                        manner: Manner::Affricate,
                        place: second.place,
                        ..first
                    };
                    (affricate, chart::letter_of(affricate).unwrap_or(letter))
                }
            }
            // Prenasalised.
            Some((letter, second)) if first.manner == Manner::Nasal => (second, letter),
            _ => (first, letter),
        };
        (Kind::Consonant(consonant), letter)
    }
}
