//! The cost of putting two different sounds in one column, such as *t* opposite *d*.
//!
//! It grows with the difference in their features. Costs are in hundredths. For comparison, a gap
//! costs from 200 to 530, so two sounds whose pairing costs about 1,000 are seldom paired.
//!
//! The numbers are kept by hand. The [parent module](super) says what they were tuned on, and how
//! to measure a change.

use super::chart::{self, Consonant, Manner, Place, Vowel};
use super::sound::SoundKind;

/// Any two symbols that differ pay this, even if only in a diacritic, as *t* and *tʰ* do.
const DIFFERENT_SYMBOLS: i32 = 10;

/// Two consonants that differ in any feature pay this, and then for each feature.
const DIFFERENT_CONSONANTS: i32 = 150;
/// One consonant is voiced and the other is not: *t*, *d*.
const VOICING: i32 = 100;
/// Their places are [`FAR_APART`], as the teeth and the uvula are. Nearer ones pay in proportion.
const DISTANT_PLACES: i32 = 120;
/// This replaces [`DISTANT_PLACES`] between two nasals, laterals or rhotics, which change their
/// place freely: *m*, *ŋ*.
const DISTANT_SONORANT_PLACES: i32 = 50;
/// One is made with the lips and the other is not: *p*, *t*. Two nasals, two laterals or two
/// rhotics do not pay this.
const LABIAL_WITH_OTHER: i32 = 200;
/// A stop stands opposite an affricate: *t*, *ʦ*.
const AFFRICATION: i32 = 140;
/// An affricate stands opposite a fricative: *ʦ*, *s*.
const DEAFFRICATION: i32 = 50;
/// A stop stands opposite a fricative: *t*, *s*.
const SPIRANTISATION: i32 = 300;
/// A fricative stands opposite a glide: *v*, *w*.
const FRICATIVE_WITH_GLIDE: i32 = 160;
/// A lateral stands opposite a rhotic or a glide: *l*, *r*.
const LATERAL_WITH_APPROXIMANT: i32 = 80;
/// Any other two sonorants differ in manner: *n*, *l*. A nasal and its stop pay this too: *m*, *b*.
const OTHER_SONORANTS: i32 = 320;
/// The manners differ in any other way: *s*, *n*.
const OTHER_MANNERS: i32 = 390;

/// Two vowels are as far apart as any can be. Nearer ones pay in proportion.
const DISTANT_VOWELS: i32 = 130;
/// A vowel stands opposite its own glide: *i*, *j*.
const VOWEL_WITH_GLIDE: i32 = 600;
/// This is added if the vowel is as far as can be from the glide's own vowel. A nearer one pays in
/// proportion.
const DISTANT_GLIDE: i32 = 210;
/// A vowel stands opposite a nasal, a lateral or a rhotic: *a*, *n*.
const VOWEL_WITH_SONORANT: i32 = 950;
/// A vowel stands opposite a stop, an affricate or a fricative: *a*, *t*.
const VOWEL_WITH_OBSTRUENT: i32 = 1140;

/// One of the symbols is not in the chart, so nothing is known about their likeness.
const UNKNOWN_LETTER: i32 = 400;
/// A tone or a boundary stands opposite something else. This is more than any two gaps, so that
/// they pair only with their own kind.
const UNLIKE_KINDS: i32 = 2000;

/// Two places at this [distance along the tract](position_in_tract) count as wholly different.
const FAR_APART: i32 = 8;

// The distance between two vowels is the sum of three parts, which reach 60, 30 and 10.

/// The distance between the two most different vowels.
const MAX_VOWEL_DISTANCE: i32 = 100;
/// The distance for each of the six degrees from close to open.
const PER_HEIGHT: i32 = 10;
/// The distance for two of the four degrees from front to back, as from front to central.
const PER_TWO_OF_BACKNESS: i32 = 15;
/// The distance between a rounded vowel and an unrounded one.
const ROUNDING: i32 = 10;

/// The cost of pairing two different symbols, in either order.
pub(crate) fn pairing_cost(first: SoundKind, second: SoundKind) -> i32 {
    DIFFERENT_SYMBOLS + cost_of_features(first, second)
}

