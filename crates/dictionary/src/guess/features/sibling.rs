//! The features that a generator takes from a *sibling*, which is a listed form of the lemma that
//! it is inflecting.
//!
//! A sibling shows the lemma's inflection class by its affixes, and any change of the stem by how
//! it goes on from what has been written. When *Ha* has been written for a plural of *Haus*, the
//! sibling *Häuser* suggests a diaeresis. Stored models depend on every detail here.
//!
//! A *unit* is a letter, a mark or a phone. A *transducer* is one of the generator's networks,
//! which reads the lemma from one end and makes an edit at each *step*. The *position* is the
//! number of units that it has read.

use ntvit_learn::hashing::Feature;
use ntvit_text::stem::common_prefix;

use super::context::{SiblingForm, TagHash, contains_run};
use super::history::{History, REMEMBERED_UNITS};
use super::{Template, feature, unit_near};
use crate::guess::script::View;
use crate::guess::units::{EDGE, Unit, between_edges};

/// A sibling that matches fewer of the last written units says too little about the next one.
const MIN_USEFUL_MATCH: u32 = 2;
/// A match of this many units is told apart from shorter ones.
const LONG_MATCH: u32 = 4;

/// A sibling, prepared for one transducer and one set of wanted tags.
pub(super) struct ViewedSibling {
    /// Its place among the siblings. The one with the nearest tags has rank 0.
    rank: u32,
    /// Its units in the transducer's direction, with [`EDGE`] at each end.
    units: Vec<Unit>,
    /// A feature for each tag that only the sibling has, or only the wanted form.
    pub(super) tag_differences: Vec<Feature>,
    /// One hash of all those differences.
    difference_hash: Feature,
}

/// Which of the two forms has a tag that the other lacks.
#[derive(Clone, Copy)]
enum TagOwner {
    WantedForm = 0,
    Sibling = 1,
}

/// Whether the sibling has some run of the input's units.
enum RunInSibling {
    Absent = 0,
    Present = 1,
    /// The run would reach beyond an end of the input.
    NoSuchRun = 2,
}

/// How a sibling goes on from the end of the output so far.
struct Continuation {
    /// How many of the last written units the sibling matches.
    match_length: u32,
    /// The unit that follows the match in the sibling.
    next_unit: Unit,
}

impl Continuation {
    /// The continuation of a sibling that lacks even the last written unit.
    const NONE: Self = Self {
        match_length: 0,
        next_unit: Unit::MAX,
    };
}

/// How a sibling's next unit compares with the input, and so which edit it suggests.
#[derive(Clone, Copy)]
enum Agreement {
    /// It is the input's next unit, which suggests keeping that.
    NextUnit = 0,
    /// It is the unit after that, which suggests a deletion.
    UnitAfterNext = 1,
    /// The sibling ends here.
    End = 2,
    /// It is another unit, which suggests an insertion.
    Other = 3,
}

impl ViewedSibling {
    pub(super) fn new(sibling: &SiblingForm, rank: u32, wanted: &[TagHash], view: View) -> Self {
        let mut units = between_edges(&sibling.units);
        if view.reads_backwards() {
            units.reverse();
        }
        let mut differences = Vec::new();
        add_tag_differences(
            TagOwner::WantedForm,
            wanted,
            &sibling.tags,
            &mut differences,
        );
        add_tag_differences(TagOwner::Sibling, &sibling.tags, wanted, &mut differences);
        Self {
            rank,
            units,
            difference_hash: feature(Template::TagDifference, differences.iter().copied()),
            tag_differences: differences,
        }
    }

    /// Adds the features that hold at every step of inflecting `word`.
    pub(super) fn add_word_features(&self, word: &[Unit], features: &mut Vec<Feature>) {
        let affixes = self.affixes(word);
        features.push(affixes);
        let with_difference = [self.difference_hash, affixes];
        features.push(feature(Template::AffixesWithDifference, with_difference));
    }

    /// Adds the feature that says which runs of units around `position` the sibling has too. Where
    /// it lacks them, the stem is likely to change.
    #[inline]
    pub(super) fn add_position_features(
        &self,
        word: &[Unit],
        position: usize,
        features: &mut Vec<Feature>,
    ) {
        // At the start of the word this wraps around, and so gives no run.
        let previous = position.wrapping_sub(1);
        let values = [
            self.rank,
            self.has_run(word, previous, 2) as u32,
            self.has_run(word, position, 2) as u32,
            self.has_run(word, previous, 3) as u32,
            self.has_run(word, position + 1, 2) as u32,
        ];
        features.push(feature(Template::SiblingHas, values));
    }

