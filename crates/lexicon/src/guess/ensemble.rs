//! The models that propose lemmas for a word, and give evidence on each.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::features::{Template, feature};
use super::lattice::{Beam, best_scripts};
use super::ngram::Ngrams;
use super::ranking::Evidence;
use super::script::{self, Edit, View, word_read_by};
use super::transducer::{Scorer, Transducer};
use super::units::{Query, Unit, Units};

/// The first proposes. The others know what it cannot: what comes later, and how likely the lemma
/// would be to have this form.
const VIEWS: [View; 3] = [
    View { backwards: false, inverted: false },
    View { backwards: true, inverted: false },
    View { backwards: true, inverted: true },
];

#[derive(Debug)]
pub(super) struct Ensemble {
    pub(super) transducers: [Transducer; 3],
    pub(super) lemmas: Ngrams,
    /// How many pairs have each pattern.
    pub(super) patterns: FxHashMap<u32, u32>,
}

/// A pair to learn from.
pub(super) struct Example {
    pub(super) script: Vec<Edit>,
    pub(super) lemma: Vec<Unit>,
}

pub(super) struct Candidate {
    pub(super) lemma: String,
    /// Its cheapest script, and the cost of all its scripts together.
    script: Vec<Edit>,
    cost: f32,
    /// Not worked out for a candidate that has no rival.
    backward_cost: Option<f32>,
}

/// The hash of a script in which each kept stretch is one event.
fn pattern(script: &[Edit]) -> u32 {
    feature(
        Template::Pattern,
        script.chunk_by(|a, b| a.is_keep() && b.is_keep()).map(|same| same[0].action()),
    )
}

impl Ensemble {
    /// `advance` is told each share of the work as it is done.
    pub(super) fn train(examples: &[&Example], advance: &(dyn Fn(f32) + Sync)) -> Self {
        let train = |(seed, view): (usize, View)| {
            let scripts = Vec::from_iter(examples.iter().map(|example| view.of(&example.script)));
            let advance = |share| advance(share / VIEWS.len() as f32);
            Transducer::train(&scripts, seed as u64, &advance)
        };
        let transducers: Vec<_> =
            VIEWS.into_par_iter().enumerate().with_max_len(1).map(train).collect();
        let mut lemmas = Vec::from_iter(examples.iter().map(|example| &example.lemma[..]));
        lemmas.sort_unstable();
        lemmas.dedup();
        let mut patterns = FxHashMap::default();
        examples.iter().for_each(|e| *patterns.entry(pattern(&e.script)).or_default() += 1);
        let transducers = transducers.try_into().expect("there is a transducer for each view");
        Self { transducers, lemmas: Ngrams::new(lemmas.into_iter()), patterns }
    }

    /// Distinct lemmas, none of them empty.
    pub(super) fn propose(&self, query: &Query<'_>, units: &Units, beam: Beam) -> Vec<Candidate> {
        let mut candidates = Vec::<Candidate>::new();
        for (script, cost) in best_scripts(&self.transducers[0], query, beam) {
            let lemma = script::apply(&script, query, units);
            match candidates.iter_mut().find(|known| known.lemma == lemma) {
                Some(known) => known.cost -= libm::log1pf(libm::expf(known.cost - cost)),
                None if lemma.is_empty() => {}
                None => candidates.push(Candidate { lemma, script, cost, backward_cost: None }),
            }
        }
        if candidates.len() > 1 {
            let reversed = Vec::from_iter(query.units.iter().rev().copied());
            let mut backwards = Scorer::new(&self.transducers[1], &reversed);
            for candidate in &mut candidates {
                candidate.backward_cost = Some(backwards.cost(&VIEWS[1].of(&candidate.script)));
            }
            let both_ways =
                |candidate: &Candidate| candidate.cost + candidate.backward_cost.unwrap_or(0.0);
            let best = candidates.iter().map(both_ways).fold(f32::INFINITY, f32::min);
            candidates.retain(|candidate| both_ways(candidate) <= best + beam.margin_both_ways);
        }
        candidates
    }

    pub(super) fn evidence(&self, candidate: &Candidate, units: &Units) -> Evidence {
        let Candidate { lemma, script, cost, backward_cost } = candidate;
        let cost_in = |view: usize| {
            let script = VIEWS[view].of(script);
            Scorer::new(&self.transducers[view], &word_read_by(&script)).cost(&script)
        };
        let lemma = units.lemma(lemma);
        let count = self.patterns.get(&pattern(script)).copied().unwrap_or(0);
        Evidence {
            forward_cost: *cost,
            backward_cost: backward_cost.unwrap_or_else(|| cost_in(1)),
            inverse_cost: cost_in(2),
            language_model_cost: self.lemmas.cost(&lemma),
            length: lemma.len() as f32,
            log_pattern_count: libm::logf(count.max(1) as f32),
            is_new_pattern: count == 0,
        }
    }
}
