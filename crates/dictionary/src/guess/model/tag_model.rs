//! How well a generated form shows the tags that were asked for: a multi-label classifier, which
//! sees the whole form at once and so notices an affix that is missing or left over.

use super::transducer::Example;
use crate::guess::features::{Template, feature};
use crate::guess::frequency::commonest;
use crate::guess::network::sgd::{self, Settings, Visit};
use crate::guess::network::vector::Vector;
use crate::guess::network::{Choice, Feature, Network, class_costs};
use crate::guess::script::{Edit, word_read_by};
use crate::guess::units::EDGE;

const MAX_TAGS: usize = 100;
const MAX_NGRAM: usize = 4;
const SETTINGS: Settings = Settings {
    max_features: 10_000,
    updates: 100_000,
    max_epochs: 30,
    learning_rate: 0.05,
    output_rate: 0.1,
    common_share: 0.1,
    ..Settings::DEFAULT
};

#[derive(Debug)]
pub(crate) struct TagModel {
    /// Hashes. Each has two classes of the network: absent and present.
    pub(crate) tags: Vec<u32>,
    pub(crate) network: Network,
}

/// The n-grams of the output that touch a change, and the ending of the input.
fn features_of(script: &[Edit]) -> Vec<Feature> {
    let (mut output, mut is_changed) = (vec![EDGE], vec![false]);
    let mut found = vec![feature(Template::Bias, [0u32])];
    for (at, edit) in script.iter().enumerate() {
        if let Some(unit) = edit.written() {
            output.push(unit);
            is_changed.push(
                !edit.is_keep()
                    || at > 0 && !script[at - 1].is_keep() && script[at - 1].written().is_none(),
            );
        }
    }
    output.push(EDGE);
    is_changed.push(true);
    for length in 1..=MAX_NGRAM {
        let ngrams = output.windows(length).zip(is_changed.windows(length));
        let changed = ngrams.filter(|(_, is_changed)| is_changed.contains(&true));
        found.extend(changed.map(|(ngram, _)| feature(Template::Text, ngram.iter().copied())));
    }
    let changes = script
        .split(|edit| edit.is_keep())
        .filter(|change| !change.is_empty());
    found.extend(
        changes.map(|change| feature(Template::LastChange, change.iter().map(|edit| edit.code()))),
    );
    let ends = [script.first(), script.last()].map(|edit| edit.map_or(0, |edit| edit.action()));
    found.extend([
        feature(Template::Prefix, [ends[0]]),
        feature(Template::Ending, [ends[1]]),
    ]);
    let input = word_read_by(script);
    found.extend(
        (1..=3).map(|length| feature(Template::Suffix, input.iter().rev().take(length).copied())),
    );
    found
}

fn choices<'a>(known: &'a [u32], wanted: &'a [u32]) -> impl Iterator<Item = Choice> + 'a {
    known.iter().enumerate().map(|(at, tag)| Choice {
        among: 2 * at..2 * at + 2,
        right: 2 * at + usize::from(wanted.contains(tag)),
    })
}

impl TagModel {
    pub(crate) fn train(examples: &[Example<'_>]) -> Self {
        let all = examples
            .iter()
            .flat_map(|example| example.context.tags.iter().copied());
        let tags = commonest(all, MAX_TAGS);
        let describe = |example: &Example<'_>, visit: &mut Visit<'_>| {
            visit(
                &features_of(example.script),
                &mut choices(&tags, &example.context.tags),
            );
        };
        Self {
            network: sgd::train(examples, describe, 2 * tags.len(), SETTINGS, &|_| ()),
            tags,
        }
    }

    /// Of just these tags, for the output of `script`.
    pub(crate) fn cost(&self, script: &[Edit], tags: &[u32]) -> f32 {
        let (sum, mut costs) = (
            self.network.sum(Vector::ZERO, &features_of(script)),
            Vec::new(),
        );
        let cost = |Choice { among, right }| {
            class_costs(&self.network.outputs[among], &sum, &mut costs);
            costs[right % 2]
        };
        choices(&self.tags, tags).map(cost).sum()
    }
}
