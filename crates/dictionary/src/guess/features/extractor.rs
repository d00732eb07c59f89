//! Gathers all features from which a *transducer* predicts its next edit. Here that is a network
//! which rewrites a word by keeping, deleting and inserting (`guess/model/transducer.rs`).
//!
//! They come in three groups, so that the sums of the first two can be reused:
//!
//! | group | depends on | example, for *walked* |
//! |---|---|---|
//! | word | the word and its context | it ends in *ed* |
//! | position | also how many units have been read | the next unit is *e* |
//! | step | also the edits so far | the last edit kept a unit |
//!
//! A guesser has the features of the letters, and at most one tag, which says that the word had a
//! capital. A generator also has those of the vowels, the wanted tags and the *siblings*, which are
//! listed forms of the same lemma. Stored models depend on every detail here, including the order.
//!
//! A *unit* is a letter, a mark or a phone. A *change* is a run of edits that keep nothing. A
//! *template* is a kind of feature, and its number seeds the feature's hash.

use std::ops::Range;

use ntvit_learn::hashing::{Feature, hash_sequence};

use super::context::{TagHash, WordContext};
use super::history::{History, NO_CHANGE};
use super::sibling::ViewedSibling;
use super::skeleton::Skeleton;
use super::{Template, add_affixes, capped, feature, feature_of_units, unit_near};
use crate::guess::script::View;
use crate::guess::units::{EDGE, Unit};

/// The longest beginning or ending of the word that is a feature.
const MAX_AFFIX: usize = 5;

/// The runs of one, two and three units that start at these offsets from the position are features.
const UNIGRAM_STARTS: Range<isize> = -5..6;
const BIGRAM_STARTS: Range<isize> = -3..3;
const TRIGRAM_STARTS: Range<isize> = -3..2;
/// Each such run has a template of its own: its length times this number, plus its offset.
const WINDOW_TEMPLATE_STRIDE: isize = 100;

/// The units that have been read, and those that are left, are counted up to these numbers.
const MAX_COUNT_READ: usize = 8;
const MAX_COUNT_LEFT: usize = 12;
/// Up to these lengths, all that has been read is one feature, and so is all that is left.
const MAX_TEXT_READ: usize = 6;
const MAX_TEXT_LEFT: usize = 10;
/// In a feature that also has tags, the position is counted more coarsely, since each combination
/// has fewer examples.
const MAX_COUNT_READ_WITH_TAG: usize = 1;
const MAX_COUNT_READ_WITH_TAG_SET: usize = 2;
const MAX_COUNT_LEFT_WITH_TAGS: usize = 4;

/// A run of this many units that has occurred before may be a reduplication.
const REPEAT_LENGTH: usize = 3;
/// Such a repeat is looked for among this many of the runs before the position.
const MAX_REPEAT_DISTANCE: usize = 16;

/// At most this many tags are features, since more would crowd out the other features.
const MAX_TAGS: usize = 10;
/// Each tag's feature is given this many times. Otherwise the network would credit the tag's affix
/// to the word's many other features.
const TAG_REPEATS: usize = 3;
/// The value that stands in a tag's place in a feature that does not depend on the tags.
const ANY_TAG: TagHash = 0;

/// Gives the features of one word, as one transducer sees it.
pub(crate) struct FeatureExtractor<'a> {
    /// The word, in the direction in which the transducer reads it.
    pub(crate) word: Vec<Unit>,
    /// Whether each unit is a vowel. It is empty in a guesser.
    pub(crate) vowels: &'a [bool],
    skeleton: Option<Skeleton>,
    tags: &'a [TagHash],
    /// One feature for all tags together, if there are any.
    tag_set: Option<Feature>,
    siblings: Vec<ViewedSibling>,
}

impl<'a> FeatureExtractor<'a> {
    /// `word` must already be in the direction of `view`.
    pub(crate) fn new(
        word: Vec<Unit>,
        context: &'a WordContext,
        vowels: &'a [bool],
        view: View,
    ) -> Self {
        let mut siblings = Vec::new();
        // Siblings are outputs, so they cannot guide a transducer that writes the input.
        if view != View::Inverse {
            for (rank, sibling) in (0..).zip(&context.siblings) {
                siblings.push(ViewedSibling::new(sibling, rank, &context.tags, view));
            }
        }
        Self {
            skeleton: Skeleton::new(&word, vowels),
            word,
            vowels,
            tags: &context.tags[..context.tags.len().min(MAX_TAGS)],
            tag_set: context.tag_set(),
            siblings,
        }
    }

    /// Adds the features that hold at every step.
    pub(crate) fn add_word_features(&self, features: &mut Vec<Feature>) {
        add_affixes(&self.word, MAX_AFFIX, features);
        if let Some(skeleton) = &self.skeleton {
            skeleton.add_word_features(features);
        }
        let Some(tag_set) = self.tag_set else {
            return;
        };
        features.push(tag_set);
        for _ in 0..TAG_REPEATS {
            for &tag in self.tags {
                features.push(feature(Template::Tag, [tag]));
            }
        }
        for sibling in &self.siblings {
            sibling.add_word_features(&self.word, features);
        }
        let sibling_count = self.siblings.len() as u32;
        features.push(feature(Template::SiblingCount, [sibling_count]));
        if let Some(nearest) = self.siblings.first() {
            features.extend(nearest.tag_differences.iter().take(MAX_TAGS));
        }
    }

