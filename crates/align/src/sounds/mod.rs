//! The edit model for phonetic transcriptions.
//!
//! Pairing two sounds costs by their features, as in Kondrak (2000). A gap costs by the sound, its
//! neighbours, its place in the word and the step before. Costs are in hundredths. They were fitted
//! by conditional likelihood to linguists' alignments, within phonetic limits, and rounded.
//!
//! | file | job |
//! |---|---|
//! | `chart` | the features of the letters |
//! | `sound` | from a symbol's text to its sound |

mod chart;
mod sound;

use self::chart::{Consonant, Manner, Place, Vowel};
pub(crate) use self::sound::{Kind, Sound};
use crate::alignment::{StateSteps, Step};
use crate::cost::Cost;

pub(crate) const UNIT: i64 = Cost::ONE.0 / 100;

// Pairing. Any two symbols that differ pay the first.
const DIFFERENT: i32 = 10;
const CONSONANTS: i32 = 150;
const VOICING: i32 = 100;
/// For places as far apart as the teeth and the soft palate.
const PLACE: i32 = 120;
/// Nasals, laterals and rhotics change their place freely.
const SONORANT_PLACE: i32 = 50;
const LABIAL_WITH_OTHER: i32 = 200;
const AFFRICATION: i32 = 140;
const DEAFFRICATION: i32 = 50;
const SPIRANTISATION: i32 = 300;
const FRICATIVE_WITH_GLIDE: i32 = 160;
const LATERAL_WITH_APPROXIMANT: i32 = 80;
const SONORANTS: i32 = 320;
const OTHER_MANNERS: i32 = 390;
/// For the two most distant vowels.
const VOWELS: i32 = 130;
const VOWEL_WITH_GLIDE: i32 = 600;
const GLIDE_QUALITY: i32 = 210;
const VOWEL_WITH_SONORANT: i32 = 950;
const VOWEL_WITH_OBSTRUENT: i32 = 1140;
const UNKNOWN_LETTER: i32 = 400;
/// More than any two gaps: a tone or boundary pairs only with its own kind.
const UNLIKE_KINDS: i32 = 2000;

// A gap, by the sound that is lost.
const OBSTRUENT_GAP: i32 = 530;
const LIQUID_GAP: i32 = 470;
const NASAL_GAP: i32 = 320;
const GLIDE_GAP: i32 = 280;
const GLOTTAL_GAP: i32 = 200;
const LONG_VOWEL_GAP: i32 = 500;
const VOWEL_GAP: i32 = 310;
const SCHWA_GAP: i32 = 300;
const OTHER_GAP: i32 = 400;
// By its place in its word.
const EARLY: i32 = 60;
const VOWEL_BY_SONORANT: i32 = -110;
const HIATUS: i32 = -160;
const BETWEEN_VOWELS: i32 = -50;
// By its place in the other word.
const AFTER_EDGE: i32 = -70;
const BEFORE_SYLLABIC_CONSONANT: i32 = -310;
const AFTER_ONSET: i32 = 70;
/// However those add up, a gap is never free.
pub(crate) const MIN_GAP: i32 = 10;
// By the step before.
const OPEN: i32 = 50;
const SWITCH: i32 = 110;
const SWITCH_TO_VOWEL: i32 = 160;

/// The states after a pairing, a deletion and an insertion.
pub(crate) fn states() -> impl Iterator<Item = StateSteps> {
    [[OPEN, OPEN], [0, SWITCH], [SWITCH, 0]]
        .into_iter()
        .map(|[delete, insert]| {
            let moves = Step::ALL
                .into_iter()
                .zip([(0, 0), (0, 0), (delete, 1), (insert, 2)]);
            let moves = moves.map(|(step, (cost, to))| (step, Cost(i64::from(cost) * UNIT), to));
            (Cost::default(), moves.collect())
        })
}

/// The cost of pairing two different symbols.
pub(crate) fn substitution(first: Kind, second: Kind) -> i32 {
    DIFFERENT
        + match (first, second) {
            (Kind::Consonant(a), Kind::Consonant(b)) => consonants(a, b),
            (Kind::Vowel(a, a_end), Kind::Vowel(b, b_end)) => {
                (distance(a, b) + distance(a_end, b_end)) * VOWELS / 200
            }
            (Kind::Vowel(start, end), Kind::Consonant(consonant))
            | (Kind::Consonant(consonant), Kind::Vowel(start, end)) => match consonant.as_vowel() {
                Some(glide) => {
                    let nearest = distance(start, glide).min(distance(end, glide));
                    VOWEL_WITH_GLIDE + nearest * GLIDE_QUALITY / 100
                }
                // The vowel that r becomes, as in German.
                None if consonant.manner == Manner::Rhotic && Some(start) == chart::vowel('ɐ') => {
                    VOWEL_WITH_GLIDE
                }
                None if consonant.manner >= Manner::Nasal => VOWEL_WITH_SONORANT,
                None => VOWEL_WITH_OBSTRUENT,
            },
            (Kind::Tone, Kind::Tone) | (Kind::Boundary, Kind::Boundary) => 0,
            (Kind::Tone | Kind::Boundary, _) | (_, Kind::Tone | Kind::Boundary) => UNLIKE_KINDS,
            (Kind::Unknown, _) | (_, Kind::Unknown) => UNKNOWN_LETTER,
        }
}

/// From 0 to 100.
fn distance(a: Vowel, b: Vowel) -> i32 {
    let [height, backness] = [a.height.abs_diff(b.height), a.backness.abs_diff(b.backness)];
    10 * i32::from(height)
        + 15 * i32::from(backness) / 2
        + 10 * i32::from(a.is_rounded != b.is_rounded)
}

