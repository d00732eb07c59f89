//! What a transducer is told besides its input: tags, and other forms of the same lemma.

use super::{Template, feature, hash_text};
use crate::guess::network::Feature;
use crate::guess::units::{EDGE, Unit};

/// Empty for a guess at a word in lower case.
#[derive(Clone, Debug, Default)]
pub(crate) struct Context {
    /// Sorted hashes.
    pub(crate) tags: Box<[u32]>,
    /// The nearest first.
    pub(crate) siblings: Box<[Sibling]>,
}

/// A listed form of the lemma that is being inflected. It shows the stem and the inflection class.
#[derive(Clone, Debug)]
pub(crate) struct Sibling {
    pub(crate) units: Vec<Unit>,
    /// Sorted hashes.
    pub(crate) tags: Box<[u32]>,
}

/// The bare tags of `+N+PL` or `N+PL`.
pub(crate) fn split_tags(tags: &str) -> impl Iterator<Item = &str> {
    tags.split('+').filter(|tag| !tag.is_empty())
}

pub(crate) fn hash_tags<'t>(tags: impl IntoIterator<Item = &'t str>) -> Box<[u32]> {
    let mut hashes = Vec::from_iter(tags.into_iter().map(hash_text));
    hashes.sort_unstable();
    hashes.dedup();
    hashes.into()
}

impl Context {
    pub(crate) fn of_tags<'t>(tags: impl IntoIterator<Item = &'t str>) -> Self {
        Self {
            tags: hash_tags(tags),
            siblings: Box::default(),
        }
    }

    /// One hash for all tags, if there are any.
    pub(crate) fn tag_set(&self) -> Option<Feature> {
        (!self.tags.is_empty()).then(|| feature(Template::TagSet, self.tags.iter().copied()))
    }

    /// Of the trigrams of `output`: how many only the siblings have, and how many only `input` has.
    pub(crate) fn trigram_sources(&self, input: &[Unit], output: &[Unit]) -> [f32; 2] {
        if self.siblings.is_empty() {
            return [0.0; 2];
        }
        let padded = |word: &[Unit]| [&[EDGE], word, &[EDGE]].concat();
        let has = |word: &[Unit], trigram| word.windows(3).any(|own| own == trigram);
        let siblings = Vec::from_iter(self.siblings.iter().flat_map(|other| padded(&other.units)));
        let (input, output, mut counts) = (padded(input), padded(output), [0.0; 2]);
        for trigram in output.windows(3) {
            let is_in_input = has(&input, trigram);
            if is_in_input != has(&siblings, trigram) {
                counts[usize::from(is_in_input)] += 1.0;
            }
        }
        counts
    }
}
