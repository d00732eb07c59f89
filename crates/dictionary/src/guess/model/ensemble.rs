//! The small models that together propose outputs for a word, and give evidence on each.
//!
//! The transducer that reads forwards proposes. The other models know what that transducer cannot:
//! what comes later in the word, whether the output looks like a word of the list, and whether the
//! list ever makes the same changes. The reranker weighs what they say, so nothing is decided here.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.
//!
//! A *view* is a direction in which a transducer reads a script: forwards, backwards, or from the
//! output to the input. A *cost* is the negative natural logarithm of a probability.

use ntvit_learn::hashing::{Feature, mix_twice};
use ntvit_learn::ngrams::KneserNeyModel;
use rustc_hash::FxHashMap;

use super::beam::{Beam, best_scripts};
use super::evidence::{Evidence, listed_length};
use super::lattice::CostedScript;
use super::scorer::EditScorer;
use super::tag_model::TagModel;
use super::transducer::NeuralTransducer;
use crate::guess::features::context::WordContext;
use crate::guess::features::{Template, feature};
use crate::guess::script::{Edit, View, spell_output, word_read_by};
use crate::guess::units::{InputWord, UnitTable};

/// The places of the two transducers that every ensemble starts with.
const FORWARD_TRANSDUCER: usize = 0;
const BACKWARD_TRANSDUCER: usize = 1;

/// The trained models that judge a proposal.
#[derive(Debug)]
pub(crate) struct Ensemble {
    /// A transducer for each view, starting with forwards and backwards. The same views may follow
    /// once more, trained apart, for a second opinion.
    pub(crate) transducers: Vec<NeuralTransducer>,
    /// Only a generator has a tag model.
    pub(crate) tag_model: Option<TagModel>,
    /// The n-gram model of the list's outputs.
    pub(crate) language_model: KneserNeyModel,
    /// How many training pairs have each [`pattern_of`] changes.
    pub(crate) pattern_counts: FxHashMap<Feature, u32>,
}

/// Which of an ensemble's two sets of transducers is asked.
#[derive(Clone, Copy)]
pub(crate) enum Opinion {
    First,
    Second,
}

/// A word, and all that is known about it.
#[derive(Clone, Copy)]
pub(crate) struct ModelInput<'a> {
    pub(crate) word: &'a InputWord<'a>,
    pub(crate) context: &'a WordContext,
    /// Says whether an output is a lemma of the list.
    pub(crate) is_listed: &'a dyn Fn(&str) -> bool,
}

/// An output that a search has found.
pub(crate) struct Proposal {
    pub(super) text: String,
    /// The cheapest script that writes it.
    script: Vec<Edit>,
    /// The cost of all its scripts together, under the forward transducer.
    pub(super) forward_cost: f32,
    /// The cost of its script under the backward transducer. It is not worked out for a proposal
    /// that has no rival.
    backward_cost: Option<f32>,
    pub(super) is_listed: bool,
}

impl Proposal {
    fn new(text: String, forwards: CostedScript, input: ModelInput<'_>) -> Self {
        Self {
            is_listed: (input.is_listed)(&text),
            text,
            script: forwards.script,
            forward_cost: forwards.cost,
            backward_cost: None,
        }
    }

    /// Adds the probability of a further script that writes the same text. Its `cost` must be no
    /// lower than that of the first script.
    fn add_script(&mut self, cost: f32) {
        self.forward_cost -= libm::log1pf(libm::expf(self.forward_cost - cost));
    }

    fn cost_both_ways(&self) -> f32 {
        self.forward_cost + self.backward_cost.unwrap_or(0.0)
    }

    /// The cost under the transducer at `index`, if the search has already worked it out.
    fn known_cost(&self, index: usize) -> Option<f32> {
        match index {
            FORWARD_TRANSDUCER => Some(self.forward_cost),
            BACKWARD_TRANSDUCER => self.backward_cost,
            _ => None,
        }
    }
}

/// The hash of a script's changes and of the wanted tags. Each kept stretch counts as one event, so
/// *walked* to *walk* has the same pattern as *climbed* to *climb*.
pub(super) fn pattern_of(script: &[Edit], context: &WordContext) -> Feature {
    let events = script.chunk_by(|left, right| left.is_keep() && right.is_keep());
    let changes = feature(Template::Pattern, events.map(|event| event[0].action()));
    match context.tag_set() {
        Some(tag_set) => mix_twice(changes, tag_set),
        None => changes,
    }
}

impl Ensemble {
    /// The distinct outputs that a search within `beam` finds. None of them is empty.
    pub(crate) fn propose(
        &self,
        input: ModelInput<'_>,
        table: &UnitTable,
        beam: Beam,
    ) -> Vec<Proposal> {
        let mut forwards = input_scorer(&self.transducers[FORWARD_TRANSDUCER], input, table);
        let mut proposals = search_forwards(&mut forwards, input, table, beam);
        if proposals.len() <= 1 && !beam.searches_backwards {
            return proposals;
        }

        let mut backwards = input_scorer(&self.transducers[BACKWARD_TRANSDUCER], input, table);
        if beam.searches_backwards {
            for script in search_backwards(&mut backwards, input, beam) {
                let text = spell_output(&script, input.word, table);
                if !text.is_empty() && proposals.iter().all(|known| known.text != text) {
                    let cost = forwards.script_cost(&script);
                    proposals.push(Proposal::new(text, CostedScript { script, cost }, input));
                }
            }
        }
        for proposal in &mut proposals {
            let reversed = View::Backward.apply(&proposal.script);
            proposal.backward_cost = Some(backwards.script_cost(&reversed));
        }
        drop_unlikely(&mut proposals, beam.margin_both_ways);
        proposals
    }

