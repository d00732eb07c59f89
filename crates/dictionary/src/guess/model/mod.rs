//! A model that rewrites one word into another. The guesser and the generator each wrap one.
//!
//! It answers in three steps. A neural transducer *proposes* a few outputs. An *ensemble* of small
//! models then gives *evidence* on each proposal, and a reranker weighs that into a cost. Last, a
//! logistic regression adds the cost of the *coverage*, the chance that any proposal is right.
//!
//! A *cost* is the negative natural logarithm of a probability. A *script* is the list of edits
//! that turns an input into its output.
//!
//! | file | job |
//! |---|---|
//! | `transducer.rs`, `scorer.rs` | a network that gives each edit its cost: training it, and using it |
//! | `beam.rs`, `lattice.rs` | the search for a word's cheapest scripts |
//! | `tag_model.rs` | how well a generated form shows its tags |
//! | `evidence.rs` | the kinds of evidence, and their weights before training |
//! | `ensemble.rs` | proposing outputs, and gathering the evidence on them |
//! | `outputs.rs` | lists of outputs with their costs |
//! | `training.rs`, `calibration.rs` | learning the ensemble from pairs, and fitting the weights |
//! | `store.rs`, `compression.rs` | a model as bytes |

pub(super) mod beam;
mod calibration;
pub(super) mod compression;
pub(super) mod ensemble;
pub(super) mod evidence;
mod lattice;
pub(super) mod outputs;
mod scorer;
pub(super) mod store;
mod tag_model;
pub(super) mod training;
pub(super) mod transducer;

use self::beam::Beam;
use self::ensemble::{Ensemble, ModelInput, Opinion, Proposal};
use self::evidence::{Coverage, CoverageModel, EVIDENCE_KINDS, EvidenceReranker, EvidenceValues};
use self::outputs::{CostedOutput, RankedOutputs};
use crate::guess::units::UnitTable;

/// A longer word is not searched, which bounds the time that one guess can take.
pub(crate) const MAX_WORD_BYTES: usize = 4000;
/// If the best proposal costs more than this among its rivals, its chance is below 86%, and a
/// second set of transducers is asked for its opinion. A lower value asks more often, which takes
/// more time.
const CLOSE_CALL_COST: f32 = 0.15;

/// A trained model from input words to output words.
#[derive(Debug)]
pub(crate) struct WordModel {
    pub(crate) table: UnitTable,
    pub(crate) ensemble: Ensemble,
    pub(crate) reranker: EvidenceReranker,
    pub(crate) coverage_model: CoverageModel,
}

impl WordModel {
    /// The outputs that a search within `beam` finds, each with the cost of its being right.
    pub(crate) fn rank(&self, input: ModelInput<'_>, beam: Beam) -> RankedOutputs {
        let proposals = self.ensemble.propose(input, &self.table, beam);
        let mut evidence = match proposals.len() {
            0 => return RankedOutputs::default(),
            // A proposal without rivals wins whatever its evidence, so none is gathered.
            1 => vec![[0.0; EVIDENCE_KINDS]],
            _ => self.evidence(Opinion::First, &proposals, input),
        };
        let mut costs = self.reranker.costs(&evidence);
        let mut coverage = Coverage::of(&proposals, &costs);

        if coverage.cost_among_rivals > CLOSE_CALL_COST && self.ensemble.has_second_opinion() {
            let second_opinion = self.evidence(Opinion::Second, &proposals, input);
            average_into(&mut evidence, &second_opinion);
            costs = self.reranker.costs(&evidence);
            coverage = Coverage::of(&proposals, &costs);
        }

        let coverage_cost = self.coverage_model.cost(&coverage.values());
        let mut outputs = Vec::with_capacity(proposals.len());
        for (proposal, cost) in proposals.into_iter().zip(costs) {
            outputs.push(CostedOutput {
                text: proposal.text,
                cost: cost + coverage_cost,
            });
        }
        RankedOutputs::new(outputs)
    }

    fn evidence(
        &self,
        opinion: Opinion,
        proposals: &[Proposal],
        input: ModelInput<'_>,
    ) -> Vec<EvidenceValues> {
        let evidence = self
            .ensemble
            .evidence(opinion, proposals, input, &self.table);
        evidence.iter().map(|evidence| evidence.values()).collect()
    }
}

/// Replaces each value of `evidence` by the mean of it and the same value of `other`.
fn average_into(evidence: &mut [EvidenceValues], other: &[EvidenceValues]) {
    let values = evidence.as_flattened_mut();
    for (value, other_value) in values.iter_mut().zip(other.as_flattened()) {
        *value = (*value + other_value) / 2.0;
    }
}
