//! Feature templates, hashed (Weinberger et al., 2009). A stored model depends on every detail here.
//!
//! | file | job |
//! |---|---|
//! | `context` | the tags and the sibling forms that come with a word |
//! | `history` | what the features see of the edits so far |
//! | `extractor` | all features of one step of a transducer |

pub(super) mod context;
pub(super) mod extractor;
pub(super) mod history;

use crate::guess::network::Feature;
use crate::guess::units::{EDGE, Unit};

/// The numbers seed the hashes.
#[derive(Clone, Copy)]
pub(crate) enum Template {
    Pattern = 0,
    Prefix = 1,
    Suffix = 2,
    UnitsRead = 4,
    UnitsLeft = 5,
    TextRead = 6,
    TextLeft = 7,
    LastWritten = 10,
    SecondLastWritten = 11,
    ThirdLastWritten = 12,
    LastAction = 13,
    LastTwoActions = 14,
    LastTwoKinds = 15,
    LastActionAndNextUnit = 16,
    LastChange = 17,
    OpeningChange = 18,
    UnitsKept = 19,
    UnitsWritten = 20,
    InsertsInARow = 21,
    AllChanges = 22,
    LemmaAffix = 30,
    Text = 31,
    AddedPrefix = 32,
    Ending = 33,
    BothEndings = 34,
    AllAffixes = 35,
    LengthDifference = 36,
    EndingTrigram = 37,
    Bias = 38,
    VowelAffix = 40,
    Skeleton = 41,
    SkeletonAffix = 42,
    SkeletonWindow = 43,
    SkeletonLeft = 44,
    VowelsLeft = 45,
    LastVowels = 46,
    Tag = 47,
    TagSet = 48,
    WithTagSet = 49,
    PlaceWithTagSet = 50,
    ChangeWithTagSet = 51,
    WrittenWithTag = 52,
    TagDifference = 53,
    WithDifference = 54,
    Siblings = 55,
    SiblingAffixes = 56,
    SiblingHas = 57,
    SiblingAgreement = 58,
    SiblingNext = 59,
    AgreementWithDifference = 60,
    PlaceWithTag = 61,
    InsertedSkeleton = 62,
    Repeats = 63,
}

#[inline]
pub(crate) fn mix(hash: u32, value: u32) -> u32 {
    let product = (u64::from(hash) << 32 | u64::from(value))
        .wrapping_add(1)
        .wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((product ^ product >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32) as u32
}

#[inline]
pub(crate) fn feature<T: Into<u32>>(
    template: Template,
    values: impl IntoIterator<Item = T>,
) -> Feature {
    hash(template as u32, values)
}

#[inline]
fn hash<T: Into<u32>>(seed: u32, values: impl IntoIterator<Item = T>) -> u32 {
    values
        .into_iter()
        .fold(seed, |hash, value| mix(hash, value.into()))
}

pub(crate) fn hash_text(text: &str) -> u32 {
    feature(Template::Text, text.chars())
}

#[inline]
pub(crate) fn is_vowel(unit: Unit, vowels: &[bool]) -> bool {
    vowels.get(usize::from(unit)) == Some(&true)
}

/// The word's beginnings and endings, up to the `longest`.
#[inline]
pub(crate) fn of_word(word: &[Unit], longest: usize, mut add: impl FnMut(Feature)) {
    for length in 1..=longest.min(word.len()) {
        add(feature(Template::Prefix, word[..length].iter().copied()));
        add(feature(
            Template::Suffix,
            word[word.len() - length..].iter().copied(),
        ));
    }
}

/// What stands around the unit `at`.
#[inline]
pub(crate) fn of_place(word: &[Unit], at: usize, mut add: impl FnMut(Feature)) {
    let unit = |offset: isize| {
        word.get(at.wrapping_add_signed(offset))
            .copied()
            .unwrap_or(EDGE)
    };
    for (length, starts) in [(1, -5..6), (2, -3..3), (3, -3..2)] {
        for start in starts {
            // Each window is a template of its own.
            add(hash(
                (100 * length + start) as u32,
                (start..start + length).map(unit),
            ));
        }
    }
    let (before, rest) = word.split_at(at);
    add(feature(Template::UnitsRead, [before.len().min(8) as u32]));
    add(feature(Template::UnitsLeft, [rest.len().min(12) as u32]));
    if before.len() <= 6 {
        add(feature(Template::TextRead, before.iter().copied()));
    }
    if rest.len() <= 10 {
        add(feature(Template::TextLeft, rest.iter().copied()));
    }
}
