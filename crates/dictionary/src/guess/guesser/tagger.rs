//! Chooses a label for a form and its lemma. Tags are chosen after the lemma, so that they cannot
//! make it worse.

use rustc_hash::FxHashMap;

use crate::guess::features::context::Context;
use crate::guess::features::{self, Template, feature};
use crate::guess::frequency::commonest;
use crate::guess::network::sgd::{self, Settings, Visit};
use crate::guess::network::vector::Vector;
use crate::guess::network::{Choice, Feature, Network, class_costs};
use crate::guess::units::Units;

const MAX_LABELS: usize = 1000;

#[derive(Debug)]
pub(super) struct Tagger {
    /// For each class of the network, the commonest first. Tags are those of a whole row, such as `+N+PL`.
    pub(super) labels: Vec<String>,
    pub(super) network: Network,
}

pub(super) fn features_of(
    form: &str,
    lemma: &str,
    context: &Context,
    units: &Units,
) -> Vec<Feature> {
    let (form, lemma) = (units.input(form), units.output(lemma));
    let mut found = vec![feature(Template::Bias, [0u32])];
    features::of_word(&form, 8, |feature| found.push(feature));
    features::of_word(&lemma, 3, |own| {
        found.push(feature(Template::LemmaAffix, [own]))
    });
    let stem = &lemma[..lemma.len().min(3)];
    let start = (0..form.len())
        .find(|&at| form[at..].starts_with(stem))
        .unwrap_or(0);
    let shared = form[start..]
        .iter()
        .zip(&lemma)
        .take_while(|(a, b)| a == b)
        .count();
    let parts = [&form[..start], &form[start + shared..], &lemma[shared..]];
    let [prefix, ending, lemma_ending] =
        parts.map(|part| feature(Template::Text, part.iter().copied()));
    let longer_by = form.len().wrapping_sub(lemma.len()) as u32;
    let affixes = feature(Template::AllAffixes, [prefix, ending, lemma_ending]);
    found.extend([
        feature(Template::AddedPrefix, [prefix]),
        feature(Template::Ending, [ending]),
        feature(Template::BothEndings, [ending, lemma_ending]),
        affixes,
        feature(Template::LengthDifference, [longer_by]),
    ]);
    found.extend(
        parts[1]
            .windows(3)
            .map(|three| feature(Template::EndingTrigram, three.iter().copied())),
    );
    if let Some(tag_set) = context.tag_set() {
        let others = [affixes, form.len().min(8) as u32];
        found.push(tag_set);
        found.extend(others.map(|own| feature(Template::WithTagSet, [tag_set, own])));
    }
    found
}

impl Tagger {
    /// There is at least one example, and each has a label.
    pub(super) fn train<E>(
        examples: &[(E, &str)],
        features: impl Fn(&E) -> Vec<Feature>,
        settings: Settings,
    ) -> Self {
        let labels = commonest(examples.iter().map(|&(_, label)| label), MAX_LABELS);
        let classes = FxHashMap::from_iter(labels.iter().copied().zip(0..));
        let describe = |(example, label): &(E, &str), visit: &mut Visit<'_>| {
            if let Some(&right) = classes.get(label) {
                visit(
                    &features(example),
                    &mut [Choice {
                        among: 0..classes.len(),
                        right,
                    }]
                    .into_iter(),
                );
            }
        };
        let network = sgd::train(examples, describe, classes.len(), settings, &|_| ());
        Self {
            labels: labels.into_iter().map(str::to_owned).collect(),
            network,
        }
    }

    /// Each label with its cost.
    pub(super) fn costs(
        &self,
        features: &[Feature],
    ) -> impl Iterator<Item = (&str, f32)> + use<'_> {
        let mut costs = Vec::new();
        class_costs(
            &self.network.outputs,
            &self.network.sum(Vector::ZERO, features),
            &mut costs,
        );
        self.labels.iter().map(String::as_str).zip(costs)
    }
}
