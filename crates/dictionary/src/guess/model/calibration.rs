//! Fits a model's reranker and its coverage model, on pairs that were held out of training.
//!
//! An ensemble is nearly always right about the pairs that it was trained on, so only held-out
//! pairs can show how far to trust each of its parts. They also calibrate the costs, which are
//! negative logarithms of probabilities: of the guesses that cost 0.69, about half should be right.
//!
//! The *ensemble* proposes outputs and gives *evidence* on each, which the *reranker* weighs. The
//! *coverage* is the chance that any proposal is right. The *trial* is the training run that leaves
//! the held-out pairs out (see `training.rs`).

use ntvit_learn::log_linear::{Contest, Trial};
use ntvit_text::Side;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::ensemble::{Ensemble, ModelInput, Opinion, Proposal};
use super::evidence::{
    COVERAGE_PRIOR, Coverage, CoverageModel, Evidence, EvidenceReranker, EvidenceValues,
    with_cautious_credit,
};
use super::training::{ModelDesign, TrainingPair};
use crate::guess::units::UnitTable;

/// If this many held-out pairs are answered and no right output is even proposed, the pairs follow
/// no rule. With fewer, the list may just be short.
const MIN_MISSES_TO_GIVE_UP: usize = 100;

/// The fitted weights of a model.
pub(super) struct Calibration {
    pub(super) reranker: EvidenceReranker,
    pub(super) coverage_model: CoverageModel,
}

/// What the ensemble proposed for one held-out pair.
struct HeldOutAnswer {
    /// There is at least one proposal.
    proposals: Vec<Proposal>,
    /// The evidence on each proposal.
    evidence: Vec<EvidenceValues>,
    /// The index of the right proposal, if there is one.
    right: Option<usize>,
}

/// Fits the weights on the held-out pairs among the first `trial_count`, which `ensemble` has not
/// seen. It gives `None` if the ensemble has learned nothing.
pub(super) fn calibrate(
    ensemble: &Ensemble,
    pairs: &[TrainingPair],
    trial_count: usize,
    table: &UnitTable,
    design: &ModelDesign,
) -> Option<Calibration> {
    let lemmas = listed_lemmas(pairs, design.output_side);
    // A listed lemma is its own first guess whatever the weights, so it can teach them nothing.
    let held_out = pairs[..trial_count]
        .par_iter()
        .filter(|pair| pair.is_held_out && !lemmas.contains(&*pair.input));
    let answers: Vec<HeldOutAnswer> = held_out
        .filter_map(|pair| answer(pair, ensemble, &lemmas, table, design))
        .collect();

    let all_missed = answers.iter().all(|answer| answer.right.is_none());
    if all_missed && answers.len() >= MIN_MISSES_TO_GIVE_UP {
        return None;
    }
    let reranker = fit_reranker(&answers, &design.prior);
    Some(Calibration {
        reranker,
        coverage_model: fit_coverage(&answers, &reranker),
    })
}

/// The lemmas that count as listed in the trial. A generator's outputs are forms, so it has none.
fn listed_lemmas(pairs: &[TrainingPair], output_side: Side) -> FxHashSet<&str> {
    if output_side == Side::Form {
        return FxHashSet::default();
    }
    let seen = pairs.iter().filter(|pair| !pair.is_held_out);
    seen.map(|pair| &*pair.output).collect()
}

/// Asks the ensemble about `pair`. It gives `None` if nothing is proposed.
fn answer(
    pair: &TrainingPair,
    ensemble: &Ensemble,
    listed_lemmas: &FxHashSet<&str>,
    table: &UnitTable,
    design: &ModelDesign,
) -> Option<HeldOutAnswer> {
    let input = ModelInput {
        word: &table.input_word(&pair.input),
        context: &pair.context,
        is_listed: &|output| listed_lemmas.contains(output),
    };
    let proposals = ensemble.propose(input, table, design.beam);
    if proposals.is_empty() {
        return None;
    }
    let evidence = ensemble.evidence(Opinion::First, &proposals, input, table);
    let right = proposals
        .iter()
        .position(|proposal| *proposal.text == *pair.output);
    Some(HeldOutAnswer {
        proposals,
        evidence: evidence.iter().map(Evidence::values).collect(),
        right,
    })
}

/// Fits the reranker on the answers in which the right proposal had rivals.
fn fit_reranker(answers: &[HeldOutAnswer], prior: &Evidence) -> EvidenceReranker {
    let mut contests = Vec::new();
    for answer in answers {
        if let Some(winner) = answer.right
            && answer.proposals.len() > 1
        {
            let candidates = answer.evidence.clone();
            contests.push(Contest { candidates, winner });
        }
    }
    let fitted = EvidenceReranker::fit(&contests, prior.values());
    EvidenceReranker {
        weights: with_cautious_credit(fitted.weights),
    }
}

/// Fits the model of whether the right output is among the proposals.
fn fit_coverage(answers: &[HeldOutAnswer], reranker: &EvidenceReranker) -> CoverageModel {
    let mut trials = Vec::new();
    for answer in answers {
        let costs = reranker.costs(&answer.evidence);
        trials.push(Trial {
            values: Coverage::of(&answer.proposals, &costs).values(),
            succeeded: answer.right.is_some(),
        });
    }
    CoverageModel::fit(&trials, COVERAGE_PRIOR)
}
