//! Gives a guessed lemma the letter case that the list would give it.

use std::sync::OnceLock;

use super::case::Shape;
use super::inventory::Inventory;
use super::tagger::{Tagger, features_of};
use crate::guess::features::context::Context;
use crate::guess::network::sgd::Settings;
use crate::guess::units::Units;

/// A listed spelling is taken unless its shape costs so much more than the likeliest.
const LISTED_CREDIT: f32 = 4.0;
/// Where capitals say nothing of a word, a listed spelling always wins.
const DECISIVE_CREDIT: f32 = 1000.0;
const MAX_EXAMPLES: usize = 12_000;
const SETTINGS: Settings = Settings {
    max_features: 4000,
    updates: 20_000,
    max_epochs: 4,
    ..Settings::DEFAULT
};

#[derive(Debug)]
pub(super) struct Truecaser {
    /// Whether the list has capitals that its lemmas lose, as running text has.
    lowers_capitals: bool,
    has_names: bool,
    /// Whether a form in lower case mostly has a lemma in lower case.
    keeps_lower_case: bool,
    /// Of the lemma's shape. It is trained when the first capital comes.
    classifier: OnceLock<Tagger>,
}

impl Truecaser {
    pub(super) fn new(Inventory { sample, .. }: &Inventory) -> Self {
        let mut counts = [[0; 2]; 2];
        for pair in sample {
            let [form, lemma] = pair
                .each_ref()
                .map(|word| usize::from(Shape::of(word) != Shape::Lower));
            counts[form][lemma] += 1;
        }
        let [[stay_lower, gain_capitals], [lose_capitals, keep_capitals]] = counts;
        Self {
            lowers_capitals: 100 * lose_capitals > sample.len(),
            has_names: keep_capitals > lose_capitals,
            keeps_lower_case: stay_lower > gain_capitals,
            classifier: OnceLock::new(),
        }
    }

    /// `lemma` is folded, and `word` is as it was given.
    pub(super) fn apply(
        &self,
        lemma: &str,
        word: &str,
        inventory: &Inventory,
        units: &Units,
    ) -> String {
        let (folding, shape) = (inventory.folding, Shape::of(word));
        let listed = Vec::from_iter(inventory.spellings(lemma));
        if !folding.folds_lemmas || shape == Shape::Lower && self.keeps_lower_case {
            return lemma.to_owned();
        }
        if listed.contains(&word) {
            return word.to_owned();
        }
        let form = folding.form(word);
        // Such a list cannot show that a word like this would lose its capitals.
        let keeps_title = form == lemma || self.has_names && !inventory.capitals_matter;
        let may_be_name = shape == Shape::Mixed || shape == Shape::Title && keeps_title;
        if listed.is_empty() && may_be_name && !self.lowers_capitals {
            return folding.recase(lemma, Shape::Mixed, word);
        }
        let costs = self.costs([&form, lemma], shape, inventory, units);
        let cost = |shape| {
            costs
                .iter()
                .find(|own| own.0 == shape)
                .map_or(LISTED_CREDIT, |own| own.1)
        };
        let credit = if inventory.capitals_matter {
            LISTED_CREDIT
        } else {
            DECISIVE_CREDIT
        };
        let listed = listed
            .iter()
            .map(|&text| (text.to_owned(), cost(Shape::of(text)) - credit));
        let made = costs
            .iter()
            .map(|&(shape, cost)| (folding.recase(lemma, shape, word), cost));
        listed
            .chain(made)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map_or_else(|| lemma.to_owned(), |best| best.0)
    }

    /// The chance that a word in capitals would otherwise start with one. `form` is folded.
    pub(super) fn title_share(&self, form: &str, inventory: &Inventory, units: &Units) -> f32 {
        let costs = self.costs([form, ""], Shape::Upper, inventory, units);
        let lower = costs.iter().find(|own| own.0 == Shape::Lower);
        lower
            .map_or(1.0, |own| 1.0 - libm::expf(-own.1))
            .clamp(0.01, 0.99)
    }

    /// The cost of each shape that `lemma` may have. For an empty lemma, they are those of `form`.
    fn costs(
        &self,
        [form, lemma]: [&str; 2],
        shape: Shape,
        inventory: &Inventory,
        units: &Units,
    ) -> Vec<(Shape, f32)> {
        let classifier = self.classifier.get_or_init(|| self.train(inventory, units));
        let features = features_of(form, lemma, &Context::of_tags([shape.name()]), units);
        let named = |name| Shape::ALL.into_iter().find(|shape| shape.name() == name);
        classifier
            .costs(&features)
            .filter_map(|(name, cost)| Some((named(name)?, cost)))
            .collect()
    }

    /// Text has capitals that a list may lack, so some forms are also shown as they would start a
    /// sentence or stand in a headline.
    fn train(
        &self,
        Inventory {
            sample,
            folding,
            capitals_matter,
            ..
        }: &Inventory,
        units: &Units,
    ) -> Tagger {
        let mut examples = Vec::new();
        for (number, [form, lemma]) in sample.iter().enumerate() {
            let shapes = [
                Some(Shape::of(form))
                    .filter(|&shape| shape != Shape::Lower || !self.keeps_lower_case),
                (!self.lowers_capitals && number % 40 == 0).then_some(Shape::Title),
                (number % if self.lowers_capitals { 50 } else { 5 } == 0).then_some(Shape::Upper),
            ];
            let label = Shape::of(lemma).name();
            examples.extend(
                shapes
                    .into_iter()
                    .flatten()
                    .map(|shape| ((&**form, &**lemma, shape), label)),
            );
            if *capitals_matter && number % 2 == 0 {
                examples.push(((form, "", Shape::Upper), Shape::of(form).name()));
            }
        }
        examples.truncate(MAX_EXAMPLES);
        let features = |&(form, lemma, shape): &(&str, &str, Shape)| {
            features_of(
                &folding.form(form),
                &folding.lemma(lemma),
                &Context::of_tags([shape.name()]),
                units,
            )
        };
        Tagger::train(&examples, features, SETTINGS)
    }
}
