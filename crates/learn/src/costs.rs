//! Arithmetic on costs, the form in which the models of this crate give probabilities.
//!
//! A *cost* is the negative natural logarithm of a probability: 0 is certain, and 0.69 is an even
//! chance. Logarithms come from `libm`, because those of the standard library may differ in their
//! last bit from one system to another.

/// A score this far below the best adds under a hundred-thousandth to the softmax's denominator,
/// so its exponential is not worked out.
const NEGLIGIBLE_SCORE_GAP: f32 = 12.0;

/// Replaces the scores of rival outcomes by their costs under the softmax. The highest score
/// becomes the lowest cost.
#[inline]
pub(crate) fn scores_to_costs(scores: &mut [f32]) {
    let mut best = f32::MIN;
    for &score in scores.iter() {
        if score > best {
            best = score;
        }
    }
    // Measuring from the best score keeps the exponentials from overflowing.
    let mut total = 0.0;
    for &score in scores.iter() {
        if score > best - NEGLIGIBLE_SCORE_GAP {
            total += libm::expf(score - best);
        }
    }
    let log_total = best + libm::logf(total);
    for score in scores {
        *score = log_total - *score;
    }
}

/// The cost of an event that has this probability.
#[inline]
pub fn cost_of(probability: f32) -> f32 {
    -libm::logf(probability)
}

/// The probability of an event that has this cost.
#[inline]
pub fn probability_of(cost: f32) -> f32 {
    libm::expf(-cost)
}

/// The cost of either of two events that exclude each other. Their probabilities add up.
#[inline]
pub fn cost_of_either(first: f32, second: f32) -> f32 {
    let gap = (first - second).abs();
    first.min(second) - libm::log1pf(probability_of(gap))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn costs_are_those_of_the_softmax_even_for_huge_scores() {
        for offset in [0.0, 500.0] {
            let mut scores = [1.0f32, 2.0, 5.0].map(|odds| odds.ln() + offset);
            scores_to_costs(&mut scores);
            for (cost, expected) in scores.into_iter().zip([0.125, 0.25, 0.625]) {
                assert!((probability_of(cost) - expected).abs() < 1e-4, "{scores:?}");
            }
        }
    }

    #[test]
    fn the_probabilities_of_two_events_add_up() {
        let either = cost_of_either(cost_of(0.1), cost_of(0.3));
        assert!((probability_of(either) - 0.4).abs() < 1e-6);
        assert_eq!(cost_of_either(2.0, f32::INFINITY), 2.0);
    }
}
