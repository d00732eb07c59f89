//! All features of one input: the basic ones, and those of its vowels, tags and siblings.

use super::context::{Context, Sibling};
use super::history::History;
use crate::guess::features::{self, Template, feature};
use crate::guess::network::Feature;
use crate::guess::script::View;
use crate::guess::units::{EDGE, Unit};

const MAX_AFFIX: usize = 5;
const MAX_REPEAT: usize = 16;
/// More would crowd out the other features.
const MAX_TAGS: usize = 10;
/// A tag is given so many times, or the many features of the word would explain its affix away.
const TAG_WEIGHT: usize = 3;
const CONSONANT: Unit = Unit::MAX;

pub(crate) struct Extractor<'a> {
    pub(crate) word: Vec<Unit>,
    /// By unit. Only a generator has them.
    pub(crate) vowels: &'a [bool],
    /// The word with one unit for all consonants, if vowels are known.
    skeleton: Vec<Unit>,
    tags: &'a [u32],
    tag_set: Option<Feature>,
    siblings: Vec<ViewedSibling>,
}

struct ViewedSibling {
    /// In the direction of the view, with an edge at each end.
    units: Vec<Unit>,
    /// The tags that only it or only the wanted form has, and one hash for all those.
    differences: Vec<Feature>,
    difference: Feature,
}

impl ViewedSibling {
    fn new(sibling: &Sibling, wanted: &[u32], view: View) -> Self {
        let mut units = [&[EDGE], &*sibling.units, &[EDGE]].concat();
        if view.backwards {
            units.reverse();
        }
        let mut differences = Vec::new();
        for (side, own, other) in [(0, wanted, &*sibling.tags), (1, &*sibling.tags, wanted)] {
            let only_own = own.iter().filter(|tag| !other.contains(tag));
            differences.extend(only_own.map(|&tag| feature(Template::TagDifference, [side, tag])));
        }
        let difference = feature(Template::TagDifference, differences.iter().copied());
        Self {
            units,
            differences,
            difference,
        }
    }

    /// The length of its longest match with the end of what is written, and the unit after that.
    fn continuation(&self, written: &[Unit], at: usize) -> (u32, Unit) {
        let length = |end: usize| {
            let before = self.units[..end].iter().rev();
            let shared = before.zip(written).take_while(|(a, b)| a == b).count();
            if shared == end { written.len() } else { shared }
        };
        let ends = (1..self.units.len()).filter(|&end| self.units[end - 1] == written[0]);
        let best = ends.min_by_key(|&end| (written.len() - length(end), end.abs_diff(at + 1)));
        best.map_or((0, Unit::MAX), |end| (length(end) as u32, self.units[end]))
    }

    /// Its beginning and its ending, without what it shares there with `word`.
    fn affixes(&self, word: &[Unit]) -> Feature {
        let own = &self.units[1..self.units.len() - 1];
        let shared = |start: usize| {
            own[start..]
                .iter()
                .zip(word)
                .take_while(|(a, b)| a == b)
                .count()
        };
        let start = (0..own.len())
            .rev()
            .max_by_key(|&start| shared(start))
            .unwrap_or(0);
        let parts = [
            &own[..start],
            &own[start + shared(start)..],
            &word[shared(start)..],
        ];
        feature(Template::SiblingAffixes, parts.join(&EDGE))
    }
}

impl<'a> Extractor<'a> {
    /// `word` is already in the direction of `view`.
    pub(crate) fn new(
        word: Vec<Unit>,
        context: &'a Context,
        vowels: &'a [bool],
        view: View,
    ) -> Self {
        let class = |&unit: &Unit| {
            if features::is_vowel(unit, vowels) {
                unit
            } else {
                CONSONANT
            }
        };
        let skeleton = word
            .iter()
            .filter(|_| !vowels.is_empty())
            .map(class)
            .collect();
        let siblings = context.siblings.iter().filter(|_| !view.inverted);
        Self {
            siblings: siblings
                .map(|other| ViewedSibling::new(other, &context.tags, view))
                .collect(),
            tags: &context.tags[..context.tags.len().min(MAX_TAGS)],
            tag_set: context.tag_set(),
            word,
            vowels,
            skeleton,
        }
    }

    /// The features that hold at every step.
    pub(crate) fn of_word(&self, found: &mut Vec<Feature>) {
        let word = &self.word[..];
        features::of_word(word, MAX_AFFIX, |feature| found.push(feature));
        if !self.skeleton.is_empty() {
            let vowels = Vec::from_iter(self.skeleton.iter().copied().filter(|&u| u != CONSONANT));
            features::of_word(&vowels, 2, |own| {
                found.push(feature(Template::VowelAffix, [own]))
            });
            found.push(feature(Template::Skeleton, self.skeleton.iter().copied()));
            let ends = [self.skeleton.first_chunk::<4>(), self.skeleton.last_chunk()];
            for (side, end) in (0..).zip(ends.into_iter().flatten()) {
                found.push(feature(
                    Template::SkeletonAffix,
                    end.iter().copied().chain([side]),
                ));
            }
        }
        let Some(tag_set) = self.tag_set else { return };
        found.push(tag_set);
        for _ in 0..TAG_WEIGHT {
            found.extend(self.tags.iter().map(|&tag| feature(Template::Tag, [tag])));
        }
        for sibling in &self.siblings {
            let affixes = sibling.affixes(word);
            found.extend([
                affixes,
                feature(Template::WithDifference, [sibling.difference, affixes]),
            ]);
        }
        found.push(feature(Template::Siblings, [self.siblings.len() as u32]));
        found.extend(
            self.siblings
                .first()
                .iter()
                .flat_map(|s| s.differences.iter().take(MAX_TAGS)),
        );
    }

