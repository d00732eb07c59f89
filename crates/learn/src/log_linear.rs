//! Log-linear models, which learn how much each kind of evidence counts.
//!
//! A *candidate* is a possible answer, described by `N` numbers, its *values*: how costly another
//! model finds it, say, and how long it is. Its *penalty* is the sum of its values, each multiplied
//! by a weight. So a positive weight counts against a candidate, and a negative one for it.
//!
//! A [`Reranker`] chooses among several candidates, and a [`LogisticRegression`] says whether one
//! event happens. Both are fitted from a *prior*: the weights that they keep where the examples are
//! too few to say otherwise.
//!
//! A *cost* is the negative natural logarithm of a probability.

use crate::costs::{probability_of, scores_to_costs};

/// How strongly each weight is drawn to its prior. It was set by hand: a higher value steadies the
/// weights on few examples, and lets them follow the examples less.
const L2_PENALTY: f32 = 10.0;
/// How many times each weight is revisited. It was set by hand, and trades time for convergence.
const SWEEPS: usize = 25;
/// Newton's method can overshoot far from the optimum, so no step is longer than this.
const MAX_STEP: f32 = 0.2;
/// A higher penalty is cut to this before it is exponentiated, so that the cost stays finite.
const MAX_PENALTY: f32 = 50.0;

/// Gives each of several candidates a probability, by the softmax of their negated penalties (Och
/// and Ney, 2002).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reranker<const N: usize> {
    /// The weight of each of a candidate's values.
    pub weights: [f32; N],
}

/// An example for a [`Reranker`]: the candidates for one input, and which of them is right.
#[derive(Clone, Debug)]
pub struct Contest<const N: usize> {
    /// The values of each candidate.
    pub candidates: Vec<[f32; N]>,
    /// The index of the right candidate.
    pub winner: usize,
}

/// The first two derivatives of the loss with respect to one weight.
struct Derivatives {
    slope: f32,
    curvature: f32,
}

impl<const N: usize> Reranker<N> {
    /// Finds the weights that make the winners likeliest, by Newton's method on one weight at a
    /// time.
    ///
    /// # Panics
    /// If a contest's winner is not among its candidates.
    pub fn fit(contests: &[Contest<N>], prior: [f32; N]) -> Self {
        let mut reranker = Self { weights: prior };
        for _ in 0..SWEEPS {
            for (index, &prior_weight) in prior.iter().enumerate() {
                let derivatives = reranker.derivatives(contests, index, prior_weight);
                let step = derivatives.slope / derivatives.curvature;
                reranker.weights[index] -= step.clamp(-MAX_STEP, MAX_STEP);
            }
        }
        reranker
    }

    /// The cost of each candidate among the others. Their probabilities add up to one.
    pub fn costs(&self, candidates: &[[f32; N]]) -> Vec<f32> {
        let mut costs = Vec::with_capacity(candidates.len());
        self.write_costs(candidates, &mut costs);
        costs
    }

    #[inline]
    fn write_costs(&self, candidates: &[[f32; N]], costs: &mut Vec<f32>) {
        let scores = candidates
            .iter()
            .map(|values| -penalty(&self.weights, values));
        costs.clear();
        costs.extend(scores);
        scores_to_costs(costs);
    }

    /// The derivatives for the weight at `index`. The loss is the cost of all winners, plus the L2
    /// penalty for straying from the prior.
    fn derivatives(&self, contests: &[Contest<N>], index: usize, prior_weight: f32) -> Derivatives {
        let mut slope = L2_PENALTY * (self.weights[index] - prior_weight);
        let mut curvature = L2_PENALTY;
        let mut costs = Vec::new();
        for contest in contests {
            self.write_costs(&contest.candidates, &mut costs);
            let winning_value = contest.candidates[contest.winner][index];
            // The derivatives are the mean and the variance, under the model, of how far a
            // candidate's value exceeds the winner's.
            let mut mean = 0.0;
            let mut mean_square = 0.0;
            for (values, &cost) in contest.candidates.iter().zip(&costs) {
                let probability = probability_of(cost);
                let excess = values[index] - winning_value;
                mean += probability * excess;
                mean_square += probability * excess * excess;
            }
            let variance: f32 = mean_square - mean * mean;
            slope -= mean;
            // Rounding can make a tiny variance negative.
            curvature += variance.max(0.0);
        }
        Derivatives { slope, curvature }
    }
}

