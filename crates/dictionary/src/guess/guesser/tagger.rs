//! A classifier that gives a *label* to a form and its lemma.
//!
//! A guesser has two. One labels *gemacht* and *machen* with their tags, `+V+PTCP`. It runs after
//! the lemma is chosen, so that tags cannot make the lemma worse. The other, in `truecaser.rs`, labels
//! a pair with the pattern of the lemma's capitals.
//!
//! Stored models depend on every detail of the features, including their order.
//!
//! A *unit* is a letter, a mark or a phone. A *cost* is the negative natural logarithm of a
//! probability.

use ntvit_learn::frequency::commonest;
use ntvit_learn::hashing::Feature;
use ntvit_learn::network::{Choice, InstanceSink, Network, SgdSettings};
use ntvit_text::stem::common_prefix;
use rustc_hash::FxHashMap;

use crate::guess::features::context::WordContext;
use crate::guess::features::{
    Template, add_affixes, add_affixes_as, bias_feature, capped, feature, feature_of_units,
};
use crate::guess::units::{Unit, UnitTable};

/// Only this many of the commonest labels can be given, since each is scored for every guess.
const MAX_LABELS: usize = 1000;
/// The longest beginning or ending of the form that is a feature, in units.
const MAX_FORM_AFFIX: usize = 8;
/// The same limit for the lemma.
const MAX_LEMMA_AFFIX: usize = 3;
/// The stem starts where the lemma's first units, this many of them, first occur in the form. In
/// *gemacht*, that is at the *mac* of *machen*.
const STEM_START_LENGTH: usize = 3;
/// As a feature, a longer form counts as having this many units.
const MAX_FORM_LENGTH: usize = 8;

/// Chooses among a fixed set of labels.
#[derive(Debug)]
pub(super) struct Tagger {
    /// The label of each class of the network, the commonest first.
    pub(super) labels: Vec<String>,
    pub(super) network: Network,
}

/// A label with the cost that a [`Tagger`] gives it.
pub(super) struct CostedLabel<'t> {
    pub(super) label: &'t str,
    pub(super) cost: f32,
}

impl Tagger {
    /// Trains a tagger on `examples`, which must be in random order.
    pub(super) fn train<E>(
        examples: &[E],
        label_of: impl Fn(&E) -> &str,
        features_of: impl Fn(&E) -> Vec<Feature>,
        settings: SgdSettings,
    ) -> Self {
        let labels = commonest(examples.iter().map(&label_of), MAX_LABELS);
        let class_by_label: FxHashMap<&str, usize> = labels.iter().copied().zip(0..).collect();
        let describe = |example: &E, sink: &mut InstanceSink<'_>| {
            // An example whose label is too rare to have a class is passed over.
            if let Some(&right) = class_by_label.get(label_of(example)) {
                let rivals = 0..labels.len();
                sink.add(&features_of(example), [Choice { rivals, right }]);
            }
        };
        let network = Network::train(examples, describe, labels.len(), settings, &|_| ());
        Self {
            labels: labels.into_iter().map(str::to_owned).collect(),
            network,
        }
    }

    /// Each label, with its cost for the input that has these features.
    pub(super) fn costs(&self, features: &[Feature]) -> Vec<CostedLabel<'_>> {
        let sum = self.network.embed(features);
        let classes = 0..self.labels.len();
        let mut costs = Vec::with_capacity(classes.len());
        self.network.class_costs(classes, &sum, &mut costs);
        let labelled = self.labels.iter().zip(costs);
        labelled
            .map(|(label, cost)| CostedLabel { label, cost })
            .collect()
    }
}

/// What a form and its lemma have around the stem that they share.
struct PairAffixes<'a> {
    /// This is *ge* for *gemacht* and *machen*.
    form_prefix: &'a [Unit],
    /// This is *t* for the same pair.
    form_ending: &'a [Unit],
    /// This is *en* for the same pair.
    lemma_ending: &'a [Unit],
}

impl<'a> PairAffixes<'a> {
    fn new(form: &'a [Unit], lemma: &'a [Unit]) -> Self {
        let lemma_start = &lemma[..lemma.len().min(STEM_START_LENGTH)];
        let stem_start = (0..form.len())
            .find(|&start| form[start..].starts_with(lemma_start))
            .unwrap_or(0);
        let stem_length = common_prefix(&form[stem_start..], lemma);
        Self {
            form_prefix: &form[..stem_start],
            form_ending: &form[stem_start + stem_length..],
            lemma_ending: &lemma[stem_length..],
        }
    }
}

/// The features of a form and its lemma, for a [`Tagger`].
pub(super) fn pair_features(
    form: &str,
    lemma: &str,
    context: &WordContext,
    table: &UnitTable,
) -> Vec<Feature> {
    let form = table.encode_input(form);
    let lemma = table.encode_output(lemma);
    let mut features = vec![bias_feature()];
    add_affixes(&form, MAX_FORM_AFFIX, &mut features);
    add_affixes_as(Template::LemmaAffix, &lemma, MAX_LEMMA_AFFIX, &mut features);

    let affixes = PairAffixes::new(&form, &lemma);
    let prefix = feature_of_units(Template::Text, affixes.form_prefix);
    let ending = feature_of_units(Template::Text, affixes.form_ending);
    let lemma_ending = feature_of_units(Template::Text, affixes.lemma_ending);
    let all_affixes = feature(Template::AllAffixes, [prefix, ending, lemma_ending]);
    // A negative difference wraps around. That does no harm, since the value is only hashed.
    let length_difference = form.len().wrapping_sub(lemma.len()) as u32;
    features.extend([
        feature(Template::AddedPrefix, [prefix]),
        feature(Template::Ending, [ending]),
        feature(Template::BothEndings, [ending, lemma_ending]),
        all_affixes,
        feature(Template::LengthDifference, [length_difference]),
    ]);
    // A long ending, as in Turkish, is a chain of suffixes that each show a tag.
    for trigram in affixes.form_ending.windows(3) {
        features.push(feature_of_units(Template::EndingTrigram, trigram));
    }

    if let Some(tag_set) = context.tag_set() {
        let form_length = capped(form.len(), MAX_FORM_LENGTH);
        features.extend([
            tag_set,
            feature(Template::WithTagSet, [tag_set, all_affixes]),
            feature(Template::WithTagSet, [tag_set, form_length]),
        ]);
    }
    features
}
