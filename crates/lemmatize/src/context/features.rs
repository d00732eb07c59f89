//! How the context model's features are hashed, and the features that a token gets from its
//! neighbours.
//!
//! A *feature* is a fact such as "the word before is *the*". Its *template* is the kind of fact,
//! here "the word before is", and its values fill that in. The model knows only the hash of both,
//! so stored models depend on every number and every hash in this file.

use ntvit_learn::hashing::{Feature, mix_once};

use crate::segmentation::shape::Shape;

/// Ends a text in a hash, so that *a* and *bc* differ from *ab* and *c*. It is no byte's value.
const END_OF_TEXT: u32 = u32::MAX;

/// The value that says that a feature is about the token before.
const BEFORE: u32 = 0;
/// The value that says that a feature is about the token after.
const AFTER: u32 = 1;

/// A kind of feature. The number 12 is missing because `ntvit_learn::crf` uses it for the
/// transitions between classes.
#[derive(Clone, Copy)]
pub(super) enum ContextTemplate {
    /// The word's shape, whether it starts a sentence, and whether it is listed.
    Shape = 1,
    /// The last letters of an unlisted word.
    FormEnding = 2,
    /// The first letters of an unlisted word.
    FormStart = 3,
    /// Whether an unlisted word has a hyphen, a full stop or a digit, and how short it is.
    Characters = 4,
    /// The capitals of the lemma, together with those of the word.
    Capital = 5,
    /// A listed form together with its lemma.
    Pair = 6,
    /// How often the pair and the form occur in the dictionary's text.
    Counts = 7,
    /// The ending that an unlisted word loses, and the one that its lemma gains.
    Change = 8,
    /// The last letters of an unlisted word's lemma.
    LemmaEnding = 9,
    /// Whether the dictionary knows an unlisted word's lemma from other forms.
    ListedLemma = 10,
    /// Whether an unlisted word is its own lemma.
    Unchanged = 11,
    /// The word before or after.
    NeighbourWord = 13,
    /// The shape of the word before or after.
    NeighbourShape = 14,
    /// The word before or after, together with the change from form to lemma.
    NeighbourAndChange = 15,
}

impl ContextTemplate {
    /// The feature of this kind that has these numbers as its values.
    #[inline]
    pub(super) fn with_values<const N: usize>(self, values: [u32; N]) -> Feature {
        let mut hash = mix_once(0, self as u32);
        for value in values {
            hash = mix_once(hash, value);
        }
        hash
    }

    /// The feature of this kind that has these texts as its values.
    pub(super) fn with_texts<'a>(self, texts: impl IntoIterator<Item = &'a str>) -> Feature {
        let mut hash = self.with_values([]);
        for text in texts {
            hash = mix_text(hash, text);
        }
        hash
    }
}

fn mix_text(mut hash: u32, text: &str) -> u32 {
    for byte in text.bytes() {
        hash = mix_once(hash, u32::from(byte));
    }
    mix_once(hash, END_OF_TEXT)
}

/// A token as the tokens beside it see it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NeighbourToken {
    /// The hash of the token in small letters, or zero if only its shape matters.
    word: u32,
    shape: Shape,
}

impl NeighbourToken {
    /// What lies before and after a sentence.
    pub(crate) const EDGE: Self = Self {
        word: 0,
        shape: Shape::Stop,
    };

    /// Describes `token`, which has `shape`.
    pub(crate) fn of(token: &str, shape: Shape) -> Self {
        match shape {
            // A line of text may hold several sentences, so a full stop looks like an edge.
            Shape::Stop => Self::EDGE,
            // All numbers look alike, so what is learnt beside 1990 holds beside 2024 too.
            Shape::Number => Self { word: 0, shape },
            _ => Self {
                word: mix_text(0, &token.to_lowercase()),
                shape,
            },
        }
    }
}

/// The tokens on both sides of a token.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub(super) before: NeighbourToken,
    pub(super) after: NeighbourToken,
}

impl Surroundings {
    /// The features that favour a class, which is a part of speech with or without a capital. For
    /// example, *the* before a word favours a noun.
    #[inline]
    pub(super) fn class_features(self) -> [Feature; 4] {
        [
            ContextTemplate::NeighbourWord.with_values([BEFORE, self.before.word]),
            ContextTemplate::NeighbourWord.with_values([AFTER, self.after.word]),
            ContextTemplate::NeighbourShape.with_values([BEFORE, self.before.shape as u32]),
            ContextTemplate::NeighbourShape.with_values([AFTER, self.after.shape as u32]),
        ]
    }

    /// The features that favour a `change` from form to lemma, whatever the class is. In Spanish,
    /// *a* after *fue* favours the lemma *ir* over *ser*, though both are verbs.
    #[inline]
    pub(super) fn change_features(self, change: Feature) -> [Feature; 2] {
        [
            ContextTemplate::NeighbourAndChange.with_values([BEFORE, self.before.word, change]),
            ContextTemplate::NeighbourAndChange.with_values([AFTER, self.after.word, change]),
        ]
    }
}
