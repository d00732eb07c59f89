//! The letters of the chart of the International Phonetic Alphabet, with their features. Some
//! retired, Sinological and Americanist letters stand beside their equivalents.

/// Where a consonant is made, from the lips to the glottis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Place {
    Bilabial,
    Labiodental,
    Dental,
    Alveolar,
    Retroflex,
    Postalveolar,
    Palatal,
    Velar,
    Uvular,
    Pharyngeal,
    Glottal,
}

/// How a consonant is made, by rising sonority.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Manner {
    Stop,
    Affricate,
    Fricative,
    Nasal,
    Lateral,
    Rhotic,
    Glide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Consonant {
    pub(crate) place: Place,
    pub(crate) manner: Manner,
    pub(crate) is_voiced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vowel {
    /// From 0, close, to 6, open.
    pub(crate) height: u8,
    /// From 0, front, to 4, back.
    pub(crate) backness: u8,
    pub(crate) is_rounded: bool,
}

/// The voiceless letters, and the voiced ones. Clicks and implosives count as stops.
const CONSONANTS: &[(Manner, Place, &str, &str)] = {
    use {Manner::*, Place::*};
    &[
        (Stop, Bilabial, "pʘƥ", "bɓ"),
        (Stop, Labiodental, "ȹ", "ȸ"),
        (Stop, Alveolar, "tǀǃǁƭ", "dɗ"),
        (Stop, Retroflex, "ʈ", "ɖᶑ"),
        (Stop, Palatal, "cȶǂ", "ɟȡʄ"),
        (Stop, Velar, "kƙ", "ɡgɠ"),
        (Stop, Uvular, "q", "ɢʛ"),
        (Stop, Pharyngeal, "ʡ", ""),
        (Stop, Glottal, "ʔɂ", ""),
        (Affricate, Alveolar, "ʦƛ", "ʣ"),
        (Affricate, Retroflex, "ꭧ", "ꭦ"),
        (Affricate, Postalveolar, "ʧʨč", "ʤʥǰǯ"),
        (Fricative, Bilabial, "ɸφ", "βꞵ"),
        (Fricative, Labiodental, "f", "v"),
        (Fricative, Dental, "θþϑ", "ðδ"),
        (Fricative, Alveolar, "s", "z"),
        (Fricative, Retroflex, "ʂ", "ʐ"),
        (Fricative, Postalveolar, "ʃɕšʆɧ", "ʒʑžʓ"),
        (Fricative, Palatal, "ç", "ʝ"),
        (Fricative, Velar, "x", "ɣγ"),
        (Fricative, Uvular, "χꭓ", ""),
        (Fricative, Pharyngeal, "ħʜ", "ʕʢ"),
        (Fricative, Glottal, "h", "ɦ"),
        (Nasal, Bilabial, "", "m"),
        (Nasal, Labiodental, "", "ɱ"),
        (Nasal, Alveolar, "", "n"),
        (Nasal, Retroflex, "", "ɳ"),
        (Nasal, Palatal, "", "ɲȵñ"),
        (Nasal, Velar, "", "ŋ"),
        (Nasal, Uvular, "", "ɴ"),
        (Lateral, Alveolar, "ɬ", "lɫłɮɺ"),
        (Lateral, Retroflex, "ꞎ", "ɭ"),
        (Lateral, Palatal, "", "ʎȴ"),
        (Lateral, Velar, "", "ʟ"),
        (Rhotic, Bilabial, "", "ʙ"),
        (Rhotic, Alveolar, "", "rɾɹɼř"),
        (Rhotic, Retroflex, "", "ɽɻ"),
        (Rhotic, Uvular, "", "ʀʁ"),
        (Glide, Bilabial, "ʍ", "w"),
        (Glide, Labiodental, "", "ʋⱱ"),
        (Glide, Palatal, "", "jɥ"),
        (Glide, Velar, "", "ɰ"),
    ]
};

/// Height and backness, the unrounded letters, and the rounded ones.
const VOWELS: &[(u8, u8, &str, &str)] = &[
    (0, 0, "iı", "yü"),
    (0, 2, "ɨɿʅ", "ʉʮʯ"),
    (0, 4, "ɯ", "u"),
    (1, 1, "ɪɩ", "ʏ"),
    (1, 2, "ᵻь", "ᵿ"),
    (1, 3, "ъ", "ʊɷ"),
    (2, 0, "e", "øö"),
    (2, 2, "ɘ", "ɵ"),
    (2, 4, "ɤ", "o"),
    (3, 0, "ᴇ", ""),
    (3, 2, "əǝɚә", ""),
    (4, 0, "ɛε", "œ"),
    (4, 2, "ɜɝ", "ɞ"),
    (4, 4, "ʌ", "ɔ"),
    (5, 0, "æä", ""),
    (5, 2, "ɐ", ""),
    (6, 1, "a", "ɶ"),
    (6, 2, "ᴀ", ""),
    (6, 4, "ɑα", "ɒ"),
];

pub(crate) fn consonant(letter: char) -> Option<Consonant> {
    CONSONANTS
        .iter()
        .find_map(|&(manner, place, voiceless, voiced)| {
            let is_voiced = voiced.contains(letter);
            (is_voiced || voiceless.contains(letter)).then_some(Consonant {
                place,
                manner,
                is_voiced,
            })
        })
}

pub(crate) fn vowel(letter: char) -> Option<Vowel> {
    VOWELS
        .iter()
        .find_map(|&(height, backness, unrounded, rounded)| {
            let is_rounded = rounded.contains(letter);
            (is_rounded || unrounded.contains(letter)).then_some(Vowel {
                height,
                backness,
                is_rounded,
            })
        })
}

impl Consonant {
    /// The vowel that a glide is the consonant of.
    pub(crate) fn as_vowel(self) -> Option<Vowel> {
        let letter = match self.place {
            Place::Palatal => 'i',
            Place::Velar => 'ɯ',
            _ => 'u',
        };
        if self.manner == Manner::Glide {
            vowel(letter)
        } else {
            None
        }
    }
}

/// The letter of a superscript, which on its own stands for a faint sound.
pub(crate) fn raised(modifier: char) -> Option<char> {
    let mut letters = "ʰʱʲʷˠˤˀⁿᵐᵑˡʳˢᵗᵈᵊⁱᶦᵉᵃᵄᵒᵘᶷ"
        .chars()
        .zip("hɦjwɣʕʔnmŋlrstdəiɪeaɐouʊ".chars());
    letters
        .find(|&(raised, _)| raised == modifier)
        .map(|(_, letter)| letter)
}

/// The usual letter for `consonant`, if it has one.
pub(crate) fn letter_of(consonant: Consonant) -> Option<char> {
    let row = CONSONANTS
        .iter()
        .find(|row| (row.0, row.1) == (consonant.manner, consonant.place))?;
    if consonant.is_voiced { row.3 } else { row.2 }
        .chars()
        .next()
}