/// Gives the probability of one event. Its penalty is the logarithm of the odds against it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogisticRegression<const N: usize> {
    /// The weight of each value. For a bias, let one value always be 1.
    pub weights: [f32; N],
}

/// An example for a [`LogisticRegression`].
#[derive(Clone, Debug)]
pub struct Trial<const N: usize> {
    /// What was known beforehand.
    pub values: [f32; N],
    /// Whether the event happened.
    pub succeeded: bool,
}

impl<const N: usize> Trial<N> {
    /// The same example as a contest between success and failure. The values of failure are all
    /// zero.
    fn to_contest(&self) -> Contest<N> {
        Contest {
            candidates: vec![self.values, [0.0; N]],
            winner: if self.succeeded { 0 } else { 1 },
        }
    }
}

impl<const N: usize> LogisticRegression<N> {
    /// Finds the weights that make the outcomes of `trials` likeliest.
    pub fn fit(trials: &[Trial<N>], prior: [f32; N]) -> Self {
        let contests: Vec<Contest<N>> = trials.iter().map(Trial::to_contest).collect();
        let weights = Reranker::fit(&contests, prior).weights;
        Self { weights }
    }

    /// The cost of success, given these values.
    pub fn cost(&self, values: &[f32; N]) -> f32 {
        let log_odds_against = penalty(&self.weights, values).min(MAX_PENALTY);
        libm::log1pf(libm::expf(log_odds_against))
    }
}

#[inline]
fn penalty<const N: usize>(weights: &[f32; N], values: &[f32; N]) -> f32 {
    let pairs = weights.iter().zip(values);
    pairs.map(|(weight, value)| weight * value).sum()
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const TRUE_WEIGHTS: [f32; 7] = [0.6, 0.0, 0.3, 0.1, -0.4, 0.2, 0.5];

    /// Four random candidates, whose winner is drawn from the model with `TRUE_WEIGHTS`.
    fn random_contest(random: &mut Rng) -> Contest<7> {
        let mut candidates = Vec::new();
        for _ in 0..4 {
            candidates.push(std::array::from_fn(|_| 6.0 * random.f32()));
        }
        // With Gumbel noise added, the highest score is a draw from the softmax.
        let mut winner = 0;
        let mut highest = f32::MIN;
        for (index, values) in candidates.iter().enumerate() {
            let noise = -(-random.f32().ln()).ln();
            let score = noise - penalty(&TRUE_WEIGHTS, values);
            if score > highest {
                highest = score;
                winner = index;
            }
        }
        Contest { candidates, winner }
    }

    #[test]
    fn a_reranker_recovers_the_weights_that_chose_the_winners() {
        let mut random = Rng::with_seed(1);
        let contests: Vec<_> = (0..3000).map(|_| random_contest(&mut random)).collect();
        let fitted = Reranker::fit(&contests, [0.2; 7]);
        for (weight, truth) in fitted.weights.into_iter().zip(TRUE_WEIGHTS) {
            assert!((weight - truth).abs() < 0.06, "{fitted:?}");
        }
    }

    #[test]
    fn without_examples_the_prior_stays() {
        assert_eq!(Reranker::fit(&[], TRUE_WEIGHTS).weights, TRUE_WEIGHTS);
    }

    #[test]
    fn a_regression_gives_each_group_its_share_of_successes() {
        let groups = [([1.0, 0.0], 800), ([1.0, 1.0], 300)];
        let mut trials = Vec::new();
        for (values, successes) in groups {
            for number in 0..1000 {
                let succeeded = number < successes;
                trials.push(Trial { values, succeeded });
            }
        }
        let regression = LogisticRegression::fit(&trials, [0.0; 2]);
        for (values, successes) in groups {
            let predicted = 1000.0 * probability_of(regression.cost(&values));
            assert!((predicted - successes as f32).abs() < 40.0, "{predicted}");
        }
        assert!(regression.cost(&[1.0, 1e9]).is_finite());
    }
}
