//! The cost of a sound opposite a gap, such as the *h* when *hʊnt* is aligned with *ɔnd*.
//!
//! It is the sum of five parts, in hundredths. They depend on the sound itself, on its neighbours,
//! on how early it comes in its word, on the *site* where the gap falls in the other word, and on
//! the step before. A negative part makes a gap likelier.
//!
//! The numbers are kept by hand. The [parent module](super) says what they were tuned on, and how
//! to measure a change.

use std::sync::LazyLock;

use super::chart::{Consonant, Manner, Place, Vowel};
use super::sound::{Sound, SoundKind};
use crate::cost::HUNDREDTH;
use crate::model::ModelState;
use crate::step::{ByStep, Move};

// These depend on the sound that is lost.

/// A stop, an affricate or a fricative is lost: *t*, *s*.
const OBSTRUENT_GAP: i32 = 530;
/// A lateral or a rhotic is lost: *l*, *r*.
const LIQUID_GAP: i32 = 470;
/// A nasal is lost: *n*.
const NASAL_GAP: i32 = 320;
/// A glide is lost: *j*, *w*.
const GLIDE_GAP: i32 = 280;
/// A glottal or pharyngeal consonant of any manner is lost: *h*, *ʔ*.
const GLOTTAL_GAP: i32 = 200;
/// A long vowel or a diphthong is lost: *aː*, *ai*.
const LONG_VOWEL_GAP: i32 = 500;
/// A short vowel is lost: *a*.
const VOWEL_GAP: i32 = 310;
/// A short central vowel, from close to mid, is lost: *ə*, *ɨ*.
const SCHWA_GAP: i32 = 300;
/// A tone, a boundary or an unknown letter is lost.
const OTHER_GAP: i32 = 400;

// These depend on where the sound stands in its word.

/// The first sound of a word pays about this, and each later one a little less, because words wear
/// away from the end.
const EARLY_IN_WORD: i32 = 60;
/// A syllable's nucleus is lost beside a sonorant, which can carry the syllable instead: the *ə* of
/// *bɪtən*.
const NUCLEUS_BY_SONORANT: i32 = -110;
/// A vowel is lost straight after another nucleus.
const HIATUS: i32 = -160;
/// A consonant is lost between two nuclei: the *d* of *vida*.
const BETWEEN_VOWELS: i32 = -50;

// These depend on the site of the gap in the other word.

/// The gap stands at the start of the word, or after a tone or a boundary.
const AFTER_EDGE: i32 = -70;
/// The gap stands before a syllabic consonant, where the other word has a vowel: *bɪt-n̩*.
const BEFORE_SYLLABIC_CONSONANT: i32 = -310;
/// The gap separates a consonant from the nucleus that follows it.
const AFTER_ONSET: i32 = 70;

/// However the parts above add up, a gap costs at least this, and so is never free.
pub(crate) const MIN_GAP: i32 = 10;

// These depend on the step before.

/// The gap is the first of one or more gaps in a row.
const OPEN_RUN: i32 = 50;
/// The gap comes straight after a gap in the other word, which is called a switch.
const SWITCH: i32 = 110;
/// This is added to a switch if the sound that is lost is a vowel.
const SWITCH_TO_VOWEL: i32 = 160;

/// The cost of a gap opposite `sound`, before its surroundings count.
pub(crate) fn gap_cost(sound: Sound) -> i32 {
    match sound.kind {
        SoundKind::Consonant(consonant) => consonant_gap_cost(consonant),
        SoundKind::Vowel { start, end } if sound.is_long || start != end => LONG_VOWEL_GAP,
        SoundKind::Vowel { start, .. } if is_like_schwa(start) => SCHWA_GAP,
        SoundKind::Vowel { .. } => VOWEL_GAP,
        SoundKind::Tone | SoundKind::Boundary | SoundKind::Unknown => OTHER_GAP,
    }
}

fn consonant_gap_cost(consonant: Consonant) -> i32 {
    if consonant.place >= Place::Pharyngeal {
        return GLOTTAL_GAP;
    }
    match consonant.manner {
        Manner::Stop | Manner::Affricate | Manner::Fricative => OBSTRUENT_GAP,
        Manner::Nasal => NASAL_GAP,
        Manner::Lateral | Manner::Rhotic => LIQUID_GAP,
        Manner::Glide => GLIDE_GAP,
    }
}

fn is_like_schwa(vowel: Vowel) -> bool {
    vowel.backness == Vowel::CENTRAL && vowel.height <= Vowel::MID
}

/// A gap opposite a sound pays this once for each sound from there to the end of the word. It is
/// rounded down, and so is zero in a word of more than [`EARLY_IN_WORD`] sounds.
#[inline]
pub(crate) fn cost_per_later_sound(word_length: usize) -> i32 {
    let sounds = word_length.clamp(1, i32::MAX as usize);
    EARLY_IN_WORD / sounds as i32
}

/// The states of the model's automaton, which remember the last step. The first is the start.
pub(crate) fn states() -> Vec<ModelState> {
    let after_pairing = state_with_gap_costs(OPEN_RUN, OPEN_RUN);
    let after_deleting = state_with_gap_costs(0, SWITCH);
    let after_inserting = state_with_gap_costs(SWITCH, 0);
    vec![after_pairing, after_deleting, after_inserting]
}

