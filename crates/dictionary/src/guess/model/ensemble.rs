//! The models that propose outputs for a word, and give evidence on each.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::lattice::{Beam, best_scripts};
use super::ngram::Ngrams;
use super::ranking::Evidence;
use super::tag_model::TagModel;
use super::transducer::{Example, Scorer, Transducer};
use crate::guess::features::context::Context;
use crate::guess::features::{Template, feature, mix};
use crate::guess::network::sgd::Settings;
use crate::guess::script::{self, Edit, View, word_read_by};
use crate::guess::units::{Query, Unit, Units};

#[derive(Debug)]
pub(crate) struct Ensemble {
    /// The first reads forwards, and proposes. The others know what it cannot: what comes later,
    /// and how likely the output would be to have this input.
    pub(crate) transducers: Vec<Transducer>,
    /// Only a generator has one.
    pub(crate) tag_model: Option<TagModel>,
    /// Of the outputs.
    pub(crate) language_model: Ngrams,
    /// How many pairs have each pattern.
    pub(crate) patterns: FxHashMap<u32, u32>,
}

/// A word, and all that is known about it.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) query: &'a Query<'a>,
    pub(crate) context: &'a Context,
    /// Whether the list has a candidate.
    pub(crate) is_listed: &'a dyn Fn(&str) -> bool,
}

pub(crate) struct Candidate {
    pub(crate) text: String,
    /// Its cheapest script.
    script: Vec<Edit>,
    /// Under the first transducer, for all its scripts together.
    pub(crate) cost: f32,
    /// Under the second. Not worked out for a candidate that has no rival.
    backward_cost: Option<f32>,
    pub(crate) is_listed: bool,
}

/// The hash of the tags, and of a script in which each kept stretch is one event.
fn pattern(script: &[Edit], context: &Context) -> u32 {
    let events = script
        .chunk_by(|a, b| a.is_keep() && b.is_keep())
        .map(|same| same[0].action());
    context
        .tag_set()
        .into_iter()
        .fold(feature(Template::Pattern, events), mix)
}

impl Ensemble {
    /// `views` start with forwards and backwards. `advance` is told each share of the work as it is done.
    pub(crate) fn train<'w>(
        examples: &[Example<'_>],
        outputs: impl Iterator<Item = &'w str>,
        units: &Units,
        views: &[View],
        settings: Settings,
        models_tags: bool,
        advance: &(dyn Fn(f32) + Sync),
    ) -> Self {
        let train = |(seed, &view): (usize, &View)| {
            let settings = Settings {
                seed: settings.seed + seed as u64,
                ..settings
            };
            let advance = |share| advance(share / views.len() as f32);
            Transducer::train(examples, &units.vowels, view, settings, &advance)
        };
        let (transducers, tag_model) = rayon::join(
            || {
                views
                    .par_iter()
                    .enumerate()
                    .with_max_len(1)
                    .map(train)
                    .collect()
            },
            || models_tags.then(|| TagModel::train(examples)),
        );
        let mut outputs = Vec::from_iter(outputs);
        outputs.sort_unstable();
        outputs.dedup();
        let language_model = Ngrams::new(outputs.into_iter().map(|text| units.output(text)));
        let mut patterns = FxHashMap::default();
        examples
            .iter()
            .for_each(|e| *patterns.entry(pattern(e.script, e.context)).or_default() += 1);
        Self {
            transducers,
            tag_model,
            language_model,
            patterns,
        }
    }

    /// Distinct outputs, none of them empty.
    pub(crate) fn propose(&self, input: Input<'_>, units: &Units, beam: Beam) -> Vec<Candidate> {
        let mut candidates = Vec::<Candidate>::new();
        let mut forwards = self.scorer(0, &input.query.units, input, units);
        for (script, cost) in best_scripts(&mut forwards, &input.query.is_foreign, beam) {
            let text = script::apply(&script, input.query, units);
            match candidates.iter_mut().find(|known| known.text == text) {
                Some(known) => known.cost -= libm::log1pf(libm::expf(known.cost - cost)),
                None if text.is_empty() => {}
                None => candidates.push(Candidate::new(text, script, cost, input)),
            }
        }
        if candidates.len() <= 1 && !beam.searches_backwards {
            return candidates;
        }
        let mut backwards = self.scorer(1, &input.query.units, input, units);
        if beam.searches_backwards {
            let is_foreign = Vec::from_iter(input.query.is_foreign.iter().rev().copied());
            for (script, _) in best_scripts(&mut backwards, &is_foreign, beam) {
                let script = View::BACKWARD.of(&script);
                let text = script::apply(&script, input.query, units);
                if !text.is_empty() && candidates.iter().all(|known| known.text != text) {
                    let cost = forwards.cost(&script);
                    candidates.push(Candidate::new(text, script, cost, input));
                }
            }
        }
        for candidate in &mut candidates {
            candidate.backward_cost = Some(backwards.cost(&View::BACKWARD.of(&candidate.script)));
        }
        let both_ways = |c: &Candidate| c.cost + c.backward_cost.unwrap_or(0.0);
        let best = candidates
            .iter()
            .map(both_ways)
            .fold(f32::INFINITY, f32::min);
        candidates.retain(|c| c.is_listed || both_ways(c) <= best + beam.margin_both_ways);
        candidates
    }

