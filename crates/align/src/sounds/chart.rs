//! The letters of the International Phonetic Alphabet, with their features.
//!
//! A consonant has a place, a manner and a voicing: *d* is an alveolar stop that is voiced. A vowel
//! has a height, a backness and a rounding: *u* is close, back and rounded. Some retired,
//! Sinological and Americanist letters stand beside their equivalents, as *š* does beside *ʃ*.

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

impl Place {
    /// Whether the lips take part.
    pub(super) fn is_labial(self) -> bool {
        matches!(self, Self::Bilabial | Self::Labiodental)
    }
}

/// How a consonant is made, from the least sonorous to the most.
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

impl Manner {
    /// Whether the air flows without friction, as in *n*, *l*, *r* and *j*.
    pub(super) fn is_sonorant(self) -> bool {
        self >= Self::Nasal
    }
}

/// The features of a consonant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Consonant {
    pub(super) place: Place,
    pub(super) manner: Manner,
    pub(super) is_voiced: bool,
}

impl Consonant {
    /// If it is a glide, the vowel that is made in the same way: *i* for *j*, and *u* for *w*.
    pub(super) fn as_vowel(self) -> Option<Vowel> {
        if self.manner != Manner::Glide {
            return None;
        }
        match self.place {
            Place::Palatal => vowel('i'),
            Place::Velar => vowel('ɯ'),
            _ => vowel('u'),
        }
    }

    /// The usual letter for it, if the chart has one.
    pub(super) fn letter(self) -> Option<char> {
        for &(manner, place, voiceless, voiced) in CONSONANTS {
            if manner == self.manner && place == self.place {
                let letters = if self.is_voiced { voiced } else { voiceless };
                return letters.chars().next();
            }
        }
        None
    }
}

/// The features of a vowel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vowel {
    /// The row of the chart, from 0 for close to 6 for open.
    pub(super) height: u8,
    /// The column of the chart, from 0 for front to 4 for back.
    pub(super) backness: u8,
    pub(super) is_rounded: bool,
}

impl Vowel {
    /// The height of *ɪ* and *ʊ*.
    pub(super) const NEAR_CLOSE: u8 = 1;
    /// The height of *ə*.
    pub(super) const MID: u8 = 3;
    /// The backness of *ə*.
    pub(super) const CENTRAL: u8 = 2;
}

/// Each row has a manner, a place, the voiceless letters and the voiced ones. The usual letter
/// comes first. Clicks and implosives count as stops.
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

/// Each row has a height, a backness, the unrounded letters and the rounded ones.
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

/// The features of `letter`, if it is a consonant of the chart.
pub(super) fn consonant(letter: char) -> Option<Consonant> {
    for &(manner, place, voiceless, voiced) in CONSONANTS {
        let is_voiced = voiced.contains(letter);
        if is_voiced || voiceless.contains(letter) {
            return Some(Consonant {
                place,
                manner,
                is_voiced,
            });
        }
    }
    None
}

/// The features of `letter`, if it is a vowel of the chart.
pub(super) fn vowel(letter: char) -> Option<Vowel> {
    for &(height, backness, unrounded, rounded) in VOWELS {
        let is_rounded = rounded.contains(letter);
        if is_rounded || unrounded.contains(letter) {
            return Some(Vowel {
                height,
                backness,
                is_rounded,
            });
        }
    }
    None
}

/// Whether the chart has `letter`.
pub(super) fn contains(letter: char) -> bool {
    consonant(letter).is_some() || vowel(letter).is_some()
}

/// The letter that a superscript is a small copy of, as `h` for `ʰ`.
pub(super) fn letter_of_superscript(superscript: char) -> Option<char> {
    let letter = match superscript {
        'ʰ' => 'h',
        'ʱ' => 'ɦ',
        'ʲ' => 'j',
        'ʷ' => 'w',
        'ˠ' => 'ɣ',
        'ˤ' => 'ʕ',
        'ˀ' => 'ʔ',
        'ⁿ' => 'n',
        'ᵐ' => 'm',
        'ᵑ' => 'ŋ',
        'ˡ' => 'l',
        'ʳ' => 'r',
        'ˢ' => 's',
        'ᵗ' => 't',
        'ᵈ' => 'd',
        'ᵊ' => 'ə',
        'ⁱ' => 'i',
        'ᶦ' => 'ɪ',
        'ᵉ' => 'e',
        'ᵃ' => 'a',
        'ᵄ' => 'ɐ',
        'ᵒ' => 'o',
        'ᵘ' => 'u',
        'ᶷ' => 'ʊ',
        _ => return None,
    };
    Some(letter)
}