fn state_with_gap_costs(delete: i32, insert: i32) -> ModelState {
    // These are the places in the list that `states` returns.
    const AFTER_PAIRING: usize = 0;
    const AFTER_DELETING: usize = 1;
    const AFTER_INSERTING: usize = 2;
    let pairing = Move {
        cost: 0,
        target: AFTER_PAIRING,
    };
    let deleting = Move {
        cost: i64::from(delete) * HUNDREDTH,
        target: AFTER_DELETING,
    };
    let inserting = Move {
        cost: i64::from(insert) * HUNDREDTH,
        target: AFTER_INSERTING,
    };
    ModelState {
        final_cost: 0,
        moves: ByStep::new(pairing, pairing, deleting, inserting),
    }
}

/// What gaps cost at one place in a word. There is a place for each symbol, and one for the end.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct GapPrice {
    /// The cost of a gap in the other word, opposite this place's symbol.
    pub(crate) opposite: i32,
    /// What is added to `opposite` if the step before left a gap in this word.
    pub(crate) switch: i32,
    /// What is added to each gap in this word that stands just before this place.
    pub(crate) site: i32,
}

/// A sound's part in its syllable, which is all that its neighbours' costs depend on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum SyllableRole {
    /// The space beyond either end of the word, or a tone or boundary, which ends a syllable.
    #[default]
    Edge,
    Vowel,
    /// A consonant that carries a syllable, as *n̩* does.
    SyllabicConsonant,
    /// Any other nasal, lateral, rhotic or glide.
    Sonorant,
    /// Any other stop, affricate or fricative.
    Obstruent,
    /// A symbol that is no known sound.
    Other,
}

/// The number of variants of [`SyllableRole`].
const ROLES: usize = 6;

impl SyllableRole {
    const ALL: [Self; ROLES] = [
        Self::Edge,
        Self::Vowel,
        Self::SyllabicConsonant,
        Self::Sonorant,
        Self::Obstruent,
        Self::Other,
    ];

    pub(crate) fn of(sound: Sound) -> Self {
        match sound.kind {
            SoundKind::Vowel { .. } => Self::Vowel,
            SoundKind::Consonant(_) if sound.is_syllabic => Self::SyllabicConsonant,
            SoundKind::Consonant(consonant) if consonant.manner.is_sonorant() => Self::Sonorant,
            SoundKind::Consonant(_) => Self::Obstruent,
            SoundKind::Tone | SoundKind::Boundary => Self::Edge,
            SoundKind::Unknown => Self::Other,
        }
    }

    /// Whether the sound is the peak of its syllable.
    fn is_nucleus(self) -> bool {
        matches!(self, Self::Vowel | Self::SyllabicConsonant)
    }

    /// Whether the sound is a consonant before or after the peak.
    fn is_margin(self) -> bool {
        matches!(self, Self::Sonorant | Self::Obstruent)
    }

    /// Whether the sound carries a syllable, or could if the vowel beside it were lost.
    fn can_carry_syllable(self) -> bool {
        matches!(self, Self::Sonorant | Self::SyllabicConsonant)
    }
}

/// What its neighbours add to the gaps at a sound with the role `here`.
fn surroundings_price(before: SyllableRole, here: SyllableRole, after: SyllableRole) -> GapPrice {
    let mut price = GapPrice::default();
    if here.is_nucleus() && (before.can_carry_syllable() || after.can_carry_syllable()) {
        price.opposite += NUCLEUS_BY_SONORANT;
    }
    if here == SyllableRole::Vowel && before.is_nucleus() {
        price.opposite += HIATUS;
    }
    if here.is_margin() && before.is_nucleus() && after.is_nucleus() {
        price.opposite += BETWEEN_VOWELS;
    }
    if here == SyllableRole::Vowel {
        price.switch += SWITCH_TO_VOWEL;
    }
    if before == SyllableRole::Edge {
        price.site += AFTER_EDGE;
    }
    if here == SyllableRole::SyllabicConsonant {
        price.site += BEFORE_SYLLABIC_CONSONANT;
    }
    if before.is_margin() && here.is_nucleus() {
        price.site += AFTER_ONSET;
    }
    price
}

/// What neighbours add to gaps, for every three roles in a row. This is needed for every symbol of
/// every word, and a table is faster than the tests of [`surroundings_price`].
pub(crate) struct SurroundingsTable([[[GapPrice; ROLES]; ROLES]; ROLES]);

impl SurroundingsTable {
    /// The one table, which is made when it is first needed.
    #[inline]
    pub(crate) fn shared() -> &'static Self {
        static TABLE: LazyLock<SurroundingsTable> = LazyLock::new(SurroundingsTable::new);
        &TABLE
    }

    fn new() -> Self {
        let mut prices = [[[GapPrice::default(); ROLES]; ROLES]; ROLES];
        for before in SyllableRole::ALL {
            for here in SyllableRole::ALL {
                for after in SyllableRole::ALL {
                    prices[before as usize][here as usize][after as usize] =
                        surroundings_price(before, here, after);
                }
            }
        }
        Self(prices)
    }

    /// What is added to the gaps at a sound with the role `here`.
    #[inline]
    pub(crate) fn get(
        &self,
        before: SyllableRole,
        here: SyllableRole,
        after: SyllableRole,
    ) -> GapPrice {
        self.0[before as usize][here as usize][after as usize]
    }
}