    /// Those that hold once `at` units are read.
    pub(crate) fn of_place(&self, at: usize, found: &mut Vec<Feature>) {
        features::of_place(&self.word, at, |feature| found.push(feature));
        let (before, rest) = self.word.split_at(at);
        // Reduplication: the next three units, or those after one more, have occurred before.
        let repeats = |skip: usize| {
            let next = rest.get(skip..skip + 3);
            next.is_some_and(|next| {
                before
                    .windows(3)
                    .rev()
                    .take(MAX_REPEAT)
                    .any(|own| own == next)
            })
        };
        if repeats(0) || repeats(1) {
            found.push(feature(Template::Repeats, [repeats(0), repeats(1)]));
            found.push(feature(
                Template::Repeats,
                [repeats(0).into(), rest[0], EDGE],
            ));
        }
        if !self.skeleton.is_empty() {
            let class = |offset| {
                self.skeleton
                    .get(at.wrapping_add_signed(offset))
                    .copied()
                    .unwrap_or(EDGE)
            };
            found.push(feature(Template::SkeletonWindow, (-2..3).map(class)));
            let vowels_left = self.skeleton[at..]
                .iter()
                .filter(|&&u| u != CONSONANT)
                .take(4)
                .count();
            found.push(feature(
                Template::VowelsLeft,
                [vowels_left as Unit, class(0)],
            ));
            found.push(feature(
                Template::SkeletonLeft,
                self.skeleton[at..].iter().take(8).copied(),
            ));
        }
        if let Some(tag_set) = self.tag_set {
            let place = [before.len().min(2) as u32, rest.len().min(4) as u32];
            found.push(feature(
                Template::PlaceWithTagSet,
                [tag_set, place[0], place[1]],
            ));
        }
        for (rank, sibling) in (0u32..).zip(&self.siblings) {
            let has = |start: isize, length| {
                let part = self
                    .word
                    .get(at.wrapping_add_signed(start)..)
                    .and_then(|rest| rest.get(..length));
                part.map_or(2, |part| {
                    sibling.units.windows(length).any(|own| own == part).into()
                })
            };
            found.push(feature(
                Template::SiblingHas,
                [rank, has(-1, 2), has(0, 2), has(-1, 3), has(1, 2)],
            ));
        }
    }

    /// Those that also depend on the edits so far.
    pub(crate) fn of_step(&self, at: usize, history: &History, found: &mut Vec<Feature>) {
        let unit = |at: usize| self.word.get(at).copied().unwrap_or(EDGE);
        history.features(unit(at), |feature| found.push(feature));
        if !self.skeleton.is_empty() {
            found.push(feature(Template::LastVowels, [history.vowels[0]]));
            found.push(feature(Template::LastVowels, history.vowels));
        }
        let Some(tag_set) = self.tag_set else { return };
        let (change, [last, before_last, ..]) = (history.open_change(), history.written);
        let left = self.word.len() - at;
        found.push(feature(
            Template::ChangeWithTagSet,
            [tag_set, change, (left == 0).into()],
        ));
        if change == 0 {
            let place = [at.min(1), left.min(4)].map(|count| count as u32);
            found.extend(
                self.tags
                    .iter()
                    .map(|&tag| feature(Template::PlaceWithTag, [tag, place[0], place[1]])),
            );
        } else {
            for &tag in self.tags {
                found.push(feature(Template::WrittenWithTag, [tag, last.into()]));
                found.push(feature(
                    Template::WrittenWithTag,
                    [tag, last.into(), before_last.into()],
                ));
            }
            let keys = self.tags.iter().chain([&tag_set, &0]);
            found.extend(
                keys.map(|&key| {
                    feature(Template::InsertedSkeleton, [key, history.inserted_skeleton])
                }),
            );
        }
        for (rank, sibling) in (0u32..).zip(&self.siblings) {
            let (length, next) = sibling.continuation(&history.written, at);
            let agreement = [unit(at), unit(at + 1), EDGE]
                .iter()
                .position(|&own| own == next);
            let agreement = agreement.unwrap_or(3) as u32;
            found.push(feature(
                Template::SiblingAgreement,
                [rank, length, agreement],
            ));
            if length > 1 {
                found.push(feature(
                    Template::SiblingNext,
                    [rank.min(1), (length > 3).into(), next.into()],
                ));
                found.push(feature(
                    Template::AgreementWithDifference,
                    [sibling.difference, agreement],
                ));
            }
        }
    }
}
