//! A log-linear reranker (Och and Ney, 2002): how much each kind of evidence counts.

use super::vector::softmax_costs;

/// What the models say of a candidate.
pub(super) struct Evidence {
    pub(super) forward_cost: f32,
    pub(super) backward_cost: f32,
    /// Of the form, given the lemma.
    pub(super) inverse_cost: f32,
    pub(super) language_model_cost: f32,
    pub(super) length: f32,
    pub(super) log_pattern_count: f32,
    pub(super) is_new_pattern: bool,
}

/// One for each field of `Evidence`.
pub(super) type Weights = [f32; 7];

impl Evidence {
    pub(super) fn values(&self) -> Weights {
        [
            self.forward_cost,
            self.backward_cost,
            self.inverse_cost,
            self.language_model_cost,
            self.length,
            self.log_pattern_count,
            self.is_new_pattern.into(),
        ]
    }
}

/// What a list too short to say otherwise gets: the four models alike, at no charge for length.
const PRIOR: Weights = [0.25, 0.25, 0.25, 0.25, -0.1, 0.0, 0.0];
/// How strongly the weights are drawn to those.
const L2_PENALTY: f32 = 10.0;
const SWEEPS: usize = 25;

/// The candidates for a word, and which of them is right.
pub(super) struct Ranking {
    pub(super) candidates: Vec<Weights>,
    pub(super) gold: usize,
}

/// Higher is better.
pub(super) fn score(weights: &Weights, evidence: &Weights) -> f32 {
    -weights.iter().zip(evidence).map(|(weight, value)| weight * value).sum::<f32>()
}

/// Maximises the likelihood of the right candidates, by Newton's method on one weight at a time.
pub(super) fn fit(rankings: &[Ranking]) -> Weights {
    let (mut weights, mut costs) = (PRIOR, Vec::new());
    for kind in (0..SWEEPS).flat_map(|_| 0..PRIOR.len()) {
        let (mut slope, mut curvature) = (L2_PENALTY * (weights[kind] - PRIOR[kind]), L2_PENALTY);
        for Ranking { candidates, gold } in rankings {
            costs.clear();
            costs.extend(candidates.iter().map(|evidence| score(&weights, evidence)));
            softmax_costs(&mut costs);
            let (mut mean, mut square) = (0.0, 0.0);
            for (evidence, &cost) in candidates.iter().zip(&costs) {
                let (share, lead) = (libm::expf(-cost), evidence[kind] - candidates[*gold][kind]);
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
    fn recovers_the_weights_that_chose_the_winners() {
        let mut random = fastrand::Rng::with_seed(1);
        let truth = [0.6, 0.0, 0.3, 0.1, -0.4, 0.2, 0.5];
        let ranking = |_| {
            let candidates = Vec::from_iter((0..4).map(|_| truth.map(|_| 6.0 * random.f32())));
            // With Gumbel noise, the highest score is a draw from the model.
            let noisy = candidates.iter().map(|e| score(&truth, e) - (-random.f32().ln()).ln());
            let gold = noisy.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
            Ranking { candidates, gold }
        };
        let found = fit(&Vec::from_iter((0..3000).map(ranking)));
        assert!(found.iter().zip(truth).all(|(a, b)| (a - b).abs() < 0.06), "{found:?}");
    }
}
