//! The features of a word's vowels and consonants, which only a generator uses.
//!
//! The *skeleton* of a word has its vowels, and one and the same unit for every consonant. Arabic
//! *kataba* and *darasa* both have the skeleton *CaCaCa*, and they inflect alike. Stored models
//! depend on every detail here.
//!
//! A *unit* is a letter, a mark or a phone. The generator reads a word from one end to the other,
//! and makes one edit at each *step*. The *position* is the number of units that it has read.

use std::ops::Range;

use ntvit_learn::hashing::Feature;

use super::history::History;
use super::{Template, add_affixes_as, feature, feature_of_units, unit_near};
use crate::guess::units::Unit;
use crate::guess::vowels::is_vowel;

/// The unit that stands for every consonant.
const CONSONANT: Unit = Unit::MAX;
/// Up to this many of the word's first vowels, and of its last, make a feature.
const MAX_VOWEL_AFFIX: usize = 2;
/// This many units at each end of the skeleton make a feature.
const END_LENGTH: usize = 4;
/// The units at these offsets from the position make a feature.
const WINDOW: Range<isize> = -2..3;
/// The vowels that are left to read are counted up to this number.
const MAX_VOWELS_LEFT: usize = 4;
/// Up to this many of the units that are left to read make a feature.
const MAX_UNITS_LEFT: usize = 8;

/// A word with all its consonants made alike.
pub(super) struct Skeleton {
    units: Vec<Unit>,
}

impl Skeleton {
    /// The skeleton of `word`, unless the word is empty or the model knows no vowels. `vowels` says
    /// for each unit whether it is a vowel.
    pub(super) fn new(word: &[Unit], vowels: &[bool]) -> Option<Self> {
        if word.is_empty() || vowels.is_empty() {
            return None;
        }
        let mut units = word.to_vec();
        for unit in &mut units {
            if !is_vowel(*unit, vowels) {
                *unit = CONSONANT;
            }
        }
        Some(Self { units })
    }

    /// Adds the features that hold at every step.
    pub(super) fn add_word_features(&self, features: &mut Vec<Feature>) {
        let vowels: Vec<Unit> = self.vowels_from(0).collect();
        add_affixes_as(Template::VowelAffix, &vowels, MAX_VOWEL_AFFIX, features);
        features.push(feature_of_units(Template::Skeleton, &self.units));
        if self.units.len() >= END_LENGTH {
            let start = &self.units[..END_LENGTH];
            let end = &self.units[self.units.len() - END_LENGTH..];
            features.push(end_feature(start, End::First));
            features.push(end_feature(end, End::Last));
        }
    }

    /// Adds the features that hold once `position` units have been read.
    #[inline]
    pub(super) fn add_position_features(&self, position: usize, features: &mut Vec<Feature>) {
        let window = WINDOW.map(|offset| unit_near(&self.units, position, offset));
        features.push(feature(Template::SkeletonWindow, window));

        let vowels_left = self.vowels_from(position).take(MAX_VOWELS_LEFT).count() as Unit;
        let next_unit = unit_near(&self.units, position, 0);
        features.push(feature(Template::VowelsLeft, [vowels_left, next_unit]));

        let units_left = self.units[position..].iter().take(MAX_UNITS_LEFT);
        features.push(feature(Template::SkeletonLeft, units_left.copied()));
    }

    /// Adds the last vowels of the output, which the vowels of an affix may have to harmonise with,
    /// as in Turkish *evler* and *atlar*.
    #[inline]
    pub(super) fn add_step_features(history: &History, features: &mut Vec<Feature>) {
        features.push(feature(Template::LastVowels, [history.vowels[0]]));
        features.push(feature(Template::LastVowels, history.vowels));
    }

    #[inline]
    fn vowels_from(&self, position: usize) -> impl Iterator<Item = Unit> {
        let units = self.units[position..].iter().copied();
        units.filter(|&unit| unit != CONSONANT)
    }
}

/// One end of a skeleton. Its number is hashed into a feature, so it must not change.
enum End {
    First = 0,
    Last = 1,
}

/// The feature of the units at one end of a skeleton.
fn end_feature(units: &[Unit], end: End) -> Feature {
    let values = units.iter().copied().chain([end as Unit]);
    feature(Template::SkeletonAffix, values)
}
