//! Two log-linear models: a reranker (Och and Ney, 2002), which says how much each kind of evidence
//! counts, and a logistic regression for whether any of the candidates is right.

use crate::guess::network::vector::softmax_costs;

/// What the models say of a candidate.
pub(crate) struct Evidence {
    pub(crate) forward_cost: f32,
    pub(crate) backward_cost: f32,
    /// Of the input, given the candidate.
    pub(crate) inverse_cost: f32,
    pub(crate) language_model_cost: f32,
    pub(crate) length: f32,
    pub(crate) log_pattern_count: f32,
    pub(crate) is_new_pattern: bool,
    pub(crate) is_listed: bool,
    pub(crate) is_unchanged: bool,
    /// How many of its trigrams only other forms of the lemma have, and how many only the input.
    pub(crate) sibling_trigrams: f32,
    pub(crate) input_trigrams: f32,
    /// Of the tags, given the candidate.
    pub(crate) tag_cost: f32,
}

/// One for each of `Evidence::values`.
pub(crate) type Weights = [f32; 13];

impl Evidence {
    /// What a list too short to say otherwise gets. These are typical of long lists.
    pub(crate) const GUESSER_PRIOR: Weights = [
        0.2, 0.2, 0.25, 0.3, -0.15, 0.0, 0.3, -0.3, -1.3, 0.0, 0.0, 0.0, 0.0,
    ];
    pub(crate) const GENERATOR_PRIOR: Weights = [
        0.3, 0.3, 0.0, 0.05, -0.3, -0.2, 0.6, 0.0, 0.0, 0.0, 0.0, 0.1, 0.2,
    ];

    /// Halves the credit for a listed lemma. That keeps most of its gain on forms of listed lemmas,
    /// and spares new lemmas that happen to be one edit from a listed one.
    pub(crate) fn with_cautious_credit(mut weights: Weights) -> Weights {
        const LISTED: std::ops::Range<usize> = 7..9;
        weights[LISTED].iter_mut().for_each(|weight| *weight /= 2.0);
        weights
    }

    pub(crate) fn values(&self) -> Weights {
        let listed = f32::from(self.is_listed);
        [
            self.forward_cost,
            self.backward_cost,
            self.inverse_cost,
            self.language_model_cost,
            self.length,
            self.log_pattern_count,
            self.is_new_pattern.into(),
            listed,
            // A short lemma is more often hit by chance.
            listed * self.length.min(12.0) / 8.0,
            self.is_unchanged.into(),
            self.sibling_trigrams,
            self.input_trigrams,
            self.tag_cost,
        ]
    }
}

/// What the best candidate shows of the chance that the right answer is among the candidates.
pub(crate) struct Coverage {
    pub(crate) forward_cost: f32,
    /// Among its rivals.
    pub(crate) ranked_cost: f32,
    pub(crate) rivals: usize,
    pub(crate) is_listed: bool,
}

/// One for each of `Coverage::values`.
pub(crate) type CoverageWeights = [f32; 5];

impl Coverage {
    pub(crate) const PRIOR: CoverageWeights = [-3.5, 0.25, 0.5, 0.75, -1.0];

    /// Those of a miss are zeros.
    pub(crate) fn values(&self) -> CoverageWeights {
        let rivals = libm::log1pf(self.rivals as f32);
        [
            1.0,
            self.forward_cost.min(8.0),
            self.ranked_cost,
            rivals,
            self.is_listed.into(),
        ]
    }

    pub(crate) fn cost(&self, weights: &CoverageWeights) -> f32 {
        libm::log1pf(libm::expf(-score(weights, &self.values()).max(-50.0)))
    }
}

/// How strongly the weights are drawn to their prior.
const L2_PENALTY: f32 = 10.0;
const SWEEPS: usize = 25;

/// The values of a word's candidates, and which of them is right.
pub(crate) struct Ranking<const N: usize> {
    pub(crate) candidates: Vec<[f32; N]>,
    pub(crate) gold: usize,
}

/// Higher is better.
pub(crate) fn score<const N: usize>(weights: &[f32; N], values: &[f32; N]) -> f32 {
    -weights
        .iter()
        .zip(values)
        .map(|(weight, value)| weight * value)
        .sum::<f32>()
}

/// Maximises the likelihood of the right candidates, by Newton's method on one weight at a time.
pub(crate) fn fit<const N: usize>(rankings: &[Ranking<N>], prior: [f32; N]) -> [f32; N] {
    let (mut weights, mut costs) = (prior, Vec::new());
    for kind in (0..SWEEPS).flat_map(|_| 0..N) {
        let (mut slope, mut curvature) = (L2_PENALTY * (weights[kind] - prior[kind]), L2_PENALTY);
        for Ranking { candidates, gold } in rankings {
            costs.clear();
            costs.extend(candidates.iter().map(|values| score(&weights, values)));
            softmax_costs(&mut costs);
            let (mut mean, mut square) = (0.0, 0.0);
            for (values, &cost) in candidates.iter().zip(&costs) {
                let (share, lead) = (libm::expf(-cost), values[kind] - candidates[*gold][kind]);
                mean += share * lead;
                square += share * lead * lead;
            }
            slope -= mean;
            curvature += (square - mean * mean).max(0.0);
        }
        weights[kind] -= (slope / curvature).clamp(-0.2, 0.2);
    }
    weights
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn recovers_the_weights_that_chose_the_right_candidates() {
        let mut random = fastrand::Rng::with_seed(1);
        let truth = [0.6, 0.0, 0.3, 0.1, -0.4, 0.2, 0.5];
        let ranking = |_| {
            let candidates = Vec::from_iter((0..4).map(|_| truth.map(|_| 6.0 * random.f32())));
            // With Gumbel noise, the highest score is a draw from the model.
            let noisy = candidates
                .iter()
                .map(|e| score(&truth, e) - (-random.f32().ln()).ln());
            let gold = noisy
                .enumerate()
                .max_by(|a, b| a.1.total_cmp(&b.1))
                .unwrap()
                .0;
            Ranking { candidates, gold }
        };
        let found = fit(&Vec::from_iter((0..3000).map(ranking)), [0.2; 7]);
        assert!(
            found.iter().zip(truth).all(|(a, b)| (a - b).abs() < 0.06),
            "{found:?}"
        );
    }
}
