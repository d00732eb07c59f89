//! The evidence by which a model ranks its proposals, and the weights that training starts from.
//!
//! A *proposal* is an output that the search has found, and its *script* is the edits that write
//! it. A reranker multiplies each value of a proposal's [`Evidence`] by a weight, and the proposal
//! with the lowest sum wins. So a positive weight counts against a proposal, and a negative one for
//! it. A logistic regression does the same with the [`Coverage`], to say whether any proposal is
//! right.
//!
//! # The priors
//!
//! Every model fits its own weights, in `calibration.rs`. The *priors* here are where that fit
//! starts and what it is drawn to, so they matter most for a short list.
//!
//! No program fits the priors. They are kept by hand, as round values that are typical of the
//! weights which long lists get. They were set along with the design: the guesser's on lemmas held
//! out of the training files in `docs/accuracy.md`, and the generator's on the `dev` files of
//! CoNLL-SIGMORPHON 2017. Which lists each number was read from is not recorded.
//! `scripts/accuracy/guesser.py` and `scripts/accuracy/generator.py` measure a change.

use ntvit_learn::log_linear::{LogisticRegression, Reranker};

use super::ensemble::Proposal;
use crate::guess::script::View;

/// How many fields [`Evidence`] has.
pub(crate) const EVIDENCE_KINDS: usize = 13;
/// A number for each field of [`Evidence`], in the order in which the weights are stored.
pub(crate) type EvidenceValues = [f32; EVIDENCE_KINDS];
/// The model that weighs [`Evidence`].
pub(crate) type EvidenceReranker = Reranker<EVIDENCE_KINDS>;

/// What the ensemble says of one proposal. A field that answers a question is 1 for yes and 0 for
/// no. The priors use this type too, with a weight in each field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Evidence {
    /// The cost of the script under the transducer that reads forwards.
    pub(crate) forward_cost: f32,
    /// The cost of the script under the transducer that reads backwards.
    pub(crate) backward_cost: f32,
    /// The cost of the input, given the output. Only a guesser has a transducer for this.
    pub(crate) inverse_cost: f32,
    /// The cost of the output under the n-gram model of the list's outputs.
    pub(crate) language_model_cost: f32,
    /// How many letters, marks or phones the output has. Every cost grows with the length, and this
    /// offsets that.
    pub(crate) length: f32,
    /// The logarithm of how many training pairs have the same changes and tags.
    pub(crate) log_pattern_count: f32,
    /// Whether no training pair has the same changes and tags.
    pub(crate) is_new_pattern: f32,
    /// Whether the output is a lemma of the list.
    pub(crate) is_listed: f32,
    /// For a listed lemma, its [`listed_length`]. A short lemma is more often hit by chance.
    pub(crate) listed_length: f32,
    /// Whether the output equals the input.
    pub(crate) is_unchanged: f32,
    /// How many of the output's trigrams another form of the lemma has, but not the input.
    pub(crate) sibling_trigrams: f32,
    /// How many of its trigrams the input has, but no other form.
    pub(crate) input_trigrams: f32,
    /// The cost of the wanted tags, given the output. Only a generator has a model for this.
    pub(crate) tag_cost: f32,
}

/// A guesser trusts its three transducers and its language model about equally, and gives much
/// credit to a listed lemma.
pub(crate) const GUESSER_PRIOR: Evidence = Evidence {
    forward_cost: 0.2,
    backward_cost: 0.2,
    inverse_cost: 0.25,
    language_model_cost: 0.3,
    length: -0.15,
    log_pattern_count: 0.0,
    is_new_pattern: 0.3,
    is_listed: -0.3,
    listed_length: -1.3,
    is_unchanged: 0.0,
    sibling_trigrams: 0.0,
    input_trigrams: 0.0,
    tag_cost: 0.0,
};

/// A generator trusts its two transducers and its tag model, and prefers changes that the list
/// often makes for the same tags.
pub(crate) const GENERATOR_PRIOR: Evidence = Evidence {
    forward_cost: 0.3,
    backward_cost: 0.3,
    inverse_cost: 0.0,
    language_model_cost: 0.05,
    length: -0.3,
    log_pattern_count: -0.2,
    is_new_pattern: 0.6,
    is_listed: 0.0,
    listed_length: 0.0,
    is_unchanged: 0.0,
    sibling_trigrams: 0.0,
    input_trigrams: 0.1,
    tag_cost: 0.2,
};

