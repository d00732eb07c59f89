//! Chooses the tags for a form once its lemma is chosen, so that tags cannot make a lemma worse.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::features::{self, Feature, Template, feature};
use super::network::{Choice, Network, class_costs};
use super::sgd::Trainer;
use super::units::Units;
use super::vector::Vector;

const MAX_CHOICES: usize = 1000;
const MAX_FEATURES: usize = 20_000;

#[derive(Debug)]
pub(super) struct Tagger {
    /// The tags of a whole row, such as `+N+PL`, for each class of the network.
    pub(super) choices: Vec<String>,
    pub(super) network: Network,
}

fn features_of(form: &str, lemma: &str, units: &Units) -> Vec<Feature> {
    let (form, lemma) = (units.form(form), units.lemma(lemma));
    let mut found = vec![feature(Template::Bias, [0u32])];
    features::of_word(&form, 8, |feature| found.push(feature));
    features::of_word(&lemma, 3, |own| found.push(feature(Template::LemmaAffix, [own])));
    let stem = &lemma[..lemma.len().min(3)];
    let start = (0..form.len()).find(|&at| form[at..].starts_with(stem)).unwrap_or(0);
    let shared = form[start..].iter().zip(&lemma).take_while(|(a, b)| a == b).count();
    let parts = [&form[..start], &form[start + shared..], &lemma[shared..]];
    let [prefix, ending, lemma_ending] =
        parts.map(|part| feature(Template::Text, part.iter().copied()));
    let longer_by = form.len().wrapping_sub(lemma.len()) as u32;
    found.extend([
        feature(Template::AddedPrefix, [prefix]),
        feature(Template::Ending, [ending]),
        feature(Template::BothEndings, [ending, lemma_ending]),
        feature(Template::AllAffixes, [prefix, ending, lemma_ending]),
        feature(Template::LengthDifference, [longer_by]),
    ]);
    found.extend(
        parts[1].windows(3).map(|three| feature(Template::EndingTrigram, three.iter().copied())),
    );
    found
}

impl Tagger {
    /// A row is a form, a lemma and tags. Without any tags there is nothing to learn.
    pub(super) fn train(rows: &[[String; 3]], units: &Units) -> Option<Self> {
        let mut uses = FxHashMap::<&str, usize>::default();
        rows.iter().for_each(|[.., tags]| *uses.entry(tags).or_default() += 1);
        uses.keys().find(|tags| !tags.is_empty())?;
        let mut ranked = Vec::from_iter(uses.into_iter().map(|(tags, uses)| (Reverse(uses), tags)));
        ranked.sort_unstable();
        ranked.truncate(MAX_CHOICES);
        let classes = FxHashMap::from_iter(ranked.iter().map(|&(_, tags)| tags).zip(0..));

        let examples = Vec::from_iter(rows.iter().filter_map(|[form, lemma, tags]| {
            Some((*classes.get(&**tags)?, features_of(form, lemma, units)))
        }));
        let mut counts = FxHashMap::default();
        examples
            .iter()
            .flat_map(|(_, found)| found)
            .for_each(|&f| *counts.entry(f).or_default() += 1);
        let mut trainer = Trainer::new(counts, MAX_FEATURES, classes.len(), 0);
        for (right, found) in examples {
            trainer.add(&found, [Some(Choice { among: 0..classes.len(), right }), None]);
        }
        let network = trainer.train(&|_| ());
        Some(Self { choices: ranked.iter().map(|(_, tags)| tags.to_string()).collect(), network })
    }

    pub(super) fn tags(&self, form: &str, lemma: &str, units: &Units) -> &str {
        let sum = self.network.sum(Vector::ZERO, &features_of(form, lemma, units));
        let mut costs = Vec::new();
        class_costs(&self.network.outputs, &sum, &mut costs);
        let cheapest = self.choices.iter().zip(costs).min_by(|a, b| a.1.total_cmp(&b.1));
        cheapest.map_or("", |(tags, _)| tags)
    }
}
