//! The features from which the networks of a guesser or a generator learn.
//!
//! A *feature* is a fact about an input, such as "the word ends in *ed*". It is the hash of a
//! [`Template`], here "ends in", and of some values, here *e* and *d*.
//!
//! A stored model knows its features only by their hashes, and sums their embeddings in the order
//! in which they come. So nothing in this folder may change without a new file format: no number,
//! no limit and no order.
//!
//! | file | job |
//! |---|---|
//! | `template.rs` | the kinds of feature |
//! | `context.rs` | the tags, and the other forms of the lemma, that come with a word |
//! | `history.rs` | the features of the edits so far |
//! | `skeleton.rs` | the features of a word's pattern of vowels and consonants |
//! | `sibling.rs` | the features of another form of the same lemma |
//! | `extractor.rs` | all features from which a transducer predicts its next edit |
//!
//! Words are read in *units*, which are letters, marks or phones. A *transducer* here is a network
//! that rewrites a word, one edit at a time.

pub(super) mod context;
pub(super) mod extractor;
pub(super) mod history;
mod sibling;
mod skeleton;
mod template;

use ntvit_learn::hashing::{Feature, hash_sequence};

pub(super) use self::template::Template;
use crate::guess::units::{EDGE, Unit};

/// The feature that `template` makes of `values`.
#[inline]
pub(super) fn feature<T: Into<u32>>(
    template: Template,
    values: impl IntoIterator<Item = T>,
) -> Feature {
    hash_sequence(template as u32, values)
}

/// The feature that `template` makes of a run of units.
#[inline]
pub(super) fn feature_of_units(template: Template, units: &[Unit]) -> Feature {
    feature(template, units.iter().copied())
}

/// The feature that every input has. It lets a network learn how common each class is.
pub(super) fn bias_feature() -> Feature {
    feature(Template::Bias, [0u32])
}

/// Adds a feature for each beginning and each ending of `word`, of up to `max_length` units.
#[inline]
pub(super) fn add_affixes(word: &[Unit], max_length: usize, features: &mut Vec<Feature>) {
    for length in 1..=max_length.min(word.len()) {
        let prefix = &word[..length];
        let suffix = &word[word.len() - length..];
        features.push(feature_of_units(Template::Prefix, prefix));
        features.push(feature_of_units(Template::Suffix, suffix));
    }
}

/// Like [`add_affixes`], for a second word of the same input. Each feature is hashed again with
/// `template`, which tells it apart from the same feature of the first word.
pub(super) fn add_affixes_as(
    template: Template,
    word: &[Unit],
    max_length: usize,
    features: &mut Vec<Feature>,
) {
    let first_added = features.len();
    add_affixes(word, max_length, features);
    for affix in &mut features[first_added..] {
        *affix = feature(template, [*affix]);
    }
}

/// The unit `offset` places from `position`, or [`EDGE`] if that is outside the word.
#[inline]
fn unit_near(word: &[Unit], position: usize, offset: isize) -> Unit {
    // An index before the start wraps around to a huge one, which is outside the word too.
    let index = position.wrapping_add_signed(offset);
    word.get(index).copied().unwrap_or(EDGE)
}

/// A count as a feature's value. All counts from `limit` on are alike.
#[inline]
pub(super) fn capped(count: usize, limit: usize) -> u32 {
    count.min(limit) as u32
}
