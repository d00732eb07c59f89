//! Says how well a generated form shows the tags that were asked for.
//!
//! A transducer writes a form unit by unit, and can lose track of which affixes it still owes. This
//! classifier sees the whole form at once, and says for each tag whether the form has it. So it
//! notices that Turkish *evde* lacks the plural of *evlerde*.
//!
//! Stored models depend on every detail of the features, including their order.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use ntvit_learn::frequency::commonest;
use ntvit_learn::hashing::Feature;
use ntvit_learn::network::{Choice, Network, SgdSettings};

use super::transducer::AlignedPair;
use crate::guess::features::context::TagHash;
use crate::guess::features::{Template, bias_feature, feature, feature_of_units};
use crate::guess::script::{Edit, word_read_by};
use crate::guess::units::EDGE;

/// Only this many of the commonest tags are modelled, since each is scored for every proposal.
const MAX_TAGS: usize = 100;
/// Each tag has two classes of the network: the first for absent, and the second for present.
const CLASSES_PER_TAG: usize = 2;
/// The longest run of the output's units that is a feature.
const MAX_NGRAM: usize = 4;
/// The longest ending of the input that is a feature.
const MAX_INPUT_ENDING: usize = 3;

/// These settings are set by hand. A pair is one instance here rather than one for each edit, so
/// far fewer updates are needed than for a transducer.
const SETTINGS: SgdSettings = SgdSettings {
    max_features: 10_000,
    updates: 100_000,
    max_epochs: 30,
    learning_rate: 0.05,
    class_rate_share: 0.1,
    common_share: 0.1,
    ..SgdSettings::DEFAULT
};

/// Predicts the tags of a form from the script that wrote it.
#[derive(Debug)]
pub(crate) struct TagModel {
    /// The tags that it knows, in the order of the network's classes.
    pub(super) tags: Vec<TagHash>,
    pub(super) network: Network,
}

impl TagModel {
    /// How many classes the network of a model with these tags has.
    pub(super) fn class_count(tags: &[TagHash]) -> usize {
        CLASSES_PER_TAG * tags.len()
    }

    pub(super) fn train(pairs: &[AlignedPair<'_>]) -> Self {
        let occurrences = pairs.iter().flat_map(|pair| &pair.context.tags);
        let tags = commonest(occurrences.copied(), MAX_TAGS);
        let network = Network::train(
            pairs,
            |pair, sink| {
                let choices = tag_choices(&tags, &pair.context.tags);
                sink.add(&script_features(pair.script), choices);
            },
            Self::class_count(&tags),
            SETTINGS,
            &|_| (),
        );
        Self { tags, network }
    }

    /// The cost of the output of `script` having the `wanted` tags and no others.
    pub(super) fn cost(&self, script: &[Edit], wanted: &[TagHash]) -> f32 {
        let sum = self.network.embed(&script_features(script));
        let mut class_costs = Vec::new();
        let tag_costs = tag_choices(&self.tags, wanted).map(|Choice { rivals, right }| {
            let right_rival = right - rivals.start;
            self.network.class_costs(rivals, &sum, &mut class_costs);
            class_costs[right_rival]
        });
        tag_costs.sum()
    }
}

/// For each `known` tag, the choice of whether it is `present`.
fn tag_choices(known: &[TagHash], present: &[TagHash]) -> impl Iterator<Item = Choice> {
    known.iter().enumerate().map(|(index, tag)| {
        let absent_class = CLASSES_PER_TAG * index;
        let present_class = absent_class + 1;
        let right = if present.contains(tag) {
            present_class
        } else {
            absent_class
        };
        Choice {
            rivals: absent_class..present_class + 1,
            right,
        }
    })
}

fn script_features(script: &[Edit]) -> Vec<Feature> {
    let mut features = vec![bias_feature()];
    add_changed_ngrams(script, &mut features);

    // A change is a run of edits that keep nothing, and is often one whole affix.
    for change in script.split(|edit| edit.is_keep()) {
        if !change.is_empty() {
            let codes = change.iter().map(|edit| edit.code());
            features.push(feature(Template::LastChange, codes));
        }
    }

    let first_action = script.first().map_or(0, |edit| edit.action());
    let last_action = script.last().map_or(0, |edit| edit.action());
    features.push(feature(Template::Prefix, [first_action]));
    features.push(feature(Template::Ending, [last_action]));

    // The lemma's ending shows its inflection class, and an affix may stand for different tags in
    // different classes.
    let input = word_read_by(script);
    for length in 1..=MAX_INPUT_ENDING {
        let ending = input.iter().rev().take(length).copied();
        features.push(feature(Template::Suffix, ending));
    }
    features
}

/// Adds the n-grams of the output that touch a change or the output's end. The rest is stem, which
/// says nothing about the tags.
fn add_changed_ngrams(script: &[Edit], features: &mut Vec<Feature>) {
    let mut output = vec![EDGE];
    let mut is_changed = vec![false];
    let mut follows_deletion = false;
    for edit in script {
        if let Some(unit) = edit.written() {
            output.push(unit);
            is_changed.push(!edit.is_keep() || follows_deletion);
        }
        follows_deletion = edit.is_delete();
    }
    output.push(EDGE);
    is_changed.push(true);

    for length in 1..=MAX_NGRAM {
        for (ngram, changes) in output.windows(length).zip(is_changed.windows(length)) {
            if changes.contains(&true) {
                features.push(feature_of_units(Template::Text, ngram));
            }
        }
    }
}