    /// Adds the features that hold once `position` units have been read.
    pub(crate) fn add_position_features(&self, position: usize, features: &mut Vec<Feature>) {
        let (read, left) = self.word.split_at(position);
        self.add_windows(position, 1, UNIGRAM_STARTS, features);
        self.add_windows(position, 2, BIGRAM_STARTS, features);
        self.add_windows(position, 3, TRIGRAM_STARTS, features);
        add_progress(read, left, features);
        add_reduplication(read, left, features);
        if let Some(skeleton) = &self.skeleton {
            skeleton.add_position_features(position, features);
        }
        if let Some(tag_set) = self.tag_set {
            let count_read = capped(read.len(), MAX_COUNT_READ_WITH_TAG_SET);
            let count_left = capped(left.len(), MAX_COUNT_LEFT_WITH_TAGS);
            let values = [tag_set, count_read, count_left];
            features.push(feature(Template::PositionWithTagSet, values));
        }
        for sibling in &self.siblings {
            sibling.add_position_features(&self.word, position, features);
        }
    }

    /// Adds the features that also depend on the edits so far.
    pub(crate) fn add_step_features(
        &self,
        position: usize,
        history: &History,
        features: &mut Vec<Feature>,
    ) {
        history.add_features(unit_near(&self.word, position, 0), features);
        if self.skeleton.is_some() {
            Skeleton::add_step_features(history, features);
        }
        let Some(tag_set) = self.tag_set else {
            return;
        };
        let open_change = history.open_change();
        let is_at_end = position == self.word.len();
        let values = [tag_set, open_change, u32::from(is_at_end)];
        features.push(feature(Template::ChangeWithTagSet, values));
        if open_change == NO_CHANGE {
            self.add_tags_before_change(position, features);
        } else {
            self.add_tags_within_change(tag_set, history, features);
        }
        for sibling in &self.siblings {
            sibling.add_step_features(&self.word, position, history, features);
        }
    }

    /// Adds the runs of `length` units that start at each of these offsets from `position`.
    #[inline(always)]
    fn add_windows(
        &self,
        position: usize,
        length: isize,
        starts: Range<isize>,
        features: &mut Vec<Feature>,
    ) {
        for start in starts {
            let template = (WINDOW_TEMPLATE_STRIDE * length + start) as u32;
            let offsets = start..start + length;
            let units = offsets.map(|offset| unit_near(&self.word, position, offset));
            features.push(hash_sequence(template, units));
        }
    }

    /// Adds the features from which the network learns where in a word each tag's affix starts.
    #[inline]
    fn add_tags_before_change(&self, position: usize, features: &mut Vec<Feature>) {
        let count_read = capped(position, MAX_COUNT_READ_WITH_TAG);
        let count_left = capped(self.word.len() - position, MAX_COUNT_LEFT_WITH_TAGS);
        for &tag in self.tags {
            let values = [tag, count_read, count_left];
            features.push(feature(Template::PositionWithTag, values));
        }
    }

    /// Adds the features from which the network learns how each tag's affix goes on.
    #[inline]
    fn add_tags_within_change(
        &self,
        tag_set: Feature,
        history: &History,
        features: &mut Vec<Feature>,
    ) {
        let last = u32::from(history.written[0]);
        let second_last = u32::from(history.written[1]);
        for &tag in self.tags {
            features.push(feature(Template::WrittenWithTag, [tag, last]));
            features.push(feature(Template::WrittenWithTag, [tag, last, second_last]));
        }
        let inserted = history.inserted_skeleton;
        for &tag in self.tags {
            features.push(feature(Template::InsertedSkeleton, [tag, inserted]));
        }
        features.push(feature(Template::InsertedSkeleton, [tag_set, inserted]));
        features.push(feature(Template::InsertedSkeleton, [ANY_TAG, inserted]));
    }
}

/// Adds the features of how much of the word has been `read`, and how much is `left`.
#[inline]
fn add_progress(read: &[Unit], left: &[Unit], features: &mut Vec<Feature>) {
    let count_read = capped(read.len(), MAX_COUNT_READ);
    let count_left = capped(left.len(), MAX_COUNT_LEFT);
    features.push(feature(Template::UnitsRead, [count_read]));
    features.push(feature(Template::UnitsLeft, [count_left]));
    if read.len() <= MAX_TEXT_READ {
        features.push(feature_of_units(Template::TextRead, read));
    }
    if left.len() <= MAX_TEXT_LEFT {
        features.push(feature_of_units(Template::TextLeft, left));
    }
}

/// Adds features if what is `left` starts like something that has been `read`. One unit may come
/// between, as the hyphen does in Indonesian *buku-buku*.
#[inline]
fn add_reduplication(read: &[Unit], left: &[Unit], features: &mut Vec<Feature>) {
    let Some((&next_unit, after_next)) = left.split_first() else {
        return;
    };
    let repeats_at_once = starts_with_repeat(read, left);
    let repeats_after_one = starts_with_repeat(read, after_next);
    if repeats_at_once || repeats_after_one {
        let where_it_repeats = [repeats_at_once, repeats_after_one];
        features.push(feature(Template::Repeats, where_it_repeats));
        // The third value keeps this feature apart from the one above.
        let with_next_unit = [Unit::from(repeats_at_once), next_unit, EDGE];
        features.push(feature(Template::Repeats, with_next_unit));
    }
}

/// Whether the first units of `upcoming` occur near the end of `read`.
#[inline]
fn starts_with_repeat(read: &[Unit], upcoming: &[Unit]) -> bool {
    let Some(start) = upcoming.get(..REPEAT_LENGTH) else {
        return false;
    };
    let mut recent_runs = read.windows(REPEAT_LENGTH).rev().take(MAX_REPEAT_DISTANCE);
    recent_runs.any(|run| run == start)
}
