//! How much each kind of evidence counts: a log-linear model of which candidate is right.

use super::panel::Evidence;
use super::vector::normalise;

pub(super) type Weights = Evidence;

/// What a list too short to say otherwise gets: the four models alike, at no charge for length.
const USUAL: Weights = [0.25, 0.25, 0.25, 0.25, -0.1, 0.0, 0.0];
/// How strongly the weights are drawn to those.
const PULL: f32 = 10.0;
const SWEEPS: usize = 25;

/// The candidates for a word, and which of them is right.
pub(super) struct Contest {
    pub(super) candidates: Vec<Evidence>,
    pub(super) winner: usize,
}

/// Higher is better.
pub(super) fn score(weights: &Weights, evidence: &Evidence) -> f32 {
    -weights.iter().zip(evidence).map(|(weight, value)| weight * value).sum::<f32>()
}

/// Makes the winners as likely as can be, by Newton's method on one weight at a time.
pub(super) fn fit(contests: &[Contest]) -> Weights {
    let (mut weights, mut costs) = (USUAL, Vec::new());
    for kind in (0..SWEEPS).flat_map(|_| 0..USUAL.len()) {
        let (mut slope, mut curvature) = (PULL * (weights[kind] - USUAL[kind]), PULL);
        for Contest { candidates, winner } in contests {
            costs.clear();
            costs.extend(candidates.iter().map(|evidence| score(&weights, evidence)));
            normalise(&mut costs);
            let (mut mean, mut square) = (0.0, 0.0);
            for (evidence, &cost) in candidates.iter().zip(&costs) {
                let (share, lead) = (libm::expf(-cost), evidence[kind] - candidates[*winner][kind]);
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
        let contest = |_| {
            let candidates = Vec::from_iter((0..4).map(|_| truth.map(|_| 6.0 * random.f32())));
            // With Gumbel noise, the highest score is a draw from the model.
            let noisy = candidates.iter().map(|e| score(&truth, e) - (-random.f32().ln()).ln());
            let winner = noisy.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
            Contest { candidates, winner }
        };
        let found = fit(&Vec::from_iter((0..3000).map(contest)));
        assert!(found.iter().zip(truth).all(|(a, b)| (a - b).abs() < 0.06), "{found:?}");
    }
}