    /// How many transducers make up one for each view. Any further ones give a second opinion.
    pub(crate) fn views(&self) -> usize {
        let others = self.transducers[1..].iter();
        1 + others
            .take_while(|other| other.view != View::FORWARD)
            .count()
    }

    /// From one transducer for each view, starting at number `first`.
    pub(crate) fn evidence(
        &self,
        first: usize,
        candidates: &[Candidate],
        input: Input<'_>,
        units: &Units,
    ) -> Vec<Evidence> {
        let mut costs = vec![[0.0f32; View::ALL.len()]; candidates.len()];
        let transducers = self
            .transducers
            .iter()
            .enumerate()
            .skip(first)
            .take(self.views());
        for (number, &Transducer { view, .. }) in transducers {
            let mut shared = None;
            for (candidate, costs) in candidates.iter().zip(&mut costs) {
                let known = [Some(candidate.cost), candidate.backward_cost]
                    .get(number)
                    .copied();
                let cost = known.flatten().unwrap_or_else(|| match view.inverted {
                    true => self.inverse_cost(number, candidate, input, units),
                    false => shared
                        .get_or_insert_with(|| {
                            self.scorer(number, &input.query.units, input, units)
                        })
                        .cost(&view.of(&candidate.script)),
                });
                costs[view.number()] = cost;
            }
        }
        let evidence =
            |(candidate, [forward_cost, backward_cost, inverse_cost]): (&Candidate, [f32; 3])| {
                let output = units.output(&candidate.text);
                let count = self
                    .patterns
                    .get(&pattern(&candidate.script, input.context));
                let [sibling_trigrams, input_trigrams] =
                    input.context.trigram_sources(&input.query.units, &output);
                Evidence {
                    forward_cost,
                    backward_cost,
                    inverse_cost,
                    language_model_cost: self.language_model.cost(&output),
                    length: output.len() as f32,
                    log_pattern_count: libm::logf(count.map_or(1.0, |&count| count.max(1) as f32)),
                    is_new_pattern: count.is_none(),
                    is_listed: candidate.is_listed,
                    is_unchanged: candidate.text == input.query.word,
                    sibling_trigrams,
                    input_trigrams,
                    tag_cost: self.tag_model.as_ref().map_or(0.0, |model| {
                        model.cost(&candidate.script, &input.context.tags)
                    }),
                }
            };
        candidates.iter().zip(costs).map(evidence).collect()
    }

    fn inverse_cost(
        &self,
        number: usize,
        candidate: &Candidate,
        input: Input<'_>,
        units: &Units,
    ) -> f32 {
        let transducer = &self.transducers[number];
        let script = transducer.view.of(&candidate.script);
        Scorer::new(
            transducer,
            word_read_by(&script),
            input.context,
            &units.vowels,
        )
        .cost(&script)
    }

    fn scorer<'a>(
        &'a self,
        number: usize,
        word: &[Unit],
        input: Input<'a>,
        units: &'a Units,
    ) -> Scorer<'a> {
        let (transducer, mut word) = (&self.transducers[number], word.to_vec());
        if transducer.view.backwards {
            word.reverse();
        }
        Scorer::new(transducer, word, input.context, &units.vowels)
    }
}

impl Candidate {
    fn new(text: String, script: Vec<Edit>, cost: f32, input: Input<'_>) -> Self {
        Self {
            is_listed: (input.is_listed)(&text),
            text,
            script,
            cost,
            backward_cost: None,
        }
    }
}