    /// Whether there is a second transducer for each view.
    pub(super) fn has_second_opinion(&self) -> bool {
        self.view_count() < self.transducers.len()
    }

    /// How many transducers give one opinion. A second opinion starts with a forward one again.
    fn view_count(&self) -> usize {
        let later = self.transducers[1..].iter();
        let other_views = later.take_while(|transducer| transducer.view != View::Forward);
        1 + other_views.count()
    }

    /// The evidence on each of `proposals`.
    pub(crate) fn evidence(
        &self,
        opinion: Opinion,
        proposals: &[Proposal],
        input: ModelInput<'_>,
        table: &UnitTable,
    ) -> Vec<Evidence> {
        let mut evidence: Vec<Evidence> = proposals
            .iter()
            .map(|proposal| self.evidence_without_transducers(proposal, input, table))
            .collect();
        let first_index = match opinion {
            Opinion::First => 0,
            Opinion::Second => self.view_count(),
        };
        let numbered = self.transducers.iter().enumerate();
        for (index, transducer) in numbered.skip(first_index).take(self.view_count()) {
            let view = transducer.view;
            // All proposals read the same input, so they share a scorer once one needs it.
            let mut scorer = None;
            for (proposal, evidence) in proposals.iter().zip(&mut evidence) {
                let cost = match proposal.known_cost(index) {
                    Some(cost) => cost,
                    None if view == View::Inverse => {
                        inverse_cost(transducer, proposal, input, table)
                    }
                    None => scorer
                        .get_or_insert_with(|| input_scorer(transducer, input, table))
                        .script_cost(&view.apply(&proposal.script)),
                };
                evidence.set_transducer_cost(view, cost);
            }
        }
        evidence
    }

    /// The evidence on `proposal`, with zeros for the costs of the transducers.
    fn evidence_without_transducers(
        &self,
        proposal: &Proposal,
        input: ModelInput<'_>,
        table: &UnitTable,
    ) -> Evidence {
        let output = table.encode_output(&proposal.text);
        let length = output.len() as f32;
        let pattern = pattern_of(&proposal.script, input.context);
        let pattern_count = self.pattern_counts.get(&pattern).copied();
        let trigrams = input.context.trigram_origins(&input.word.units, &output);
        let listed_length = if proposal.is_listed {
            listed_length(length)
        } else {
            0.0
        };
        let tag_cost = match &self.tag_model {
            Some(tag_model) => tag_model.cost(&proposal.script, &input.context.tags),
            None => 0.0,
        };
        Evidence {
            forward_cost: 0.0,
            backward_cost: 0.0,
            inverse_cost: 0.0,
            language_model_cost: self.language_model.cost(&output),
            length,
            log_pattern_count: libm::logf(pattern_count.unwrap_or(0).max(1) as f32),
            is_new_pattern: f32::from(pattern_count.is_none()),
            is_listed: f32::from(proposal.is_listed),
            listed_length,
            is_unchanged: f32::from(proposal.text == input.word.text),
            sibling_trigrams: trigrams.only_siblings as f32,
            input_trigrams: trigrams.only_input as f32,
            tag_cost,
        }
    }
}

/// The outputs of the forward transducer's best scripts. Several scripts may write the same one.
fn search_forwards(
    scorer: &mut EditScorer<'_>,
    input: ModelInput<'_>,
    table: &UnitTable,
    beam: Beam,
) -> Vec<Proposal> {
    let mut proposals: Vec<Proposal> = Vec::new();
    for costed in best_scripts(scorer, &input.word.is_foreign, beam) {
        let text = spell_output(&costed.script, input.word, table);
        if text.is_empty() {
            continue;
        }
        match proposals.iter_mut().find(|known| known.text == text) {
            Some(known) => known.add_script(costed.cost),
            None => proposals.push(Proposal::new(text, costed, input)),
        }
    }
    proposals
}

/// The backward transducer's best scripts, turned to read forwards.
fn search_backwards(
    scorer: &mut EditScorer<'_>,
    input: ModelInput<'_>,
    beam: Beam,
) -> Vec<Vec<Edit>> {
    let is_foreign: Vec<bool> = input.word.is_foreign.iter().rev().copied().collect();
    let scripts = best_scripts(scorer, &is_foreign, beam);
    let turned = scripts
        .iter()
        .map(|costed| View::Backward.apply(&costed.script));
    turned.collect()
}

/// Drops the proposals that cost more than `margin` above the best, forwards and backwards
/// together. A listed lemma stays, since the reranker favours those and may yet make it win.
fn drop_unlikely(proposals: &mut Vec<Proposal>, margin: f32) {
    let costs = proposals.iter().map(Proposal::cost_both_ways);
    let lowest_cost = costs.reduce(f32::min).unwrap_or(f32::INFINITY);
    let cost_limit = lowest_cost + margin;
    proposals.retain(|proposal| proposal.is_listed || proposal.cost_both_ways() <= cost_limit);
}

/// A scorer for a transducer that reads the input, forwards or backwards.
fn input_scorer<'a>(
    transducer: &'a NeuralTransducer,
    input: ModelInput<'a>,
    table: &'a UnitTable,
) -> EditScorer<'a> {
    let mut word = input.word.units.clone();
    if transducer.view.reads_backwards() {
        word.reverse();
    }
    EditScorer::new(transducer, word, input.context, &table.vowels)
}

/// The cost of the input, under a transducer that reads the proposal.
fn inverse_cost(
    transducer: &NeuralTransducer,
    proposal: &Proposal,
    input: ModelInput<'_>,
    table: &UnitTable,
) -> f32 {
    let script = transducer.view.apply(&proposal.script);
    let output = word_read_by(&script);
    EditScorer::new(transducer, output, input.context, &table.vowels).script_cost(&script)
}
