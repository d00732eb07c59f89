//! Feature templates, hashed (Weinberger et al., 2009). A stored model depends on every detail here.

use super::script::Edit;
use super::units::{EDGE, Unit};

/// A hash of a template and its values.
pub(super) type Feature = u32;

/// The numbers seed the hashes.
#[derive(Clone, Copy)]
pub(super) enum Template {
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
pub(super) fn mix(hash: u32, value: u32) -> u32 {
    let product = (u64::from(hash) << 32 | u64::from(value))
        .wrapping_add(1)
        .wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((product ^ product >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32) as u32
}

#[inline]
pub(super) fn feature<T: Into<u32>>(
    template: Template,
    values: impl IntoIterator<Item = T>,
) -> Feature {
    hash(template as u32, values)
}

#[inline]
fn hash<T: Into<u32>>(seed: u32, values: impl IntoIterator<Item = T>) -> u32 {
    values.into_iter().fold(seed, |hash, value| mix(hash, value.into()))
}

pub(super) fn hash_text(text: &str) -> u32 {
    feature(Template::Text, text.chars())
}

#[inline]
pub(super) fn is_vowel(unit: Unit, vowels: &[bool]) -> bool {
    vowels.get(usize::from(unit)) == Some(&true)
}

/// The word's beginnings and endings, up to the `longest`.
#[inline]
pub(super) fn of_word(word: &[Unit], longest: usize, mut add: impl FnMut(Feature)) {
    for length in 1..=longest.min(word.len()) {
        add(feature(Template::Prefix, word[..length].iter().copied()));
        add(feature(Template::Suffix, word[word.len() - length..].iter().copied()));
    }
}

/// What stands around the unit `at`.
#[inline]
pub(super) fn of_place(word: &[Unit], at: usize, mut add: impl FnMut(Feature)) {
    let unit = |offset: isize| word.get(at.wrapping_add_signed(offset)).copied().unwrap_or(EDGE);
    for (length, starts) in [(1, -5..6), (2, -3..3), (3, -3..2)] {
        for start in starts {
            // Each window is a template of its own.
            add(hash((100 * length + start) as u32, (start..start + length).map(unit)));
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

/// The state of the transducer: all that the features see of the edits so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct History {
    /// The latest first.
    pub(super) written: [Unit; 5],
    pub(super) vowels: [Unit; 2],
    edits: [u32; 2],
    /// Hashes of the latest stretch of changes, of the one that began the word, and of all.
    change: u32,
    opening: u32,
    all: u32,
    /// A hash of the units inserted since the last kept one, with all vowels alike.
    pub(super) inserted_skeleton: u32,
    /// Counted up to a few.
    kept: u8,
    length: u8,
    pub(super) inserts_in_a_row: u8,
}

impl History {
    pub(super) fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The hash of the changes since the last kept unit, or 0 if there are none.
    pub(super) fn open_change(&self) -> u32 {
        if self.edits[0] == 1 { 0 } else { self.change }
    }

    #[must_use]
    #[inline]
    pub(super) fn then(self, edit: Edit, vowels: &[bool]) -> Self {
        let mut next = Self { edits: [edit.action(), self.edits[0]], inserts_in_a_row: 0, ..self };
        if let Some(unit) = edit.written() {
            let [a, b, c, d, _] = self.written;
            next.written = [unit, a, b, c, d];
            if is_vowel(unit, vowels) {
                next.vowels = [unit, self.vowels[0]];
            }
            next.length = (self.length + 1).min(6);
        }
        if edit.is_keep() {
            next.inserted_skeleton = 0;
            next.kept = (self.kept + 1).min(4);
            return next;
        }
        next.all = mix(self.all, edit.code());
        next.change = mix(self.open_change(), edit.code());
        if self.kept == 0 {
            next.opening = next.change;
        }
        if let Edit::Insert(unit) = edit {
            next.inserted_skeleton =
                mix(self.inserted_skeleton, if is_vowel(unit, vowels) { 0 } else { unit.into() });
            next.inserts_in_a_row = self.inserts_in_a_row.saturating_add(1);
        }
        next
    }

    /// `next` is the unit to be read.
    #[inline]
    pub(super) fn features(&self, next: Unit, mut add: impl FnMut(Feature)) {
        let Self { written, edits, change, opening, kept, length, .. } = *self;
        for count in 1..=3 {
            add(feature(Template::LastWritten, written[..count].iter().copied()));
        }
        add(feature(Template::SecondLastWritten, [written[1]]));
        add(feature(Template::ThirdLastWritten, [written[2]]));
        add(feature(Template::LastAction, [edits[0]]));
        add(feature(Template::LastTwoActions, edits));
        add(feature(Template::LastTwoKinds, edits.map(|edit| edit & 3)));
        add(feature(Template::LastActionAndNextUnit, [edits[0], next.into()]));
        add(feature(Template::LastChange, [change, (edits[0] == 1).into()]));
        add(feature(Template::OpeningChange, [opening]));
        add(feature(Template::UnitsKept, [kept]));
        add(feature(Template::UnitsWritten, [length]));
        add(feature(Template::InsertsInARow, [self.inserts_in_a_row, (change == 0).into()]));
        add(feature(Template::AllChanges, [self.all]));
    }
}