fn consonants(a: Consonant, b: Consonant) -> i32 {
    use Manner::*;
    if a == b {
        return 0;
    }
    /// By place. A distance of more than eight counts as eight.
    const ALONG_THE_TRACT: [i32; 11] = [0, 1, 6, 7, 8, 9, 11, 13, 14, 16, 17];
    let apart = (ALONG_THE_TRACT[a.place as usize] - ALONG_THE_TRACT[b.place as usize])
        .abs()
        .min(8);
    let is_labial = |consonant: Consonant| consonant.place <= Place::Labiodental;
    let place = if a.manner == b.manner && matches!(a.manner, Nasal | Lateral | Rhotic) {
        apart * SONORANT_PLACE / 8
    } else {
        apart * PLACE / 8 + LABIAL_WITH_OTHER * i32::from(is_labial(a) != is_labial(b))
    };
    let manner = match (a.manner.min(b.manner), a.manner.max(b.manner)) {
        (low, high) if low == high => 0,
        (Stop, Affricate) => AFFRICATION,
        (Affricate, Fricative) => DEAFFRICATION,
        (Stop, Fricative) => SPIRANTISATION,
        (Fricative, Glide) => FRICATIVE_WITH_GLIDE,
        // The uvular r is a fricative too.
        (Fricative, Rhotic) if a.place.min(b.place) >= Place::Velar => FRICATIVE_WITH_GLIDE,
        (Lateral, _) => LATERAL_WITH_APPROXIMANT,
        (Nasal | Rhotic, _) => SONORANTS,
        (Stop, Nasal) if apart == 0 => SONORANTS,
        _ => OTHER_MANNERS,
    };
    CONSONANTS + place + manner + VOICING * i32::from(a.is_voiced != b.is_voiced)
}

/// The cost of a gap opposite `sound`, before its surroundings count.
pub(crate) fn gap(sound: Sound) -> i32 {
    match sound.kind {
        Kind::Consonant(consonant) if consonant.place >= Place::Pharyngeal => GLOTTAL_GAP,
        Kind::Consonant(consonant) => match consonant.manner {
            Manner::Glide => GLIDE_GAP,
            Manner::Nasal => NASAL_GAP,
            Manner::Lateral | Manner::Rhotic => LIQUID_GAP,
            _ => OBSTRUENT_GAP,
        },
        Kind::Vowel(start, end) if sound.is_long || start != end => LONG_VOWEL_GAP,
        Kind::Vowel(
            Vowel {
                height: ..=3,
                backness: 2,
                ..
            },
            _,
        ) => SCHWA_GAP,
        Kind::Vowel(..) => VOWEL_GAP,
        _ => OTHER_GAP,
    }
}

/// A sound's part in its syllable, which is all that its neighbours' costs depend on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    /// Beyond either end of the word, or a tone or boundary, which ends a syllable.
    #[default]
    Edge,
    Vowel,
    SyllabicConsonant,
    Sonorant,
    Obstruent,
    Other,
}

/// What a sound's surroundings add to the costs of gaps.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Context {
    /// To a gap opposite it.
    pub(crate) gap: i32,
    /// To that gap, straight after one in the other word.
    pub(crate) switch: i32,
    /// To each gap just before it.
    pub(crate) site: i32,
}

impl Role {
    pub(crate) const ALL: [Self; 6] = [
        Self::Edge,
        Self::Vowel,
        Self::SyllabicConsonant,
        Self::Sonorant,
        Self::Obstruent,
        Self::Other,
    ];

    pub(crate) fn of(sound: Sound) -> Self {
        match sound.kind {
            Kind::Vowel(..) => Self::Vowel,
            Kind::Consonant(_) if sound.is_syllabic => Self::SyllabicConsonant,
            Kind::Consonant(consonant) if consonant.manner >= Manner::Nasal => Self::Sonorant,
            Kind::Consonant(_) => Self::Obstruent,
            Kind::Tone | Kind::Boundary => Self::Edge,
            Kind::Unknown => Self::Other,
        }
    }

    pub(crate) fn between(self, before: Self, after: Self) -> Context {
        let is_nucleus = |role| matches!(role, Self::Vowel | Self::SyllabicConsonant);
        let is_margin = |role| matches!(role, Self::Sonorant | Self::Obstruent);
        let is_sonorant = |role| matches!(role, Self::Sonorant | Self::SyllabicConsonant);
        let when = |holds: bool, cost: i32| if holds { cost } else { 0 };
        Context {
            gap: when(
                is_nucleus(self) && (is_sonorant(before) || is_sonorant(after)),
                VOWEL_BY_SONORANT,
            ) + when(self == Self::Vowel && is_nucleus(before), HIATUS)
                + when(
                    is_margin(self) && is_nucleus(before) && is_nucleus(after),
                    BETWEEN_VOWELS,
                ),
            switch: when(self == Self::Vowel, SWITCH_TO_VOWEL),
            site: when(before == Self::Edge, AFTER_EDGE)
                + when(self == Self::SyllabicConsonant, BEFORE_SYLLABIC_CONSONANT)
                + when(is_margin(before) && is_nucleus(self), AFTER_ONSET),
        }
    }
}

/// What each later sound of a word of this length adds to a gap. Words wear away from the end.
pub(crate) fn slope(length: usize) -> i32 {
    EARLY / length.clamp(1, 1000) as i32
}