    /// Adds the features of how the sibling goes on from the output so far.
    #[inline]
    pub(super) fn add_step_features(
        &self,
        word: &[Unit],
        position: usize,
        history: &History,
        features: &mut Vec<Feature>,
    ) {
        let Continuation {
            match_length,
            next_unit,
        } = self.continuation(&history.written, position);
        let agreement = agreement(next_unit, word, position) as u32;
        let values = [self.rank, match_length, agreement];
        features.push(feature(Template::SiblingAgreement, values));
        if match_length < MIN_USEFUL_MATCH {
            return;
        }
        let is_further_sibling = u32::from(self.rank > 0);
        let is_long_match = u32::from(match_length >= LONG_MATCH);
        let values = [is_further_sibling, is_long_match, u32::from(next_unit)];
        features.push(feature(Template::SiblingNext, values));
        let values = [self.difference_hash, agreement];
        features.push(feature(Template::AgreementWithDifference, values));
    }

    /// Whether the sibling has the `length` units of `word` from `start` on.
    #[inline(always)]
    fn has_run(&self, word: &[Unit], start: usize, length: usize) -> RunInSibling {
        let run = word.get(start..).and_then(|rest| rest.get(..length));
        match run {
            None => RunInSibling::NoSuchRun,
            Some(run) if contains_run(&self.units, run) => RunInSibling::Present,
            Some(_) => RunInSibling::Absent,
        }
    }

    /// Finds the longest match with `written`, whose latest unit comes first. Of equally long ones,
    /// it takes the one nearest to `position`.
    #[inline]
    fn continuation(&self, written: &[Unit; REMEMBERED_UNITS], position: usize) -> Continuation {
        let ends = (1..self.units.len()).filter(|&end| self.units[end - 1] == written[0]);
        let best_end = ends.min_by_key(|&end| {
            let unmatched = REMEMBERED_UNITS - self.match_length(written, end);
            // The sibling's units start with an edge, so its places are one ahead of the input's.
            let distance = end.abs_diff(position + 1);
            (unmatched, distance)
        });
        match best_end {
            Some(end) => Continuation {
                match_length: self.match_length(written, end) as u32,
                next_unit: self.units[end],
            },
            None => Continuation::NONE,
        }
    }

    /// How many units before `end` match `written`. A match that goes back to the start of both
    /// words counts as the longest possible.
    #[inline]
    fn match_length(&self, written: &[Unit; REMEMBERED_UNITS], end: usize) -> usize {
        let pairs = self.units[..end].iter().rev().zip(written);
        let length = pairs.take_while(|(left, right)| left == right).count();
        if length == end {
            REMEMBERED_UNITS
        } else {
            length
        }
    }

    /// The feature of what the sibling and the lemma have around their stem. For *gemacht* and
    /// *machen* that is *ge*, *t* and *en*.
    fn affixes(&self, lemma: &[Unit]) -> Feature {
        let form = &self.units[1..self.units.len() - 1];
        // The stem is the longest start of the lemma that the form has, at its first occurrence.
        let mut stem_start = 0;
        let mut stem_length = 0;
        for start in 0..form.len() {
            let length = common_prefix(&form[start..], lemma);
            if length > stem_length {
                stem_start = start;
                stem_length = length;
            }
        }
        let prefix = &form[..stem_start];
        let ending = &form[stem_start + stem_length..];
        let lemma_ending = &lemma[stem_length..];
        let affixes = [prefix, ending, lemma_ending].join(&EDGE);
        feature(Template::SiblingAffixes, affixes)
    }
}

/// Adds a feature for each of `tags` that is not among `other_tags`.
fn add_tag_differences(
    owner: TagOwner,
    tags: &[TagHash],
    other_tags: &[TagHash],
    differences: &mut Vec<Feature>,
) {
    for &tag in tags {
        if !other_tags.contains(&tag) {
            differences.push(feature(Template::TagDifference, [owner as u32, tag]));
        }
    }
}

#[inline]
fn agreement(unit_of_sibling: Unit, word: &[Unit], position: usize) -> Agreement {
    if unit_of_sibling == unit_near(word, position, 0) {
        Agreement::NextUnit
    } else if unit_of_sibling == unit_near(word, position, 1) {
        Agreement::UnitAfterNext
    } else if unit_of_sibling == EDGE {
        Agreement::End
    } else {
        Agreement::Other
    }
}