impl Evidence {
    /// The places of `is_listed` and `listed_length` among the [`values`](Self::values).
    const LISTED_KINDS: [usize; 2] = [7, 8];

    /// The fields, in the order in which their weights are stored.
    pub(crate) fn values(&self) -> EvidenceValues {
        [
            self.forward_cost,
            self.backward_cost,
            self.inverse_cost,
            self.language_model_cost,
            self.length,
            self.log_pattern_count,
            self.is_new_pattern,
            self.is_listed,
            self.listed_length,
            self.is_unchanged,
            self.sibling_trigrams,
            self.input_trigrams,
            self.tag_cost,
        ]
    }

    /// Records the cost that the transducer of `view` gives the proposal.
    pub(super) fn set_transducer_cost(&mut self, view: View, cost: f32) {
        match view {
            View::Forward => self.forward_cost = cost,
            View::Backward => self.backward_cost = cost,
            View::Inverse => self.inverse_cost = cost,
        }
    }
}

/// The length of a listed lemma as evidence: 1 for a word of usual length, and at most 1.5. Stored
/// weights depend on this scale.
pub(super) fn listed_length(units: f32) -> f32 {
    const USUAL_UNITS: f32 = 8.0;
    const MAX_UNITS: f32 = 12.0;
    units.min(MAX_UNITS) / USUAL_UNITS
}

/// Halves the *credit*, which is the weights that favour a listed lemma. Half is enough to help
/// most forms of listed lemmas. It also spares a new lemma that happens to be one edit from a
/// listed one, as *stale* is from *stall*.
pub(crate) fn with_cautious_credit(mut weights: EvidenceValues) -> EvidenceValues {
    for kind in Evidence::LISTED_KINDS {
        weights[kind] /= 2.0;
    }
    weights
}

/// How many values a [`Coverage`] has.
const COVERAGE_KINDS: usize = 5;
/// The model that gives the chance that the right output is among the proposals.
pub(crate) type CoverageModel = LogisticRegression<COVERAGE_KINDS>;

/// The prior of both the guesser's and the generator's [`CoverageModel`].
pub(crate) const COVERAGE_PRIOR: [f32; COVERAGE_KINDS] = [
    -3.5, // The bias: a lone proposal that costs nothing is right 97% of the time.
    0.25, // The less likely the transducer finds the best proposal, the likelier all are wrong.
    0.5,  // All are likelier wrong if the reranker is unsure of the best.
    0.75, // All are likelier wrong if there are many rivals.
    -1.0, // A listed lemma is seldom proposed by mistake.
];

/// A forward cost counts up to this value, so that a few hopeless words do not dominate the fit.
const MAX_FORWARD_COST: f32 = 8.0;

/// What the best proposal shows of the chance that the right output was proposed at all.
pub(super) struct Coverage {
    forward_cost: f32,
    /// The cost that the reranker gives the best proposal.
    pub(super) cost_among_rivals: f32,
    rival_count: usize,
    is_listed: bool,
}

impl Coverage {
    /// `costs` are those that the reranker gives `proposals`, of which there is at least one.
    pub(super) fn of(proposals: &[Proposal], costs: &[f32]) -> Self {
        let indexes = 0..costs.len();
        let best = indexes.min_by(|&left, &right| costs[left].total_cmp(&costs[right]));
        let best = best.expect("there is a proposal");
        Self {
            forward_cost: proposals[best].forward_cost,
            cost_among_rivals: costs[best],
            rival_count: costs.len() - 1,
            is_listed: proposals[best].is_listed,
        }
    }

    /// The values, in the order of [`COVERAGE_PRIOR`] and of the stored weights.
    pub(super) fn values(&self) -> [f32; COVERAGE_KINDS] {
        const BIAS: f32 = 1.0;
        [
            BIAS,
            self.forward_cost.min(MAX_FORWARD_COST),
            self.cost_among_rivals,
            libm::log1pf(self.rival_count as f32),
            f32::from(self.is_listed),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn caution_halves_only_the_weights_of_a_listed_lemma() {
        let expected = Evidence {
            is_listed: -0.15,
            listed_length: -0.65,
            ..GUESSER_PRIOR
        };
        let cautious = with_cautious_credit(GUESSER_PRIOR.values());
        assert_eq!(cautious, expected.values());
    }
}