fn cost_of_features(first: SoundKind, second: SoundKind) -> i32 {
    use SoundKind::{Boundary, Consonant, Tone, Unknown, Vowel};
    match (first, second) {
        (Consonant(first), Consonant(second)) => two_consonants(first, second),
        (
            Vowel { start, end },
            Vowel {
                start: other_start,
                end: other_end,
            },
        ) => {
            // A diphthong counts as the mean of its two ends.
            let both_ends = vowel_distance(start, other_start) + vowel_distance(end, other_end);
            both_ends * DISTANT_VOWELS / (2 * MAX_VOWEL_DISTANCE)
        }
        (Vowel { start, end }, Consonant(consonant))
        | (Consonant(consonant), Vowel { start, end }) => {
            vowel_with_consonant(start, end, consonant)
        }
        (Tone, Tone) | (Boundary, Boundary) => 0,
        (Tone | Boundary, _) | (_, Tone | Boundary) => UNLIKE_KINDS,
        (Unknown, _) | (_, Unknown) => UNKNOWN_LETTER,
    }
}

/// How different two vowels are, from 0 to [`MAX_VOWEL_DISTANCE`].
fn vowel_distance(first: Vowel, second: Vowel) -> i32 {
    let height = i32::from(first.height.abs_diff(second.height));
    let backness = i32::from(first.backness.abs_diff(second.backness));
    let mut distance = PER_HEIGHT * height + PER_TWO_OF_BACKNESS * backness / 2;
    if first.is_rounded != second.is_rounded {
        distance += ROUNDING;
    }
    distance
}

/// The cost of a consonant opposite a vowel that moves from `start` to `end`.
fn vowel_with_consonant(start: Vowel, end: Vowel, consonant: Consonant) -> i32 {
    if let Some(glide) = consonant.as_vowel() {
        // Either end of a diphthong may correspond to the glide, as the i of `ai` does to j.
        let nearest = vowel_distance(start, glide).min(vowel_distance(end, glide));
        return VOWEL_WITH_GLIDE + nearest * DISTANT_GLIDE / MAX_VOWEL_DISTANCE;
    }
    // An r often becomes this vowel, as in German `Tür`, so the two are as close as i and j.
    if consonant.manner == Manner::Rhotic && Some(start) == chart::vowel('ɐ') {
        return VOWEL_WITH_GLIDE;
    }
    if consonant.manner.is_sonorant() {
        VOWEL_WITH_SONORANT
    } else {
        VOWEL_WITH_OBSTRUENT
    }
}

fn two_consonants(first: Consonant, second: Consonant) -> i32 {
    if first == second {
        return 0;
    }
    let mut cost = DIFFERENT_CONSONANTS + place_cost(first, second) + manner_cost(first, second);
    if first.is_voiced != second.is_voiced {
        cost += VOICING;
    }
    cost
}

fn place_cost(first: Consonant, second: Consonant) -> i32 {
    let distance = position_in_tract(first.place) - position_in_tract(second.place);
    let distance = distance.abs().min(FAR_APART);
    let moves_freely = matches!(
        first.manner,
        Manner::Nasal | Manner::Lateral | Manner::Rhotic
    );
    if moves_freely && first.manner == second.manner {
        return distance * DISTANT_SONORANT_PLACES / FAR_APART;
    }
    let mut cost = distance * DISTANT_PLACES / FAR_APART;
    if first.place.is_labial() != second.place.is_labial() {
        cost += LABIAL_WITH_OTHER;
    }
    cost
}

/// Where a place lies on a scale from the lips to the glottis. The widest step is that from the
/// lips to the tongue.
fn position_in_tract(place: Place) -> i32 {
    match place {
        Place::Bilabial => 0,
        Place::Labiodental => 1,
        Place::Dental => 6,
        Place::Alveolar => 7,
        Place::Retroflex => 8,
        Place::Postalveolar => 9,
        Place::Palatal => 11,
        Place::Velar => 13,
        Place::Uvular => 14,
        Place::Pharyngeal => 16,
        Place::Glottal => 17,
    }
}

fn manner_cost(first: Consonant, second: Consonant) -> i32 {
    use Manner::{Affricate, Fricative, Glide, Lateral, Nasal, Rhotic, Stop};
    if first.manner == second.manner {
        return 0;
    }
    let less_sonorous = first.manner.min(second.manner);
    let more_sonorous = first.manner.max(second.manner);
    let are_both_back = first.place.min(second.place) >= Place::Velar;
    match (less_sonorous, more_sonorous) {
        (Stop, Affricate) => AFFRICATION,
        (Affricate, Fricative) => DEAFFRICATION,
        (Stop, Fricative) => SPIRANTISATION,
        (Fricative, Glide) => FRICATIVE_WITH_GLIDE,
        // The uvular r is a fricative too, and so is close to x.
        (Fricative, Rhotic) if are_both_back => FRICATIVE_WITH_GLIDE,
        (Lateral, _) => LATERAL_WITH_APPROXIMANT,
        (Nasal | Rhotic, _) => OTHER_SONORANTS,
        (Stop, Nasal) if first.place == second.place => OTHER_SONORANTS,
        _ => OTHER_MANNERS,
    }
}
