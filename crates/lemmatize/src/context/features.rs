//! Features as hashes (Weinberger et al., 2009), and the table of their weights. Stored models
//! depend on every hash here.

use crate::segmentation::shape::Shape;

/// A feature has a weight for each class, and in the place of [`EDGE`] one that all classes share.
pub(super) const LANES: usize = 32;
/// The class of what lies before and after a sentence.
pub(super) const EDGE: u8 = 0;
/// A stored weight counts in these units.
const STEP: f32 = 1.0 / 16.0;

#[derive(Clone, Copy)]
pub(super) enum Template {
    Shape,
    FormEnding,
    FormStart,
    Characters,
    Capital,
    Pair,
    Counts,
    Change,
    LemmaEnding,
    ListedLemma,
    Unchanged,
    PreviousClass,
    NeighbourWord,
    NeighbourShape,
    NeighbourAndChange,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Feature(pub(super) u32);

impl Feature {
    #[inline]
    pub(super) fn new<const N: usize>(template: Template, values: [u32; N]) -> Self {
        values
            .into_iter()
            .fold(Self(0).and(template as u32 + 1), Self::and)
    }

    #[inline]
    fn and(self, value: u32) -> Self {
        let mixed =
            (u64::from(self.0) << 32 | u64::from(value)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        Self((mixed >> 32) as u32 ^ (mixed as u32).rotate_right(16))
    }

    pub(super) fn with(self, text: &str) -> Self {
        text.bytes()
            .fold(self, |feature, byte| feature.and(byte.into()))
            .and(u32::MAX)
    }

    pub(super) fn after_class(class: u8) -> Self {
        Self::new(Template::PreviousClass, [class.into()])
    }
}

/// A token as the tokens beside it see it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Neighbour {
    word: Feature,
    shape: Shape,
}

impl Neighbour {
    /// A line of text may hold several sentences, so a full stop looks like the edge of one.
    pub(crate) const EDGE: Self = Self {
        word: Feature(0),
        shape: Shape::Stop,
    };

    pub(crate) fn of(token: &str, shape: Shape) -> Self {
        match shape {
            Shape::Stop => Self::EDGE,
            Shape::Number => Self {
                shape,
                ..Self::EDGE
            },
            _ => Self {
                word: Feature(0).with(&token.to_lowercase()),
                shape,
            },
        }
    }

    /// What the tokens before and after say about a class.
    #[inline]
    pub(super) fn class_features([before, after]: [Self; 2]) -> [Feature; 4] {
        [
            Feature::new(Template::NeighbourWord, [0, before.word.0]),
            Feature::new(Template::NeighbourWord, [1, after.word.0]),
            Feature::new(Template::NeighbourShape, [0, before.shape as u32]),
            Feature::new(Template::NeighbourShape, [1, after.shape as u32]),
        ]
    }

    /// What they say about a change from form to lemma. Only the shared weights of these count.
    #[inline]
    pub(super) fn change_features(both: [Self; 2], change: Feature) -> [Feature; 2] {
        [0, 1].map(|side| {
            Feature::new(
                Template::NeighbourAndChange,
                [side as u32, both[side].word.0, change.0],
            )
        })
    }
}

/// A sum of weights for each class.
pub(super) struct Scores([f32; LANES]);

impl Scores {
    pub(super) fn of(&self, class: u8) -> f32 {
        self.0[usize::from(EDGE)] + self.0[usize::from(class)]
    }
}

/// The weights of a feature lie side by side, from where its hash points.
pub(super) struct Weights(Vec<f32>);

impl Weights {
    /// `length` is a power of two.
    pub(super) fn zeros(length: usize) -> Self {
        Self(vec![0.0; length])
    }

    pub(super) fn from_stored(stored: &[i8]) -> Self {
        Self(
            stored
                .iter()
                .map(|&weight| f32::from(weight) * STEP)
                .collect(),
        )
    }

    pub(super) fn to_stored(&self) -> Vec<i8> {
        self.0
            .iter()
            .map(|weight| (weight / STEP).round() as i8)
            .collect()
    }

    #[inline]
    pub(super) fn place(&self, feature: Feature, class: u8) -> usize {
        (feature.0 as usize).wrapping_add(class.into()) & (self.0.len() - 1)
    }

    #[inline]
    pub(super) fn get(&self, feature: Feature, class: u8) -> f32 {
        self.0[self.place(feature, class)]
    }

    /// The weight of one class after another.
    #[inline]
    pub(super) fn of_step(&self, from: u8, to: u8) -> f32 {
        self.get(Feature::after_class(from), to)
    }

    pub(super) fn add(&mut self, place: usize, step: f32) {
        self.0[place] += step;
    }

    pub(super) fn sum(&self, features: &[Feature]) -> Scores {
        let mut sums = [0.0; LANES];
        for &feature in features {
            match self.0[self.place(feature, 0)..].first_chunk::<LANES>() {
                Some(row) => sums
                    .iter_mut()
                    .zip(row)
                    .for_each(|(sum, weight)| *sum += weight),
                None => sums
                    .iter_mut()
                    .zip(0..)
                    .for_each(|(sum, lane)| *sum += self.get(feature, lane)),
            }
        }
        Scores(sums)
    }
}
