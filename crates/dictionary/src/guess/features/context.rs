//! What a model is told besides its input word.
//!
//! A generator is told the tags of the wanted form, and some *siblings*, which are listed forms of
//! the same lemma. The sibling *sang* shows that *sing* changes its vowel, which helps with *sung*.
//! A guesser is at most told that the word had a capital, and that is passed as a tag too.
//!
//! A *unit* is a letter, a mark or a phone.

use ntvit_learn::hashing::Feature;
use ntvit_text::Tags;

use super::{Template, feature};
use crate::guess::units::{Unit, between_edges};

/// The hash of a *bare* tag, which is one without its `+`, such as `PL`.
pub(crate) type TagHash = u32;

/// The tags and the siblings that come with a word.
#[derive(Clone, Debug, Default)]
pub(crate) struct WordContext {
    /// The tags, as [`hash_tags`] gives them.
    pub(crate) tags: Box<[TagHash]>,
    /// The sibling whose tags are nearest to the wanted ones comes first.
    pub(crate) siblings: Box<[SiblingForm]>,
}

/// A listed form of the lemma that is being inflected.
#[derive(Clone, Debug)]
pub(crate) struct SiblingForm {
    pub(crate) units: Vec<Unit>,
    /// The form's tags, as [`hash_tags`] gives them.
    pub(crate) tags: Box<[TagHash]>,
}

/// Where an output's trigrams, its runs of three units, could have come from.
#[derive(Default)]
pub(crate) struct TrigramOrigins {
    /// How many of them a sibling has, but not the input.
    pub(crate) only_siblings: u32,
    /// How many of them the input has, but no sibling.
    pub(crate) only_input: u32,
}

/// The bare tags of `+N+PL`, without any empty ones.
pub(crate) fn bare_tags(attached: &str) -> impl Iterator<Item = &str> {
    Tags::attached(attached).filter(|tag| !tag.is_empty())
}

/// The distinct hashes of bare tags. They are sorted, so the order of the tags does not matter.
pub(crate) fn hash_tags<'t>(tags: impl IntoIterator<Item = &'t str>) -> Box<[TagHash]> {
    let mut hashes: Vec<TagHash> = tags.into_iter().map(hash_tag).collect();
    hashes.sort_unstable();
    hashes.dedup();
    hashes.into()
}

fn hash_tag(tag: &str) -> TagHash {
    feature(Template::Text, tag.chars())
}

impl WordContext {
    /// The context that has one bare tag and no siblings.
    pub(crate) fn of_tag(tag: &str) -> Self {
        Self {
            tags: hash_tags([tag]),
            siblings: Box::default(),
        }
    }

    /// One feature for all tags together, unless there are none.
    pub(crate) fn tag_set(&self) -> Option<Feature> {
        if self.tags.is_empty() {
            return None;
        }
        Some(feature(Template::TagSet, self.tags.iter().copied()))
    }

    /// Compares the trigrams of `output` with those of `input` and of the siblings. Without
    /// siblings, both counts are zero.
    pub(crate) fn trigram_origins(&self, input: &[Unit], output: &[Unit]) -> TrigramOrigins {
        let mut origins = TrigramOrigins::default();
        if self.siblings.is_empty() {
            return origins;
        }
        let input = between_edges(input);
        let mut siblings = Vec::new();
        for sibling in &self.siblings {
            siblings.extend(between_edges(&sibling.units));
        }
        for trigram in between_edges(output).windows(3) {
            let is_in_input = contains_run(&input, trigram);
            let is_in_sibling = contains_run(&siblings, trigram);
            if is_in_sibling && !is_in_input {
                origins.only_siblings += 1;
            } else if is_in_input && !is_in_sibling {
                origins.only_input += 1;
            }
        }
        origins
    }
}

/// Whether the units of `run` stand side by side somewhere in `word`.
#[inline(always)]
pub(super) fn contains_run(word: &[Unit], run: &[Unit]) -> bool {
    word.windows(run.len()).any(|window| window == run)
}
