//! The models that propose lemmas for a word and weigh them.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::editor::{Editor, Reading};
use super::features::feature;
use super::lattice::{Beam, best_scripts};
use super::ngram::Ngrams;
use super::script::{Edit, View, word_read_by};
use super::units::{Query, Unit, Units};

/// The first proposes. The others know what it cannot: what comes later, and how likely the lemma
/// would be to have this form.
const VIEWS: [View; 3] = [
    View { backwards: false, inverted: false },
    View { backwards: true, inverted: false },
    View { backwards: true, inverted: true },
];

/// The cost under each editor and as a lemma; then its length, the logarithm of its pattern's
/// count, and whether that pattern is new.
pub(super) type Evidence = [f32; 7];

#[derive(Debug)]
pub(super) struct Panel {
    pub(super) editors: [Editor; 3],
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
    feature(0, script.chunk_by(|a, b| a.is_keep() && b.is_keep()).map(|same| same[0].gist()))
}

impl Panel {
    /// `advance` is told each share of the work as it is done.
    pub(super) fn train(examples: &[&Example], advance: &(dyn Fn(f32) + Sync)) -> Self {
        let train = |(seed, view): (usize, View)| {
            let scripts = Vec::from_iter(examples.iter().map(|example| view.of(&example.script)));
            let advance = |share| advance(share / VIEWS.len() as f32);
            Editor::train(&scripts, seed as u64, &advance)
        };
        let editors: Vec<_> =
            VIEWS.into_par_iter().enumerate().with_max_len(1).map(train).collect();
        let mut lemmas = Vec::from_iter(examples.iter().map(|example| &example.lemma[..]));
        lemmas.sort_unstable();
        lemmas.dedup();
        let mut patterns = FxHashMap::default();
        examples.iter().for_each(|e| *patterns.entry(pattern(&e.script)).or_default() += 1);
        let editors = editors.try_into().expect("there is an editor for each view");
        Self { editors, lemmas: Ngrams::new(lemmas.into_iter()), patterns }
    }

    /// Distinct lemmas, none of them empty.
    pub(super) fn propose(&self, query: &Query<'_>, units: &Units, beam: Beam) -> Vec<Candidate> {
        let mut candidates = Vec::<Candidate>::new();
        for (script, cost) in best_scripts(&self.editors[0], query, beam) {
            let lemma = units.spell(&script, query);
            match candidates.iter_mut().find(|known| known.lemma == lemma) {
                Some(known) => known.cost -= libm::log1pf(libm::expf(known.cost - cost)),
                None if lemma.is_empty() => {}
                None => candidates.push(Candidate { lemma, script, cost, backward_cost: None }),
            }
        }
        if candidates.len() > 1 {
            let reversed = Vec::from_iter(query.units.iter().rev().copied());
            let mut backwards = Reading::new(&self.editors[1], &reversed);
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

    pub(super) fn weigh(&self, candidate: &Candidate, units: &Units) -> Evidence {
        let Candidate { lemma, script, cost, backward_cost } = candidate;
        let cost_in = |view: usize| {
            let script = VIEWS[view].of(script);
            Reading::new(&self.editors[view], &word_read_by(&script)).cost(&script)
        };
        let lemma = units.lemma(lemma);
        let count = self.patterns.get(&pattern(script)).copied().unwrap_or(0);
        [
            *cost,
            backward_cost.unwrap_or_else(|| cost_in(1)),
            cost_in(2),
            self.lemmas.cost(&lemma),
            lemma.len() as f32,
            libm::logf(count.max(1) as f32),
            f32::from(count == 0),
        ]
    }
}
