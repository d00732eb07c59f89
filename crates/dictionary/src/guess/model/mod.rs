//! A model from words to words, which the guesser and the generator each wrap.
//!
//! | file | job |
//! |---|---|
//! | `transducer` | a network that gives an edit script its probability |
//! | `lattice` | beam search, which leaves a weighted machine for the engine to decode |
//! | `ngram`, `tag_model` | a language model of the outputs, and a classifier of their tags |
//! | `ensemble` | proposes candidates, and gathers each of those models' evidence on them |
//! | `ranking` | the log-linear reranker, and its calibration |
//! | `training`, `store` | learning a model, and a model as bytes |

pub(super) mod ensemble;
pub(super) mod lattice;
pub(super) mod ngram;
pub(super) mod ranking;
pub(super) mod store;
mod tag_model;
pub(super) mod training;
pub(super) mod transducer;

use self::ensemble::{Candidate, Ensemble, Input};
use self::lattice::Beam;
use self::ranking::{Coverage, CoverageWeights, Evidence, Weights};
use crate::guess::network::vector::softmax_costs;
use crate::guess::units::Units;

/// A longer word is not searched.
pub(crate) const MAX_WORD_BYTES: usize = 4000;
/// A best candidate that costs more among its rivals is worth a second opinion.
const CLOSE_CALL: f32 = 0.15;

#[derive(Debug)]
pub(crate) struct Model {
    pub(crate) units: Units,
    pub(crate) ensemble: Ensemble,
    pub(crate) weights: Weights,
    pub(crate) coverage_weights: CoverageWeights,
}

/// Distinct outputs with their costs, the cheapest first.
pub(crate) type Ranked = Vec<(String, f32)>;

impl Model {
    /// A cost is the negative logarithm of the chance that the output is right.
    pub(crate) fn rank(&self, input: Input<'_>, beam: Beam) -> Ranked {
        let candidates = self.ensemble.propose(input, &self.units, beam);
        let values_from = |first| {
            let evidence = self
                .ensemble
                .evidence(first, &candidates, input, &self.units);
            Vec::from_iter(evidence.iter().map(Evidence::values))
        };
        let mut values = match candidates.len() {
            0 => return Vec::new(),
            1 => vec![Weights::default()],
            _ => values_from(0),
        };
        let (mut costs, mut coverage) = rerank(&candidates, &values, &self.weights);
        let views = self.ensemble.views();
        if coverage.ranked_cost > CLOSE_CALL && views < self.ensemble.transducers.len() {
            let second = values_from(views);
            for (value, other) in values
                .as_flattened_mut()
                .iter_mut()
                .zip(second.as_flattened())
            {
                *value = (*value + other) / 2.0;
            }
            (costs, coverage) = rerank(&candidates, &values, &self.weights);
        }
        let coverage_cost = coverage.cost(&self.coverage_weights);
        let costed = candidates.into_iter().zip(costs);
        sorted(
            costed
                .map(|(candidate, cost)| (candidate.text, cost + coverage_cost))
                .collect(),
        )
    }
}

/// The cost of each candidate among the others. There is at least one.
pub(crate) fn rerank(
    candidates: &[Candidate],
    values: &[Weights],
    weights: &Weights,
) -> (Vec<f32>, Coverage) {
    let mut costs = Vec::from_iter(values.iter().map(|values| ranking::score(weights, values)));
    softmax_costs(&mut costs);
    let best = (0..costs.len())
        .min_by(|&a, &b| costs[a].total_cmp(&costs[b]))
        .unwrap_or(0);
    let Candidate {
        cost: forward_cost,
        is_listed,
        ..
    } = candidates[best];
    let coverage = Coverage {
        forward_cost,
        ranked_cost: costs[best],
        rivals: costs.len() - 1,
        is_listed,
    };
    (costs, coverage)
}

pub(crate) fn sorted(mut ranked: Ranked) -> Ranked {
    ranked.sort_by(|a, b| a.1.total_cmp(&b.1));
    ranked
}

/// The mixture of some distributions, each with its share.
pub(crate) fn mixture(parts: impl IntoIterator<Item = (Ranked, f32)>) -> Ranked {
    let mut mixed = Ranked::new();
    for (ranked, share) in parts {
        for (text, cost) in ranked {
            let cost = cost - libm::logf(share);
            match mixed.iter_mut().find(|(known, _)| *known == text) {
                Some((_, known)) => *known = either(*known, cost),
                None => mixed.push((text, cost)),
            }
        }
    }
    sorted(mixed)
}

/// The cost of either of two events that exclude each other.
pub(crate) fn either(a: f32, b: f32) -> f32 {
    a.min(b) - libm::log1pf(libm::expf(-(a - b).abs()))
}

/// Up to `count` outputs. The first come from the `narrow` beam, however many are asked for.
pub(crate) fn n_best(count: usize, narrow: Beam, rank: impl Fn(Beam) -> Ranked) -> Ranked {
    let mut ranked = rank(narrow);
    if ranked.len() < count {
        for (text, cost) in rank(Beam::WIDE) {
            if ranked.iter().all(|(known, _)| *known != text) {
                ranked.push((text, ranked.last().map_or(cost, |last| cost.max(last.1))));
            }
        }
    }
    ranked.truncate(count);
    ranked
        .iter_mut()
        .for_each(|(_, cost)| *cost = cost.max(0.0));
    ranked
}
